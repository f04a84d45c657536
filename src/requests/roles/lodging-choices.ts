import { beside, leadOf, type Mention, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { HOTEL_BRAND } from '../lexicon/hotel-brands.js';
import { isChinese, says } from '../pieces.js';
import { type Lodging, nameFrom, startsName } from './lodging-names.js';

// Which of several names is the lodging, and whether it holds from the first night.

const AFTERWARDS = /^(thereafter|afterwards|之后|以后|然后)$/;

/** "Booked into the Abbey at 10:30" is a ticket, and the 住 of 帶住 and 對住 only ends a verb. */
export function isNoStay(cue: Mention): boolean {
  const { clause } = cue;
  if (cue.key === '住') return /[带对跟接记忍挡拿]$/.test(beside(cue, -1)?.key ?? '');
  if (!cue.key.includes('booked') || !clause.has('clock')) return false;
  const place = nextTo(cue, 1);
  return place?.kind === 'place' && place.spot.place !== undefined && !place.spot.hotel;
}

/** The second name of "from the Hilton to the Marriott", 不住新宿住池袋 and "on the Bund, the Waldorf". */
export function meantLodging(lodging: Lodging): Lodging | undefined {
  const [first, last] = [lodging[0], lodging.at(-1)];
  if (!first || !last) return undefined;
  const link = beside(last, 1);
  const isLeft = leadOf(first)?.key === 'from' && link?.key === 'to';
  const isDenied = link?.key === '住' && first.clause.says('not');
  const next = link && (isLeft || isDenied) ? nextTo(link, 1) : undefined;
  if (next && startsName(next)) return nameFrom(next);
  if (first.kind !== 'place' || first.spot.hotel) return undefined;
  const { after } = first.clause;
  const hotel =
    !link && after?.content.length === 1 && after.mentions[0]?.key === 'the' ? after.content[0] : undefined;
  if (hotel && !hotel.isUsed && isHotel(hotel)) return nameFrom(hotel);
  // 人民广场边上的全季 needs both its area and its brand.
  const brand =
    isChinese(first) && says(link, 'near') && beside(last, 2)?.key === '的' ? beside(last, 3) : undefined;
  return brand && isHotel(brand) ? first.clause.mentions.slice(first.at, brand.at + 1) : undefined;
}

function isHotel(mention: Mention): boolean {
  return mention.kind === 'place' ? mention.spot.hotel !== undefined : HOTEL_BRAND.test(mention.key);
}

/** The nights that are spent elsewhere first: "after two nights with friends we're at the Ritz". */
export function nightsBeforeMove(draft: Draft, lodging: Mention): number | undefined {
  const { clause } = lodging;
  const earlier = [clause.previous, clause]
    .flatMap((each) => each?.mentions ?? [])
    .filter(({ start }) => start < lodging.start);
  const nights = earlier.findLast((each) => countOfNights(each) !== undefined);
  if (!nights || !draft.trip) return undefined;
  const goesOn =
    leadOf(nights)?.key === 'after' ||
    (nights.clause !== clause && says(clause.opener, 'sequel')) ||
    earlier.some(({ key, start }) => start > nights.start && AFTERWARDS.test(key));
  return goesOn ? countOfNights(nights) : undefined;
}

function countOfNights(mention: Mention): number | undefined {
  if (mention.kind === 'length') return mention.unit === 'nights' ? mention.days : undefined;
  return mention.kind === 'day' && mention.part === 'evening' && mention.days[0] === 1
    ? mention.days.length
    : undefined;
}
