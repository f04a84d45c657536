import { beside, type Clause, leadOf, type Mention, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { meantCity } from '../mentions/cities.js';
import { isGlue, says } from '../pieces.js';
import { keyOfName } from '../tokens.js';
import { isEarlierStay } from './city-stories.js';
import { slipBefore } from './corrected-city.js';
import { type Candidate, isElsewhere } from './destination.js';
import { isLength, isPassed } from './guessed-cities.js';
import { qualifierOf } from './qualifiers.js';

const MAX_OTHER_CITIES = 40;
const IN_ONE_PLAN =
  /(in|on|during)thesame(holiday|vacation|trip|plan|itinerary)|add(that|it|them)to(this|the|our|my)(plan|trip|itinerary)|一[起并块]儿?(排|安排|规划|加)|[排加]进来/;

/** Marks the trip's city wherever it is named, and notes a second one that was to be planned too. */
export function settleDestination(draft: Draft, cityText: string | undefined, keys: readonly string[]): void {
  const [plainName = ''] = cityText?.split(', ') ?? [];
  const names = new Set([...keys, keyOfName(cityText ?? ''), keyOfName(plainName)].filter(Boolean));
  const typedAt = cityText ? draft.typed.indexOf(cityText) : -1;
  const { cityNames } = draft.scanner.vocabulary;
  const meantKeys = new Map<string, string>();
  for (const mention of draft.free('city', 'name')) {
    if (mention.kind === 'city' && mention.rank === 'known' && !meantKeys.has(mention.key))
      meantKeys.set(mention.key, keyOfName(meantCity(mention.key, cityNames) ?? ''));
    const key = meantKeys.get(mention.key) ?? '';
    const isPartOfName =
      typedAt >= 0 && mention.start >= typedAt && mention.end <= typedAt + (cityText?.length ?? 0);
    if (!names.has(key) && !names.has(mention.key) && !isPartOfName) continue;
    const area = qualifierOf(mention)?.mentions.filter(
      (other) => other.kind !== 'city' || other.rank === 'region',
    );
    // What was said of a city that is then corrected, such as its days, holds for this one.
    const slip = slipBefore(draft, mention);
    for (const part of [mention, ...(area ?? []), ...(slip ? [slip] : [])]) {
      draft.destinations.add(part);
      draft.use(part);
    }
  }
  for (const mention of draft.free('city').slice(0, MAX_OTHER_CITIES)) {
    if (mention.rank !== 'region' && isWantedToo(draft, mention))
      draft.leaveUnheeded('second-city', mention.text);
  }
}

/** "Could you also plan Hangzhou?", 马德里也顺便排一下. */
function isToBePlanned(mention: Mention): boolean {
  const { clause } = mention;
  if (clause.says('not', 'no')) return false;
  if (/^(also)?plan$/.test(leadOf(mention)?.key ?? '')) return true;
  const rest = [
    ...clause.mentions.slice(mention.at),
    ...(clause.after?.opener?.key === '顺便' ? clause.after.mentions : []),
  ];
  return beside(mention, 1)?.key === '也' && rest.some(({ key }) => /^(规划|安排|排)/.test(key));
}

/** "Tack Florence on", "Beijing in the same holiday", 把马德里也一起排进来: one plan is to hold both cities. */
export function isJoinedToTrip(city: Mention): boolean {
  const { clause } = city;
  if (clause.says('not', 'past') || says(leadOf(city), 'origin')) return false;
  if (/^(tack|tag|bolt)/.test(beside(city, -1)?.key ?? '')) return true;
  return [clause, clause.next, clause.next?.next].some(
    (each) =>
      each &&
      !each.has('place', 'category') &&
      IN_ONE_PLAN.test(each.mentions.map(({ key }) => key).join('')),
  );
}

function isWantedToo(draft: Draft, mention: Mention): boolean {
  if (isToBePlanned(mention) || (draft.trip && isJoinedToTrip(mention))) return true;
  if (isElsewhere(mention) || isEarlierStay(mention) || mention.clause.says('past', 'leave', 'layover'))
    return false;
  const isListed = [-1, -2, 1, 2].some((offset) =>
    draft.destinations.has(beside(mention, offset) as Mention),
  );
  const [before, after] = [nextTo(mention, -1, isPassed), nextTo(mention, 1, isPassed)];
  const followsBare =
    mention.at === 0 && draft.destinations.has(mention.clause.before?.mentions.at(-1) as Mention);
  const hasOwnLength =
    [before, after].some((other) => isLength(other) || other?.kind === 'number') ||
    /^(days|nights)$/.test(beside(mention, -2)?.key ?? '');
  // "…and then also one for Kyoto".
  const isAskedFor =
    (says(leadOf(mention), 'anew') && leadOf(mention)?.key.endsWith('for')) ||
    (leadOf(mention)?.key === 'for' &&
      /^(one|plan|another|same|itinerary)$/.test(beside(leadOf(mention), -1)?.key ?? ''));
  // "We have a cousin in Lyon. Could you add two days there?"
  const hasLengthLater =
    draft.trip !== undefined &&
    [mention.clause.next, mention.clause.next?.next].some((each) =>
      each?.free('length').some((length) => beside(length, 1)?.key === 'there'),
    );
  return (
    hasLengthLater ||
    isAskedFor ||
    (isListed && !says(before, 'onward')) ||
    followsBare ||
    hasOwnLength ||
    says(before, 'dayTrip', 'add')
  );
}

/** The cities of "Paris or Rome?", if the likeliest is one of such a choice. */
export function choiceOfCities(candidates: readonly Candidate[]): string[] | undefined {
  const [best] = candidates;
  if (!best) return undefined;
  const isChoice = ({ mention }: Candidate): boolean => {
    const { clause } = mention;
    const isNear = clause.sentence === best.mention.clause.sentence;
    const isAfterOr = says(
      nextTo(mention, -1, (other) => isGlue(other) || says(other, 'go')),
      'or',
    );
    const isUndecided = clause.says('unsure') && says(leadOf(mention), 'and');
    return isNear && (isAfterOr || isUndecided);
  };
  const named = candidates.filter(({ rank }) => rank === 'known' || rank === 'town');
  const last = named.find(isChoice);
  if (!last) return undefined;
  const { clause } = last.mention;
  const listed = named.filter(
    ({ mention }) => mention.clause === clause || (mention.clause === clause.before && !beside(mention, 1)),
  );
  const cities = [
    ...new Set(listed.sort((a, b) => a.mention.start - b.mention.start).map(({ text }) => text)),
  ];
  // "Torn between Dublin and London, London won": one that is named again after the choice has settled it.
  const again = named.filter(({ mention }) => mention.start > (clause.mentions.at(-1)?.start ?? 0));
  const isSettled =
    again.length === 1 &&
    again.some(
      ({ mention, text }) => cities.includes(text) && /^(won|wins|its)$/.test(beside(mention, 1)?.key ?? ''),
    );
  return cities.length > 1 && listed.includes(best) && !isSettled ? cities : undefined;
}

/** "Two weeks of hiking in Georgia" tells of another part of the journey. */
export function isSetElsewhere(draft: Draft, { mentions }: Clause): boolean {
  if (mentions.some((other) => draft.destinations.has(other))) return false;
  return mentions.some((other) => other.kind === 'city' && leadOf(other)?.key === 'in');
}
