import { beside, type Clause, leadOf, type Mention, type MentionOf, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isChinese, isGlue, says } from '../pieces.js';
import { type Length, takeLength } from './length.js';
import { isOfStory, measuresSomethingElse } from './other-lengths.js';
import { isDenied, isOutcome } from './restated-length.js';
import { isTheTwoDays } from './whole-days.js';

const DAY_MINUTES = 24 * 60;

/** "Add a day", "two days shorter", "make it 4". */
export function readNewLength(draft: Draft, current: number): void {
  const isOfDays = draft.mentions.some((each) =>
    each.kind === 'length' ? !measuresSomethingElse(each) : /^(days?|nights)$/.test(each.key),
  );
  for (const clause of draft.clauses) {
    const length = lengthIn(draft, clause);
    const number = clause
      .free('number')
      .find(
        (mention) =>
          (!beside(mention, 1) && says(beside(mention, -1), 'correction')) ||
          ((isOfDays || isResized(mention)) && isOutcome(mention)),
      );
    // "I can stay a fourth day".
    const extra = clause
      .free('day')
      .find(
        (day) =>
          day.days.join() === String(current + 1) && /^(a|加个?|加一个)$/.test(beside(day, -1)?.key ?? ''),
      );
    const isTakenBack = clause.after?.says('not', 'unsure') && !clause.after.has('place', 'category');
    if (extra && !clause.says('not') && !isTakenBack) addNamedDay(draft, extra, current + 1);
    const hours = clause.free('duration').find(isWholeDays);
    if (hours && !length) {
      const isAdded = /^(another|extra)$/.test(beside(hours, -1)?.key ?? '');
      takeLength(draft, hours, hours.minutes / DAY_MINUTES + (isAdded ? current : 0));
    }
    const doubling = clause.mentions.find((each) => isDoubling(each));
    if (doubling && !clause.says('not') && !length) takeLength(draft, doubling, 2 * current);
    settleDayTrip(clause);
    const addsDay = clause.find('addDay');
    if (clause.says('not', 'past') && !clause.says('correction', 'insteadOf') && !length) continue;
    if (
      addsDay &&
      !length &&
      !clause.says('move') &&
      !(addsDay.key.endsWith('aday') && clause.says('dayTrip', 'relaxed'))
    ) {
      takeLength(draft, addsDay, current + (clause.says('avoid', 'not') ? -1 : 1));
    } else if (number) takeLength(draft, number, number.value);
    else if (length) {
      const days = isShareOfStay(draft, length, current) ? undefined : newLengthOf(length, current);
      if (isOfEarlierTrip(length)) continue;
      // 有没有近郊景点？帮我排一天 is that outing's day.
      if (days === undefined || (days === 1 && length.days === 1 && draft.says('dayTrip'))) continue;
      takeLength(draft, length, days);
      draft.use(
        ...clause.mentions.filter(
          (mention) =>
            says(mention, 'avoid', 'less', 'more', 'shorter', 'longer') ||
            mention.key === 'trim' ||
            (says(mention, 'early', 'late') && Math.abs(mention.at - length.at) === 1),
        ),
      );
    } else if (
      clause.says('otherDay') &&
      !clause.has('place') &&
      !clause.says('it', 'move', 'lunch', 'dinner') &&
      clause.says('add', 'want', 'stay')
    ) {
      takeLength(draft, clause.find('otherDay') as Mention, current + 1);
    }
  }
}

/** An earlier role may have looked for that day while the trip still lacked it. */
function addNamedDay(draft: Draft, day: Mention, dayCount: number): void {
  takeLength(draft, day, dayCount);
  const at = draft.problems.findIndex((each) => each.kind === 'no-such-day' && each.dayNumber === dayCount);
  if (at >= 0) draft.problems.splice(at, 1);
}

/** The "add a day" of "add a day trip" adds no day. */
function settleDayTrip(clause: Clause): void {
  const addsDay = clause.find('addDay');
  const noun = beside(addsDay, 1);
  if (!addsDay?.key.endsWith('day') || !noun || !/^(trip|tour|excursion)/.test(noun.key)) return;
  clause.recue(addsDay, 'add');
  clause.recue(noun, 'dayTrip');
}

/** Of several lengths, the total holds, and one that is denied does not: 多玩三天一共六天, 不是三天是四天. */
function lengthIn(draft: Draft, clause: Clause): Length | undefined {
  const lengths = clause
    .free('length')
    .filter(
      (each) =>
        !measuresSomethingElse(each) &&
        !isOfStory(draft, each) &&
        !says(leadOf(each), 'denial') &&
        !isDenied(each),
    );
  // 三天改两天.
  const changed = lengths.find(
    (each) => beside(each, -2)?.kind === 'length' && /^[改变]/.test(beside(each, -1)?.key ?? ''),
  );
  if (changed) return changed;
  const total = clause.find('total');
  return lengths.find(({ at }) => total && at > total.at) ?? lengths[0];
}

function newLengthOf(length: Length, current: number): number | undefined {
  const { clause, days } = length;
  const isBetween = (other: Mention): boolean =>
    isGlue(other) || (isChinese(other) && says(other, 'trip', 'stay') && !says(other, 'longer', 'shorter'));
  const around = [nextTo(length, -1, isBetween), nextTo(length, 1)];
  // "A couple of days there" are spent in another city.
  if (
    beside(length, 1)?.key === 'there' &&
    clause.previous &&
    [clause.previous, clause.previous.previous].some((each) => each?.free('city').length)
  )
    return undefined;
  // "Tone down all three days" and 三天都加码 speak of the days that there are.
  if (
    days === current &&
    (beside(length, -1)?.key === 'all' || /^(都|全)/.test(beside(length, 1)?.key ?? ''))
  )
    return undefined;
  if (isTheTwoDays(length) && clause.says('swap')) return undefined;
  // "One day outside", "one day out of town", 一天才这么几个地方.
  if (days === 1 && /^(out(ta|side|of)|才|路过)/.test(beside(length, 1)?.key ?? '')) return undefined;
  // "Not so many things in one day", "I could do this in a day and a half".
  if (
    days <= 2 &&
    /^(one|a)day/.test(length.key) &&
    leadOf(length)?.key === 'in' &&
    !clause.says('total', 'want', 'request', 'correction') &&
    clause.says('not', 'subject', 'too', 'less')
  )
    return undefined;
  if (/^(those|these|这|那)$/.test(beside(length, -1)?.key ?? '')) return undefined;
  if (says(leadOf(length), 'insteadOf', 'not', 'origin') || clause.says('past')) return undefined;
  // "-1 day".
  if (days < 0 && current + days > 0) return current + days;
  const isTotal = says(leadOf(length), 'to', 'toTotal', 'becomes') || clause.says('total');
  if (!isTotal) {
    // "That frees up two extra days".
    if (/^(free[sd]?up|buys(us|me))$/.test(around[0]?.key ?? '') && length.isMore) return current + days;
    const isCut =
      length.isLess ||
      around.some((other) => says(other, 'shorter', 'less', 'avoid')) ||
      (says(leadOf(length), 'by') && clause.says('shorter', 'avoid', 'less'));
    // "Knock a day off".
    if (
      beside(length, 1)?.key === 'off' &&
      /^(knock|chop|cut|trim|slice)$/.test(beside(length, -1)?.key ?? '')
    )
      return current - days;
    const isEarly = around.some((other) => says(other, 'early'));
    const leaves = clause.mentions.some(
      (other) => says(other, 'leave', 'end') || /(leaving|走|回)$/.test(other.key),
    );
    if (isCut || (isEarly && leaves)) return current - days;
    if (isEarly ? clause.says('arrive') : leaves && says(around[1], 'late')) return current + days;
    const isAdded =
      length.isMore ||
      around.some((other) => says(other, 'add', 'more', 'longer', 'otherDay') && !clause.says('dayTrip')) ||
      length.key.includes('more') ||
      /^(ontop|longerthan)/.test(`${beside(length, 1)?.key}${beside(length, 2)?.key}`);
    if (isAdded || (says(leadOf(length), 'by', 'of') && clause.says('longer'))) return current + days;
    if (around.some((other) => says(other, 'late', 'early'))) return undefined;
  }
  // After a verb that the tables lack, one day is likelier to be added or cut than to be all that is left.
  if (days === 1 && !isTotal && (around[0]?.kind === 'name' || says(leadOf(length), 'by'))) return undefined;
  // 一天走不了那么多路 tells of any day.
  const isStated =
    clause.content.length <= 2 ||
    clause.says('correction') ||
    clause.mentions.some(({ key }) => /^(only|just|只.*|就)$/.test(key)) ||
    length.key.startsWith('just');
  if (days === 1 && !isTotal && !isStated) return undefined;
  // "One day we'd like to…" and "one day outside" are about one of the days.
  if (
    length.key === 'oneday' &&
    !isTotal &&
    !clause.previous &&
    length.at === 0 &&
    !beside(length, 1) &&
    says(clause.after?.mentions[0], 'subject') &&
    !clause.after?.opener
  )
    return undefined;
  const isAboutOneDay =
    /整|whole|entire/.test(length.key) ||
    clause.has('place', 'category') ||
    clause.says('dayTrip', 'relaxed', 'packed', 'indoors', 'tiring', 'movesHotel', 'lodging');
  if (isAboutOneDay && (days === 1 || clause.has('place')) && !isTotal) return undefined;
  const isInPassing =
    length.unit === 'implied' &&
    !length.key.startsWith('just') &&
    !clause.says('correction', 'stay') &&
    !clause.mentions.some(({ key }) => /^(only|just|只有|只)$/.test(key));
  return isInPassing && !isTotal ? undefined : days;
}

/** "We keep the first place for one night, but from day 2 we're at the Ritz". */
function isShareOfStay({ mentions }: Draft, length: Length, current: number): boolean {
  const movesOn = mentions.some(
    (other) =>
      other.start > length.start &&
      (other.kind === 'day' || says(other, 'movesHotel') || says(other.clause.opener, 'sequel')),
  );
  const hasMoved =
    mentions.some((other) => other.start < length.start && other.kind === 'day') &&
    mentions.some((other) => says(other, 'lodging', 'movesHotel'));
  const isOfLodging = length.unit === 'nights' || (length.clause.says('lodging') && movesOn);
  const isAfterMove = mentions.some(
    (other) => other.start < length.start && other.kind === 'day' && says(leadOf(other), 'from'),
  );
  return isOfLodging && length.days < current && !length.isMore && (movesOn || hasMoved || isAfterMove);
}

/** "Bump it to five" counts days without naming them, where nothing else was talked of. */
function isResized(number: Mention): boolean {
  const lead = number.clause.mentions.slice(0, number.at).map(({ key }) => key);
  return (
    !number.clause.previous && /^(bump|stretch|extend|cut|trim|shorten)it(up|down)?to$/.test(lead.join(''))
  );
}

/** "Double the length", "stay twice as long", 天数翻倍. */
function isDoubling(mention: Mention): boolean {
  if (!/^(double|twice|天数|翻倍|加倍)/.test(mention.key) || mention.clause.has('place', 'category'))
    return false;
  const words = mention.clause.mentions
    .slice(Math.max(0, mention.at - 1), mention.at + 4)
    .map(({ key }) => key);
  return /double(the|our|my)(length|trip|days|stay)|staytwiceaslong|天数[翻加]一?倍/.test(words.join(''));
}

/** "I was there two full days in November", 上次走了三万步，回去躺了一个礼拜. */
function isOfEarlierTrip({ clause }: Length): boolean {
  if (clause.says('correction', 'total', 'want', 'add', 'longer', 'shorter', 'stay', 'toTotal')) return false;
  if (clause.mentions.some(({ key }) => /^(now|this(time|year).*|这次|这回|现在|只.*|only)$/.test(key)))
    return false;
  if (clause.before?.says('past') && clause.opener?.key !== 'so' && clause.opener?.key !== 'but')
    return clause.content.length > 2;
  return (
    clause.mentions.some((each) => /^(was|were|had)$/.test(each.key)) &&
    clause.mentions.some(({ key }) => key === 'there')
  );
}

/** "We only have 24 hours", "a 48-hour visit", unlike a ticket that lasts so long. */
function isWholeDays(duration: MentionOf<'duration'>): boolean {
  const { clause, minutes } = duration;
  if (minutes < DAY_MINUTES || minutes % DAY_MINUTES !== 0 || clause.has('place', 'category')) return false;
  if (clause.says('not', 'past', 'plane', 'train', 'transit', 'booked', 'behind')) return false;
  return clause.mentions.some(({ key }) => /^(only|stay(on)?|visit|trip|只剩下?|只有)$/.test(key));
}
