import type { HereAndNow } from '../../domain/wishes.js';
import { beside, type Clause, type Mention } from '../clauses.js';
import type { Draft } from '../draft.js';
import { patternOf } from '../phrases.js';
import { says } from '../pieces.js';

const ONLY_WITH_DURATION =
  patternOf(`running behind delay slipped inthehole longerthan.* laterthanyou.* cost(us|me)
  (sets?|put)(us|me)back 晚了 迟了 迟咗 慢了 拖了 多.了 磨蹭了 搭进去`);
/** Whoever has lost more than this has lost a day. */
const MAX_DELAY_MINUTES = 8 * 60;

/** Whether the clause says that they are late, and by how much. */
export function readDelay(draft: Draft, clause: Clause, now: HereAndNow): boolean {
  // "45 behind" counts minutes.
  for (const number of clause.free('number'))
    if (number.value >= 10 && number.value % 5 === 0 && /^(behind|late)/.test(beside(number, 1)?.key ?? ''))
      Object.assign(number, { kind: 'duration', minutes: number.value });
  // "Took an extra hour" has no count of its own.
  const extra = beside(clause.find('behind'), 1);
  if (extra?.key === 'hour' && beside(extra, -1)?.key === 'tookanextra')
    Object.assign(extra, { kind: 'duration', minutes: 60 });
  // Nor has "hour behind".
  const [first, second] = clause.mentions;
  if (first?.key === 'hour' && /^(behind|late)/.test(second?.key ?? ''))
    Object.assign(first, { kind: 'duration', minutes: 60 });
  const [duration] = clause.free('duration');
  if (duration && duration.minutes > MAX_DELAY_MINUTES) return false;
  const isLateBy =
    duration &&
    (beside(duration, 1)?.key === 'late' ||
      isOverPlan(duration) ||
      beside(duration, -1)?.key === '晚' ||
      /^lost$/.test(beside(duration, -1)?.key ?? ''));
  const cue = clause.find('behind');
  if (
    (!cue && !isLateBy) ||
    clause.says('not', 'daily') ||
    (clause.says('want') && !cue) ||
    (clause.says('start', 'end') &&
      !cue &&
      !clause.mentions.some(({ key }) => /^(started|left|了)$/.test(key) || (key === 'setoff' && isLateBy)))
  )
    return false;
  if (isOfAnotherTime(draft, clause, duration !== undefined)) return false;
  if (clause.says('plane', 'train') && (clause.has('clock') || clause.after?.says('arrive'))) return false;
  const [later] = duration
    ? [duration]
    : clause.after?.content.length === 1
      ? clause.after.free('duration')
      : [];
  if (!later && ONLY_WITH_DURATION.test(cue?.key ?? '')) return false;
  // 第一天来不及 is the reason for a move.
  if (!later && cue?.key === '来不及' && draft.says('move') && !draft.says('itIs', 'hereAt')) return false;
  // Agreeing on dates may have taken longer too.
  if (
    !later &&
    cue?.key.startsWith('took') &&
    draft.mentions.some((other) => other.kind === 'date' && other.form === 'date')
  )
    return false;
  if (later) now.lateMinutes ??= later.minutes;
  draft.use(later, cue);
  return true;
}

/** "We were late last time", "if we were late", "I slept through act two". */
function isOfAnotherTime(draft: Draft, clause: Clause, hasDuration: boolean): boolean {
  const cue = clause.find('behind');
  if (beside(cue, -1)?.key === 'if' || beside(cue, -2)?.key === 'if') return true;
  if (cue?.key === 'sleptthrough') return !clause.mentions.some(({ key }) => key.includes('alarm'));
  if (!draft.says('past') || draft.says('itIs', 'today')) return false;
  const clauses = hasDuration
    ? [clause]
    : [clause, clause.previous, clause.previous?.previous, draft.clauses[0]];
  return clauses.some((each) => each?.mentions.some(isLongAgo));
}

/** Last night may well be why they are late. */
function isLongAgo(mention: Mention): boolean {
  return (
    says(mention, 'past') && !says(mention, 'until') && !/night|yesterday|ago|till?$|昨|刚/.test(mention.key)
  );
}

/** "We're 45 minutes over", "40 minutes off the plan". */
function isOverPlan(duration: Mention): boolean {
  const [word, rest] = [beside(duration, 1), duration.clause.mentions.slice(duration.at + 2)];
  return (
    /^(over|off|adrift|down)$/.test(word?.key ?? '') &&
    rest.every((other) => says(other, 'trip', 'itIs', 'already') || /^(the|our|your|time)$/.test(other.key))
  );
}
