import { isCategory } from '../../places/categories.js';
import { isMention } from '../clauses.js';
import type { Draft } from '../draft.js';
import type { Piece } from '../pieces.js';
import type { Token } from '../tokens.js';

/** These count as one word of their kind, so that what is learnt of one place or hour holds for all. */
const FIGURES: readonly Piece['kind'][] = [
  'place',
  'city',
  'clock',
  'date',
  'hours',
  'number',
  'duration',
  'price',
  'location',
  'setting',
  'length',
  'day',
  'age',
];
const STEM_LENGTH = 5;
/** Where a baby, a child, a teenager, an adult, an elder, a price and a year begin. */
const NUMBER_BANDS = [4, 13, 18, 65, 100, 1900, 2100];

/** A message as the network reads it. */
export interface Words {
  /** For each word or Chinese character, what is known of it. The trainer hides some by their first word. */
  features: string[][];
  /** Of each piece's first word. */
  positions: Map<Piece, number>;
}

export function wordsOf(draft: Draft): Words {
  const { tokens } = draft.scanner;
  const senses = new Map(
    draft.listings.flatMap(({ members, sense }) => members.map((each) => [each as Piece, sense])),
  );
  const words: Words = { features: [], positions: new Map() };
  let next = 0;
  for (const piece of draft.pieces) {
    const first = next;
    while ((tokens[next]?.start ?? Infinity) < piece.end) next++;
    const shared = [
      draft.trip ? 'follow-up' : 'first',
      piece.kind,
      ...piece.cues.map((cue) => `${isCategory(cue) ? 'kind' : 'cue'} ${cue}`),
      ...detailsOf(draft, piece),
    ];
    if (senses.has(piece)) shared.push(`rule ${senses.get(piece)}`);
    if (isMention(piece) && piece.isUsed) shared.push('rule used');
    const spellings = FIGURES.includes(piece.kind) ? [[]] : tokens.slice(first, next).map(spellingOf);
    words.positions.set(piece, words.features.length);
    words.features.push(...spellings.map((spelling) => [...spelling, ...shared]));
    if (isMention(piece) && piece.at === 0) words.features.at(-spellings.length)?.push('opens clause');
  }
  return words;
}

function spellingOf({ key }: Token): string[] {
  return key.length > STEM_LENGTH ? [`=${key}`, `~${key.slice(0, STEM_LENGTH)}`] : [`=${key}`];
}

const bandOf = (value: number): string => `band ${NUMBER_BANDS.filter((start) => value >= start).length}`;
const shapeOf = ({ kind, key }: Piece): string =>
  `${kind} ${key.replace(/[\d一二两三四五六七八九十]+/g, '#')}`;

function detailsOf(draft: Draft, piece: Piece): string[] {
  switch (piece.kind) {
    case 'category':
      return [`kind ${piece.category}`];
    case 'name':
      return piece.isProper ? ['proper'] : [];
    case 'city':
      return [isMention(piece) && draft.destinations.has(piece) ? 'destination' : `rank ${piece.rank}`];
    case 'age':
      return [bandOf(piece.years)];
    case 'number':
      return [bandOf(piece.value)];
    case 'clock':
      return [`hours ${2 * Math.floor(piece.clock.minute / 120)} ${piece.clock.isHalfKnown}`];
    case 'length':
      return [
        shapeOf(piece),
        `${piece.unit} ${Math.min(piece.days, 4)}`,
        `change ${piece.isMore} ${piece.isLess}`,
      ];
    case 'day':
      return [shapeOf(piece), `day ${Math.min(piece.days[0] ?? 0, 2)}`, `part ${piece.part}`];
    case 'date':
      return [`form ${piece.form}`];
    case 'place': {
      // Not whether the plan has it: a network would learn that such a place is named only to be dropped.
      const { place, anchor, hotel } = piece.spot;
      const details = [
        place && 'sight',
        !piece.isExact && 'inexact',
        anchor && `anchor ${anchor.kind}`,
        hotel && 'hotel',
      ];
      return details.filter((detail) => typeof detail === 'string');
    }
    default:
      return [];
  }
}
