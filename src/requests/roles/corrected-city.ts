import { beside, type Mention } from '../clauses.js';
import type { Draft } from '../draft.js';
import { says } from '../pieces.js';

/** "Sorry, I mean" is two of them. */
const MAX_CORRECTIONS = 2;

/** The Paris of "Paris, no wait, Vienna": only a correction stands between the two, and the second ends its clause. */
export function slipBefore(draft: Draft, city: Mention): Mention | undefined {
  if (city.kind !== 'city' || beside(city, 1)) return undefined;
  const at = draft.mentions.indexOf(city);
  const before = draft.mentions.slice(Math.max(0, at - MAX_CORRECTIONS - 1), at);
  // "Rome. No, Vienna", unlike "Rome, no Vienna".
  const isBareNo = (other: Mention): boolean => says(other, 'no') && other.clause.mentions.length === 1;
  const slip = before.findLast((other) => !says(other, 'correction') && !isBareNo(other));
  return slip?.kind === 'city' && slip !== before.at(-1) ? slip : undefined;
}
