import { beside, type Clause, leadOf, type Mention, type MentionOf, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { HOTEL_BRAND } from '../lexicon/hotel-brands.js';
import { isCapitalised, isGlue, says } from '../pieces.js';

/** Being somewhere for nights, or from some day on, is staying there: "from the second night we are in Monti". */
export function settleStays({ clauses }: Draft): void {
  for (const clause of clauses) {
    for (const mention of clause.mentions)
      if (isPutUp(mention) && !clause.has('clock')) clause.recue(mention, 'stay');
    const here = clause.find('hereAt');
    const opening = here && nextTo(here, 1);
    // "We're in the Motel One" names it, unlike "we're at the hotel".
    if (
      here &&
      says(opening, 'lodging') &&
      isCapitalised(opening) &&
      isCapitalised(beside(opening, 1)) &&
      !clause.has('clock')
    )
      clause.recue(here, 'stay');
    if (here && tellsBase(here)) clause.recue(here, 'stay');
    const move = clause.find('move');
    if (move && leadsToHotel(move)) clause.recue(move, 'stay', 'movesHotel');
    // "We're at the W".
    if (
      here &&
      /^[A-Z]$/.test(beside(here, 2)?.text ?? '') &&
      beside(here, 1)?.key === 'the' &&
      !clause.has('clock')
    )
      clause.recue(here, 'stay');
    if (clause.says('stay', 'lodging', 'go', 'meal', 'booked', 'lunch', 'dinner') || clause.has('clock'))
      continue;
    const cue = clause.mentions.find(isBeingAt);
    const place = cue && nextTo(cue, 1, (other) => isGlue(other) || says(other, 'near'));
    if (!cue || !place || !(place.kind === 'place' || (place.kind === 'name' && place.isProper))) continue;
    const isHotel = place.kind === 'place' && place.spot.hotel !== undefined;
    const dayClauses = [clause, ...[clause.before, clause.after].filter(isOnlyDays)];
    const days = dayClauses.flatMap((each) => each?.free('day') ?? []);
    // "We'll be in Ginza after all, the first hotel cancelled".
    const isOfHotel =
      days.length === 0 &&
      (!says(cue, 'hereAt') || ((isHotel || place.kind === 'name') && !clause.next?.has('clock'))) &&
      [clause.previous, clause.next].some((each) => each?.says('lodging') && !each.has('place'));
    if (isOfHotel || days.some((day) => isSpan(day) || (isHotel && day.part === 'evening')))
      clause.recue(cue, 'stay');
  }
}

/** "Hosted in the Eixample", "3 nights, room near Termini", "we've found a sweet little place in Monti". */
function isPutUp(mention: Mention): boolean {
  if (says(mention, 'putUp'))
    return !mention.clause.says('meal', 'lunch', 'dinner') && !mention.clause.has('category');
  if (!says(beside(mention, 1), 'in', 'near', 'at', 'by')) return false;
  if (/^(rooms?|capsule|bed)$/.test(mention.key))
    return mention.at === 0 || /^(a|the|our|my)$/.test(beside(mention, -1)?.key ?? '');
  if (mention.key !== 'place' || mention.clause.says('meal', 'lunch', 'dinner', 'food')) return false;
  const { clause } = mention;
  if (clause.has('category') || clause.says('want', 'add')) return false;
  const isTaken = clause.mentions.some(
    ({ key, at }) =>
      at < mention.at && /^(found|getting|rent(ed|ing)|mov(e|ed|ing)(to)?|relocat.*)$/.test(key),
  );
  // "After the first night we change to a place in Testaccio".
  const isChanged = clause.says('swap') && clause.free('day').some(({ part }) => part === 'evening');
  return isTaken || isChanged;
}

/** "The hotel is now in Ikebukuro", "I'm at the Ibis now", "this time we're in Cihangir". */
function tellsBase(here: Mention): boolean {
  const { clause } = here;
  if (clause.has('clock') || clause.next?.has('clock') || clause.says('behind')) return false;
  if (clause.next?.says('today', 'behind')) return false;
  const before = nextTo(here, -1);
  if (says(before, 'lodging') || /^thistime/.test(beside(here, -1)?.key ?? '')) return true;
  const name = nextTo(here, 1);
  return name?.kind === 'name' && HOTEL_BRAND.test(name.key);
}

/** "We're no longer at the first hotel, we move to the Bristol". */
function leadsToHotel(move: Mention): boolean {
  const [link, article, name] = [1, 2, 3].map((offset) => beside(move, offset));
  if (link?.key !== 'to' || article?.key !== 'the' || !isCapitalised(name)) return false;
  const isSight = name?.kind === 'place' && !name.spot.hotel;
  return !isSight && says(beside(move, -1), 'subject') && move.clause.previous?.says('lodging') === true;
}

function isBeingAt(mention: Mention): boolean {
  if (says(mention, 'hereAt')) return true;
  const before = beside(mention, -1);
  return says(mention, 'in', 'at') && (before?.key.endsWith('be') === true || before?.kind === 'day');
}

function isOnlyDays(clause: Clause | undefined): boolean {
  return clause?.content.every((other) => other.kind === 'day' || says(other, 'from', 'start')) === true;
}

function isSpan(day: MentionOf<'day'>): boolean {
  const isOpenEnded =
    says(leadOf(day), 'from', 'start') || /^(on|onwards?|起|开始|以后|之后)$/.test(beside(day, 1)?.key ?? '');
  return isOpenEnded || (day.part === 'evening' && day.days.length > 1);
}
