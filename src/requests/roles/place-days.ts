import { beside, type Clause, type Mention, type MentionOf, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { patternOf } from '../phrases.js';
import { isChinese, says } from '../pieces.js';
import type { dayOf } from './days.js';
import type { Listing } from './listings.js';

// The day of a place, where the nearest day is not it.

const MAX_CLAUSES_ON = 9;
const MAX_CLAUSES_BACK = 6;
/** They open a wish of its own. */
const BESIDES = patternOf('also btw ohand but 另外 顺便 对了 而且 还有 但是? 不过');
const OCCASION = patternOf('birthday anniversary 生日 纪念日');
const SUITS = patternOf(
  'convenient ideal perfect best good great fine nice lovely suits? works? 合适 方便 最好',
);

/** In "Louvre on day 2 must see Orsay" the day belongs to the place right before it. */
export function isOfAnother(day: Mention, mention: Mention, { members }: Listing): boolean {
  const owner = nextTo(day, -1);
  const isPlace =
    owner?.kind === 'place' || (owner?.kind === 'name' && owner.isProper && !says(beside(day, 1), 'for'));
  return (
    isPlace &&
    day.clause === mention.clause &&
    !members.includes(owner) &&
    day.clause.free('day', 'date').length === 1
  );
}

/** "…, put it on day 2", some clauses later. Only an "it" reaches far back. */
export function laterDayOf(mention: Mention): ReturnType<typeof dayOf> {
  let clause = mention.clause.next;
  for (let steps = 0; clause && steps < MAX_CLAUSES_ON && !clause.has('place'); steps++) {
    const [day] = clause.free('day', 'date');
    if (day) {
      if (clause.says('show')) return undefined;
      const isOfIt =
        (steps === 0 && isAfterthought(mention, clause)) ||
        isLastWord(clause, day) ||
        ((steps < 3 || clause.says('it')) && putsIt(clause));
      return isOfIt && !clause.says('relaxed', 'packed', 'late', 'early') ? day : undefined;
    }
    clause = clause.next;
  }
  return undefined;
}

/** A message that ends on a day, and says nothing else of it, gives the place's: "…and we're going. Day 3." */
function isLastWord(clause: Clause, day: MentionOf<'day' | 'date'>): boolean {
  if (day.kind !== 'day' || day.days.length !== 1 || clause.says('today')) return false;
  if (clause.messageCues.has('behind') || clause.messageCues.has('hereAt')) return false;
  const isPut = clause.says('it', 'must', 'add', 'toTotal');
  if ((clause.next && !isPut) || (clause.says('itIs', 'copula') && !isPut)) return false;
  const saysNoMore = clause.content.every(
    (other) => other === day || says(other, 'it', 'must', 'add', 'toTotal') || SUITS.test(other.key),
  );
  // "Day 2 is fine", "keep day 2" and "show day 2" leave a day as it is.
  return (
    saysNoMore && !clause.mentions.some(({ key }) => /^(keep|leave|show|give|tell|what|how|保留)/.test(key))
  );
}

/** The day that the message is about, if the place is tied to it: "make day 2 fuller, with the Louvre in it". */
export function topicDayOf(draft: Draft, mention: Mention): MentionOf<'day'> | undefined {
  const { clause } = mention;
  if (clause.has('day', 'date') || clause.says('daily')) return undefined;
  let earlier = clause.previous;
  for (let steps = 1; earlier && !earlier.has('day', 'date'); steps++) {
    if (steps >= MAX_CLAUSES_BACK || earlier.says('daily')) return undefined;
    earlier = earlier.previous;
  }
  const [day, other] = earlier?.mentions.filter((each) => each.kind === 'day') ?? [];
  if (day?.kind !== 'day' || day.days.length !== 1 || other) return undefined;
  if (draft.wishes.now || draft.wishes.dropDayIndex !== undefined) return undefined;
  if (isPutOnThatDay(clause.next)) return day;
  if (!draft.trip || day.clause.has('place') || BESIDES.test(clause.opener?.key ?? '')) return undefined;
  return pointsBack(mention) || goesOnWithDay(mention, day.clause) ? day : undefined;
}

/** "…, so put it on that day", "could that go then?", 就排当天. */
function isPutOnThatDay(clause: Clause | undefined): boolean {
  if (!clause || clause.has('place', 'day', 'date', 'category') || clause.says('not')) return false;
  if (clause.says('thatDay'))
    return clause.content.every(
      (each) => says(each, 'thatDay', 'it', 'move', 'go', 'add') || each.key === '排',
    );
  return clause.says('move') && clause.mentions.at(-1)?.key === 'there';
}

/** "The Louvre on it", "with the Louvre", "the Louvre included", "the Louvre could go there". */
function pointsBack(mention: Mention): boolean {
  const { mentions, before } = mention.clause;
  if (before && /^(with|including|maybejust|just|startingwith)$/.test(mentions[0]?.key ?? '')) return true;
  return mentions.slice(mention.at + 1).some((word) => {
    const lead = beside(word, -1);
    if (word.key === 'it') return /^(on|in|into|for|to)$/.test(lead?.key ?? '');
    if (word.key === 'there') return says(lead, 'go') || mention.clause.says('move');
    return /^(included|inthere|init|onit|oneofthem|算一个|也算)$/.test(word.key);
  });
}

/** A birthday's treat is on the birthday, and Chinese names a day once for its whole sentence: 第三天轻松点，去海滩. */
function goesOnWithDay(mention: Mention, dayClause: Clause): boolean {
  const { clause } = mention;
  if (clause.mentions.some((each) => BESIDES.test(each.key) || says(each, 'both', 'add'))) return false;
  if (dayClause.mentions.some(({ key }) => OCCASION.test(key)))
    return clause.sentence - dayClause.sentence <= 1;
  if (!isChinese(mention)) return false;
  // What is done on arriving is done that day.
  const isNext =
    clause.says('morning', 'afternoon', 'evening') ||
    clause.mentions.some(({ key }) => /^(直接|白天|先去?$|放下行李|到了就|走之前)/.test(key));
  if (isNext) return clause.sentence - dayClause.sentence <= 1;
  const isOfManner = dayClause.says('relaxed', 'packed', 'more', 'less', 'indoors');
  return isOfManner && clause.sentence === dayClause.sentence && !clause.says('must');
}

function putsIt(clause: Clause): boolean {
  const isReferredTo =
    clause.says('it') ||
    [clause.mentions[0], clause.before?.mentions.at(-1)].some((other) => other?.key === 'which');
  const isKeptFor = clause.mentions.some(({ key }) => /^(sav(e|ing)|leave)/.test(key));
  return (
    clause.says('move') ||
    // "Day 2 would suit us best", "could that be on day 1?", "only day 3 has tickets".
    (!clause.has('category', 'clock') &&
      /^\S*day (would |will )?(suits?|works?|(be|is) (best|ideal|perfect)|has tickets)|^(could|can) (it|that) be/.test(
        wordsOf(clause),
      )) ||
    clause.mentions.some(({ key }) => /^make(it|that)/.test(key)) ||
    (clause.says('add') && clause.says('to') && !clause.has('category', 'name', 'length')) ||
    (isReferredTo && (isKeptFor || clause.says('go', 'again', 'add', 'want', 'must')))
  );
}

/** "Day 2 if possible", "ideally on day 2", "she is free on day 2", "that last one on day 2". */
function isAfterthought(place: Mention, clause: Clause): boolean {
  const [first, second] = clause.mentions;
  return (
    (clause.content.length === 1 && !clause.after && second !== undefined) ||
    (/^(ideally|preferably|best|maybe|perhaps|最好|尽量)$/.test(first?.key ?? '') &&
      !clause.has('clock', 'category')) ||
    (clause.says('copula', 'subject') &&
      clause.mentions.some(({ key }) => /^(free|available|有空)$/.test(key))) ||
    (/^(that|the)$/.test(first?.key ?? '') && says(second, 'lastOne') && !beside(place, 1))
  );
}

/** "…and Trastevere to the second", after a day was named in full. */
export function ordinalDayOf(draft: Draft, mention: Mention): number | undefined {
  // "…, can you move it to the third?"
  const { next } = mention.clause;
  const last = (next?.says('move') && next.says('it') ? next : mention.clause).mentions.at(-1);
  if (
    !last ||
    !(
      mention.clause.before?.has('day') ||
      (last.key !== 'last' && last.kind !== 'number' && draft.start === undefined) ||
      last.key === 'last'
    ) ||
    !says(
      nextTo(last, -1, (other) => other.key === 'the'),
      'to',
      'on',
    )
  )
    return undefined;
  const index =
    last.kind === 'number'
      ? last.value - 1
      : last.key === 'last'
        ? (draft.dayCount ?? 0) - 1
        : ['first', 'second', 'third', 'fourth', 'fifth'].indexOf(last.key);
  return index >= 0 && index < (draft.dayCount ?? 0) && beside(mention, 1) ? index : undefined;
}

/** With any day as "day". */
function wordsOf({ mentions }: Clause): string {
  const words = mentions.filter(({ key }) => !/^(the|only|our)$/.test(key));
  return words.map(({ kind, key }) => (kind === 'day' || kind === 'date' ? 'day' : key)).join(' ');
}
