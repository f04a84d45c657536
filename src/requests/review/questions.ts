import { CATEGORIES } from '../../places/categories.js';
import type { Mention } from '../clauses.js';
import type { Draft } from '../draft.js';
import { categoryOf } from '../roles/interests.js';
import { NOON } from '../rules/clock.js';

const YES = ['none', 'yes'] as const;
const PACES = ['none', 'relaxed', 'packed'] as const;
/** With `time` a clock gives the hour. */
const SHIFTS = ['none', 'later', 'earlier', 'time'] as const;

/** What the review decides, each with its possible answers. `none` says that the message holds no such wish. */
export const ANSWERS = {
  newTrip: YES,
  pace: PACES,
  walking: ['none', 'short', 'onFoot'],
  taxi: YES,
  children: YES,
  dayTrip: YES,
  budget: YES,
  diet: YES,
  start: SHIFTS,
  end: SHIFTS,
  lodging: YES,
  lodgingName: YES,
  ask: YES,
  kind: ['none', 'liked', 'avoided'],
  place: ['none', 'wanted', 'avoided', 'pinned', 'booked', 'about', 'here'],
  placeDay: YES,
  dayPace: PACES,
  dayIndoors: YES,
  dayStart: SHIFTS,
  dayEnd: SHIFTS,
  dayRole: ['none', 'dropped', 'swapped', 'today', 'move'],
  // biome-ignore format: one row
  clock: ['none', 'start', 'end', 'lunch', 'dinner', 'arrival', 'departure', 'booking', 'now', 'dayStart', 'dayEnd'],
  length: ['none', 'total', 'more', 'less'],
} as const;
export type Topic = keyof typeof ANSWERS;
/** An `unsure` wish is left out, and the traveller is told so. */
export type Answer<Of extends Topic = Topic> = (typeof ANSWERS)[Of][number] | 'unsure';

const SIDES: Partial<Record<Answer, 1 | -1>> = {
  wanted: 1,
  pinned: 1,
  booked: 1,
  liked: 1,
  avoided: -1,
  packed: 1,
  relaxed: -1,
  onFoot: 1,
  short: -1,
  arrival: 1,
  departure: -1,
};

/** Two answers of unlike signs are each other's opposite. */
export const sideOf = (answer: Answer): number => SIDES[answer] ?? 0;

export const PLAIN_ASKS = [
  'undo',
  'afresh',
  'map',
  'calendar',
  'share',
  'today',
  'thanks',
  'help',
  'show',
] as const;
const OF_MESSAGE = [
  'pace',
  'walking',
  'taxi',
  'children',
  'dayTrip',
  'budget',
  'diet',
  'start',
  'end',
  'lodging',
] as const;
const OF_DAY = ['dayPace', 'dayIndoors', 'dayStart', 'dayEnd', 'dayRole'] as const;
/** Bounds the work on a message that is all places and days. */
const MAX_PAIRS = 60;
/** The same for unknown words, any of which may name the lodging. */
const MAX_NAMES = 30;

export interface Question {
  topic: Topic;
  /** Which one: a place's id, a category, a day's index, a clock's minute or an ask. Empty for the whole message. */
  subject: string;
  /** The words that name the subject. */
  mentions: Mention[];
  /** For a place on a day, those of the day. */
  partners?: Mention[];
}

/** One source's answers: the rules', or a labelled sentence's. */
export class Answers {
  private readonly byKey = new Map<string, Answer>();

  set<Of extends Topic>(
    topic: Of,
    subject: string | number | undefined,
    answer: Answer<Of> | undefined,
  ): void {
    if (subject !== undefined && answer) this.byKey.set(`${topic} ${subject}`, answer);
  }

  affirm(topic: Topic, subject: string | number | undefined, isSo: unknown = true): void {
    if (isSo) this.set(topic, subject, 'yes');
  }

  to({ topic, subject }: Pick<Question, 'topic' | 'subject'>): Answer {
    return this.byKey.get(`${topic} ${subject}`) ?? 'none';
  }
}

export const pairOf = (placeId: string | undefined, dayIndex: number | string | undefined): string =>
  `${placeId} ${dayIndex}`;

/** Whether "9" is the morning's follows from its role, so a clock goes by its minute on the dial. */
export const dialOf = (minute: number): number => minute % NOON;

export function questionsOf(draft: Draft): Question[] {
  const dayCount = draft.plannedDayCount;
  const groups = (subjectsOf: (mention: Mention) => (string | number | undefined)[]): [string, Mention[]][] =>
    groupBy(draft.mentions, subjectsOf);
  const kinds = new Map(groups((each) => [categoryOf(each)]));
  const places = groups((each) => (each.kind === 'place' && !each.isByPlan ? [each.spot.place?.id] : []));
  const days = groups((each) =>
    each.kind === 'day' ? each.days.map((day) => (day < 0 ? dayCount + day : day - 1)) : [],
  ).filter(([index]) => Number(index) >= 0 && Number(index) < dayCount);
  const clocks = groups((each) => (each.kind === 'clock' ? [dialOf(each.clock.minute)] : []));
  const lengths = groups((each) => (each.kind === 'length' ? [each.days] : []));
  const names = groups((each) => (mayNameLodging(draft, each) ? [each.text] : []));

  const about = (topic: Topic, subjects: [string, Mention[]][]): Question[] =>
    subjects.map(([subject, mentions]) => ({ topic, subject, mentions }));
  const pairs = places.flatMap(([id, mentions]) =>
    days.map(
      ([day, partners]): Question => ({ topic: 'placeDay', subject: pairOf(id, day), mentions, partners }),
    ),
  );
  const afterPlan = [
    ...about('newTrip', [['', []]]),
    ...PLAIN_ASKS.flatMap((ask) => about('ask', [[ask, []]])),
  ];
  return [
    ...(draft.trip ? afterPlan : []),
    ...OF_MESSAGE.flatMap((topic) => about(topic, [['', []]])),
    ...CATEGORIES.flatMap((category) => about('kind', [[category, kinds.get(category) ?? []]])),
    ...about('place', places),
    ...(pairs.length <= MAX_PAIRS ? pairs : []),
    ...OF_DAY.flatMap((topic) => about(topic, days)),
    ...about('clock', clocks),
    ...about('length', lengths),
    ...about('lodgingName', names.length <= MAX_NAMES ? names : []),
  ];
}

function mayNameLodging({ destinations }: Draft, mention: Mention): boolean {
  if (mention.kind === 'name') return true;
  return mention.kind === 'place' || (mention.kind === 'city' && !destinations.has(mention));
}

function groupBy(
  mentions: readonly Mention[],
  subjectsOf: (mention: Mention) => (string | number | undefined)[],
): [string, Mention[]][] {
  const groups = new Map<string, Mention[]>();
  for (const mention of mentions) {
    for (const subject of subjectsOf(mention)) {
      if (subject !== undefined) groups.set(`${subject}`, [...(groups.get(`${subject}`) ?? []), mention]);
    }
  }
  return [...groups];
}
