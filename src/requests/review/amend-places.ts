import type { PlaceName } from '../../domain/wishes.js';
import type { Mention } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isChinese, nameOf } from '../pieces.js';
import { dropContradictions } from '../roles/contradictions.js';
import { dayIndexesOf, dayOf } from '../roles/days.js';
import { avoidedNameOf, placeNameOf } from '../roles/places.js';
import { outingMinuteOf } from '../rules/hours.js';
import { clockOf } from './amend-hours.js';
import { dropFrom, put, unlessEmpty } from './edits.js';
import { dialOf } from './questions.js';
import { isNameOf, namesLodging } from './ruled.js';
import type { Verdicts } from './verdicts.js';
import type { Verdict } from './weigh.js';

/** A place that the rules took and the review passes over is named as unsure, unless the review is this sure. */
const SILENT_CHANCE = 0.9;

export function amendLodging(draft: Draft, verdicts: Verdicts): void {
  const { wishes } = draft;
  const [lodging] = verdicts.on('lodging');
  const [name] = verdicts.saying('lodgingName', 'yes');
  const [mention] = name?.mentions ?? [];
  if (lodging?.answer === 'none' && !mention) {
    delete wishes.hotelText;
    delete wishes.hotelChanges;
  }
  const isName =
    mention &&
    (mention.kind !== 'name' ||
      mention.isProper ||
      isChinese(mention) ||
      (!wishes.hotelText && mention.text.length > 2));
  if (lodging?.answer === 'yes' && isName && name?.ruled === 'none' && !wishes.hotelChanges)
    wishes.hotelText = nameOf(mention);
}

/** Whether each named place is wanted, avoided, put on a day, booked, asked about, or where the traveller is. */
export function amendPlaces(draft: Draft, verdicts: Verdicts): void {
  const amended = verdicts.on('place').filter((verdict) => needsAmending(draft, verdict, verdicts));
  for (const verdict of amended) takeBack(draft, verdict);
  for (const verdict of amended) give(draft, verdict, verdicts);
  if (amended.length === 0) return;
  dropContradictions(draft);
  joinAsSwap(draft, verdicts);
}

function dayVerdictsOf({ subject }: Verdict, verdicts: Verdicts): Verdict<'placeDay'>[] {
  return verdicts.on('placeDay').filter((pair) => pair.subject.startsWith(`${subject} `));
}

function needsAmending(draft: Draft, verdict: Verdict<'place'>, verdicts: Verdicts): boolean {
  const { ruled, answer, mentions } = verdict;
  const { wishes, trip } = draft;
  const isNamed = (name: PlaceName): boolean => mentions.some((mention) => isNameOf(name, mention));
  if (wishes.cancelledBookings?.some(isNamed)) return false;
  // The way from one place to another asks nothing of either.
  if (draft.asks.some((ask) => ask.kind === 'about' && ask.isWay)) return false;
  if (!trip && (answer === 'about' || answer === 'here')) return false;
  const pairs = dayVerdictsOf(verdict, verdicts);
  // "Another day" names none, and the rules have chosen it.
  const isMovedAway = ruled === 'pinned' && pairs.every((pair) => pair.ruled === 'none');
  if (isMovedAway && (answer === 'wanted' || answer === 'pinned')) return false;
  const hasOtherDay = pairs.some((pair) => pair.answer === 'yes' && pair.ruled === 'none');
  const hasLostBooking = answer === 'booked' && !wishes.bookings?.some(({ name }) => isNamed(name));
  return answer !== ruled || hasLostBooking || (hasOtherDay && (answer === 'pinned' || answer === 'booked'));
}

function takeBack(draft: Draft, { subject, mentions, answer }: Verdict<'place'>): void {
  const { wishes } = draft;
  const isNamed = (name: PlaceName): boolean => mentions.some((mention) => isNameOf(name, mention));
  for (const { from, to } of wishes.swaps ?? []) {
    if (isNamed(from)) draft.add('mustSee', to);
    else if (isNamed(to)) draft.add('avoid', from);
  }
  dropFrom(draft, 'swaps', ({ from, to }) => isNamed(from) || isNamed(to));
  for (const list of ['mustSee', 'avoid'] as const) dropFrom(draft, list, isNamed);
  dropFrom(draft, 'pins', ({ name }) => isNamed(name));
  if (answer !== 'booked') dropFrom(draft, 'bookings', ({ name }) => isNamed(name));
  if (answer !== 'pinned' && answer !== 'wanted') dropFrom(draft, 'timings', ({ name }) => isNamed(name));
  dropFrom(draft, 'unheeded', ({ kind, text }) => kind === 'unsure' && isNamed(text));
  draft.asks = draft.asks.filter((ask) => ask.kind !== 'about' || ask.placeId !== subject);
  if (typeof wishes.now?.at === 'string' && isNamed(wishes.now.at)) {
    delete wishes.now.at;
    put(wishes, 'now', unlessEmpty(wishes.now));
  }
}

function give(draft: Draft, verdict: Verdict<'place'>, verdicts: Verdicts): void {
  const { wishes } = draft;
  const { subject, answer, chance } = verdict;
  const mention = verdict.mentions[0] as Mention;
  const name = placeNameOf(mention);
  const isLodging = wishes.hotelText !== undefined && namesLodging(mention, wishes.hotelText);
  if (isLodging && verdict.mentions.length === 1) return;

  if (answer === 'avoided') draft.add('avoid', avoidedNameOf(mention));
  else if (answer === 'about') draft.asks.push({ kind: 'about', placeId: subject });
  else if (answer === 'here') wishes.now = { ...wishes.now, at: typeof name === 'string' ? name : name.name };
  else if (answer === 'unsure' || (answer === 'none' && chance < SILENT_CHANCE))
    draft.leaveUnheeded('unsure', mention.text);
  else if (answer === 'wanted') draft.add('mustSee', name);
  else if (answer !== 'none') {
    const dayIndex = dayIndexOf(draft, verdict, verdicts);
    if (answer === 'booked' && book(draft, mention, dayIndex, verdicts)) return;
    if (dayIndex === undefined) draft.add('mustSee', name);
    else draft.add('pins', { name, dayIndex });
  }
}

function dayIndexOf(draft: Draft, place: Verdict<'place'>, verdicts: Verdicts): number | undefined {
  const chanceOf = ({ answer, chance }: Verdict): number => (answer === 'yes' ? chance : 1 - chance);
  const [best] = dayVerdictsOf(place, verdicts).sort((a, b) => chanceOf(b) - chanceOf(a));
  if (best && chanceOf(best) > 0.1) return Number(best.subject.split(' ').at(-1));
  const [onlyDate, otherDate] = draft
    .free('date')
    .filter(({ form, last }) => form !== 'month' && last === undefined);
  const date =
    place.mentions.map((mention) => dayOf(mention)).find(Boolean) ?? (otherDate ? undefined : onlyDate);
  return date?.kind === 'date'
    ? dayIndexesOf(draft, date, draft.plannedDayOf(place.subject) ?? 0)[0]
    : undefined;
}

/** Returns whether the message has a time for it. A booking that the rules made under other words becomes this place's. */
function book(draft: Draft, place: Mention, dayIndex: number | undefined, verdicts: Verdicts): boolean {
  const { bookings = [] } = draft.wishes;
  const distanceOf = ({ mentions: [clock] }: Verdict): number => Math.abs((clock?.start ?? 0) - place.start);
  const bookingAt = ({ subject }: Verdict) =>
    bookings.find(({ startMinute }) => `${dialOf(startMinute)}` === subject);
  const isOthers = (time: Verdict): boolean => typeof bookingAt(time)?.name === 'object';
  const [time] = verdicts
    .saying('clock', 'booking')
    .filter((each) => !isOthers(each))
    .sort((a, b) => distanceOf(a) - distanceOf(b));
  const clock = time && clockOf(time);
  const earlier = bookings.find(({ name }) => isNameOf(name, place)) ?? (time && bookingAt(time));
  const startMinute = earlier?.startMinute ?? (clock && outingMinuteOf(clock));
  if (startMinute === undefined) return false;
  dropFrom(draft, 'bookings', (each) => each === earlier);
  draft.add('bookings', {
    ...earlier,
    name: placeNameOf(place),
    startMinute,
    ...(dayIndex !== undefined && { dayIndex }),
  });
  return true;
}

/** With a word for changing, the one place that comes takes the slot of the one that goes. */
function joinAsSwap(draft: Draft, verdicts: Verdicts): void {
  const { mustSee = [], avoid = [] } = draft.wishes;
  const [[from], [to]] = [avoid, mustSee];
  const isPair = avoid.length === 1 && mustSee.length === 1 && verdicts.on('place').length === 2;
  if (!isPair || typeof from !== 'object' || typeof to !== 'object') return;
  const isChange = draft.plannedDayOf(from.id) !== undefined && draft.plannedDayOf(to.id) === undefined;
  if (!isChange || !draft.says('swap', 'becomes', 'instead', 'insteadOf')) return;
  draft.add('swaps', { from, to });
  delete draft.wishes.avoid;
  delete draft.wishes.mustSee;
}
