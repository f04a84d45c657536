import type { Draft } from './draft.js';
import { readBookings } from './roles/bookings.js';
import { dropContradictions } from './roles/contradictions.js';
import { readTimes } from './roles/day-hours.js';
import { readKinds } from './roles/kinds.js';
import { readLimits } from './roles/limits.js';
import { readLodgings } from './roles/lodging.js';
import { readManners } from './roles/manners.js';
import { readExplicitOrders } from './roles/orders.js';
import { readPassages } from './roles/passages.js';
import { readPlaces, settleAsWell } from './roles/places.js';
import { readToldOrder } from './roles/sequences.js';
import { readStances } from './roles/stances.js';
import { readSwaps } from './roles/swaps.js';

/**
 * What a first message and a follow-up have in common. Each role takes the mentions that are its own, so the more
 * particular ones come first: a place is a must-see only if it is no hotel, airport or booking.
 */
export function readWishesIn(draft: Draft): void {
  readLodgings(draft);
  readPassages(draft);
  readBookings(draft);
  settleAsWell(draft);
  const listings = readStances(draft.clauses);
  draft.listings = listings;
  readToldOrder(draft, listings);
  readExplicitOrders(draft, listings);
  readTimes(draft, listings);
  readSwaps(draft, listings);
  readPlaces(draft, listings);
  dropContradictions(draft);
  readKinds(draft, listings);
  readManners(draft, listings);
  readLimits(draft, listings);
  // A message that names hundreds of things, or has thousands of words, is read only so far.
  const rest = draft.typed.slice(draft.pieces.at(-1)?.end ?? Infinity).trim();
  if (/[\p{L}\p{N}]/u.test(rest)) draft.leaveUnheeded('other', `…${rest}`);
}
