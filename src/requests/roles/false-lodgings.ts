import { beside, leadOf, type Mention } from '../clauses.js';
import type { Draft } from '../draft.js';
import { HOTEL_BRAND } from '../lexicon/hotel-brands.js';
import { isCapitalised, isChinese, says } from '../pieces.js';

// Words for staying and for lodgings that do not tell where the traveller sleeps on this trip.

/** "Last time we stayed in Monti", 茜茜公主住过的霍夫堡, "renting bikes", "my hostel days". */
export function isOtherStay(cue: Mention): boolean {
  const { clause } = cue;
  const [before, after] = [beside(cue, -1), beside(cue, 1)];
  const past = clause.find('past');
  const isAgain = clause.mentions.some(({ key }) => /^(thistime.*|same|again|这次|这回|订.*)$/.test(key));
  if (past && past.at < cue.at && !isAgain && past.key !== 'lastnight') return true;
  if (isChinese(cue)) {
    const isOfStranger =
      /^住的/.test(cue.key) &&
      (before?.kind === 'place' || (before?.kind === 'name' && before.text.length > 1));
    const isOver = cue.key === '住' && /^(过|了一辈子)/.test(`${after?.key}${beside(cue, 2)?.key}`);
    return isOfStranger || isOver;
  }
  if (cue.key === 'renting') return after?.kind === 'name' && !after.isProper;
  return says(cue, 'lodging') && /^(days|years)$/.test(after?.key ?? '');
}

/** A word in small letters is no name after the "to" of a verb, or from someone who writes names with capitals. */
export function isPlainWord(draft: Draft, mention: Mention): boolean {
  if (mention.kind !== 'name' || mention.isProper || isChinese(mention)) return false;
  if (HOTEL_BRAND.test(mention.key) || says(beside(mention, 1), 'lodging', 'station')) return false;
  const isMove = mention.clause.says('movesHotel', 'move', 'swap', 'becomes');
  if (leadOf(mention)?.key === 'to' && !isMove) return true;
  return isCapitalised(draft.mentions[0]) && draft.mentions.length > 16 && usesCapitals(draft);
}

const usersOfCapitals = new WeakMap<Draft, boolean>();

function usesCapitals(draft: Draft): boolean {
  const uses =
    usersOfCapitals.get(draft) ??
    draft.mentions.some((other, index) => index > 0 && isCapitalised(other) && other.text.length > 3);
  usersOfCapitals.set(draft, uses);
  return uses;
}
