import { beside, type Clause, leadOf, type Mention, type MentionOf, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isChinese, says } from '../pieces.js';
import type { DayHours } from '../rules/hours.js';
import { isBackstory } from './backstory.js';
import { dayOf } from './days.js';
import { isOfSomethingElse } from './false-shifts.js';
import { isNegative, type Listing } from './listings.js';
import { cueOf, currentHours, readClockRole, type Side, setHour } from './times.js';

const STEP_MINUTES = 60;

/** Meals, and the hours of every day or of one. */
export function readTimes(draft: Draft, listings: readonly Listing[]): void {
  const hours: Partial<DayHours> = {};
  for (const range of draft.free('hours')) {
    if (
      range.clause.says('child', 'offspring', 'booked') ||
      range.clause.mentions.some(({ key }) =>
        /^(work|working|meeting|meetings|conference|busy|开会|上班)$/.test(key),
      )
    )
      continue;
    for (const side of ['startMinute', 'endMinute'] as const)
      setHour(draft, range, side, () => range[side], hours);
  }
  // A reason comes before its wish, so the last hour holds: "in bed by 9, so finish at 7".
  const clocks = draft.free('clock').reverse();
  for (const mention of clocks.sort((a, b) => remotenessOf(a) - remotenessOf(b)))
    if (!mention.isUsed && !wakesInTheNight(mention)) readClockRole(draft, mention, hours);
  readLaterEnds(draft, hours);
  // "Later" asks for a change, whereas "early starts" may only tell of a habit.
  const compares = ({ members }: Listing): boolean =>
    members.some(({ key }) => /^(later|earlier)$/.test(key));
  for (const listing of [...listings.filter(compares), ...listings.filter((each) => !compares(each))]) {
    const { members, sense, cues } = listing;
    const isComparative = compares(listing);
    // "Don't start later" leaves the hour alone, whereas "can't we start later?" asks for it.
    if (isComparative && cues.some(({ key }) => key === 'dont')) continue;
    const isReversed = isNegative(sense) && !(isComparative && cues.some((cue) => says(cue, 'not')));
    for (const mention of members)
      if (!mention.isUsed && !mention.clause.has('clock'))
        readShift(draft, mention, isReversed || isRemark(mention), hours);
  }
  if (Object.keys(hours).length === 0 || draft.wishes.dayHours) return;
  const dayHours = { ...currentHours(draft), ...hours };
  if (dayHours.startMinute < dayHours.endMinute) draft.wishes.dayHours = dayHours;
  else
    draft.problems.push({
      kind: 'bad-hours',
      word: draft.mentions.findLast(({ kind }) => kind === 'clock')?.text ?? '',
    });
}

/** How far an hour is from being asked for: a habit or a refusal gives way to a plain wish. */
function remotenessOf(mention: Mention): number {
  const { clause } = mention;
  if (isAside(mention)) return 2;
  const isRefused = clause.says('not', 'too') && !clause.says('until', 'from');
  const isHabit = clause.mentions.some(({ key }) => /^(usually|normally|平时|平常)$/.test(key));
  return Number(isRefused || isHabit || !clause.says('start', 'end', 'lunch', 'dinner', 'correction'));
}

/** Of "I'm up at 6, so start at 7:30" the start holds. */
function isAside(mention: Mention): boolean {
  const { clause } = mention;
  return (
    beside(mention, 1)?.kind === 'name' ||
    clause.mentions.some(({ key }) => /^(up|getup|wakeup|起床|inbed|bedtime|tuckedup|睡觉)$/.test(key)) ||
    !clause.says('start', 'end', 'lunch', 'dinner', 'meal', 'correction')
  );
}

/** "Let day 2 run later", "we can stay out longer". */
function readLaterEnds(draft: Draft, hours: Partial<DayHours>): void {
  if (!draft.says('endsLater')) return;
  for (const clause of draft.clauses) {
    const mention = clause.find('endsLater');
    if (!mention || clause.says('not') || clause.has('clock', 'place')) continue;
    const isOfDays = clause.says('daily', 'thatDay', 'evening') || clause.has('day');
    if (!isOfDays && !isChinese(mention) && !mention.key.includes('out')) continue;
    const step = mention.key.includes('anhour') ? STEP_MINUTES : STEP_MINUTES * 1.5;
    const minuteOf = (dayIndex?: number): number =>
      Math.min(currentMinute(draft, 'endMinute', dayIndex, 1) + step, 26 * 60);
    setHour(draft, mention, 'endMinute', minuteOf, hours);
  }
}

/** "Up at 4 anyway" and 四点起床 tell of a short night, and of no start in the afternoon. */
function wakesInTheNight({ clock, clause }: MentionOf<'clock'>): boolean {
  return (
    clock.minute < 6 * 60 &&
    clause.mentions.some(({ key }) => /^(up|getup|wakeup|awake|起床|醒)$/.test(key)) &&
    !clause.says('end', 'until')
  );
}

/** "Start later", "we like to sleep in", "not too late back", "an earlier dinner". */
function readShift(draft: Draft, mention: Mention, isReversed: boolean, hours: Partial<DayHours>): void {
  if (!says(mention, 'late', 'early', 'lateRiser', 'earlyRiser')) return;
  const { clause } = mention;
  if (isOfSomethingElse(draft, mention)) return;
  // "We sleep in a guesthouse".
  if (/^sleep(ing)?in$/.test(mention.key) && says(nextTo(mention, 1), 'lodging')) return;
  // "We're out late the night before" and "no late shows" tell of no day's hours.
  if (
    !draft.trip &&
    !isReversed &&
    (clause.says('errand', 'tiring') || isBackstory(clause) || beside(mention, 1)?.key === 'nights')
  )
    return;
  // 老板让我提前回去开会 leaves the city, and not for the hotel.
  if (clause.says('errand') && !clause.has('day')) return;
  // 四点的高铁，别排太晚 is met by the journey itself.
  const isOfJourney = clause.before?.says('plane', 'train') && clause.before.has('clock');
  if (isOfJourney && !clause.says('daily') && !clause.has('day')) return;
  // 往后再加一天 adds a day at the end.
  if (clause.mentions.some((other) => other.kind === 'length' && other.isUsed) && /^往后/.test(mention.key))
    return;
  // "This has us in bed very early" tells of the plan as it is.
  if (
    draft.trip &&
    !isReversed &&
    /^(this|it|plan|youve)(has|have|got|gets|puts)?(us|me)/.test(
      clause.mentions.map(({ key }) => key).join(''),
    )
  )
    return;
  if (clause.says('eve') || (beside(mention, 1)?.kind === 'name' && mention.key === 'late')) return;
  // "A lie-in, and start around 11" gives its own hour.
  const hasHour = [clause.before, clause.after].some((each) => each?.says('start') && each.has('clock'));
  if (hasHour && says(mention, 'lateRiser', 'earlyRiser')) return;
  // Night owls who ask for a later end have said nothing of the morning.
  if (/^(nightowls?|夜猫子)$/.test(mention.key) && draft.says('end', 'endsLater')) return;
  const sign = says(mention, 'late', 'lateRiser') === isReversed ? -1 : 1;
  const step = sign * (clause.free('duration')[0]?.minutes ?? STEP_MINUTES);
  const cue = says(mention, 'lateRiser', 'earlyRiser')
    ? undefined
    : cueOf(
        mention,
        (other) =>
          says(other, 'start', 'end', 'lunch', 'dinner', 'morning', 'evening') ||
          /^(mornings|nights|evenings|起|起床|回|up)$/.test(other.key),
      );
  if (says(cue, 'lunch', 'dinner')) {
    shiftMeal(draft, says(cue, 'lunch') ? 'lunch' : 'dinner', step, clause);
    return;
  }
  if (clause.find('meal')?.key === 'tea' && mention.key === 'later') return;
  if (clause.says('meal') && !says(cue, 'start', 'end', 'morning') && says(mention, 'late', 'early')) {
    // "We eat late" may only be the reason for an hour of lunch.
    if (draft.wishes.lunchMinute === undefined) shiftMeal(draft, 'dinner', step, clause);
    return;
  }
  // With no word for a start or an end, "late" is said of whatever else the clause names.
  const namesMore = clause.has('place', 'name') || clause.says('booked', 'plane', 'train', 'meal');
  if (!cue && draft.trip && says(mention, 'late', 'early') && namesMore && !clause.says('daily')) return;
  // Beside a booking it tells what the booking costs: "there goes our lie-in".
  if (!cue && draft.trip && draft.wishes.bookings && !clause.says('daily', 'want')) return;
  const day = dayOf(mention, true);
  // "The first night will be a late one" says nothing of that day's start.
  if (!cue && day?.kind === 'day' && day.part === 'evening' && says(mention, 'late')) return;
  if (
    !cue &&
    says(mention, 'late', 'early') &&
    !(draft.trip && (day || isReversed || /^(push|往后)/.test(mention.key) || shiftsAll(clause))) &&
    !readsAsEdge(draft, mention, day)
  )
    return;
  const isEnd =
    says(cue, 'end', 'evening') ||
    /^(nights|evenings|回)$/.test(cue?.key ?? '') ||
    (mention.key === 'late' && /^(be|being)?out$/.test(beside(mention, -1)?.key ?? '')) ||
    (!cue && isReversed && sign < 0);
  const side = isEnd ? 'endMinute' : 'startMinute';
  if (!cue && !draft.trip && says(mention, 'late', 'early')) return;
  // A complaint beside an hour for one day is met by that hour.
  if (
    !isEnd &&
    !day &&
    !clause.says('daily') &&
    draft.trip &&
    draft.wishes.firstDayStartMinute !== undefined &&
    clause.says('not', 'no', 'too')
  )
    return;
  const minutes = clause.free('duration')[0]?.minutes;
  setHour(draft, mention, side, (dayIndex) => shiftedMinute(draft, side, dayIndex, sign, minutes), hours);
}

/** A start or an end, moved later or earlier. Without a day, that of every day. */
export function shiftedMinute(
  draft: Draft,
  side: Side,
  dayIndex: number | undefined,
  sign: 1 | -1,
  minutes = side === 'endMinute' ? 1.5 * STEP_MINUTES : STEP_MINUTES,
): number {
  const minute = currentMinute(draft, side, dayIndex, sign) + sign * minutes;
  return Math.min(Math.max(minute, 5 * 60), 26 * 60);
}

/** "Late first day" and "early last day" have set hours. */
function readsAsEdge(draft: Draft, mention: Mention, day: Mention | undefined): boolean {
  const days = day?.kind === 'day' ? day.days.join() : '';
  if (days === '1' && says(mention, 'late') && mention.key !== 'later')
    draft.wishes.firstDayStartMinute ??= 14 * 60;
  else if (days === '-1' && says(mention, 'early') && draft.wishes.dropDayIndex === undefined)
    draft.wishes.lastDayEndMinute ??= 15 * 60;
  return false;
}

/** The hour as the traveller sees it in the plan, so that a shift shows. */
function currentMinute(draft: Draft, side: Side, dayIndex: number | undefined, sign: number): number {
  const days = (draft.trip?.plan.days ?? []).filter(
    (day, index) => day.stops.length > 0 && (dayIndex ?? index) === index,
  );
  const minutes = days
    .map((day) => (side === 'startMinute' ? day.departMinute : day.returnMinute))
    .sort((a, b) => a - b);
  const shown = minutes[Math.floor(minutes.length / 2)];
  const set = currentHours(draft)[side];
  if (shown === undefined) return set;
  const rounded = Math.round(shown / 30) * 30;
  return dayIndex !== undefined && side === 'startMinute' && sign < 0
    ? rounded
    : sign > 0
      ? Math.max(set, rounded)
      : Math.min(set, rounded);
}

function shiftMeal(draft: Draft, meal: 'lunch' | 'dinner', step: number, clause: Clause): void {
  const word = clause.find(meal);
  if (clause.after?.has('clock') || (word && leadOf(word)?.key === 'after')) return;
  const planned = draft.trip?.plan.days
    .flatMap((day) => day.stops)
    .find((stop) => stop.meal === meal)?.startMinute;
  const usual = planned ?? draft.city?.customs?.[meal][0] ?? (meal === 'lunch' ? 12.5 * 60 : 19 * 60);
  draft.wishes[`${meal}Minute`] ??= Math.round((usual + step) / 15) * 15;
}

/** "Day 2 ends awfully late" complains of the plan. */
function isRemark(mention: Mention): boolean {
  const { clause } = mention;
  // "The evenings end sooner than we'd like".
  const follower = beside(mention, 2) ?? clause.after?.mentions[0];
  if (beside(mention, 1)?.key === 'than' && says(follower, 'want', 'like')) return true;
  // 结束得偏晚, "the days all end so early".
  const degree = beside(mention, -1);
  if (degree?.key.endsWith('偏')) return true;
  if (degree?.key === 'so' && says(beside(mention, -2), 'start', 'end') && !clause.says('not')) return true;
  const verb = [beside(mention, -1), beside(mention, -2), beside(mention, -3)].find(
    (other) =>
      /^(starts|begins|ends|finishes)$/.test(other?.key ?? '') ||
      (says(other, 'start', 'end') &&
        /^(the)?(days|mornings|evenings)$/.test(beside(other, -1)?.key ?? '') &&
        !mention.clause.isQuestion),
  );
  const hasDegree = verb !== undefined && mention.at - verb.at > 1;
  return (
    hasDegree && /^(late|early)$/.test(mention.key) && !mention.clause.says('want', 'must', 'fine', 'like')
  );
}

/** "Shift everything an hour later". */
function shiftsAll(clause: Clause): boolean {
  return (
    clause.says('move') && (clause.says('daily') || clause.mentions.some(({ key }) => key === 'everything'))
  );
}
