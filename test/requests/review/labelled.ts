// A labelled sentence's answers to the review's questions.
import type { City } from '../../../src/places/city.js';
import type { Draft } from '../../../src/requests/draft.js';
import {
  type Answer,
  Answers,
  dialOf,
  pairOf,
  type Question,
  type Topic,
} from '../../../src/requests/review/questions.js';
import { namesLodging, noteGettingAbout, noteLength } from '../../../src/requests/review/ruled.js';
import { minuteOf } from '../corpus/judge-hours.js';
import type { Labels } from '../corpus/labels.js';
import { cityCalled } from '../reading.js';

/** The labels' keys that decide each topic. */
const KEYS: Record<Topic, (keyof Labels)[]> = {
  newTrip: ['newTrip'],
  pace: ['pace'],
  walking: ['shortWalks', 'transport'],
  taxi: ['transport'],
  children: ['kids'],
  dayTrip: ['dayTrip'],
  budget: ['unheeded'],
  diet: ['unheeded'],
  start: ['dayStart'],
  end: ['dayEnd'],
  lodging: ['hotel'],
  lodgingName: ['hotel'],
  ask: ['asks'],
  kind: ['interests', 'avoidKinds', 'order'],
  place: ['must', 'avoid', 'pins', 'about', 'bookings', 'now', 'swaps'],
  placeDay: ['pins', 'bookings'],
  dayPace: ['day'],
  dayIndoors: ['day'],
  dayStart: ['day', 'arrive'],
  dayEnd: ['day', 'leave'],
  dayRole: ['dropDay', 'swapDays', 'now', 'hotelFrom'],
  clock: ['dayStart', 'dayEnd', 'lunch', 'dinner', 'arrive', 'leave', 'now', 'day', 'bookings'],
  length: ['days', 'impossible'],
};

/** Undefined for a question that the labels leave open. */
export function labelledAnswers(labels: Labels, draft: Draft): (question: Question) => Answer | undefined {
  const answers = new Answers();
  const city = cityCalled(labels.city ?? '');
  noteManners(labels, answers);
  notePlaces(labels, answers, draft, city);
  noteDays(labels, answers, draft);
  return (question) => {
    const { topic } = question;
    const answer = answers.to(question);
    const isOpen =
      answer === 'unsure' ||
      (labels.newTrip && topic !== 'newTrip') ||
      (KEYS[topic].some((key) => labels.either?.includes(key)) &&
        !(topic === 'place' && answer === 'avoided')) ||
      (topic.startsWith('place') && draft.city !== city) ||
      (topic === 'length' && labels.impossible);
    return isOpen ? undefined : answer;
  };
}

function noteManners(labels: Labels, answers: Answers) {
  const { interests = [], unheeded = [] } = labels;
  answers.affirm('newTrip', '', labels.newTrip === true);
  answers.set('pace', '', labels.pace as Answer<'pace'>);
  noteGettingAbout(answers, labels);
  answers.affirm('children', '', labels.kids === true);
  answers.affirm('dayTrip', '', labels.dayTrip === true);
  for (const kind of ['budget', 'diet'] as const) answers.affirm(kind, '', unheeded.includes(kind));
  for (const ask of labels.asks ?? []) answers.affirm('ask', ask);
  for (const kind of labels.order ?? []) answers.set('kind', kind, 'unsure');
  for (const kind of interests) answers.set('kind', kind, 'liked');
  for (const kind of labels.avoidKinds ?? []) answers.set('kind', kind, 'avoided');
}

function notePlaces(labels: Labels, answers: Answers, draft: Draft, city: City | undefined) {
  const { swaps = [], bookings = [], hotel } = labels;
  const placeCalled = (name: string | undefined) => city?.places.find((place) => place.name === name);
  const note = (name: string | undefined, role: Answer<'place'>) =>
    answers.set('place', placeCalled(name)?.id, role);
  const indexOf = (day: number | string | undefined) =>
    Number(day === 'last' ? ([labels.days].flat()[0] ?? 3) : day) - 1;

  for (const name of [...(labels.avoid ?? []), ...swaps.map(([going]) => going)]) {
    note(name, 'avoided');
    // A cluster is labelled as its best place.
    const cluster = placeCalled(name)?.cluster;
    for (const mention of draft.mentions)
      if (cluster && mention.kind === 'place' && mention.spot.cluster === cluster)
        note(mention.spot.place?.name, 'avoided');
  }
  for (const name of [...(labels.must ?? []), ...swaps.map(([, coming]) => coming)]) note(name, 'wanted');
  for (const [name, day] of Object.entries(labels.pins ?? {})) {
    note(name, 'pinned');
    answers.affirm('placeDay', pairOf(placeCalled(name)?.id, indexOf(day)));
  }
  for (const { place, day, time } of bookings) {
    note(place, 'booked');
    answers.affirm('placeDay', pairOf(placeCalled(place)?.id, indexOf(day)));
    answers.set('clock', dialOf(minuteOf(time)), 'booking');
  }
  note(labels.about, 'about');
  note(labels.now?.at, 'here');
  answers.affirm('lodging', '', hotel !== undefined);
  for (const mention of hotel ? draft.mentions : [])
    answers.affirm('lodgingName', mention.text, namesLodging(mention, hotel!));
}

function noteDays(labels: Labels, answers: Answers, { trip }: Draft) {
  const noteClock = (role: Answer<'clock'>, time: string | undefined) => {
    if (time?.includes(':')) answers.set('clock', dialOf(minuteOf(time)), role);
  };
  function noteHour(topic: 'start' | 'end' | 'dayStart' | 'dayEnd', subject: string | number, time?: string) {
    if (time) answers.set(topic, subject, time === 'later' || time === 'earlier' ? time : 'time');
    noteClock(topic, time);
  }
  for (const [number, day] of Object.entries(labels.day ?? {})) {
    const dayIndex = Number(number) - 1;
    answers.set('dayPace', dayIndex, day.pace as Answer<'pace'>);
    answers.affirm('dayIndoors', dayIndex, day.indoors === true);
    noteHour('dayStart', dayIndex, day.start);
    noteHour('dayEnd', dayIndex, day.end);
  }
  noteHour('start', '', labels.dayStart);
  noteHour('end', '', labels.dayEnd);
  noteClock('lunch', labels.lunch);
  noteClock('dinner', labels.dinner);
  noteClock('arrival', labels.arrive);
  noteClock('departure', labels.leave);
  noteClock('now', labels.now?.time);
  const noteDay = (role: Answer<'dayRole'>, day: number | undefined) =>
    answers.set('dayRole', day && day - 1, role);
  noteDay('dropped', labels.dropDay);
  noteDay('today', labels.now?.day);
  noteDay('move', labels.hotelFrom);
  for (const day of labels.swapDays ?? []) noteDay('swapped', day);
  for (const days of [labels.days].flat()) noteLength(answers, days, trip?.request.orders.length);
}
