import { DEFAULT_DAY_HOURS } from '../../domain/request.js';
import { usualDayHours } from '../../trips/day-hours.js';
import { beside, type Clause, type Mention, type MentionOf, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isChinese, says } from '../pieces.js';
import { type Clock, NOON } from '../rules/clock.js';
import { type DayHours, dayEndMinuteOf, departureMinuteOf, startMinuteOf } from '../rules/hours.js';
import { isBackstory } from './backstory.js';
import { mayBeEvening } from './clocks.js';
import { givesOnlyHour } from './corrected-clocks.js';
import { dayIndexesOf, dayOf, daysOf } from './days.js';

export type Side = keyof DayHours;
export type ClockMention = MentionOf<'clock'>;

/** The cue that a time belongs to: before it in English, after it in Chinese, and never past another time. */
export function cueOf(mention: Mention, isCue: (other: Mention) => boolean): Mention | undefined {
  const look = (step: 1 | -1): Mention | undefined => {
    const found = nextTo(mention, step, (other) => !isCue(other) && other.kind !== 'clock');
    return found && isCue(found) ? found : undefined;
  };
  const [before, after] = [look(-1), look(1)];
  const isOwnedByNext = after !== undefined && nextTo(after, 1)?.kind === 'clock' && before !== undefined;
  const isJustAfter =
    after !== undefined &&
    after.at - mention.at < mention.at - (before?.at ?? -99) &&
    !isChinese(mention) &&
    !isOwnedByNext;
  return isChinese(mention) || isJustAfter ? (after ?? before) : (before ?? after);
}

export function mealMinuteOf(clock: Clock, meal: 'lunch' | 'dinner'): number {
  const isMorningHour = clock.minute < NOON && (!clock.isHalfKnown || meal === 'dinner');
  return isMorningHour && (meal === 'dinner' || clock.minute < 6 * 60) ? clock.minute + NOON : clock.minute;
}

export function currentHours({ trip, city }: Draft): DayHours {
  const own = trip?.request.dayHours;
  if (own && own !== 'unlimited') return own;
  return city ? usualDayHours(city) : DEFAULT_DAY_HOURS;
}

function isRole(mention: Mention): boolean {
  return (
    says(mention, 'lunch', 'dinner', 'start', 'end', 'lateRiser') ||
    /^(eats?|eating|dines?|dining|tea|feeding|fed|[吃开食干]上?饭|用餐|up|起床|leave|leaving)$/.test(
      mention.key,
    ) ||
    // 晚上九点回.
    (/^[回收]$/.test(mention.key) && beside(mention, -1)?.kind === 'clock' && !beside(mention, 1))
  );
}

/** The cue of "the hostel locks up at 11, so finish by then", which is later than its hour. */
function cueOfThen({ typed }: Draft, { clause }: Mention): Mention | undefined {
  for (let [later, steps] = [clause.next, 0]; later && steps < 3; [later, steps] = [later.next, steps + 1]) {
    if (later.has('clock')) return undefined;
    const end = later.mentions.at(-1)?.end ?? 0;
    if (/^ then( please| pls| each| every| ?[.,!?]| ?$)/i.test(typed.slice(end, end + 14)))
      return later.mentions.findLast(isRole);
  }
  return undefined;
}

/** A clause that gives only an hour gives that of the meal just spoken of: "lunch is too early. Not before 2, please". */
function mealBefore(clause: Clause): Mention | undefined {
  if (!givesOnlyHour(clause)) return undefined;
  let earlier = clause.previous;
  for (let steps = 0; earlier && steps < 3; steps++) {
    if (earlier.has('clock', 'place') || earlier.says('start', 'end', 'booked')) return undefined;
    const meal = earlier.find('lunch', 'dinner');
    // "Calls until lunch" and "after dinner" only tell the time.
    if (meal) return says(beside(meal, -1), 'until', 'from', 'at') ? undefined : meal;
    earlier = earlier.previous;
  }
  return undefined;
}

/** A meal goes before the "home" of "we dine late like at home, 21:30", and may stand in the sentence before. */
function cueBefore(clause: Clause): Mention | undefined {
  if (clause.content.length > 2) return undefined;
  // "Dinner's too late. 6pm."
  const isCorrected = clause.says('correction') || (!clause.before && clause.previous?.says('too') === true);
  const earlier = clause.before ?? (isCorrected ? clause.previous : undefined);
  if (!earlier || (earlier.has('clock') && !isCorrected)) return undefined;
  // "Dinner we take early, at 7".
  const topic = earlier.before?.content.length === 1 ? earlier.before.find('lunch', 'dinner') : undefined;
  return earlier.find('lunch', 'dinner') ?? earlier.mentions.findLast(isRole) ?? topic;
}

export function readClockRole(draft: Draft, mention: ClockMention, hours: Partial<DayHours>): void {
  const { clause } = mention;
  // "We were out until 3am". 之前 is both past and a bound.
  if (clause.mentions.some((other) => says(other, 'past') && !says(other, 'until'))) return;
  if (isBackstory(clause) && !clause.says('start', 'end', 'lunch', 'dinner', 'meal')) return;
  // "We're not the in-bed-by-nine type".
  if (/^(type|types|people|sort|kind|crowd)$/.test(beside(mention, 1)?.key ?? '')) return;
  const cue = cueOfThen(draft, mention) ?? cueOf(mention, isRole) ?? mealBefore(clause) ?? cueBefore(clause);
  // "Breakfast goes on till ten" is the hotel's hour.
  const isOfBreakfast =
    clause.says('breakfast') || (!cue && clause.before?.says('breakfast') && clause.has('name'));
  if (isOfBreakfast && !says(cue, 'start', 'lunch', 'dinner')) return;
  // "They nap from 1" and "it closes at 6" are hours of something else.
  if (!cue && clause.mentions.some(({ key }) => /^(naps?|closes|opens|午睡)$|加班/.test(key))) return;
  const better = cue && betterHour(mention);
  draft.use(better);
  const { clock } = better ?? mention;
  const meal = mealOf(cue, clock);
  if (meal) {
    draft.wishes[`${meal}Minute`] ??= mealMinuteOf(clock, meal);
    draft.use(mention, cue);
    return;
  }
  const side = sideOf(mention, cue);
  // Whoever goes back for a rest at midday goes out again.
  const isBreak =
    side === 'endMinute' &&
    clause.mentions.some(({ key }) => /^(naps?|siesta|arest|休息|午休|午睡|睡一?个?午?觉?)$|休息$/.test(key));
  // "These things go on until 3am" tells of something else than the plan.
  const isHearsay =
    clause.mentions.some(({ key }) => /^(told|apparently|usually|听说)$/.test(key)) && says(cue, 'end');
  const isAtNoon = side === 'endMinute' && mention.key === '中午' && (!cue || !dayOf(mention, true));
  if (!side || isHearsay || isAtNoon || (isBreak && dayEndMinuteOf(clock) < 16 * 60)) return;
  const day = dayOf(mention, true);
  const isLastDay =
    day?.kind === 'day' && day.days.some((number) => number === -1 || number === draft.dayCount);
  const minute =
    side === 'startMinute'
      ? startMinuteOf(clock)
      : isLastDay
        ? departureMinuteOf(clock)
        : dayEndMinuteOf(mayBeEvening(mention) ? { ...clock, isHalfKnown: false } : clock);
  draft.use(mention);
  if (Number.isNaN(minute)) draft.problems.push({ kind: 'bad-hours', word: mention.text });
  else setHour(draft, mention, side, () => minute, hours);
}

/** The second hour of "we won't manage 9am starts, 10:30 is more realistic". */
function betterHour(mention: Mention): ClockMention | undefined {
  const { clause } = mention;
  if (!clause.says('not', 'too') || clause.says('until', 'from') || clause.next?.mentions.some(isRole))
    return undefined;
  return clause.next?.says('until', 'from') ? undefined : clause.next?.free('clock')[0];
}

function mealOf(cue: Mention | undefined, clock: Clock): 'lunch' | 'dinner' | undefined {
  if (says(cue, 'lunch', 'dinner')) return says(cue, 'lunch') ? 'lunch' : 'dinner';
  if (!says(cue, 'meal') && !/^(eats|dines?|dining)$/.test(cue?.key ?? '')) return undefined;
  const minute = mealMinuteOf(clock, 'lunch');
  return minute >= 11 * 60 && minute < 16 * 60 ? 'lunch' : 'dinner';
}

function sideOf(mention: ClockMention, cue: Mention | undefined): Side | undefined {
  const { clause, clock } = mention;
  const bound = clause.mentions.findLast(({ kind }) => kind !== 'mark')?.key;
  if (!cue && (bound === 'earliest' || bound === 'latest'))
    return bound === 'earliest' ? 'startMinute' : 'endMinute';
  // "Out 9am, back 8pm".
  const lead = nextTo(mention, -1, (other) => says(other, 'at'));
  if (lead?.key === 'out' && lead.at === 0 && clock.minute < NOON) return 'startMinute';
  // "Calls until 11, so nothing before then".
  const isBusy =
    says(lead, 'until') && clause.next?.says('not') && clause.next.mentions.at(-1)?.key === 'before';
  if (!cue && isBusy) return 'startMinute';
  // Nobody sets out for the day in the evening: "out by 18:00".
  const isOut = cue?.key.startsWith('out') && clock.minute >= 17 * 60;
  if (isOut && !clause.says('not') && !clause.has('day')) return 'endMinute';
  if (beside(mention, -1)?.key === 'past') return 'endMinute';
  // "Be out till midnight", unlike "not be out until 10".
  if (cue?.key.endsWith('out') && /^(un)?till?$/.test(beside(cue, 1)?.key ?? '') && !clause.says('not'))
    return 'endMinute';
  // "Not be out after seven".
  if (cue?.key.endsWith('out') && beside(cue, 1)?.key === 'after' && clause.says('not')) return 'endMinute';
  if (cue) return says(cue, 'end') || /^[回收]$/.test(cue.key) ? 'endMinute' : 'startMinute';
  const link = [lead, beside(mention, 1)].find(
    (other) =>
      says(other, 'from', 'until') &&
      (other?.key === 'onwards' ||
        (other === lead) !== (isChinese(other) && !/^(从|最.)$/.test(other?.key ?? ''))),
  );
  if (!link) return sideWithoutLink(mention);
  // "We'll be in a café by eleven" bounds no day.
  if (link.key === 'by' && clause.has('name', 'category') && !clause.says('daily') && !clause.has('day'))
    return undefined;
  if (isChinese(link) && beside(mention, -1)?.kind === 'name' && !clause.says('daily', 'not', 'errand'))
    return undefined;
  // "Nothing before 10" is a start, and "nothing after 8" an end.
  const isNegated =
    clause.says('not', 'no', 'avoid') ||
    clause.mentions.some(
      ({ key, at }) =>
        /^no(body|one)/.test(key) ||
        (/^(busy|working|work|meetings?|conference|开会)$/.test(key) &&
          (at < mention.at || isChinese(mention))),
    );

  // "We're useless before 10".
  const isMorning =
    (!clock.isHalfKnown || mayBeEvening(mention)) && clock.minute >= 8 * 60 && clock.minute <= 11 * 60;
  if (link.key === 'before' && isMorning && !clause.says('evening')) return 'startMinute';
  // No day starts in the evening or ends in the morning, whatever else is said.
  if (clock.minute >= 18 * 60 && !clause.has('day', 'date'))
    return says(link, 'until') && clause.says('not') ? undefined : 'endMinute';
  if (
    says(link, 'until') &&
    clause.says('daily') &&
    clause.mentions.some(({ key }) => /mornings?$/.test(key))
  )
    return 'startMinute';
  return says(link, 'from') === isNegated ? 'endMinute' : 'startMinute';
}

/** "10 every day", "push that morning back to 10:45", 每天排到十点半. */
function sideWithoutLink(mention: ClockMention): Side | undefined {
  const { clause, clock } = mention;
  // "9am is brutal. 10:30 please".
  const { previous } = clause;
  const isOffer = clause.content.every((other) => other === mention || says(other, 'correction'));
  if (isOffer && previous?.has('clock') && !previous.says('booked') && clock.minute < NOON)
    if (previous.says('early', 'tiring')) return 'startMinute';
  const isForDays = clause.says('daily', 'thatDay') || clause.has('day');
  if (isForDays && /^[排待呆]到$/.test(beside(mention, -1)?.key ?? '') && !clause.has('place'))
    return 'endMinute';
  const movesMorning =
    clause.says('move', 'late') && clause.mentions.some(({ key }) => /mornings?$/.test(key));
  return (clause.says('daily') || movesMorning) && startMinuteOf(clock) < NOON ? 'startMinute' : undefined;
}

export function setHour(
  draft: Draft,
  mention: Mention,
  side: Side,
  minuteOf: (dayIndex?: number) => number,
  hours: Partial<DayHours>,
): void {
  // "Make that day an easy one and have it finish by 5".
  const { clause } = mention;
  const thatDay = clause.says('it') && !clause.has('day') ? clause.before?.find('thatDay') : undefined;
  const listed = daysOf(draft, thatDay ?? mention);
  // "That day" may be one that another role has taken.
  const taken = listed?.length === 0 ? dayOf(mention, true) : undefined;
  const days = taken?.isUsed ? dayIndexesOf(draft, taken) : (listed ?? shortenedDays(draft, clause));
  if (!days) hours[side] ??= minuteOf();
  for (const dayIndex of days ?? []) {
    const minute = minuteOf(dayIndex);
    const hasOwn = draft.trip?.request.dayWishes?.[dayIndex]?.[side] !== undefined;
    if (draft.wishes.dayWishes?.[dayIndex]?.[side] !== undefined) continue;
    if (!hasOwn && side === 'startMinute' && dayIndex === 0) draft.wishes.firstDayStartMinute = minute;
    else if (!hasOwn && side === 'endMinute' && isLast(draft, mention, dayIndex))
      draft.wishes.lastDayEndMinute = minute;
    else draft.wishForDay(dayIndex, { [side]: minute });
  }
}

/** The day of "a shorter day 3, home by 6", which the first wish has taken. */
function shortenedDays(draft: Draft, clause: Clause): number[] | undefined {
  const day = clause.before?.mentions.find((each) => each.kind === 'day');
  if (day?.kind !== 'day' || !day.isUsed || clause.says('daily') || clause.has('day')) return undefined;
  const days = dayIndexesOf(draft, day).filter((dayIndex) => draft.wishes.dayWishes?.[dayIndex]?.pace);
  return days.length > 0 ? days : undefined;
}

function isLast(draft: Draft, mention: Mention, dayIndex: number): boolean {
  const day = dayOf(mention, true);
  return dayIndex + 1 === draft.dayCount || (day?.kind === 'day' && day.days.join() === '-1');
}
