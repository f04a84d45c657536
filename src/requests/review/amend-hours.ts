import type { Draft } from '../draft.js';
import { shiftedMinute } from '../roles/day-hours.js';
import { currentHours, mealMinuteOf, type Side } from '../roles/times.js';
import type { Clock } from '../rules/clock.js';
import { dayEndMinuteOf, departureMinuteOf, outingMinuteOf, startMinuteOf } from '../rules/hours.js';
import { dropFrom, put, putForDay, unlessEmpty } from './edits.js';
import { type Answer, dialOf } from './questions.js';
import type { Verdicts } from './verdicts.js';
import { ALIKE, type Verdict } from './weigh.js';

const SIDES = {
  start: 'startMinute',
  end: 'endMinute',
  dayStart: 'startMinute',
  dayEnd: 'endMinute',
} as const;

export function clockOf({ mentions: [mention] }: Verdict): Clock | undefined {
  return mention?.kind === 'clock' && !Number.isNaN(mention.clock.minute) ? mention.clock : undefined;
}

/** What each clock time is for, and starts and ends that move without one. Bookings are made with their places. */
export function amendHours(draft: Draft, verdicts: Verdicts): void {
  const overruling = verdicts.overruling('clock').filter((verdict) => canAmend(draft, verdict, verdicts));
  for (const verdict of overruling) takeBack(draft, verdict, verdicts);
  for (const topic of ['start', 'end', 'dayStart', 'dayEnd'] as const)
    for (const { subject, answer, ruled } of verdicts.overruling(topic)) {
      // Before a plan, a late first day has an hour of its own.
      if (ruled === 'time' || answer === 'time' || (subject !== '' && !draft.trip)) continue;
      const dayIndex = subject === '' ? undefined : Number(subject);
      const sign = answer === 'later' ? 1 : -1;
      putHour(
        draft,
        SIDES[topic],
        dayIndex,
        answer === 'none' ? undefined : shiftedMinute(draft, SIDES[topic], dayIndex, sign),
      );
    }
  for (const verdict of overruling) {
    const clock = clockOf(verdict);
    const [surest] = verdicts.saying('clock', verdict.answer);
    const isForOneDay = verdict.answer === 'dayStart' || verdict.answer === 'dayEnd';
    if (clock && (verdict === surest || isForOneDay)) give(draft, verdict.answer, clock, verdicts);
    if (verdict.answer === 'unsure') draft.leaveUnheeded('unsure', verdict.mentions[0]?.text ?? '');
  }
}

function canAmend(draft: Draft, { ruled, answer, mentions }: Verdict<'clock'>, verdicts: Verdicts): boolean {
  // A meal's hour moves no day's start where nothing speaks of one.
  if ((ruled === 'lunch' || ruled === 'dinner') && answer === 'start' && !draft.says('start', 'lateRiser'))
    return false;
  // "9 to 9" has two roles, and the first day's start is as good as an arrival.
  const lacksDay =
    (answer === 'dayStart' || answer === 'dayEnd') && verdicts.saying(answer, 'time').length === 0;
  return mentions.length === 1 && ALIKE[ruled] !== answer && !lacksDay;
}

function takeBack(draft: Draft, { ruled, subject }: Verdict<'clock'>, verdicts: Verdicts): void {
  const { wishes } = draft;
  if (ruled === 'start' || ruled === 'end') putHour(draft, SIDES[ruled], undefined, undefined);
  else if (ruled === 'lunch' || ruled === 'dinner') delete wishes[`${ruled}Minute`];
  else if (ruled === 'arrival' || ruled === 'departure') delete wishes[ruled];
  else if (ruled === 'booking')
    dropFrom(draft, 'bookings', ({ startMinute }) => `${dialOf(startMinute)}` === subject);
  else if (ruled === 'now' && wishes.now) {
    delete wishes.now.minute;
    put(wishes, 'now', unlessEmpty(wishes.now));
  } else if (ruled === 'dayStart' || ruled === 'dayEnd') {
    const [day, other] = verdicts.on(ruled).filter((each) => each.ruled === 'time');
    const edge = ruled === 'dayStart' ? 0 : draft.plannedDayCount - 1;
    if (!other) putHour(draft, SIDES[ruled], day ? Number(day.subject) : edge, undefined);
  }
}

function give(draft: Draft, role: Answer<'clock'>, clock: Clock, verdicts: Verdicts): void {
  const { wishes } = draft;
  const by = draft.says('plane', 'airport') ? 'plane' : draft.says('train', 'station') ? 'train' : 'other';
  if (role === 'lunch' || role === 'dinner') wishes[`${role}Minute`] = mealMinuteOf(clock, role);
  else if (role === 'now' && draft.trip) wishes.now = { ...wishes.now, minute: outingMinuteOf(clock) };
  else if (role === 'arrival') wishes.arrival = { by, ...wishes.arrival, minute: startMinuteOf(clock) };
  else if (role === 'departure' && !Number.isNaN(departureMinuteOf(clock)))
    wishes.departure = { by, ...wishes.departure, minute: departureMinuteOf(clock) };
  else if (role === 'start' || role === 'end' || role === 'dayStart' || role === 'dayEnd') {
    const minute = SIDES[role] === 'startMinute' ? startMinuteOf(clock) : dayEndMinuteOf(clock);
    const [day] = role === 'start' || role === 'end' ? [] : verdicts.saying(role, 'time');
    if (!Number.isNaN(minute)) putHour(draft, SIDES[role], day && Number(day.subject), minute);
  }
}

/** Without a day it holds for every day, and without a minute the hour is left as it was. */
function putHour(draft: Draft, side: Side, dayIndex: number | undefined, minute: number | undefined): void {
  const { wishes } = draft;
  if (dayIndex !== undefined) {
    if (side === 'startMinute' && dayIndex === 0) delete wishes.firstDayStartMinute;
    if (side === 'endMinute' && dayIndex === draft.plannedDayCount - 1) delete wishes.lastDayEndMinute;
    putForDay(draft, dayIndex, side, minute);
    return;
  }
  if (wishes.dayHours === 'unlimited') return;
  const current = currentHours(draft);
  const hours = { ...(wishes.dayHours ?? current), [side]: minute ?? current[side] };
  const isUnchanged = hours.startMinute === current.startMinute && hours.endMinute === current.endMinute;
  if (hours.startMinute < hours.endMinute)
    put(wishes, 'dayHours', isUnchanged && minute === undefined ? undefined : hours);
}
