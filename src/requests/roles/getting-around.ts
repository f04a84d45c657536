import type { Transport } from '../../places/travel/leg.js';
import { beside, type Clause, type Mention, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { says } from '../pieces.js';
import { isBackstory } from './backstory.js';
import { isNegative, type Sense } from './listings.js';

/** A way of getting around, and how firmly it is chosen. */
export interface Choice {
  transport: Transport;
  mention: Mention;
  weight: number;
}

/** Walking and transport. */
export function readGettingAround(draft: Draft, mention: Mention, sense: Sense, choices: Choice[]): void {
  const { wishes } = draft;
  const { clause } = mention;
  if (sense === 'unsure') return;
  if (says(mention, 'frail') && sense !== 'against') wishes.shortWalks = true;
  if (says(mention, 'walking', 'onFoot')) {
    const isLone = /^(走|路)$/.test(mention.key);
    const isHard =
      clause.mentions.some((other) => says(other, 'hard') && Math.abs(other.at - mention.at) <= 4) &&
      !clause.says('not', 'no');
    // "The Spanish Steps are just steps".
    if (clause.mentions.some((other) => other.kind === 'place' && other.key.endsWith(mention.key))) return;
    if (
      isLone &&
      (beside(mention, -2)?.kind === 'name' ||
        clause.has('clock') ||
        (mention.key === '路' && beside(mention, -1)?.kind === 'name'))
    )
      return;
    const isKeptDown =
      /^(down|low|light|minimal|short|gentle|easy)$/.test(beside(mention, 1)?.key ?? '') &&
      beside(mention, 2)?.kind !== 'place' &&
      clause.says('must');
    const isLittle = /^(little|less)$/.test(
      nextTo(mention, 1, ({ key }) => /^(very|only|a)$/.test(key))?.key ?? '',
    );
    if (
      isNegative(sense) ||
      isKeptDown ||
      isLittle ||
      says(nextTo(mention, 1), 'tiring') ||
      (isHard && sense !== 'fine')
    )
      wishes.shortWalks = true;
    else if (sense === 'fine' && draft.trip?.request.shortWalks) wishes.shortWalks = false;
    else if (
      says(mention, 'onFoot')
        ? sense !== 'fine' ||
          [mention, beside(mention, -1)].some((other) => other?.key.endsWith('everywhere'))
        : isBareWord(mention) || isChosen(mention) || (sense === 'liked' && shunsTransit(clause.after))
    )
      choices.push({ transport: 'walk', mention, weight: 1 + weightOf(mention, sense) });
  }
  const transport = says(mention, 'taxi') ? 'taxi' : says(mention, 'transit') ? 'transit' : undefined;
  const isTheWayThere =
    clause.says('arrive', 'airport', 'near', 'stay', 'lodging', 'leave', 'behind') ||
    clause.mentions.some((other) => other.kind === 'city' && says(beside(other, -1), 'origin', 'to'));
  if (
    !transport ||
    isTheWayThere ||
    // Whoever is held up in a taxi has chosen nothing for the days to come.
    (wishes.now !== undefined && sense === 'named' && weightOf(mention, sense) <= 0) ||
    isBackstory(clause) ||
    (sense === 'named' && clause.says('not') && !isInstead(mention) && !isSetAgainst(mention))
  )
    return;
  if (!isNegative(sense) && (sense !== 'named' || isMeansOfTravel(mention) || isSetAgainst(mention)))
    choices.push({ transport, mention, weight: weightOf(mention, sense) });
  else if (transport === 'taxi' && draft.trip?.request.transport === 'taxi') wishes.transport ??= 'transit';
}

/** The first of "taxis not metro". */
function isSetAgainst(mention: Mention): boolean {
  const not = beside(mention, 1);
  return not?.key === 'not' && says(nextTo(not, 1), 'taxi', 'transit', 'walking', 'onFoot');
}

/** Of "the buses are a muddle, so we'll just take taxis" the conclusion holds, and not the remark. */
function weightOf(mention: Mention, sense: Sense): number {
  const { opener, mentions } = mention.clause;
  const isConclusion = [opener, ...mentions].some((other) =>
    /^(so|just|lets|instead|rather|everywhere|throughout|所以|就|都|还是|全程)$/.test(other?.key ?? ''),
  );
  const after = beside(mention, 1);
  const isRemark =
    after?.kind === 'name' || says(after, 'map') || says(after, 'copula') || mention.clause.says('scorn');
  if (
    mention.clause.says('formerPlan') ||
    (mention.clause.before?.says('formerPlan') && !mention.clause.opener)
  )
    return -3;
  return (isConclusion ? 2 : 0) + (sense === 'named' ? 0 : 1) - (isRemark && sense !== 'fine' ? 2 : 0);
}

export function takeTransport(draft: Draft, choices: readonly Choice[]): void {
  const [best, ...others] = choices.toSorted((a, b) => b.weight - a.weight);
  if (!best) return;
  draft.wishes.transport ??= best.transport;
  const taxi = others.find(({ transport }) => transport === 'taxi');
  if (taxi && best.transport === 'walk') draft.leaveUnheeded('unsure', taxi.mention.text);
}

/** "Rome 3 days walking". */
function isBareWord(mention: Mention): boolean {
  const isTerse = mention.clause.mentions.every(
    (other) =>
      other === mention ||
      other.isUsed ||
      other.kind !== 'word' ||
      says(other, 'please') ||
      other.key === 'mostly',
  );
  return (
    isTerse && /^(walk|walking|步行|走路|徒步)$/.test(mention.key) && beside(mention, 1)?.kind !== 'name'
  );
}

/** Not "the bus never came" or "the metro sounds confusing". */
function isMeansOfTravel(mention: Mention): boolean {
  const remark = says(beside(mention, 1), 'copula') ? nextTo(mention, 1) : undefined;
  if (says(mention, 'transit') && (remark?.kind === 'name' || says(remark, 'hard', 'too'))) return false;
  return (
    !(mention.key === 'bus' && (beside(mention, 1)?.kind === 'name' || says(beside(mention, 1), 'trip'))) &&
    !mention.clause.says('past', 'late')
  );
}

/** "We'd rather walk", "let's walk". */
function isChosen(mention: Mention): boolean {
  const lead = nextTo(mention, -1, ({ key }) => key === 'just')?.key ?? '';
  const isLast = !beside(mention, 1) || says(beside(mention, 1), 'instead');
  return lead === 'by' || /(rather|prefer)$/.test(lead) || (isLast && /^(well|ill|will|lets)$/.test(lead));
}

/** 不坐地铁全程打车. */
function isInstead({ clause, at }: Mention): boolean {
  return (
    clause.mentions.some((other) => other.at < at && says(other, 'transit', 'taxi', 'walking')) &&
    !says(clause.mentions[at - 1], 'or', 'and')
  );
}

/** "I love walking and would never take the metro". */
function shunsTransit(clause: Clause | undefined): boolean {
  return clause?.says('transit') === true && clause.says('not', 'no', 'avoid') && !clause.says('taxi');
}

export function tellsOfAilment(clause: Clause): boolean {
  const isWell = [clause, clause.after].some(
    (each) =>
      each?.says('fine', 'admiration', 'praise') ||
      each?.mentions.some(({ key }) => /^(好|利索|硬朗|healed|recovered)$/.test(key)),
  );
  return clause.says('joint') && (!isWell || clause.says('not'));
}
