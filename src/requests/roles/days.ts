import { beside, type Clause, leadOf, type Mention, type MentionOf, nearest } from '../clauses.js';
import type { Draft } from '../draft.js';
import { checkDayNumber } from '../orders.js';
import { says } from '../pieces.js';
import { toIsoDate } from '../rules/calendar.js';
import { MAX_DAYS } from '../rules/days.js';
import { dateFrom } from './calendar.js';

type DayMention = MentionOf<'day' | 'date'>;

/** The days that a mention names. In an undated trip a date sets the start, so that it falls on `likelyDay`. */
export function dayIndexesOf(draft: Draft, mention: DayMention, likelyDay?: number): number[] {
  const dayCount = draft.plannedDayCount;
  if (mention.kind === 'day') {
    const numbers = mention.days.map((day) => (day < 0 ? dayCount + day + 1 : day));
    const problem = numbers.map((day) => checkDayNumber(day, draft.dayCount)).find(Boolean);
    if (problem && draft.problems.every(({ kind }) => kind !== 'no-such-day')) draft.problems.push(problem);
    return problem ? [] : numbers.map((day) => day - 1);
  }
  if (draft.start === undefined) {
    const today = draft.wishes.now?.dayIndex ?? draft.trip?.request.progress?.dayIndex;
    if (mention.form === 'near' && today !== undefined)
      return [today + mention.first - draft.today].filter((day) => day < dayCount);
    if (likelyDay === undefined || (mention.form === 'near' && mention.first - likelyDay < draft.today)) {
      draft.leaveUnheeded('unsure', mention.text);
      return [];
    }
    const start = mention.first - likelyDay;
    draft.wishes.startDate = toIsoDate(start < draft.today && mention.form === 'weekday' ? start + 7 : start);
  }
  const start = draft.start ?? draft.today;
  const dayIndex = dateFrom(mention, start) - start;
  if (dayIndex >= 0 && dayIndex < (draft.dayCount ?? MAX_DAYS)) return [dayIndex];
  draft.leaveUnheeded('other', mention.text);
  return [];
}

function daysIn(clause: Clause | undefined): DayMention[] {
  if (!clause?.has('day', 'date')) return [];
  return clause.free('day', 'date').filter((day) => day.kind === 'date' || day.days.length > 0);
}

function isOnlyDay(clause: Clause | undefined): boolean {
  return clause?.has('day', 'date') === true && daysIn(clause).length > 0 && clause.content.every(tellsWhen);
}

function tellsWhen(mention: Mention): boolean {
  return (
    ['day', 'date', 'clock'].includes(mention.kind) ||
    says(mention, 'morning', 'afternoon', 'evening', 'it', 'move', 'go', 'want', 'booked', 'from', 'of')
  );
}

/**
 * The day that a mention is said of: the nearest in its clause, or one that stands alone beside it. A day's manner
 * `carries` further: "day 2 is too much, make it lighter".
 */
export function dayOf(mention: Mention, carries = false): DayMention | undefined {
  return (
    dayNear(mention, carries) ?? (mention.clause.says('thatDay') ? lastDayBefore(mention.clause) : undefined)
  );
}

/** "That day" is the one named last, whatever was said of it. */
function lastDayBefore(clause: Clause): DayMention | undefined {
  for (
    let [each, steps] = [clause.previous, 0];
    each && steps < 6;
    [each, steps] = [each.previous, steps + 1]
  ) {
    const day = each.mentions.findLast((other) => other.kind === 'day' && other.days.length === 1);
    if (day) return day as DayMention;
  }
  return undefined;
}

function dayNear(mention: Mention, carries: boolean): DayMention | undefined {
  const { clause } = mention;
  const own = daysIn(clause).filter((day) => !day.key.startsWith('@') || day.at === mention.at + 1);
  if (own.length > 1) return pairedDay(mention, own);
  if (
    own[0] ||
    clause.says('daily') ||
    clause.mentions.some(
      (other) => other.kind === 'day' && other.days.length === 0 && other.key !== 'otherwise',
    ) ||
    clause.mentions.some((other) => other.kind === 'length' && other.isUsed)
  )
    return own[0];
  if (
    isOnlyDay(clause.after) &&
    (!clause.after?.after ||
      !clause.after.says('on') ||
      isOnlyDay(clause.after.after) ||
      mention.kind === 'clock' ||
      clause.after.says('move', 'it'))
  )
    return daysIn(clause.after)[0];
  if (clause.after?.content[0]?.kind === 'clock' && isOnlyDay(clause.after.after))
    return daysIn(clause.after.after)[0];
  // "Day 1 gentle, after that fill the days" has left that day.
  if (/^(afterthat|afterwards|之后)$/.test(clause.opener?.key ?? '') && carries) return undefined;
  // "…so that must go on that day".
  const isPutThere =
    mention.kind === 'place' &&
    clause.after?.says('thatDay') &&
    clause.after.says('it') &&
    !clause.after.has('place');
  // The "it" that opens a sentence is the whole trip, unless a day was just named.
  const isOfDay =
    clause.says('it') && (clause.before !== undefined || clause.previous?.has('day', 'date') === true);
  const refersBack =
    clause.says('thatDay') || isPutThere || (carries && (clause.before?.says('thatDay') || isOfDay));
  let [earlier, isBare] = [clause, clause.content.every((other) => other.kind === 'place')];
  for (let steps = 0; steps < 4; steps++) {
    const before =
      refersBack || (steps === 0 && carries && clause.content.length <= 3)
        ? earlier.previous
        : earlier.before;
    if (
      !before ||
      before.says('daily', 'arrive') ||
      ((before.says('leave') || (before.says('plane', 'train') && !refersBack)) &&
        !(clause.says('end') && !before.has('clock'))) ||
      before.mentions.some((other) => other.kind === 'length' && other.isUsed)
    )
      return undefined;
    const day = daysIn(before).findLast(({ key }) => !key.startsWith('@'));
    const leads =
      day !== undefined &&
      before.content.findIndex((other) => other.kind === 'place' || other === day) ===
        before.content.indexOf(day);
    // In 迪士尼放在第二天，另外想去博物馆 the day has its place.
    const isAfterthought = says(clause.opener, 'and', 'but') && !says(before.opener, 'and', 'sequel');
    if (
      day &&
      !refersBack &&
      mention.kind === 'place' &&
      (before.says('move') || before.has('clock') || isAfterthought) &&
      before.before?.has('place')
    )
      return undefined;
    if (day)
      return refersBack ||
        isOnlyDay(before) ||
        (isWhenFree(before) && !clause.says('avoid', 'not')) ||
        (leads && (isBare || (carries && !before.has('place'))))
        ? day
        : undefined;
    isBare &&= before.content.every((other) => other.kind === 'place');
    earlier = before;
  }
  return undefined;
}

/** With several days in a clause, either each leads what it is about or each follows it. */
function pairedDay(mention: Mention, days: DayMention[]): DayMention | undefined {
  const target = days.find((day) => says(leadOf(day), 'to', 'move', 'becomes') && day.at > mention.at);
  const wanted = days.filter((day) => !says(leadOf(day), 'origin', 'insteadOf', 'not'));
  if (target || wanted.length < days.length) return target ?? wanted[0];
  const firstSubject = mention.clause.mentions.find(
    (other) => other.kind === mention.kind && !says(other, 'filler', 'article', 'on'),
  );
  const daysLead = (days[0]?.at ?? 0) < (firstSubject?.at ?? 0);
  return (
    (daysLead ? days.findLast((day) => day.at < mention.at) : days.find((day) => day.at > mention.at)) ??
    nearest(mention, days)
  );
}

/** The days of `dayOf`, with those that are listed beside it: "day 1 and day 3". Undefined if none is named. */
export function daysOf(draft: Draft, mention: Mention): number[] | undefined {
  const day = dayOf(mention, true);
  if (!day) return undefined;
  const listed = daysIn(day.clause).filter(
    (other) => other === day || (Math.abs(other.at - day.at) <= 3 && day.clause.says('and')),
  );
  return listed.flatMap((each) => dayIndexesOf(draft, each));
}

/** "Our friends can only join us on the last day, and they want to show us Montmartre". */
function isWhenFree(clause: Clause): boolean {
  return (
    !clause.has('place') &&
    clause.mentions.some((other) => other.key === 'only' && beside(other, -1)?.key === 'can')
  );
}
