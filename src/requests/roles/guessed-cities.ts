import { beside, leadOf, type Mention, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { NO_TOWNS, ORDINARY_WORDS } from '../lexicon/name-words.js';
import { isChinese, isGlue, isQuoted, says } from '../pieces.js';
import { qualifierOf } from './qualifiers.js';

// Cities that no list holds, which only their place in the sentence tells from other words.

const CONTRACTION = /^\p{L}+['’](d|ll|ve|re|m)$|n['’]t$/iu;
const MAX_NAME_WORDS = 4;

/** An unknown word is a city only where nothing else would stand. */
export function guessScore(mention: Mention & { kind: 'name' }): number {
  if (!/\p{L}/u.test(mention.text) || mention.text.length > 40) return 0;
  if (NO_TOWNS.has(mention.key) && !isQuoted(mention)) return 0;
  const { clause } = mention;
  const lead = beside(mention, -1);
  const [before, after] = [
    nextTo(mention, -1, isPassed),
    nextTo(mention, 1, isPassed) ?? clause.after?.content[0],
  ];
  if (says(before, 'stay', 'must', 'avoid', 'hotelKey', 'mustKey', 'avoidKey', 'pinKey', 'lodging')) {
    return says(before, 'stay') && says(lead, 'in') && isLength(after) ? 1 : 0;
  }
  if (mention.text.startsWith('《') || CONTRACTION.test(mention.text)) return 0;
  // A quoted sentence is no name.
  if (isQuoted(mention) && mention.text.split(' ').length > MAX_NAME_WORDS) return 0;
  // 再不用就作废了: what stands between 就 and 了 is a verb.
  if (lead?.key.endsWith('就') && beside(mention, 1)?.key === '了') return 0;
  if (isQuoted(mention) || (mention.isProper && isInState(mention))) return 3;
  if (ORDINARY_WORDS.has(mention.key) && !isOpening(mention) && !isLength(before)) return 0;
  const isAlone = mention.at === 0 && (clause.mentions.length === 1 || beside(mention, 1)?.kind !== 'word');
  // Chinese has no capitals, and a story may open with any words: 刚辞职，想出去散心…
  const opensStory = isAlone && isChinese(mention) && !isLength(after) && clause.after?.says('want') === true;
  if (opensStory && !clause.after?.has('length')) return 0;
  // 吵了半天 is a long while.
  if (after?.key === '半天' && beside(after, -1)?.key === '了') return 0;
  // In 给她一个惊喜，请了三天假 the length is said of something else.
  const isApart = after !== undefined && after.clause !== clause && after.at > 0;
  const isNoun = clause.mentions
    .slice(Math.max(0, mention.at - 2), mention.at)
    .some(({ key }) => /个$/.test(key));
  if (isChinese(mention) && isApart && isNoun && !says(lead, 'go', 'to', 'in')) return 0;
  // 换个环境, 找个小镇.
  if (lead?.key === '个' && /[换找挑选去]$/.test(beside(lead, -1)?.key ?? '')) return 0;
  if (/^[换找挑选]一?个$/.test(lead?.key ?? '')) return 0;
  const isBesideLength = isLength(before) || isLength(after);
  if (isOpening(mention) && (isAlone || isLength(after) || after?.kind === 'number')) {
    if (mention.at === 0 || mention.isProper || isChinese(mention) || says(lead, 'in', 'to'))
      return isLength(after) ? 4.5 : 2;
  }
  if (isChinese(mention))
    return says(lead, 'go', 'want', 'to', 'in', 'heading') &&
      (isBesideLength || says(beside(mention, 1), 'trip'))
      ? 3
      : isLength(after)
        ? 1
        : 0;
  const isLedIn =
    says(lead, 'in', 'to', 'heading', 'arrive') ||
    /^(visit|visiting|explore|exploring|for|around)$/.test(lead?.key ?? '');
  if (mention.isProper)
    return (
      (isLedIn
        ? lead?.key === 'for'
          ? 1.5
          : 2
        : says(lead, 'at', 'near', 'of', 'go') || (lead?.key === 'from' && clause.says('dayTrip'))
          ? 1
          : 0) + (isBesideLength && (mention.at > 0 || isLength(after)) ? 2 : 0)
    );
  const endsPhrase =
    !beside(mention, 1) ||
    says(beside(mention, 1), 'for', 'with', 'in', 'on') ||
    beside(mention, 1)?.kind !== 'word';
  const isAfterTrip = says(lead, 'heading') || (says(lead, 'to', 'in') && says(beside(mention, -2), 'trip'));
  if (!endsPhrase) return 0;
  return isAfterTrip ||
    (isBesideLength && says(lead, 'in')) ||
    (isLength(lead) && !clause.previous && lead?.at === 0)
    ? 1.5
    : 0;
}

/** A Chinese name may hold a character that is a word too, as 和田 holds 和. */
export function chineseName(draft: Draft, mention: Mention): string | undefined {
  if (mention.text.length > 6) return undefined;
  if (mention.text.length > 1) return mention.text;
  const index = draft.pieces.indexOf(mention);
  const [before, after] = [draft.pieces[index - 1], draft.pieces[index + 1]];
  // 找个地方 and 换个城市 open with a verb.
  if (after?.key === '个') return undefined;
  if (
    after?.isJoined &&
    after.text.length === 1 &&
    after.kind === 'word' &&
    !says(after, 'trip') &&
    after.key !== '了'
  )
    return mention.text + after.text;
  return before?.text.length === 1 && isChinese(before) && !says(before, 'go', 'to', 'in')
    ? before.text + mention.text
    : undefined;
}

function isInState(mention: Mention): boolean {
  const qualifier = qualifierOf(mention);
  const isBefore = mention.clause.after === qualifier?.mentions[0]?.clause;
  return (
    qualifier !== undefined && qualifier.code === undefined && isBefore && !says(leadOf(mention), 'origin')
  );
}

export function isOpening(mention: Mention): boolean {
  const { clause } = mention;
  const isSmall = (other: Mention): boolean =>
    isPassed(other) || says(other, 'greeting', 'please') || other.kind === 'setting';
  const isFirst = !clause.previous || (!clause.previous.previous && clause.previous.mentions.every(isSmall));
  return isFirst && clause.mentions.slice(0, mention.at).every(isSmall);
}

export function isLength(mention: Mention | undefined): boolean {
  return (
    mention?.kind === 'length' ||
    mention?.kind === 'duration' ||
    (mention?.kind === 'date' && mention.last !== undefined)
  );
}

export function isPassed(mention: Mention): boolean {
  return isGlue(mention) || says(mention, 'trip', 'of') || mention.key === '住';
}
