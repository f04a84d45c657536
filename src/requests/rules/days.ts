import type { Cursor } from '../cursor.js';
import type { Choices } from '../phrases.js';
import { badValue, type Meaning, type Rule, setting } from '../pieces.js';
import { DAY_UNIT, EQUALS, readCount, readDecimal } from './numbers.js';

export const MAX_DAYS = 14;

const FULL =
  'full | whole | free | clear | entire | complete | short | spare | efficient | single | solid | busy | ish | empty | unscheduled | unplanned | 整 | 个整 | 个全 | 个完整的';
const DAYS = `${DAY_UNIT} | dayer | 日[游] | 天游 | 个白天 | jours | dias | giorni | tage`;
const NIGHTS = 'n | nt | night[s] | sleeps | 晚 | 夜 | 个晚上';
const WEEKS = 'wk[s] | week[s] | 周 | [个] (星期 | 礼拜)';
const DAYS_PER_UNIT: Choices<number> = [
  [1, DAYS],
  [7, WEEKS],
  [30, 'month[s] | 个月'],
];
const NAMED_LENGTHS: Choices<number> = [
  [2, '[a] couple [of] [more] (days | nights) | a day and a half'],
  [7, '(a | [a] whole | a full | the whole | for the) (week | wk) | week long | weeklong | [一] 整周'],
  [10, '[a] week and a half'],
  [14, '[a] fortnight | [a] couple [of] weeks'],
  [15, '半个月'],
  [30, 'a [whole] month'],
];
/** These are also said in passing: "a weekend in Rome, 3 days". */
const IMPLIED_LENGTHS: Choices<number> = [
  [
    1,
    `a [single | full | whole | free | spare] day | (an | one | a free | a spare) (afternoon | morning | evening)
    | (our | my) (single | only) day | [a] few (hours | hrs) | 几个 (小时 | 钟头)
    | (three | four | five | six | seven | eight | 3 | 4 | 5 | 6 | 7 | 8) (free | spare) hours
    | for the day | (just | only) the [one] day | in port | shore excursion | port day | half [a] day | overnight
    | [一] 个下午 | 半天 | 大半天 | 当天 (往返 | 来回)`,
  ],
  [2, 'weekend | 周末 | 双休 [日]'],
  [3, '(long | bank holiday | extended) weekend | 小长假 | 长周末'],
  [7, 'week'],
];

export function isDayCount(count: number): boolean {
  return Number.isInteger(count) && count >= 1 && count <= MAX_DAYS;
}

/** "3 days", "4 full days", "two more nights", "3 or 4 days", "四五天", "2.5 days", "-2 days". */
function countedLength(cursor: Cursor): Meaning | undefined {
  const isNegative = cursor.match(/(?<!\S)-(?=\d)/y) !== undefined;
  // 前后五天 are not the last five, and "in my two days" is no age.
  cursor.take('前后 | in (my | our)');
  // "Rome x4 days".
  if (cursor.sees('x') && cursor.peek(1)?.kind === 'digits') cursor.index++;
  const decimal = cursor.match(/\d+[.,]5/y);
  const count = decimal ? Number.parseInt(decimal[0], 10) : cursor.take('zero | 零') ? 0 : readCount(cursor);
  // In "Rome 3 day 2: park" the word "day" belongs to the 2.
  if (count === undefined || cursor.match(/day \d+:(?!\d\d)/iy)) return undefined;
  const other = cursor.attempt(() => readRangeEnd(cursor, count));
  const hasHalfBefore = cursor.take('and a half | 1 / 2 | ½');
  cursor.take('-');
  const isMore = cursor.take('more | extra | additional');
  const isLess = cursor.take('less | fewer');
  cursor.take(FULL);
  const daysPerUnit = cursor.choose(DAYS_PER_UNIT);
  if (daysPerUnit === undefined && !cursor.take(NIGHTS)) return undefined;
  // 五周年 is an anniversary.
  if (cursor.peek(-1)?.key === '周' && cursor.sees('年 | 岁') && !cursor.sees('年假')) return undefined;
  // "4N/5D" has its days last.
  const inDays =
    daysPerUnit === undefined ? cursor.attempt(() => readDaysAfterNights(cursor, count)) : undefined;
  if (inDays) return { kind: 'length', days: inDays, unit: 'days' };
  const hasHalf = cursor.take('and a half | 半') || hasHalfBefore || decimal !== undefined;
  const scale = (daysPerUnit ?? 1) * (isNegative ? -1 : 1);
  const unit = daysPerUnit === undefined ? 'nights' : 'days';
  if (hasHalf)
    return { kind: 'length', days: Math.ceil((count + 0.5) * scale), otherDays: count * scale, unit };
  return { kind: 'length', days: count * scale, otherDays: other && other * scale, unit, isMore, isLess };
}

function readDaysAfterNights(cursor: Cursor, nights: number): number | undefined {
  cursor.take('/');
  return readCount(cursor) === nights + 1 && cursor.take(DAY_UNIT) ? nights + 1 : undefined;
}

function readRangeEnd(cursor: Cursor, first: number): number | undefined {
  const hasSign = cursor.take(
    '- | ~ | / | to | or | [,] (or maybe | maybe | possibly) | 到 | 至 | 或 [者] | 、',
  );
  const isChinesePair = cursor.peek()?.kind === 'han' && cursor.peek(-1)?.kind === 'han';
  const last = hasSign || isChinesePair ? readCount(cursor) : undefined;
  if (last === undefined || last <= first) return undefined;
  return hasSign || last === first + 1 ? last : undefined;
}

function namedLength(cursor: Cursor): Meaning | undefined {
  const days = cursor.choose(NAMED_LENGTHS);
  if (days !== undefined) return { kind: 'length', days, unit: 'days' };
  if (cursor.match(/in Port \p{Lu}\p{L}+/uy)) return undefined;
  if (cursor.sees('for the day after')) return undefined;
  const implied = cursor.choose(IMPLIED_LENGTHS);
  return implied === undefined ? undefined : { kind: 'length', days: implied, unit: 'implied' };
}

function keyedDays(cursor: Cursor): Meaning | undefined {
  const start = cursor.index;
  if (!cursor.take(`(d | day[s] | duration | length) (= | :) | 天数 [${EQUALS} | 改为 | 改成]`))
    return undefined;
  const isEquation = cursor.peek(-1)?.key === '=';
  // "Each day: 2 museums" gives no length.
  if (!isEquation && cursor.peek(start - cursor.index)?.key === 'day') return undefined;
  const count = readDecimal(cursor);
  if ((count === undefined || cursor.sees(`hour[s] | ${WEEKS}`)) && !isEquation) return undefined;
  if (count === undefined) cursor.skipValue();
  else cursor.take(DAYS);
  return count !== undefined && isDayCount(count) ? setting({ dayCount: count }) : badValue('bad-days');
}

export const LENGTH_RULES: readonly Rule[] = [countedLength, namedLength, keyedDays];
