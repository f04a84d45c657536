import { beside, type Clause, leadOf, type Mention, type MentionOf, nearest, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isChinese, says } from '../pieces.js';
import { type EpochDay, resolveDate, toIsoDate, weekdayOf, weekdayOnOrAfter } from '../rules/calendar.js';
import { isDayCount, MAX_DAYS } from '../rules/days.js';
import { isMovedTo, isUsable } from './other-dates.js';
import { isOfStory, isTiedToTrip, movesTrip } from './trip-dates.js';

export { tellsClosure } from './other-dates.js';

type DateMention = MentionOf<'date'>;
const SATURDAY = 6;
/** These have a capital only because they open a sentence. */
const THE_TRIP = /^(journey|trips|dates?)$/;

/** A weekday or a day of the month is the first such day from `earliest` on. */
export function dateFrom(date: DateMention, earliest: EpochDay): EpochDay {
  if (date.form === 'weekday') return weekdayOnOrAfter(earliest, weekdayOf(date.first));
  if (date.form !== 'day-of-month') return date.first;
  return resolveDate({ day: new Date(date.first * 86_400_000).getUTCDate() }, earliest);
}

/** The trip's own dates. Those that belong to a place or to one day are left for `dayIndexesOf`. */
export function readDates(draft: Draft): void {
  const fullDates = draft.mentions.filter(
    (each): each is DateMention => each.kind === 'date' && each.form === 'date',
  );
  draft.use(...draft.free('date').filter((date) => isOfStory(draft, date)));
  const dates = draft.free('date').filter((date) => isUsable(draft, date) && isOfTrip(draft, date));
  const ends = dates.filter((date) => date.last === undefined && isLastDay(draft, date));
  const isVague = (date: DateMention): number =>
    date.form === 'month' ? 2 : date.form === 'holiday' ? 1 : 0;
  // A range or "from the 12th" goes before a birthday that is told first.
  const isStated = (date: DateMention): boolean =>
    (date.last !== undefined && (date.form === 'date' || date.form === 'day-of-month')) ||
    says(leadOf(date), 'start', 'origin', 'arrive') ||
    (leadOf(date)?.key === 'on' && says(beside(date, -2), 'arrive')) ||
    /^(起|开始)/.test(beside(date, 1)?.key ?? '');
  // Days at work give way to others, but not to one day that lies among them.
  const isWithin = (date: DateMention): boolean =>
    date.form === 'day-of-month' && date.last === undefined && dates.some(({ last }) => last !== undefined);
  const isAtWork = (date: DateMention): number => (isWithin(date) ? 2 : Number(date.clause.says('errand')));
  // Of "next week…, on 20 March" the second is the day that is meant.
  const isLoose = (date: DateMention): number => Number(/^(nextweek|下个?(周|星期|礼拜))$/.test(date.key));
  const isRestated = (date: DateMention): boolean =>
    date.form === 'weekday' && dates.some((other) => other.clause === date.clause && other.form === 'date');
  const isRange = (date: DateMention): number => Number(date.last !== undefined);
  // Of a wedding and a landing, the landing starts the trip.
  const isTied = (date: DateMention): number => Number(isTiedToTrip(draft, date));
  const [first, second] = dates
    .filter((date) => !ends.includes(date))
    .sort(
      (a, b) =>
        isVague(a) - isVague(b) ||
        isLoose(a) - isLoose(b) ||
        isAtWork(a) - isAtWork(b) ||
        Number(isStated(b)) - Number(isStated(a)) ||
        isRange(b) - isRange(a) ||
        Number(isRestated(a)) - Number(isRestated(b)) ||
        isTied(b) - isTied(a),
    );
  // "Over Christmas, arriving on the 24th".
  const isOfHoliday = first?.form === 'day-of-month' && second?.form === 'holiday';
  // "The exam ends on 14 July, so we set off on the 15th" names its month once.
  const fullDate =
    first?.form === 'day-of-month'
      ? fullDates.find((date) => date.start < first.start && !Number.isNaN(date.first))
      : undefined;
  const hasMonth =
    isOfHoliday || second?.form === 'month' || (second?.form === 'date' && first?.form === 'day-of-month');
  if (first) takeStart(draft, first, hasMonth ? second : fullDate);
  const [end] = ends;
  // "Arrive on the 3rd, leave on 7 June" names its month once.
  if (first?.form === 'day-of-month' && end?.form === 'date')
    draft.wishes.startDate = toIsoDate(dateFrom(first, end.first - MAX_DAYS));
  if (end) takeEnd(draft, end);
  // "Friday to Monday, arriving 26 March".
  const weekdays = dates.find((date) => date.form === 'weekday' && date.last !== undefined);
  if (
    weekdays?.last !== undefined &&
    draft.dayCount === undefined &&
    isDayCount(weekdays.last - weekdays.first + 1)
  )
    draft.wishes.dayCount = weekdays.last - weekdays.first + 1;
  // What else is said of the first or the last day can still name it by its date.
  draft.use(
    ...dates.filter((date) => date.last !== undefined || date === first || date === end || isVague(date)),
  );
  if (draft.start === undefined && !draft.trip) startAroundNamedDays(draft);
}

function isSubject(mention: Mention): boolean {
  if (mention.isUsed) return false;
  if (mention.kind === 'place') return mention.spot.place !== undefined;
  return (
    (mention.kind === 'name' && mention.isProper && !THE_TRIP.test(mention.key)) ||
    says(mention, 'indoors', 'lunch', 'dinner', 'booked', 'movesHotel')
  );
}

function isOfTrip(draft: Draft, date: DateMention): boolean {
  if (draft.trip && date.last === undefined && date.form !== 'date' && !movesTrip(draft, date)) return false;
  if (date.last !== undefined || date.form === 'month' || leadOf(date)?.key === '玩到') return true;
  const { clause } = date;
  // 定的是5月20号到.
  if (beside(date, 1)?.key === '到' && !beside(date, 2) && !clause.has('place')) return true;
  const isOfJourney = (other: Mention): boolean =>
    draft.destinations.has(other) ||
    (other.kind === 'length' && other.isUsed) ||
    says(other, 'arrive', 'leave', 'plane', 'train');
  const closest = nearest(
    date,
    clause.mentions.filter((other) => isSubject(other) || isOfJourney(other)),
  );
  // In "28 March must see the Louvre" nothing ties the date to the place.
  const isLoose =
    !draft.trip &&
    date.form === 'date' &&
    closest !== undefined &&
    (closest.at > date.at + 1 || clause.says('must', 'mustKey', 'hotelKey', 'pinKey', 'avoidKey')) &&
    !says(leadOf(date), 'on') &&
    !clause.has('clock') &&
    draft.mentions.find(({ kind }) => kind === 'date') === date &&
    !isChinese(date);
  if (closest) return isOfJourney(closest) || isLoose;
  const isOfOneDay =
    clause.has('clock', 'category') ||
    clause.says('relaxed', 'packed', 'tiring', 'late', 'early', 'lateRiser', 'dayTrip', 'it', 'avoid');
  if (draft.trip) {
    if (isNewStart(date) || isMovedTo(date)) return true;
    if (
      isOfOneDay ||
      clause.says('show', 'today', 'asking', 'about', 'itIs', 'map', 'behind', 'swap') ||
      clause.has('day')
    )
      return clause.has('day') && !isOfOneDay && date.form !== 'near';
    return clause.says('start', 'trip', 'go', 'heading') || (date.form !== 'near' && !introducesNext(clause));
  }
  return (
    date.form === 'holiday' ||
    !(introducesNext(clause) || (isOfOneDay && date.form === 'weekday' && !clause.says('start')))
  );
}

/** A full date with nothing that one day could be about: "it now begins on 29 March", "we're off this Saturday". */
function isNewStart(date: DateMention): boolean {
  const { clause } = date;
  if (date.form !== 'date' || clause.has('clock', 'category') || introducesNext(clause)) return false;
  if (says(clause.mentions[0], 'asking') || clause.says('show', 'about', 'map', 'behind', 'swap'))
    return false;
  if (clause.says('relaxed', 'packed', 'tiring', 'late', 'early', 'lateRiser', 'dayTrip', 'avoid'))
    return false;
  // "Can we do it on 3 May" is said of a place.
  return !clause.previous?.has('place') || !clause.says('it') || clause.says('start', 'origin');
}

/** "On Friday, the Louvre", "the Louvre, Friday, 2pm". */
function introducesNext(clause: Clause): boolean {
  if (clause.content.length > 2 || clause.says('start', 'origin')) return false;
  // 出发日期定了，4月18号.
  if (clause.before?.mentions.some(({ key }) => /^(日期|dates?$)/.test(key))) return false;
  const isWeekday = clause.mentions.some((date) => date.kind === 'date' && date.form === 'weekday');
  const isBooked = clause.before?.says('booked') || clause.after?.content[0]?.kind === 'clock';
  return Boolean(
    isBooked ||
      (isWeekday && (clause.after?.mentions.some(isSubject) || clause.before?.mentions.some(isSubject))),
  );
}

function isLastDay(draft: Draft, date: DateMention): boolean {
  const { clause } = date;
  if (isMovedTo(date)) return false;
  if (/^(until|till|til|through|玩到|逛到)$/.test(leadOf(date)?.key ?? '')) return true;
  const ending = nextTo(date, -1);
  const isOfStay = clause.says('trip') || clause.has('length') || ending?.at === 0;
  if (isOfStay && /^(end|finish)(s|es|ing)?(on)?$/.test(ending?.key ?? '')) return true;
  if (beside(date, 1)?.key === '离开' && draft.destinations.has(beside(date, 2) as Mention)) return true;
  if (beside(date, -1)?.key === '到' && /^[待呆玩住]$/.test(beside(date, -2)?.key ?? '')) return true;
  const verbs = clause.mentions.filter(
    (other) => says(other, 'arrive', 'leave', 'start') || /^(back|home|回|走|out|outof)$/.test(other.key),
  );
  // A Chinese verb follows its date: 周六出发周日回.
  const verb = (isChinese(date) ? verbs.find(({ at }) => at > date.at) : undefined) ?? nearest(date, verbs);
  // "We land on Saturday and our train is on Monday".
  if (!verb)
    return (
      clause.says('plane', 'train') &&
      draft.free('date').some((other) => other.start < date.start && other.clause.says('arrive'))
    );
  // "We fly out there on the 3rd" is the way there.
  if (says(verb, 'arrive', 'start') || beside(verb, 1)?.key === 'there') return false;
  // "Leaving for Rome on Friday" is the way there.
  const setsOut = clause.mentions.some(
    (other) => draft.destinations.has(other) && says(leadOf(other), 'for', 'to'),
  );
  const hasStart =
    draft.start !== undefined ||
    draft.mentions.some((other) => other.kind === 'date' && other.start < date.start);
  return (
    !setsOut &&
    (hasStart ||
      clause.has('clock') ||
      (!isChinese(date) && clause.says('morning', 'afternoon', 'evening') && says(verb, 'leave')) ||
      says(verb, 'plane', 'train'))
  );
}

function takeStart(draft: Draft, date: DateMention, month: DateMention | undefined): void {
  const length = draft.mentions.find(
    (mention): mention is MentionOf<'length'> => mention.kind === 'length' && mention.isUsed,
  );
  const isWeekend = length?.unit === 'implied' && length.days > 1 && length.days < 4;
  let start = month
    ? dateFrom(date, month.first - new Date(month.first * 86_400_000).getUTCDate() + 1)
    : date.first;
  if (isWeekend && date.form === 'month') start = weekdayOnOrAfter(start, SATURDAY) + 2 - length.days;
  // "The third day is a Sunday".
  const day = nextTo(date, -1);
  const isEquated = day?.kind === 'day' && /^(is|是)$/.test(beside(day, 1)?.key ?? '');
  if (isEquated) start -= Math.max(0, (day.days[0] ?? 1) - 1);
  if (isEquated && start < draft.today && date.form === 'weekday') start += 7;
  draft.wishes.startDate = toIsoDate(start);
  if (date.last === undefined) return;
  const dayCount = date.last - date.first + 1;
  const isStated = length
    ? length.unit === 'days' || (date.form === 'weekend' && !isWeekend)
    : draft.wishes.dayCount !== undefined;
  if (isStated || (date.form === 'weekend' && draft.trip)) return;
  if (isDayCount(dayCount)) draft.wishes.dayCount = dayCount;
  else draft.problems.push({ kind: 'bad-days', word: date.text });
}

function takeEnd(draft: Draft, date: DateMention): void {
  const { start } = draft;
  const last = dateFrom(date, start ?? draft.today);
  const isStated = draft.mentions.some(
    (mention) => mention.kind === 'length' && mention.isUsed && mention.unit === 'days',
  );
  if (start !== undefined) {
    if (!isStated && isDayCount(last - start + 1) && last - start + 1 !== draft.dayCount)
      draft.wishes.dayCount = last - start + 1;
    return;
  }
  if (draft.dayCount === undefined) return;
  const first = last - draft.dayCount + 1;
  draft.wishes.startDate = toIsoDate(first < draft.today && date.form === 'weekday' ? first + 7 : first);
}

/** Places on weekdays or dates give an undated trip the start from which all of them lie closest. */
function startAroundNamedDays(draft: Draft): void {
  const dates = draft.free('date').slice(0, MAX_DAYS);
  const isWeekend = draft.mentions.some((mention) => mention.isUsed && /^(weekend|周末)$/.test(mention.key));
  const spanFrom = (start: EpochDay): number =>
    Math.max(
      ...dates.map((date) => (dateFrom(date, start) < start ? Infinity : dateFrom(date, start) - start)),
    );
  const starts = dates.map((date) => date.first).sort((a, b) => spanFrom(a) - spanFrom(b));
  const [start] = starts;
  if (start === undefined) return;
  draft.wishes.startDate = toIsoDate(
    isWeekend && weekdayOf(start) === 7 && start > draft.today ? start - 1 : start,
  );
}
