import { type Choices, type PhraseTree, treeOf } from '../phrases.js';
import { ASKS } from './asks.js';
import { CHANGES } from './changes.js';
import { COMPANY } from './company.js';
import { GRAMMAR } from './grammar.js';
import { HOURS, MORE_OF_HOURS } from './hours.js';
import { JOURNEYS } from './journeys.js';
import { LIKINGS } from './likings.js';
import { MANNERS } from './manners.js';
import { ON_THE_STREET } from './on-the-street.js';
import { OPINIONS } from './opinions.js';
import { SMALL_WORDS } from './small-words.js';
import { STANCES } from './stances.js';
import { TURNS } from './turns.js';

/** Each row is a cue with the ways to say it. The longest phrase wins, and brings every cue that lists it. */
const TABLES = {
  ...GRAMMAR,
  ...SMALL_WORDS,
  ...STANCES,
  ...TURNS,
  ...COMPANY,
  ...OPINIONS,
  ...LIKINGS,
  ...MANNERS,
  ...JOURNEYS,
  ...HOURS,
  ...CHANGES,
  ...ASKS,
};

export type Cue = keyof typeof TABLES;

let tree: PhraseTree<Cue> | undefined;

export function lexicon(): PhraseTree<Cue> {
  tree ??= treeOf(
    [TABLES, MORE_OF_HOURS, ON_THE_STREET].flatMap((table) => Object.entries(table)) as Choices<Cue>,
  );
  return tree;
}
