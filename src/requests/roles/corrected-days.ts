import { beside, type Clause, leadOf, type Mention, type MentionOf } from '../clauses.js';
import type { Draft } from '../draft.js';
import { patternOf } from '../phrases.js';
import { isGlue, says } from '../pieces.js';
import { correctedBy } from './corrected-clocks.js';

// Of two days of which one is taken back, the roles and the review are left to see only the one that holds.

type DayMention = MentionOf<'day' | 'date'>;

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh'];
/** They correct only between two days. */
const SLIP = patternOf('oops whoops wait no nope typo rather 不 不是 错了 我是说 应该 还是 算了 等等 等下');
/** They offer a day in place of one that was refused. */
const OFFER = patternOf(`try better works? fine ok okay good maybe perhaps only howabout whatabout
  isfine isok its 是 可以 行 才行 比较好 好 改 只能`);
/** These say that a day won't do, with no word for "not". */
const WONT_DO = patternOf('去不了 不行 不方便 不合适 来不及 没空 没时间');
/** After these a refusal stands, and only its day was wrong. */
const MISSPOKEN = patternOf('imeant? oops whoops typo 说错了 打错了? 不对');
const MAX_PIECES_BETWEEN = 10;

/** "Day 2, sorry I mean day 3", "on day 1 not day 2", "not on day 1, make it day 3". */
export function settleCorrectedDays(draft: Draft): void {
  settleOrdinals(draft);
  const days = draft.free('day', 'date').filter((day) => day.kind === 'date' || day.days.length > 0);
  let [first] = days;
  for (const second of days.slice(1)) if (!first || !settlePair(first, second)) first = second;
}

/** Where days are spoken of, "on the second" and "not the first" name one. Beside a date they may be the month's. */
function settleOrdinals(draft: Draft): void {
  const [counted] = draft.free('day', 'length');
  if (!counted || draft.free('date').length > 0) return;
  const hasLength = draft.free('length').length > 0;
  for (const clause of draft.clauses) {
    const word = clause.mentions.findLast((each) => each.kind !== 'mark' && !says(each, 'please'));
    if (!word || word.start < counted.start) continue;
    // "On day 2, sorry, 3". Beside a length the figure may be a new one.
    if (word.kind === 'number' && correctedBy(word)?.kind === 'day' && !hasLength) makeDay(word, word.value);
    if (beside(word, -1)?.key !== 'the') continue;
    const day = word.key === 'last' ? -1 : ORDINALS.indexOf(word.key) + 1;
    const lead = beside(word, -2);
    const isOpposed =
      says(lead, 'not', 'insteadOf', 'correction') &&
      [clause, clause.previous, clause.previous?.previous].some((each) => each?.has('day'));
    if (day !== 0 && (lead?.key === 'on' || isOpposed)) makeDay(word, day);
  }
}

function makeDay(word: Mention, day: number): void {
  word.clause.recue(word);
  Object.assign(word, { kind: 'day', days: [day], hasColon: false });
}

/** Returns whether the second day has been taken out of the message. */
function settlePair(first: DayMention, second: DayMention): boolean {
  const between = mentionsBetween(first, second);
  const rest = second.clause.mentions.slice(second.at + 1);
  if (!between || (second.kind === 'day' && second.hasColon) || !rest.every(addsNothing)) return false;
  const isOfPlace = first.clause.has('place') || first.clause.previous?.has('place') === true;
  // The trip's own dates have their corrections in the calendar.
  if ((first.kind === 'date' || second.kind === 'date') && !first.clause.has('place')) return false;
  if (says(second.clause.opener, 'and', 'or') || between.some(isListing)) return false;

  const denial = denialOf(second);
  const refusals = first.clause.mentions.filter((each) => each !== denial && isRefusal(each));
  if (denial) {
    const isAffirmed = refusals.length === 0 && !first.clause.says('avoid', 'no');
    if (!isAffirmed || !between.every((each) => each === denial || isGlue(each))) return false;
    mute(denial, second);
    return true;
  }

  const link = between.filter((each) => each.clause !== first.clause || isCorrection(each));
  if (!link.every((each) => isCorrection(each) || addsNothing(each))) return false;
  const isMisspoken = link.some(({ key }) => MISSPOKEN.test(key));
  const isReplaced =
    refusals.length > 0 &&
    !isMisspoken &&
    first.clause.has('place') &&
    isOffered(first.clause, second.clause);
  if (!isReplaced && !isCorrected(first, second, [...between, ...rest], isOfPlace)) return false;
  if (isReplaced) mute(...refusals.filter((each) => !link.includes(each)));
  const {
    kind,
    key,
    text,
    days,
    part,
    first: date,
    last,
    form,
  } = second as DayMention & Record<string, unknown>;
  Object.assign(first, { kind, key, text, days, first: date, last, form }, part ? { part } : {});
  mute(...link, second, ...rest.filter((each) => each.kind !== 'clock' && !namesPart(each)));
  return true;
}

function mentionsBetween(first: Mention, second: Mention): Mention[] | undefined {
  const between: Mention[] = [];
  let clause: Clause | undefined = first.clause;
  for (let from = first.at + 1; clause && between.length <= MAX_PIECES_BETWEEN; from = 0) {
    if (clause === second.clause) return [...between, ...clause.mentions.slice(from, second.at)];
    between.push(...clause.mentions.slice(from));
    clause = clause.next;
  }
  return undefined;
}

/** The "not" of "not on day 2". A 不 is a denial only with its verb, since 不第三天 is "no, day 3". */
function denialOf(day: Mention): Mention | undefined {
  const lead = leadOf(day);
  const word = lead && says(lead, 'on', 'in', 'move') ? beside(lead, -1) : lead;
  // Without a place, "day 2 instead of day 1" exchanges whole days.
  if (says(word, 'insteadOf')) return day.clause.has('place') ? word : undefined;
  return says(word, 'not', 'denial') && !/^(no|不)$/.test(word?.key ?? '') ? word : undefined;
}

function isCorrection(mention: Mention): boolean {
  // The scanner gives the 不 that ends a clause the key of a question's particle.
  return says(mention, 'correction') || SLIP.test(mention.key) || mention.text === '不';
}

function isListing(mention: Mention): boolean {
  return says(mention, 'and', 'or') && mention.key !== '还是';
}

function isRefusal(mention: Mention): boolean {
  return says(mention, 'not', 'denial') || WONT_DO.test(mention.key);
}

function namesPart(mention: Mention): boolean {
  return says(mention, 'morning', 'afternoon', 'evening');
}

function addsNothing(mention: Mention): boolean {
  if (says(mention, 'both', 'not', 'avoid') || mention.key === 'either') return false;
  return (
    isGlue(mention) ||
    mention.kind === 'clock' ||
    namesPart(mention) ||
    says(mention, 'it', 'move', 'go', 'instead', 'becomes', 'please', 'correction', 'request') ||
    OFFER.test(mention.key)
  );
}

/** A bare day after a refused one may be refused with it, so some word must offer it. */
function isOffered(refusal: Clause, clause: Clause): boolean {
  if (clause === refusal) return false;
  return (
    clause.isQuestion ||
    /^(but|so|而是)$/.test(clause.opener?.key ?? '') ||
    clause.says('correction', 'move', 'go', 'instead', 'becomes', 'please') ||
    clause.mentions.some(({ key }) => OFFER.test(key))
  );
}

function isCorrected(first: Mention, second: Mention, words: Mention[], isOfPlace: boolean): boolean {
  const word = words.findLast(isCorrection);
  if (!word) return false;
  // 第一天改成第三天 and "take day 1, make it day 3" move a whole day.
  if (says(word, 'becomes') || word.key === 'makeit') return isOfPlace && first.clause !== second.clause;
  // "Sorry" also opens a new thought: "the Louvre on day 1. Sorry, can we do day 2 at 10?"
  return second.clause.content.every((each) => !says(each, 'go', 'move')) || word.key !== 'sorry';
}

function mute(...mentions: Mention[]): void {
  for (const mention of mentions) {
    mention.clause.recue(mention, 'filler');
    Object.assign(mention, { kind: 'word', key: 'just', isUsed: true });
  }
}
