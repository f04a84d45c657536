import { isCategory } from '../places/categories.js';
import { CATEGORY_WORDS, pluralOf } from '../places/category-words.js';
import { Cursor } from './cursor.js';
import type { Cue } from './lexicon/index.js';
import { longestPhrase, type PhraseTree } from './phrases.js';
import { isCapitalised, type Meaning, type Piece, pieceFrom, type Rule, type RuleContext } from './pieces.js';
import type { Vocabulary } from './reading.js';
import { fromIsoDate } from './rules/calendar.js';
import { DATE_RULES } from './rules/dates.js';
import { DAY_RULES } from './rules/day-labels.js';
import { LENGTH_RULES } from './rules/days.js';
import { HOURS_RULES } from './rules/hours.js';
import { PREFERENCE_RULES, unknownSetting, WORD_RULES } from './rules/preferences.js';
import { QUANTITY_RULES } from './rules/quantities.js';
import { stemsOf } from './spelling.js';
import { keyOfName, plainText, type Token, tokenize } from './tokens.js';
import { WordList } from './word-list.js';

/** The rule that reads furthest wins, and of equals the earlier. */
const RULES: readonly Rule[] = [
  ...DAY_RULES,
  ...LENGTH_RULES,
  ...DATE_RULES,
  ...QUANTITY_RULES,
  ...HOURS_RULES,
  ...PREFERENCE_RULES,
];

const FIGURE_RULES = RULES.filter((rule) => !WORD_RULES.includes(rule));

/** Several times what the longest story needs. It bounds the work on a message of nothing but figures. */
const MAX_RULE_RUNS = 2000;
/** More than a pasted plan of two weeks has. Each costs the roles far more than a word. */
const MAX_THINGS = 250;
const NAMES_PER_KEY = 3;
/** Twice what 4,096 characters of English make. Chinese reaches it after some 2,700. */
const MAX_PIECES = 1800;
/** A lone word of another cue may change its meaning with its ending: "training", "kidding", "stops". */
const INFLECTED: readonly Cue[] = [
  'avoid',
  'go',
  'want',
  'like',
  'add',
  'swap',
  'move',
  'less',
  'scorn',
  'booked',
  'food',
];
const IN_THE_PAST: readonly Cue[] = ['past', 'formerPlan', 'formerWish'];
const VERB_IN: ReadonlyMap<string, string> = new Map(
  Object.entries({ its: 'is', thats: 'is', theyre: 'are' }),
);
const NO_CUES: readonly Cue[] = [];
const NOTHING = { match: undefined, cues: NO_CUES };

/** A meaning, and how many tokens it takes. */
export interface Match {
  meaning: Meaning;
  length: number;
}

/** Finds a name at a token. `rival` is what the tokens would mean otherwise. */
export type NameFinder = (index: number, rival: Match | undefined) => Match | undefined;

let rulesByOpener: Map<string, Rule[]> | undefined;
let categoryWords: WordList<Meaning> | undefined;

/** A rule can start only at a figure, a mark, or a phrase that it tries when nothing at all fits. */
function indexRules(): Map<string, Rule[]> {
  const index = new Map<string, Rule[]>();
  for (const rule of RULES) {
    const keys = new Set<string>();
    const note = (tree: PhraseTree<unknown>): void => {
      for (const key of tree.next.keys()) keys.add(key);
    };
    rule(new Cursor('', [], 0, note), { today: 0 });
    for (const key of keys) index.set(key, [...(index.get(key) ?? []), rule]);
  }
  return index;
}

function categoryList(words: readonly { word: string; category: string }[]): WordList<Meaning> {
  const list = new WordList<Meaning>();
  // A category's exact name wins over another's plural.
  for (const { word, category } of words) list.add(keyOfName(word), { kind: 'category', category });
  for (const { word, category } of words) {
    const key = keyOfName(word);
    const singulars = [key.replace(/s$/, ''), key.replace(/ies$/, 'y'), key.replace(/(?<=s|x|h)es$/, '')];
    for (const form of isCategory(category) ? [pluralOf(key)] : [pluralOf(key), ...singulars])
      list.add(form, { kind: 'category', category });
  }
  return list;
}

/** A place, a kind, a figure, a name or a key. */
function thingsIn(piece: Piece): number {
  // After "must=" any word is a name, and a few may follow.
  if (piece.kind === 'word') return piece.key.endsWith('=') ? NAMES_PER_KEY : 0;
  return Number(piece.kind === 'stray' ? isCapitalised(piece) : piece.kind !== 'mark');
}

function mayCutName(meaning: Meaning): boolean {
  return meaning.kind === 'word' || (meaning.kind === 'city' && meaning.rank === 'town');
}

/** Cuts a text into pieces. It remembers its figures, so a second cut with a city's names costs little. */
export class Scanner {
  readonly plain: string;
  readonly tokens: Token[];
  private readonly cursor: Cursor;
  private readonly context: RuleContext;
  private readonly ownCategories: WordList<Meaning>;
  private readonly known: ({ match: Match | undefined; cues: readonly Cue[] } | undefined)[];
  private ruleRuns = 0;

  constructor(
    readonly typed: string,
    readonly vocabulary: Vocabulary,
    private readonly lexicon: PhraseTree<Cue>,
  ) {
    this.plain = plainText(typed);
    this.tokens = tokenize(this.plain);
    this.cursor = new Cursor(this.plain, this.tokens, 0);
    this.context = { today: fromIsoDate(vocabulary.today) };
    this.ownCategories = categoryList(vocabulary.ownCategories.map((word) => ({ word, category: word })));
    this.known = Array(this.tokens.length).fill(undefined);
  }

  /** Every character but white space lands in exactly one piece, until the message has said too much. */
  scan(finders: readonly NameFinder[] = []): Piece[] {
    const pieces: Piece[] = [];
    let things = 0;
    for (let index = 0; index < this.tokens.length && things < MAX_THINGS && pieces.length < MAX_PIECES; ) {
      const known = this.known[index] ?? this.readAt(index);
      this.known[index] = known;
      let match = known.match;
      for (const find of finders) match = find(index, match) ?? match;
      let cues = match === known.match ? known.cues : NO_CUES;
      if (match && mayCutName(match.meaning) && this.cutsName(index, match.length, finders)) {
        const shorter = longestPhrase(this.lexicon, this.tokens, index, match.length - 1);
        [match, cues] = [
          shorter && { meaning: { kind: 'word' }, length: shorter.length },
          shorter?.values ?? NO_CUES,
        ];
      }
      match ??= this.leftover(index);
      const piece = this.pieceOf(index, match, cues);
      pieces.push(piece);
      index += match.length;
      things += thingsIn(piece);
    }
    return pieces;
  }

  /** Chinese has no spaces to stop a phrase from taking the start of a name: 安排上海 is not 安排上 and 海. */
  private cutsName(index: number, length: number, finders: readonly NameFinder[]): boolean {
    const last = index + length - 1;
    if (length < 2 || this.tokens[last]?.kind !== 'han') return false;
    return (
      (this.categoryAt(last)?.length ?? 0) > 1 ||
      finders.some((find) => (find(last, undefined)?.length ?? 0) > 1)
    );
  }

  isCategoryWord(key: string): boolean {
    categoryWords ??= categoryList(CATEGORY_WORDS);
    return (this.ownCategories.get(key) ?? categoryWords.get(key)) !== undefined;
  }

  private pieceOf(index: number, { meaning, length }: Match, cues: readonly Cue[]): Piece {
    let key = this.tokens[index]?.key ?? '';
    for (let at = index + 1; at < index + length; at++) key += this.tokens[at]?.key;
    const start = this.tokens[index]?.start ?? 0;
    const isJoined = this.tokens[index]?.isJoined ?? false;
    const end = this.tokens[index + length - 1]?.end ?? start;
    const text = this.typed.slice(start, end);
    return pieceFrom(meaning, { start, end, text, key, isJoined, cues });
  }

  private readAt(index: number): { match: Match | undefined; cues: readonly Cue[] } {
    let match = this.categoryAt(index);
    const figure = this.figureAt(index);
    if (figure && figure.length > (match?.length ?? 0)) match = figure;
    const phrase = this.phraseAt(index, match?.length ?? 0);
    // "Stop 3 days in Tokyo" names no third stop.
    const takesCount =
      phrase?.length === 2 &&
      this.tokens[index]?.key === 'stop' &&
      /^(days|nights|hours)$/.test(this.tokens[index + 2]?.key ?? '');
    if (!match && !phrase) return NOTHING;
    if (!phrase || takesCount || phrase.length < (match?.length ?? 0)) return { match, cues: NO_CUES };
    if (phrase.length === match?.length) return { match, cues: phrase.values };
    const isMark = phrase.length === 1 && this.tokens[index]?.kind === 'mark';
    return {
      match: { meaning: { kind: isMark ? 'mark' : 'word' }, length: phrase.length },
      cues: phrase.values,
    };
  }

  /** The tables hold a verb's plain form, which also stands for "ditching" and "steers clear of". */
  private phraseAt(index: number, rivalLength: number): ReturnType<typeof longestPhrase<Cue>> {
    let best = longestPhrase(this.lexicon, this.tokens, index);
    const token = this.tokens[index];
    if (token?.kind !== 'word') return best;
    // "We're going to" has the keys of "were going to".
    const isPresent = token.key === 'were' && !/^(we|they|you)$/.test(this.tokens[index - 1]?.key ?? '');
    if (isPresent && best?.values.some((cue) => IN_THE_PAST.includes(cue)))
      return longestPhrase(this.lexicon, this.tokens, index, 1);
    const verdict = this.verdictAt(index);
    if (verdict && verdict.length > (best?.length ?? 0)) return verdict;
    const isCapital = this.plain[token.start] !== token.key[0];
    for (const stem of stemsOf(token.key)) {
      const found = longestPhrase(this.lexicon, this.tokens, index, Infinity, stem);
      if (found?.length === 1 && !found.values.some((cue) => INFLECTED.includes(cue))) continue;
      // Alone, a word with a capital may be a name: Tours, Reading.
      if (found && found.length > Math.max(best?.length ?? 0, rivalLength, isCapital ? 1 : 0)) best = found;
    }
    return best;
  }

  /** "It's a must" and "they're not for us" are the verdicts that the tables list after "is" and "are". */
  private verdictAt(index: number): ReturnType<typeof longestPhrase<Cue>> {
    const verb = VERB_IN.get(this.tokens[index]?.key ?? '');
    const found = verb ? longestPhrase(this.lexicon, this.tokens, index, Infinity, verb) : undefined;
    return found?.values.includes('closing') && !found.values.some((cue) => cue === 'seen' || cue === 'like')
      ? { ...found, values: [...found.values, 'it'] }
      : undefined;
  }

  /** The traveller's own words go first, so that their category "cafe" is not read as food. */
  private categoryAt(index: number): Match | undefined {
    const own = this.ownCategories.find(this.tokens, index, "-_.'&/+()");
    categoryWords ??= categoryList(CATEGORY_WORDS);
    let builtIn =
      this.tokens[index]?.kind === 'quoted' ? undefined : categoryWords.find(this.tokens, index, '-_');
    // In an order typed with spaces, "history museum" is two stops.
    if (builtIn?.length === 2 && this.tokens.slice(index, index + 2).every(({ key }) => isCategory(key)))
      builtIn = categoryWords.find(this.tokens.slice(index, index + 1), 0, '');
    const found = own && own.length >= (builtIn?.length ?? 0) ? own : builtIn;
    return found && { meaning: found.value, length: found.length };
  }

  private figureAt(index: number): Match | undefined {
    const { cursor } = this;
    const { kind, key = '' } = this.tokens[index] ?? {};
    rulesByOpener ??= indexRules();
    const isFigure = kind === 'digits' || (kind === 'mark' && this.tokens[index + 1]?.kind === 'digits');
    const rules = isFigure ? FIGURE_RULES : rulesByOpener.get(key);
    let best: Match | undefined;
    for (const rule of rules ?? []) {
      if (++this.ruleRuns > MAX_RULE_RUNS) break;
      cursor.index = index;
      const meaning = rule(cursor, this.context);
      if (meaning && cursor.index - index > (best?.length ?? 0))
        best = { meaning, length: cursor.index - index };
    }
    cursor.index = index;
    const unknown = best ? undefined : unknownSetting(cursor, this.lexicon);
    return unknown ? { meaning: unknown, length: cursor.index - index } : best;
  }

  private leftover(index: number): Match {
    const { cursor } = this;
    const kind = this.tokens[index]?.kind;
    if (kind === 'location' || kind === 'mark') return { meaning: { kind }, length: 1 };
    cursor.index = index;
    // "Aix-en-Provence" and "M50" are one word each.
    const tail = this.tokens[index + 1]?.key === '-' ? this.tokens[index + 2] : undefined;
    // In "low-budget" and "super-relaxed" the second part keeps its meaning.
    const hasKnownTail =
      tail !== undefined &&
      tail.key.length > 4 &&
      this.plain[tail.start] === tail.key[0] &&
      this.lexicon.next.has(tail.key);
    if (kind !== 'han' && this.tokens[index + 1]?.isJoined && !hasKnownTail)
      cursor.match(/(?:(?!\p{Script=Han})[\p{L}\p{N}\p{M}]|['-](?=\p{Script=Latin}))+/uy);
    return { meaning: { kind: 'stray' }, length: Math.max(1, cursor.index - index) };
  }
}
