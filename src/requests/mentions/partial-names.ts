import type { City } from '../../places/city.js';
import { SHORT_FOR_A_SIGHT, SORT_BY_WORD } from '../lexicon/name-words.js';
import { isCapitalised, isChinese, type Piece, pieceFrom, type Spot, says } from '../pieces.js';
import { keyOfName, wordsOfName } from '../tokens.js';
import { joinCompoundNames } from './compound-names.js';
import { gazetteerOf } from './gazetteer.js';

const MAX_COMPLETIONS = 30;

/** Names that are only a part of a place's: "Da Enzo" for "Da Enzo al 29", 铁塔 for 埃菲尔铁塔. */
export function completeNames(found: readonly Piece[], city: City): Piece[] {
  let tries = 0;
  const { definiteSights } = gazetteerOf(city);
  const named = new Set(found.map((piece) => piece.kind === 'place' && piece.spot.place));
  return joinCompoundNames(joinMixedNames(found, city)).map((piece, index, pieces) => {
    const { word, hasArticle } = bareWordOf(piece);
    const sight = piece.kind === 'place' ? undefined : definiteSights.get(word);
    // Beside the place's own name, "the beach" adds nothing.
    const isRepeat = piece.kind === 'category' && named.has(sight?.place);
    if (sight && !isRepeat && (hasArticle || isDefinite(pieces, index)))
      return pieceFrom({ kind: 'place', spot: sight, isExact: false }, { ...piece, cues: [] });
    const isTheOne =
      (hasArticle || /(^| )the$/i.test(pieces[index - 1]?.text ?? '')) &&
      SHORT_FOR_A_SIGHT.has(word) &&
      (isCapitalised(piece) ||
        (/^(eye|cistern)$/.test(piece.key) && !says(pieces[index + 1], 'of')) ||
        (word === 'globe' && !/^(a?round|across|over|of|travel)/.test(pieces[index - 2]?.key ?? '')) ||
        isListedWithPlace(pieces, index));
    if (piece.kind === 'place' || (!isTheOne && (piece.kind !== 'name' || piece.key.length < 2)))
      return piece;
    // A word of one character may only interrupt a longer name.
    const [next, further] = [pieces[index + 1], pieces[index + 2]];
    if (
      isChinese(next) &&
      next?.text.length === 1 &&
      further?.kind === 'name' &&
      !says(next, 'and', 'becomes')
    )
      return piece;
    const isTelling =
      isTheOne ||
      (isChinese(piece)
        ? isAimedAt(pieces, index)
        : piece.kind === 'name' && piece.text.includes(' ') && (piece.isProper || piece.key.length > 10));
    const spot =
      isTelling && ++tries <= MAX_COMPLETIONS
        ? findByPart(isTheOne ? word : piece.key, piece.text, city)
        : undefined;
    return spot ? pieceFrom({ kind: 'place', spot, isExact: false }, { ...piece, cues: [] }) : piece;
  });
}

/** "The Abbey's" is one piece at the start of a sentence. */
function bareWordOf({ kind, key, text }: Piece): { word: string; hasArticle: boolean } {
  const hasArticle = kind === 'name' && text.startsWith('The ');
  const hasEnding = text.endsWith("'s") || text.endsWith('’s');
  return { word: key.slice(hasArticle ? 'the'.length : 0, hasEnding ? -1 : undefined), hasArticle };
}

/** Whether a word for a sort of sight means the city's own: "drop the cathedral", "opera no", 想去海滩. */
function isDefinite(pieces: readonly Piece[], index: number): boolean {
  const [lead, before, piece, after] = [
    pieces[index - 2],
    pieces[index - 1],
    pieces[index],
    pieces[index + 1],
  ];
  if (isChinese(piece))
    return before?.kind !== 'name' && before?.kind !== 'place' && isAimedAt(pieces, index);
  // "The crypt of St Paul's" and "the cruise terminal" are something else.
  if (says(after, 'of', 'lodging', 'station') || after?.kind === 'category') return false;
  if (after?.kind === 'name' && isCapitalised(after)) return false;
  const isShip = /^(cruise|boat|ferry)$/.test(piece?.key ?? '');
  if (before?.key === 'the' || before?.text.endsWith(' the')) {
    const verb = before.key === 'the' ? lead : before;
    if (isShip)
      return (
        !verb?.key.startsWith('miss') &&
        says(verb, 'add', 'avoid', 'swap', 'move', 'must', 'want', 'insteadOf')
      );
    return (
      !/^(near|by|from|off|on)$/.test(verb?.key ?? '') && !(piece?.kind === 'category' && says(verb, 'like'))
    );
  }
  const endsHere =
    !after ||
    after.kind === 'mark' ||
    after.kind === 'day' ||
    says(after, 'no', 'not', 'on', 'and', 'please', 'thanks');
  if (says(before, 'no', 'avoid', 'add', 'swap')) return endsHere;
  // "Eiffel + arc", "cathedral and Gothic Quarter".
  const isLink = (other: Piece | undefined): boolean => other?.key === '+' || other?.key === 'and';
  if (isLink(before) && lead?.kind === 'place' && endsHere && piece?.kind !== 'category') return true;
  if (!before && isLink(after) && pieces[index + 2]?.kind === 'place') return true;
  const isJudged =
    after?.kind === 'day' ||
    /^(out|done|yes)$/.test(after?.key ?? '') ||
    /['’]s$/.test(piece?.text ?? '') ||
    says(after, 'no', 'not', 'closing') ||
    (says(after, 'on') && pieces.slice(index + 2, index + 4).some(({ kind }) => kind === 'day'));
  return (
    (!before || before.kind === 'mark') &&
    isJudged &&
    (!isShip || (!before && (after?.kind === 'day' || piece?.key === 'cruise')))
  );
}

/** 涩谷sky is Shibuya Sky: an area's Chinese name with the English rest. */
function joinMixedNames(pieces: readonly Piece[], city: City): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const area = joined.at(-1);
    const spot = area?.kind === 'place' && isChinese(area) && piece.kind === 'name' ? area.spot : undefined;
    const name = spot && (spot.anchor?.name ?? spot.cluster);
    const whole = name && gazetteerOf(city).exact.get(keyOfName(name) + piece.key);
    if (area && whole) Object.assign(area, { spot: whole, end: piece.end, text: area.text + piece.text });
    else joined.push(piece);
  }
  return joined;
}

/** A verb stands beside it, or follows past small words: 铁塔能不能挪到第二天. */
function isAimedAt(pieces: readonly Piece[], index: number): boolean {
  const verb = pieces.slice(index + 1, index + 5).find((other) => !says(other, 'filler'));
  return (
    says(verb, 'move', 'swap', 'avoid', 'seen', 'must', 'becomes', 'past') ||
    /^(那种|那个|这种|就|倒是|我们?)$/.test(pieces[index + 1]?.key ?? '') ||
    says(pieces[index + 1], 'scorn', 'booked') ||
    (verb?.key === '的' && says(pieces[index + 2], 'booked')) ||
    // In a list of names that only spaces part.
    [pieces[index + 1], pieces[index]].some(
      (other, at) => other?.isJoined === false && pieces[index + 1 - 2 * at]?.kind === 'place',
    ) ||
    [pieces[index - 1], pieces[index + 1]].some((other) =>
      says(other, 'go', 'want', 'must', 'add', 'avoid', 'seen', 'becomes', 'and'),
    )
  );
}

/** Its article and its word for the sort of place may be the traveller's own: "the Propaganda Poster museum". */
function findByPart(key: string, text: string, city: City): Spot | undefined {
  const words = wordsOfName(text).filter((word, at) => (at === 0 ? word !== 'the' : !SORT_BY_WORD.has(word)));
  const gazetteer = gazetteerOf(city);
  return gazetteer.findByPart(key) ?? (words.length > 1 ? gazetteer.findByPart(words.join('')) : undefined);
}

/** "Big Ben and the eye". */
function isListedWithPlace(pieces: readonly Piece[], index: number): boolean {
  const isLast =
    pieces[index + 1] === undefined || pieces[index + 1]?.kind === 'mark' || says(pieces[index + 1], 'and');
  return isLast && says(pieces[index - 2], 'and', 'or', 'comma') && pieces[index - 3]?.kind === 'place';
}
