import { beside, type Clause, type Mention } from '../clauses.js';
import type { Draft } from '../draft.js';
import { patternOf } from '../phrases.js';
import { isChinese, says } from '../pieces.js';
import { isBackstory } from './backstory.js';

/** Of the past, only what was arranged for this trip still holds. */
const ARRANGED = patternOf(
  `invit promis decid agre pick chos sort confirm approv extend chang add tack
  postpon reschedul manag surpris cancel push`,
  '',
);

/** Takes the words of clauses that tell of life at home or of the planning, so that no role finds a wish there. */
export function passOverSmallTalk(draft: Draft): void {
  for (const clause of draft.clauses) {
    if (clause.says('want', 'like', 'add', 'daily') || clause.has('place', 'day')) continue;
    if (clause.mentions.some((mention) => draft.destinations.has(mention))) continue;
    if (clause.says('homeLife')) draft.use(...clause.mentions.filter((mention) => isOfWish(draft, mention)));
    else if (isOver(clause))
      draft.use(...clause.mentions.filter((mention) => isOfEarlierDays(draft, mention)));
  }
}

function isOfWish({ trip }: Draft, mention: Mention): boolean {
  if (mention.kind === 'length') return trip !== undefined;
  return (
    mention.kind === 'category' ||
    says(mention, 'taxi', 'transit', 'relaxed', 'packed', 'tiring', 'early', 'late') ||
    (says(mention, 'child', 'toddler', 'elderly') &&
      !says(beside(mention, -1), 'with') &&
      !/^(my|our|the)$/.test(beside(mention, -1)?.key ?? ''))
  );
}

function isOver(clause: Clause): boolean {
  const isArranged =
    clause.says('booked', 'plane', 'train', 'stay', 'lodging', 'move', 'trip', 'correction', 'swap') ||
    clause.mentions.some(({ key }) => ARRANGED.test(key));
  return isBackstory(clause) && !isArranged && !clause.says('not');
}

/** "We got engaged at Christmas", "Gran always talked about it", "I spent three weeks on this". */
function isOfEarlierDays({ trip }: Draft, mention: Mention): boolean {
  const { clause } = mention;
  if (mention.kind === 'date')
    return (
      mention.last === undefined &&
      mention.form !== 'near' &&
      mention.form !== 'date' &&
      !clause.has('length') &&
      !isChinese(mention)
    );
  if (mention.kind === 'length') return trip !== undefined && mention.days > 7;
  const isAlong = clause.says('with') || clause.has('age', 'number');
  const isYoung = [clause.after, clause.after?.after].some((each) => each?.has('number', 'age'));
  return says(mention, 'elderly', 'offspring') && !isYoung && !isAlong && !clause.says('frail', 'tiring');
}
