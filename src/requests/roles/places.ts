import type { PlaceName } from '../../domain/wishes.js';
import { beside, leadOf, type Mention, nearest, nextTo } from '../clauses.js';
import { type Draft, refOf } from '../draft.js';
import { ONE_OF_A_KIND } from '../lexicon/name-words.js';
import { gazetteerOf } from '../mentions/gazetteer.js';
import { isChinese, isQuoted, nameOf, says } from '../pieces.js';
import { tellsClosure } from './calendar.js';
import { dayIndexesOf, dayOf } from './days.js';
import { isNegative, type Listing } from './listings.js';
import { namesakesOf, partnersOf } from './namesakes.js';
import { isOfAnother, laterDayOf, ordinalDayOf, topicDayOf } from './place-days.js';
import { isWrittenAsPlace } from './unknown-names.js';

const PARTS = ['morning', 'afternoon', 'evening'] as const;
const MAX_LOOKUPS = 5;

export function placeIdOf(mention: Mention | undefined): string | undefined {
  return mention?.kind === 'place' ? mention.spot.place?.id : undefined;
}

/** A found place as a reference, and any other as it was typed. */
export function placeNameOf(mention: Mention): PlaceName {
  return mention.kind === 'place' && mention.spot.place ? refOf(mention.spot.place) : nameOf(mention);
}

/** A cluster's name avoids all of it. */
export function avoidedNameOf(mention: Mention): PlaceName {
  return (mention.kind === 'place' ? mention.spot.cluster : undefined) ?? placeNameOf(mention);
}

/** The "too" of "Giverny too 🌸" is "as well", and no complaint. */
export function settleAsWell(draft: Draft): void {
  if (!draft.says('too')) return;
  for (const place of draft.free('place')) {
    const [word, next] = [beside(place, 1), beside(place, 2)];
    const isLast = next?.kind === 'mark' || says(next, 'please', 'thanks', 'on') || next?.key === 'if';
    if (word?.key === 'too' && isLast) place.clause.recue(word, 'both');
  }
}

/** Makes must-sees, pins and avoided places of the places that no other role has taken. */
export function readPlaces(draft: Draft, listings: readonly Listing[]): void {
  let lookups = 0;
  for (const listing of listings) {
    for (const mention of listing.members) {
      if (mention.isUsed || (mention.kind !== 'place' && mention.kind !== 'name')) continue;
      const isKeyed = listing.cues.some(({ key }) => key.endsWith('='));
      if (isKeyed && !placeIdOf(mention) && draft.city) {
        if (++lookups <= MAX_LOOKUPS) lookUpKeyed(draft, mention, listing);
      } else if (placeIdOf(mention) || (!draft.city && isSureName(mention, listing)))
        takePlace(draft, mention, listing);
      else takeUnknown(draft, mention, listing);
    }
  }
}

/** Named after a firm cue, or put on a day. */
function isSureName(mention: Mention, { cues }: Listing): boolean {
  const isProper = (mention.kind === 'name' && mention.isProper) || mention.kind === 'place';
  if (cues.some((cue) => says(cue, 'mustKey', 'avoidKey', 'pinKey')) || isQuoted(mention)) return true;
  if (cues.some((cue) => /^(must|必去|必看|不去$|skip$)/.test(cue.key))) return true;
  const isAimedAt = cues.some(
    (cue) => says(cue, 'go', 'must', 'add', 'avoid', 'seen', 'no') || /[去看]$/.test(cue.key),
  );
  if (isChinese(mention)) {
    const isAskedFor = cues.some(
      (cue) => cue.clause === mention.clause && (says(cue, 'must', 'add') || /^[想要]去$/.test(cue.key)),
    );
    return (
      mention.text.length <= 12 &&
      (isProper ||
        isAskedFor ||
        (dayOf(mention)?.clause === mention.clause && (isAimedAt || !says(beside(mention, -1), 'filler'))))
    );
  }
  return isProper && (isAimedAt || dayOf(mention)?.clause === mention.clause);
}

function lookUpKeyed(draft: Draft, mention: Mention, listing: Listing): void {
  const items = draft.city ? gazetteerOf(draft.city).placesLike(mention.key) : [];
  const [place] = items;
  if (place && items.length === 1) {
    takePlace(draft, Object.assign(mention, { kind: 'place', spot: { place } }), listing);
  } else
    draft.problems.push({
      kind: 'unknown-word',
      word: nameOf(mention),
      ...(place && { suggestion: place.name }),
    });
}

function takeUnknown(draft: Draft, mention: Mention, listing: Listing): void {
  const { sense } = listing;
  if (sense === 'unsure' || sense === 'shadowed' || sense === 'fine' || mention.text.startsWith('《')) return;
  if (!draft.city) {
    if (isNegative(sense) && mention.kind === 'name' && mention.isProper) draft.add('avoid', nameOf(mention));
    else if (!isNegative(sense) && !isBackground(mention, listing)) draft.add('mentions', nameOf(mention));
  } else if (isAmbiguous(draft, mention, listing)) {
    // The chat offers the places that fit a name which is passed on as typed.
    draft.add(isNegative(sense) ? 'avoid' : 'mustSee', nameOf(mention));
  } else if (!isNegative(sense) && isSureName(mention, listing) && !isBackground(mention, listing)) {
    if (isWrittenAsPlace(mention, listing)) draft.leaveUnheeded('unknown-place', nameOf(mention));
  }
}

/** After a plan, "add Villa" names several places. */
function isAmbiguous({ city, trip }: Draft, mention: Mention, { cues }: Listing): boolean {
  const isAimedAt = says(leadOf(mention), 'add', 'avoid', 'go', 'must') && cues.length > 0;
  if (
    !city ||
    !trip ||
    !isAimedAt ||
    mention.clause.content.length > 4 ||
    mention.key.length < (isChinese(mention) ? 2 : 4)
  )
    return false;
  return gazetteerOf(city).countStartingWith(mention.key) > 1;
}

/** It says where something else is: "a conference near the Louvre", "my sister lives in Montmartre". */
function isBackground(mention: Mention, { sense }: Listing): boolean {
  const lead = leadOf(mention);
  if (says(lead, 'origin') && lead?.key !== 'from') return true;
  if ((says(lead, 'near') || (says(lead, 'hereAt') && lead?.key.endsWith('near'))) && !isChinese(mention))
    return true;
  // "Before joining our river cruise" is a voyage, and no hour on a boat.
  if (
    /^rivercruise$/.test(mention.key) &&
    mention.clause.mentions
      .slice(0, mention.at)
      .some(({ key }) => /^(our|my|before|after|join.*|board.*)$/.test(key))
  )
    return true;
  // In "Beethoven at the Central Cemetery" the name is the man's.
  const isShort = mention.kind === 'place' && !mention.isExact && !says(beside(mention, -1), 'article');
  if (isShort && says(beside(mention, 1), 'at') && nextTo(mention, 1)?.kind === 'place') return true;
  // So it is in "the Central Cemetery, to greet Beethoven": a museum is not called by its subject's name alone.
  if (
    isShort &&
    /^\S+ (Museum|House)$/.test(mention.spot.place?.name ?? '') &&
    !mention.text.includes(' ') &&
    !says(lead, 'and', 'or') &&
    mention.clause.mentions.some((other) => other.kind === 'place' && other.at < mention.at - 2) &&
    !says(lead, 'swap', 'for', 'with', 'insteadOf', 'becomes') &&
    !isChinese(mention)
  )
    return true;
  // "The zoo at Schönbrunn".
  if (says(lead, 'at', 'in') && ONE_OF_A_KIND.has(beside(lead, -1)?.key ?? '')) return true;
  return sense === 'named' && mention.clause.says('errand') && says(lead, 'in', 'at');
}

function takePlace(draft: Draft, mention: Mention, listing: Listing): void {
  const { sense } = listing;
  const { clause } = mention;
  draft.use(mention);
  if ((sense === 'unsure' || isNegative(sense)) && isMovedLater(mention)) takeWanted(draft, mention, listing);
  else if (sense === 'unsure') draft.leaveUnheeded('unsure', mention.text);
  else if (isNegative(sense)) takeRefused(draft, mention, listing);
  else if (
    draft.trip &&
    (clause.says('otherDay') || (clause.after?.says('otherDay') && !clause.after.has('place')))
  )
    moveAway(draft, mention);
  else if (
    draft.trip &&
    clause.says('elsewhere', 'swap') &&
    sense !== 'kept' &&
    !dayOf(mention) &&
    draft.plannedDayOf(placeIdOf(mention)) !== undefined
  )
    draft.add('avoid', avoidedNameOf(mention));
  else if (sense !== 'shadowed' && !isBackground(mention, listing)) takeWanted(draft, mention, listing);
}

/** "The Louvre is closed then, so move it to day 1". */
function isMovedLater(mention: Mention): boolean {
  const target = laterDayOf(mention)?.clause;
  // "Sold out on day 1, only day 3 has tickets".
  const isOpen = mention.clause.has('day', 'date') && target?.says('booked');
  const isMoved =
    isOpen || target?.says('move') || (target?.says('it') && target.says('go') && target.isQuestion);
  return target !== undefined && isMoved === true && !target.says('not') && !target.has('category', 'clock');
}

function takeRefused(draft: Draft, mention: Mention, { sense, cues }: Listing): void {
  const { clause } = mention;
  const isOnlyNegated = cues.every((cue) => says(cue, 'not', 'no', 'go', 'want'));
  const isShut = tellsClosure(clause);
  const dayIndex = isShut ? ordinalDayOf(draft, mention) : undefined;
  if (isShut && dayIndex !== undefined) draft.add('pins', { name: placeNameOf(mention), dayIndex });
  else if (isShut && draft.trip) moveAway(draft, mention);
  else if (isShut) draft.add('mustSee', placeNameOf(mention));
  else if (sense === 'less') draft.leaveUnheeded('other', draft.quote(cues[0], mention));
  else if (clause.says('booked') && cues.some((cue) => /^(cancel|取消)/.test(cue.key)) && draft.trip)
    draft.add('cancelledBookings', placeNameOf(mention));
  // "Not the Louvre on day 1" refuses the day, not the place.
  else if (
    isOnlyNegated &&
    sense === 'against' &&
    clause.free('day', 'date').length > 0 &&
    cues.some(({ key }) => /^(not|cant|cannot|别|不能)$/.test(key))
  ) {
    if (draft.trip) moveAway(draft, mention);
    else draft.leaveUnheeded('unsure', mention.text);
  } else
    for (const name of [avoidedNameOf(mention), ...namesakesOf(draft, mention)]) draft.add('avoid', name);
}

/** To the lightest of the other days. */
function moveAway(draft: Draft, mention: Mention, from = draft.plannedDayOf(placeIdOf(mention))): void {
  const firstOpen = draft.trip?.request.progress?.dayIndex ?? 0;
  const others = [...(draft.trip?.plan.days.entries() ?? [])].filter(
    ([dayIndex]) => dayIndex !== from && dayIndex >= firstOpen,
  );
  const [lightest] = others.sort(
    ([, a], [, b]) => a.returnMinute - a.departMinute - (b.returnMinute - b.departMinute),
  );
  if (lightest) draft.add('pins', { name: placeNameOf(mention), dayIndex: lightest[0] });
  else draft.leaveUnheeded('other', mention.text);
}

function takeWanted(draft: Draft, mention: Mention, listing: Listing): void {
  const name = placeNameOf(mention);
  const plannedDay = draft.plannedDayOf(placeIdOf(mention));
  if (
    plannedDay !== undefined &&
    mention.clause.mentions.some(({ key }) => /^(loved|enjoyed|was|were)$/.test(key)) &&
    listing.sense === 'named' &&
    !mention.clause.says('move')
  )
    return;
  // Of "the Louvre is on day 1, could it go on day 3?" the later day is the wish.
  const later = laterDayOf(mention);
  if (later?.clause.says('not') && later.clause.says('move') && draft.trip) {
    moveAway(draft, mention, dayIndexesOf(draft, later)[0]);
    return;
  }
  const named =
    later?.clause.says('it') || isNegative(listing.sense) || listing.sense === 'unsure'
      ? later
      : (dayOf(mention) ?? later ?? topicDayOf(draft, mention));
  const day = named && isOfAnother(named, mention, listing) ? undefined : named;
  const [dayIndex = ordinalDayOf(draft, mention)] = day ? dayIndexesOf(draft, day, plannedDay ?? 0) : [];
  const partCue = nearest(
    mention,
    mention.clause.mentions.filter((other) => says(other, ...PARTS) && !other.isUsed),
  );
  const part =
    PARTS.find((each) => says(partCue, each) && Math.abs((partCue?.at ?? 0) - mention.at) <= 5) ??
    (day?.kind === 'day' ? day.part : undefined);
  if (dayIndex !== undefined) draft.add('pins', { name, dayIndex });
  if (part) draft.add('timings', { name, part });
  if (dayIndex !== undefined || part) return;
  // Nobody asks for what the plan has, so words that the tables lack may well be against it.
  if (plannedDay !== undefined && listing.sense === 'named' && !day && isSpokenOf(mention)) {
    draft.leaveUnheeded('unsure', mention.text);
    return;
  }
  if (listing.cues.some((cue) => says(cue, 'pinKey')) && !day)
    draft.problems.push({ kind: 'bad-setting', word: mention.text });
  // Praise for a stop of the plan asks for nothing.
  else if (
    plannedDay === undefined ||
    (listing.sense !== 'liked' && listing.sense !== 'named') ||
    (listing.cues.some(({ key }) => key === 'especially') && mention.clause.before?.says('want', 'more')) ||
    !mention.clause.says('praise', 'like', 'asking')
  )
    for (const each of [name, ...partnersOf(draft, mention)]) draft.add('mustSee', each);
}

function isSpokenOf({ clause }: Mention): boolean {
  return (
    !clause.says('praise', 'like', 'booked') &&
    !(clause.says('want') && !clause.says('not', 'no', 'avoid')) &&
    clause.mentions.some(
      (other) =>
        other.kind !== 'place' &&
        other.kind !== 'mark' &&
        !says(other, 'article', 'and', 'please', 'copula', 'in', 'both'),
    )
  );
}
