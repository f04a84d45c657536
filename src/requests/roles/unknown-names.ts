import { beside, leadOf, type Mention, nextTo } from '../clauses.js';
import { SORT_BY_WORD } from '../lexicon/name-words.js';
import { isChinese, isQuoted, says } from '../pieces.js';
import type { Listing } from './listings.js';

const CHINESE_SORT = /[寺庙宫馆园塔桥街路巷山湖岛城镇村堂院楼厅场店堡门湾滩坊社殿陵墓泉池港谷洞]$/;
/** Characters that mostly spell foreign sounds. */
const FOREIGN_SOUND = /[斯尔特拉卡罗德克尼亚布利维塔巴蒂姆奥纳莱兰萨洛玛]/g;
const OTHER_SORT =
  /\b(bridge|beach|zoo|hall|house|hill|island|theatre|theater|stadium|cafe|bar|centre|center)$/i;

/**
 * Whether unknown words are worth a note that no such place was found. Most are people, home towns, a sentence's first
 * word or, in Chinese, any word that the tables lack.
 */
export function isWrittenAsPlace(mention: Mention, { cues }: Listing): boolean {
  // Quotation marks also hold what somebody said.
  if (isQuoted(mention)) return !says(leadOf(mention), 'copula') && mention.text.split(' ').length <= 6;
  if (mention.kind === 'place' || cues.some((cue) => says(cue, 'mustKey', 'avoidKey', 'pinKey'))) return true;
  return isChinese(mention) ? isChinesePlace(mention) : isLatinPlace(mention);
}

function isChinesePlace(mention: Mention): boolean {
  if (
    (mention.key.length > 2 && CHINESE_SORT.test(mention.key)) ||
    (mention.key.match(FOREIGN_SOUND)?.length ?? 0) >= 2
  )
    return true;
  const [before, after] = [beside(mention, -1), beside(mention, 1)];
  const isAlone = !before?.isJoined || !mention.isJoined || says(before, 'and');
  return (
    /^(必去|必看|一定要去|加上|想去)$/.test(before?.key ?? '') || (isAlone && says(after, 'must', 'add'))
  );
}

function isLatinPlace(mention: Mention): boolean {
  const lastWord = mention.text.toLowerCase().split(' ').at(-1) ?? '';
  if (SORT_BY_WORD.has(lastWord) || OTHER_SORT.test(lastWord)) return true;
  const [lead, after] = [leadOf(mention), beside(mention, 1)];
  // It only qualifies a noun: "Niamh's birthday", "an English course".
  if (after?.kind === 'name' || /^an?$/.test(beside(mention, -1)?.key ?? '')) return false;
  if (/(^|\s)(from|with|in)$/i.test(lead?.text ?? '')) return false;
  if (says(lead, 'go', 'must', 'add', 'want', 'and', 'or', 'move')) return true;
  // A capital says nothing at the start of a sentence, so the wish must follow at once.
  const next = nextTo(mention, 1);
  return (
    after === undefined ||
    says(after, 'must') ||
    (says(after, 'on', 'for') && next?.kind === 'day') ||
    after.kind === 'day' ||
    after.kind === 'date'
  );
}
