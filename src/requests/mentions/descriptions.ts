import type { City, Place } from '../../places/city.js';
import { allNames } from '../../places/names.js';
import { lexicon } from '../lexicon/index.js';
import { LINKING_WORDS, ORDINARY_WORDS, SORT_BY_WORD } from '../lexicon/name-words.js';
import { type Token, wordsOfName } from '../tokens.js';

const MIN_SCORE = 5;
const MAX_PLACES = 400;
const MAX_TOKENS = 8;
const BETWEEN = new Set(
  'the of on up down along at in to across over river ride rides trip trips tour old st'.split(' '),
);
/** What people say for a word of a name. */
const SAME_WORD: ReadonlyMap<string, string> = new Map(
  Object.entries({
    cruise: 'boat ferry cruises boats sail',
    house: 'apartment home flat birthplace',
    garden: 'gardens',
    dome: 'cupola',
    amusement: 'theme',
    bar: 'bars band',
    government: 'govt gov',
    museum: 'museums gallery',
  }).flatMap(([word, others]) => others.split(' ').map((other) => [other, word] as const)),
);

interface Description {
  words: string[];
  place: Place;
}

const indexes = new WeakMap<readonly Place[], Map<string, Description[]>>();

function plainWord(key: string): string {
  return SAME_WORD.get(key) ?? (key.length > 5 ? key.replace(/s$/, '') : key);
}

function indexOf({ places, name: cityName }: City): Map<string, Description[]> {
  const index = new Map<string, Description[]>();
  const known = places.filter(({ score }) => score >= MIN_SCORE).toSorted((a, b) => b.score - a.score);
  for (const place of known.slice(0, MAX_PLACES)) {
    // Whoever asks for "the wine taverns in Grinzing" wants the village, and not only a meal.
    if (place.category === 'food' && place.name.includes(' of ')) continue;
    for (const name of allNames(place).filter((each) => !/\p{Script=Han}/u.test(each))) {
      const words = wordsOfName(name).filter((word) => !LINKING_WORDS.has(word) && !BETWEEN.has(word));
      // "The bridge by the tower" is not Tower Bridge, so one word must be the place's own.
      const isTelling = (word: string): boolean =>
        word.length > 3 &&
        !SORT_BY_WORD.has(word) &&
        word !== cityName.toLowerCase() &&
        (!ORDINARY_WORDS.has(word) || /^(seine|thames|tiber|danube)$/.test(word));
      if (words.length < 2 || words.length > 4 || !words.some(isTelling)) continue;
      // The last two will do where they are a word of its own and its sort: "the sword museum".
      const [own = '', sort = ''] = words.length > 2 ? words.slice(-2) : [];
      const forms = isTelling(own) && SORT_BY_WORD.has(sort) ? [words, [own, sort]] : [words];
      for (const form of forms.map((each) => each.map(plainWord)))
        for (const word of form) index.set(word, [...(index.get(word) ?? []), { words: form, place }]);
    }
  }
  return index;
}

/** A name's words in another sequence or with words between them: "a boat on the Seine", "the Capuchin bone crypt". */
export function findDescribed(
  city: City,
  tokens: readonly Token[],
  start: number,
): { place: Place; length: number } | undefined {
  const index = indexes.get(city.places) ?? indexOf(city);
  indexes.set(city.places, index);
  const first = plainWord(tokens[start]?.key ?? '');
  for (const { words, place } of index.get(first) ?? []) {
    const length = lengthOf(
      words.filter((word) => word !== first),
      tokens,
      start,
    );
    if (length) return { place, length };
  }
  return undefined;
}

function lengthOf(missing: string[], tokens: readonly Token[], start: number): number | undefined {
  let left = missing;
  for (let at = start + 1; at < start + MAX_TOKENS && tokens[at]?.kind === 'word'; at++) {
    const key = tokens[at]?.key ?? '';
    const word = plainWord(key);
    // One word of any kind may stand between two of the name's own.
    const isAside = at === start + 1 && left.length === 1 && left[0] === plainWord(tokens[at + 1]?.key ?? '');
    if (left.includes(word)) left = left.filter((other) => other !== word);
    else if (!BETWEEN.has(key) && !(isAside && !lexicon().next.get(key)?.values.length)) return undefined;
    if (left.length === 0) return at - start + 1;
  }
  return undefined;
}
