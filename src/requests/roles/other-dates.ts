import { beside, type Clause, leadOf, type MentionOf } from '../clauses.js';
import type { Draft } from '../draft.js';
import { says } from '../pieces.js';
import { isBackstory } from './backstory.js';

// Dates that are no days of the trip: memories, closing days, and those that are told of in passing.

type DateMention = MentionOf<'date'>;

export function isUsable(draft: Draft, date: DateMention): boolean {
  const isMemory =
    says(beside(date, -1), 'past', 'lastOne') ||
    (date.at === 0 &&
      date.clause.opener?.key === 'since' &&
      date.clause.mentions.length === 1 &&
      !(date.form === 'date' && date.clause.before?.mentions.at(-1)?.kind === 'length')) ||
    (date.form === 'month' && tellsOfEarlier(draft, date.clause)) ||
    (date.clause.says('past', 'seen') &&
      !date.clause.has('length') &&
      !date.clause.says('not') &&
      !isMovedTo(date));
  const isName =
    date.form === 'holiday' &&
    /^(markets?|lights|concert|集市|市集|上河图|音乐会)$/.test(beside(date, 1)?.key ?? '');
  const isSound = !Number.isNaN(date.first + (date.last ?? 0)) && (date.last ?? date.first) >= date.first;
  if (!isSound && date.form === 'ambiguous') draft.leaveUnheeded('unsure', date.text);
  else if (!isSound && !isMemory) draft.problems.push({ kind: 'bad-date', word: date.text });
  // The day on which a place is closed is no day of the trip.
  const isClosure = !draft.trip && date.form === 'weekday' && tellsClosure(date.clause);
  const isCorrected =
    says(leadOf(date), 'insteadOf') || (leadOf(date)?.key === 'not' && !date.clause.has('place'));
  date.isUsed =
    !isSound ||
    isInPassing(draft, date) ||
    isCorrected ||
    isName ||
    isClosure ||
    (isMemory && date.form !== 'near');
  return !date.isUsed;
}

/** "It's been postponed to November". */
export function isMovedTo(date: DateMention): boolean {
  const lead = leadOf(date);
  return (
    /^(to|until|till)$/.test(lead?.key ?? '') &&
    /(postponed|moved|pushed|rescheduled|shifted|changed|delayed|back|forward)$/.test(
      beside(lead, -1)?.key ?? '',
    )
  );
}

/** "Phil can't get the Monday off", "the Sunday flight is cheaper", "my loan isn't in until April". */
function isInPassing(draft: Draft, date: DateMention): boolean {
  const { clause } = date;
  if (date.last !== undefined || clause.has('place', 'category', 'clock', 'length', 'day')) return false;
  if (clause.mentions.some((other) => draft.destinations.has(other))) return false;
  if (clause.says('start', 'arrive', 'leave', 'trip', 'go', 'heading', 'move') || isMovedTo(date))
    return false;
  if (date.form === 'month')
    return (
      draft.trip !== undefined &&
      (isBackstory(clause) || (clause.content.length > 3 && !clause.says('subject', 'correction', 'it')))
    );
  if (date.form !== 'weekday') return false;
  if (beside(date, -1)?.key !== 'the') return isBackstory(clause) && !clause.says('booked', 'plane', 'train');
  const isOfFare =
    says(beside(date, 1), 'plane', 'train') &&
    says(beside(date, 2), 'copula', 'filler') &&
    !clause.says('subject');
  return isOfFare || clause.says('not') || /^forg[eo]t/.test(leadOf(date)?.key ?? '');
}

/** "He had a hip replacement in January". */
function tellsOfEarlier(draft: Draft, clause: Clause): boolean {
  const isOfStay = clause.has('length') || clause.mentions.some((other) => draft.destinations.has(other));
  return (
    !isOfStay &&
    !clause.says('trip', 'go', 'move') &&
    clause.mentions.some(({ key }) =>
      /^(had|broke|twisted|sprained|injured|retired|married|born|died|graduated|started)/.test(key),
    )
  );
}

export function tellsClosure(clause: Clause): boolean {
  return (
    clause.has('day', 'date') &&
    clause.mentions.some(({ key }) => /(closed|shut|闭馆|关门了?|不开门?)$/.test(key))
  );
}
