import type { Cursor } from '../cursor.js';
import type { Choices } from '../phrases.js';
import { badValue, type Meaning, type Rule, setting } from '../pieces.js';
import { type Clock, MIDNIGHT, NOON, readClock } from './clock.js';
import { EQUALS, RANGE_SIGN } from './numbers.js';

/** Before this, a clock time belongs to the night before. */
const DAWN = 6 * 60;
const FIRST_OUTING_MINUTE = 8 * 60;

export interface DayHours {
  startMinute: number;
  endMinute: number;
}

const HOURS_KEY = `([day] hours | time[s] | [每天] 时间) [${EQUALS}]`;
const NO_LIMIT = `no [time | day] limit[s] | unlimited [hours | time] | without [a] [time] limit[s]
  | 不限 (时 | 时间) | 时间不限 | (无 | 没有) [时间] 限制`;
const CHANGES = /^(mov|chang|push|shift|switch|bump|bring|brought|reschedul)(e|e?d|es|ing)?$/;
const CHANGED_TO = '(改 | 换 | 调 | 挪 | 推 | 推迟 | 提前 | 延后) (到 | 成 | 为)';
const SIDES: Choices<keyof DayHours> = [
  ['startMinute', '(start | starting | begin) [at | from] | from | after | not before | 从'],
  [
    'endMinute',
    '(end | ending | finish | back | home | done) [at | by | before] | until | till | before | 玩到',
  ],
];

/** "Start at 2" means the afternoon. */
export function startMinuteOf(clock: Clock): number {
  if (clock.minute === MIDNIGHT) return 0;
  return !clock.isHalfKnown && clock.minute < DAWN ? clock.minute + NOON : clock.minute;
}

/** "It's 7" and "tickets for 7" mean the evening. */
export function outingMinuteOf({ minute, isHalfKnown }: Clock): number {
  return !isHalfKnown && minute < FIRST_OUTING_MINUTE ? minute + NOON : minute;
}

/** "9-5" ends in the afternoon and "10:00-01:00" after midnight. NaN if it cannot follow the start. */
function endMinuteOf(clock: Clock, startMinute: number): number {
  const { minute, isHalfKnown } = clock;
  const readings = isHalfKnown ? [minute, minute + MIDNIGHT] : [minute, minute + NOON, minute + MIDNIGHT];
  const end = readings.find((reading) => reading > startMinute) ?? Number.NaN;
  return end <= MIDNIGHT + DAWN ? end : Number.NaN;
}

/** "Back by 10" is the evening. */
export function dayEndMinuteOf(clock: Clock): number {
  return endMinuteOf(clock, clock.isHalfKnown ? DAWN : NOON - 1);
}

/** "Leaving at 10" is the morning, and "leaving at 6" the evening. */
export function departureMinuteOf(clock: Clock): number {
  return endMinuteOf(clock, clock.isHalfKnown ? DAWN : 9 * 60);
}

function dayHours(cursor: Cursor): Meaning | undefined {
  const hasKey = cursor.take(HOURS_KEY);
  if (
    cursor.take(NO_LIMIT) ||
    (hasKey && cursor.peek(-1)?.key !== 'time' && cursor.take('none | any [time] | off | 不限'))
  )
    return setting({ dayHours: 'unlimited' });
  const range = cursor.attempt(() => readRange(cursor, hasKey));
  if (range || !hasKey) return range;
  // Without "=", the word may belong to something else: "first time in Rome".
  if (cursor.peek(-1)?.key !== '=') return undefined;
  cursor.skipValue();
  return badValue('bad-hours');
}

function readRange(cursor: Cursor, hasKey: boolean): Meaning | undefined {
  const isBetween = cursor.take('between');
  cursor.take('from | 从');
  // "From 2009 to 2012" are years.
  if (/^(19\d\d|20[0-2][1-9]|20[12]0)$/.test(cursor.peek()?.key ?? '')) return undefined;
  const start = readClock(cursor);
  // 两晚 counts nights, unlike 早9晚7.
  const mayBeNights = start?.isBare === true && start.minute < DAWN;
  const hasSign = cursor.take(isBetween ? 'and' : RANGE_SIGN) || (cursor.sees('晚') && !mayBeNights);
  // In "10点到 晚上8点走" the 到 is an arrival.
  if (cursor.peek(-1)?.key === '到' && cursor.peek(-1)?.isJoined && !cursor.peek()?.isJoined)
    return undefined;
  const end = start && hasSign ? readClock(cursor) : undefined;
  if (!start || !end) return undefined;
  // "Rome 2-3" and "Rome 3 - 10:00" are about days.
  const endsInAfternoon = !end.isBare && end.minute >= NOON;
  if (start.isBare && start.minute < DAWN && !start.isHalfKnown && !hasKey && !endsInAfternoon)
    return undefined;
  const startMinute = start.isBare || end.minute < NOON ? startMinuteOf(start) : start.minute % MIDNIGHT;
  const endMinute = endMinuteOf(end, startMinute);
  const isPlainlyTime = hasKey || !start.isBare || !end.isBare;
  // Two bare numbers may be anything: "ages 38 to 61", "kids 8-12".
  if (!isPlainlyTime && !(startMinute <= NOON && endMinute - startMinute >= 5 * 60)) return undefined;
  // "11 till 11" is twelve hours.
  const isEmpty = end.minute === start.minute && !(start.isBare && end.isBare && !end.isHalfKnown);
  if (Number.isNaN(endMinute) || isEmpty) return badValue('bad-hours');
  return { kind: 'hours', startMinute, endMinute };
}

/** "Move dinner from 7 to 8:30" and 从七点改到八点 are no range: only the new time counts. */
function changedTime(cursor: Cursor): Meaning | undefined {
  const start = cursor.index;
  if (!cursor.take('from | 从 | 由') || !readClock(cursor)) return undefined;
  const lead = [1, 2, 3, 4, 5].map((back) => cursor.peek(start - cursor.index - back)?.key ?? '');
  const isChanged = lead.some((key) => CHANGES.test(key)) && !/^(hours|days?|times)$/.test(lead[0] ?? '');
  if (!cursor.take(CHANGED_TO) && !(isChanged && cursor.take('to'))) return undefined;
  const clock = readClock(cursor);
  return clock && { kind: 'clock', clock: { ...clock, isBare: false } };
}

/** A meal "between 7 and 8" starts at the first. */
function mealRange(cursor: Cursor): Meaning | undefined {
  const lead = cursor.peek(/^(at|around|is)$/.test(cursor.peek(-1)?.key ?? '') ? -2 : -1);
  const isBetween = cursor.take('between');
  if (!/^(lunch|dinner|supper|eat|饭|餐)$/.test(lead?.key ?? '')) return undefined;
  const clock = readClock(cursor);
  const end = clock && cursor.take(isBetween ? 'and' : RANGE_SIGN) ? readClock(cursor) : undefined;
  return clock && end && { kind: 'clock', clock: { ...clock, isBare: false } };
}

function clockTime(cursor: Cursor): Meaning | undefined {
  const clock = readClock(cursor);
  return clock && !clock.isBare ? { kind: 'clock', clock } : undefined;
}

/** "Start at 10, back by 6pm", as the whole of an answer. */
export function readDayEnds(cursor: Cursor): Partial<DayHours> {
  const hours: Partial<DayHours> = {};
  for (let side = cursor.choose(SIDES); side; side = cursor.choose(SIDES)) {
    const clock = readClock(cursor);
    if (!clock) return {};
    hours[side] = side === 'startMinute' ? startMinuteOf(clock) : dayEndMinuteOf(clock);
    cursor.take(', | and');
  }
  return hours;
}

export const HOURS_RULES: readonly Rule[] = [changedTime, mealRange, dayHours, clockTime];
