import type { Cursor } from '../cursor.js';
import type { Choices } from '../phrases.js';
import { badValue, type Meaning, type PieceOf, type Rule, type RuleContext } from '../pieces.js';
import {
  type DateParts,
  type EpochDay,
  monthOf,
  resolveDate,
  weekdayOf,
  weekdayOnOrAfter,
} from './calendar.js';
import {
  MONTHS,
  readDate,
  readDayOfMonth,
  readDayThenMonth,
  readOrdinalDate,
  readYear,
} from './date-forms.js';
import { isDayCount } from './days.js';
import { HOLIDAYS, nextHoliday } from './holidays.js';
import { EQUALS, RANGE_SIGN, readCount } from './numbers.js';

const DATE_KEY = `([start] date[s] | startdate | [出发] 日期) [${EQUALS}]`;
const DAYS_FROM_TODAY: Choices<number> = [
  [0, 'today | tonight | this (morning | afternoon | evening) | 今天 | 今日 | 今晚 | 今儿 [个]'],
  [1, 'tomorrow | 听日 | 聽日 | 明天 | 明日 | 明儿 [个] | 明早 | 明晚'],
  [2, '[the] day after tomorrow | 后天'],
  [3, '大后天'],
];
const WEEKENDS_AHEAD: Choices<number> = [
  [0, 'this [coming] weekend | (这 | 这个 | 本 | 今个) 周末'],
  [1, 'next weekend | 下 [个] 周末'],
  [2, '[the] weekend after next | 下下 [个] 周末'],
];
/** The earliest day of the month that each part of it stands for. */
const PARTS_BEFORE: Choices<number> = [
  [2, 'early | (start | beginning | first week) of'],
  [12, 'mid [-] | (middle | second week) of'],
  [22, 'late | (end | last week) of'],
];
const PARTS_AFTER: Choices<number> = [
  [2, '初 | 上旬'],
  [12, '中 [旬]'],
  [22, '底 | 末 | 下旬'],
];
const BETWEEN_DAYS = `${RANGE_SIGN} | and | &`;
const BETWEEN_DATES = `${RANGE_SIGN} | 玩到 | 待到`;
const WEDNESDAY = 3;
const SATURDAY = 6;

type Form = PieceOf<'date'>['form'];

interface DateRange {
  first: EpochDay;
  last?: EpochDay | undefined;
}

/** A date, or a range of dates, which gives the number of days too. */
function dates(cursor: Cursor, { today }: RuleContext): Meaning | undefined {
  const isEquation = cursor.take(DATE_KEY) && cursor.peek(-1)?.key === '=';
  const start = cursor.index;
  const near = cursor.choose(DAYS_FROM_TODAY);
  const range =
    near === undefined
      ? (cursor.attempt(() => readRangeInMonth(cursor, today)) ?? readRange(cursor, today))
      : { first: today + near, last: readRangeEnd(cursor, today + near, today) };
  if (range) {
    const keys = Array.from(
      { length: cursor.index - start },
      (_, at) => cursor.peek(start - cursor.index + at)?.key,
    );
    return { kind: 'date', ...range, form: near === undefined ? formOf(keys.join(' ')) : 'near' };
  }
  if (!isEquation) return undefined;
  cursor.skipValue();
  return badValue('bad-date');
}

function formOf(keys: string): Form {
  if (/^(0?[1-9]|1[0-2]) [/.] (0?[1-9]|1[0-2])\b/.test(keys)) return 'ambiguous';
  // The "rd" of "23rd" has the key of "road".
  if (/^(the )?\d+ (st|nd|road|th)( (to|-|until|till) (the )?\d+ (st|nd|road|th))?$|^[^月.]+ 号$/.test(keys))
    return 'day-of-month';
  return /\d|(first|second|third|th)\b|月|next|this|这|本|下/.test(keys) ? 'date' : 'weekday';
}

/** "28-30 March". */
function readRangeInMonth(cursor: Cursor, today: EpochDay): DateRange | undefined {
  const firstDay = readDayOfMonth(cursor);
  const end = firstDay !== undefined && cursor.take(BETWEEN_DAYS) ? readDayThenMonth(cursor) : undefined;
  if (firstDay === undefined || !end) return undefined;
  const first = resolveDate({ ...end, day: firstDay }, today);
  return { first, last: first + end.day - firstDay };
}

function readRange(cursor: Cursor, today: EpochDay): DateRange | undefined {
  const start = cursor.index;
  const first = readDate(cursor, today) ?? cursor.attempt(() => readOrdinalDate(cursor, today));
  if (first === undefined) return undefined;
  const last = readRangeEnd(cursor, first, today);
  // In "Thursday to Sunday, March 18-21" the figures say it again, and hold.
  const lastAgain = last !== undefined && cursor.sees('-') ? readRangeEnd(cursor, last, today) : undefined;
  if (last !== undefined && lastAgain !== undefined) return { first: last, last: lastAgain };
  if (last === undefined || last - first < 365) return { first, last };
  // In "28 March to 2 April 2028" the year at the end holds for the start as well.
  const end = cursor.index;
  cursor.index = start;
  const firstInThatYear = readDate(cursor, last - 364) ?? first;
  cursor.index = end;
  return { first: firstInThatYear, last };
}

function readRangeEnd(cursor: Cursor, first: EpochDay, today: EpochDay): EpochDay | undefined {
  return cursor.attempt(() => {
    if (!cursor.take(BETWEEN_DATES)) {
      const listed = cursor.attempt(() => readListedDays(cursor, first));
      if (listed !== undefined) return listed;
      // "Saturday and Sunday", "周六周日".
      const isJoined = cursor.take('and | & | + | / | 和 | 、') || cursor.peek()?.kind === 'han';
      if (cursor.peek(-1)?.key === '六' && cursor.take('日')) return first + 1;
      return isJoined && readDate(cursor, first) === first + 1 ? first + 1 : undefined;
    }
    const near = cursor.choose(DAYS_FROM_TODAY);
    // The week of 下周五到下周日 counts from today both times.
    const from = cursor.sees('下 [下] [个] (周 | 星期 | 礼拜)') ? today : first;
    const date = near === undefined ? readEndDate(cursor, from) : today + near;
    if (date !== undefined) return date;
    const day = readDayOfMonth(cursor);
    if (day === undefined) return undefined;
    const year = readYear(cursor);
    return resolveDate(year === undefined ? { day } : { year, month: monthOf(first), day }, first);
  });
}

/** The last of "April 22, 23 and 24". */
function readListedDays(cursor: Cursor, first: EpochDay): EpochDay | undefined {
  let last = first;
  const readNext = (): true | undefined => {
    const day = cursor.take(', | [,] and | & | 、 | 和') ? readDayOfMonth(cursor) : undefined;
    return day === new Date((last + 1) * 86_400_000).getUTCDate() || undefined;
  };
  if (!/^(\d+|st|nd|road|th)$/.test(cursor.peek(-1)?.key ?? '')) return undefined;
  while (cursor.attempt(readNext)) last++;
  return last > first ? last : undefined;
}

/** It may have an article: "to the Sunday". */
function readEndDate(cursor: Cursor, first: EpochDay): EpochDay | undefined {
  return (
    readDate(cursor, first) ??
    cursor.attempt(() => (cursor.take('the [following]') ? readDate(cursor, first) : undefined))
  );
}

/** "4/1-4/5" and "3.15-3.18": only one way to read the figures gives a stay of a likely length. */
function rangeInFigures(cursor: Cursor, { today }: RuleContext): Meaning | undefined {
  const figures = cursor.match(/(\d\d?)[./](\d\d?) ?[-~到至] ?(\d\d?)[./](\d\d?)/y);
  if (!figures) return undefined;
  const [a = 0, b = 0, c = 0, d = 0] = figures.slice(1).map(Number);
  const rangeOf = (from: DateParts, to: DateParts): { first: EpochDay; last: EpochDay } => {
    const first = resolveDate(from, today);
    return { first, last: resolveDate(to, first) };
  };
  const [range, other] = [
    rangeOf({ month: a, day: b }, { month: c, day: d }),
    rangeOf({ month: b, day: a }, { month: d, day: c }),
  ].filter(({ first, last }) => isDayCount(last - first + 1));
  return range && !other ? { kind: 'date', ...range, form: 'date' } : undefined;
}

function weekend(cursor: Cursor, { today }: RuleContext): Meaning | undefined {
  const weeksAhead = cursor.choose(WEEKENDS_AHEAD);
  if (weeksAhead === undefined) return undefined;
  const saturday = today - weekdayOf(today) + SATURDAY + 7 * weeksAhead;
  return { kind: 'date', first: Math.max(saturday, today), last: saturday + 1, form: 'weekend' };
}

function holiday(cursor: Cursor, { today }: RuleContext): Meaning | undefined {
  const found = cursor.choose(HOLIDAYS);
  return found && { kind: 'date', first: nextHoliday(found, today), form: 'holiday' };
}

/** A month alone starts on a Wednesday, which keeps a short trip clear of the usual closing days. */
function month(cursor: Cursor, { today }: RuleContext): Meaning | undefined {
  const partBefore = cursor.choose(PARTS_BEFORE);
  const number = cursor.take('next month | 下 [个] 月')
    ? (monthOf(today) % 12) + 1
    : readMonth(cursor, partBefore);
  if (number === undefined || number > 12) return undefined;
  const day = partBefore ?? cursor.choose(PARTS_AFTER) ?? 8;
  const year = readYear(cursor);
  const monthStart = today - new Date(today * 86_400_000).getUTCDate() + 1;
  const first = weekdayOnOrAfter(resolveDate({ year, month: number, day }, monthStart), WEDNESDAY);
  // A month of a past year is a memory.
  if (first < monthStart) return { kind: 'word' };
  return { kind: 'date', first: Math.max(first, today), form: 'month' };
}

function readMonth(cursor: Cursor, partBefore: number | undefined): number | undefined {
  const hasLead =
    partBefore !== undefined ||
    /^(in|this|next|for|during|of|around|the|over|,)$/.test(cursor.peek(-1)?.key ?? '');
  const endsClause = cursor.peek(1)?.kind !== 'word' && cursor.peek(-1)?.key !== 'cape';
  if (!hasLead && cursor.sees(endsClause ? 'mar | jan' : 'may | march | mar | jan | sep | dec'))
    return undefined;
  if (cursor.sees('may (i | we | be | have | not | also | need | want)')) return undefined;
  if (/^(cape|a)$/.test(cursor.peek(-1)?.key ?? '') && cursor.sees('may | march')) return undefined;
  const named = cursor.choose(MONTHS);
  if (named !== undefined) return named;
  const number = readCount(cursor);
  return cursor.take('月 [份]') ? number : undefined;
}

export const DATE_RULES: readonly Rule[] = [weekend, rangeInFigures, dates, holiday, month];
