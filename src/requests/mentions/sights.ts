// Sights under what they are rather than what they are called. Places come in with the best first.
import type { Place } from '../../places/city.js';
import { LINKING_WORDS, SORT_BY_WORD } from '../lexicon/name-words.js';
import type { SightRow } from '../lexicon/sight-words.js';
import type { Spot } from '../pieces.js';
import { keyOfName, wordsOfName } from '../tokens.js';
import { WordList } from '../word-list.js';

/** By this much a place must outscore the next of its sort to be "the" one. */
const CLEAR_LEAD = 1;
/** Said of any city, these are no one place. */
const COMMON_ENDINGS = /^(old|high|city|art|modern|national|history|shopping|main|pedestrian)$/;

function theOneOf([best, next]: readonly Place[]): Place | undefined {
  return best && best.score - (next?.score ?? 0) >= CLEAR_LEAD ? best : undefined;
}

export function sightList(rows: readonly SightRow[], places: readonly Place[]): WordList<Spot> {
  const list = new WordList<Spot>();
  for (const [words, pattern] of rows) {
    const place = theOneOf(places.filter(({ name }) => pattern.test(name)));
    if (place) for (const word of words.split(',')) list.add(keyOfName(word), { place });
  }
  return list;
}

export function endingList(places: readonly Place[]): WordList<Spot> {
  const owners = new Map<string, Place[]>();
  for (const place of places) {
    const words = wordsOfName(place.name);
    const [own = '', sort = ''] = words.slice(-2);
    const isTelling = !LINKING_WORDS.has(own) && !SORT_BY_WORD.has(own) && !COMMON_ENDINGS.test(own);
    if (words.length > 2 && isTelling && place.category !== 'food')
      owners.set(own + sort, [...(owners.get(own + sort) ?? []), place]);
  }
  const list = new WordList<Spot>();
  for (const [key, sharers] of owners) {
    const place = theOneOf(sharers);
    if (place) list.add(key, { place });
  }
  return list;
}
