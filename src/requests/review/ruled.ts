// What the rules have read, as answers to the review's questions.
import type { PlaceName } from '../../domain/wishes.js';
import { categoryFromWord } from '../../places/category-words.js';
import { nameKey } from '../../places/names.js';
import type { Mention } from '../clauses.js';
import type { Draft } from '../draft.js';
import { placeIdOf } from '../roles/places.js';
import { currentHours } from '../roles/times.js';
import { type Answer, Answers, dialOf, pairOf } from './questions.js';

export function ruledAnswers(draft: Draft): Answers {
  const answers = new Answers();
  noteManners(draft, answers);
  notePlaces(draft, answers);
  noteDays(draft, answers);
  noteHours(draft, answers);
  return answers;
}

/** Whether a wish's name, which may be a cluster's, stands for the place of a mention. */
export function isNameOf(name: PlaceName, mention: Mention): boolean {
  if (mention.kind !== 'place') return false;
  const { place, cluster } = mention.spot;
  return typeof name === 'string'
    ? [cluster, place?.name, mention.text].includes(name)
    : name.id === place?.id;
}

function noteManners({ wishes, asks, isNewTrip, trip }: Draft, answers: Answers): void {
  answers.affirm('newTrip', '', isNewTrip);
  if (wishes.pace !== 'normal') answers.set('pace', '', wishes.pace);
  noteGettingAbout(answers, wishes);
  answers.affirm('children', '', wishes.withChildren === true);
  answers.affirm('dayTrip', '', wishes.dayTrip === true);
  for (const { kind } of wishes.unheeded ?? [])
    if (kind === 'budget' || kind === 'diet') answers.affirm(kind, '');
  for (const { kind } of asks) answers.affirm('ask', kind);
  for (const category of wishes.interests ?? [])
    if (!trip?.request.interests?.includes(category)) answers.set('kind', category, 'liked');
  for (const name of wishes.avoid ?? [])
    if (typeof name === 'string') answers.set('kind', categoryFromWord(name), 'avoided');
}

export function noteGettingAbout(
  answers: Answers,
  { transport, shortWalks }: { transport?: string; shortWalks?: boolean },
): void {
  if (shortWalks) answers.set('walking', '', 'short');
  else if (transport === 'walk') answers.set('walking', '', 'onFoot');
  answers.affirm('taxi', '', transport === 'taxi');
}

function notePlaces({ wishes, asks, mentions }: Draft, answers: Answers): void {
  const {
    swaps = [],
    pins = [],
    bookings = [],
    timings = [],
    unheeded = [],
    hotelChanges = [],
    now,
  } = wishes;
  const roles: [Answer<'place'>, PlaceName[]][] = [
    ['unsure', unheeded.filter(({ kind }) => kind === 'unsure').map(({ text }) => text)],
    ['wanted', [...(wishes.mustSee ?? []), ...timings.map(({ name }) => name), ...swaps.map(({ to }) => to)]],
    ['avoided', [...(wishes.avoid ?? []), ...swaps.map(({ from }) => from)]],
    ['pinned', pins.map(({ name }) => name)],
    ['booked', bookings.map(({ name }) => name)],
    ['here', typeof now?.at === 'string' ? [now.at] : []],
  ];
  for (const [role, names] of roles)
    for (const mention of mentions)
      if (names.some((name) => isNameOf(name, mention))) answers.set('place', placeIdOf(mention), role);
  for (const ask of asks) if (ask.kind === 'about') answers.set('place', ask.placeId, 'about');
  for (const { name, dayIndex } of [...pins, ...bookings])
    if (typeof name !== 'string') answers.affirm('placeDay', pairOf(name.id, dayIndex));

  const lodgings = [wishes.hotelText, ...hotelChanges.map(({ hotel }) => hotel)].filter(
    (each) => typeof each === 'string',
  );
  answers.affirm('lodging', '', lodgings.length > 0);
  for (const mention of mentions)
    answers.affirm(
      'lodgingName',
      mention.text,
      lodgings.some((lodging) => namesLodging(mention, lodging)),
    );
}

export function namesLodging(mention: Mention, lodging: string): boolean {
  const spots = mention.kind === 'place' ? [mention.spot.place, mention.spot.anchor, mention.spot.hotel] : [];
  const [own, other] = [nameKey(mention.text), nameKey(lodging)];
  return own.includes(other) || other.includes(own) || spots.some((spot) => spot?.name === lodging);
}

function noteDays({ wishes, trip }: Draft, answers: Answers): void {
  for (const [dayIndex, { pace, indoors }] of Object.entries(wishes.dayWishes ?? {})) {
    if (pace !== 'normal') answers.set('dayPace', dayIndex, pace);
    answers.affirm('dayIndoors', dayIndex, indoors === true);
  }
  answers.set('dayRole', wishes.dropDayIndex, 'dropped');
  answers.set('dayRole', wishes.now?.dayIndex, 'today');
  for (const dayIndex of wishes.swapDayIndexes ?? []) answers.set('dayRole', dayIndex, 'swapped');
  for (const { dayIndex } of wishes.hotelChanges ?? []) answers.set('dayRole', dayIndex, 'move');
  noteLength(answers, wishes.dayCount, trip?.request.orders.length);
}

export function noteLength(answers: Answers, dayCount: number | undefined, before: number | undefined): void {
  const change = dayCount === undefined || before === undefined ? 0 : dayCount - before;
  if (change !== 0) answers.set('length', Math.abs(change), change > 0 ? 'more' : 'less');
  answers.set('length', dayCount, 'total');
}

function noteHours(draft: Draft, answers: Answers): void {
  const { wishes, mentions } = draft;
  const noteClock = (role: Answer<'clock'>, minute: number | null | undefined): void => {
    if (typeof minute === 'number') answers.set('clock', dialOf(minute), role);
  };
  function noteHour(
    topic: 'start' | 'end' | 'dayStart' | 'dayEnd',
    subject: string | number,
    minute: number | null | undefined,
    before: number,
  ): void {
    if (typeof minute !== 'number') return;
    const isStated = mentions.some(
      (each) =>
        each.kind === 'hours' || (each.kind === 'clock' && dialOf(each.clock.minute) === dialOf(minute)),
    );
    if (isStated) noteClock(topic, minute);
    if (isStated) answers.set(topic, subject, 'time');
    else if (minute !== before) answers.set(topic, subject, minute > before ? 'later' : 'earlier');
  }

  const current = currentHours(draft);
  const hours = typeof wishes.dayHours === 'object' ? wishes.dayHours : undefined;
  noteHour('start', '', hours?.startMinute, current.startMinute);
  noteHour('end', '', hours?.endMinute, current.endMinute);
  const lastIndex = draft.plannedDayCount - 1;
  for (let dayIndex = 0; dayIndex <= lastIndex; dayIndex++) {
    const [own, planned] = [wishes.dayWishes?.[dayIndex], draft.trip?.plan.days[dayIndex]];
    const start = own?.startMinute ?? (dayIndex === 0 ? wishes.firstDayStartMinute : undefined);
    const end = own?.endMinute ?? (dayIndex === lastIndex ? wishes.lastDayEndMinute : undefined);
    noteHour('dayStart', dayIndex, start, planned?.departMinute ?? current.startMinute);
    noteHour('dayEnd', dayIndex, end, planned?.returnMinute ?? current.endMinute);
  }
  for (const { startMinute } of wishes.bookings ?? []) noteClock('booking', startMinute);
  noteClock('lunch', wishes.lunchMinute);
  noteClock('dinner', wishes.dinnerMinute);
  noteClock('arrival', wishes.arrival?.minute);
  noteClock('departure', wishes.departure?.minute);
  noteClock('now', wishes.now?.minute);
}
