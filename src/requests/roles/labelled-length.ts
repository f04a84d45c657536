import { beside, leadOf, type MentionOf } from '../clauses.js';
import type { Draft } from '../draft.js';
import { says } from '../pieces.js';
import { isDayCount } from '../rules/days.js';

// Where a first message gives no length, the days that it names may tell one.

type Day = MentionOf<'day'>;

export function readLengthFromDays(draft: Draft): void {
  const last = draft.free('day').find((day) => isDayOfLeaving(draft, day));
  if (last && isDayCount(last.days[0] ?? 0)) draft.wishes.dayCount = last.days[0];
  const [days, other] = draft.free('day').filter((day) => day.days.length > 1 && !day.part);
  if (!days || other || draft.free('date').some((date) => date.last)) return;
  // "He works for the first 4 days, so we're on our own", "Shanghai is the last 3 days", 伦敦培训后两天.
  const isOfCity =
    days.days.every((day) => day < 0) &&
    !days.clause.has('place', 'category') &&
    days.clause.mentions.some((each) => draft.destinations.has(each));
  if ((leadOf(days)?.key !== 'for' && !isOfCity) || !isDayCount(days.days.length)) return;
  draft.use(days);
  draft.wishes.dayCount = days.days.length;
}

/** "Flying out on day four", "we get out of Istanbul at 7:45 on the fourth day". */
function isDayOfLeaving(draft: Draft, { clause, days }: Day): boolean {
  if (days.length !== 1 || (days[0] ?? 0) <= 1) return false;
  if (clause.says('leave', 'onward')) return true;
  if (!clause.has('clock') || clause.says('dayTrip')) return false;
  return clause.mentions.some(
    (each) =>
      draft.destinations.has(each) &&
      (says(beside(each, -1), 'origin') ||
        /(outta|outof)$/.test(`${beside(each, -2)?.key}${beside(each, -1)?.key}`)),
  );
}
