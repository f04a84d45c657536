import type { Wishes } from '../domain/wishes.js';
import type { Anchor, NamedPosition, Place } from '../places/city.js';
import type { Cursor } from './cursor.js';
import type { Cue } from './lexicon/index.js';
import type { WordProblem } from './reading.js';
import type { EpochDay } from './rules/calendar.js';
import type { Clock } from './rules/clock.js';
import type { Span } from './tokens.js';

export type BadValue = Exclude<Extract<WordProblem, { word: string }>['kind'], 'unknown-word'>;

/** All that one name stands for in a city: "Montmartre" is a sight, a cluster and a district. */
export interface Spot {
  place?: Place;
  cluster?: string;
  anchor?: Anchor;
  hotel?: NamedPosition;
}

/** What a stretch of text is in itself. Its role in the request is decided later, from its clause. */
export type Meaning =
  | { kind: 'setting'; values: Wishes }
  | { kind: 'bad-value'; problem: BadValue }
  | { kind: 'unknown-setting'; name: string }
  | { kind: 'number'; value: number }
  /** An `implied` length, such as a weekend, gives way to a stated one. */
  | {
      kind: 'length';
      days: number;
      otherDays?: number;
      unit: 'days' | 'nights' | 'implied';
      isMore?: boolean;
      isLess?: boolean;
    }
  | { kind: 'duration'; minutes: number }
  | { kind: 'age'; years: number }
  /** `first` is NaN for a date that does not exist. A `weekday` alone may be a day of the trip. */
  | {
      kind: 'date';
      first: EpochDay;
      last?: EpochDay;
      form: 'date' | 'day-of-month' | 'weekday' | 'near' | 'weekend' | 'holiday' | 'month' | 'ambiguous';
    }
  | { kind: 'clock'; clock: Clock }
  | { kind: 'hours'; startMinute: number; endMinute: number }
  /** Days count from 1, or back from -1 for the last. None stands for "the other days". */
  | { kind: 'day'; days: number[]; hasColon: boolean; part?: 'morning' | 'afternoon' | 'evening' }
  /** The "x2" after a category. */
  | { kind: 'repeat'; times: number }
  | { kind: 'category'; category: string }
  /** A `known` city is offered to the chat, a `town` is any other, and a `region` is too large to plan. */
  | { kind: 'city'; rank: 'known' | 'town' | 'region' }
  /** With `isByPlan` it is not named but pointed at: "the last stop". */
  | { kind: 'place'; spot: Spot; isExact: boolean; isByPlan?: true }
  /** Words that nothing knows. `isProper` if they are written as a name is. */
  | { kind: 'name'; isProper: boolean; city?: string }
  /** A `word` is known only by its cues. */
  | { kind: 'word' | 'mark' | 'location' | 'any-order' | 'price' | 'stray' };

/** A stretch of the message with one meaning. */
export type Piece = Meaning &
  Span & {
    text: string;
    /** Its tokens' keys, joined. */
    key: string;
    isJoined: boolean;
    cues: readonly Cue[];
  };

export type PieceOf<Kind extends Piece['kind']> = Piece & { kind: Kind };

export interface RuleContext {
  today: EpochDay;
}

/** Reads one piece at the cursor, if it can. */
export type Rule = (cursor: Cursor, context: RuleContext) => Meaning | undefined;

const GLUE: readonly Cue[] = ['filler', 'article', 'subject', 'in', 'to', 'at', 'on', 'for'];
const QUOTES = `"'“”„«「『《‘＂`;

/**
 * The roles read pieces over and over, and the engine is much quicker at that when they have few shapes. So there are
 * two: a small one for words and marks, which are most pieces, and one with the fields of all the other common kinds.
 */
export function pieceFrom(
  meaning: Meaning,
  { start, end, text, key, isJoined, cues }: Omit<Piece, 'kind'>,
): Piece {
  const none = undefined;
  const { kind } = meaning;
  if (kind === 'word' || kind === 'stray' || kind === 'mark') {
    const bare = { kind, start, end, text, key, isJoined, cues, clause: none, at: 0, isUsed: false };
    return bare;
  }
  // biome-ignore format: a row for each kind of field
  const blank = {
    kind, start, end, text, key, isJoined, cues,
    clause: none, at: 0, isUsed: false,
    value: none, days: none, otherDays: none, unit: none, isMore: none, isLess: none, minutes: none, years: none,
    first: none, last: none, form: none, clock: none, hasColon: none, part: none,
    category: none, rank: none, spot: none, isExact: none, isProper: none, city: none,
  };
  return Object.assign<object, Meaning>(blank, meaning) as Piece;
}

export function setting(values: Wishes): Meaning {
  return { kind: 'setting', values };
}

export function badValue(problem: BadValue): Meaning {
  return { kind: 'bad-value', problem };
}

/** Whether the piece is any of these cues. */
export function says(piece: Piece | undefined, ...cues: Cue[]): boolean {
  return piece !== undefined && sharesCue(piece.cues, cues);
}

export function saysAny(piece: Piece, cues: readonly Cue[]): boolean {
  return sharesCue(piece.cues, cues);
}

/** The reader's innermost loop. It counts, since an iterator is several times slower until the engine has warmed up. */
export function sharesCue(own: readonly Cue[], cues: readonly Cue[]): boolean {
  for (let at = 0; at < own.length; at++)
    for (let other = 0; other < cues.length; other++) if (own[at] === cues[other]) return true;
  return false;
}

export function isAnyOf({ kind }: Piece, kinds: readonly Piece['kind'][]): boolean {
  for (let at = 0; at < kinds.length; at++) if (kinds[at] === kind) return true;
  return false;
}

/** Words and marks that say nothing themselves. */
export function isGlue(piece: Piece): boolean {
  if (piece.kind === 'mark') return true;
  return piece.kind === 'word' && sharesCue(piece.cues, GLUE);
}

export function isCapitalised(piece: Piece | undefined): boolean {
  const code = piece?.text.charCodeAt(0) ?? 0;
  if (code < 0x80) return code >= 0x41 && code <= 0x5a;
  return code < 0x2000 && /^\p{Lu}/u.test(piece?.text ?? '');
}

export function isChinese(piece: Piece | undefined): boolean {
  const code = piece?.text.charCodeAt(0) ?? 0;
  return code >= 0x3400 && code <= 0x9fff;
}

export function isQuoted(piece: Piece | undefined): boolean {
  return piece !== undefined && piece.text.length > 1 && QUOTES.includes(piece.text.charAt(0));
}

/** The piece as typed, without its quotes. */
export function nameOf(piece: Piece): string {
  return isQuoted(piece) ? piece.text.slice(1, -1).trim() : piece.text;
}
