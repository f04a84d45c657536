import { beside, type Mention, type MentionOf } from '../clauses.js';
import type { Draft } from '../draft.js';
import { says } from '../pieces.js';
import { isDayCount } from '../rules/days.js';

// A length that is said again, or said without its unit: "five days, sorry no, four", "I'm down to two".

/** How many words may lie between a length and what corrects it. */
const MAX_MENTIONS_APART = 40;
const GIVES_COUNT =
  /(downto|upto|only(have|got|get|do|approved)?|just(have|got|do)?|(that|which)?makes(it)?|callit|say|its(now|really|actually)?|leaves(us|me)(with)?|it(in)?to)$/;
/** These give a count only where a length was named just before: "they had ten days, we'll have four". */
const TAKES_COUNT =
  /((i|we|ill|well|lets|can|shall|will|to|only)(have|do|use|stay|offer|manage|spare|afford|need|take)|giv(e|ing)it|signoffon|(im|were)there(for)?|(which|that)leaves|finalanswer|(this|that)ones|(lets|letus)say|upto|(share|part|trip|itself|which|truth|answer)is(now)?)$/;
const ENDS_COUNT =
  /^(as|since|instead|please|now|then|inall|intotal|total|altogether|left|afterall|planned|nights|days)$/;

/** Whether a bare figure is what a count of days comes to, rather than an hour, an age or a number of people. */
export function isOutcome(number: MentionOf<'number'>): boolean {
  const { clause } = number;
  if (!isDayCount(number.value) || !endsCount(number)) return false;
  const isOfOther = (each: Mention): boolean =>
    each.kind === 'category' ||
    each.kind === 'place' ||
    (each !== number &&
      each.kind === 'word' &&
      says(each, 'start', 'end', 'lunch', 'dinner', 'child', 'toddler', 'offspring', 'stopWord'));
  if (clause.mentions.some(isOfOther)) return false;
  const previous = clause.previous;
  // "Too many stops a day, just do two" counts stops.
  if (previous?.mentions.some(({ key }) => /(stops|things|sights|places|perday)$/.test(key))) return false;
  if (previous?.mentions.at(-1)?.key === 'days' && beside(number, -2)?.key === 'down') return true;
  if (previous?.mentions.some(isOfOther) || previous?.has('clock', 'age') || previous?.says('too', 'packed'))
    return false;
  if (number.at === 0) {
    // "Sorry no, five", "not 3 days, 6".
    const followsDenial = previous?.has('length') && says(previous.mentions[0], 'not', 'denial');
    const isCorrected =
      previous?.says('correction', 'no') && previous.mentions.every((each) => says(each, 'correction', 'no'));
    // "So three", "not three days but five", "3 now", "4 it is".
    const isConcluded =
      /^(so|but)$/.test(clause.opener?.key ?? '') || /^(now|its|is)$/.test(beside(number, 1)?.key ?? '');
    // "…. Eight." has the last word.
    const isLastWord =
      clause.mentions.length === 1 &&
      !clause.next &&
      !clause.before &&
      previous !== undefined &&
      !previous.isQuestion &&
      /^\p{L}/u.test(number.text);
    return Boolean(followsDenial || isCorrected || isConcluded || isLastWord);
  }
  const lead = clause.mentions.slice(Math.max(0, number.at - 3), number.at);
  const leadKey = lead.map(({ key }) => key).join('');
  if (says(lead.at(-1), 'correction') || GIVES_COUNT.test(leadKey) || TAKES_COUNT.test(leadKey)) return true;
  // "Rome gets four", "it's 4", "no 4", "not three days but five".
  if (lead.at(-2)?.kind === 'city' && lead.at(-2)?.isUsed) return /(gets|is|has|for)$/.test(leadKey);
  return (
    (number.at === 1 &&
      (says(lead[0], 'no') || (lead[0]?.key === 'is' && previous?.has('length') === true))) ||
    (lead.at(-1)?.key === 'but' && lead.at(-2)?.kind === 'length')
  );
}

function endsCount(number: Mention): boolean {
  const [after, further] = [beside(number, 1), beside(number, 2)];
  if (!after || ENDS_COUNT.test(after.key)) return true;
  if (after.key === 'its') return !further;
  if (after.key === 'is') return further?.key === 'all';
  if (after.key === 'of') return /^(them|those)$/.test(further?.key ?? '');
  // "That leaves five for Paris".
  return says(after, 'for', 'in') && further?.kind === 'city' && further.isUsed;
}

/** "I won't have three days", "we can't do a week". */
export function isDenied(length: Mention): boolean {
  const verb = beside(length, -1);
  return /^(have|got|do|stay|manage|spare|afford)$/.test(verb?.key ?? '') && says(beside(verb, -1), 'not');
}

/** The figure or the length that takes the place of one that was said shortly before. */
export function restatementOf(
  draft: Draft,
  length: MentionOf<'length'>,
): MentionOf<'number' | 'length'> | undefined {
  const from = draft.mentions.indexOf(length) + 1;
  let isTakenBack = false;
  // A mind may change twice, and the last figure holds.
  let outcome: MentionOf<'number'> | undefined;
  for (const mention of draft.mentions.slice(from, from + MAX_MENTIONS_APART)) {
    if (
      mention.kind === 'place' ||
      (mention.kind === 'city' && !mention.isUsed && !says(beside(mention, -1), 'origin'))
    )
      break;
    if (mention.kind === 'number' && !mention.isUsed && isOutcome(mention)) outcome = mention;
    if (mention.kind === 'length') {
      const isPlain = mention.unit === length.unit && !mention.isMore && mention.days > 1;
      const isConcluded = length.clause.says('formerPlan') && mention.clause.opener?.key === 'so';
      const isOfOther = mention.clause.free('city').length > 0;
      const isRefused = says(beside(mention, -1), 'not', 'denial', 'insteadOf');
      return isPlain &&
        !isOfOther &&
        !mention.clause.says('errand') &&
        !isRefused &&
        (isTakenBack || isConcluded)
        ? mention
        : outcome;
    }
    isTakenBack ||= says(mention, 'correction');
  }
  return outcome;
}
