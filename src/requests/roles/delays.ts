import type { HereAndNow } from '../../domain/wishes.js';
import { beside, type Clause, type Mention, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { patternOf } from '../phrases.js';
import { isChinese, says } from '../pieces.js';

const ONLY_WITH_DURATION =
  patternOf(`running behind delay slipped inthehole longerthan.* laterthanyou.* cost(us|me)
  (sets?|put)(us|me)back 晚了 迟了 迟咗 慢了 拖了 多.了 磨蹭了 搭进去`);
/** These tell what went slowly, which need not be the day. */
const CAUSE = patternOf('took.* overran ranover delayed 堵车 耽误了? 耽搁了? 延误 来不及');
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
      nextTo(duration, -1, (other) => says(other, 'at'))?.key === 'lost');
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
  if (!later && cue && isOfPlanning(draft, cue)) return false;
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

/** "It took ages to choose", "the conference overran, so 2 days", 来不及就不看了: nobody is late on the street. */
function isOfPlanning(draft: Draft, cue: Mention): boolean {
  if (!CAUSE.test(cue.key)) return false;
  const { clause } = cue;
  const hasTravelHour = draft.clauses.some(
    (each) => each.has('clock') && (each.says('arrive', 'leave') || (each.has('day') && !each.says('itIs'))),
  );
  if (draft.says('hereAt', 'today')) return false;
  if (hasTravelHour || draft.free('length').length > 0) return true;
  if (draft.says('itIs') && draft.free('clock').length > 0 && !draft.says('booked')) return false;
  const next = beside(cue, 1);
  // 耽误 without 了 is a fear or a habit, and so is 堵车 with 怕.
  if (isChinese(cue))
    return (
      cue.key === '耽误' ||
      next?.key.startsWith('就') === true ||
      clause.mentions.some(({ key }) => /怕|担心|容易|总是/.test(key))
    );
  if (!cue.key.startsWith('took')) return false;
  const task = clause.mentions.slice(cue.at + 1).map(({ key }) => key);
  const isOfTheWay = /^to(get(here|there|in|out|through|ready|going|to|across|up)|arrive|come|eat|park)/.test(
    task.join(''),
  );
  const hasOwnSubject = clause.mentions
    .slice(0, cue.at)
    .some((each) => each.kind === 'place' || each.kind === 'category');
  if (isOfTheWay || hasOwnSubject) return false;
  return next?.key === 'to' || draft.says('booked', 'lodging', 'stay');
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
