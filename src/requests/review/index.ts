import type { Draft } from '../draft.js';
import { amendAsks } from './amend-asks.js';
import { amendDays, amendLength } from './amend-days.js';
import { amendHours } from './amend-hours.js';
import { amendKinds, amendManners } from './amend-manners.js';
import { amendLodging, amendPlaces } from './amend-places.js';
import { MAX_WORDS_READ, Verdicts } from './verdicts.js';
import { wordsOf } from './words.js';

/**
 * Has learnt networks look over what the rules have read, and amends the wishes where they are much surer of another
 * reading. They only choose roles for what the rules have found, so they can make up no place, day or hour.
 */
export function review(draft: Draft): void {
  const { tokens } = draft.scanner;
  // A `key=value` means what the manual says, and an impossible wish is asked about.
  const isFormal =
    tokens.some(({ key }) => key === '=') || draft.problems.some(({ kind }) => kind !== 'which-city');
  if (isFormal || tokens.length === 0 || tokens.length > MAX_WORDS_READ) return;

  const verdicts = new Verdicts(draft, wordsOf(draft));
  amendLength(draft, verdicts);
  amendLodging(draft, verdicts);
  amendDays(draft, verdicts);
  amendHours(draft, verdicts);
  amendPlaces(draft, verdicts);
  amendKinds(draft, verdicts);
  amendManners(draft, verdicts);
  amendAsks(draft, verdicts);
}
