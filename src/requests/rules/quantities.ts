import type { Cursor } from '../cursor.js';
import type { Choices } from '../phrases.js';
import type { Meaning, Rule } from '../pieces.js';
import { readCount } from './numbers.js';

const NAMED_DURATIONS: Choices<number> = [
  [15, '[a] quarter of an hour | 一刻钟'],
  [45, 'three quarters of an hour | 三刻钟'],
  [30, 'half [an] hour | 半 [个] [多] (小时 | 钟头) | 半个钟'],
  [60, 'an hour | a (good | full | solid) hour'],
  [90, '(an | a good | a full | one) hour (and | n | &) a half | hour and a half'],
  [75, '[an | one] hour and a quarter'],
  [120, '[a] couple [of] hours'],
  [240, '(a few | several | some) hours | 几 [个] 小时'],
];
const MINUTES_PER_UNIT: Choices<number> = [
  [1, 'min | minute[s] | [多 | 来] 分钟'],
  [60, 'hour[s] | [个] [多] (小时 | 钟头) | 个钟'],
];
const TENS: Choices<number> = 'twenty thirty forty fifty sixty seventy eighty ninety'
  .split(' ')
  .flatMap((word, index) => [
    [20 + index * 10, word] as const,
    [25 + index * 10, `${word} [-] five`] as const,
  ]);
const DECADES: Choices<number> = [
  [65, 'sixties'],
  [75, 'seventies'],
  [85, 'eighties'],
  [90, 'nineties'],
];
const CURRENCIES = `euro[s] | eur | pound[s] | quid | gbp | dollar[s] | bucks | usd | yen | jpy | rmb
  | cny | yuan | lira | € | $ | £
  | [多] (元 | 块 [钱] | 欧 [元] | 美元 | 美金 | 刀 | 英镑 | 镑 | 日元 | 人民币 | 里拉)`;

/** "8 hours", "90 min", "12h", "an hour and 20 minutes", "一个半小时". */
function duration(cursor: Cursor): Meaning | undefined {
  const minutes = cursor.choose(NAMED_DURATIONS) ?? cursor.attempt(readMinutes) ?? readSpan(cursor);
  if (minutes === undefined) return undefined;
  const isWholeHours = minutes >= 60 && minutes % 60 === 0;
  const more = isWholeHours
    ? cursor.attempt(() => {
        cursor.take('and | 零');
        return cursor.attempt(readMinutes) ?? readShortMinutes(cursor);
      })
    : undefined;
  return { kind: 'duration', minutes: minutes + (more ?? 0) };
}

/** Of "10-15 minutes" the longer holds, since it is the safer to plan with. */
function readMinutes(cursor: Cursor): number | undefined {
  let count = cursor.choose(TENS) ?? readCount(cursor);
  if (count === undefined) return undefined;
  if (cursor.take('- | to | or | 到')) count = cursor.choose(TENS) ?? readCount(cursor) ?? count;
  return cursor.choose(MINUTES_PER_UNIT) === 1 ? count : undefined;
}

/** After hours, 分 is enough: 一小时二十分. */
function readShortMinutes(cursor: Cursor): number | undefined {
  const count = readCount(cursor);
  return cursor.take('分') ? count : undefined;
}

function readSpan(cursor: Cursor): number | undefined {
  // Without the word after it, "1h30" is a time of day.
  const compact = cursor.match(/(\d)h ?([0-5]\d)(?:m|mins?)?(?= (?:late|behind|over))/iy);
  if (compact) return Number(compact[1]) * 60 + Number(compact[2]);
  const decimal = cursor.match(/\d+\.\d/y);
  const count = decimal ? Number(decimal[0]) : (cursor.choose(TENS) ?? readCount(cursor));
  if (count === undefined) return undefined;
  const half = cursor.take('and a half | 个半') ? 0.5 : 0;
  cursor.take('- | ish');
  const isShort = cursor.take('h') && !cursor.isInsideWord();
  const minutesPerUnit = isShort ? 60 : cursor.choose(MINUTES_PER_UNIT);
  return minutesPerUnit && Math.round((count + half) * minutesPerUnit);
}

/** "6 year old", "aged 5", "18 months old", "in their 70s", "七十多岁". */
function age(cursor: Cursor): Meaning | undefined {
  const hasLead = cursor.take(
    'aged | age[s] | turning | just turned | in (his | her | their | our | my) [early | mid | late]',
  );
  // "In the seventies" is a time.
  const isEra = !hasLead && cursor.peek(-1)?.key === 'the';
  const decade = cursor.choose(DECADES) ?? cursor.match(/([6-9]0)'?s/y)?.[1];
  if (decade !== undefined) return isEra ? { kind: 'word' } : { kind: 'age', years: Number(decade) };
  const count = readCount(cursor);
  if (count === undefined) return undefined;
  if (cursor.take('[-] (month[s] | mo | mth) old[s] | 个月大 | 个月 [的] (宝宝 | 婴儿 | 娃)'))
    return { kind: 'age', years: count / 12 };
  const hasUnit = cursor.take(
    '[-] (year[s] | yr[s] | y) (old[s] | young) | yo[s] | y / o | [多 | 来] [周] 岁 [半 | 多] | 大寿',
  );
  // 七十多了 and 快七十了 leave the unit out.
  const isOld =
    count >= 60 && count < 100 && cursor.peek(-1)?.kind === 'han' && cursor.take('多 | 了 | 出头 | 好几');
  const isRough = count >= 60 && count < 100 && cursor.take('[-] (ish | something | odd)');
  return hasUnit || hasLead || isOld || isRough ? { kind: 'age', years: count } : undefined;
}

/** "For her 80th". */
function lateBirthday(cursor: Cursor): Meaning | undefined {
  const isLed = /^(his|her|my|mums|moms|dads|mothers|fathers)$/.test(cursor.peek(-1)?.key ?? '');
  const figures = isLed ? cursor.match(/([7-9]\d)(?:st|nd|rd|th)/iy) : undefined;
  return figures && { kind: 'age', years: Number(figures[1]) };
}

/** 爸爸七十二. */
function ageOfElder(cursor: Cursor): Meaning | undefined {
  const isLed = /^[爸妈爷奶婆公亲他她]$/.test(cursor.peek(-1)?.key ?? '');
  const years = readCount(cursor) ?? 0;
  return isLed && years >= 60 && years < 100 ? { kind: 'age', years } : undefined;
}

function price(cursor: Cursor): Meaning | undefined {
  if (cursor.match(/\p{Sc} ?\d[\d,.]*\d|\p{Sc} ?\d/uy)) return { kind: 'price' };
  const amount = cursor.match(/\d{1,3}(?:,\d{3})+/y) ?? readCount(cursor);
  if (amount === undefined) return undefined;
  const isLarge = cursor.take('k | 百 | 千 | 万');
  // "一万步" counts steps.
  return cursor.take(CURRENCIES) || (isLarge && cursor.take('预算')) ? { kind: 'price' } : undefined;
}

function repeat(cursor: Cursor): Meaning | undefined {
  if (!cursor.take('x | × | *') || cursor.peek()?.kind !== 'digits') return undefined;
  const times = readCount(cursor) ?? 1;
  return cursor.sees('d | day[s] | night[s] | 天') ? undefined : { kind: 'repeat', times };
}

/** A day count, an hour, an age or a number of stops: its clause decides. */
function bareNumber(cursor: Cursor): Meaning | undefined {
  // Without a measure word, a Chinese numeral is part of a name such as 三亚.
  const needsMeasureWord = cursor.peek()?.kind === 'han';
  const value = readCount(cursor);
  const hasMeasureWord = cursor.take('个 | 座 | 家 | 处 | 顿 | x | ×');
  if (value === undefined || (needsMeasureWord && !hasMeasureWord)) return undefined;
  // 一个 is also "a", and the size of the party changes no plan.
  const isParty = cursor.take('people | persons | adults | of us | pax | 人 | 大人 | 口 [人]');
  if (isParty || (needsMeasureWord && value === 1)) return { kind: 'word' };
  return cursor.isInsideWord() ? undefined : { kind: 'number', value };
}

export const QUANTITY_RULES: readonly Rule[] = [
  duration,
  age,
  lateBirthday,
  ageOfElder,
  price,
  repeat,
  bareNumber,
];
