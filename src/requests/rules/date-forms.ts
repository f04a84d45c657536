import type { Cursor } from '../cursor.js';
import { type DateParts, type EpochDay, resolveDate, weekdayOf, weekdayOnOrAfter } from './calendar.js';
import { isDayCount } from './days.js';
import { DAY_UNIT, numbered, RANGE_SIGN, readCount } from './numbers.js';

export const MONTHS = numbered(
  'jan[uary] feb[ruary] mar[ch] apr[il] may jun[e] jul[y] aug[ust] sep[t|tember] oct[ober] nov[ember] dec[ember]'.split(
    ' ',
  ),
);
const WEEKDAYS = numbered('monday tuesday wednesday thursday friday saturday sunday'.split(' '));
const SHORT_WEEKDAYS = numbered('mon tue[s] wed thu[r|rs] fri sat sun'.split(' '));
const CHINESE_WEEKDAYS = numbered(['一', '二', '三', '四', '五', '六', '日 | 天']);

const UNIT_ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth'.split(' ');
/** As dictation writes them. */
const SPELT_DAYS = numbered([
  ...UNIT_ORDINALS,
  ...`tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth
  twentieth`.split(/\s+/),
  ...UNIT_ORDINALS.map((unit) => `twenty ${unit}`),
  'thirtieth',
  'thirty first',
]);

const AFTER_WEEKDAY = `${RANGE_SIGN} | for | at | morning | afternoon | evening | night | and | am | pm`;
const NOT_A_DAY_OF_MONTH = `[-] (${DAY_UNIT} | night[s] | full | week[s] | hour[s] | people | adults | of us)
  | am | pm | 点`;
const AFTER_ORDINAL = `day | night | morning | afternoon | evening | birthday | anniversary | wedding
  | time | visit | trip | arrondissement | arr | district | floor | century | stop | one | place | avenue | street
  | of (our | my | the | those)`;

/** "The 23rd". */
export function readOrdinalDate(cursor: Cursor, earliest: EpochDay): EpochDay | undefined {
  // "My sister's 30th" is a birthday.
  // "In the 11th" is a district.
  if (
    cursor.peek(-1)?.key === 'in' &&
    /^(were|are|im|is|its|staying|hotel|flat)$/.test(cursor.peek(-2)?.key ?? '')
  )
    return undefined;
  const isLed =
    cursor.take('the') ||
    /^(on|from|until|till|,|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?)$/.test(
      cursor.peek(-1)?.key ?? '',
    );
  const figures = isLed ? cursor.match(/(\d\d?)(?:st|nd|rd|th)/iy) : undefined;
  return figures && !cursor.sees(AFTER_ORDINAL)
    ? resolveDate({ day: Number(figures[1]) }, earliest)
    : undefined;
}

/** One date in any form. What it leaves unsaid makes it the first such date from `earliest` on. */
export function readDate(cursor: Cursor, earliest: EpochDay): EpochDay | undefined {
  return cursor.attempt(() => readWeekdayDate(cursor, earliest)) ?? readPlainDate(cursor, earliest);
}

function readPlainDate(cursor: Cursor, earliest: EpochDay): EpochDay | undefined {
  const parts =
    cursor.attempt(readFigures) ??
    cursor.attempt(readDayThenMonth) ??
    cursor.attempt(readMonthThenDay) ??
    cursor.attempt(readSpeltDate) ??
    cursor.attempt(readChineseDate);
  return parts && resolveDate(parts, earliest);
}

/** "Monday", "next Mon", "下周一", "Sunday 28 March". */
function readWeekdayDate(cursor: Cursor, earliest: EpochDay): EpochDay | undefined {
  const monday = earliest - weekdayOf(earliest) + 1;
  if (cursor.take('下下 [个] (周 | 星期 | 礼拜)'))
    return monday + 13 + (cursor.choose(CHINESE_WEEKDAYS) ?? 1);
  if (cursor.take('下 [个] (周 | 星期 | 礼拜)')) return monday + 6 + (cursor.choose(CHINESE_WEEKDAYS) ?? 1);
  if (cursor.take('next week')) return monday + 7;
  if (cursor.take('[这 | 这个 | 本] (周 | 星期 | 礼拜)')) {
    const weekday = cursor.choose(CHINESE_WEEKDAYS);
    return weekday === undefined ? undefined : weekdayOnOrAfter(earliest, weekday);
  }
  const wordBefore = cursor.peek(-1)?.key ?? '';
  const isNext = cursor.take('next');
  cursor.take('this [coming]');
  const fullName = cursor.choose(WEEKDAYS);
  // "Sat out the tour" and "sat in a café" are verbs.
  if (
    !fullName &&
    cursor.sees('sat (out | down | through | around | outside | there | on | by | next | with)')
  )
    return undefined;
  const weekday = fullName ?? cursor.choose(SHORT_WEEKDAYS);
  if (weekday === undefined) return undefined;
  const date = cursor.attempt(() => {
    cursor.take(',');
    return readPlainDate(cursor, earliest) ?? cursor.attempt(() => readOrdinalDate(cursor, earliest));
  });
  // People look a date up and guess its weekday, so of the two the date holds.
  if (date !== undefined) return date;
  // "Sun Valley" is no date.
  const mayBeWord =
    !fullName && !isNext && weekday >= 6 && !['on', 'to', '-', 'and', '&'].includes(wordBefore);
  if (
    weekday === 7 &&
    !fullName &&
    /^(the|take|of|in|some|much|no|winter|for|full|hot|blazing|midday|morning|afternoon)$/.test(wordBefore)
  )
    return undefined;
  const startsName = mayBeWord && cursor.peek()?.kind === 'word' && !cursor.sees(AFTER_WEEKDAY);
  return startsName ? undefined : weekdayOnOrAfter(earliest + (isNext ? 1 : 0), weekday);
}

/** "2027-03-28", "28/03/2027", "3/28", "28.03.". Figures that read both ways give no date. */
function readFigures(cursor: Cursor): DateParts | undefined {
  if (cursor.peek()?.kind !== 'digits') return undefined;
  const iso = cursor.match(/(\d{4})[-/.](\d\d?)[-/.](\d\d?)/y);
  if (iso) return { year: Number(iso[1]), month: Number(iso[2]), day: Number(iso[3]) };
  // Chinese writes the month first.
  const chinese = cursor.match(/(1[0-2]|\d)[./](\d\d?)(?:[号日]|(?=[-~到至]\d\d?[./号日]|[去到出从飞]))/y);
  if (chinese) return { month: Number(chinese[1]), day: Number(chinese[2]) };
  const isHour =
    /^(at|by|about|around|before|for|is)$/.test(cursor.peek(-1)?.key ?? '') ||
    cursor.sees('(6 | 7 | 8 | 9 | 10 | 11 | 12) . (00 | 15 | 30 | 45)');
  const figures =
    cursor.match(/(\d\d?)[/.-](\d\d?)[/.-](\d{4})/y) ??
    cursor.match(/(\d\d?)\/(\d\d?)(?:\/(\d\d))?/y) ??
    // The second dot of "at 6.30." ends the sentence.
    (isHour ? undefined : cursor.match(/(\d\d?)\.(\d\d?)\.(\d\d)?/y)) ??
    cursor.match(/(2[5-9]|3[01])\.(\d\d?)/y);
  if (!figures) return undefined;
  const [a, b] = [Number(figures[1]), Number(figures[2])];
  const year = figures[3] === undefined ? undefined : Number(figures[3].padStart(4, '20'));
  const isAmbiguous = a !== b && a <= 12 && b <= 12;
  return { year, month: Math.min(a, b), day: isAmbiguous ? Number.NaN : Math.max(a, b) };
}

export function readDayThenMonth(cursor: Cursor): DateParts | undefined {
  const day = readDayOfMonth(cursor);
  cursor.take('of | .');
  const month = cursor.choose(MONTHS);
  if (day === undefined || month === undefined) return undefined;
  const year = readYear(cursor);
  // In "Rome 3 March 28" the 3 counts days, since 28 cannot.
  const start = cursor.index;
  const following = year === undefined ? readDayOfMonth(cursor) : undefined;
  cursor.index = start;
  return following !== undefined && isDayCount(day) && !isDayCount(following)
    ? undefined
    : { year, month, day };
}

function readMonthThenDay(cursor: Cursor): DateParts | undefined {
  const month = cursor.choose(MONTHS);
  if (month === undefined) return undefined;
  cursor.take('.');
  const day = readDayOfMonth(cursor);
  return day === undefined ? undefined : { month, day, year: readYear(cursor) };
}

/** "April twentieth", "the ninth of May". */
function readSpeltDate(cursor: Cursor): DateParts | undefined {
  const monthBefore = cursor.choose(MONTHS);
  cursor.take('the');
  const day = cursor.choose(SPELT_DAYS);
  const month = monthBefore ?? (cursor.take('of') ? cursor.choose(MONTHS) : undefined);
  if (day === undefined || month === undefined) return undefined;
  // "In May first time", "we may first go".
  const mayBeWord = monthBefore !== undefined && day <= 3 && cursor.peek()?.kind === 'word';
  if (mayBeWord && !cursor.sees('for | and | to | until | with')) return undefined;
  return { month, day, year: readYear(cursor) };
}

function readChineseDate(cursor: Cursor): DateParts | undefined {
  const year = cursor.match(/(\d{4}) ?年/y)?.[1];
  const month = cursor.attempt(() => {
    const number = readCount(cursor);
    return cursor.take('月 [份]') ? number : undefined;
  });
  const day = readCount(cursor);
  // Without its month, 3日 is a number of days unless it ends a range.
  const endsRange = ['-', '~', '到', '至'].includes(cursor.peek(-2)?.key ?? '');
  const hasEnding = cursor.take(month !== undefined || endsRange ? '日 | 号' : '号');
  if (month !== undefined && cursor.peek(-1)?.key === '日' && cursor.sees('游')) return undefined;
  if (
    day === undefined ||
    (month === undefined && !hasEnding) ||
    cursor.sees(hasEnding ? '线 | 楼 | 航站楼' : '天 | 个 | 晚 | 人 | 家')
  )
    return undefined;
  return { year: year === undefined ? undefined : Number(year), month, day };
}

/** A number that is not the start of a time or of "3 days". */
export function readDayOfMonth(cursor: Cursor): number | undefined {
  return cursor.attempt(() => {
    cursor.take('the');
    const figures = cursor.match(/\d\d?(?!:\d)/y);
    if (cursor.peek()?.isJoined) cursor.match(/st|nd|rd|th/iy);
    return figures && !cursor.sees(NOT_A_DAY_OF_MONTH) ? Number(figures[0]) : undefined;
  });
}

export function readYear(cursor: Cursor): number | undefined {
  const figures = cursor.match(/(?:, *)?(20\d\d)(?![-/.]\d)/y);
  return figures && Number(figures[1]);
}
