import { beside, type Clause, leadOf, type MentionOf } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isChinese, says } from '../pieces.js';
import { isBackstory } from './backstory.js';
import { isMovedTo } from './other-dates.js';

// A weekday, a month or "today" turns up in any story, so it takes something more to make it the trip's date.

type DateMention = MentionOf<'date'>;

/** The date, and a word or two such as "make it". */
const BARE_CLAUSE_WORDS = 2;
const MAX_BARE_MENTIONS = 5;

/** Verbs in the past tense that tell of a life rather than of a booking. */
const HAPPENED =
  /^(tore|ran|hurt|had|came|got(my|our|married|engaged)|turnedup|finished|passed|bought|began)/;
const GOING_OR_CHOOSING = /^(travel|free$|settled|decided|picked|chose|agreed|dates?$|过去$|定[在了])/;
const OF_HOLIDAY = /^(presents?|gifts?|bonus|films?|movies?|cards?|礼物|没(出去|去成|回|空)?$)/;
const WAS_THERE = /\b(was|(?<=\w )were) (last |over |out )?(in|here|there)\b/i;
const MISHAP = /\b(slipped|snapped|fractured|pulled|cracked|fell|dislocated|underwent)/;
const LIFE_EVENT = /(退休|入职|辞职|离职|手术|答应|retires?)/;

/** Whether its clause tells of the journey or of the stay. */
export function isTiedToTrip(draft: Draft, date: DateMention): boolean {
  const { clause } = date;
  if (isMovedTo(date) || clause.mentions.some((other) => draft.destinations.has(other))) return true;
  if (clause.says('start', 'arrive', 'leave', 'heading', 'plane', 'train', 'move', 'becomes')) return true;
  if (says(leadOf(date), 'origin') || clause.has('length', 'day')) return true;
  if (clause.has('place')) return false;
  if (clause.mentions.some(({ key }) => GOING_OR_CHOOSING.test(key))) return true;
  return clause.says('go', 'trip', 'booked', 'correction', 'instead', 'insteadOf', 'ownTime', 'stay');
}

/** "Every Sunday", "since October", "I tore a ligament in January", 签证今天下来了. */
export function isOfStory(draft: Draft, date: DateMention): boolean {
  const { clause, form } = date;
  if (date.last !== undefined || form === 'ambiguous') return false;
  const lead = leadOf(date) ?? clause.opener;
  // "I stay 4 days since 18 April" means "from".
  if (
    lead?.key === 'since' &&
    form === 'date' &&
    !draft.trip &&
    clause.before?.mentions.at(-1)?.kind === 'length'
  )
    return false;
  if (/^(every|each|since|asof|每年|每个?|年年|那年)$/.test(lead?.key ?? '')) return true;
  if ((form === 'month' || form === 'holiday') && isOtherSeason(date)) return true;
  // 他今年十一 and 八十一 are ages.
  if (date.key === '十一' && (clause.has('age') || /^(今年|[二三四五六七八九])$/.test(lead?.key ?? '')))
    return true;
  if (form === 'date' || form === 'day-of-month') return false;
  // "Is it closed on Tuesdays?" asks about any week.
  if (form === 'weekday' && draft.start === undefined && /days$/i.test(date.text)) return true;
  const keys = clause.mentions.map(({ key }) => key);
  const isOfStay =
    clause.has('length', 'day') || clause.mentions.some((other) => draft.destinations.has(other));
  if (!isOfStay && !clause.says('go', 'trip', 'booked', 'heading', 'want') && isOfLife(keys, date))
    return true;
  // "Can't get Friday off", "the office has given me Friday": the new length says it all.
  const changesLength = draft.trip !== undefined && draft.wishes.dayCount !== undefined;
  const isOfJourney = clause.says('start', 'arrive', 'leave', 'heading', 'plane', 'train');
  if (
    changesLength &&
    form === 'weekday' &&
    !isOfStay &&
    !isOfJourney &&
    !clause.has('place', 'clock') &&
    says(clause.next?.opener, 'but')
  )
    return true;
  if (isTiedToTrip(draft, date)) return false;
  if (form !== 'near' && isBackstory(clause)) return true;
  if (form === 'month' && draft.trip && clause.has('place')) return true;
  // These may be the day for which something is wished.
  if (clause.has('place', 'category', 'clock')) return false;
  if (draft.trip) return form === 'month' && !isBare(clause);
  if (form === 'month' && /^(until|till|til)$/.test(lead?.key ?? '')) return true;
  const isLookingBack = /^this(morning|afternoon)$/.test(date.key) && !clause.says('want');
  return (
    form === 'near' && (isLookingBack || (clause.has('name') && !isBare(clause) && !clause.says('want')))
  );
}

/** After a plan, whether a loose date is given as the new start. */
export function movesTrip(draft: Draft, date: DateMention): boolean {
  const { clause } = date;
  if (date.form === 'near' && date.first === draft.today)
    return clause.says('start', 'arrive') || clause.mentions.some((other) => draft.destinations.has(other));
  if (isTiedToTrip(draft, date)) return true;
  // 十一 and "the 11th" may be any figure, unless they stand alone.
  if (isChinese(date) && date.form === 'holiday' && beside(date, -1)?.kind === 'number') return false;
  return isBare(clause) || (date.form !== 'near' && !clause.has('name') && !isBackstory(clause));
}

/** "I was in Rome in January", "slipped a disc in May", "his Christmas present", 春节没出去. */
function isOtherSeason(date: DateMention): boolean {
  const { clause } = date;
  if (/ (every|each)$/i.test(beside(date, -1)?.text ?? '')) return true;
  if (date.form === 'holiday' && OF_HOLIDAY.test(beside(date, 1)?.key ?? '')) return true;
  // 国庆的时候没去成.
  if (
    /没(去成|走成|出去|出门)/.test(
      clause.mentions
        .slice(date.at)
        .map(({ key }) => key)
        .join(''),
    )
  )
    return true;
  if (clause.says('want', 'booked', 'formerPlan', 'move', 'becomes', 'go', 'heading') || isMovedTo(date))
    return false;
  const earlier = clause.mentions.slice(0, date.at);
  // "We're here" has the keys of "were here".
  if (WAS_THERE.test(earlier.map(({ text }) => text).join(' '))) return true;
  return !clause.has('length', 'city') && MISHAP.test(earlier.map(({ key }) => key).join(' '));
}

function isOfLife(keys: readonly string[], date: DateMention): boolean {
  if (date.form === 'near') return false;
  const earlier = keys.slice(0, date.at);
  const hasHappened = earlier.some((key, at) => HAPPENED.test(key + (earlier[at + 1] ?? '')));
  return (hasHappened && !date.clause.says('plane', 'train', 'move')) || LIFE_EVENT.test(keys.join(''));
}

function isBare({ content, mentions }: Clause): boolean {
  return content.length <= BARE_CLAUSE_WORDS && mentions.length <= MAX_BARE_MENTIONS;
}
