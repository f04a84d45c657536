import { beside, leadOf, type Mention, nextTo } from '../clauses.js';
import { isGlue, says } from '../pieces.js';
import { isBackstory } from './backstory.js';
import { isLength } from './guessed-cities.js';

// A story names the cities of home, of work and of other people beside the one that the trip is to.

const WORKS =
  /^(teach|teaches|taught|study|studies|studying|works?|working|worked|based|job|school|university|公司|单位|老家)(in|at|here)?$/;
const THIS_TRIP = /^(now|nextup|this(time|year).*|这次|这回)$/;
const CHANGES_PLANE = /^(换飞机|转机|中转|换乘)/;

/** For or against a city, from the part that its clause plays in the story. */
export function storyScore(city: Mention): number {
  if (city.kind !== 'city') return 0;
  const { clause } = city;
  const before = clause.mentions.slice(Math.max(0, city.at - 7), city.at);
  const after = clause.mentions
    .slice(city.at + 1, city.at + 4)
    .map(({ key }) => key)
    .join('');
  const lead = leadOf(city);
  const isIn = says(lead, 'in') || lead?.key.endsWith('in') === true;
  const hasLength = clause.mentions.some(isLength);
  if (city.rank === 'town' && isEarlierStay(city)) return -7;
  if (city.rank === 'town' && isSideTrip(city)) return -5;
  // "I sprained my ankle in Budapest".
  if (isIn && !hasLength && before.some((other) => says(other, 'frail'))) return -3;
  // "The stop between Munich and Ljubljana".
  if (lead?.key === 'and' && beside(city, -3)?.key === 'between' && beside(city, -2)?.kind === 'city')
    return clause.says('unsure') || !before.some(({ key }) => /stop/.test(key)) ? 0 : -7;
  // "I teach in Ghent", "a photographer based in Lagos".
  if (isIn && before.some(({ key }) => WORKS.test(key)) && !before.some(isLength) && city.rank === 'town')
    return clause.says('want', 'heading') ? 0 : -3.5;
  // "We did Berlin in two days. Now Vienna".
  if (before.some(({ key }) => THIS_TRIP.test(key)) && !clause.says('not', 'hereAt') && city.at <= 3)
    return 4;
  if (lead?.key === 'did' && isBackstory(clause)) return -4;
  // "My choir sings in Salzburg the week before", 迪士尼在上海去过了.
  if (/^the(week|day|weekend)before|^(去过|玩过)/.test(after)) return -4;
  if (CHANGES_PLANE.test(after) && !hasLength && clause.sentence > 0) return -5;
  // "She's in Lisbon for a month".
  if (isIn && before.some(({ key }) => /^(shes|hes|theyre)$/.test(key)) && city.rank === 'town') return -3;
  // "I have Rome to myself", "could you plan Paris".
  if (says(beside(city, 1), 'ownTime') || (lead?.key === 'plan' && city.rank === 'known')) return 2;
  return 0;
}

/** The "not" of "we won't reach Rome until five" and "I'm not going to Rome to sit around" leaves the trip standing. */
export function isOnlyDenied(city: Mention): boolean {
  const { clause } = city;
  if (!clause.says('not')) return false;
  const [after, further] = [beside(city, 1), beside(city, 2)];
  if (/^(until|till|before)$/.test(after?.key ?? ''))
    return further?.kind === 'clock' || further?.kind === 'date';
  if (after?.key === 'to' && further && further.kind !== 'city') return !says(leadOf(city), 'origin');
  return /^(cancel|skip|miss)/.test(leadOf(city)?.key ?? '') && says(beside(leadOf(city), -1), 'not');
}

/** "Straight from a week in Kyoto", "just did two weeks of Kyoto", "we'll have had five days in Nara". */
export function isEarlierStay(city: Mention): boolean {
  const isBetween = (other: Mention): boolean =>
    isGlue(other) || says(other, 'of', 'and') || other.kind === 'city';
  const words = city.clause.mentions.slice(city.at + 1, city.at + 7).map(({ key }) => key);
  // 刚在京都玩了五天, "a week in Florence before this".
  if (/^[玩待呆逛住]了/.test(words.join('')) && city.clause.has('length')) return true;
  if (words.join('').endsWith('beforethis')) return true;
  const length = nextTo(city, -1, isBetween);
  if (length?.kind !== 'length') return false;
  const lead = leadOf(length)?.key ?? '';
  if (lead === 'had') return /^(have|just|already|weve|ive)$/.test(beside(length, -2)?.key ?? '');
  return /(from|did|done|finished|spent)$/.test(lead);
}

/** "Vienna with a day in Bratislava", "I'd like to pop over to Bratislava". */
function isSideTrip(city: Mention): boolean {
  const { clause } = city;
  const earlier = [clause.previous?.previous, clause.previous, clause]
    .flatMap((each) => each?.mentions ?? [])
    .filter(({ start }) => start < city.start);
  if (
    !earlier.some(
      (other) => other.kind === 'city' && other.rank === 'known' && !says(leadOf(other), 'origin'),
    )
  )
    return false;
  const length = nextTo(city, -1);
  if (length?.kind === 'length' && length.days === 1)
    return /^(with|including|plus)$/.test(beside(length, -1)?.key ?? length.clause.opener?.key ?? '');
  const words = earlier.slice(-3).map(({ key }) => key);
  return (
    !clause.has('length') && /(pop|nip|hop)(over|out|across|down|up)to$|sidetripto$/.test(words.join(''))
  );
}

/** The "from" of "working remotely from Rome" and "my flight home from Rome" names the place of the stay. */
export function isStayedIn(city: Mention): boolean {
  if (leadOf(city)?.key !== 'from') return false;
  const { clause } = city;
  if (clause.mentions.some((other) => other !== city && other.kind === 'city')) return false;
  const words = clause.mentions.slice(Math.max(0, city.at - 4), city.at).map(({ key }) => key);
  return /(work(ing)?remotely|remotework(ing)?|(flight|train|fly|flying)home)from$/.test(words.join(''));
}
