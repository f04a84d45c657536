import { beside, type Clause, leadOf, type Mention, nextTo } from '../clauses.js';
import { patternOf } from '../phrases.js';
import { isChinese, isGlue, type Piece, says } from '../pieces.js';
import { isNeverEnough, isOnlySome, isOutdone, isTooHeavy } from './degrees.js';
import { OBSTACLE } from './earlier-visits.js';
import { senseOfRefused } from './false-refusals.js';
import { isYetToVisit } from './false-visits.js';
import { isNegative, type Listing, type Sense } from './listings.js';
import { isContrasted, isPaceDisowned, isSpared } from './reversals.js';
import { senseOfThreatened } from './threats.js';

// Senses that the nearest cue alone would turn into their opposite.

const ECHO = patternOf(`same(goes)?(for|with) ditto(for)? likewise too aswell either (as|nor)?(is|are|did|was)
  letalone nottomention 也是 也?一样 同理 同上`);

export function reconsider(listings: readonly Listing[]): void {
  for (const [index, listing] of listings.entries()) {
    const [first] = listing.members;
    if (!first || listing.sort === 'city') continue;
    const around = { earlier: listings[index - 1], later: listings[index + 1] };
    const sense =
      listing.sort === 'manner'
        ? senseOfManner(listing, first)
        : (senseOfThreatened(listing, first) ?? senseOfThing(listing, first, around));
    listing.isReconsidered = sense !== undefined;
    listing.sense = sense ?? listing.sense;
  }
  passOverReasons(listings);
}

/** In "they say Montmartre has pickpockets, so drop Montmartre" the first mention asks for nothing. */
function passOverReasons(listings: readonly Listing[]): void {
  const refused = new Set<string>();
  for (const { sense, members } of listings)
    if (isNegative(sense)) for (const { key } of members) refused.add(key);
  for (const listing of listings) {
    if (
      isNegative(listing.sense) ||
      listing.sense === 'kept' ||
      listing.cues.some((cue) => says(cue, 'want', 'must', 'add', 'mustKey', 'pinKey'))
    )
      continue;
    for (const mention of listing.members)
      if (mention.kind === 'place' && refused.has(mention.key)) mention.isUsed = true;
  }
}

interface Around {
  earlier: Listing | undefined;
  later: Listing | undefined;
}

function senseOfManner(listing: Listing, first: Mention): Sense | undefined {
  const { sense } = listing;
  if (isNegative(sense) && isNeverEnough(listing, first)) return 'more';
  // "We'd rather see it ourselves than pay for an excursion".
  if (says(first, 'dayTrip') && /rather.*than/.test(wordsOf(first.clause, first.at))) return 'against';
  const isDisliked = says(first, 'taxi', 'transit', 'walking') && isScorned(first.clause);
  const isMuch =
    says(first, 'walking') &&
    /^(thats|its|theres|this)$/.test(first.clause.mentions[0]?.key ?? '') &&
    sense === 'liked';
  return !isNegative(sense) && (isDreaded(first) || isDisliked || isMuch || isPaceDisowned(first))
    ? 'against'
    : undefined;
}

function senseOfThing(listing: Listing, first: Mention, around: Around): Sense | undefined {
  const { sort, sense } = listing;
  const { clause } = first;
  const isFreeOf =
    beside(first, beside(first, 1)?.key === '-' ? 2 : 1)?.key === 'free' && first.key !== 'food';
  if (isFreeOf && (sort === 'kind' || beside(first, 1)?.key === '-')) return 'against';
  if (sort === 'kind' && clause.find('past')?.key === 'usedto')
    return clause.next?.says('avoid') ? 'against' : 'shadowed';
  if (isOutdone(first) && !isNegative(sense)) {
    const isChoice = clause.mentions.some(({ key }) => /(rather|prefers?|sooner)$/.test(key));
    const isRejected =
      sort === 'place' ? isChoice : clause.mentions.some(({ key }) => key.endsWith('rather'));
    return isRejected ? 'against' : 'shadowed';
  }
  if (isSpared(listing, first)) return 'kept';
  if (isOnlyRefusal(listing, first)) return 'against';
  if (isThreat(first) && !listing.cues.some((cue) => says(cue, 'add') && /ed$/.test(cue.key)))
    return 'against';
  // "I don't mind museums, the more the better".
  if (
    sense === 'fine' &&
    sort === 'kind' &&
    clause.after?.says('more', 'like') &&
    !clause.after.has('place', 'category') &&
    !clause.after.says('not', 'no')
  )
    return 'liked';
  // "It's not that we don't like museums, we do".
  if (
    sense === 'fine' &&
    clause.says('denial') &&
    /^(we|i)(really)?(do$|love|adore|like)/.test(wordsOf(clause.next))
  )
    return 'liked';
  if (sort === 'kind' && (isTooHeavy(first) || (sense === 'against' && isOnlySome(first)))) return 'less';
  if (isNegative(sense) && sort === 'kind' && isNeverEnough(listing, first)) return 'more';
  // "I'd skip the Louvre for the Rodin".
  if (
    sense === 'shadowed' &&
    sort === 'place' &&
    /^(for|as)$/.test(leadOf(first)?.key ?? '') &&
    around.earlier?.members[0]?.kind === 'place'
  )
    return 'wanted';
  if (isContrasted(listing, around.earlier)) return around.earlier?.sense === 'seen' ? 'wanted' : 'fine';
  if (sense === 'named' && isEcho(listing, around.earlier)) return around.earlier?.sense;
  // 卢浮宫之外的博物馆都不去 spares the Louvre.
  if (/^[以之]外$/.test(beside(first, 1)?.key ?? '') && isRefusedNext(first, around.later)) return 'wanted';
  // So does 博物馆都不去，卢浮宫除外.
  if (beside(first, 1)?.key === '除外' && around.earlier && isNegative(around.earlier.sense)) return 'wanted';
  if (sense === 'against') return senseOfRefused(listing, first, around.earlier);
  if (sense === 'seen' && isYetToVisit(listing, first)) return 'wanted';
  if (sense === 'seen') return isHearsay(listing, first) ? 'named' : undefined;
  return sense === 'named' || sense === 'liked' || isOnlyVisited(listing)
    ? senseOfNamed(listing, first, around)
    : undefined;
}

function senseOfNamed(
  { sense, sort, members }: Listing,
  first: Mention,
  { earlier, later }: Around,
): Sense | undefined {
  const { clause } = first;
  const next = later?.members[0];
  if (isScorned(clause) || (next?.clause !== clause && sense !== 'liked' && isScornedNext(clause)))
    return 'against';
  if (sense !== 'named') return undefined;
  if (sort === 'place' && /longas$|^provided|^只要能$/.test(clause.opener?.key ?? '')) return 'kept';
  // "The Vatican would be too much for us" is no wish for a slower pace.
  if (
    next &&
    says(next, 'tiring') &&
    nextTo(next, -1, (other) => isGlue(other) || says(other, 'too')) === members.at(-1) &&
    !says(leadOf(next), 'for') &&
    !clause.has('day')
  ) {
    next.isUsed = true;
    return 'against';
  }
  const isOver = clause.mentions.some(({ key }) => /^(already|last(time|trip|visit))$/.test(key));
  if (
    sort === 'place' &&
    isOver &&
    !clause.says('booked', 'trip', 'in', 'not', 'move') &&
    ![clause, clause.after].some((each) => each?.mentions.some(({ key }) => OBSTACLE.test(key))) &&
    !clause.has('day', 'date')
  )
    return 'seen';
  return followsLooseNegation(first, earlier) ? 'shadowed' : undefined;
}

/** 除了卢浮宫不去，别的都可以, unlike 除了卢浮宫不想去别的. */
function isOnlyRefusal({ members }: Listing, first: Mention): boolean {
  if (!isChinese(first) || !says(leadOf(first), 'except')) return false;
  const [not, ...verbs] = first.clause.mentions.slice((members.at(-1)?.at ?? 0) + 1);
  return says(not, 'not', 'avoid') && verbs.every((verb) => says(verb, 'go', 'want'));
}

function isOnlyVisited({ sense, cues }: Listing): boolean {
  return sense === 'wanted' && cues.every((cue) => says(cue, 'go'));
}

/** "The last thing I want is to be rushed". */
function isDreaded({ clause }: Mention): boolean {
  return clause.says('dread') || (clause.before?.mentions.at(-1)?.cues.includes('dread') ?? false);
}

/** "If I see one more church I'll scream". */
function isThreat({ clause, at }: Mention): boolean {
  const condition = clause.mentions.find(({ key }) => /^(if|如果|要是)$/.test(key));
  if (!condition || condition.at > at || clause.says('not', 'no', 'avoid')) return false;
  const outcome = condition.at === 0 ? clause.after : clause;
  return (
    outcome !== undefined && (outcome === clause || !outcome.has('place', 'category')) && isScorned(outcome)
  );
}

/** Seen on a screen, or by someone who is not coming. */
function isHearsay({ cues }: Listing, { clause }: Mention): boolean {
  return (
    cues.every((cue) => cue.clause === clause) &&
    clause.says('hearsay') &&
    !clause.says('with', 'already') &&
    !clause.mentions.some(({ key }) => /^(陪|跟|和)/.test(key))
  );
}

function isScorned(clause: Clause): boolean {
  const scorn = clause.find('scorn');
  return (
    scorn !== undefined &&
    !clause.isQuestion &&
    !isOtherwise(scorn) &&
    // In "rather walk than faff about" it is said of the other choice.
    beside(scorn, -1)?.key !== 'than' &&
    !clause.mentions.some(
      (other) => other.at < scorn.at && scorn.at - other.at <= 3 && says(other, 'not', 'no'),
    )
  );
}

/** "The Louvre, too crowded for us". */
function isScornedNext(clause: Clause): boolean {
  const after = clause.content.length === 1 ? clause.next : clause.after;
  return (
    after !== undefined &&
    !after.has('place', 'category') &&
    (!says(after.opener, 'but') || /^(but|但是?|不过|可是)$/.test(after.opener?.key ?? '')) &&
    after.content.length <= 3 &&
    isScorned(after)
  );
}

/** A negation that found no object of its own casts doubt on a kind that follows: "I don't drink so pubs are…". */
function followsLooseNegation(first: Mention, earlier: Listing | undefined): boolean {
  const { before, opener } = first.clause;
  const isConsequence =
    /^(so|所以)$/.test(opener?.key ?? '') && before?.says('not', 'avoid', 'scorn') === true;
  return isConsequence && first.kind === 'category' && first.clause.has('name') && earlier?.sense !== 'liked';
}

/** In "Disneyland, or there will be a mutiny" the trouble comes of not going. */
function isOtherwise({ clause, at }: Mention): boolean {
  const isElse = (piece: Piece | undefined): boolean =>
    /^(or|otherwise|不然|要不|否则)$/.test(piece?.key ?? '');
  const link = clause.mentions
    .slice(0, at)
    .findLast((other) => isElse(other) || other.kind === 'place' || other.kind === 'category');
  return link
    ? isElse(link) &&
        at - link.at > 1 &&
        !clause.mentions.some((other) => other.at < link.at && says(other, 'scorn'))
    : isElse(clause.opener) || isElse(clause.before?.mentions.at(-1));
}

/** "Skip the Louvre, same for Orsay", 豫园也是. */
function isEcho({ members }: Listing, earlier: Listing | undefined): boolean {
  const clause = members[0]?.clause;
  if (!clause || !earlier || !isNegative(earlier.sense)) return false;
  const from = earlier.members[0]?.clause;
  // An aside may stand between: "…and, while you're at it, Orsay".
  const previous = clause.before?.opener?.key === 'while' ? clause.before.previous : clause.previous;
  if (from !== previous && earlier.cues.at(-1)?.clause !== previous) return false;
  const rest = clause.mentions.filter((other) => !members.includes(other) && !says(other, 'article', 'and'));
  const isAdded = /^(also|ohand|而且)$/.test(clause.opener?.key ?? '') || previous !== clause.previous;
  return rest.length === 0
    ? isAdded && earlier.sort === 'place'
    : ECHO.test(rest.map(({ key }) => key).join(''));
}

function isRefusedNext({ clause }: Mention, later: Listing | undefined): boolean {
  return later?.members[0]?.clause === clause && isNegative(later.sense);
}

function wordsOf(clause: Clause | undefined, end?: number): string {
  return (
    clause?.mentions
      .slice(0, end)
      .map(({ key }) => key)
      .join('') ?? ''
  );
}
