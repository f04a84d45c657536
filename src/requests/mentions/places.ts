import type { City } from '../../places/city.js';
import { type Cue, lexicon } from '../lexicon/index.js';
import {
  LINKING_WORDS,
  ONE_OF_A_KIND,
  ORDINARY_CHINESE,
  ORDINARY_WORDS,
  SORT_BY_WORD,
} from '../lexicon/name-words.js';
import { soundOf } from '../lexicon/sight-words.js';
import type { Spot } from '../pieces.js';
import type { Match, NameFinder, Scanner } from '../scan.js';
import type { Token } from '../tokens.js';
import { findDescribed } from './descriptions.js';
import { type Gazetteer, gazetteerOf } from './gazetteer.js';

const INNER_MARKS = "-.'&·/()";
/** Mending a word is the slow part, and no real message has this many that are unknown. */
const MAX_RESPELLINGS = 250;
const BEFORE_NAME: Cue[] = [
  'go',
  'want',
  'must',
  'add',
  'avoid',
  'seen',
  'no',
  'swap',
  'move',
  'and',
  'or',
  'to',
  'for',
  'in',
  'at',
  'near',
  'with',
  'insteadOf',
];
/** Characters that sound alike, for names too short to forgive any other slip. */
const SOUND_ALIKES = ['园圆元院', '滩摊', '宫官', '寺市', '豫预玉', '门们'];

interface Found {
  spot: Spot;
  length: number;
  isExact: boolean;
}

/** Finds a city's places under their whole, short or slightly misspelt names. */
export function placeFinder(scanner: Scanner, city: City): NameFinder {
  const gazetteer = gazetteerOf(city);
  const { tokens } = scanner;
  const respelt = respellAll(scanner, gazetteer);
  const sounds = soundsOf(tokens);
  return (index, rival) => {
    const token = tokens[index];
    // 《…》 holds the title of a book or a film.
    if (!token || token.kind === 'mark' || scanner.typed[token.start] === '《') return undefined;
    let found = findAt(gazetteer, tokens, index);
    const mended = respelt && findAt(gazetteer, respelt, index);
    const isOwner = mended?.isExact === true && isPossessive(scanner, token);
    if (
      mended &&
      mended.length > (found?.length ?? 0) &&
      (mended.length > 1 || isOwner || isLikelyMeant(mended.spot, scanner, index))
    )
      found = { ...mended, isExact: isOwner };
    const mistyped = token.kind === 'han' ? findMistyped(gazetteer, tokens, index) : undefined;
    if (mistyped && mistyped.length > (found?.length ?? 0)) found = mistyped;
    const heard = token.kind === 'han' ? gazetteer.sounds.find(sounds, index, '·') : undefined;
    if (heard && heard.length > (found?.length ?? 0))
      found = { spot: heard.value, length: heard.length, isExact: false };
    const described = token.kind === 'word' ? findDescribed(city, tokens, index) : undefined;
    if (described && described.length > (found?.length ?? 0))
      found = { spot: { place: described.place }, length: described.length, isExact: false };
    const sight = findSight(gazetteer, tokens, index, rival);
    if (sight && sight.length > (found?.length ?? 0))
      return { meaning: { kind: 'place', spot: sight.value, isExact: false }, length: sight.length };
    if (!found && rival && cutsName(gazetteer, tokens, index, rival))
      return { meaning: { kind: 'word' }, length: rival.length - 1 };
    if (found && isNamesake(tokens, index, found.length)) return undefined;
    // "Louvre = done" sets nothing, and "Louvre's" is no slip for Londres.
    const isOwnerLikeCity = isOwner && rival?.meaning.kind === 'city' && rival.length === 1;
    const contender = rival?.meaning.kind === 'unknown-setting' || isOwnerLikeCity ? undefined : rival;
    if (!found || !(beats(found, contender, token, scanner.typed) || isRareWordAsName(found, tokens, index)))
      return undefined;
    return { meaning: { kind: 'place', spot: found.spot, isExact: found.isExact }, length: found.length };
  };
}

/** A phrase must not take the start of a name: "the war" of "the War Rooms", 上海 of 加上海德公园. */
function cutsName(gazetteer: Gazetteer, tokens: readonly Token[], index: number, rival: Match): boolean {
  const last = index + rival.length - 1;
  const isChinese = tokens[last]?.kind === 'han';
  const { meaning, length } = rival;
  const isPhrase = meaning.kind === 'word';
  // The scanner itself shortens a Chinese phrase or town, and keeps the cues of what is left.
  const isLeftToScanner = isPhrase || (meaning.kind === 'city' && meaning.rank === 'town');
  if (isChinese ? length < 2 || isLeftToScanner : length !== 2 || !isPhrase) return false;
  const name = gazetteer.exact.find(tokens, last, '') ?? findSight(gazetteer, tokens, last, undefined);
  return name?.value.place !== undefined && name.length > (isChinese ? 2 : 1);
}

/** A 的 becomes a mark that a name may hold: 蒙锥克的缆车. */
function soundsOf(tokens: readonly Token[]): Token[] {
  return tokens.map((token, at) => {
    if (token.kind !== 'han') return token;
    if (token.key === '的' && !ORDINARY_CHINESE.test(`${tokens[at - 2]?.key}${tokens[at - 1]?.key}`))
      return { ...token, kind: 'mark', key: '·' };
    const key = soundOf(token.key);
    return key === token.key ? token : { ...token, key };
  });
}

/** "The Piccadilly line", "somebody on the forum". */
function isNamesake(tokens: readonly Token[], index: number, length: number): boolean {
  if (tokens[index + length]?.key === 'line')
    return /^(piccadilly|ginza|asakusa)$/.test(tokens[index]?.key ?? '');
  return (
    tokens[index]?.key === 'forum' &&
    (tokens[index - 2]?.key === 'on' || /^(this|a|travel)$/.test(tokens[index - 1]?.key ?? ''))
  );
}

/** "A boat trip", "the War Rooms". */
function findSight(
  gazetteer: Gazetteer,
  tokens: readonly Token[],
  index: number,
  rival: Match | undefined,
): { value: Spot; length: number } | undefined {
  const rivalLength = rival?.length ?? 0;
  const plain = gazetteer.plainSights.find(tokens, index, '-');
  if (plain && plain.length >= rivalLength) return plain;
  const ending = tokens[index - 1]?.key === 'the' ? gazetteer.endings.find(tokens, index, '-') : undefined;
  return ending && ending.length > rivalLength ? ending : undefined;
}

/** Many everyday words are one slip from some name, so a lone one must also stand where a name would. */
function isLikelyMeant({ place }: Spot, { tokens, plain }: Scanner, index: number): boolean {
  if (place && (place.score < 7.5 || place.category === 'food')) return false;
  const [before, token] = [tokens[index - 1], tokens[index]];
  // A hotel's name needs a word that leads to it: "Generate…" is not the Generator.
  if (!place && before?.kind !== 'word') return false;
  if (!token || before?.kind !== 'word' || plain[token.start] !== token.key[0]) return true;
  if (place && token.key.length > 7) return true;
  const cues = lexicon().next.get(before.key)?.values ?? [];
  return (
    cues.length === 0 ||
    /^(the|days?|nights|is|s|whats|about|of)$/.test(before.key) ||
    cues.some((cue) => BEFORE_NAME.includes(cue))
  );
}

/** "Liberty" and "flair" are names even in lower case, outside their few idioms. */
function isRareWordAsName({ isExact, length }: Found, tokens: readonly Token[], index: number): boolean {
  if (!isExact || length > 1 || !/^(liberty|flair)$/.test(tokens[index]?.key ?? '')) return false;
  const [before, after] = [tokens[index - 1]?.key ?? '', tokens[index + 1]?.key ?? ''];
  return !/^(a|the|of|with|some|more|no)$/.test(before) && !/^(to|of|for)$/.test(after);
}

function isPossessive({ plain }: Scanner, token: Token): boolean {
  return token.kind === 'word' && plain.startsWith("'s", token.end - 2);
}

function isWellKnown({ place }: Spot): boolean {
  return !place || place.score >= 7;
}

function beats(found: Found, rival: Match | undefined, token: Token, typed: string): boolean {
  const isCapital = token.kind === 'quoted' || /\p{Lu}/u.test(typed.charAt(token.start));
  const isOneWord = found.length === 1 && token.kind !== 'quoted';
  if (found.length !== rival?.length) {
    if (found.length < (rival?.length ?? 0)) return false;
    if (!isOneWord) return true;
    // "Rules" and "Liberty" are names only where they are written as names.
    if (ORDINARY_WORDS.has(token.key)) return token.key === 'musical' || (isCapital && token.start > 0);
    return found.isExact || isCapital || isWellKnown(found.spot);
  }
  const { meaning } = rival;
  if (meaning.kind === 'city') return meaning.rank !== 'known' && found.isExact;
  if (meaning.kind === 'category') {
    const text = typed.slice(
      token.start,
      token.start + (token.kind === 'han' ? found.length : token.key.length),
    );
    return (
      ONE_OF_A_KIND.has(text.toLowerCase()) || (found.isExact && found.length > 1 && !found.spot.cluster)
    );
  }
  return meaning.kind === 'word' && found.isExact && found.length > 1 && found.spot.place !== undefined;
}

function findAt(gazetteer: Gazetteer, tokens: readonly Token[], index: number): Found | undefined {
  const exact = gazetteer.exact.find(tokens, index, INNER_MARKS);
  let best: Found | undefined = exact && { spot: exact.value, length: exact.length, isExact: true };
  const shortened = gazetteer.shortened.find(tokens, index, INNER_MARKS);
  if (shortened && shortened.length > (best?.length ?? 0))
    best = { spot: shortened.value, length: shortened.length, isExact: false };
  if (tokens[index]?.kind === 'han') return best;
  const byCore = findByCore(gazetteer, tokens, index);
  if (byCore && byCore.length > (best?.length ?? 0)) best = byCore;
  // "Trastevere district" and "Louvre museum" say no more than the name.
  const sort = best && SORT_BY_WORD.get(tokens[index + best.length]?.key ?? '');
  const after = best && tokens[index + best.length]?.key;
  // "Shinjuku hotel" is a hotel in Shinjuku.
  const saysMore = after?.endsWith('s') || (after === 'hotel' && !best?.spot.hotel);
  return best && sort !== undefined && !saysMore ? { ...best, length: best.length + 1 } : best;
}

/** "Orsay", "the Borghese museum", "temple of Meiji". */
function findByCore(gazetteer: Gazetteer, tokens: readonly Token[], index: number): Found | undefined {
  const sortBefore = SORT_BY_WORD.get(tokens[index]?.key ?? '');
  let start = sortBefore === undefined ? index : index + 1;
  if (start > index && /^(of|de|du|di|del)$/.test(tokens[start]?.key ?? '')) start++;
  const core = gazetteer.cores.find(tokens, start, "-.'");
  if (!core || (core.length === 1 && LINKING_WORDS.has(tokens[start]?.key ?? ''))) return undefined;
  const { spot, sorts, isOrdinary } = core.value;
  const end = start + core.length;
  // Names are compared without their spaces, yet "for a" is not the Fora.
  if (core.length > 1 && tokens.slice(start, end).every(isSmallWord)) return undefined;
  if (sortBefore !== undefined)
    return sorts.includes(sortBefore) && !isOrdinary
      ? { spot, length: end - index, isExact: false }
      : undefined;
  const after = tokens[end]?.key ?? '';
  // "Modern museums" and "Japanese gardens" are kinds of places.
  const hasSort = sorts.includes(SORT_BY_WORD.get(after) ?? -1) && !(isOrdinary && after.endsWith('s'));
  return hasSort || !isOrdinary
    ? { spot, length: core.length + (hasSort ? 1 : 0), isExact: false }
    : undefined;
}

function isSmallWord({ key }: Token): boolean {
  return key.length <= 4 && (lexicon().next.get(key)?.values.length ?? 0) > 0;
}

function respellAll(scanner: Scanner, gazetteer: Gazetteer): Token[] | undefined {
  const { tokens } = scanner;
  let respelt: Token[] | undefined;
  let tries = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.typedKey) {
      respelt ??= [...tokens];
      respelt[index] = { ...token, key: token.typedKey };
      continue;
    }
    // "Tokyo Tower's" has the key of "towers".
    const hasEnding = isPossessive(scanner, token);
    const isKnown = lexicon().next.has(token.key) && !(hasEnding && SORT_BY_WORD.has(token.key.slice(0, -1)));
    if (token.kind !== 'word' || token.key.length < 4 || isKnown) continue;
    if (++tries > MAX_RESPELLINGS) break;
    const key = hasEnding ? token.key.slice(0, -1) : gazetteer.respell(token.key);
    if (key === undefined || (!hasEnding && scanner.isCategoryWord(token.key))) continue;
    respelt ??= [...tokens];
    respelt[index] = { ...token, key };
  }
  return respelt;
}

/** A Chinese name with one wrong character, as a phonetic keyboard makes them. */
function findMistyped(gazetteer: Gazetteer, tokens: readonly Token[], index: number): Found | undefined {
  for (const { key, spot } of gazetteer.chineseNamesFrom(tokens[index]?.key ?? '')) {
    let wrongAt = -1;
    let wrongCount = 0;
    for (let at = 1; at < key.length && wrongCount < 2; at++) {
      if (tokens[index + at]?.key === key[at]) continue;
      wrongAt = at;
      wrongCount += tokens[index + at]?.kind === 'han' ? 1 : 2;
    }
    if (wrongCount !== 1) continue;
    const typed = tokens[index + wrongAt]?.key ?? '';
    const soundsAlike = SOUND_ALIKES.some(
      (group) => group.includes(typed) && group.includes(key.charAt(wrongAt)),
    );
    const isInside = wrongAt < key.length - 1 && !lexicon().next.get(typed)?.values.length;
    if (soundsAlike || isInside) return { spot, length: key.length, isExact: false };
  }
  return undefined;
}
