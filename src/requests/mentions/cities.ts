import { isLikelyTypo } from '../../places/names.js';
import { NICKNAMES, REGIONS, TOWNS } from '../lexicon/towns.js';
import type { PieceOf } from '../pieces.js';
import type { NameFinder, Scanner } from '../scan.js';
import { keyOfName, type Token, wordsOfName } from '../tokens.js';
import { WordList } from '../word-list.js';

type Rank = PieceOf<'city'>['rank'];

const INNER_MARKS = "-.,'()·/";
/** Everyday words that are one slip away from a built-in city. */
const NO_SLIPS = new Set([
  'parts',
  'pairs',
  'parks',
  'parish',
  'roman',
  'romeo',
  'tokyu',
  'sienna',
  'pars',
  'parma',
]);

interface Town {
  rank: Rank;
  wordCount: number;
}

interface Country {
  name: string;
  code: string;
}

let world: WordList<Town> | undefined;
let countries: Country[] | undefined;

function worldList(): WordList<Town> {
  const list = new WordList<Town>();
  const add = (name: string, rank: Rank): void =>
    list.add(keyOfName(name), { rank, wordCount: wordsOfName(name).length });
  for (const town of TOWNS.split(',')) add(town, 'town');
  for (const region of REGIONS.split(',')) add(region, 'region');
  for (const { name } of countryNames()) add(name, 'region');
  return list;
}

/** In English and in Chinese. */
export function countryNames(): Country[] {
  if (countries) return countries;
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  // A withdrawn code, such as UK or FX, has the name of its successor.
  const codes = letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => new Intl.Locale(`und-${code}`).region === code);
  countries = ['en', 'zh'].flatMap((language) => {
    const names = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
    return codes.map((code) => ({ name: names.of(code) ?? '', code })).filter(({ name }) => name !== '');
  });
  return countries;
}

/** The name under which the chat knows a city that was typed with a slip or by a nickname. */
export function meantCity(key: string, cityNames: readonly string[]): string | undefined {
  if (Object.hasOwn(NICKNAMES, key)) return cityNames.find((name) => name === NICKNAMES[key]);
  const owner = key.endsWith('s') && cityNames.find((name) => name.toLowerCase() === key.slice(0, -1));
  if (owner) return owner;
  if (key.length < 5 || NO_SLIPS.has(key)) return undefined;
  return cityNames.find((name) => {
    if (name.charAt(0).toLowerCase() !== key.charAt(0) || name.length < 5) return false;
    return isLikelyTypo(key, name.toLowerCase()) && Math.abs(key.length - name.length) < 2;
  });
}

/** Words are compared without their spaces, yet "to go" is not Togo. */
function townAt(
  list: WordList<Town>,
  tokens: readonly Token[],
  index: number,
): { value: Rank; length: number } | undefined {
  const found = list.find(tokens, index, "-.'");
  if (!found) return undefined;
  const wordCount =
    tokens.slice(index + 1, index + found.length).filter((token) => !token.isJoined).length + 1;
  return wordCount <= found.value.wordCount ? { value: found.value.rank, length: found.length } : undefined;
}

export function cityFinder({ tokens, typed, vocabulary }: Scanner): NameFinder {
  const known = new WordList<Rank>();
  for (const name of vocabulary.cityNames) known.add(keyOfName(name), 'known');
  for (const key of Object.keys(NICKNAMES))
    if (meantCity(key, vocabulary.cityNames)) known.add(keyOfName(key), 'known');
  world ??= worldList();
  const others = world;
  const initials = new Set(vocabulary.cityNames.map((name) => name.charAt(0).toLowerCase()));
  return (index, rival) => {
    const own = known.find(tokens, index, INNER_MARKS);
    const other = townAt(others, tokens, index);
    const found = own && own.length >= (other?.length ?? 0) ? own : other;
    if (found) {
      const wins = found.length > (rival?.length ?? 0) || (found === own && found.length === rival?.length);
      return wins ? { meaning: { kind: 'city', rank: found.value }, length: found.length } : undefined;
    }
    const token = tokens[index];
    // "Rome's museums".
    const isOwner = !rival && token?.key.endsWith('s') && /['’]s$/.test(typed.slice(token.start, token.end));
    if (isOwner && known.get(token?.key.slice(0, -1) ?? ''))
      return { meaning: { kind: 'city', rank: 'known' }, length: 1 };
    if (isOwner && others.get(token?.key.slice(0, -1) ?? '')?.rank === 'town')
      return { meaning: { kind: 'city', rank: 'town' }, length: 1 };
    const isSlip =
      !rival &&
      token?.kind === 'word' &&
      token.key.length >= 5 &&
      initials.has(token.key.charAt(0)) &&
      meantCity(token.key, vocabulary.cityNames) !== undefined;
    return isSlip ? { meaning: { kind: 'city', rank: 'known' }, length: 1 } : undefined;
  };
}
