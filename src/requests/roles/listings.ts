import { CATEGORIES } from '../../places/categories.js';
import { beside, type Mention, nextTo } from '../clauses.js';
import type { Cue } from '../lexicon/index.js';
import { SORT_BY_WORD } from '../lexicon/name-words.js';
import { isChinese, isGlue, says, saysAny } from '../pieces.js';

/**
 * How the traveller stands towards something. `named` has no cue at all, `fine` is neither wanted nor refused, and
 * `shadowed` stands in a negative clause without being what is refused.
 */
export type Sense =
  | 'named'
  | 'liked'
  | 'wanted'
  | 'kept'
  | 'more'
  | 'against'
  | 'seen'
  | 'less'
  | 'fine'
  | 'unsure'
  | 'shadowed';

export type Sort = 'place' | 'kind' | 'manner' | 'city';

/** Things that one cue speaks of together: "no museums or churches". */
export interface Listing {
  sort: Sort;
  members: Mention[];
  cues: Mention[];
  sense: Sense;
  /** A rule for this very wording has overturned the nearest cue. */
  isReconsidered?: boolean;
}

export const STANCE_CUES: Cue[] = [
  'not',
  'no',
  'denial',
  'go',
  'want',
  'like',
  'must',
  'add',
  'avoid',
  'seen',
  'again',
  'fine',
  'unsure',
  'except',
  'less',
  'more',
  'too',
  'insteadOf',
  'mustKey',
  'avoidKey',
  'pinKey',
];
const MANNER_CUES: Cue[] = [
  'relaxed',
  'packed',
  'tiring',
  'empty',
  'walking',
  'onFoot',
  'transit',
  'taxi',
  'early',
  'late',
  'lateRiser',
  'earlyRiser',
  'dayTrip',
  'indoors',
  'wheelchair',
  'diet',
  'budget',
  'frail',
];
const COMPANY_CUES: Cue[] = ['child', 'toddler', 'offspring', 'elderly', 'parent'];

export function isNegative(sense: Sense): boolean {
  return sense === 'against' || sense === 'seen' || sense === 'less';
}

export function sortOf(mention: Mention, pending: readonly Mention[]): Sort | undefined {
  if (mention.kind === 'place') return 'place';
  if (mention.kind === 'city' || (mention.kind === 'name' && mention.isUsed))
    return beside(mention, 1)?.kind === 'category' ? undefined : 'city';
  if (mention.kind === 'name') return isTakenAsName(mention, pending) ? 'place' : undefined;
  if (mention.kind === 'category' || saysAny(mention, CATEGORIES)) return 'kind';
  // 夜生活多安排点 asks for more of a kind, not for fuller days.
  if (
    says(mention, 'more', 'less') &&
    mention.clause.mentions.some((other) =>
      other.kind === 'category' ? !says(other, 'sights') : says(other, ...CATEGORIES),
    )
  )
    return undefined;
  if (mention.kind === 'clock' || saysAny(mention, MANNER_CUES))
    return mention.kind === 'clock' && mention.isUsed ? undefined : 'manner';
  // "No kids" leaves them at home, whereas "don't take the kids to museums" is about museums.
  const last = pending.at(-1);
  const isRefused =
    last && mention.at - last.at <= 2 && (says(last, 'no') || /^(without|不|没|没有)$/.test(last.key));
  return isRefused && says(mention, ...COMPANY_CUES) ? 'manner' : undefined;
}

/** Unknown words are a name if they look like one, or end a clause straight after a cue. */
function isTakenAsName(mention: Mention & { kind: 'name' }, pending: readonly Mention[]): boolean {
  const after = beside(mention, 1);
  if (says(pending.at(-1), 'mustKey', 'avoidKey', 'pinKey')) return true;
  // "Islamic art" describes a kind, whereas "Yu Garden" is a whole name.
  const isWhole = mention.isProper && SORT_BY_WORD.has(mention.text.split(' ').at(-1)?.toLowerCase() ?? '');
  if (!isWhole && (after?.kind === 'category' || after?.kind === 'place')) return false;
  // So do the unknown words of 地道的本帮菜 and 找几个公园.
  if (isChinese(mention) && !mention.isProper && describesKind(mention)) return false;
  if (
    mention.isProper &&
    (mention.at > 0 || mention.clause.before || !mention.clause.previous || mention.text.includes(' '))
  )
    return true;
  // In 购物完全没有兴趣 the unknown word is an adverb.
  const before = nextTo(mention, -1);
  if (isChinese(mention) && (before?.kind === 'place' || before?.kind === 'category')) return false;
  if (isChinese(mention))
    return (
      mention.text.length > 1 &&
      (mention.isProper ||
        pending.some((cue) => !says(cue, 'not', 'no')) ||
        !after ||
        says(after, 'and', 'closing'))
    );
  return (
    pending.some((cue) => says(cue, 'must', 'avoid', 'go', 'add')) &&
    (!after || says(after, 'and', 'or', 'on'))
  );
}

function describesKind(name: Mention): boolean {
  const next = nextTo(name, 1, (other) => other.kind === 'name' || isGlue(other));
  return (
    next !== undefined && next.at - name.at <= 4 && (next.kind === 'category' || saysAny(next, CATEGORIES))
  );
}

export function senseOf(cues: readonly Mention[], earlier: Sense | undefined): Sense {
  if (cues.length === 0) return 'named';
  const has = (...names: Cue[]): boolean => cues.some((cue) => saysAny(cue, names));
  if (has('unsure')) return 'unsure';
  const verbAt = cues.findIndex((cue) => says(cue, 'avoid', 'avoidKey', 'seen', 'less', 'insteadOf'));
  const verb = cues[verbAt];
  const negations = cues.filter(
    (cue, at) =>
      (says(cue, 'not', 'denial') && (!verb || at < verbAt)) ||
      (says(cue, 'no') && (!verb || says(verb, 'seen'))),
  );
  // "No, I don't want it" says no twice.
  const isNegated = has('denial') ? negations.length % 2 === 1 : negations.length > 0;
  // 别漏了 and "haven't forgotten" keep what 漏了 and "forgot" ask for.
  if (cues.some((cue) => /^(漏了|忘了|错过了|少了个|forgot|forgotten|missed|skipped)$/.test(cue.key)))
    return 'wanted';
  if (has('fine') && !verb && !has('add', 'more')) return isNegated ? 'against' : 'fine';
  const isOfNegative =
    (earlier !== undefined && isNegative(earlier)) ||
    (verb !== undefined && !isNegated) ||
    (isNegated && !verb);
  if (has('except')) return isOfNegative ? 'wanted' : 'against';
  if (says(verb, 'seen')) {
    const later = cues.slice(verbAt + 1);
    if (later.some((cue) => says(cue, 'not', 'no', 'avoid'))) return 'seen';
    // "Never been big on museums".
    if (later.some((cue) => says(cue, 'like')) && verb?.key.startsWith('been'))
      return isNegated ? 'against' : 'liked';
    return isNegated || has('want', 'must', 'again', 'add') ? 'wanted' : 'seen';
  }
  if (says(verb, 'less')) return isNegated ? 'fine' : 'less';
  if (verb)
    return isNegated
      ? has('denial') || /^(hate|dislike|讨厌|反感)/.test(verb.key)
        ? 'fine'
        : 'kept'
      : 'against';
  // "I don't like museums so much".
  if (has('too') && has('like')) return isNegated ? 'against' : 'liked';
  if (has('too')) return 'less';
  if (isNegated) return 'against';
  if (has('denial')) return 'fine';
  if (has('more')) return 'more';
  if (has('must', 'mustKey')) return 'kept';
  return has('want', 'add', 'go', 'again', 'pinKey') ? 'wanted' : 'liked';
}

/** Words that may stand around a cue without giving it another object. */
export function isAside(mention: Mention): boolean {
  if (
    /^(when|which|what|where|how|why|day|days|time|much|long|far|know|else|other|什么|哪里|怎么|时间|地方|排队|人多)$/.test(
      mention.key,
    )
  )
    return false;
  const isTime =
    mention.kind === 'day' || mention.kind === 'number' || (mention.kind === 'date' && mention.isUsed);
  return (
    isTime ||
    isGlue(mention) ||
    says(
      mention,
      'it',
      'please',
      'already',
      'past',
      'both',
      'of',
      'thanks',
      'correction',
      'parent',
      'child',
      'offspring',
      'elderly',
      'sequel',
      'trip',
      'move',
    )
  );
}

export function joins(listing: Listing, mention: Mention, sort: Sort): boolean {
  const last = listing.members.at(-1);
  const between = mention.clause.mentions.slice((last?.at ?? 0) + 1, mention.at);
  const hasJoiner = between.some(
    (other) => says(other, 'and', 'or', 'sequel', 'break') || /^(like|suchas|as)$/.test(other.key),
  );
  if (sort === 'city' || listing.sort === 'city') return sort === listing.sort && hasJoiner;
  if (
    between.some(
      (other) =>
        other.kind === 'day' ||
        other.kind === 'date' ||
        says(other, 'for', 'with', 'becomes', 'to') ||
        other.key === 'than',
    )
  )
    return false;
  if (hasJoiner) return between.length <= 4;
  // 不坐地铁全程打车 chooses one for the other.
  if (says(last, 'transit', 'taxi') && says(mention, 'taxi', 'transit', 'onFoot')) return false;
  return (
    between.every((other) => says(other, 'article') || /^[啊呀]$/.test(other.key)) &&
    sort === listing.sort &&
    (sort !== 'manner' || isChinese(mention))
  );
}
