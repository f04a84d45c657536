import { beside, type Clause, leadOf, type Mention } from '../clauses.js';
import type { Draft } from '../draft.js';
import { HOTEL_BRAND } from '../lexicon/hotel-brands.js';
import { isCapitalised, isChinese, says } from '../pieces.js';
import { isPlainWord } from './false-lodgings.js';
import { type Lodging, nameFrom, startsName } from './lodging-names.js';

// Lodgings that a story names in one clause, and shows to be lodgings in another.

const MAX_CLAUSES_APART = 4;
const SETS_OUT = /^(plan|start|route|journey|reckon|go$|work|calculat|replan|redo|base|begin|set)/;

/** "They've stuck us in the Marriott", 订了外滩的华尔道夫: the name alone shows a hotel. */
export function brandedLodging(clause: Clause): Lodging | undefined {
  if (!clause.has('name') || clause.has('clock', 'category')) return undefined;
  if (clause.says('meal', 'lunch', 'dinner', 'past', 'errand', 'avoid', 'about')) return undefined;
  const brand = clause.free('name').find((name) => {
    if (!HOTEL_BRAND.test(name.key) || name.key.endsWith('points')) return false;
    if (clause.before?.mentions.some(({ key }) => key === 'checkout')) return true;
    if (isChinese(name)) return clause.says('booked', 'stay', 'lodging', 'becomes');
    return says(leadOf(name), 'at', 'in', 'to', 'hereAt', 'booked') || leadOf(name)?.key.endsWith('at');
  });
  return brand && nameFrom(brand);
}

/** "We ended up at the Bristol, so plan from there", "she lives in Neubau and I'll stay there". */
export function pointedAtLodging(draft: Draft): Lodging | undefined {
  let clause = draft.clauses.find(pointsAtBase);
  for (let steps = 0; clause && steps <= MAX_CLAUSES_APART; steps++) {
    const isOuting = clause.says('meal', 'lunch', 'dinner') || clause.has('category', 'clock');
    const name =
      isOuting || clause.says('past', 'not')
        ? undefined
        : clause.mentions.find((each) => isBase(draft, each));
    if (name) return nameFrom(name);
    clause = clause.previous;
  }
  return undefined;
}

function pointsAtBase(clause: Clause): boolean {
  if (clause.has('clock') || clause.says('not', 'past', 'behind', 'map')) return false;
  return clause.mentions.some((mention) => {
    const after = beside(mention, 1);
    if (mention.key === '从') return /^那(儿|里|边)$/.test(after?.key ?? '') && clause.says('start');
    if (/^重新?算/.test(mention.key + (after?.key ?? ''))) return true;
    if (/^(home|our|my)base$/.test(mention.key)) return true;
    // "My aunt lives in Prati and we'll be staying with her".
    if (/^(be)?stay/.test(mention.key) && after?.key === 'with')
      return /^(her|him|them)$/.test(beside(after, 1)?.key ?? '');
    if (after?.key !== 'there') return false;
    if (mention.key === 'from') return clause.mentions.some(({ key }) => SETS_OUT.test(key));
    return /^(be)?(stay|sleep|crash)/.test(mention.key) && !beside(after, 1);
  });
}

function isBase(draft: Draft, mention: Mention): boolean {
  if (mention.isUsed || mention.kind === 'number') return false;
  const lead = leadOf(mention);
  const hasArticle = beside(mention, -1)?.key === 'the';
  const isLed =
    says(lead, 'at', 'in', 'near', 'by', 'hereAt', 'booked') ||
    /(at|in|into)$/.test(lead?.key ?? '') ||
    (hasArticle && says(lead, 'to', 'for')) ||
    (isChinese(mention) && /^[是了]$/.test(lead?.key ?? '') && says(beside(lead, -1), 'booked'));
  if (!isLed) return false;
  // "We'll be at the Colosseum, so plan from there" names a sight.
  if (mention.kind === 'place' && !mention.spot.hotel && !mention.spot.anchor) return false;
  if (hasArticle && isCapitalised(mention)) return true;
  return startsName(mention) && !isPlainWord(draft, mention);
}

/** "The flat we've taken is in Monti", "she offered us her flat while she's away. It's in Monti". */
export function locatedLodging(draft: Draft, cue: Mention): Lodging | undefined {
  if (cue.clause.has('place')) return undefined;
  // 住我妈家，在徐家汇.
  const [link, area] = cue.clause.after?.mentions ?? [];
  if (link?.key === '在' && area && isBase(draft, area)) return nameFrom(area);
  if (!says(cue, 'lodging')) return undefined;
  let clause = cue.clause.next;
  for (let steps = 0; clause && steps < MAX_CLAUSES_APART; steps++) {
    const isRelative = steps === 0 && !clause.opener && !beside(cue, 1);
    const verb = clause.mentions.find(
      ({ key, at }) => (key === 'its' && at === 0) || (key === 'is' && isRelative),
    );
    const link = beside(verb, 1);
    const name =
      says(link, 'in', 'near', 'by') &&
      clause.mentions.find((each) => leadOf(each) === link && isBase(draft, each));
    if (name) return nameFrom(name);
    if (clause.has('place')) return undefined;
    clause = clause.next;
  }
  return undefined;
}
