import type { Unheeded } from '../domain/circumstances.js';
import type { DayWish, PlaceRef } from '../domain/request.js';
import type { TripView } from '../domain/trip.js';
import { dayCountOf, type Wishes } from '../domain/wishes.js';
import type { City, Place } from '../places/city.js';
import { type Clause, freeAmong, isMention, type Mention, type MentionOf, splitClauses } from './clauses.js';
import type { Ask } from './follow-up-types.js';
import { type Cue, lexicon } from './lexicon/index.js';
import { cityFinder } from './mentions/cities.js';
import { joinDescribedLengths } from './mentions/lengths.js';
import { gatherNames } from './mentions/names.js';
import { completeNames } from './mentions/partial-names.js';
import { placeFinder } from './mentions/places.js';
import { mendSlips } from './mentions/slips.js';
import type { Piece } from './pieces.js';
import type { Vocabulary, WordProblem } from './reading.js';
import type { Listing } from './roles/listings.js';
import { type EpochDay, fromIsoDate } from './rules/calendar.js';
import { Scanner } from './scan.js';

const MAX_LIST_LENGTH = 30;
const MAX_UNHEEDED = 8;
const MAX_QUOTE_LENGTH = 60;

export type ListName = {
  [Name in keyof Wishes]-?: NonNullable<Wishes[Name]> extends unknown[] ? Name : never;
}[keyof Wishes];

export function scannerOf(text: string, vocabulary: Vocabulary): Scanner {
  const scanner = new Scanner(text, vocabulary, lexicon());
  mendSlips(scanner.tokens, (key) => scanner.isCategoryWord(key));
  return scanner;
}

export function refOf({ id, name, localName }: Place): PlaceRef {
  return { id, name, ...(localName && { localName }) };
}

/** A message in clauses, and the wishes that the roles have found in it so far. */
export class Draft {
  readonly wishes: Wishes = {};
  readonly problems: WordProblem[] = [];
  readonly typed: string;
  readonly today: EpochDay;
  /** With the marks and words that part clauses. */
  readonly pieces: Piece[];
  readonly clauses: Clause[];
  readonly mentions: Mention[];
  /** The mentions that name the trip's city. */
  readonly destinations = new Set<Mention>();
  /** How the rules take the traveller to stand towards what is named. */
  listings: readonly Listing[] = [];
  /** These two are for a follow-up. */
  asks: Ask[] = [];
  isNewTrip = false;

  constructor(
    readonly scanner: Scanner,
    readonly city?: City,
    /** The trip that a follow-up changes. */
    readonly trip?: TripView,
  ) {
    this.typed = scanner.typed;
    this.today = fromIsoDate(scanner.vocabulary.today);
    const finders = [cityFinder(scanner), ...(city ? [placeFinder(scanner, city)] : [])];
    const pieces = joinDescribedLengths(gatherNames(this.typed, scanner.scan(finders), city !== undefined));
    this.pieces = city ? completeNames(pieces, city) : pieces;
    this.clauses = splitClauses(this.pieces);
    this.mentions = this.pieces.filter(isMention);
  }

  get dayCount(): number | undefined {
    return this.wishes.dayCount ?? this.trip?.request.orders.length;
  }

  /** The days that will be planned, whether or not their number was said. */
  get plannedDayCount(): number {
    return this.dayCount ?? dayCountOf(this.wishes);
  }

  get start(): EpochDay | undefined {
    const date = this.wishes.startDate === undefined ? this.trip?.request.startDate : this.wishes.startDate;
    return date ? fromIsoDate(date) : undefined;
  }

  /** The mentions of a kind that no role has taken. */
  free<Kind extends Piece['kind']>(...kinds: Kind[]): MentionOf<Kind>[] {
    return freeAmong(this.mentions, kinds);
  }

  /** Whether any clause says one of the cues. */
  says(...cues: Cue[]): boolean {
    return cues.some((cue) => this.clauses[0]?.messageCues.has(cue));
  }

  use(...mentions: (Mention | undefined)[]): void {
    for (const mention of mentions) if (mention) mention.isUsed = true;
  }

  add<Name extends ListName>(name: Name, item: NonNullable<Wishes[Name]>[number]): void {
    const list: unknown[] = this.wishes[name] ?? [];
    if (list.length >= MAX_LIST_LENGTH) return;
    const key = JSON.stringify(item);
    if (!list.some((other) => JSON.stringify(other) === key))
      Object.assign(this.wishes, { [name]: [...list, item] });
  }

  wishForDay(dayIndex: number, wish: DayWish): void {
    this.wishes.dayWishes = {
      ...this.wishes.dayWishes,
      [dayIndex]: { ...this.wishes.dayWishes?.[dayIndex], ...wish },
    };
  }

  leaveUnheeded(kind: Unheeded['kind'], text: string): void {
    // As between empty quotation marks.
    if (text === '') return;
    const { unheeded = [] } = this.wishes;
    const isSaidOnce = kind === 'budget' || kind === 'diet' || kind === 'wheelchair';
    if (unheeded.length >= MAX_UNHEEDED || (isSaidOnce && unheeded.some((other) => other.kind === kind)))
      return;
    this.add('unheeded', { kind, text: [...text].slice(0, MAX_QUOTE_LENGTH).join('') });
  }

  /** The traveller's own words, from one mention to another. */
  quote(first: Piece | undefined, last: Piece | undefined = first): string {
    return this.typed.slice(
      Math.min(first?.start ?? 0, last?.start ?? 0),
      Math.max(first?.end ?? 0, last?.end ?? 0),
    );
  }

  /** The day on which the plan visits a place. */
  plannedDayOf(placeId: string | undefined): number | undefined {
    const dayIndex = this.trip?.plan.days.findIndex((day) =>
      day.stops.some((stop) => stop.place.id === placeId),
    );
    return dayIndex === -1 ? undefined : dayIndex;
  }
}
