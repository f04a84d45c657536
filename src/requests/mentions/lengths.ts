import { type Piece, pieceFrom, says } from '../pieces.js';

const MAX_PIECES_BETWEEN = 4;
const UNIT = /^(days|nights)$|^(easy|quiet|full|long|big|free|final|last)days$/;
const PRAISE =
  /^(good|great|big|long|quick|lovely|beautiful|amazing|fun|very|really|summer|winter|spring|autumn)$/;
/** "Grown-up", "glorious", "rainy": a word that has some other meaning too may still have the form of an adjective. */
const ADJECTIVE =
  /^\p{L}+-\p{L}|^(?!many|every|only|during|following|remaining)\p{L}{3,}(ful|ous|ish|less|y|ic|al|ive|ie|ing)$/iu;

/** In "two relaxed days" the figure becomes the length, and the words that describe the days keep their meaning. */
export function joinDescribedLengths(pieces: readonly Piece[]): Piece[] {
  return pieces.map((piece, index): Piece => {
    if (piece.kind !== 'number' || pieces[index + 1]?.kind === 'mark') return piece;
    const rest = pieces.slice(index + 1, index + 2 + MAX_PIECES_BETWEEN);
    const unit =
      unitBeforeCity(pieces, index) ?? rest.find((other) => UNIT.test(other.key) || !describes(other));
    // "One jam-packed day in Rome", unlike "one easy day" among others.
    const at = unit ? index + 1 + rest.indexOf(unit) : index;
    const isOnlyDay =
      piece.value === 1 &&
      unit?.key === 'day' &&
      pieces[at + 1]?.key === 'in' &&
      pieces[at + 2]?.kind === 'city';
    if (isOnlyDay) return pieceFrom({ kind: 'length', days: 1, unit: 'days' }, piece);
    if (!unit || !UNIT.test(unit.key) || isShareOfTrip(pieces, index)) return piece;
    return pieceFrom(
      { kind: 'length', days: piece.value, unit: unit.key === 'nights' ? 'nights' : 'days' },
      piece,
    );
  });
}

/** Before "days in Vienna" any word or two describe the days: "3 child free days", "two final days". */
function unitBeforeCity(pieces: readonly Piece[], index: number): Piece | undefined {
  for (let at = index + 1; at <= index + 3; at++) {
    const piece = pieces[at];
    if (!piece || piece.kind === 'mark' || piece.kind === 'number' || says(piece, 'of', 'and', 'for', 'with'))
      break;
    if (piece.key.endsWith('days') && piece.kind !== 'length')
      return pieces[at + 1]?.key === 'in' && pieces[at + 2]?.kind === 'city' && UNIT.test(piece.key)
        ? piece
        : undefined;
  }
  return undefined;
}

function describes(piece: Piece): boolean {
  return (
    (piece.kind === 'name' && !piece.isProper) ||
    piece.kind === 'city' ||
    says(piece, 'relaxed', 'packed', 'praise', 'indoors', 'budget', 'admiration') ||
    /^(,|-|and)$/.test(piece.key) ||
    PRAISE.test(piece.key) ||
    ((piece.kind === 'word' || piece.kind === 'category') && ADJECTIVE.test(piece.text))
  );
}

/** "With two easy days" and "the first two easy days" are some of the trip's days. */
function isShareOfTrip(pieces: readonly Piece[], index: number): boolean {
  return (
    says(pieces[index - 1], 'firstOne', 'lastOne') || /^(with|including)$/.test(pieces[index - 1]?.key ?? '')
  );
}
