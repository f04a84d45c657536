import type { Cue } from './lexicon/index.js';
import { isAnyOf, isChinese, isGlue, type Piece, says, sharesCue } from './pieces.js';

/** Longer than any real clause. It keeps the work on a message without punctuation linear. */
const MAX_CLAUSE_PIECES = 40;
/** More than a message of the greatest length has, unless it is no prose at all. */
const MAX_CLAUSES = 600;
/** A subject after one of these goes on with the clause: "can we", "I think we". */
const BEFORE_INNER_SUBJECT = new Set(
  `can could should shall would will do did have if whether that sure think say pretend claim suppose as something
  one doubt`.split(/\s+/),
);

const GOES_ON = /^(and|but|so|then|andthen|afterthat|because|但是?|所以|然后)$/;

/** A piece in its clause. Once a role has taken it, later roles pass it by. */
export type Mention = Piece & { clause: Clause; at: number; isUsed: boolean };
export type MentionOf<Kind extends Piece['kind']> = Mention & { kind: Kind };

export class Clause {
  readonly mentions: Mention[] = [];
  next: Clause | undefined;
  isQuestion = false;
  /** So few that a list is quicker than a set. */
  private readonly cues: Cue[] = [];
  /** Those of all the message's clauses, which share the set. */
  readonly messageCues: Set<Cue>;
  private said: Mention[] | undefined;

  constructor(
    readonly previous: Clause | undefined,
    readonly sentence: number,
    /** The comma or the word that parts it from the clause before. */
    readonly opener: Piece | undefined,
  ) {
    this.messageCues = previous?.messageCues ?? new Set();
    if (previous) previous.next = this;
  }

  add(piece: Piece): void {
    const mention = piece as Mention;
    mention.clause = this;
    mention.at = this.mentions.length;
    mention.isUsed = false;
    this.mentions.push(mention);
    this.note(piece.cues);
  }

  /** Gives a word the meaning that only its place in the clause shows. */
  recue(mention: Mention, ...cues: Cue[]): void {
    for (const old of mention.cues) if (this.cues.includes(old)) this.cues.splice(this.cues.indexOf(old), 1);
    mention.cues = cues;
    this.note(cues);
  }

  private note(cues: readonly Cue[]): void {
    for (const cue of cues) {
      this.cues.push(cue);
      this.messageCues.add(cue);
    }
  }

  says(...cues: Cue[]): boolean {
    return sharesCue(this.cues, cues);
  }

  find(...cues: Cue[]): Mention | undefined {
    return this.says(...cues) ? this.mentions.find((mention) => says(mention, ...cues)) : undefined;
  }

  /** The mentions of a kind that no role has taken. */
  free<Kind extends Piece['kind']>(...kinds: Kind[]): MentionOf<Kind>[] {
    return freeAmong(this.mentions, kinds);
  }

  has(...kinds: Piece['kind'][]): boolean {
    const { mentions } = this;
    for (let at = 0; at < mentions.length; at++) if (isAnyOf(mentions[at] as Mention, kinds)) return true;
    return false;
  }

  /** The clause before, within the sentence. */
  get before(): Clause | undefined {
    return this.previous?.sentence === this.sentence ? this.previous : undefined;
  }

  get after(): Clause | undefined {
    return this.next?.sentence === this.sentence ? this.next : undefined;
  }

  /** What it says, without the small words. */
  get content(): Mention[] {
    this.said ??= this.mentions.filter(
      (mention) => !isGlue(mention) && !says(mention, 'please', 'and', 'or'),
    );
    return this.said;
  }
}

export function isMention(piece: Piece): piece is Mention {
  return (piece as Partial<Mention>).clause !== undefined;
}

export function freeAmong<Kind extends Piece['kind']>(
  mentions: readonly Mention[],
  kinds: readonly Kind[],
): MentionOf<Kind>[] {
  const found: MentionOf<Kind>[] = [];
  for (let at = 0; at < mentions.length; at++) {
    const mention = mentions[at] as MentionOf<Kind>;
    if (!mention.isUsed && isAnyOf(mention, kinds)) found.push(mention);
  }
  return found;
}

export function beside(mention: Mention | undefined, offset: number): Mention | undefined {
  const at = (mention?.at ?? 0) + offset;
  return at < 0 ? undefined : mention?.clause.mentions[at];
}

/** The first mention to one side that is not passed over. */
export function nextTo(
  mention: Mention,
  step: 1 | -1,
  isPassed: (other: Mention) => boolean = isGlue,
): Mention | undefined {
  let other = beside(mention, step);
  while (other && isPassed(other)) other = beside(other, step);
  return other;
}

/** The word before, or the one before its article. */
export function leadOf(mention: Mention): Mention | undefined {
  return nextTo(mention, -1, (other) => says(other, 'article') && other.key !== 'first');
}

export function nearest<T extends Mention>(mention: Mention, others: readonly T[]): T | undefined {
  let best: T | undefined;
  for (const other of others)
    if (!best || Math.abs(other.at - mention.at) < Math.abs(best.at - mention.at)) best = other;
  return best;
}

export function splitClauses(pieces: readonly Piece[]): Clause[] {
  let clause = new Clause(undefined, 0, undefined);
  const clauses = [clause];
  let sentence = 0;
  let opener: Piece | undefined;
  let isOver = false;
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index] as Piece;
    const isStop = endsSentence(pieces, index);
    if (isStop || partsClauses(pieces, index)) {
      // "…. But we'd regret it" goes on with the sentence.
      if (isStop && !(piece.key === '.' && GOES_ON.test(pieces[index + 1]?.key ?? ''))) sentence++;
      if (piece.key === '?') clause.isQuestion = true;
      // Of ", but" the word counts.
      if (!isOver || piece.kind !== 'mark') opener = piece;
      isOver = true;
      continue;
    }
    if (clauses.length >= MAX_CLAUSES) break;
    isOver ||= startsClause(pieces, index, clause);
    if (isOver && (clause.mentions.length > 0 || clauses.length > 1)) {
      clause = new Clause(clause, sentence, opener);
      clauses.push(clause);
    } else if (isOver) sentence = 0;
    [isOver, opener] = [false, undefined];
    clause.add(piece);
  }
  return clauses;
}

function endsSentence(pieces: readonly Piece[], index: number): boolean {
  const piece = pieces[index];
  if (piece?.kind !== 'mark') return false;
  if (piece.key === '.' && /^(st|mt|dr)$/.test(pieces[index - 1]?.key ?? '')) return false;
  // A face or a party popper often stands in for a full stop.
  const isFace =
    piece.cues.length === 0 &&
    /^[\u{1f600}-\u{1f64f}\u{1f910}-\u{1f97a}\u{1fae0}-\u{1fae8}🎉🥂✨💀🔥]/u.test(piece.key);
  return isFace || piece.key === '\n' || piece.key === ';' || says(piece, 'stop');
}

function partsClauses(pieces: readonly Piece[], index: number): boolean {
  const piece = pieces[index];
  if (!piece || (piece.kind !== 'mark' && piece.kind !== 'word')) return false;
  if (piece.key === 'so' && isOfDegree(pieces, index)) return false;
  if (says(piece, 'comma', 'but')) return true;
  // "We haven't booked anything but want to see…" makes no exception.
  if (piece.key.endsWith('but') && says(pieces[index + 1], 'subject', 'want', 'must', 'like')) return true;
  const next = pieces[index + 1];
  // As a sign, it belongs to what follows: "-Louvre +Orsay".
  if (piece.key === '-' && !piece.isJoined && next?.isJoined && isSigned(pieces, index)) return false;
  if (piece.key === '+' && !piece.isJoined && next?.isJoined && index > 0) return true;
  if (piece.key === '-' || piece.key === '|') return !piece.isJoined || !pieces[index + 1]?.isJoined;
  if (piece.key === '再' || piece.key === '最后') return false;
  return says(piece, 'and', 'sequel') && !joinsAlike(pieces, index);
}

/** The "so" of "don't start so early", "not so keen" and "why is day 2 so packed". */
function isOfDegree(pieces: readonly Piece[], index: number): boolean {
  const before = pieces[index - 1];
  const isLed =
    before?.kind === 'day' ||
    says(before, 'start', 'end', 'it', 'not', 'daily', 'lunch', 'dinner', 'copula', 'leave', 'subject') ||
    /^(be|up|quite|days?)$/.test(before?.key ?? '');
  const after = pieces[index + 1];
  if (before?.key === 'not' && says(after, 'like')) return true;
  const isQuality = says(after, 'early', 'late', 'packed', 'relaxed', 'tiring', 'empty', 'scorn');
  return isLed && (isQuality || /^(full|long)$/.test(after?.key ?? ''));
}

function sortOf(piece: Piece | undefined): string | undefined {
  if (!piece) return undefined;
  if (piece.kind === 'name') return piece.isProper || isChinese(piece) ? 'thing' : undefined;
  if (piece.kind === 'place' || piece.kind === 'city' || piece.kind === 'category') return 'thing';
  if (piece.kind === 'age' || piece.kind === 'number') return 'number';
  if (piece.kind === 'day' || piece.kind === 'date') return 'day';
  if (says(piece, 'taxi', 'transit')) return 'transport';
  return says(piece, 'history', 'art', 'food', 'park', 'shopping', 'nightlife', 'neighbourhood', 'landmark')
    ? 'thing'
    : undefined;
}

/** "The Louvre and Orsay" is a list, whereas "skip the Louvre and start at ten" is two wishes. */
function joinsAlike(pieces: readonly Piece[], index: number): boolean {
  let at = index + 1;
  while (
    at < index + 4 &&
    (says(pieces[at], 'article') || /^(maybe|probably|even)$/.test(pieces[at]?.key ?? ''))
  )
    at++;
  const [left, right] = [pieces[index - 1], pieces[at]];
  if (sortOf(left) === undefined || sortOf(left) !== sortOf(right)) return false;
  // "Louvre on day 1 and day 2 lighter" would need a verb to be told from a list.
  if (sortOf(left) === 'day') return pieces[at + 1]?.kind !== 'clock' && !says(pieces[index], 'sequel');
  return !says(pieces[index], 'sequel') || (left?.kind !== 'city' && left?.kind !== 'place');
}

/** A new subject, or a space in Chinese, starts a clause without any mark. */
function startsClause(pieces: readonly Piece[], index: number, clause: Clause): boolean {
  const [previous, piece] = [pieces[index - 1], pieces[index]];
  if (!piece || !previous) return false;
  if (clause.mentions.length >= MAX_CLAUSE_PIECES) return true;
  if (!piece.isJoined && isChinese(piece) && /\p{Script=Han}$/u.test(previous.text)) return true;
  if (!piece.isJoined && previous.kind === 'clock' && isChinese(piece) && says(piece, 'want', 'filler'))
    return true;
  if (!piece.isJoined && piece.kind === 'date' && previous.key.endsWith('了')) return true;
  if (!says(piece, 'subject') || says(previous, 'asking', 'request', 'not', 'denial', 'unsure')) return false;
  // "Last time we…" is one thought.
  if (says(previous, 'past') && clause.mentions.length <= 2 && !clause.has('place')) return false;
  // "We know the Louvre well" holds no "we'll".
  if (piece.text === 'well' && clause.mentions.some(({ key }) => key === 'know')) return false;
  return !BEFORE_INNER_SUBJECT.has(previous.key);
}

/** A dash before a place takes it away where another has a plus, and is otherwise the bullet of a list. */
function isSigned(pieces: readonly Piece[], index: number): boolean {
  const around = pieces.slice(Math.max(0, index - 8), index + 8);
  return pieces.length === 2 || around.some(({ key, isJoined }) => key === '+' && !isJoined);
}
