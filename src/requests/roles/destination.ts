import { nameKey } from '../../places/names.js';
import { beside, type Clause, leadOf, type Mention, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { meantCity } from '../mentions/cities.js';
import { isChinese, isGlue, nameOf, says } from '../pieces.js';
import { suggestWord } from '../suggestions.js';
import { keyOfName } from '../tokens.js';
import { isBackstory } from './backstory.js';
import { isOnlyDenied, isStayedIn, storyScore } from './city-stories.js';
import { slipBefore } from './corrected-city.js';
import { chineseName, guessScore, isLength, isOpening, isPassed } from './guessed-cities.js';
import { qualifiedName, qualifierOf } from './qualifiers.js';

/** `known` is offered to the chat, `inside` is such a city within a longer name, and a `guess` is any other word. */
type Rank = 'known' | 'town' | 'inside' | 'guess';

export interface Candidate {
  mention: Mention;
  text: string;
  rank: Rank;
  score: number;
}

const RANK_SCORES: Record<Rank, number> = { known: 5, town: 4, inside: 2, guess: 0 };
const RULED_OUT = -20;
const MAX_CANDIDATES = 25;
const ANOTHER_TOWN = /^(new|east|west|north|south|port|lake|san|santa|little)\s/i;

/** The cities that the trip could be to, the likeliest first. */
export function rankCities(draft: Draft): Candidate[] {
  const mentions = [
    ...draft.free('city').slice(0, MAX_CANDIDATES),
    ...draft.free('name').slice(0, 3 * MAX_CANDIDATES),
  ];
  const candidates = mentions.flatMap((mention) => candidateOf(draft, mention) ?? []);
  for (const candidate of candidates)
    if (candidate.score > 0 && isNamedAgain(candidate, candidates)) candidate.score += 1.5;
  for (const candidate of candidates) {
    const slipped = slipBefore(draft, candidate.mention);
    const slip = candidates.find(({ mention, score }) => mention === slipped && score > 0);
    if (!slip) continue;
    candidate.score = Math.max(candidate.score, slip.score);
    slip.score = RULED_OUT;
  }
  const likely = candidates.filter(({ score }) => score > 0);
  // The New York of "Rochester, New York" only says where the other lies.
  const areas = likely.flatMap(({ mention, text }) =>
    text.endsWith(mention.text) ? [] : (qualifierOf(mention)?.mentions ?? []),
  );
  return likely
    .filter(({ mention }) => !areas.includes(mention))
    .sort((a, b) => b.score - a.score || a.mention.start - b.mention.start);
}

function candidateOf(draft: Draft, mention: Mention): Candidate | undefined {
  if (mention.kind === 'city') {
    if (mention.rank === 'region') return undefined;
    const { cityNames } = draft.scanner.vocabulary;
    // Traditional characters and "Saint" for "St" share a key, which the chat's own lookup does not know.
    const known = mention.rank === 'known' ? cityNames.filter((name) => keyOfName(name) === mention.key) : [];
    const isSpeltRight =
      mention.rank !== 'known' || known.some((name) => nameKey(name) === nameKey(mention.text));
    const text = isSpeltRight
      ? withoutOwnersEnding(mention, qualifiedName(draft, mention))
      : (known[0] ?? meantCity(mention.key, cityNames) ?? mention.text);
    return { mention, text, rank: mention.rank, score: RANK_SCORES[mention.rank] + contextScore(mention) };
  }
  if (mention.kind !== 'name') return undefined;
  if (says(beside(mention, -1), 'cityKey'))
    return { mention, text: nameOf(mention), rank: 'known', score: 100 };
  if (mention.city && !ANOTHER_TOWN.test(mention.text))
    return {
      mention,
      text: mention.city,
      rank: 'inside',
      score: RANK_SCORES.inside + (isOpening(mention) ? 3 : 0) + contextScore(mention),
    };
  const guess = guessScore(mention);
  const mayBeSlip = /^\p{Ll}.{5}|^\p{Script=Han}{3}$/u.test(mention.text);
  if (guess <= 0 || (mayBeSlip && suggestWord(mention.text) !== undefined)) return undefined;
  const text = isChinese(mention) ? chineseName(draft, mention) : qualifiedName(draft, mention);
  return text
    ? { mention, text, rank: 'guess', score: guess + Math.min(0, contextScore(mention)) }
    : undefined;
}

/** The Lisbon of "it's Lisbon's turn". */
function withoutOwnersEnding(city: Mention & { kind: 'city' }, text: string): string {
  return city.rank === 'town' && city.text === text ? text.replace(/^(\S+)['’]s$/, '$1') : text;
}

/** For or against a city being where this trip goes, from the words around it. */
function contextScore(mention: Mention): number {
  if (isElsewhere(mention)) return RULED_OUT;
  const { clause } = mention;
  const lead = leadOf(mention);
  const said = nextTo(mention, -1, isPassed);
  let score = 0;
  if (says(lead, 'in', 'to', 'go', 'want', 'heading', 'arrive', 'for', 'booked')) score += 2;
  if (isLength(said) || isLength(nextTo(mention, 1, isPassed))) score += 4;
  else if (
    clause.mentions.some(
      (other) => isLength(other) && !(other.at < mention.at && beside(other, 1)?.key === 'there'),
    ) ||
    (!beside(mention, 1) && isLength(clause.next?.content[0]))
  )
    score += 2;
  // "A hospital in Toronto" and "their aunt in Leeds" say where something else is.
  const head = lead?.key === 'in' ? beside(lead, -1) : undefined;
  const isOfThing =
    head !== undefined &&
    (head.kind === 'category' || says(head, 'parent', 'grown') || (head.kind === 'name' && !head.isProper));
  if (isOfThing && mention.kind === 'city' && mention.rank !== 'known' && !clause.mentions.some(isLength))
    score -= 3;
  if (mention.kind === 'city' && lead?.key === 'in' && isBackstory(clause)) score -= 2;
  if (beside(mention, 1)?.key === 'was' || isInsideName(mention)) score -= 3;
  const hasLongerStay = [clause.after, clause.next?.next].some(
    (each) => each?.has('city') && each.mentions.some((other) => other.kind === 'length' && other.days > 1),
  );
  if (clause.says('layover') && !hasLongerStay && !clause.says('frail'))
    score += says(said, 'layover') || says(nextTo(mention, 1), 'layover') ? 7 : 2;
  // With no stay before it, "going back to London" is the trip itself.
  const isReturn =
    lead?.key === 'backto' &&
    !clause.previous &&
    !clause.mentions.slice(0, mention.at).some((other) => isLength(other) || other.kind === 'city');
  const isFirstStop = says(lead, 'heading') && (!namesStayBefore(mention) || clause.says('instead'));
  // "A month before our Barcelona trip".
  const isOfTrip = /^(our|my|the)$/.test(beside(mention, -1)?.key ?? '') && says(beside(mention, 1), 'trip');
  if (!isReturn && !isFirstStop && !isOfTrip && !hasFirstLength(mention)) {
    if (says(lead, 'onward') || says(said, 'onward')) score -= 7;
    if (says(clause.opener, 'sequel') || lead?.key === '再去' || says(said, 'sequel')) score -= 3;
  }
  const isOnward =
    says(said, 'leave') || (says(said, 'dayTrip', 'train', 'plane') && mention.clause.previous !== undefined);
  if (isOnward && says(lead, 'to')) score -= 4;
  if (lead?.key === 'leaving' && !clause.mentions.some(isLength)) score -= 4;
  if (isLength(said) && nextTo(said as Mention, -1)?.key === 'after') score -= 6;
  if (lead?.key === 'livesin' || says(lead, 'lodging') || says(beside(mention, 1), 'lodging')) score -= 3;
  if (clause.says('past') || (mention.kind === 'city' && clause.says('formerPlan'))) score -= 4;
  // 后来改成巴塞罗那了.
  if (says(lead, 'becomes') && says(lead, 'correction')) score += 3;
  // "…so now it's Amsterdam".
  if (clause.previous && /^its(now)?$/.test(lead?.key ?? '')) score += 2;
  // "So Rome it is".
  if (beside(mention, 1)?.key === 'its' && !beside(mention, 2)) score += 4;
  if (clause.says('correction') || clause.before?.content.every((other) => says(other, 'correction')))
    score += 1;
  // "Routing home via Shanghai, where I have two days".
  if (
    !beside(mention, 1) &&
    clause.after?.mentions[0]?.key === 'where' &&
    [clause.after, clause.after.after].some((each) => each?.mentions.some(isLength))
  )
    score += 4;
  if (clause.says('errand') && !clause.mentions.some(isLength)) score -= 1.5;
  // "Could you do Osaka afterwards too?"
  const isAlso =
    clause.mentions.some(({ key }) => key === 'aswell') ||
    (clause.sentence > 0 &&
      clause.has('length') &&
      [clause, clause.after].some((each) => each?.mentions.at(-1)?.key === 'too'));
  if (isAlso) score -= 4;
  // "We reach Istanbul on the 6th and have four days there".
  if (
    !says(lead, 'and') &&
    clause.next?.mentions.some((other) => isLength(other) && beside(other, 1)?.key === 'there')
  )
    score += 4;
  if (clause.sentence === 0) score += 0.5;
  score += storyScore(mention);
  // Of "Paris and Rome, 3 days" the first is planned.
  const isListed = [beside(mention, 1), beside(mention, 2)].some(
    (other) => other?.kind === 'city' && other.rank !== 'region',
  );
  if (isListed && (clause.mentions.some(isLength) || isLength(clause.after?.content[0]))) score += 2.2;
  return score;
}

/** "Visiting family in Beijing, then on to Shanghai for three days": the only stay that has a length is the trip. */
function hasFirstLength(city: Mention): boolean {
  const after = nextTo(city, 1, isPassed) ?? city.clause.after?.content[0];
  if (city.kind !== 'city' || city.rank !== 'known' || !isLength(after)) return false;
  const { clause } = city;
  const earlier = [clause.previous?.previous, clause.previous].flatMap((each) => each?.mentions ?? []);
  return ![...earlier, ...clause.mentions.slice(0, city.at)].some(
    (other) => isLength(other) || (other.kind === 'city' && other.rank === 'known'),
  );
}

/** Where people come from, have been, or do not want to go. */
export function isElsewhere(mention: Mention): boolean {
  const lead = leadOf(mention);
  const [after, further] = [
    beside(mention, 1),
    nextTo(mention, 1, (other) => isGlue(other) && !says(other, 'to')),
  ];
  const isAround = lead?.key === 'outof' || lead?.key === 'from';
  const hasGoal = mention.clause.mentions.some(
    (other) => other.kind === 'city' && says(leadOf(other), 'to', 'heading'),
  );
  if (isAround && mention.clause.says('dayTrip') && !hasGoal) return false;
  // Whoever "lives in" a city may be the one who is visited.
  if (lead?.key === 'livesin' && !hasOtherCity(mention)) return false;
  if (isOfOthers(mention) || isStayedIn(mention)) return false;
  if (
    says(lead, 'leave') &&
    lead?.key.endsWith('outof') &&
    !mention.clause.mentions.some(isLength) &&
    !mention.clause.has('clock')
  )
    return true;
  if (lead?.key === 'in' && mention.clause.says('homeLife') && !mention.clause.mentions.some(isLength))
    return true;
  // "I've never set foot in Istanbul" is a reason to go.
  if (beside(lead, -1)?.key === 'never' || isOnlyDenied(mention)) return false;
  if (says(lead, 'origin') || says(lead, 'insteadOf', 'no', 'avoid', 'denial')) return true;
  // "We can't go to Shanghai and not eat".
  if (says(mention.clause.after?.opener, 'and') && mention.clause.after?.mentions[0]?.key === 'not')
    return false;
  if (says(lead, 'not') || (says(lead, 'go', 'want') && says(beside(lead, -1), 'not'))) return true;
  const goesOn = mention.clause.mentions
    .slice(mention.at + 1, mention.at + 5)
    .some((other) => other.kind === 'city');
  if (says(after, 'originAfter') && !says(lead, 'to', 'go', 'heading') && (goesOn || !says(after, 'plane')))
    return true;
  if (goesOn && (says(further, 'to', 'heading', 'sequel') || further?.key === '坐'))
    return !says(lead, 'in', 'to', 'go');
  if (
    says(lead, 'leave') &&
    mention.clause.mentions.some((other) => other.kind === 'city' && other !== mention)
  )
    return true;
  const seen = says(lead, 'seen') ? lead : says(after, 'seen') ? after : undefined;
  return (
    seen !== undefined &&
    !mention.clause.says('not') &&
    !mention.clause.mentions.some(isLength) &&
    hasOtherCity(mention)
  );
}

/** "Our cruise leaves from Barcelona" and "my flatmate is from Marrakech" do not say where the traveller lives. */
function isOfOthers(city: Mention): boolean {
  const { clause } = city;
  if (leadOf(city)?.key !== 'from' || city.kind !== 'city' || hasOtherCity(city)) return false;
  if (clause.mentions.some((other) => other !== city && other.kind === 'city')) return false;
  const isOfShip = clause.mentions.some(({ key }) => /^(cruise|ship)/.test(key));
  const isOfPerson =
    clause.mentions[0]?.key === 'my' &&
    [-2, -3].some((offset) => /^(is|was|are)$/.test(beside(city, offset)?.key ?? ''));
  return isOfShip || isOfPerson;
}

function hasOtherCity(mention: Mention): boolean {
  return [mention.clause.previous, mention.clause.next, mention.clause.next?.next].some((clause) =>
    clause?.mentions.some((other) => other.kind === 'city' && !isInsideName(other)),
  );
}

/** The 南京 of 南京路, and the 和田 of 外滩和田子坊. */
function isInsideName(town: Mention): boolean {
  const after = beside(town, 1);
  if (town.kind !== 'city' || town.rank !== 'town' || !isChinese(town) || !after?.isJoined) return false;
  return after.kind === 'name' || /^(路|街|公园)$/.test(after.key);
}

function namesStayBefore(city: Mention): boolean {
  for (
    let [clause, steps]: [Clause | undefined, number] = [city.clause, 0];
    clause && steps < 8;
    [clause, steps] = [clause.previous, steps + 1]
  )
    if (
      clause.mentions.some(
        (other) =>
          other.start < city.start &&
          (isLength(other) || (other.kind === 'city' && !says(leadOf(other), 'origin'))),
      )
    )
      return true;
  return false;
}

function isNamedAgain({ mention, rank }: Candidate, candidates: readonly Candidate[]): boolean {
  return (
    rank === 'known' &&
    candidates.some(
      (other) =>
        other.mention !== mention &&
        other.score > 0 &&
        (other.mention.key === mention.key ||
          (other.rank === 'inside' && keyOfName(other.text) === mention.key)),
    )
  );
}
