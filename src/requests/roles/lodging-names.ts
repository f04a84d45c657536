import { beside, type Mention, nextTo } from '../clauses.js';
import { HOTEL_BRAND } from '../lexicon/hotel-brands.js';
import { HOTEL_CHAINS, LINKING_WORDS, SORT_BY_WORD } from '../lexicon/name-words.js';
import { isCapitalised, isChinese, isQuoted, says } from '../pieces.js';

const LONGEST_NAME_MENTIONS = 9;

/** The mentions that name one lodging. */
export type Lodging = Mention[];

/** The city's name may start a station's or a hotel's: 上海火车站. */
export function opensName(city: Mention): boolean {
  const after = beside(city, 1);
  return says(after, 'station') || (isChinese(city) && (after?.kind === 'name' || says(after, 'lodging')));
}

export function startsName(mention: Mention): boolean {
  if (mention.isUsed && !opensName(mention)) return false;
  if (mention.kind === 'place' || says(mention, 'station', 'airport') || isQuoted(mention)) return true;
  const [before, after] = [beside(mention, -1), beside(mention, 1)];
  if (mention.kind === 'city') return opensName(mention);
  if (mention.kind === 'number')
    return (
      after?.kind === 'name' ||
      after?.kind === 'place' ||
      (after !== undefined && SORT_BY_WORD.has(after.key))
    );
  if (/^\d+(st|nd|rd|th)$|^老城区$/.test(mention.text)) return true;
  if (mention.kind === 'category')
    return /^(oldtown|老街)$/.test(mention.key) || (isCapitalised(mention) && isCapitalised(after));
  if (says(mention, 'lodging'))
    return isCapitalised(mention) && (isCapitalised(after) || after?.kind === 'number');
  if (mention.kind !== 'name')
    return (
      isCapitalised(mention) && mention.at > 0 && isCapitalised(after) && !says(mention, 'subject', 'article')
    );
  if (mention.isProper) return true;
  if (isChinese(mention))
    return mention.text.length > 1 || after?.kind === 'name' || says(after, 'lodging', 'station');
  // "The hotel is sorted".
  if (before?.key === 'is' && /^[a-z]+(ed|ing)$/.test(mention.key)) return false;
  // "A quiet hotel" and "my cousin's flat" describe a lodging without naming it.
  return (
    !/^(a|an|some|my|our|her|his|their)$/.test(before?.key ?? '') &&
    !(says(after, 'lodging') && before?.key !== 'the') &&
    !/^(home|advance|mind|touch|bed|total|front|hospital|charge|trouble|different)$/.test(mention.key)
  );
}

/** A name runs on over whatever is written as a name, to the first word that says something else. */
export function nameFrom(first: Mention): Lodging {
  const parts = [first];
  if (isQuoted(first)) return parts;
  let end = 1;
  for (
    let mention = beside(first, 1);
    mention && parts.length < LONGEST_NAME_MENTIONS;
    mention = beside(mention, 1)
  ) {
    const previous = parts.at(-1);
    parts.push(mention);
    if (
      ['length', 'day', 'date', 'clock', 'setting'].includes(mention.kind) ||
      says(mention, 'near', 'subject')
    )
      break;
    const isSort =
      says(mention, 'station', 'airport') ||
      (SORT_BY_WORD.has(mention.key) && !/^(area|district|neighbou?rhood)$/.test(mention.key));
    if (isChinese(mention)) {
      const isPart =
        mention.kind === 'name' ||
        mention.kind === 'place' ||
        isSort ||
        says(mention, 'lodging') ||
        /^(路|站|街|区|地铁)$/.test(mention.key);
      // 南京东路的全季酒店 goes on to the hotel itself.
      if (mention.key === '的' && HOTEL_BRAND.test(beside(mention, 1)?.key ?? '')) continue;
      // A name may hold a character that is a word too, as 惠比寿 holds 比.
      const isInner =
        previous?.kind === 'name' &&
        previous.text.length === 1 &&
        mention.text.length === 1 &&
        mention.key !== '的' &&
        beside(mention, 1)?.kind === 'name';
      if (isInner) continue;
      if (
        !isPart ||
        (previous?.kind === 'place' && mention.kind === 'name' && !says(beside(mention, 1), 'lodging'))
      )
        break;
      end = parts.length;
    } else if (
      mention.kind === 'category' &&
      !isCapitalised(mention) &&
      (says(previous, 'lodging') || previous?.kind === 'place' || !isSort)
    )
      break;
    else if (
      isCapitalised(mention) ||
      isSort ||
      mention.kind === 'number' ||
      (mention.kind === 'name' && previous?.kind !== 'place' && !isCapitalised(previous))
    )
      end = parts.length;
    else if (says(mention, 'lodging') || (mention.kind === 'place' && !isCapitalised(first)))
      end = parts.length;
    else if (
      !(LINKING_WORDS.has(mention.key) && !/^(in|at|on|and)$/.test(mention.key)) &&
      !/^[-&'.]$/.test(mention.key)
    )
      break;
  }
  return parts.slice(0, end);
}

/** A chain has many hotels in a city, so "the Premier Inn in Southwark" needs its area. */
export function branchOf(lodging: Lodging): Mention | undefined {
  const link = beside(lodging.at(-1), 1);
  const key = lodging.map((part) => part.key).join('');
  // A single letter, as in "the W", finds nothing by itself.
  const needsArea = HOTEL_CHAINS.has(key) || /^[a-z]$/.test(key);
  if (!needsArea || !link || !says(link, 'in', 'at', 'by', 'near', 'on')) return undefined;
  const area = nextTo(link, 1, (other) => other.key === 'the');
  const isArea = area?.kind === 'place' || (area?.kind === 'name' && area.isProper) || says(area, 'station');
  return isArea && !area?.isUsed ? area : undefined;
}

/** Without a linking word, 酒店 may be followed by anything: 酒店有变动, 民宿被房东取消了. */
export function opensAddress(mention: Mention | undefined): boolean {
  if (mention?.kind !== 'name')
    return mention?.kind === 'place' || says(mention, 'booked', 'station', 'airport');
  const after = beside(mention, 1);
  return (
    !isChinese(mention) ||
    says(after, 'near', 'lodging', 'station') ||
    /^[路街区站]$/.test(after?.key ?? '') ||
    /[路街区站]$/.test(mention.key)
  );
}
