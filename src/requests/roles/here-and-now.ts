import type { HereAndNow } from '../../domain/wishes.js';
import { beside, type Clause, leadOf, type Mention, type MentionOf, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isChinese, isGlue, says } from '../pieces.js';
import { outingMinuteOf } from '../rules/hours.js';
import { dayIndexesOf } from './days.js';
import { readDelay } from './delays.js';
import { settleReport } from './reports.js';

const USUAL_DELAY_MINUTES = 30;

/** "We're an hour late", "it's 3pm on day 2 and we are at the Louvre". */
export function readHereAndNow(draft: Draft): void {
  const now: HereAndNow = {};
  const clauses: Clause[] = [];
  settleReport(draft);
  let isLate = false;
  for (const clause of draft.clauses) {
    // The "not" of 还在豫园没出来 comes after the place.
    const isDenied = (clause.find('not')?.at ?? Infinity) < (clause.find('hereAt')?.at ?? 99);
    if ((isDenied || clause.says('daily', 'booked', 'plane')) && !clause.says('behind', 'itIs')) continue;
    const said = [
      readDelay(draft, clause, now),
      readTime(draft, clause, now),
      readPosition(draft, clause, now),
    ];
    if (said.includes(true)) clauses.push(clause);
    isLate ||= said[0] === true;
  }
  const isOnTheStreet = clauses.length > 0 || draft.says('today');
  const position = isOnTheStreet && now.at === undefined ? impliedPosition(draft) : undefined;
  if (position) {
    now.at = (position.spot.place ?? position.spot.anchor)?.name ?? position.text;
    draft.use(position);
    clauses.push(position.clause);
  }
  if (clauses.length === 0) return;
  if (isLate && now.minute === undefined) now.lateMinutes ??= lengthOfDelay(draft);
  for (const clause of new Set([
    ...clauses.flatMap((each) => [each, each.before, each.next, each.before?.before, each.after?.after]),
    ...draft.clauses.filter(tellsToday),
  ])) {
    const isOwn = clause !== undefined && (clauses.includes(clause) || tellsToday(clause));
    const isAside = clause?.content.every(
      (other) => other.isUsed || ['day', 'date', 'clock'].includes(other.kind) || says(other, 'itIs'),
    );
    if (!clause || !(isOwn || isAside)) continue;
    const [[day], [time]] = [clause.free('day'), clause.free('clock')];
    const [dayIndex] = day ? dayIndexesOf(draft, day) : [];
    if (dayIndex !== undefined) now.dayIndex ??= dayIndex;
    if (time) now.minute ??= outingMinuteOf(time.clock);
    draft.use(day, time, ...clause.free('date'), ...clause.mentions.filter((other) => says(other, 'late')));
  }
  draft.wishes.now = now;
}

/** "We overslept and are setting off an hour late": the length may stand in another clause. */
function lengthOfDelay(draft: Draft): number {
  const [duration, other] = draft.free('duration');
  if (!duration || other || !duration.clause.says('late', 'behind')) return USUAL_DELAY_MINUTES;
  draft.use(duration, duration.clause.find('late'));
  return duration.minutes;
}

/** Whoever is late, or asks what is next, is at the one place of which they ask nothing: "on the Bund, 15 min late". */
function impliedPosition(draft: Draft): MentionOf<'place'> | undefined {
  const [place, other] = draft.free('place');
  if (!place || other) return undefined;
  const { clause } = place;
  const lead = leadOf(place);
  if (
    clause.says(
      'want',
      'must',
      'add',
      'avoid',
      'move',
      'swap',
      'not',
      'booked',
      'stay',
      'lodging',
      'asking',
    ) &&
    !clause.says('drawback')
  )
    return undefined;
  if (draft.says('it') && draft.says('avoid', 'move')) return undefined;
  return says(lead, 'at', 'in', 'on', 'leave') || lead?.key === '人在' || clause.says('drawback', 'behind')
    ? place
    : undefined;
}

/** After tickets or a flight, "it's 4pm on day 1" is their time. */
function isOfArrangement(draft: Draft, clause: Clause): boolean {
  if (draft.says('hereAt', 'today', 'behind')) return false;
  const saysNow = clause.mentions.some(({ key }) => /now|already|现在/.test(key));
  for (
    let [each, steps] = [clause.previous, 0];
    each && steps < 4;
    [each, steps] = [each.previous, steps + 1]
  ) {
    if (each.has('clock')) return false;
    if (each.says('booked') && !saysNow) return true;
    if (each.says('plane', 'train') && each.says('leave') && steps === 0) return true;
  }
  return false;
}

function readTime(draft: Draft, clause: Clause, now: HereAndNow): boolean {
  const isPassed = (other: Mention): boolean =>
    (isGlue(other) && !says(other, 'itIs', 'at', 'for')) || other.kind === 'day' || other.kind === 'date';
  const time = clause.free('clock').find((clock) => {
    const before = nextTo(clock, -1, isPassed);
    // "Day 3, 11:20, at the Louvre. What next?"
    const isTerse =
      clause.content.length === 1 &&
      (draft.says('today') ||
        (draft.says('hereAt', 'behind') &&
          clause.before?.has('day') === true &&
          (tellsToday(clause.before) || clause.before.content.length === 1)));
    const isStated =
      isTerse ||
      says(before, 'itIs') ||
      /^(now|already)$/.test(beside(clock, 1)?.key ?? '') ||
      (isChinese(clock) && beside(clock, 1)?.key === '了');
    return (
      (isStated &&
        !clause.says('arrive', 'leave', 'start', 'booked', 'lunch', 'dinner') &&
        !clause.before?.says('booked')) ||
      // "We overslept and are only leaving now, at 11:30".
      (beside(clock, -2)?.key === 'now' && clause.before?.says('behind') === true)
    );
  });
  if (!time || isOfArrangement(draft, clause)) return false;
  now.minute ??= outingMinuteOf(time.clock);
  draft.use(time);
  return true;
}

function readPosition(draft: Draft, clause: Clause, now: HereAndNow): boolean {
  const cue =
    clause.find('hereAt') ??
    ((now.minute !== undefined && clause.content.length === 1) ||
    (says(clause.mentions[0], 'at', 'in') && clause.says('itIs') && !clause.has('clock', 'day'))
      ? clause.find('at', 'in')
      : undefined);
  const next = cue && nextTo(cue, 1, (other) => isGlue(other) || says(other, 'near'));
  const place = cue && says(cue, 'hereAt') && isInside(cue, next) ? lastPlaceBefore(clause) : next;
  if (
    !place ||
    place.isUsed ||
    clause.says('stay', 'want') ||
    (clause.find('meal')?.at ?? -1) > (cue?.at ?? 0) ||
    clause.before?.says('lodging', 'movesHotel')
  )
    return false;
  // "The hotel is now in Monti".
  if (says(nextTo(cue ?? place, -1), 'lodging')) return false;
  // "On the second night we're at the opera" is still to come.
  if (now.minute === undefined && clause.free('day').some((day) => day.part && says(leadOf(day), 'on')))
    return false;
  // "Our friends were at the Louvre" has the key of "we're at".
  if (/^were /.test(cue?.text ?? '') && beside(cue, -1)?.kind === 'name') return false;
  const isHotel = says(place, 'lodging');
  // "We're now in a hotel in…" has moved, and 第一天十二点才到虹桥 is still to arrive.
  if (isHotel && /^an?$/.test(beside(place, -1)?.key ?? '')) return false;
  if (says(cue, 'arrive') && place.kind === 'place' && !place.spot.place && clause.has('day')) return false;
  const isSpot = place.kind === 'place' && (now.minute !== undefined || !place.spot.hotel);
  if (!isHotel && !isSpot && !(place.kind === 'name' && place.isProper)) return false;
  const hotel = draft.trip?.request.hotel;
  const known =
    place.kind === 'place' ? (place.spot.place ?? place.spot.anchor ?? place.spot.hotel) : undefined;
  now.at ??= isHotel && hotel ? { lat: hotel.lat, lon: hotel.lon } : (known?.name ?? place.text);
  draft.use(place, next, cue);
  return true;
}

/** "We're still inside", 还在里面: the place was named before. */
function isInside(cue: Mention, next: Mention | undefined): boolean {
  if (next && /^(里面|里头|里边|那里|那儿|there)/.test(next.key)) return true;
  return /(inside|here|herenow)$/.test(cue.key) && (!next || next.kind === 'category' || says(next, 'itIs'));
}

function lastPlaceBefore(clause: Clause): Mention | undefined {
  for (let [each, steps] = [clause as Clause | undefined, 0]; each && steps < 4; steps++) {
    const place = each.free('place').at(-1);
    if (place) return place;
    each = each.previous;
  }
  return undefined;
}

/** "We finished early" tells of now, and asks for no earlier end. Its words are taken, and say whether it was said. */
export function readSpareTime(draft: Draft): boolean {
  const clauses = draft.clauses.filter((clause) => {
    if (clause.says('want', 'must', 'daily', 'not', 'request', 'like')) return false;
    return clause.says('ahead') || (clause.says('early') && clause.mentions.some(isFinished));
  });
  for (const clause of clauses) {
    const where = clause.find('at');
    if (where) clause.recue(where, 'hereAt');
    const isTaken = (other: Mention): boolean =>
      says(other, 'ahead', 'early', 'end') ||
      other.kind === 'duration' ||
      (other.kind === 'date' && other.form === 'near');
    draft.use(...clause.mentions.filter(isTaken));
  }
  return clauses.length > 0;
}

function isFinished(mention: Mention): boolean {
  if (mention.key === 'done') return /^(were|are|im|am|all|got)$/.test(beside(mention, -1)?.key ?? '');
  if (mention.key === '结束')
    return /^[了得]$/.test(beside(mention, 1)?.key ?? '') && !mention.clause.has('day');
  return /^(finished|ended|wrapped|.?完了?)$/.test(mention.key);
}

/** "It's day 2", 今天是行程第二天, wherever it stands in the message. */
function tellsToday(clause: Clause): boolean {
  const isToday = (other: Mention): boolean => says(other, 'itIs') || /^(today|todays|今天)$/.test(other.key);
  const day = clause.mentions.find(({ kind }) => kind === 'day');
  const lead = day && clause.mentions.slice(0, day.at).map(({ key }) => key);
  // Whatever follows it: "this is day 2 by the way".
  if (lead && /^(its|itis|thisis|todayis|todays|wereon|weareon|imon)(our|my)?$/.test(lead.join('')))
    return true;
  return (
    clause.has('day') &&
    clause.mentions.some(isToday) &&
    clause.content.every((other) => other.kind === 'day' || isToday(other) || says(other, 'trip', 'of'))
  );
}
