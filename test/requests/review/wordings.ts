// Fills wordings in with names, as labelled sentences. See ../corpus/README.md for their marks.
import { readFileSync } from 'node:fs';
import { builtInCities } from '../../../src/places/built-in.js';
import type { Place } from '../../../src/places/city.js';
import { allNames } from '../../../src/places/names.js';
import { Random } from '../../../src/planner/search/random.js';
import type { Labels, Sentence } from '../corpus/labels.js';
import { cityCalled } from '../reading.js';

const MARK = /\{(\w+)([+-])\}/g;
const FAMOUS_COUNT = 45;
// biome-ignore format: a row each
const KIND_WORDS: Record<string, [english: string, chinese: string]> = {
  museum: ['museums,museums,museum visits', '博物馆'],
  temple: ['churches,temples,shrines,cathedrals,mosques', '教堂,寺庙,神社'],
  park: ['parks,gardens,green spaces', '公园,花园'],
  shopping: ['shopping,shops,malls', '购物,逛街,商场'],
  nightlife: ['nightlife,bars,clubs,clubbing,pubs', '夜生活,酒吧,夜店'],
  art: ['art,galleries,art galleries,paintings', '艺术,美术馆,画廊'],
  history: ['history,ruins,historical sites,palaces', '历史,古迹'],
  landmark: ['landmarks,monuments', '地标'],
  neighbourhood: ['neighbourhoods', '街区'],
  food: ['food,street food', '美食,小吃'],
};
/** A story with one of these labels could clash with the wording that joins it. */
// biome-ignore format: one row
const CLASHING_KEYS: (keyof Labels)[] = ['bookings', 'swaps', 'about', 'now', 'either', 'impossible', 'newTrip', 'asks', 'order', 'dropDay', 'swapDays'];

const famousSights = new Map<string, Place[]>();
const random = new Random(7);
const pick = <Item>(items: readonly Item[]) => items[random.below(items.length)]!;
const isChinese = (text: string) =>
  /\p{Script=Han}/u.test(text) && !/\p{Script=Katakana}|\p{Script=Hiragana}/u.test(text);

/** Each wording twice: with no more than a trip's city and length, and joined to one of the stories. */
export function filledWordings(file: string, stories: Sentence[]): Sentence[] {
  const hosts = stories.filter(({ labels }) => canHost(labels));
  const wordings = readFileSync(file, 'utf8').split('\n').filter(Boolean);
  return wordings.flatMap((line) => {
    const [, stage = pick(['first', 'follow-up']), wording] = /^(?:(first|follow-up): )?(.*)/.exec(line)!;
    const isFollowUp = stage === 'follow-up';
    const bare = bareStory(isFollowUp, isChinese(wording));
    return [bare, storyFor(wording, isFollowUp, hosts)].map((story) => ({
      isFollowUp,
      labels: joined(wording, story),
    }));
  });
}

function canHost(labels: Labels) {
  const isBrief = labels.text.length < (isChinese(labels.text) ? 60 : 190);
  return isBrief && cityCalled(labels.city ?? '') && !CLASHING_KEYS.some((key) => key in labels);
}

function storyFor(wording: string, isFollowUp: boolean, hosts: Sentence[]): Labels {
  const taken: (keyof Labels)[] = [];
  if (/\{(pace|walk|D|E)/.test(wording)) taken.push('pace', 'day', 'shortWalks', 'kids', 'transport');
  if (/\{[DE]/.test(wording)) taken.push('days');
  if (/\{[TU]/.test(wording)) taken.push('arrive', 'leave', 'layover');
  for (;;) {
    const host = pick(hosts);
    const fits = host.isFollowUp === isFollowUp && isChinese(host.labels.text) === isChinese(wording);
    if (fits && !taken.some((key) => key in host.labels)) return structuredClone(host.labels);
  }
}

function bareStory(isFollowUp: boolean, inChinese: boolean): Labels {
  const info = pick(builtInCities());
  const city = info.name;
  if (isFollowUp) return { text: '', city };
  const days = 2 + random.below(5);
  const [name, count] = [allNames(info).find(isChinese), '两三四五六'[days - 2]];
  const texts = inChinese
    ? [`${name}${count}天`, `去${name}玩${days}天`, `${name}${count}日游`]
    : [
        `${city} ${days} days`,
        `${days} days in ${city}`,
        `${city} for ${days} days`,
        `${city}, ${days} nights`,
      ];
  return { text: pick(texts), city, days };
}

function joined(wording: string, labels: Labels): Labels {
  const inChinese = isChinese(wording);
  const words = new Map<string, string>();
  const text = wording.replace(MARK, (_, slot, sign) => {
    if (!words.has(slot)) words.set(slot, fill(slot, sign === '+', labels, inChinese));
    return words.get(slot)!;
  });
  const [head, tail] = random.next() < 0.75 ? [labels.text, text] : [text, labels.text];
  const stop = /[.!?。！？]$/.test(head) ? '' : pick([...(inChinese ? '，。' : '..,')]);
  return { ...labels, text: head && tail ? `${head}${stop}${inChinese ? '' : ' '}${tail}` : head + tail };
}

/** Adds the slot's wish to the labels, and gives its words. */
function fill(slot: string, isFor: boolean, labels: Labels, inChinese: boolean): string {
  if ('PQRS'.includes(slot)) return fillPlace(isFor, labels, inChinese);
  if ('KLM'.includes(slot)) return fillKind(isFor, labels, inChinese);
  if ('DE'.includes(slot)) return fillDay(isFor, labels, inChinese);
  if ('TU'.includes(slot)) return fillTime(isFor, labels, inChinese);
  if (slot === 'pace') labels.pace = isFor ? 'packed' : 'relaxed';
  else if (isFor) labels.transport = 'walk';
  // Whoever cannot walk far may want gentle days too.
  else Object.assign(labels, { shortWalks: true, either: labels.pace ? [] : ['pace'] });
  return '';
}

function fillPlace(isWanted: boolean, labels: Labels, inChinese: boolean) {
  const sights = famousSightsOf(labels.city!, inChinese);
  const named = [...(labels.must ?? []), ...(labels.avoid ?? []), ...Object.keys(labels.pins ?? {})];
  const clusters = sights.filter(({ name }) => named.includes(name)).map(({ cluster }) => cluster);
  const place = pick(
    sights.filter(({ name, cluster }) => !named.includes(name) && !(cluster && clusters.includes(cluster))),
  );
  const key = isWanted ? 'must' : 'avoid';
  labels[key] = [...(labels[key] ?? []), place.name];
  return inChinese ? pick(allNames(place).filter(isChinese)) : place.name.replace(/^The /, '');
}

function famousSightsOf(city: string, inChinese: boolean) {
  const key = `${city} ${inChinese}`;
  if (!famousSights.has(key)) {
    const sights = cityCalled(city)!
      .places.filter(({ name, category }) => category !== 'food' && !name.includes(' and '))
      .filter((place) => !inChinese || allNames(place).some(isChinese));
    famousSights.set(key, sights.sort((a, b) => b.score - a.score).slice(0, FAMOUS_COUNT));
  }
  return famousSights.get(key)!;
}

function fillKind(isLiked: boolean, labels: Labels, inChinese: boolean) {
  const named = [...(labels.interests ?? []), ...(labels.avoidKinds ?? [])];
  // Nobody goes without food.
  const kind = pick(
    Object.keys(KIND_WORDS).filter((each) => !named.includes(each) && (isLiked || each !== 'food')),
  );
  const key = isLiked ? 'interests' : 'avoidKinds';
  labels[key] = [...(labels[key] ?? []), kind];
  return pick(KIND_WORDS[kind][Number(inChinese)].split(','));
}

function fillDay(isFuller: boolean, labels: Labels, inChinese: boolean) {
  const day = pick([1, 2, 3].filter((each) => !labels.day?.[each]));
  labels.day = { ...labels.day, [day]: { pace: isFuller ? 'packed' : 'relaxed' } };
  if (day === 3 && random.next() < 0.3) return inChinese ? '最后一天' : 'the last day';
  if (inChinese) return `第${'一二三'[day - 1]}天`;
  return pick([`day ${day}`, `day ${day}`, `the ${['first', 'second', 'third'][day - 1]} day`]);
}

function fillTime(isArrival: boolean, labels: Labels, inChinese: boolean) {
  const hour = pick([8, 9, 10, 11, 13, 14, 15, 16, 17, 18, 19, 20]);
  const time = `${String(hour).padStart(2, '0')}:00`;
  labels[isArrival ? 'arrive' : 'leave'] = time;
  const spoken = inChinese
    ? `${hour < 12 ? '上午' : '下午'}${hour % 12}点`
    : `${hour % 12}${hour < 12 ? 'am' : 'pm'}`;
  return pick([time, spoken, spoken]);
}
