import type { Passage } from '../../domain/circumstances.js';
import { beside, type Clause, leadOf, type Mention, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isChinese, says } from '../pieces.js';
import type { End } from './journeys.js';

export function isVerb(mention: Mention): boolean {
  if (says(mention, 'arrive', 'leave', 'start', 'end', 'lunch', 'dinner')) return true;
  return (
    (isChinese(mention) &&
      /^(到|到了|走|回|飞)$/.test(mention.key) &&
      beside(mention, 1)?.kind !== 'clock') ||
    (mention.key === '到' && beside(mention, -1)?.kind === 'clock')
  );
}

export function gatewayOf(mention: Mention): Passage['by'] | undefined {
  const kind = mention.kind === 'place' ? mention.spot.anchor?.kind : undefined;
  if (kind === 'airport' || says(mention, 'airport')) return 'plane';
  return kind === 'station' || says(mention, 'station') ? 'train' : undefined;
}

export function vehicleOf(clause: Clause): Passage['by'] | undefined {
  // "The train's at two" has the key of "trains".
  const isTrain = clause.says('train') || clause.mentions.some(({ text }) => /^train['’]s$/.test(text));
  return isTrain ? 'train' : clause.says('plane') ? 'plane' : undefined;
}

export function endOfVerb(draft: Draft, verb: Mention | undefined): End | undefined {
  // "Lunch needs to be at noon".
  if (!verb || says(beside(verb, -1), 'lunch', 'dinner')) return undefined;
  const { clause } = verb;
  // "Turning up to eat at seven".
  if (says(verb, 'arrive') && says(nextTo(verb, 1), 'meal')) return undefined;
  const target = nextTo(verb, 1);
  const isByTrain = says(beside(verb, -1), 'train') || verb.key === 'dueinto';
  const isToSight = target?.kind === 'place' && !target.spot.anchor && !isByTrain;
  if (says(verb, 'arrive') || /^到了?$/.test(verb.key))
    return isToSight || (says(target, 'lodging') && says(beside(verb, -1), 'end'))
      ? undefined
      : gatewayOf(target ?? verb) && isOnLastDay(draft, clause)
        ? 'departure'
        : 'arrival';
  if (says(verb, 'end') && target && gatewayOf(target) && draft.dayCount === 1) return 'departure';
  // Whoever came for the day goes back home, not to a hotel.
  if (
    /(back|return|回去?)$/.test(verb.key) &&
    draft.dayCount === 1 &&
    draft.mentions.some((other) => says(other, 'arrive') || other.key === '到')
  )
    return 'departure';
  // "We get in at 10 and go back at 8pm the next day".
  if (
    /^(go|going|head|heading)back$/.test(verb.key) &&
    clause.before?.says('arrive') &&
    clause.before.has('clock')
  )
    if (!clause.says('daily', 'lodging')) return 'departure';
  // "We should be at the hotel by 3 on the first day".
  if (/^be(at|in)(the|our)/.test(verb.key) && says(verb, 'end') && isOnFirstDay(clause)) return 'arrival';
  // 走起 sets out.
  if (beside(verb, 1)?.key === '起') return undefined;
  if (verb.key === '飞') return draft.destinations.has(target as Mention) ? undefined : 'departure';
  // "Set off for the airport at 7".
  const isForGateway =
    target && gatewayOf(target) && !says(leadOf(target), 'origin') && !clause.says('origin');
  if (says(verb, 'start') && isForGateway && isOnLastDay(draft, clause)) return 'departure';
  if (verb.key === '出发' && target?.key === '去机场') return 'departure';
  if (says(verb, 'start'))
    return verb.key === '出发' && isOnLastDay(draft, clause) && vehicleOf(clause) ? 'departure' : undefined;
  if (
    !says(verb, 'leave') &&
    verb.key !== '走' &&
    !(verb.key === '回' && (hasRide(clause) || target?.kind === 'city'))
  )
    return undefined;
  // "Leave at 9 each morning" and "leave at 10 on day 2" leave the hotel.
  const isOtherDay =
    clause.free('day').length > 0 && !isOnLastDay(draft, clause) && draft.dayCount !== undefined;
  return clause.says('daily') || isToSight || (isOtherDay && !vehicleOf(clause)) ? undefined : 'departure';
}

/** Any vehicle that may leave the city, as in "the 2pm bus" and 九点的车. */
function hasRide(clause: Clause): boolean {
  return (
    vehicleOf(clause) !== undefined || clause.says('coach') || clause.mentions.some(({ key }) => key === '车')
  );
}

/** A time with no known verb, whose day or city tells which end of the trip it is. */
function endOfTime(draft: Draft, clause: Clause): End | undefined {
  const [time] = clause.free('clock');
  if (!time || clause.has('place') || clause.says('booked', 'meal', 'daily', 'start', 'end'))
    return undefined;
  const city = clause.mentions.find(
    (other) =>
      draft.destinations.has(other) && (says(leadOf(other), 'in', 'to') || leadOf(other)?.key === 'getto'),
  );

  // "The bus gets us to Paris at 8am".
  const isAt = says(leadOf(time), 'at') || (city && leadOf(city)?.key === 'getto');
  if (city && isAt && time.at > city.at && time.at <= city.at + 2) return 'arrival';
  if (city && isAt && isOnFirstDay(clause)) return 'arrival';
  if (!isOnLastDay(draft, clause)) return undefined;
  if (hasRide(clause)) return 'departure';
  // "They moved our flight home, it's now 3pm on the last day".
  if (!/^it/.test(clause.mentions[0]?.key ?? '')) return undefined;
  for (
    let [each, steps] = [clause.previous, 0];
    each && steps < 3;
    [each, steps] = [each.previous, steps + 1]
  ) {
    if (each.has('clock', 'place')) return undefined;
    if (hasRide(each) || each.mentions.some(({ key }) => key.endsWith('flight'))) return 'departure';
  }
  return undefined;
}

function isOnFirstDay(clause: Clause): boolean {
  return clause.mentions.some(
    (day) => day.kind === 'day' && day.days.join() === '1' && day.part !== 'evening',
  );
}

function isOnLastDay(draft: Draft, clause: Clause): boolean {
  return clause.mentions.some(
    (day) => day.kind === 'day' && day.days.some((number) => number === -1 || number === draft.dayCount),
  );
}

/** A flight or a train with no verb: its day or its direction tells the end, and failing those it is the way home. */
export function endOfVehicle(draft: Draft, clause: Clause): End | undefined {
  // "In Shanghai at 1pm".
  const [city, time, more] = clause.content.filter((other) => !says(other, 'by'));
  if (
    city &&
    draft.destinations.has(city) &&
    says(leadOf(city), 'in', 'to') &&
    time?.kind === 'clock' &&
    !more &&
    !time.isUsed
  )
    return 'arrival';
  // "We're off at 4 on the last day".
  if (clause.has('clock') && isOnLastDay(draft, clause) && clause.mentions.some(({ key }) => key === 'off'))
    return 'departure';
  // "On to Budapest at 7pm".
  const goesOn = clause.mentions.some(
    (other) =>
      other.kind === 'city' &&
      !draft.destinations.has(other) &&
      says(leadOf(other), 'to', 'heading', 'onward'),
  );
  if (goesOn && clause.has('clock') && clause.previous) return 'departure';
  if (!vehicleOf(clause) && !clause.mentions.some((other) => gatewayOf(other) && !other.isUsed))
    return endOfTime(draft, clause);
  if (isOnLastDay(draft, clause)) return 'departure';
  const isInbound = clause.mentions.some((other) => {
    if (other.kind === 'day') return other.days[0] === 1;
    if (other.kind !== 'city' && !gatewayOf(other)) return false;
    const isHere = draft.destinations.has(other) || other.kind !== 'city';
    return isHere ? says(leadOf(other), 'to', 'heading', 'go') : says(leadOf(other), 'origin');
  });
  if (isInbound) return 'arrival';
  const isOutbound = clause.mentions.some((other) => gatewayOf(other) && says(leadOf(other), 'origin'));
  return isOutbound || (clause.has('clock') && (vehicleOf(clause) || clause.says('until')))
    ? 'departure'
    : undefined;
}
