import { beside, type Clause, leadOf, type Mention, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isCapitalised, isGlue, says } from '../pieces.js';
import { type Lodging, nameFrom } from './lodging-names.js';

// Lodgings that no word for a hotel or for staying marks.

/** A hotel's name needs no cue, and "from X" is one where X is a lodging or the day sets out from it. */
export function leftOverLodging(draft: Draft, clause: Clause): Lodging | undefined {
  const next = lodgingMovedTo(clause);
  if (next) return next;
  if (clause.says('meal', 'lunch', 'dinner', 'go', 'avoid') || clause.has('category')) return undefined;
  const found = clause.free('place', 'name').find((mention) => {
    // "The jazz band at the Peace Hotel".
    if (
      clause.mentions.some(
        (other) => other.kind === 'place' && other.at < mention.at && other.at >= mention.at - 4,
      ) &&
      says(leadOf(mention), 'at')
    )
      return false;
    // 想去和平饭店听爵士 is an outing.
    if (beside(mention, -1)?.key.endsWith('去') && !clause.says('movesHotel', 'stay')) return false;
    // "The old band at the Peace Hotel", "the Peace Hotel jazz band".
    const isOfShow = [beside(leadOf(mention), -1), beside(mention, 1), beside(mention, 2)].some((other) =>
      /\b(band|jazz|bar|tea)$/i.test(other?.text ?? ''),
    );
    if (isOfShow) return false;
    if (followsDaysAt(mention)) return true;
    // "Rome 3 days near Termini".
    const length = beside(leadOf(mention), -1);
    const isTerse = length
      ? length.isUsed && /^(length|city)$/.test(length.kind)
      : !draft.trip && clause.content.length === 2 && draft.clauses.length <= 4;
    if (says(leadOf(mention), 'near') && isTerse) return mention.kind === 'place' || mention.isProper;
    if (
      mention.kind === 'place' &&
      mention.spot.hotel &&
      (!mention.spot.place ||
        says(leadOf(mention), 'at', 'hereAt') ||
        clause.mentions.some(({ key }) => /^(splurg|splash|treat)/.test(key)))
    )
      return (
        mention.isExact ||
        isCapitalised(mention) ||
        mention.text.includes(' ') ||
        says(leadOf(mention), 'at', 'in', 'to', 'hereAt')
      );
    const lead = leadOf(mention);
    // "We've got the Pera Palace for three nights".
    const nights = beside(mention, 2);
    const isTaken = clause.says('booked') || clause.mentions.some(({ key }) => key === 'got');
    if (isTaken && says(beside(mention, 1), 'for') && nights?.kind === 'length' && nights.unit === 'nights')
      return mention.kind === 'place' || mention.isProper;
    const isBase =
      lead?.key === 'from' && /^start/.test(beside(lead, -1)?.key ?? '') && !clause.has('clock', 'day');
    const isSetOutFrom = lead?.key === '从' || lead?.key === 'from';
    const setsOut =
      isSetOutFrom &&
      (nameFrom(mention).some((part) => says(part, 'lodging')) ||
        (!draft.trip &&
          !clause.previous &&
          lead.at === 0 &&
          lead.key === 'from' &&
          mention.kind === 'name' &&
          beside(mention, -1)?.key === 'the'));
    const isAt =
      (!draft.trip || clause.before?.says('lodging') === true) &&
      mention.kind === 'place' &&
      says(lead, 'hereAt') &&
      !clause.has('clock', 'day', 'date') &&
      mention.spot.anchor?.kind === 'district';
    return (isBase && (mention.kind === 'place' || mention.isProper)) || setsOut || isAt;
  });
  return found && nameFrom(found);
}

/** "Four days at the Ritz", unlike "two days at Disneyland". */
function followsDaysAt(mention: Mention): boolean {
  const lead = leadOf(mention);
  if (lead?.key !== 'at') return false;
  const length = nextTo(lead, -1, (other) => other.kind === 'city' || other.key === 'in');
  const isLodging =
    mention.kind === 'name'
      ? mention.isProper
      : mention.kind === 'place' && (mention.spot.hotel || mention.spot.place?.category !== 'park');
  return (
    length?.kind === 'length' && length.days > 2 && beside(mention, -1)?.key === 'the' && Boolean(isLodging)
  );
}

/** "The first two nights near Termini". */
export function hasNightsAt(clause: Clause): boolean {
  return clause.mentions.some((nights) => {
    const isNights =
      (nights.kind === 'length' && nights.unit === 'nights') ||
      (nights.kind === 'day' && nights.part === 'evening' && nights.days.length > 1);
    return (
      isNights &&
      says(beside(nights, 1), 'in', 'at', 'near', 'by') &&
      nextTo(nights, 1, (other) => isGlue(other) || says(other, 'near', 'by'))?.kind === 'place'
    );
  });
}

/** "…, then two nights in Ginza". */
export function nextLodging(clause: Clause): Lodging | undefined {
  const isOfNights = clause.mentions.some(
    (other) =>
      (other.kind === 'length' && other.unit === 'nights') ||
      (other.kind === 'day' && (other.part === 'evening' || other.days.length !== 1)),
  );
  if (
    !isOfNights &&
    !clause.says('move', 'swap', 'becomes') &&
    !(says(clause.opener, 'sequel') && !clause.says('go', 'want'))
  )
    return undefined;
  const name = clause.mentions.find(
    (other) =>
      (other.kind === 'place' && (isOfNights || other.spot.anchor || other.spot.hotel)) ||
      (other.kind === 'name' && other.isProper),
  );
  return name && !name.isUsed ? nameFrom(name) : undefined;
}

/** "We check out and go to the Astoria", "we switch to the Imperial on day 3". */
function lodgingMovedTo(clause: Clause): Lodging | undefined {
  const checksOut = clause.before?.mentions.at(-1)?.key === 'checkout';
  const isSwitch =
    clause.has('day') &&
    says(clause.mentions[0], 'subject') &&
    /^(switch|shift)/.test(clause.mentions[1]?.key ?? '');
  if ((!checksOut && !isSwitch) || clause.has('clock')) return undefined;
  const name = clause.free('place', 'name').find((mention) => {
    if (mention.kind === 'name') return mention.isProper && beside(mention, -1)?.key === 'the';
    return (
      mention.spot.hotel !== undefined ||
      (says(leadOf(mention), 'in') && beside(mention, -2)?.key === 'place')
    );
  });
  return name && nameFrom(name);
}
