import { distance } from 'fastest-levenshtein';
import { isCategory } from '../../places/categories.js';
import type { City, Place } from '../../places/city.js';
import { allNames, isLikelyTypo } from '../../places/names.js';
import {
  CHINESE_ENDINGS,
  LINKING_WORDS,
  NO_SLIPS,
  ONE_OF_A_KIND,
  ORDINARY_CHINESE,
  ORDINARY_WORDS,
  SORT_BY_WORD,
} from '../lexicon/name-words.js';
import { DEFINITE_SIGHTS, PLAIN_SIGHTS, soundOf } from '../lexicon/sight-words.js';
import type { Spot } from '../pieces.js';
import { keyOfName, wordsOfName } from '../tokens.js';
import { WordList } from '../word-list.js';
import { endingList, sightList } from './sights.js';

/** Short and misspelt names are for the places that people have heard of, which also bounds the work on a long list. */
const MAX_WELL_KNOWN = 400;
const MIN_SHARERS = 3;
/** Shorter Chinese names sound like too many other words. */
const MIN_SOUNDS = 3;
const MIN_SIGHT_SCORE = 6;
const HAN = /\p{Script=Han}/u;

/** A name without its words for the sort of place. */
interface Core {
  spot: Spot;
  sorts: number[];
  /** It means something else too, so it needs a word for its sort beside it. */
  isOrdinary: boolean;
}

/** A city's names, whole and as people shorten them. */
export class Gazetteer {
  readonly exact = new WordList<Spot>();
  /** Without the city's name or a Chinese ending. */
  readonly shortened = new WordList<Spot>();
  readonly cores = new WordList<Core>();
  /** Chinese names by their sound, since a foreign name is written in many ways: 利奥波德, 列奥波德. */
  readonly sounds = new WordList<Spot>();
  /** What a sight is, said for its name: "boat trip". */
  readonly plainSights: WordList<Spot>;
  readonly definiteSights: WordList<Spot>;
  /** The last two words of a longer name, which need "the": "the War Rooms", "the fabric market". */
  readonly endings: WordList<Spot>;
  private readonly wordsByInitial = new Map<string, Set<string>>();
  private readonly chineseByInitial = new Map<string, { key: string; spot: Spot }[]>();
  private readonly sightsByFirstWord = new Map<string, Set<string>>();
  private readonly wholeNames: { key: string; spot: Spot }[];
  private readonly cityKeys: string[];

  constructor(city: City) {
    this.cityKeys = [city.name, city.chineseName ?? city.name].map(keyOfName);
    const places = city.places.toSorted((a, b) => b.score - a.score);
    const sights = places.slice(0, MAX_WELL_KNOWN).filter(({ score }) => score >= MIN_SIGHT_SCORE);
    this.plainSights = sightList(PLAIN_SIGHTS, sights);
    this.definiteSights = sightList(DEFINITE_SIGHTS, sights);
    this.endings = endingList(sights);
    const entries: [string[], Spot][] = [
      ...places.slice(0, MAX_WELL_KNOWN).map((place): [string[], Spot] => [allNames(place), { place }]),
      ...clustersOf(city, places),
      ...(city.anchors ?? []).map((anchor): [string[], Spot] => [allNames(anchor), { anchor }]),
      ...city.hotels.slice(0, MAX_WELL_KNOWN).map((hotel): [string[], Spot] => [allNames(hotel), { hotel }]),
    ];
    const named = entries.flatMap(([names, spot]) =>
      names.flatMap(withoutElision).map((name) => ({ words: wordsOfName(name), spot })),
    );
    this.wholeNames = named
      .filter(({ spot }) => spot.place)
      .map(({ words, spot }) => ({ key: words.join(''), spot }));
    for (const { words, spot } of named) this.addExact(words.join(''), spot);
    for (const place of places.slice(MAX_WELL_KNOWN))
      for (const name of allNames(place)) this.addExact(keyOfName(name), { place });
    for (const {
      words: [first = ''],
      spot: { place },
    } of named) {
      if (!place || place.category === 'food') continue;
      const sights = this.sightsByFirstWord.get(first) ?? new Set();
      this.sightsByFirstWord.set(first, sights.add(place.cluster ?? place.id));
    }
    const cores = named.map(({ words, spot }) => this.addShortNames(words, spot));
    for (const [index, { words, spot }] of named.entries())
      this.addTellingWords(cores[index] ?? [], words, spot);
    for (const word of ONE_OF_A_KIND) {
      const [only, ...others] = this.wholeNames.filter(({ key }) => key.endsWith(word));
      if (only && others.every(({ spot }) => spot.place === only.spot.place))
        this.shortened.add(word, only.spot);
    }
  }

  /** The word of a name that a misspelt word was meant to be. */
  respell(key: string): string | undefined {
    const words = key.length < 4 ? undefined : this.wordsByInitial.get(key.charAt(0));
    if (!words || words.has(key) || ORDINARY_WORDS.has(key) || NO_SLIPS.has(key)) return undefined;
    for (const word of words) {
      if (Math.abs(word.length - key.length) > 2 || !isLikelyTypo(key, word)) continue;
      if (word.length > 7 || word.length === key.length || distance(key, word) === 1) return word;
    }
    return undefined;
  }

  /** The place whose name starts or ends with these words, if it is the only one or a famous one. */
  findByPart(key: string): Spot | undefined {
    const found = this.wholeNames.filter((name) => name.key.startsWith(key) || name.key.endsWith(key));
    const [first] = found;
    const isOnly = found.every(({ spot }) => spot.place === first?.spot.place);
    const score = first?.spot.place?.score ?? 0;
    // Two characters are mostly an everyday word: 交通 is not the 交通博物馆.
    if (key.length <= 2 && (score < 8 || ORDINARY_CHINESE.test(key))) return undefined;
    return isOnly || score >= 9.3 ? first?.spot : undefined;
  }

  countStartingWith(key: string): number {
    const names = this.wholeNames.filter((name) => name.key.startsWith(key));
    return new Set(names.map(({ spot }) => spot.place)).size;
  }

  /** The places whose name holds the key or is a slip away from it, the best first. */
  placesLike(key: string): Place[] {
    const isLike = (name: string): boolean =>
      (key.length > 1 && name.includes(key)) || isLikelyTypo(key, name);
    return [...new Set(this.wholeNames.flatMap((name) => (isLike(name.key) ? (name.spot.place ?? []) : [])))];
  }

  /** The Chinese names that a text with one wrong character could be. */
  chineseNamesFrom(initial: string): readonly { key: string; spot: Spot }[] {
    return this.chineseByInitial.get(initial) ?? [];
  }

  private addExact(key: string, spot: Spot): void {
    const known = this.exact.get(key);
    // "The Vatican" is the place that bears the name, before one that only has it as an alias.
    const isNamesake =
      spot.cluster !== undefined &&
      spot.place?.name.includes(spot.cluster) &&
      !known?.place?.name.includes(spot.cluster);
    if (known) Object.assign(known, isNamesake ? spot : { ...spot, ...known });
    else this.exact.add(key, { ...spot });
  }

  /** Gives the words of the name's core. */
  private addShortNames(words: string[], spot: Spot): string[] {
    const key = words.join('');
    if (HAN.test(key)) {
      this.addChinese(key, spot);
      return [];
    }
    for (const word of [...words, key]) {
      if (word.length < 5 || word.length > 16 || (spot.place?.category === 'food' && word !== key)) continue;
      this.wordsByInitial.set(
        word.charAt(0),
        (this.wordsByInitial.get(word.charAt(0)) ?? new Set()).add(word),
      );
    }
    if (spot.place?.category === 'food' && words[0] === 'restaurants') return [];
    const own = words.filter((word) => !this.cityKeys.includes(word));
    if (own.length < words.length) this.shortened.add(trimmed(own, LINKING_WORDS).join(''), spot);
    if (spot.hotel && own.length > 2 && own.at(-1) === 'hotel')
      this.shortened.add(own.slice(0, -1).join(''), spot);
    const sorts = own.flatMap((word) => SORT_BY_WORD.get(word) ?? []);
    const core = trimmed(own, { has: (word) => LINKING_WORDS.has(word) || SORT_BY_WORD.has(word) });
    const isOrdinary = core.every((word) => ORDINARY_WORDS.has(word)) || core.join('').length < 4;
    this.cores.add(core.join(''), { spot, sorts, isOrdinary });
    const saint = own[own.indexOf(core[0] ?? '') - 1];
    if (saint === 'st' || saint === 'saint') {
      for (const form of ['st', 'saint'].flatMap((title) => [
        title + core.join(''),
        title + core.join('').replace(/s$/, ''),
      ]))
        this.cores.add(form, { spot, sorts, isOrdinary: false });
    }
    return core;
  }

  /** One rare word of a famous name is enough: "Sagrada", "Buckingham", "Caracalla". */
  private addTellingWords(core: string[], words: string[], spot: Spot): void {
    const isFamous = spot.place ? spot.place.score >= 7 && spot.place.category !== 'food' : !spot.cluster;
    if (core.length < 2 || !isFamous) return;
    const sorts = words.flatMap((word) => SORT_BY_WORD.get(word) ?? []);
    // So are the last two of a longer one: "Riding School".
    const ending = words.slice(-2);
    if (
      spot.place &&
      words.length > 2 &&
      ending.every(
        (word) => !LINKING_WORDS.has(word) && !SORT_BY_WORD.has(word) && !isCategory(word.replace(/s$/, '')),
      )
    )
      this.shortened.add(ending.join(''), spot);
    for (const word of core) {
      const isTelling =
        word.length >= 4 && ![ORDINARY_WORDS, LINKING_WORDS, SORT_BY_WORD].some((set) => set.has(word));
      if (isTelling && !this.isShared(word)) this.cores.add(word, { spot, sorts, isOrdinary: false });
    }
  }

  /** A word that opens the names of several sights, as "Villa" does in Rome, tells none of them. */
  private isShared(word: string): boolean {
    return (this.sightsByFirstWord.get(word)?.size ?? 0) >= MIN_SHARERS;
  }

  private addSounds(key: string, spot: Spot): void {
    if (key.length >= MIN_SOUNDS && spot.place) this.sounds.add([...key].map(soundOf).join(''), spot);
  }

  private addChinese(key: string, spot: Spot): void {
    const cityKey = this.cityKeys.find((city) => key.startsWith(city));
    const own = key.slice(cityKey?.length ?? 0);
    if (cityKey && own.length >= 3) this.shortened.add(own, spot);
    this.addSounds(own, spot);
    // 国立西洋美术馆 is said without its title.
    const untitled = own.replace(/^国立/, '');
    if (untitled !== own && untitled.length >= 5) this.shortened.add(untitled, spot);
    const core = own.replace(CHINESE_ENDINGS, '');
    const isFamous = spot.place === undefined || spot.place.score >= 8.5 || own.endsWith('古镇');
    if (core !== own && core.length >= (isFamous ? 2 : 3) && !ORDINARY_CHINESE.test(core)) {
      this.shortened.add(core, spot);
      if (core.length > MIN_SOUNDS) this.addSounds(core, spot);
    }
    const ending = own.slice(core.length);
    const others = core.length >= 2 ? SAME_ENDINGS.find((endings) => endings.includes(ending)) : undefined;
    for (const other of others ?? []) {
      this.shortened.add(core + other, spot);
      this.addSounds(core + other, spot);
    }
    if (own.length < 2 || (spot.place?.score ?? 0) < 7) return;
    this.chineseByInitial.set(own.charAt(0), [...this.chineseNamesFrom(own.charAt(0)), { key: own, spot }]);
  }
}

const SAME_ENDINGS = [
  ['博物馆', '美术馆', '博物院'],
  ['大教堂', '教堂', '圣殿'],
  ['宫', '皇宫', '王宫', '宫殿'],
  ['市场', '市集', '集市'],
  ['大街', '大道'],
  ['大桥', '桥'],
  ['古镇', '老街'],
  ['公墓', '墓园'],
  ['海滩', '沙滩'],
  ['公园', '花园'],
  ['台阶', '大台阶', '阶梯'],
];

/** "Marché d'Aligre" is also said without its article: "the Aligre market". */
function withoutElision(name: string): string[] {
  return [...new Set([name, name.replace(/\b([dl])['’](?=\p{Lu})/gu, '$1 ')])];
}

function trimmed(words: string[], dropped: { has(word: string): boolean }): string[] {
  const first = words.findIndex((word) => !dropped.has(word));
  return first < 0 ? [] : words.slice(first, words.findLastIndex((word) => !dropped.has(word)) + 1);
}

/** A cluster's name stands for its best place, or for one as good that bears the name. */
function clustersOf(city: City, byScore: Place[]): [string[], Spot][] {
  const bestByCluster = new Map<string, Place>();
  for (const place of byScore) {
    const { cluster } = place;
    const best = cluster === undefined ? undefined : bestByCluster.get(cluster);
    const isNamesake =
      cluster &&
      best &&
      place.name.includes(cluster) &&
      !best.name.includes(cluster) &&
      place.score > best.score - 0.5;
    if (cluster && (!best || isNamesake)) bestByCluster.set(cluster, place);
  }
  return [...bestByCluster].map(([cluster, place]) => {
    const aliases = city.clusters?.find(({ name }) => name === cluster)?.aliases ?? [];
    return [[cluster, ...aliases], { cluster, place }];
  });
}

const gazetteers = new WeakMap<readonly Place[], Gazetteer>();

export function gazetteerOf(city: City): Gazetteer {
  const gazetteer = gazetteers.get(city.places) ?? new Gazetteer(city);
  gazetteers.set(city.places, gazetteer);
  return gazetteer;
}
