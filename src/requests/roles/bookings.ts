import { beside, type Clause, leadOf, type Mention, type MentionOf, nearest } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isChinese, says } from '../pieces.js';
import { type Clock, NOON } from '../rules/clock.js';
import { dayIndexesOf, dayOf } from './days.js';
import { placeIdOf, placeNameOf } from './places.js';
import { mealMinuteOf } from './times.js';

/** "The Louvre closes at 6" books nothing. */
const OPENING = /^(closes|shuts|opens|关门|开门|闭馆|开馆)/;
/** They stand beside a word for booking, and name nothing. */
const ADVERBS = /^(left$|available$|终于|总算|好不容易|居然|竟然|官网)/;

/** A place at a time is a booking, with or without a word for it. */
export function readBookings(draft: Draft): void {
  for (const time of draft.free('clock', 'hours')) {
    const { clause } = time;
    const event = eventBefore(clause);
    const isEvent = event !== undefined;
    // "The babysitter is booked till midnight".
    if (/^(un)?till?$/.test(leadOf(time)?.key ?? '') && !clause.has('place')) continue;
    if (!clause.says('booked') && clause.mentions.some(({ key }) => OPENING.test(key))) continue;
    const isLimit =
      !isEvent &&
      (says(leadOf(time), 'until', 'from') ||
        says(beside(time, 1), 'until', 'from') ||
        clause.says('daily', 'start', 'end'));
    const isBooked =
      clause.says('booked') ||
      clause.before?.says('booked') === true ||
      (clause.after?.says('booked') === true && !clause.after.has('clock'));
    if (
      (isLimit && !clause.says('booked')) ||
      (time.kind === 'hours' && !isBooked) ||
      (clause.says('arrive', 'leave', 'plane', 'train') && !placesIn(clause).length)
    )
      continue;
    const place = event ?? placeFor(draft, time, isBooked) ?? ownerOfTickets(clause);
    const isMeal =
      [clause, place?.clause].some((each) => each?.says('meal', 'lunch', 'dinner')) || isRestaurant(place);
    if (!place && !(clause.says('booked') && clause.free('day', 'date').length > 0)) continue;
    const day =
      dayOf(time) ??
      (place && dayOf(place)) ??
      (isEvent ? clause.before?.free('day', 'date')[0] : occasionOf(clause));
    const [dayIndex] = day ? dayIndexesOf(draft, day, draft.plannedDayOf(placeIdOf(place)) ?? 0) : [];
    if (day && dayIndex === undefined) {
      draft.use(time);
      continue;
    }
    const isNightlife = place?.kind === 'place' && place.spot.place?.category === 'nightlife';
    const isEvening =
      clause.says('dinner') ||
      (day?.kind === 'day' && day.part === 'evening') ||
      (isMeal && !clause.says('lunch'));
    const startMinute =
      time.kind === 'hours' ? time.startMinute : bookedMinuteOf(time.clock, isEvening, isNightlife);
    const name = place
      ? ((isMeal ? undefined : fullNameOf(draft, place)) ?? placeNameOf(place))
      : (clause.find('dinner', 'lunch', 'meal') ?? clause.free('name')[0] ?? clause.find('booked'))?.text;
    if (!name) continue;
    draft.add('bookings', {
      name,
      startMinute,
      ...(dayIndex !== undefined && { dayIndex }),
      ...(time.kind === 'hours' && { stayMinutes: time.endMinute - time.startMinute }),
      ...(isMeal && { isMeal }),
    });
    // "The whirling dervish show" may name its place twice.
    draft.use(...placesIn(place?.clause).filter((other) => placeIdOf(other) === placeIdOf(place)));
    draft.use(
      time,
      place,
      ...clause.mentions.filter(
        (other) => other.kind === 'category' || says(other, 'morning', 'afternoon', 'evening'),
      ),
    );
  }
}

/** The place of "a concert at the Musikverein on day 2, starts 7:30". */
function eventBefore(clause: Clause): Mention | undefined {
  const [first, second] = clause.mentions;
  const verb = /^(it|which|that)$/.test(first?.key ?? '') ? second : first;
  if (!/^(starts|begins|kicksoff)$/.test(verb?.key ?? '') || clause.has('place')) return undefined;
  const { previous } = clause;
  // "It's on our last evening and starts at 7:30".
  const isAside = /^(its|it)$/.test(previous?.mentions[0]?.key ?? '');
  return placesIn(previous).at(-1) ?? (isAside ? placesIn(previous?.previous).at(-1) : undefined);
}

/** Tickets that name nothing are for the place that was named last, however long ago. */
function ownerOfTickets(clause: Clause): Mention | undefined {
  const saysTickets = (each: Clause | undefined): boolean => each?.says('booked') === true;
  if (![clause, clause.before, clause.before?.before].some(saysTickets)) return undefined;
  if (clause.says('meal', 'lunch', 'dinner', 'start', 'end', 'daily')) return undefined;
  for (
    let [each, steps] = [clause.previous, 0];
    each && steps < 8;
    [each, steps] = [each.previous, steps + 1]
  ) {
    if (each.has('clock') || each.says('meal', 'lodging', 'plane', 'train')) return undefined;
    const place = placesIn(each).at(-1);
    if (place) return isRefused(each) ? undefined : place;
  }
  return undefined;
}

/** What was sold out or hard to book is wanted all the more. */
function isRefused(clause: Clause): boolean {
  const wasHardToGet = clause.says('booked') || clause.mentions.some(({ key }) => key.endsWith('soldout'));
  return clause.says('avoid', 'not', 'seen') && !wasHardToGet;
}

/** With a ticket, "the opera" and "the Globe" are the city's best place whose name ends so. */
function fullNameOf({ city }: Draft, mention: Mention): string | undefined {
  if (mention.kind !== 'name') return undefined;
  const ending = ` ${mention.text.toLowerCase()}`;
  const found = city?.places.filter(({ name }) => name.toLowerCase().endsWith(ending)) ?? [];
  const [best, next] = found.sort((a, b) => b.score - a.score);
  return found.length <= 2 && best?.score !== next?.score ? best?.name : undefined;
}

/** "Day 3 is her birthday, and I've booked dinner at 8". */
function occasionOf({ before }: Clause): MentionOf<'day' | 'date'> | undefined {
  const [day, other] = before?.free('day', 'date') ?? [];
  return !other && /^(is|是)$/.test(beside(day, 1)?.key ?? '') && !before?.has('place') ? day : undefined;
}

function isRestaurant(mention: Mention | undefined): boolean {
  return mention?.kind === 'place' && mention.spot.place?.category === 'food';
}

function bookedMinuteOf(clock: Clock, isEvening: boolean, isNightlife: boolean): number {
  if (isNightlife && clock.minute < NOON && !clock.isHalfKnown) return clock.minute + NOON;
  if (clock.isHalfKnown || clock.minute >= NOON) return clock.minute;
  if (isEvening && clock.minute < 11 * 60) return mealMinuteOf(clock, 'dinner');
  return clock.minute < 8 * 60 ? clock.minute + NOON : clock.minute;
}

function placesIn(clause: Clause | undefined): Mention[] {
  return clause?.free('place').filter((place) => place.spot.place !== undefined) ?? [];
}

function placeFor(draft: Draft, time: Mention, isBooked: boolean): Mention | undefined {
  const { clause } = time;
  const own = placesIn(clause);
  const isMealTime = clause.says('lunch', 'dinner') && !isBooked;
  if (own.length > 0) {
    // With several, each time follows its place or each leads it.
    const timesLead = (clause.free('clock', 'hours')[0]?.at ?? 0) < (own[0]?.at ?? 0);
    const place = own.length > 1 && timesLead ? own.find((other) => other.at > time.at) : nearest(time, own);
    return isMealTime && place && !isRestaurant(place) && !says(leadOf(place), 'at', 'in')
      ? undefined
      : place;
  }
  const isEvent =
    says(beside(time, -1), 'at') &&
    clause.has('day', 'date') &&
    (beside(time, -2)?.kind === 'name' ||
      clause.free('name').some((name) => name.isProper && says(leadOf(name), 'go')));
  const unlisted = unlistedIn(clause, isBooked || isEvent || !draft.city);
  // In "the only slot left was 5pm" the unknown word is no name, and the place was named before.
  const isNamed = unlisted !== undefined && (unlisted.kind !== 'name' || unlisted.isProper);
  const ticketed = isNamed || clause.says('meal', 'lunch', 'dinner') ? undefined : ticketedBefore(clause);
  if (ticketed) return ticketed;
  if (unlisted || isMealTime) return unlisted;
  const isOnlyTime = clause.content.every(
    (other) =>
      ['clock', 'hours', 'day', 'date'].includes(other.kind) ||
      says(other, 'booked', 'it', 'morning', 'afternoon', 'evening', 'move', 'becomes') ||
      (isBooked && other.kind !== 'category'),
  );
  if (!isOnlyTime) return undefined;
  // "They're for 2pm" reaches back to the tickets past an aside.
  const refersBack = /^(theyre|they|its|it)$/.test(clause.mentions[0]?.key ?? '');
  for (
    let [earlier, steps] = [clause.previous, 0];
    earlier && steps < (refersBack ? 3 : 2);
    [earlier, steps] = [earlier.previous, steps + 1]
  ) {
    const place = placesIn(earlier).at(-1) ?? unlistedIn(earlier, earlier.says('booked'));
    if (place)
      return isBooked ||
        refersBack ||
        (earlier.content.length <= 2 && steps === 1) ||
        earlier.sentence === clause.sentence ||
        earlier.says('booked')
        ? place
        : undefined;
    if (!refersBack && !earlier.has('day', 'date') && !earlier.says('booked')) break;
  }
  return isBooked ? (placesIn(clause.after)[0] ?? unlistedIn(clause.after, false)) : undefined;
}

/** A booking may be anywhere: "a table at Da Enzo", "tickets for Hamilton". */
function unlistedIn(clause: Clause | undefined, isBooked: boolean): Mention | undefined {
  // In "Klara booked the opera" the first name is a person's.
  const isBooker = (name: Mention): boolean =>
    /^(booked|bought|reserved)$/.test(beside(name, 1)?.key ?? '') && says(beside(name, 2), 'article');
  const names = (clause?.free('name', 'place') ?? []).filter(
    (name) => !isBooker(name) && !ADVERBS.test(name.key),
  );
  const isNamed = (name: Mention): boolean =>
    name.kind === 'place' || (name.kind === 'name' && name.isProper && (name.at > 0 || isBooked));
  const named = names.find(
    (name) =>
      isNamed(name) && (isBooked || (says(leadOf(name), 'at') && clause?.says('meal', 'lunch', 'dinner'))),
  );
  return (
    named ??
    (isBooked && clause?.says('booked')
      ? names.find((name) =>
          isChinese(name)
            ? name.text.length > 1
            : says(leadOf(name), 'at', 'for', 'to', 'booked') || says(beside(name, 1), 'booked'),
        )
      : undefined)
  );
}

/** A story gives the place, its tickets and their hour a clause each. */
function ticketedBefore(clause: Clause): Mention | undefined {
  if (
    clause.says('start', 'end', 'arrive', 'leave', 'plane', 'train', 'itIs', 'daily') &&
    !clause.says('booked') &&
    clause.mentions[0]?.key !== 'its'
  )
    return undefined;
  let hasTickets = clause.says('booked');
  for (
    let [earlier, steps] = [clause.previous, 0];
    earlier && steps < 4;
    [earlier, steps] = [earlier.previous, steps + 1]
  ) {
    if (earlier.free('clock').length > 0 || earlier.says('lodging', 'stay', 'plane', 'train', 'meal'))
      return undefined;
    hasTickets ||= earlier.says('booked');
    const place = placesIn(earlier).at(-1);
    if (place) return hasTickets && !isRefused(earlier) ? place : undefined;
  }
  return undefined;
}
