import type { Cursor } from '../cursor.js';
import type { Choices } from '../phrases.js';
import { DAY_UNIT, readCount } from './numbers.js';

export const NOON = 720;
export const MIDNIGHT = 1440;

export interface Clock {
  /** After midnight. NaN for a time that no clock shows. */
  minute: number;
  /** False when "5" or "5:30" could as well mean the afternoon. */
  isHalfKnown: boolean;
  /** Only a number, which might not be a time at all. */
  isBare: boolean;
}

type Half = 'am' | 'pm' | 'night' | 'midday';

const NAMED_TIMES: Choices<number> = [
  [NOON, '[12] (noon | midday) | 中午 | 正午'],
  [MIDNIGHT, '[12] midnight | 午夜 | 半夜'],
];
const HALVES_BEFORE: Choices<Half> = [
  ['am', '早 | 早上 | 早晨 | 上午 | 凌晨 | 清晨 | 朝早 | 上昼'],
  ['midday', '中午'],
  ['pm', '下午 | 傍晚 | 下昼 | 晏昼'],
  ['night', '晚 | 晚上 | 夜里 | 夜间 | 夜晚 | 半夜 | 深夜'],
];
const HALVES_AFTER: Choices<Half> = [
  ['am', 'am | a.m[.] | in the morning'],
  ['pm', 'pm | p.m[.] | in the (afternoon | evening | arvo)'],
  ['night', 'at night | tonight | in the night'],
];
const MINUTES_BEFORE: Choices<number> = [
  [30, 'half [past]'],
  [15, '[a] quarter (past | after)'],
  [5, '(five | 5) [minutes] past'],
  [10, '(ten | 10) [minutes] past'],
  [20, '(twenty | 20) [minutes] past'],
  [25, '(twenty five | 25) [minutes] past'],
  [-5, '差五分'],
  [-10, '差十分'],
  [-20, 'twenty to'],
  [-25, 'twenty five to'],
  [-15, '[a] quarter to | 差一刻'],
];
/** Without "at" or "it's" before it, "ten to six" is a range. */
const MINUTES_TO: Choices<number> = [
  [-5, 'five to'],
  [-10, 'ten to'],
];
const LEADS_ONE_TIME = /^(at|its|is|now|already|nearly|almost|by|until|till)$/;
const MINUTES_AFTER: Choices<number> = [
  [30, '半 | thirty'],
  [15, '一刻 | fifteen'],
  [45, '三刻 | forty [-] five'],
  [5, 'oh five'],
  [20, 'twenty'],
  [25, 'twenty [-] five'],
  [35, 'thirty [-] five'],
  [40, 'forty'],
  [50, 'fifty'],
  [55, 'fifty [-] five'],
];
const NOT_AN_HOUR = `[-] (${DAY_UNIT} | night[s] | hour[s] | year[s] | week[s] | 分钟)`;

/** "14:30", "14h30", "2.30pm", "noon", "下午两点半", or a bare hour. */
export function readClock(cursor: Cursor): Clock | undefined {
  const start = cursor.index;
  const named = cursor.choose(NAMED_TIMES);
  const namedEnd = cursor.index;
  cursor.index = start;
  const clock = cursor.attempt(readFigures);
  if (named === undefined || cursor.index > namedEnd) return clock;
  cursor.index = namedEnd;
  return { minute: named, isHalfKnown: true, isBare: false };
}

function readFigures(cursor: Cursor): Clock | undefined {
  const halfBefore = cursor.choose(HALVES_BEFORE);
  const isOneTime = LEADS_ONE_TIME.test(cursor.peek(-1)?.key ?? '');
  const minutesBefore = cursor.choose(MINUTES_BEFORE) ?? (isOneTime ? cursor.choose(MINUTES_TO) : undefined);
  if (minutesBefore !== undefined && cursor.take('noon | midday'))
    return { minute: NOON + minutesBefore, isHalfKnown: true, isBare: false };
  // 一点 is also "a little", and 晚一点 "a little later".
  const isLittle = cursor.sees('一点') && !cursor.sees('一点 (半 | 钟 | 一刻 | 到 | 前 | 左右 | 整 | 三刻)');
  if (isLittle && (cursor.peek(-1)?.key !== '午' || halfBefore === 'am')) return undefined;
  const hasLeadingZero = cursor.peek()?.key.startsWith('0') === true;
  const figures = cursor.match(/(\d\d?)[:.h](\d\d)/iy) ?? cursor.match(/([01]\d)([0-5]\d)/y);
  const hour = figures ? Number(figures[1]) : readHour(cursor);
  // The day of "9:30 day 1" is no unit.
  const isTime = figures !== undefined && (figures[0].includes(':') || cursor.peek(1)?.kind === 'digits');
  if (hour === undefined || (!isTime && cursor.sees(NOT_AN_HOUR))) return undefined;
  const hasUnit = cursor.take('h | oclock | o clock | 点 [钟] | 时');
  // 一半 is a half.
  if (!hasUnit && cursor.sees('半')) return undefined;
  const spoken = minutesBefore ?? cursor.choose(MINUTES_AFTER);
  const minutes = figures ? Number(figures[2]) : (spoken ?? (hasUnit ? readChineseMinutes(cursor) : 0));
  const isRough = cursor.take('[-] ish');
  const half = halfBefore ?? cursor.choose(HALVES_AFTER) ?? readShortHalf(cursor);
  const minute = hourOfDay(hour, half) * 60 + minutes;
  return {
    minute: minutes < 60 && minute >= 0 && minute <= MIDNIGHT ? minute : Number.NaN,
    isHalfKnown: half !== undefined || hasLeadingZero || hour > 12 || (figures !== undefined && hour >= 10),
    isBare:
      !hasUnit && !isRough && spoken === undefined && half === undefined && !/\D/.test(figures?.[0] ?? ''),
  };
}

/** Of "nine or ten" in 九十点 and 七八点 the first is taken. */
function readHour(cursor: Cursor): number | undefined {
  const hour = readCount(cursor);
  if (hour === 90 && cursor.peek(-1)?.kind === 'han') return 9;
  if (hour === undefined || cursor.peek(-1)?.kind !== 'han') return hour;
  cursor.attempt(() => (readCount(cursor) === hour + 1 && cursor.sees('点') ? true : undefined));
  return hour;
}

/** "9a", "6:30p". */
function readShortHalf(cursor: Cursor): Half | undefined {
  const letter = cursor.peek()?.isJoined ? cursor.peek()?.key : undefined;
  if (letter !== 'a' && letter !== 'p') return undefined;
  cursor.index++;
  return letter === 'a' ? 'am' : 'pm';
}

function readChineseMinutes(cursor: Cursor): number {
  const minutes = cursor.attempt(() => {
    const hasZero = cursor.take('零');
    const count = cursor.peek()?.isJoined ? readCount(cursor) : undefined;
    const isMinutes = cursor.take('分') || hasZero || (count ?? 0) >= 10;
    return isMinutes && !cursor.sees(DAY_UNIT) ? count : undefined;
  });
  return minutes ?? 0;
}

function hourOfDay(hour: number, half: Half | undefined): number {
  if (half === undefined) return hour;
  if (hour > 12) return half === 'am' ? Number.NaN : hour;
  if (half === 'am') return hour % 12;
  if (half === 'midday' && hour >= 10) return hour;
  if (half === 'night' && (hour === 12 || hour < 5)) return hour % 12;
  return (hour % 12) + 12;
}
