import { beside, type Clause } from '../clauses.js';
import type { Draft } from '../draft.js';
import { HOTEL_CHAINS } from '../lexicon/name-words.js';
import { patternOf } from '../phrases.js';
import { says } from '../pieces.js';
import { wordsOfName } from '../tokens.js';

/** These tell where someone is only as the first words of a message, unlike "we never made it to the Louvre". */
const OPENINGS = patternOf(`(weve|ive|finally)?(madeitto|reached|arrivedat)(the)? livefrom(the)?
  (stuck|standing|sitting|queuing|queueing)(at|in|outside)(the)? (我们?)?(人在|坐标)`);

/** Finds the words that say "we are here" only by where they stand, and those that only seem to. */
export function settleReport(draft: Draft): void {
  const { clauses } = draft;
  settleOpening(clauses[0]);
  settleBareReport(clauses);
  for (const clause of clauses) settleTooLate(clause);
  if (!draft.says('behind', 'today', 'itIs')) for (const clause of clauses) settleChainHotel(clause);
}

function settleOpening(clause: Clause | undefined): void {
  const [place] = clause?.free('place') ?? [];
  if (!clause || !place?.spot.place || clause.says('past', 'hereAt')) return;
  const lead = clause.mentions.slice(0, place.at);
  const last = lead.at(-1);
  if (last && OPENINGS.test(lead.map(({ key }) => key).join(''))) clause.recue(last, 'hereAt');
}

/** A message of no more than "day 2, 3pm, at the Louvre" or "at the Louvre, 3pm". */
function settleBareReport(clauses: readonly Clause[]): void {
  if (clauses.length > 3 || clauses.some(({ content }) => content.length !== 1)) return;
  const clause = clauses.find((each) => each.has('place'));
  const where = clause?.find('at', 'in');
  const isTimed = clauses.some((each) => each.has('clock'));
  if (where && isTimed && clauses.every((each) => each.has('place', 'clock', 'day')))
    clause?.recue(where, 'hereAt');
}

/** 结束得太晚了 complains of the plan, and tells of no delay. */
function settleTooLate(clause: Clause): void {
  const cue = clause.find('behind');
  if (cue?.key === '晚了' && says(beside(cue, -1), 'too') && clause.says('start', 'end', 'lunch', 'dinner'))
    clause.recue(cue, 'late');
}

/** Whoever is "at the Marriott" sleeps there. */
function settleChainHotel(clause: Clause): void {
  const cue = clause.find('hereAt');
  const name = beside(cue, says(beside(cue, 1), 'article') ? 2 : 1);
  if (!cue || name?.kind !== 'name' || clause.has('clock') || !/^(were|im)(at|in)$/.test(cue.key)) return;
  if (wordsOfName(name.text).some((word) => HOTEL_CHAINS.has(word))) clause.recue(cue, 'stay');
}
