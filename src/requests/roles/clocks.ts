import { beside, type Clause, type Mention, type MentionOf, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import type { Cue } from '../lexicon/index.js';
import { patternOf } from '../phrases.js';
import { says } from '../pieces.js';
import { NOON } from '../rules/clock.js';
import { isBackstory } from './backstory.js';
import { correctedBy, settleCorrectedClocks } from './corrected-clocks.js';
import { settleCorrectedDays } from './corrected-days.js';

const COUNTED = patternOf(`things stops sights places years? months weeks times trips? people friends evenings
  mornings attempts tries`);
const BEFORE_HOUR: Cue[] = [
  'at',
  'until',
  'from',
  'start',
  'end',
  'lunch',
  'dinner',
  'itIs',
  'arrive',
  'leave',
];

const ROLES: Cue[] = ['start', 'end', 'lunch', 'dinner', 'arrive', 'leave'];

/** A bare number after "at" or "by" is an hour, and the part of the day beside an hour tells which. */
export function settleClocks(draft: Draft): void {
  // Beside a baby, "8 months" is an age.
  for (const length of draft.free('length'))
    if (
      /months$/.test(length.key) &&
      (length.clause.says('toddler') || length.clause.before?.says('toddler'))
    )
      Object.assign(length, { kind: 'age', years: length.days / 365 });
  for (const mention of draft.free('word'))
    if (mention.key === '一点' && isOneOClock(mention)) makeClock(mention, NOON + 60, true, false);
  for (const mention of draft.free('duration'))
    if (isHourWithH(mention)) makeClock(mention, mention.minutes, mention.minutes > NOON, false);
  for (const mention of draft.free('number')) settleNumber(draft, mention);
  for (const mention of draft.free('clock')) {
    if (Number.isNaN(mention.clock.minute)) {
      draft.problems.push({ kind: 'bad-hours', word: mention.text });
      draft.use(mention);
    }
    if (tellsOfLateNight(mention)) draft.use(mention);
    settleHalf(mention);
    settleTimedEntry(mention);
  }
  settleCorrectedClocks(draft);
  // Only now is it known whether a figure beside a day is its hour.
  settleCorrectedDays(draft);
}

/** "We're booked into the Abbey at 10:30" holds a ticket, and no room. */
function settleTimedEntry({ clause }: Mention): void {
  const cue = clause.find('stay');
  const sight = cue?.key.includes('booked') ? nextTo(cue, 1) : undefined;
  if (
    cue &&
    sight?.kind === 'place' &&
    sight.spot.place &&
    !sight.spot.cluster &&
    !clause.says('lodging', 'arrive')
  )
    clause.recue(cue, 'booked');
}

function makeClock(mention: Mention, minute: number, isHalfKnown: boolean, isBare: boolean): void {
  Object.assign(mention, { kind: 'clock', clock: { minute, isHalfKnown, isBare } });
}

/** 一点 is "a little", unless it is booked, the time now, or lunch is moved to it. */
function isOneOClock(mention: Mention): boolean {
  const [before, after] = [beside(mention, -1), beside(mention, 1)];
  if (says(before, 'booked') || says(beside(before, -1), 'booked'))
    return after === undefined || after.key === '的';
  if (says(before, 'itIs')) return after === undefined || /^[了多]/.test(after.key);
  return (
    mention.clause.says('lunch') &&
    !says(before, 'late', 'early') &&
    (says(before, 'move', 'becomes', 'to', 'lunch') ||
      says(after, 'meal', 'lunch') ||
      (/[在定]$/.test(before?.key ?? '') && !after))
  );
}

/** "Dinner at 21h", "I land 7h". */
function isHourWithH(mention: MentionOf<'duration'>): boolean {
  const { clause, minutes } = mention;
  const before = beside(mention, -1);
  // No ticket and no meal lasts "20h".
  const isOfArrangement =
    minutes > NOON &&
    minutes < 24 * 60 &&
    [clause, clause.before].some(
      (each) => each?.says('booked', 'lunch', 'dinner') && !each.says('plane', 'layover'),
    );
  return (
    /^\d\d?h$/.test(mention.key) &&
    mention.minutes >= 6 * 60 &&
    mention.minutes <= 24 * 60 &&
    (says(before, 'at', 'until', 'from', ...ROLES) || isOfArrangement) &&
    !/^(about|upto|after)$/.test(before?.key ?? '') &&
    !says(beside(mention, 1), 'layover', 'late', 'early', 'plane')
  );
}

function settleNumber(draft: Draft, mention: MentionOf<'number'>): void {
  const { clause, key, value } = mention;
  const before = nextTo(mention, -1, (other) => other.key === 'like');
  const isMilitary = /^([01]\d|2[0-3])[0-5]\d$/.test(key) && !/^20(0[1-9]|[1-3]\d)$/.test(key);
  if (value === 0 || (value > 24 && !isMilitary)) return;
  if (!isLedAsHour(mention, before) || isCount(draft, mention, before)) return;
  if (clause.says('stay', 'lodging') && !clause.says('lateRiser', ...ROLES)) return;
  if (/^stop(by|at)$/.test(before?.key ?? '') && before) clause.recue(before, 'end');
  const minute = isMilitary ? Math.floor(value / 100) * 60 + (value % 100) : value * 60;
  makeClock(mention, minute, isMilitary || value > 12, true);
}

function isLedAsHour(mention: MentionOf<'number'>, before: Mention | undefined): boolean {
  const { clause, value } = mention;
  const after = beside(mention, 1);
  // "Dinner for 6" counts people, unless it is set for every day.
  if (before?.key === 'for' && value <= 6 && clause.says('dinner', 'lunch'))
    return (
      !clause.says('booked') && (clause.says('daily') || /^(set|fix)/.test(clause.mentions[0]?.key ?? ''))
    );
  // "Bump us up to five" counts days.
  if (before?.key === 'upto' && !clause.says('daily', ...ROLES)) return false;
  // "11 earliest", "9:30 start, 7 finish".
  if (
    mention.at === 0 &&
    clause.mentions.length === 2 &&
    /^(earliest|latest|start|finish)$/.test(after?.key ?? '')
  )
    return value > 4;
  // "Nobody has lunch at noon, shift it to 2".
  if (says(before, 'to') && !after && clause.says('move') && clause.before?.has('clock'))
    if (clause.before.says('lunch', 'dinner')) return true;
  if (says(before, ...BEFORE_HOUR) || /^(stopby|nowat)$/.test(before?.key ?? '')) return true;
  if (before?.key === 'stopat' && !after && value > 3) return true;
  // "Be at the station for 5".
  if (before?.key === 'for' && clause.find('leave')?.key.endsWith('beat')) return true;
  if (says(before, 'for', 'to') && clause.says('lunch', 'dinner', 'start', 'end', 'daily'))
    if (value > 6 || !clause.says('daily') || says(beside(before, -1), 'lunch', 'dinner')) return true;
  if (before?.key === 'for' && value > 6 && clause.says('booked'))
    if (!clause.has('clock') && !clause.says('at', 'meal')) return true;
  if (
    says(after, 'at') &&
    /^(earliest|latest)$/.test(beside(after, 2)?.key ?? after?.clause.mentions.at(-1)?.key ?? '')
  )
    return true;
  // "9 is too early, make it 10".
  if (isTooEarlyOrLate(mention) && mention.at === 0) return true;
  if (says(before, 'correction') && !after && value > 3 && speaksOfHours(clause.previous)) return true;
  if (correctedBy(mention)?.kind === 'clock') return true;
  // "Dinner is too late, we'd prefer 8".
  const isPreferred = /(prefer|howabout|whatabout)$/.test(before?.key ?? '') && !after;
  if (isPreferred && clause.previous?.says('lunch', 'dinner')) return true;
  // "…and the Eiffel Tower for 8 that evening".
  if (before?.key === 'for' && says(after, 'thatDay')) return true;
  // "Lunch needs to be 12".
  if (/^(be|is)$/.test(before?.key ?? '') && clause.says('lunch', 'dinner', 'start')) return true;
  // "We eat late, like 9".
  const example = mention.at === 1 ? clause.before : clause;
  return (
    !after &&
    beside(mention, -1)?.key === 'like' &&
    example?.says('meal', 'lunch', 'dinner', 'start') === true
  );
}

function isTooEarlyOrLate(number: Mention): boolean {
  const { clause } = number;
  return beside(number, 1)?.key === 'is' && clause.says('too') && clause.says('early', 'late');
}

function speaksOfHours(clause: Clause | undefined): boolean {
  return (
    clause?.has('clock') === true &&
    !clause.has('length') &&
    !clause.says('arrive', 'leave', 'plane', 'train')
  );
}

function isCount(draft: Draft, mention: MentionOf<'number'>, before: Mention | undefined): boolean {
  const { clause } = mention;
  const [after, further] = [beside(mention, 1), beside(mention, 2)];
  if (/^s?hes$/.test(beside(before, -1)?.key ?? '')) return true;
  // "One by one", "go back one".
  if (mention.key === 'one' && (beside(before, -1)?.key === 'one' || /back$/.test(before?.key ?? '')))
    return true;
  // "Her boss said no, so it's 3" counts days.
  if (says(before, 'itIs') && (clause.says('total') || followsLength(clause))) return true;
  if (!draft.trip && before?.key === 'its' && clause.opener?.key === 'so') return true;
  if (after?.kind === 'name') return isCounted(after, before);
  return (
    (before?.key === 'about' && after?.kind === 'place') ||
    after?.kind === 'category' ||
    (says(after, 'to') && Number(further?.key) > 24 && (further?.key.length ?? 0) < 3) ||
    says(after, 'of', 'child', 'stopWord') ||
    COUNTED.test(after?.key ?? '') ||
    (after?.key === '-' && further?.kind === 'name')
  );
}

function followsLength({ previous, messageCues }: Clause): boolean {
  if (previous?.has('length')) return true;
  if (messageCues.has('hereAt') || messageCues.has('behind') || messageCues.has('today')) return false;
  for (let [each, steps] = [previous, 0]; each && steps < 6; [each, steps] = [each.previous, steps + 1])
    if (each.has('length')) return true;
  return false;
}

/** Whether the unknown word after a number is what it counts, unlike that of "finished by 6 suits us". */
function isCounted(word: MentionOf<'name'>, lead: Mention | undefined): boolean {
  if (/^(suits|works|seems|sounds|max|earliest|latest|tops|ish|sharp|prompt)/.test(word.key)) return false;
  if (word.isProper) return lead?.key !== 'at';
  const isNoun = /s$|^(star|different|separate|point|go$)/.test(word.key);
  return isNoun || !says(lead, 'at', 'until') || !word.clause.says(...ROLES);
}

/** "I stayed up until 2am for these" and 半夜抢到票 tell of a night at home. */
function tellsOfLateNight({ key, clock, clause }: MentionOf<'clock'>): boolean {
  if (clock.minute % (2 * NOON) >= 4 * 60 || !clock.isHalfKnown) return false;
  if (clause.says('plane', 'train', ...ROLES)) return false;
  return key.startsWith('半夜') || isBackstory(clause) || clause.mentions[0]?.key === 'stayed';
}

/** "10:30" is the morning unless something speaks for the evening. */
export function mayBeEvening({ key }: Mention): boolean {
  return /^1[01][:.]\d\d$/.test(key);
}

function settleHalf(mention: MentionOf<'clock'>): void {
  const { clock, clause } = mention;
  if (clock.minute >= NOON || (clock.isHalfKnown && !mayBeEvening(mention))) return;
  const near = clause.mentions.slice(Math.max(0, mention.at - 4), mention.at + 5);
  const isIn = (...parts: ('morning' | 'afternoon' | 'evening')[]): boolean =>
    near.some((other) => parts.some((part) => namesPart(other, part)));
  if (isIn('morning')) mention.clock = { ...clock, isHalfKnown: true };
  else if (isIn('afternoon', 'evening'))
    mention.clock = { ...clock, minute: clock.minute + NOON, isHalfKnown: true };
}

function namesPart(mention: Mention, part: 'morning' | 'afternoon' | 'evening'): boolean {
  if (mention.kind === 'day') return mention.part === part;
  // "The night train" may get in at any hour.
  if (says(beside(mention, 1), 'train', 'plane', 'transit')) return false;
  if (says(mention, part) || mention.key === `${part}s`) return true;
  // "That night", "every evening".
  const word = mention.key.replace(/(night|nightly|晚)$/, 'evening');
  return says(mention, 'thatDay', 'daily') && word.endsWith(part);
}
