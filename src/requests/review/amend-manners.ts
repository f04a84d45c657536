import { categoryFromWord } from '../../places/category-words.js';
import type { Mention } from '../clauses.js';
import type { Draft } from '../draft.js';
import type { Cue } from '../lexicon/index.js';
import { dropFrom, put } from './edits.js';
import type { Verdicts } from './verdicts.js';

/** Pace, walking, company and transport, and the wishes that cannot be met. */
export function amendManners(draft: Draft, verdicts: Verdicts): void {
  const { wishes } = draft;
  // The pace of "the other days" is the trip's, which the labels that the networks learnt from cannot say.
  const isOfOtherDays = draft.mentions.some((each) => each.kind === 'day' && each.days.length === 0);
  for (const { answer, ruled } of verdicts.overruling('pace')) {
    // Company that cannot walk far wants gentle days too, though no word asks for them.
    const isOfStamina =
      ruled === 'relaxed' && wishes.shortWalks && draft.says('elderly', 'parent', 'toddler');
    if (answer === 'none' && (isOfOtherDays || isOfStamina)) continue;
    put(wishes, 'pace', answer === 'relaxed' || answer === 'packed' ? answer : undefined);
    if (answer === 'unsure')
      draft.leaveUnheeded('unsure', clauseWith(draft, 'relaxed', 'packed', 'tiring', 'empty'));
  }
  amendGettingAbout(draft, verdicts);
  for (const [topic, name] of [
    ['children', 'withChildren'],
    ['dayTrip', 'dayTrip'],
  ] as const)
    for (const { answer } of verdicts.overruling(topic)) put(wishes, name, answer === 'yes' || undefined);
  for (const [kind, cue] of [
    ['budget', 'money'],
    ['diet', 'food'],
  ] as const)
    for (const { answer } of verdicts.overruling(kind))
      if (answer === 'yes') draft.leaveUnheeded(kind, clauseWith(draft, kind, cue));
}

function amendGettingAbout(draft: Draft, verdicts: Verdicts): void {
  const { wishes } = draft;
  for (const { answer } of verdicts.overruling('walking')) {
    put(wishes, 'shortWalks', answer === 'short' || undefined);
    if (answer === 'onFoot') wishes.transport = 'walk';
    else if (wishes.transport === 'walk') delete wishes.transport;
    if (answer === 'unsure') draft.leaveUnheeded('unsure', clauseWith(draft, 'walking', 'onFoot', 'frail'));
  }
  for (const { answer } of verdicts.overruling('taxi')) {
    if (answer === 'yes') wishes.transport = 'taxi';
    else if (wishes.transport === 'taxi') delete wishes.transport;
  }
}

/** The traveller's words for a wish that the rules did not find: the clause that comes nearest, or else the last. */
function clauseWith(draft: Draft, ...cues: Cue[]): string {
  const clause = draft.clauses.findLast((each) => each.says(...cues)) ?? draft.clauses.at(-1);
  return draft.quote(clause?.mentions[0], clause?.mentions.at(-1));
}

/** Interests and avoided kinds. */
export function amendKinds(draft: Draft, verdicts: Verdicts): void {
  const { wishes, trip } = draft;
  if (wishes.order !== undefined || wishes.dayOrders) return;
  const before = trip?.request.interests ?? [];
  let interests = wishes.interests ?? before;
  for (const { subject: category, answer, ruled, mentions } of verdicts.overruling('kind')) {
    if (ruled === 'liked') interests = interests.filter((each) => each !== category);
    if (answer !== 'none' && answer !== 'liked' && mentions.some((mention) => isOnlyInPart(draft, mention)))
      continue;
    if (answer === 'avoided') interests = interests.filter((each) => each !== category);
    dropFrom(draft, 'avoid', (name) => typeof name === 'string' && categoryFromWord(name) === category);
    dropFrom(
      draft,
      'unheeded',
      ({ kind, text }) => kind === 'unsure' && mentions.some((each) => each.text === text),
    );
    if (answer === 'liked') interests = [...new Set([...interests, category])];
    else if (answer === 'avoided') draft.add('avoid', category);
    else if (answer === 'unsure')
      draft.leaveUnheeded('unsure', mentions[0]?.text ?? clauseWith(draft, 'like', 'not', 'no', 'avoid'));
  }
  put(wishes, 'interests', interests.join() === before.join() ? undefined : interests);
}

/** "No museums on day 2", and before a plan "not too many churches". The rules have their own answer to both. */
function isOnlyInPart({ trip, listings }: Draft, mention: Mention): boolean {
  const isFewer = listings.some(({ members, sense }) => sense === 'less' && members.includes(mention));
  // "The others" may be people.
  const isOfDay = mention.clause.mentions.some((each) => each.kind === 'day' && each.days.length > 0);
  return isOfDay || (isFewer && !trip);
}
