import { builtInCities, loadBuiltInCity } from '../places/built-in.js';
import type { City } from '../places/city.js';
import { distanceKm } from '../places/geo.js';
import { allNames } from '../places/names.js';
import { cityNames, isCalled } from '../trips/city-library.js';
import { Draft, scannerOf } from './draft.js';
import { ORDINARY_WORDS } from './lexicon/name-words.js';
import type { ParsedRequest, Vocabulary } from './reading.js';
import { review } from './review/index.js';
import { readDates } from './roles/calendar.js';
import { settleClocks } from './roles/clocks.js';
import { type Candidate, rankCities } from './roles/destination.js';
import { settleIdioms } from './roles/idioms.js';
import { limitShortVisit, settleTerseEnds } from './roles/journeys.js';
import { readLength } from './roles/length.js';
import { choiceOfCities, settleDestination } from './roles/other-cities.js';
import { COMMON_SIGHT, cityOfNamedSights } from './roles/own-sights.js';
import { readSettings } from './roles/settings.js';
import { passOverSmallTalk } from './roles/small-talk.js';
import { settleStays } from './roles/stays.js';
import type { Scanner } from './scan.js';
import { keyOfName } from './tokens.js';
import { readWishesIn } from './wishes-in.js';
import { WordList } from './word-list.js';

const FAMOUS_SCORE = 8.5;
/** That of a town after "in" or "to". */
const LED_IN_SCORE = 6;
/** That of a town with its length beside it. */
const BESIDE_LENGTH_SCORE = 8;
/** A sight further out than this may be a town of its own, as Windsor is. */
const OWN_TOWN_KM = 15;

interface Landmark {
  cityName: string;
  cityKeys: string[];
  isOutOfTown: boolean;
}

let landmarks: WordList<Landmark> | undefined;

/** The names that tell a built-in city by themselves: its famous sights and its airports. */
function landmarkList(): WordList<Landmark> {
  const owners = new Map<string, Landmark | undefined>();
  for (const city of builtInCities().map(({ id }) => loadBuiltInCity(id))) {
    const cityKeys = cityNames(city).map(keyOfName);
    const airports = city.anchors?.filter(({ kind }) => kind === 'airport') ?? [];
    for (const spot of [...city.places.filter(({ score }) => score >= FAMOUS_SCORE), ...airports]) {
      const isOutOfTown = 'score' in spot && distanceKm(spot, city.centre) > OWN_TOWN_KM;
      const names = allNames(spot).flatMap((name) =>
        'score' in spot ? [name] : [name, name.replace(/ Airport$|(国际)?机场$/, '')],
      );
      for (const key of new Set(names.map(keyOfName))) {
        const isShared = owners.has(key) && owners.get(key)?.cityName !== city.name;
        const isCommon = isCalled(city, key) || ORDINARY_WORDS.has(key) || COMMON_SIGHT.test(key);
        owners.set(key, isShared || isCommon ? undefined : { cityName: city.name, cityKeys, isOutOfTown });
      }
    }
  }
  const list = new WordList<Landmark>();
  for (const [key, landmark] of owners) if (landmark) list.add(key, landmark);
  return list;
}

/** A message that starts a trip. Its city is found first, since its other words are read with that city's names. */
export class FirstMessage {
  readonly cityText: string | undefined;
  private readonly choice: string[] | undefined;
  private readonly scanner: Scanner;

  constructor(text: string, vocabulary: Vocabulary) {
    this.scanner = scannerOf(text, vocabulary);
    const draft = new Draft(this.scanner);
    const candidates = rankCities(draft);
    this.choice = choiceOfCities(candidates);
    this.cityText = this.choice ? undefined : this.cityAmong(draft, candidates[0])?.normalize('NFKC');
  }

  /** `today` is the city's, where it differs from the vocabulary's. */
  read(city?: City, today?: string): ParsedRequest {
    const { cityText } = this;
    if (cityText === this.scanner.typed.trim().normalize('NFKC'))
      return { words: { cityText }, problems: [] };
    const draft = this.draftByRules(city, today);
    review(draft);
    return { words: { ...(cityText && { cityText }), ...draft.wishes }, problems: draft.problems };
  }

  draftByRules(city?: City, today = this.scanner.vocabulary.today): Draft {
    const { typed, vocabulary } = this.scanner;
    const scanner = today === vocabulary.today ? this.scanner : scannerOf(typed, { ...vocabulary, today });
    const { cityText } = this;
    const draft = new Draft(scanner, city);
    if (this.choice) {
      draft.problems.push({ kind: 'which-city', cities: this.choice });
      for (const mention of draft.free('city'))
        if (this.choice.includes(mention.text)) draft.destinations.add(mention);
    } else settleDestination(draft, cityText, city ? cityNames(city).map(keyOfName) : []);
    readSettings(draft);
    settleIdioms(draft);
    passOverSmallTalk(draft);
    settleClocks(draft);
    settleTerseEnds(draft);
    settleStays(draft);
    readLength(draft);
    readDates(draft);
    readWishesIn(draft);
    limitShortVisit(draft);
    return draft;
  }

  private cityAmong(draft: Draft, best: Candidate | undefined): string | undefined {
    const isUndecided = draft.clauses.some((clause) => clause.says('noCity'));
    if (isUndecided && (best?.score ?? 0) < LED_IN_SCORE && best?.rank !== 'known') return undefined;
    const known = draft.free('city').filter(({ rank }) => rank === 'known');
    // "My flight to Nairobi has a long connection at Heathrow".
    const layover = draft.clauses.find(
      (clause) => clause.says('layover') && clause.has('name') && !clause.has('city'),
    );
    const airport = layover && best ? this.landmarkIn(draft) : undefined;
    if (airport && layover?.mentions.some(({ start }) => start === airport.start)) return airport.cityName;
    const isContested =
      best !== undefined && best.rank !== 'known' && best.score < BESIDE_LENGTH_SCORE && known.length > 0;
    if (best && best.rank !== 'guess' && !isContested) return best.text;
    const landmark = this.landmarkIn(draft);
    // A built-in city that is named with its own sights goes before another that is named in passing.
    const owner = known.find(({ key }) => landmark?.cityKeys.includes(key));
    if (isContested && owner) return owner.text;
    const isOpen = !best || isContested;
    const host = isOpen ? cityOfNamedSights(draft, best) : undefined;
    if (host && (!landmark || owner)) return host.text;
    if (best && best.rank !== 'guess') return best.text;
    const isOwnTown =
      best && landmark?.isOutOfTown && !draft.clauses.some((clause) => clause.says('dayTrip'));
    const isNamedApart =
      best && best.score >= 4 && !landmarks?.get(best.mention.key) && landmark?.start !== best.mention.start;
    if (landmark && !isOwnTown && !isNamedApart) return landmark.cityName;
    return best?.text ?? bareName(draft);
  }

  private landmarkIn(draft: Draft): (Landmark & { start: number }) | undefined {
    if (!draft.mentions.some(({ kind }) => kind === 'name')) return undefined;
    landmarks ??= landmarkList();
    const { tokens } = this.scanner;
    for (const [index, { start }] of tokens.entries()) {
      const found = landmarks.find(tokens, index, "-.'");
      if (found) return { ...found.value, start };
    }
    return undefined;
  }
}

/** A word on its own is a city, even a country. */
function bareName({ mentions, typed }: Draft): string | undefined {
  const [first] = mentions;
  const isShort = mentions.length <= (/\p{Script=Han}/u.test(typed) ? 3 : 1) && typed.trim().length <= 30;
  if (!first || !isShort || !/^\p{L}/u.test(first.text)) return undefined;
  const isName =
    mentions.some(({ kind }) => kind === 'name' || kind === 'city') &&
    mentions.every(
      (mention) =>
        ['name', 'city'].includes(mention.kind) || (mention.kind === 'word' && mention.text.length === 1),
    );
  return isName ? typed.trim() : undefined;
}
