import type { Cursor } from '../cursor.js';
import type { Choices } from '../phrases.js';
import type { Meaning, PieceOf, Rule } from '../pieces.js';
import { MAX_DAYS } from './days.js';
import { numbered, RANGE_SIGN, readCount } from './numbers.js';

type Label = Pick<PieceOf<'day'>, 'days' | 'part'>;

const ORDINALS: Choices<number> = [
  ...numbered('first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ')),
  [1, 'arrival | opening | 头 | 首'],
  [-1, 'last | final | closing | departure | 最后'],
  [-2, '(second | 2nd | next) [to] last | penultimate | 倒数第二'],
];
/** "Day three's", whose key has no apostrophe. */
const POSSESSIVES = numbered('ones twos threes fours fives'.split(' '));
const UNITS: Choices<Label['part'] | 'day'> = [
  ['day', '[full | whole | proper | real | free] day[s] | 天 | 日'],
  ['morning', 'morning'],
  ['afternoon', 'afternoon'],
  ['evening', 'evening[s] | night[s] | 晚 | 个晚上'],
];
const NAMED_DAYS: Choices<number[]> = [
  [
    [],
    `(other | remaining) [two | three | 2 | 3] days | the (rest | others) | the other (two | three | ones) | otherwise
    | (其他 [的] | 其余 [的] | 剩下 [的] | 另外 | 别的) [几 | 两 | 三] 天 | 其余`,
  ],
  [
    [1],
    `[the] day (we | i) (arrive | land | get in | get there | fly in) | day of [our | my] arrival
    | (到达 [的] | 抵达 [的] | 落地 [的] | 到的 | 刚到 [的]) (当天 | 那天 | 那一天)`,
  ],
  [[2], 'day after (we | i) (arrive | land | get in | get there) | day after [our | my] arrival'],
  [
    [-2],
    'day before (we | i) (leave | depart | fly home | fly out | go home) | day before [our | my] departure | (走 | 临走 | 离开 | 回程 | 回国) [的] 前一天',
  ],
  [
    [2],
    '次日 | middle day | day in the middle | middle of (the | our) (three | 3) days | 中间 [的] (那 | 一 | 那一) 天',
  ],
  [[1, -1], '(头尾 | 首尾 | 首末 | 一头一尾) [那] (两天 | 两日)'],
  [
    [-1],
    `[the] day (we | i) (leave | depart | fly home | fly out | fly back | go home | head home) | day of [our | my] departure | going home day
    | (走的 | 临走 [的] | 离开 [的] | 返程 | 回程 | 回国 | 回家 | 末了 | 末尾 | 最后 [的]) (当天 | 那天 | 那一天)`,
  ],
];

/** "Day 2", "days 1-3", "the last night", "first two days", "第二天", "@2". */
function dayLabel(cursor: Cursor): Meaning | undefined {
  const named = cursor.choose(NAMED_DAYS);
  if (!named && cursor.sees('middle one') && cursor.peek(-2)?.key === 'on' && cursor.take('middle one'))
    return { kind: 'day', days: [2], hasColon: false };
  const label: Label | undefined = named
    ? { days: named }
    : (cursor.attempt(readNumbered) ?? cursor.attempt(readOrdinal) ?? cursor.attempt(readPair));
  return label && { kind: 'day', ...label, hasColon: cursor.take(': | =') };
}

function readNumbered(cursor: Cursor): Label | undefined {
  if (cursor.take('第')) {
    const days = readDayNumbers(cursor);
    const unit = cursor.choose(UNITS);
    return days && unit ? { days, part: unit === 'day' ? undefined : unit } : undefined;
  }
  const isNight = cursor.sees('night');
  const isShort = cursor.sees('d | @');
  if (!cursor.take('day[s] [# | number] | d | @ | night')) return undefined;
  if (isShort && !cursor.peek()?.isJoined) return undefined;
  const owner = cursor.choose(POSSESSIVES);
  const days = owner ? [owner] : readDayNumbers(cursor);
  return days && !isFigureOfSomethingElse(cursor)
    ? { days, part: isNight ? 'evening' : undefined }
    : undefined;
}

/** 一三两天 and 二、三这两天. */
function readPair(cursor: Cursor): Label | undefined {
  cursor.take('第');
  const first = readCount(cursor);
  cursor.take('、 | 和');
  const second = first === undefined ? undefined : readCount(cursor);
  return first &&
    second &&
    second > first &&
    (cursor.take('[这] 两天') ||
      (cursor.sees('天 (对调 | 互换 | 交换 | 调换 | 对换 | 换 | 调 | 掉)') && cursor.take('天')))
    ? { days: [first, second] }
    : undefined;
}

function isFigureOfSomethingElse(cursor: Cursor): boolean {
  const start = cursor.index;
  const isFigure = cursor.match(/(?<=\d)[:.]\d\d/y) !== undefined;
  cursor.index = start;
  return isFigure || cursor.sees('am | pm | 点 | hours | nights | people | adults | of us');
}

function readOrdinal(cursor: Cursor): Label | undefined {
  const isAfterOn =
    cursor.peek(-1)?.key === 'the' &&
    /^(on|for)$/.test(cursor.peek(-2)?.key ?? '') &&
    !(cursor.peek(-2)?.key === 'for' && cursor.peek(1)?.key === 'one');
  const isFromStart = cursor.take('前 [面] [的 | 那]');
  const figures = isFromStart ? undefined : cursor.match(/(\d\d?)(?:st|nd|rd|th)/iy);
  const isFromEnd = !isFromStart && !figures && cursor.take('后 [面 | 边] [的 | 那]');
  const ordinal = isFromStart ? 1 : isFromEnd ? -1 : figures ? Number(figures[1]) : cursor.choose(ORDINALS);
  if (ordinal === undefined) return undefined;
  const second = cursor.attempt(() => (cursor.take('(and | &) [the]') ? cursor.choose(ORDINALS) : undefined));
  const count =
    Math.abs(ordinal) === 1 && !(isAfterOn && cursor.sees('one'))
      ? cursor.take('couple [of]')
        ? 2
        : readCount(cursor)
      : undefined;
  // "On the last one", "on the second of our three days".
  const isElided =
    isAfterOn &&
    !count &&
    (cursor.take('one | of them') ||
      cursor.sees('of (our | my | the | those | these) (two | three | four | five | 2 | 3 | 4 | 5 | days)'));
  const unit = isElided ? 'day' : cursor.choose(UNITS);
  // 前天 and 后天 are dates.
  if (!unit || ((isFromStart || isFromEnd) && !count) || (count ?? 1) > MAX_DAYS || count === 0)
    return undefined;
  const run = Array.from({ length: count ?? 1 }, (_, index) =>
    ordinal > 0 ? ordinal + index : ordinal - index,
  );
  const days = ordinal > 0 ? run : run.reverse();
  return { days: second === undefined ? days : [...days, second], part: unit === 'day' ? undefined : unit };
}

/** "2", "2-4" or "1 and 3". */
function readDayNumbers(cursor: Cursor): number[] | undefined {
  const first = readCount(cursor);
  if (first === undefined) return undefined;
  const more = cursor.attempt(() => {
    // The dash of "day 1 - 2 museums" stands for a colon.
    if (cursor.sees('-') && !cursor.peek()?.isJoined) return undefined;
    // "Don't start day 2 until 11" gives an hour, unlike "from day 2 until 4" and "days 2 until 4".
    const isOfSeveral = cursor.peek(-2)?.key === 'days' || cursor.peek(-3)?.key === 'from';
    if (cursor.sees('until | till | til') && !isOfSeveral) return undefined;
    const isRange = cursor.take(RANGE_SIGN);
    const isPair =
      isRange || cursor.take('and | n | & | + | with | 和 | 、') || cursor.peek()?.kind === 'han';
    const last = isPair ? readCount(cursor) : undefined;
    if (last === undefined || last === first || last > MAX_DAYS || isFigureOfSomethingElse(cursor))
      return undefined;
    // The 8 of "9 on day 1 and 8 on day 2" is the next day's hour.
    if (cursor.sees('(on | for) [the] (day | first | second | third | last | other | others | rest)'))
      return undefined;
    if (!isRange) return [last];
    return last > first ? Array.from({ length: last - first }, (_, index) => first + index + 1) : undefined;
  });
  return [first, ...(more ?? [])];
}

export const DAY_RULES: readonly Rule[] = [dayLabel];
