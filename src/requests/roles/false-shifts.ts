import { beside, type Mention } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isChinese, says } from '../pieces.js';

/** Whether "early" or "late" is said of something other than the hours of a day. */
export function isOfSomethingElse(draft: Draft, mention: Mention): boolean {
  if (!says(mention, 'late', 'early')) return false;
  const { clause, key } = mention;
  const [before, after] = [beside(mention, -1), beside(mention, 1)];
  // "I'd far sooner stay in", 从早跑到晚.
  if (key === 'sooner' && /^(id|wed|would|far|much)$/.test(before?.key ?? '')) return true;
  if (key === '早' && before?.key === '从') return true;
  if (key === 'late' && after?.key === 'for') return true;
  // "An early flight", "a later one".
  if (says(after, 'plane', 'train', 'coach') || (after?.key === 'one' && clause.says('plane', 'train')))
    return true;
  // "I should have said so sooner".
  if (clause.mentions.some((other) => /^should(ve)?$/.test(other.key) && beside(other, 1)?.key === 'have'))
    return true;
  // "It'll be a late night" is a reason.
  if (key === 'late' && before?.key === 'a' && after?.key === 'night' && !clause.says('want', 'not'))
    return true;
  if (clause.says('breakfast') && !clause.says('start', 'lunch', 'dinner')) return true;
  return movesTheTrip(draft, mention) || endsAnEvent(mention);
}

/** 晚三天回去 and 往后推，改到5月10号 move dates. */
function movesTheTrip({ wishes }: Draft, mention: Mention): boolean {
  if (!isChinese(mention)) return false;
  return (
    beside(mention, 1)?.kind === 'length' ||
    (!!wishes.startDate && /^(往后|推迟|延后|提前)/.test(mention.key))
  );
}

/** "The workshop ends early", 汇报提前结束. */
function endsAnEvent(mention: Mention): boolean {
  const verb = beside(mention, isChinese(mention) ? 1 : -1);
  if (!/^(ends|finishes|ended|finished|结束)$/.test(verb?.key ?? '')) return false;
  const subject = beside(mention, isChinese(mention) ? -1 : -2);
  return (subject?.kind === 'name' || says(subject, 'errand')) && !mention.clause.says('daily', 'want');
}
