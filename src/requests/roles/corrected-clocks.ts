import { beside, type Clause, type Mention, type MentionOf } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isGlue, says } from '../pieces.js';
import { NOON } from '../rules/clock.js';

const MAX_CORRECTION_WORDS = 6;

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
  if (correctedBy(second) === first || isRestatedPastDay(second, first)) return true;
  if (clause !== first.clause.next || !hasOnlyTime(clause)) return false;
  if (clause.mentions.some(isNarrowing)) return true;
  // "At home we have dinner at 5, can we have it at 6?"
  const isAskedFor = clause.says('it', 'correction') && givesOnlyHour(clause);
  if (isAskedFor && first.clause.says('lunch', 'dinner')) return true;
  const isDenied = first.clause.says('not') || /^no(body|one)/.test(first.clause.mentions[0]?.key ?? '');
  const isOfArrangement =
    first.clause.says('booked', 'lunch', 'dinner') && !first.clause.says('until', 'from');
  return isDenied && isOfArrangement;
}

/** What a figure that ends its clause takes back, with only a correction between them: "at 9, no wait, 10". */
export function correctedBy(figure: Mention): Mention | undefined {
  if (figure.clause.content.at(-1) !== figure) return undefined;
  let hasCorrection = false;
  let word = wordBefore(figure);
  for (let steps = 0; word && steps < MAX_CORRECTION_WORDS; steps++) {
    // "Make it 4" may be said of anything, and 改成 of an hour that has its own role.
    if (says(word, 'correction') && !/^(make|改成)/.test(word.key)) hasCorrection = true;
    else if (!isGlue(word)) return hasCorrection ? word : undefined;
    word = wordBefore(word);
  }
  return undefined;
}

function wordBefore(mention: Mention): Mention | undefined {
  return beside(mention, -1) ?? mention.clause.previous?.mentions.at(-1);
}

/** "At 2pm on day 1, sorry, 3pm". */
function isRestatedPastDay(second: ClockMention, first: ClockMention): boolean {
  const day = correctedBy(second);
  return day?.kind === 'day' && day.clause === first.clause;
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

/** "Make it 11:45 every day", "not before 2pm", "could we do 8?", 改到一点吧. */
export function givesOnlyHour({ content }: Clause): boolean {
  return content.every(
    (each) =>
      each.kind === 'clock' ||
      says(each, 'correction', 'it', 'move', 'becomes', 'daily', 'want', 'go', 'request', 'instead') ||
      /^(not|before|after|until|earliest|latest|better|closer|nearer|howabout|whatabout|like)$/.test(
        each.key,
      ),
  );
}
