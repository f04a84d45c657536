import { distanceKm } from '../../places/geo.js';
import type { Piece, PieceOf } from '../pieces.js';

/** A sight this close to another may be said to be at it. */
const SAME_SITE_KM = 1.2;

/** Two names that tell of one place: "the Maritime Museum at Greenwich", "the Turkish bath at Kılıç Ali Paşa". */
export function joinCompoundNames(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    // "The Prater funfair".
    if (
      piece.kind === 'place' &&
      last?.kind === 'place' &&
      piece.spot.place &&
      piece.spot.place === last.spot.place
    ) {
      last.end = piece.end;
      continue;
    }
    const linkAt = joined.length - (last?.key === 'the' ? 2 : 1);
    const [first, link] = [joined[linkAt - 1], joined[linkAt]];
    const isLinked =
      piece.kind === 'place' && first?.kind === 'place' && /^(at|in)(the)?$/.test(link?.key ?? '');
    const meant = isLinked ? meantOf(first, piece) : undefined;
    if (meant) joined.splice(linkAt - 1, Infinity, meant);
    else joined.push(piece);
  }
  return joined;
}

function meantOf(first: PieceOf<'place'>, second: PieceOf<'place'>): Piece | undefined {
  const [inner, outer] = [first.spot.place, second.spot.place];
  // "The jazz bar at the Peace Hotel" says nothing of where they sleep.
  if (second.spot.hotel && inner?.name.toLowerCase().includes(second.text.toLowerCase())) return first;
  if (!inner || !outer || first.spot.hotel) return undefined;
  if (inner === outer) return first;
  // The first only says what sort of place the second is.
  if (inner.name.split(' ').at(-1) === outer.name.split(' ').at(-1)) return second;
  return distanceKm(inner, outer) <= SAME_SITE_KM ? first : undefined;
}
