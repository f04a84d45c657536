import { beside, type Clause, type Mention } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isGlue, says } from '../pieces.js';
import { dayIndexesOf } from './days.js';

// Whole days that go or change places, where the message says more than that.

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];
const REMOVES = /^(kill|bin|axe|nuke|yeet|chop|nix|zap|lose|strike|erase|wipe|scratch)$/;
const TAKES = /^(take|taking|knock|chop|cut|strike|cross|leave|wipe|pull|rip)$/;
const IS_REMOVED =
  /^(will|can|should|just)*((have|has|needs?)to|must|can)(go|comeout|comeoff|getinthebin|gointhebin)$/;

function isWholeDay(mention: Mention | undefined): boolean {
  if (mention?.kind === 'day') return mention.days.length === 1 && !mention.part;
  return says(mention, 'thatDay') && /day|天/.test(mention?.key ?? '');
}

/** The word for the day in "kill day 2", "take that day off the plan" and "the last day will have to go". */
export function removedDayIn(clause: Clause): Mention | undefined {
  if (clause.has('place', 'category', 'clock') || clause.says('swap', 'move', 'stopWord')) return undefined;
  const day = clause.mentions.find((each) => isWholeDay(each) || each.key === 'it');
  if (!day) return undefined;
  const [verb, particle] = [beside(day, -1), beside(day, 1)];
  const rest = clause.mentions.slice(day.at + 1);
  const restKey = rest.map(({ key }) => key).join('');
  // 不要第二天了, "we won't be needing day 3 any more".
  if (clause.says('not'))
    return day.key !== 'it' && /^(不要了|.*need(ing)?(anymore|afterall))$/.test(verb?.key + restKey)
      ? day
      : undefined;
  if (REMOVES.test(verb?.key ?? '') && day.key !== 'it' && rest.every(isGlue)) return day;
  if (day.key !== 'it' && IS_REMOVED.test(restKey)) return day;
  if (!TAKES.test(verb?.key ?? '') || !/^(off|out)/.test(particle?.key ?? '')) return undefined;
  // To take a day off is to rest, unless it is taken off the plan.
  const isOutright = clause.says('trip') || /entirely|completely|altogether/.test(restKey);
  return isOutright || restKey === 'out' ? day : undefined;
}

/** The day that is taken out of the plan: the one that the clause names, or else the last that was named. */
export function readRemovedDay(draft: Draft): boolean {
  for (const clause of draft.clauses) {
    const word = removedDayIn(clause);
    const isFromPlan = !word && isTakenFromPlan(clause);
    if (!word && !isFromPlan) continue;
    const end = word?.end ?? clause.mentions[0]?.start ?? 0;
    const day = draft.free('day').findLast((each) => each.start < end && isWholeDay(each));
    const isOfPlace = draft.mentions.some((each) => each.kind === 'place' && each.start < end);
    const isOfKind = [clause.previous, clause.previous?.previous].some((each) => each?.has('category'));
    const isOfThatDay = isWholeDay(word) || clause.previous?.says('thatDay');
    if (isOfPlace && !isWholeDay(word)) return false;
    if (isOfKind && !isOfThatDay) return false;
    const [dayIndex] = day ? dayIndexesOf(draft, day) : [];
    const current = draft.trip?.request.orders.length ?? 0;
    if (dayIndex === undefined || current < 2) return false;
    draft.wishes.dropDayIndex = dayIndex;
    draft.use(day, ...clause.mentions);
    return true;
  }
  return false;
}

/** 直接从行程里拿掉 leaves unsaid what goes. */
function isTakenFromPlan(clause: Clause): boolean {
  return (
    clause.says('avoid') &&
    clause.says('trip') &&
    clause.content.length <= 4 &&
    clause.before?.has('day') === true &&
    clause.mentions.some(({ key }) => key === '从')
  );
}

/** The days that words name, with the ordinals that stand for days: "the first day with the last". */
function daysNamed(draft: Draft, mentions: readonly Mention[]): number[] {
  const dayCount = draft.dayCount ?? 0;
  const named = mentions.flatMap((mention) => {
    if (mention.kind === 'day')
      return mention.part ? [] : mention.days.map((day) => (day < 0 ? dayCount + day : day - 1));
    const after = beside(mention, 1);
    const standsAlone = !after || says(after, 'and', 'with', 'please', 'stopWord');
    if (!standsAlone) return [];
    if (mention.key === 'last') return [dayCount - 1];
    const ordinal = ORDINALS.indexOf(mention.key.replace(/one$/, ''));
    return ordinal < 0 ? [] : [ordinal];
  });
  return [...new Set(named)];
}

/** "Easiest is to switch day 1 with day 2", "…so simply exchange the two days". */
export function readExchangedDays(draft: Draft): boolean {
  const clause = draft.clauses.find((each) => each.says('swap') || isCrossing(each));
  if (!clause || clause.has('place', 'category', 'clock')) return false;
  if (clause.says('not', 'lodging', 'stopWord', 'lunch', 'dinner', 'morning', 'afternoon', 'evening'))
    return false;
  // These verbs may ask for any change: "change days 1 and 2 to start later".
  if (/^(change|replace|调一下)$/.test(clause.find('swap')?.key ?? '')) return false;
  if (
    clause.says('start', 'end', 'late', 'early', 'relaxed', 'packed', 'indoors', 'taxi', 'transit', 'onFoot')
  )
    return false;
  const own = daysNamed(draft, clause.mentions);
  const isOfBoth = clause.mentions.some(isTheTwoDays);
  const isOfEarlier = own.length === 1 && clause.says('it', 'thatDay') && clause.says('with');
  if (isOfEarlier && draft.free('place', 'category').length > 0) return false;
  const days = isOfBoth || isOfEarlier ? daysNamed(draft, draft.mentions) : own;
  const [a = -1, b = -1] = days.sort((x, y) => x - y);
  if (days.length !== 2 || a < 0 || b >= (draft.dayCount ?? 0)) return false;
  draft.wishes.swapDayIndexes = [a, b];
  draft.use(...clause.mentions, ...(isCrossing(clause) ? (clause.after?.mentions ?? []) : []));
  if (isOfBoth || isOfEarlier) draft.use(...draft.free('day'));
  return true;
}

/** "Do the third day's stops first and the first day's last". */
function isCrossing(clause: Clause): boolean {
  const isPlaced = (each: Clause | undefined): boolean => {
    const last = each?.mentions.at(-1)?.key ?? '';
    return each?.has('day') === true && (last === 'last' || ORDINALS.includes(last));
  };
  return isPlaced(clause) && (isPlaced(clause.after) || clause.free('day').length === 2);
}

/** "Those two days" are no length. */
export function isTheTwoDays(mention: Mention): boolean {
  return (
    mention.kind === 'length' &&
    mention.days === 2 &&
    /^(the|those|these|这|那)$/.test(beside(mention, -1)?.key ?? '')
  );
}
