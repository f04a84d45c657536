import type { Wishes } from '../../domain/wishes.js';
import { beside, type Clause, leadOf, type Mention, type MentionOf, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { says } from '../pieces.js';
import { keyOfName } from '../tokens.js';
import { isBackstory } from './backstory.js';
import { isEarlierStay } from './city-stories.js';
import { type Candidate, rankCities } from './destination.js';
import { isLength, isPassed } from './guessed-cities.js';
import { isJoinedToTrip } from './other-cities.js';

const FRESH_PLAN =
  /(另起|另开|另做|新开|新建|重新开|重开|单独[做排开]).{0,8}(行程|计划|攻略)|a(fresh|new|separate)\w{0,9}(plan|trip|itinerary)forthere/;

/** Whether a message that was typed after a plan starts afresh. A city that is only mentioned starts nothing. */
export function asksForAnotherTrip(draft: Draft, ownKeys: readonly string[]): boolean {
  const isOther = ({ rank, key }: MentionOf<'city'>): boolean => rank !== 'region' && !ownKeys.includes(key);
  if (draft.free('city').some((city) => isOther(city) && asksForFreshPlan(city))) return true;
  return rankCities(draft).some((candidate) =>
    ownKeys.includes(keyOfName(candidate.text))
      ? isWholeRequest(draft, candidate.mention)
      : isOtherDestination(draft, candidate),
  );
}

/** 下一站布达佩斯，帮我重新开一个行程: so plain a wish holds even for a next stop. */
function asksForFreshPlan({ clause }: Mention): boolean {
  return [clause, clause.next, clause.next?.next].some(
    (each) =>
      each?.says('trip') &&
      !each.says('not') &&
      FRESH_PLAN.test(each.mentions.map(({ key }) => key).join('')),
  );
}

/** "Three days in Barcelona and you've given me no beach" speaks of the plan that there is. */
function speaksOfPlan({ mentions }: Draft): boolean {
  return mentions.some(
    (each) =>
      /^youve/.test(each.key) ||
      (/^(this|your)$/.test(each.key) && /^(plan|itinerary)$/.test(beside(each, 1)?.key ?? '')),
  );
}

/** The trip's own city with a length and more, as a first message has them, and with no word of change. */
function isWholeRequest(draft: Draft, city: Mention): boolean {
  const { clause } = city;
  if (clause.mentions.some((other) => says(other, 'anew') && /trip|行程|旅行/.test(other.key))) return true;
  if (isLayover(clause) || (clause.says('anew') && clause.says('trip') && !clause.says('instead')))
    return true;
  if (isOuting(draft, city) || speaksOfPlan(draft)) return false;
  const isChange = draft.clauses.some(
    (each) =>
      each.says(
        'correction',
        'longer',
        'shorter',
        'toTotal',
        'instead',
        'insteadOf',
        'becomes',
        'swap',
        'addDay',
      ) ||
      each.mentions.some(
        (other) =>
          (other.kind === 'length' && other.isMore) || /^(now|only|just|turns|只有?)$/.test(other.key),
      ),
  );
  const length = [nextTo(city, -1, isPassed), nextTo(city, 1, isPassed) ?? clause.after?.content[0]].find(
    isLength,
  );
  if (isChange || !length || says(nextTo(length, -1), 'add', 'more', 'less', 'avoid')) return false;
  return (
    clause.says('trip', 'anew', 'afresh') ||
    draft.clauses.some((each) => each.content.some((other) => other !== city && other !== length))
  );
}

/** "Could we get out of Tokyo for a day?" */
function isOuting(draft: Draft, city: Mention): boolean {
  const isLeft = /(^of|outof|outside|^escap.*|^leav(e|ing)|from|beyond|near)$/.test(leadOf(city)?.key ?? '');
  const lengths = draft.free('length');
  return (isLeft || draft.says('dayTrip')) && lengths.length > 0 && lengths.every(({ days }) => days === 1);
}

/** "Can you do Florence for two days as well?" wants one plan for both. */
function isAddedOn(draft: Draft, city: Mention): boolean {
  const { clause } = city;
  const words = [clause, clause.next, clause.next?.next]
    .flatMap((each) => each?.mentions ?? [])
    .map(({ key }) => key)
    .join('');
  if (/(new|another|separate|different|second|fresh)(trip|plan|itinerary)|新的?行程|另外/.test(words))
    return false;
  return (
    isJoinedToTrip(city) ||
    /partofthis|theretofollow|(tagged|tacked|added|bolted)on|接在后面|也(排|安排|加)[上进]/.test(words) ||
    (clause.opener?.key === '顺便' && !draft.says('anew'))
  );
}

/** "I've just spent two weeks in Beijing", "I need to be back in Lisbon a day sooner". */
function isOfOtherDays(city: Mention): boolean {
  const { clause } = city;
  const isHome =
    beside(city, -1)?.key.endsWith('in') &&
    /back(in)?$/.test(`${beside(city, -2)?.key}${beside(city, -1)?.key}`);
  // "Scrap day 3, we're seeing friends in Naples instead".
  const isOfOneDay = clause.before?.has('day') && !clause.has('length') && !clause.says('trip');
  // "The 17:42 to Munich on day 3".
  const isWayOut = clause.has('day') && clause.has('clock') && says(leadOf(city), 'to');
  if (isHome || isOfOneDay || isWayOut || isEarlierStay(city)) return true;
  return clause
    .free('length')
    .some((length) => length.isMore || /^(after|spent)$/.test(leadOf(length)?.key ?? ''));
}

/** "We're off to Naples for 3 days after this, so skip the pizza": the next stop only explains a change. */
function isReasonFromNextStop(draft: Draft, { clause }: Mention): boolean {
  // The word that opens a clause is not among its mentions.
  const words = draft.typed.slice(clause.previous?.mentions.at(-1)?.end ?? 0, clause.mentions.at(-1)?.end);
  if (!/after this|afterwards|next stop|之后|接下来|后面|回头|下一站/i.test(words)) return false;
  return !draft.says('anew') && clause.next?.says('avoid', 'no', 'not', 'less', 'more') === true;
}

/** One that has its hours, and is not told of in passing: "we change planes in Doha on the way". */
function isLayover(clause: Clause): boolean {
  const hasHours = [clause, clause.after].some((each) => each?.has('duration', 'hours', 'clock'));
  const goesOn = [clause.after, clause.after?.after].some((each) => each?.says('arrive', 'hereAt'));
  const isOnTheWay =
    goesOn ||
    (clause.says('arrive') &&
      !clause.has('duration') &&
      !clause.says('leave') &&
      !clause.after?.has('clock'));
  return clause.says('layover') && hasHours && !isOnTheWay && !clause.says('past', 'not');
}

/** Another city with a length, with a word for a trip or for a change of mind, or standing alone. */
function isOtherDestination(draft: Draft, { mention, rank, score }: Candidate): boolean {
  const { clause } = mention;
  if (rank === 'inside') return false;
  const words = clause.mentions.map(({ key }) => key).join('');
  if (/(partof|(on)?to|endof|within|into)(this|thesame)(trip|plan|itinerary)/.test(words)) return false;
  if (isLayover(clause) && (rank !== 'guess' || says(leadOf(mention), 'in'))) return true;
  if (clause.says('dayTrip', 'add', 'leave', 'arrive', 'train', 'stay', 'lodging', 'past', 'about'))
    return false;
  if (clause.mentions.some((other) => other.at < mention.at && says(other, 'not'))) return false;
  if (isAddedOn(draft, mention) || isOfOtherDays(mention) || isReasonFromNextStop(draft, mention))
    return false;
  const isOneDay = clause.free('length').some(({ unit, days }) => unit === 'implied' && days === 1);
  if (isOneDay && !clause.says('trip')) return false;
  const hasLength = [clause, clause.after].some((each) =>
    each?.free('length').some((length) => length.days > 1 || length.unit === 'days'),
  );
  const isAnew = [clause, clause.previous, clause.after].some((each) => each?.says('anew'));
  if (rank === 'guess') {
    // "Condense this into one day" opens with a verb.
    if (
      mention.text.length < 2 ||
      draft.says('dayTrip') ||
      /^(this|it|the)$/.test(beside(mention, 1)?.key ?? '')
    )
      return false;
    const isBrief = draft.clauses.length <= 2 && draft.mentions.length <= 6;
    const isAskedFor =
      isAnew || (isBrief && !says(beside(mention, 1), 'on', 'to', 'at')) || clause.says('trip');
    // 我玩胶片，一天能扫十几条街 tells of any day.
    const isOfAnyDay = clause.after?.free('length').some((length) => length.days === 1 && beside(length, 2));
    return score >= 3 && !isOfAnyDay && hasLength && isAskedFor && !says(leadOf(mention), 'at');
  }
  if (says(clause.opener, 'sequel') && !isAnew && !clause.says('trip')) return false;
  return (
    (hasLength && !isBackstory(clause)) ||
    isAnew ||
    isAskedForNext(clause) ||
    isInPlaceOfOwn(mention) ||
    isChangeOfMind(mention) ||
    (clause.says('trip') && !clause.says('onward') && !isMemory(clause)) ||
    draft.clauses.every((each) => each.content.every((other) => other === mention))
  );
}

/** "We saw it on tour in San Francisco", unlike "we just booked a trip to Lisbon". */
function isMemory(clause: Clause): boolean {
  const isOver = isBackstory(clause) || clause.find('seen')?.key === 'saw';
  return isOver && !clause.says('booked', 'correction', 'swap', 'becomes');
}

/** "Forget Rome, we're going to Vienna". */
function isInPlaceOfOwn(city: Mention): boolean {
  const { clause } = city;
  if (!says(leadOf(city), 'to', 'go', 'heading', 'on')) return false;
  return (
    clause.previous?.mentions.some(
      (other) => other.kind === 'city' && other.rank === 'known' && says(leadOf(other), 'avoid'),
    ) === true
  );
}

/** "We've switched to London. Could you do a fresh trip there?" */
function isAskedForNext({ next }: Clause): boolean {
  return [next, next?.next].some(
    (each) =>
      each?.says('anew') &&
      !each.has('city', 'place') &&
      each.mentions.some(({ key }) => /trip$|onefor/.test(key)),
  );
}

/** "Actually make it London", "sorry, I meant Vienna", 还是去东京吧. */
function isChangeOfMind(city: Mention): boolean {
  const { clause } = city;
  const isCorrected =
    clause.says('correction', 'swap', 'becomes') ||
    clause.before?.says('correction') ||
    clause.mentions[0]?.key === '还是';
  const saysNoMore = clause.content.every(
    (other) =>
      other.kind === 'city' ||
      says(other, 'correction', 'swap', 'becomes', 'it', 'go', 'heading', 'want', 'not', 'no'),
  );
  return Boolean(isCorrected) && saysNoMore;
}

/** When only the city is changed, what was wished without naming a place of the old one still holds. */
export function wishesThatCarry(draft: Draft): Wishes {
  const request = draft.trip?.request;
  const isOnlyCity = draft.free('city').some((city) => isChangeOfMind(city) || city.clause.says('instead'));
  if (!request || !isOnlyCity || request.isLayover) return {};
  const { orders, startDate, pace, transport, interests, shortWalks, withChildren } = request;
  return { dayCount: orders.length, startDate, pace, transport, interests, shortWalks, withChildren };
}
