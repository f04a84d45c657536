import { PARTS_OF_DAY } from '../../domain/request.js';
import { beside, type Clause, type Mention } from '../clauses.js';
import type { Draft } from '../draft.js';
import { type Piece, says } from '../pieces.js';
import { categoryOf } from './interests.js';
import { isNegative, type Listing } from './listings.js';

const MAX_STEPS = 6;
const STEP_WORD = /^(first|second|third|after|afterwards|next|last|lastly|later|先|首先|再.?|完了?|接下来)$/;

/** An order that is told in a sentence: "a museum first, then a mooch round the shops, and end up with cocktails". */
export function readToldOrder(draft: Draft, listings: readonly Listing[]): void {
  const kinds = listings.flatMap(({ members, sort, sense }) =>
    sort === 'kind' && !isNegative(sense) ? members : [],
  );
  if (kinds.length < 2 || kinds.length > 3 * MAX_STEPS) return;
  // Each step may have a sentence of its own.
  const sentences = [...new Set(kinds.map(({ clause }) => clause.sentence))];
  const isStepwise =
    sentences.length > 1 &&
    kinds.every(({ clause }) => clause.mentions.some(isStepWord) || says(clause.opener, 'sequel'));
  for (const sentence of isStepwise ? [undefined, ...sentences] : sentences) {
    const steps = stepsAmong(
      kinds.filter(
        (kind) =>
          kind.clause.sentence === (sentence ?? kind.clause.sentence) && !kind.isUsed && !isImperative(kind),
      ),
    );
    if (steps.length < 2 || steps.length > MAX_STEPS || !isSequence(draft, steps)) continue;
    draft.wishes.order = steps.map((step) => categoryOf(step) ?? '');
    draft.use(...new Set(steps.flatMap(({ clause }) => clause.free('category', 'word'))));
    return;
  }
}

/** 逛街购物 and "a café for coffee" are one step each. */
function stepsAmong(kinds: readonly Mention[]): Mention[] {
  return kinds.filter((kind, index) => {
    const earlier = kinds[index - 1];
    const isSame = earlier?.clause === kind.clause && categoryOf(earlier) === categoryOf(kind);
    return !isSame || kind.clause.mentions.slice(earlier.at, kind.at).some(isStepWord);
  });
}

function isStepWord(piece: Piece): boolean {
  return says(piece, 'sequel', 'start', 'end', ...PARTS_OF_DAY) || STEP_WORD.test(piece.key);
}

function isSequence({ pieces }: Draft, steps: readonly Mention[]): boolean {
  const [first, last] = [steps[0] as Mention, steps.at(-1) as Mention];
  const clauses = new Set<Clause>(steps.map(({ clause }) => clause));
  if (
    [...clauses].some(
      (clause) =>
        clause.has('clock', 'day', 'place', 'repeat') ||
        clause.free('number').some((number) => !says(beside(number, -1), 'or')),
    )
  )
    return false;
  const [from, until] = [first.clause.mentions[0]?.start ?? 0, last.clause.mentions.at(-1)?.end ?? 0];
  const words = pieces.filter(({ start }) => start >= from && start < until);
  // A bare list may hold a misspelt item or several days, which `readExplicitOrders` reports.
  const isTold = words.some(
    (word) => word.kind === 'word' && word.start > first.start && !says(word, 'sequel', 'and'),
  );
  if (
    !isTold ||
    (clauses.size < steps.length && steps.length < 3) ||
    words.some(({ kind }) => kind === 'place') ||
    words.some(({ kind }) => kind === 'clock') ||
    words.some((word) => says(word, 'break') || word.kind === 'day')
  )
    return false;
  const parts = PARTS_OF_DAY.filter((part) => words.some((word) => says(word, part))).length;
  const links = words.filter((word) => says(word, 'sequel') || /^(after|next|再.?)$/.test(word.key));
  const isLinked =
    links.some(({ start }) => start > first.start) &&
    words.filter(isStepWord).length >= Math.max(2, steps.length - 1);
  // Two kinds make an order only if the first is said to come first.
  const isOpened = steps.length > 2 || first.clause.mentions.some(isStepWord);
  return (isLinked && isOpened) || (parts === 3 && steps.length === 3);
}

/** "Design a day in…". */
function isImperative(kind: Mention): boolean {
  return kind.key === 'design' && kind.at === 0;
}
