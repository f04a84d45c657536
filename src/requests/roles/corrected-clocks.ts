import { beside, type Clause, type Mention, type MentionOf } from '../clauses.js';
import type { Draft } from '../draft.js';
import { says } from '../pieces.js';
import { NOON } from '../rules/clock.js';

type ClockMention = MentionOf<'clock'>;

/** A second time with no role of its own takes that of the first: "our slot isn't 11:00, it's 14:00". */
export function settleCorrectedClocks(draft: Draft): void {
  const clocks = draft.free('clock');
  for (const [index, first] of clocks.entries()) {
    const second = clocks[index + 1];
    if (!second || first.isUsed || !corrects(second, first)) continue;
    const { minute, isHalfKnown } = second.clock;
    const isAfternoon = !isHalfKnown && minute < NOON && first.clock.minute >= NOON + 60;
    first.clock = isAfternoon ? { ...first.clock, minute: minute + NOON } : second.clock;
    draft.use(second);
  }
}

function corrects(second: ClockMention, first: ClockMention): boolean {
  const { clause } = second;
  // 午饭别12点 1点半.
  if (clause === first.clause)
    return (
      first.key.includes('点') && second.at === first.at + 1 && says(beside(first, -1), 'not', 'avoid', 'no')
    );
  if (clause !== first.clause.next || !hasOnlyTime(clause)) return false;
  if (clause.mentions.some(isNarrowing)) return true;
  const isDenied = first.clause.says('not') || /^no(body|one)/.test(first.clause.mentions[0]?.key ?? '');
  const isOfArrangement =
    first.clause.says('booked', 'lunch', 'dinner') && !first.clause.says('until', 'from');
  return isDenied && isOfArrangement;
}

function hasOnlyTime(clause: Clause): boolean {
  return (
    !clause.has('day', 'date', 'place', 'category') &&
    !clause.says('start', 'end', 'lunch', 'dinner', 'meal', 'arrive', 'leave', 'not', 'until', 'from')
  );
}

/** "Before 1, say 12:15", "gone two, 2:10 to be exact". */
function isNarrowing({ key, at }: Mention): boolean {
  return (at === 0 && /^(say|call|callit)$/.test(key)) || /(exact|precise)$/.test(key);
}
