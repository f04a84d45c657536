import { beside, leadOf, type Mention, type MentionOf, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isGlue, says } from '../pieces.js';
import { isDayCount } from '../rules/days.js';
import { readLengthFromDays } from './labelled-length.js';
import { isSetElsewhere } from './other-cities.js';
import { hasOnlyToday, isForTheDay, leavesNextDay, measuresSomethingElse } from './other-lengths.js';
import { isDenied, restatementOf } from './restated-length.js';

export type Length = MentionOf<'length'>;

const UNIT_SCORES = { days: 3, nights: 2, implied: 0.5 };
const DAY_MINUTES = 24 * 60;

function isPassed(mention: Mention): boolean {
  return isGlue(mention) || says(mention, 'trip', 'of', 'go');
}

/** The city or region that a length is said of. */
function ownerOf(mention: Mention): Mention | undefined {
  const [before, after] = [nextTo(mention, -1, isPassed), nextTo(mention, 1, isPassed)];
  const isOwner = (other: Mention | undefined): boolean =>
    other?.kind === 'city' || other?.kind === 'place' || (other?.kind === 'name' && other.isUsed);
  const isSaidAfter = isOwner(after) && (!isOwner(before) || says(leadOf(after as Mention), 'in'));
  // "From Edinburgh for five days" does not stay there.
  const isOrigin = before?.kind === 'city' && says(leadOf(before), 'origin') && !before.isUsed;
  return isSaidAfter ? after : isOwner(before) && !isOrigin ? before : undefined;
}

function scoreOf(draft: Draft, length: Length): number {
  if (measuresSomethingElse(length)) return 0;
  const { clause } = length;
  const owner = ownerOf(length);
  const isOurs = owner ? draft.destinations.has(owner) : beside(length, 1)?.key === 'there';
  const hasDestination = clause.mentions.some((other) => draft.destinations.has(other));
  let score = UNIT_SCORES[length.unit] + (isOurs ? 2 : hasDestination ? 1 : 0);
  // "One day we'd like to leave town" is one of the days between two dates.
  if (length.days === 1 && !hasDestination && draft.free('date').some(({ last }) => last !== undefined))
    return 0;
  if (!owner && !hasDestination && isSetElsewhere(draft, clause)) return 0.2;
  if (owner?.kind === 'city' && !isOurs) {
    const isShared = clause.mentions.some(
      (other) => draft.destinations.has(other) && Math.abs(other.at - owner.at) <= 2,
    );
    if (!isShared) return owner.rank === 'region' && isDayCount(length.days) ? 0.2 : 0;
  }
  const leavesTown = !isOurs || clause.find('dayTrip')?.key.startsWith('out');
  // 连着路演了两个礼拜 is over.
  if (!isOurs && !hasDestination && length.days >= 7 && beside(length, -1)?.key.endsWith('了'))
    score = Math.min(score, 1);
  // "A two week roadshow".
  const noun = beside(length, 1);
  if (
    !isOurs &&
    noun?.kind === 'name' &&
    !noun.isProper &&
    /(day|week|night)$/.test(length.key) &&
    length.days > 1
  )
    score = Math.min(score, 1);
  if (
    (owner?.kind === 'place' && !owner.spot.hotel) ||
    (clause.says('dayTrip') && length.days === 1 && leavesTown)
  )
    score = 0.3;
  const isVisitBefore = clause.find('seen')?.key === 'been' && clause.says('already');
  if (clause.says('past') || isVisitBefore) return isOurs ? 0.6 : 0;
  // Days at work give way to any that are free.
  if (clause.says('errand') && !isOwnTime(length) && (isNearErrand(length) || length.days >= 7))
    score = Math.min(score, 2.5);
  if (clause.says('formerPlan')) score = Math.min(score, 1);
  if (clause.says('stay') && clause.has('place') && !hasDestination) score = 0.6;
  // "In two weeks" says when, unless the city stands right before it.
  if (/^(leav(e|ing))?in$/.test(beside(length, -1)?.key ?? '') && (length.days >= 7 || !isOurs))
    score = length.days >= 7 && !isOurs ? 0 : Math.max(score - 2.5, 0.25);
  if (
    clause.says('total', 'correction') ||
    followsCorrection(length) ||
    (isOwnTime(length) && !clause.says('formerPlan'))
  )
    score += isOwnTime(length) ? 3 : 2.5;
  if (isDenied(length)) score = Math.min(score, 0.8);
  // "After a week of airport lounges".
  if (!isOurs && leadOf(length)?.key === 'after' && says(beside(length, 1), 'of', 'in')) return 0;
  if (!isDayCount(length.days))
    score =
      isOurs ||
      isWholeStay(length) ||
      nextTo(length, -1, ({ key }) => key === 'for')?.key.endsWith('there') ||
      draft.clauses.length <= 3 ||
      (hasDestination && !clause.says('errand')) ||
      (beside(length, -2)?.key === 'there' && beside(length, -1)?.key === 'for') ||
      clause.content.length === 1
        ? Math.min(score, 0.9)
        : 0;
  return Math.max(score, 0);
}

/** "I've rented a flat for 18 days", "we have 30 days before the job starts", unlike "20 days of leave". */
function isWholeStay(length: Length): boolean {
  const lead = leadOf(length)?.key ?? '';
  if (lead === 'for') return length.clause.says('stay', 'lodging');
  return /^(have|got)$/.test(lead) && length.key.endsWith('days') && !says(beside(length, 1), 'of', 'in');
}

/** "A three-day conference", "for work for two weeks", unlike "a conference and three days after it". */
function isNearErrand(length: Length): boolean {
  const isSmall = (other: Mention): boolean => isGlue(other) && !says(other, 'errand');
  return [nextTo(length, -1, isSmall), nextTo(length, 1, isSmall)].some((other) => says(other, 'errand'));
}

/** "Three days, no wait, four days". */
function followsCorrection({ clause }: Mention): boolean {
  return clause.previous?.content.length === 1 && clause.previous.says('correction');
}

/** The part of a longer stay that is to be planned: "I only get 2 days", "two days to myself". */
function isOwnTime(length: Length): boolean {
  const { mentions } = length.clause;
  if (/^(free|only|just|spare)$/.test(beside(length, -1)?.key ?? '')) return true;
  if (
    /^to(plan|fill|play|explore)/.test(
      mentions
        .slice(length.at + 1, length.at + 3)
        .map(({ key }) => key)
        .join(''),
    )
  )
    return true;
  if (says(beside(length, 1), 'ownTime')) return length.days > 1 || length.unit === 'days';
  if (length.clause.has('place', 'category')) return false;
  const isOnly = mentions.some((other) => other.at < length.at && /^(only|只有?)$/.test(other.key));
  if (length.unit !== 'days') return length.days > 1 && (length.clause.says('ownTime') || isOnly);
  return mentions.some(
    (other) =>
      says(other, 'ownTime') ||
      (other.at < length.at && length.at - other.at <= 3 && /^(only|只有?)$/.test(other.key)),
  );
}

/** The figure of "four days, actually make it five" and of "two weeks, but plan 5 of them". */
function correctedCount(draft: Draft, length: Length): MentionOf<'number'> | undefined {
  const { next } = length.clause;
  return draft.free('number').find((number) => {
    const [before, after] = [beside(number, -1), beside(number, 1)];
    if (before?.key === 'plan') return number.start > length.start && (!after || says(after, 'of'));
    // "…but her boss said no, so it's 3".
    const isOutcome =
      /^(its|now|only|just)$/.test(before?.key ?? '') &&
      /^(so|but)$/.test(number.clause.opener?.key ?? '') &&
      number.clause.mentions.length <= 3;
    const isCorrected = isOutcome || says(before, 'correction') || (!before && followsCorrection(number));
    const isLast = !after || /^(as|since|instead|please)$/.test(after.key);
    return isCorrected && isLast && [next, next?.next, next?.next?.next].includes(number.clause);
  });
}

/** The trip's length, among all the figures of a first message. */
export function readLength(draft: Draft): void {
  if (draft.wishes.dayCount !== undefined) return;
  // "A fortnight in Japan, the first five days in Tokyo".
  const share = draft
    .free('day')
    .find(
      (day) =>
        day.days.length > 1 &&
        draft.destinations.has(ownerOf(day) as Mention) &&
        beside(day, 1)?.key === 'in',
    );
  if (share) {
    takeLength(draft, share, share.days.length);
    return;
  }
  const scored = draft.free('length').map((length) => ({ length, score: scoreOf(draft, length) }));
  const best = scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0];
  const freeDay = draft
    .free('any-order')
    .find((mention) => mention.key === 'freeday' && !beside(mention, -1)?.key.endsWith(':'));
  if (!best && freeDay) takeLength(draft, freeDay, 1);
  const isOfOther = best && best.length.days >= 7 && !draft.destinations.has(ownerOf(best.length) as Mention);
  const isWeak = !best || best.length.unit === 'implied' || best.score < 0.5;
  if (
    isOfOther &&
    draft.free('number').some((number) => says(beside(number, 1), 'of')) &&
    readBareCount(draft)
  )
    return;
  if (isWeak && (readBareCount(draft) || readHours(draft))) return;
  if (!best && readCountOfDays(draft)) return;
  const corrected = best && (correctedCount(draft, best.length) ?? restatementOf(draft, best.length));
  if (corrected) draft.use(corrected);
  // "Christmas Day and two more days".
  const isAfterDate =
    best?.length.isMore &&
    best.length.unit === 'days' &&
    nextTo(best.length, -1, (other) => isGlue(other) || says(other, 'and') || other.key === '+')?.kind ===
      'date';
  if (best && isAfterDate) takeLength(draft, best.length, best.length.days + 1);
  else if (best)
    takeLength(
      draft,
      best.length,
      corrected?.kind === 'number' ? corrected.value : (corrected ?? best.length).days,
    );
  else if (leavesNextDay(draft)) draft.wishes.dayCount = 2;
  else if (isForTheDay(draft) || hasOnlyToday(draft)) draft.wishes.dayCount = 1;
  else readLengthFromDays(draft);
}

export function takeLength(draft: Draft, mention: Mention, days: number): void {
  draft.use(mention);
  const otherDays = mention.kind === 'length' && days === mention.days ? mention.otherDays : undefined;
  if (!isDayCount(days)) draft.problems.push({ kind: 'bad-days', word: mention.text });
  else draft.wishes.dayCount = days;
  if (isDayCount(days) && otherDays && isDayCount(otherDays)) draft.wishes.otherDayCount = otherDays;
}

/** "Day 2 of our three", "he works for five of the days". */
function readCountOfDays(draft: Draft): boolean {
  const number = draft.free('number').find((mention) => {
    const lead = leadOf(mention);
    if (lead?.key === 'of') return (beside(lead, -1) ?? lead.clause.before?.mentions.at(-1))?.kind === 'day';
    return beside(mention, 1)?.key === 'of' && /^(the|those)days$/.test(beside(mention, 2)?.key ?? '');
  });
  if (number && isDayCount(number.value)) takeLength(draft, number, number.value);
  return draft.wishes.dayCount !== undefined;
}

/** "Rome 3", and the 3 of "ten days in Italy, 3 of them in Rome". */
function readBareCount(draft: Draft): boolean {
  const isTerse = draft.mentions.length <= 12;
  const number = draft.free('number').find((mention) => {
    const [before, after] = [
      beside(mention, -1) ?? mention.clause.before?.mentions.at(-1),
      beside(mention, 1),
    ];
    const isOfCity = draft.destinations.has(
      nextTo(mention, 1, (other) => isGlue(other) || says(other, 'of', 'it')) as Mention,
    );
    const isOfDays = (other: Mention): boolean =>
      other.kind === 'length' ||
      (other.key.endsWith('days') && after?.key === 'of' && beside(after, 1)?.key === 'them');
    if (isOfCity && draft.mentions.some((other) => other.start < mention.start && isOfDays(other)))
      return true;
    // "Rome for 3". Two would be a couple.
    const isFor = before?.key === 'for' && draft.destinations.has(beside(before, -1) as Mention);
    const isOfAll = !after || (after.key === 'of' && beside(after, 1)?.key === 'them');
    if (isFor && isOfAll && mention.value > 2 && isDayCount(mention.value)) return true;
    if (!/^[\d０-９]+$/.test(mention.text) || mention.value > 99) return draft.mentions.length === 1;
    if (!before) return !after || draft.destinations.has(after);
    const isCount = after?.kind === 'category' && after.key.endsWith('s') && beside(after, 1)?.key === 'aday';
    const standsAlone =
      !after ||
      (isTerse && !says(after, 'child', 'of')) ||
      after.kind === 'setting' ||
      after.kind === 'category';
    return draft.destinations.has(before) && standsAlone && !isCount;
  });
  if (number) takeLength(draft, number, number.value);
  return number !== undefined;
}

/** "48 hours in Ghent" is two days, and "six hours in Rome" one short one. */
function readHours(draft: Draft): boolean {
  const duration = draft.free('duration').find((mention) => {
    const { clause } = mention;
    if (
      mention.minutes < 120 ||
      says(beside(mention, 1), 'daily', 'plane', 'train', 'walking') ||
      beside(mention, 1)?.key === 'aday'
    )
      return false;
    const owner = ownerOf(mention);
    if (owner) return draft.destinations.has(owner);
    return (
      clause.content.length === 1 ||
      clause.mentions.some(
        (other) =>
          draft.destinations.has(other) ||
          says(other, 'ownTime') ||
          /^(kill|spare|free|ashore|burn)$/.test(other.key),
      )
    );
  });
  if (!duration) return false;
  if (duration.minutes >= 20 * 60) draft.use(duration);
  const days = Math.max(1, Math.round(duration.minutes / DAY_MINUTES));
  if (isDayCount(days)) draft.wishes.dayCount = days;
  return true;
}
