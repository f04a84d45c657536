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
  for (const { answer } of verdicts.overruling('pace')) {
    if (answer === 'none' && isOfOtherDays) continue;
    put(wishes, 'pace', answer === 'relaxed' || answer === 'packed' ? answer : undefined);
    if (answer === 'unsure')
      draft.leaveUnheeded('unsure', clauseWith(draft, 'relaxed', 'packed', 'tiring', 'empty'));
  }
  for (const { answer } of verdicts.overruling('transport'))
    put(wishes, 'transport', answer === 'walk' || answer === 'taxi' ? answer : undefined);
  for (const [topic, name] of [
    ['shortWalks', 'shortWalks'],
    ['children', 'withChildren'],
    ['dayTrip', 'dayTrip'],
  ] as const)
    for (const { answer } of verdicts.overruling(topic)) put(wishes, name, answer === 'yes' || undefined);
  if (wishes.shortWalks && wishes.transport === 'walk') {
    const [[onFoot], [shortWalks]] = [verdicts.on('transport'), verdicts.on('shortWalks')];
    put(wishes, (onFoot?.chance ?? 0) > (shortWalks?.chance ?? 0) ? 'shortWalks' : 'transport', undefined);
  }
  for (const [kind, cue] of [
    ['budget', 'money'],
    ['diet', 'food'],
  ] as const)
    for (const { answer } of verdicts.overruling(kind))
      if (answer === 'yes') draft.leaveUnheeded(kind, clauseWith(draft, kind, cue));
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
    if (answer !== 'none' && answer !== 'liked' && mentions.some((mention) => isOnlyInPart(draft, mention)))
      continue;
    if (ruled === 'liked' || answer === 'avoided') interests = interests.filter((each) => each !== category);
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
  return mention.clause.has('day') || (isFewer && !trip);
}
