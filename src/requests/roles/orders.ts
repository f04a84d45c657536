import { PARTS_OF_DAY } from '../../domain/request.js';
import { CATEGORIES, isCategory } from '../../places/categories.js';
import { beside, isMention, type Mention } from '../clauses.js';
import type { Draft } from '../draft.js';
import { readOrders } from '../orders.js';
import { isChinese, type Piece, says } from '../pieces.js';
import { respelt } from '../spelling.js';
import { suggestWord, unknownWord } from '../suggestions.js';
import { keyOfName } from '../tokens.js';
import { isNegative, type Listing } from './listings.js';

const MAX_UNKNOWN_ITEMS = 8;
/** After these, a count asks for no stops: 两个景点之间, "two temples back to back", "three art students". */
const COUNTS_OTHERWISE = /^(之间|中间|back|inarow|school|students?|teachers?|lovers?|fans?|buffs?|nerds?)/;

/** An order dictates stops, so it takes more than a mention: a bare list, a sequence, a count or a day's label. */
export function readExplicitOrders(draft: Draft, listings: readonly Listing[]): void {
  if (!draft.mentions.some((mention) => isStop(mention) || says(mention, 'orderKey'))) return;
  const senses = new Map<Piece, Listing>();
  for (const listing of listings) for (const member of listing.members) senses.set(member, listing);
  const taken: Piece[] = [];
  for (const run of runsOf(draft.pieces, senses)) {
    if (!isOrder(draft, run, senses)) continue;
    for (const piece of run) {
      const isMisspelt =
        piece.kind === 'category' &&
        (keyOfName(piece.text) !== piece.key ||
          respelt(piece.text.toLowerCase()) !== piece.text.toLowerCase());
      const isUnknown = piece.kind === 'name' || isMisspelt;
      if (isUnknown && draft.problems.length < MAX_UNKNOWN_ITEMS)
        draft.problems.push(unknownWord(piece.text, draft.scanner.vocabulary.ownCategories));
      // "Lunch food street" and "market food" are one stop each.
      const previous = taken.at(-1);
      const isQualified =
        piece.kind === 'category' &&
        piece.category === 'food' &&
        previous?.kind === 'category' &&
        /^(lunch|dinner|market)$/.test(previous.key) &&
        run.some((other) => says(other, 'sequel', 'comma'));
      if (isQualified) taken.pop();
      if (!isUnknown) taken.push(piece);
      if (isMention(piece)) draft.use(piece);
    }
  }
  const { words, problems } = readOrders(taken, draft.dayCount);
  Object.assign(draft.wishes, words);
  draft.problems.push(...problems);
}

function isSeparator(piece: Piece): boolean {
  return (
    (piece.kind === 'mark' && !says(piece, 'stop')) ||
    says(piece, 'sequel', 'and', 'article', 'orderKey', 'on', 'daily') ||
    piece.key === 'aday'
  );
}

/** Elsewhere it means "again". */
function isNextVerb(piece: Piece): boolean {
  return piece.key === '再去' || piece.key === '再看' || piece.key === '再逛';
}

/** "Start with a museum, then a park", "a museum in the morning, a park in the afternoon, a bar at night". */
function tellsSequence(pieces: readonly Piece[]): boolean {
  if (pieces.some(({ kind }) => kind === 'clock' || kind === 'day')) return false;
  const isSequel = (piece: Piece, index: number): boolean =>
    says(piece, 'sequel') &&
    pieces.slice(index + 1, index + 4).some(isStop) &&
    pieces.slice(Math.max(0, index - 4), index).some(isStop);
  return pieces.some(isSequel) || partsOfDayIn(pieces) === 3;
}

function partsOfDayIn(pieces: readonly Piece[]): number {
  return PARTS_OF_DAY.filter((part) => pieces.some((piece) => says(piece, part))).length;
}

function isLink(piece: Piece): boolean {
  return (
    piece.kind === 'word' &&
    (says(piece, 'start', 'end', 'with', 'in', 'at', 'go', ...PARTS_OF_DAY) ||
      /^(after|next|last|lastly|later|maybe)$/.test(piece.key))
  );
}

function isStop(piece: Piece): boolean {
  return piece.kind === 'category' || piece.kind === 'any-order';
}

/** Stretches of categories with nothing between them but counts, days' labels, separators and single unknown items. */
function runsOf(pieces: readonly Piece[], senses: Map<Piece, Listing>): Piece[][] {
  const runs: Piece[][] = [[]];
  const isTold = tellsSequence(pieces);
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index] as Piece;
    const isFree = !(piece as Mention).isUsed;
    const isOfKind =
      piece.kind === 'category' &&
      senses
        .get(piece)
        ?.cues.every((cue) => says(cue, 'go', 'want', 'mustKey', 'hotelKey') || isNextVerb(cue)) !== false;
    const isCount = piece.kind === 'number' && pieces[index + 1]?.kind === 'category';
    const isLabel =
      piece.kind === 'day' &&
      !piece.key.startsWith('@') &&
      pieces[index - 1]?.key !== 'on' &&
      (piece.hasColon ||
        isStop(pieces[index + 1] ?? piece) ||
        pieces[index + 1]?.key === '-' ||
        pieces[index + 1]?.key === '\n');
    const isItem = piece.kind === 'name' && isListItem(pieces, index);
    const isVerb = says(pieces[index - 1], 'sequel', 'article') && /^(去|逛|看|吃)$/.test(piece.key);
    const belongs =
      isSeparator(piece) ||
      isVerb ||
      isNextVerb(piece) ||
      (isTold && isFree && isLink(piece)) ||
      (isFree &&
        (isOfKind || isCount || isLabel || isItem || piece.kind === 'repeat' || piece.kind === 'any-order'));
    if (belongs) runs.at(-1)?.push(piece);
    else if (runs.at(-1)?.length) runs.push([]);
  }
  return runs.filter((run) => run.some((piece) => isStop(piece) || piece.kind === 'name'));
}

/** An unknown word between two categories of a list, or a near miss at either end of one. */
function isListItem(pieces: readonly Piece[], index: number): boolean {
  const sideOf = (step: number): 'list' | 'end' | 'other' => {
    const [next, further] = [pieces[index + step], pieces[index + 2 * step]];
    if (!next || (next as Mention).isUsed || says(next, 'stop')) return 'end';
    if (says(next, 'orderKey') || next.kind === 'day') return 'list';
    if (!says(next, 'comma', 'sequel') && next.key !== '、') return 'other';
    return further?.kind === 'category' ? 'list' : 'end';
  };
  const sides = [sideOf(-1), sideOf(1)];
  const text = pieces[index]?.text ?? '';
  if (!sides.includes('list') || sides.includes('other') || text.includes(' ') || text.length > 20)
    return false;
  const isKeyed = pieces.slice(Math.max(0, index - 24), index).some((piece) => says(piece, 'orderKey'));
  return isKeyed || !sides.includes('end') || suggestWord(text) !== undefined;
}

function isOrder(draft: Draft, run: readonly Piece[], senses: Map<Piece, Listing>): boolean {
  const stops = run.filter((piece) => isStop(piece) || piece.kind === 'name');
  const [first, last] = [stops[0] as Mention, stops.at(-1) as Mention];
  const inner = run.filter(({ start }) => start > first.start && start < last.start);
  const after = draft.pieces[draft.pieces.indexOf(last) + 1];
  const endsCleanly =
    after?.kind !== 'word' ||
    says(after, 'please', 'sequel', 'orderKey', 'daily') ||
    !(after as Mention).clause ||
    !says(after, 'filler', 'of', 'like', 'at', 'in', 'or');
  if (run.some((piece) => says(piece, 'orderKey'))) return true;
  const isLabelled = run.some(
    (piece) =>
      piece.kind === 'day' &&
      piece.start < last.start &&
      (piece.hasColon || (stops.length > 1 && !inner.some((other) => other.key === 'and'))),
  );
  if (isLabelled)
    return endsCleanly && after?.kind !== 'clock' && after?.kind !== 'name' && after?.kind !== 'place';
  // The end of a message with too many clauses is in none.
  if (!isMention(first) || !isMention(last)) return false;
  if (stops.every((stop) => stop.kind === 'any-order'))
    return (
      stops.some(({ key }) => /order|顺序/.test(key)) ||
      (first.clause.content.length === 1 && draft.clauses.length <= 2 && !draft.trip) ||
      (first.clause.mentions.at(-1) === first &&
        beside(first, -1)?.isUsed === true &&
        beside(first, -1)?.kind !== 'date')
    );
  if (stops.some((stop) => stop.kind === 'any-order') && stops.length === 2) return false;
  if (inner.some((piece) => says(piece, 'sequel') || isNextVerb(piece)) || partsOfDayIn(run) === 3)
    return stops.length > 1 && !last.clause.has('clock');
  const isCounted = run.some(
    (piece) => piece.kind === 'repeat' || (piece.kind === 'number' && piece.value > 1),
  );
  const isPlain = stops.every(
    (stop) =>
      (senses.get(stop)?.cues.length !== undefined && senses.get(stop)?.sense === 'named') ||
      stop.kind !== 'category',
  );
  const isLedIn = first.clause.mentions
    .slice(0, first.at)
    .some(
      (other) =>
        !other.isUsed &&
        !other.key.endsWith('=') &&
        other.kind !== 'number' &&
        other.kind !== 'mark' &&
        !beside(other, -1)?.key.endsWith('=') &&
        !other.key.startsWith('@') &&
        !says(other, 'daily', 'in', 'for', 'article'),
    );
  if (!isPlain || isLedIn || !endsCleanly || says(first.clause.mentions[first.at - 1], 'for')) return false;
  // "Museums and parks" are interests, as is anything after "we love:".
  const lastButOne = says(after, 'and') && says(draft.pieces[draft.pieces.indexOf(last) + 2], ...CATEGORIES);
  const isJoined = lastButOne || inner.some((piece) => says(piece, 'and') && piece.key !== '、');
  const isIntroduced =
    first.at === 0 &&
    first.clause.before?.says('like', 'want') === true &&
    first.clause.before.content.every((other) => other.kind === 'word');
  const isCompound = stops.length === 2 && inner.length === 0 && isChinese(first) && last.isJoined;
  // In a story, "art art art" is only emphasis.
  const isEmphasis =
    stops.length > 2 &&
    stops.every(({ key }) => key === first.key) &&
    (first.key.endsWith('s') ||
      (stops.length === 3 && inner.length === 1) ||
      says(first, 'passing') ||
      draft.clauses.some((clause) => clause.says('subject')));
  const isBareList = stops.length > 1 && !isJoined && !listsLikings(draft, stops, inner, senses);
  // "Three sights a day is an insult" and 三天六个教堂，… complain of a count.
  const isRemark =
    stops.length === 1 &&
    (first.clause.says('copula') ||
      first.clause.after?.isQuestion === true ||
      COUNTS_OTHERWISE.test(after?.key ?? ''));
  // "Ruin bars" and "art art and more art" name one thing.
  const isOneThing =
    stops.length === 2 &&
    inner.length === 0 &&
    (/^(ruin|skyline|夜景)$/.test(first.key) || (first.key === last.key && says(after, 'and')));
  return !isRemark && !isOneThing && !isEmphasis && !isIntroduced && !isCompound && (isCounted || isBareList);
}

/** Kinds that are listed within a story or beside a dislike, or two Chinese keywords, say what people like. */
function listsLikings(
  draft: Draft,
  stops: readonly Piece[],
  inner: readonly Piece[],
  senses: Map<Piece, Listing>,
): boolean {
  if (stops.some(({ kind }) => kind === 'name') || inner.some((piece) => says(piece, 'break'))) return false;
  if (stops.length === 2 && inner.length === 0 && stops.every(isChinese)) return true;
  if (stops.every(({ key }) => isCategory(key))) return false;
  const hasDislike = [...senses.values()].some(({ sort, sense }) => sort === 'kind' && isNegative(sense));
  const isStory = draft.clauses.some(
    (clause) => clause.says('subject') || (clause.sentence > 0 && !draft.trip),
  );
  return hasDislike || (isStory && !draft.typed.includes('='));
}
