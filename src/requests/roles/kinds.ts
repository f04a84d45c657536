import { stopsOf } from '../../domain/trip.js';
import { CATEGORIES } from '../../places/categories.js';
import { categoryFromWord } from '../../places/category-words.js';
import { isOfKind } from '../../places/city.js';
import { beside, leadOf, type Mention } from '../clauses.js';
import { type Draft, refOf } from '../draft.js';
import { gazetteerOf } from '../mentions/gazetteer.js';
import { patternOf } from '../phrases.js';
import { says } from '../pieces.js';
import { dayIndexesOf } from './days.js';
import { categoryOf, describesOne, isInterest, isOwn } from './interests.js';
import { isNegative, type Listing } from './listings.js';

/** Refusing one of these does not refuse its whole kind: "no street food", "no zoos". */
const PART_OF_KIND = patternOf(
  `zoo aquarium planetarium beach tower bridge square street cafe coffee baker snack
  foodmarket foodstreet localfood sciencemuseum souvenir viewpoint observation drink$ eat outdoor
  动物园 水族馆 科技馆 海滩 小吃 咖啡 古镇 观景台 夜景 夜市`,
  '',
);
/** Of the lexicon's other words for kinds, only these stand for a whole one. */
const WHOLE_KIND = patternOf(
  `.+edout latenight(bars|spots|places|stuff) paintings shoppers? retail gooutatnight boozy? nightclubs party partying drinking goingout nightsout
  喝酒 夜场 购物狂 买东西 逛商场 逛店 蹦迪 泡吧 看画 画展 逛展 古建筑?`,
);

/** Interests and avoided kinds, from the words for kinds that no order has taken. */
export function readKinds(draft: Draft, listings: readonly Listing[]): void {
  const liked = new Set<string>();
  const wished = new Set<string>();
  const cooled = new Set<string>();
  const avoided = new Map<string, string>();
  for (const listing of listings) {
    for (const mention of listing.members) {
      const category = categoryOf(mention);
      if (!category || mention.isUsed || (says(mention, 'sights') && !isOwn(mention))) continue;
      if (describesOne(mention)) continue;
      const sense = isReplaced(mention) ? 'against' : listing.sense;
      if (sense === 'less' && !draft.trip) cooled.add(category);
      else if (isNegative(sense)) refuse(draft, mention, category, avoided, sense === 'less');
      else if (sense === 'unsure') cooled.add(category);
      else if (isInterest(draft, mention, listing)) {
        // 食买玩 names two.
        for (const each of [
          category,
          ...CATEGORIES.filter((cue) => says(mention, 'devotee') && says(mention, cue)),
        ])
          liked.add(each);
        // A kind that is only named gives way to a refusal.
        if (listing.cues.some((cue) => !says(cue, 'go'))) wished.add(category);
      }
    }
  }
  for (const [category, word] of avoided) {
    if (wished.has(category)) draft.leaveUnheeded('unsure', word);
    else draft.add('avoid', word);
  }
  for (const listing of listings) {
    const [first] = listing.members;
    if (listing.sort === 'kind' && listing.sense === 'less' && !draft.trip && first && !says(first, 'sights'))
      draft.leaveUnheeded('other', draft.quote(listing.cues[0], first));
  }
  const before = draft.trip?.request.interests ?? [];
  const interests = [...new Set([...before, ...liked])].filter(
    (category) => !avoided.has(category) && !cooled.has(category),
  );
  if (interests.join() !== before.join()) draft.wishes.interests = interests;
}

/** The first kind of "swap the museums for parks". */
function isReplaced(mention: Mention): boolean {
  const later = mention.clause.mentions.slice(mention.at + 1);
  const isSwapped = says(leadOf(mention), 'swap') || later.some((other) => says(other, 'becomes'));
  return isSwapped && later.some((other) => categoryOf(other) !== undefined || other.kind === 'place');
}

function refuse(
  draft: Draft,
  mention: Mention,
  category: string,
  avoided: Map<string, string>,
  isOnlyLess: boolean,
): void {
  const isWhole =
    mention.kind === 'category' ? !PART_OF_KIND.test(mention.key) : WHOLE_KIND.test(mention.key);
  if (!isWhole) refuseOnlyOne(draft, mention);
  if (!isWhole || (category === 'food' && isOnlyLess)) return;
  const [day] = mention.clause
    .free('day', 'date')
    .filter((each) => each.kind === 'day' || each.form !== 'near');
  if (!day) {
    if (isOnlyLess) keepBest(draft, category);
    avoided.set(category, categoryFromWord(mention.text) === category ? mention.text : category);
    return;
  }
  // On one day, it is met by dropping that day's stops of the kind, or the weaker half of them.
  const days = dayIndexesOf(draft, day);
  const stops = (draft.trip?.plan.days ?? [])
    .flatMap((each, dayIndex) => (days.includes(dayIndex) ? each.stops : []))
    .filter((stop) => isOfKind(stop.place, category) && !stop.meal && !stop.booking)
    .sort((a, b) => a.score - b.score);
  for (const { place } of isOnlyLess ? stops.slice(0, Math.ceil(stops.length / 2)) : stops)
    draft.add('avoid', refOf(place));
  if (stops.length === 0) draft.leaveUnheeded('other', draft.quote(mention.clause.mentions[0], mention));
}

/** "Fewer museums" leaves the best one. Dropping the others alone would only let more museums fill the gaps. */
function keepBest(draft: Draft, category: string): void {
  const stops = draft.trip ? stopsOf(draft.trip.plan).filter((stop) => isOfKind(stop.place, category)) : [];
  const [best, second] = stops.sort((a, b) => b.score - a.score);
  const isRefused = draft.wishes.avoid?.some(
    (name) => typeof name !== 'string' && name.id === best?.place.id,
  );
  const isKept = draft.trip?.request.mustSee.some(({ id }) => id === best?.place.id);
  if (best && second && !isRefused && !isKept) draft.add('mustSee', refOf(best.place));
}

/** "I don't need the beach" means the city's best-known one. */
function refuseOnlyOne(draft: Draft, mention: Mention): void {
  if (!draft.city || !/^(beach|海滩)$/.test(mention.key) || beside(mention, 1)?.kind === 'category') return;
  const [best] = gazetteerOf(draft.city).placesLike(mention.key);
  if (best) draft.add('avoid', refOf(best));
}
