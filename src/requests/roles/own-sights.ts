import { builtInCities, loadBuiltInCity } from '../../places/built-in.js';
import type { City } from '../../places/city.js';
import { nameKey } from '../../places/names.js';
import { isCalled } from '../../trips/city-library.js';
import type { Mention } from '../clauses.js';
import { Draft } from '../draft.js';
import { isCapitalised, isChinese } from '../pieces.js';
import { type Candidate, isElsewhere } from './destination.js';

/** The message is read once more for this, so it must be short. */
const MAX_TOKENS = 150;
/** That of a guess with its length beside it. */
const FIRM_GUESS_SCORE = 4;
/** Many cities have one of these. */
export const COMMON_SIGHT =
  /disney|迪士尼|^(national|natural|science|old|china|river|tower$|国家|自然|唐人街)/;

const cities = new Map<string, City>();

function builtInCalled(name: string): City | undefined {
  const id = builtInCities().find((info) => isCalled(info, nameKey(name)))?.id;
  if (id === undefined) return undefined;
  if (!cities.has(id)) cities.set(id, loadBuiltInCity(id));
  return cities.get(id);
}

/** The built-in city whose own places the message names, where its rival is one of them, a guess or nothing. */
export function cityOfNamedSights(draft: Draft, best: Candidate | undefined): Mention | undefined {
  const known = draft.free('city').filter(({ rank }) => rank === 'known');
  const [named] = known;
  if (!named || known.some(({ key }) => key !== named.key)) return undefined;
  if (draft.scanner.tokens.length > MAX_TOKENS) return undefined;
  const city = builtInCalled(named.text);
  if (!city) return undefined;
  const places = new Draft(draft.scanner, city).free('place');
  const rival = best?.mention;
  // "From London to Windsor" goes to the town, whereas "London, and maybe Windsor" makes an outing of it.
  const isOuting = rival && places.some(({ start, end }) => start < rival.end && end > rival.start);
  if (isOuting && named.start < rival.start && !known.every(isElsewhere)) return named;
  if (best && (best.rank !== 'guess' || best.score >= FIRM_GUESS_SCORE)) return undefined;
  if (isOuting) return named;
  const hasSight = places.some(
    (place) =>
      place.spot.place !== undefined &&
      (isChinese(place)
        ? place.text.length > 3 || place.isExact
        : isCapitalised(place) && (place.isExact || place.text.includes(' '))) &&
      !COMMON_SIGHT.test(place.key),
  );
  return hasSight ? named : undefined;
}
