import type { Passage } from '../../domain/circumstances.js';
import type { Wishes } from '../../domain/wishes.js';
import { nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { says } from '../pieces.js';
import { type Clock, MIDNIGHT, NOON } from '../rules/clock.js';
import { departureMinuteOf, startMinuteOf } from '../rules/hours.js';

const LAYOVER_START_MINUTE = 9 * 60;
const LAYOVER_MINUTES = 8 * 60;

export type End = 'arrival' | 'departure';

/** What is said of one end of the trip, perhaps over several clauses. */
export interface Journey {
  clock?: Clock;
  /** From "in the evening" or "late", where no time is given. */
  roughMinute?: number;
  by?: Passage['by'];
  place?: NonNullable<Wishes['arrival']>['place'];
}

export function takeJourney(draft: Draft, end: End, { clock, roughMinute, by, place }: Journey): void {
  const exact = clock && (end === 'arrival' ? arrivalMinuteOf(clock, by) : leavingMinuteOf(clock, by));
  const earlier = draft.trip?.request[end];
  const way = by ?? earlier?.by;
  if (way && (exact !== undefined || place)) {
    const isSameWay = way === earlier?.by;
    const [minute, spot] = [
      exact ?? (isSameWay ? earlier.minute : undefined),
      place ?? (isSameWay ? earlier.place : undefined),
    ];
    draft.wishes[end] = { by: way, ...(minute !== undefined && { minute }), ...(spot && { place: spot }) };
    if (exact !== undefined) return;
  }
  const minute = exact ?? roughMinute;
  if (minute !== undefined)
    draft.wishes[end === 'arrival' ? 'firstDayStartMinute' : 'lastDayEndMinute'] = minute;
}

/** Planes land at dawn, so "5:30" stands as it is, whereas people arrive at 2 in the afternoon. */
function arrivalMinuteOf(clock: Clock, by: Journey['by']): number {
  return by === 'plane' && !clock.isBare && clock.minute >= 5 * 60
    ? clock.minute % MIDNIGHT
    : startMinuteOf(clock);
}

function leavingMinuteOf(clock: Clock, by: Journey['by']): number {
  const minute = by && clock.isHalfKnown ? clock.minute : departureMinuteOf(clock);
  return Number.isNaN(minute) ? clock.minute : minute;
}

export function takeLayover(draft: Draft, { arrival, departure }: Record<End, Journey>): void {
  const [range] = draft.free('hours');
  const [duration] = draft.mentions
    .filter((mention) => mention.kind === 'duration')
    .sort((a, b) => Number(b.clause.says('layover')) - Number(a.clause.says('layover')));
  const minutes = Math.min(duration?.minutes ?? LAYOVER_MINUTES, MIDNIGHT - 60);
  let leaves = range?.endMinute ?? (departure.clock && leavingMinuteOf(departure.clock, 'plane'));
  const isOvernight = draft.mentions.some(({ key }) => key === 'overnight');
  const usualStart = isOvernight
    ? 18 * 60
    : Math.max(6 * 60, Math.min(LAYOVER_START_MINUTE, 22 * 60 - minutes));
  const stated =
    range?.startMinute ?? (arrival.clock && arrivalMinuteOf(arrival.clock, 'plane')) ?? arrival.roughMinute;
  const lands = stated ?? (leaves === undefined ? usualStart : Math.max(0, leaves - minutes));
  if (leaves !== undefined && leaves <= lands && !departure.clock?.isHalfKnown) leaves += NOON;
  const by =
    arrival.by ??
    departure.by ??
    (draft.clauses.some(
      (clause) => clause.says('train') || clause.mentions.some(({ key }) => key.endsWith('trains')),
    )
      ? 'train'
      : 'plane');
  const [from, to] = [arrival.place ?? departure.place, departure.place ?? arrival.place];
  Object.assign(draft.wishes, {
    dayCount: 1,
    isLayover: true,
    arrival: { by, minute: lands, ...(from && { place: from }) },
    departure: {
      by: departure.by ?? by,
      minute: (leaves ?? lands + minutes) % MIDNIGHT,
      ...(to && { place: to }),
    },
  } satisfies Wishes);
  draft.use(range, duration);
}

/** "Six hours in Rome" ends its one day after those hours. */
export function limitShortVisit(draft: Draft): void {
  const { wishes } = draft;
  const [from, until] = [
    wishes.arrival?.minute ?? wishes.firstDayStartMinute,
    wishes.departure?.minute ?? wishes.lastDayEndMinute,
  ];
  // One night, from an evening to a morning, touches two days.
  if (wishes.dayCount === 1 && !wishes.isLayover && from && until && until > 5 * 60 && until < from)
    wishes.dayCount = 2;
  const [duration] = draft.free('duration').filter(({ minutes }) => minutes >= 120 && minutes < 12 * 60);
  const isHalfDay = draft.mentions.some(({ isUsed, key }) => isUsed && /^(halfa?day|半天)$/.test(key));
  const minutes = isHalfDay ? 5 * 60 : duration?.minutes;
  if (
    wishes.dayCount !== 1 ||
    minutes === undefined ||
    wishes.departure ||
    wishes.lastDayEndMinute !== undefined
  )
    return;
  if (!isHalfDay && draft.mentions.some(({ kind, isUsed }) => kind === 'length' && isUsed)) return;
  const isAfternoon = draft.mentions.some((mention) => says(mention, 'afternoon'));
  if (isAfternoon && !wishes.dayHours && !wishes.arrival) wishes.firstDayStartMinute ??= 13 * 60;
  const own = typeof wishes.dayHours === 'object' ? wishes.dayHours.startMinute : undefined;
  wishes.lastDayEndMinute =
    (wishes.arrival?.minute ?? wishes.firstDayStartMinute ?? own ?? LAYOVER_START_MINUTE) + minutes;
}

/** "In Friday 9am, out Sunday 6pm", "in at 10 and back on the 8pm". */
export function settleTerseEnds({ clauses }: Draft): void {
  for (const clause of clauses) {
    const [word] = clause.mentions;
    if (!word || !clause.has('clock')) continue;
    const next = nextTo(word, 1)?.kind;
    if (word.key === 'in' && (next === 'date' || (next === 'clock' && says(clause.mentions[1], 'at'))))
      clause.recue(word, 'arrive');
    const followsArrival = next === 'clock' && clause.before?.says('arrive') && !clause.says('daily');
    if (word.key === 'out' ? next === 'date' || followsArrival : word.key === 'backon' && followsArrival)
      clause.recue(word, 'leave');
  }
}
