import { PARTS_OF_DAY } from '../../domain/request.js';
import type { Stop } from '../../domain/trip.js';
import { isOfKind } from '../../places/city.js';
import { beside, type Clause, leadOf, type Mention, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isGlue, says } from '../pieces.js';
import { dayIndexesOf, dayOf } from './days.js';
import { readExchangedDays, readRemovedDay, removedDayIn } from './whole-days.js';

const ORDINALS = [
  ['firstStop', 0],
  ['secondStop', 1],
  ['thirdStop', 2],
  ['lastStop', -1],
] as const;

/** Turns "the museum on day 2" and "the last stop" into the places that they mean in this plan. */
export function resolveStops(draft: Draft): void {
  for (const mention of draft.mentions) {
    const isReference =
      says(mention, 'firstStop', 'secondStop', 'thirdStop', 'lastStop', 'lunch', 'dinner') ||
      mention.kind === 'category';
    if (mention.isUsed || !isReference || mention.key.endsWith('time') || !isActedOn(mention.clause))
      continue;
    const day = dayOf(mention);
    const isOwnDay = day && !says(leadOf(day), 'to', 'move');
    const [dayIndex] = isOwnDay ? dayIndexesOf(draft, day) : [];
    const days = draft.trip?.plan.days ?? [];
    const stop = stopMeant(
      mention,
      (dayIndex === undefined ? days : days.slice(dayIndex, dayIndex + 1)).flatMap((each) => each.stops),
      dayIndex !== undefined,
    );
    if (!stop) continue;
    Object.assign(mention, {
      kind: 'place',
      spot: { place: stop.place },
      isExact: true,
      isByPlan: true,
      cues: [],
    });
    if (isOwnDay) draft.use(day);
  }
}

function isActedOn(clause: Clause): boolean {
  const isChanged =
    clause.says(
      'avoid',
      'swap',
      'move',
      'elsewhere',
      'otherDay',
      'becomes',
      'insteadOf',
      'not',
      'seen',
      'about',
    ) || says(clause.mentions[0], 'asking');
  return isChanged && !clause.has('clock') && !clause.says('late', 'early', 'less', 'too');
}

function stopMeant(mention: Mention, stops: Stop[], hasDay: boolean): Stop | undefined {
  const ordinal = ORDINALS.find(([cue]) => says(mention, cue));
  if (ordinal) return hasDay || Math.abs(ordinal[1]) <= 1 ? stops.at(ordinal[1]) : undefined;
  if (says(mention, 'lunch', 'dinner'))
    return hasDay
      ? stops.find((stop) => (says(mention, 'lunch') ? stop.meal === 'lunch' : stop.meal === 'dinner'))
      : undefined;
  const article = nextTo(
    mention,
    -1,
    (other) => other.kind === 'day' || other.kind === 'name' || other.key === 's',
  );
  const isDefinite = /^(the|that|this|那个|这个|的)$/.test(article?.key ?? '') && !/[^s]s$/.test(mention.key);
  if (!isDefinite || mention.kind !== 'category') return undefined;
  // "The history" and "the food" are no one stop.
  if (!hasDay && /^(history|art|food|shopping|nightlife)$/.test(mention.key)) return undefined;
  const byName = stops.filter(({ place }) =>
    `${place.name} ${place.localName}`.toLowerCase().includes(mention.key),
  );
  const byKind = stops.filter(({ place }) => isOfKind(place, mention.category));
  const [found, other] = byName.length > 0 ? byName : byKind;
  return hasDay || (!other && byName.length > 0) ? found : undefined;
}

/** Dropping a whole day, and changing two days' places. */
export function readDayEdits(draft: Draft): void {
  const { wishes, trip } = draft;
  const { dayCount } = wishes;
  // With "we leave a day sooner, so drop the last day", the days are still those of the plan.
  const isOneFewer = dayCount === (trip?.request.orders.length ?? 0) - 1;
  if (isOneFewer) delete wishes.dayCount;
  readWholeDays(draft);
  if (isOneFewer && wishes.dropDayIndex === undefined) wishes.dayCount = dayCount;
}

function readWholeDays(draft: Draft): void {
  if (readCrossedDays(draft) || readExchangedDays(draft) || readRemovedDay(draft)) return;
  for (const clause of draft.clauses) {
    const isOfEarlier =
      (clause.says('it') || (clause.content.length === 1 && clause.before !== undefined)) &&
      !clause.has('day', 'date') &&
      clause.says('avoid') &&
      // 撤掉几个 and "take away something" thin a day out.
      !clause.mentions.some(({ key }) =>
        /^(something|some|stuff|things|bits|几个|一些|一点|点)$/.test(key),
      ) &&
      !clause.before?.has('place', 'category');
    // "We're out for all of day 2, so just get rid of it".
    const isOfNamedDay =
      isOfEarlier &&
      !clause.before?.has('day', 'date') &&
      draft.free('place', 'category').length === 0 &&
      draft.free('day').filter(({ days }) => days.length > 0).length === 1;
    const isThatDay =
      isOfNamedDay || (clause.find('thatDay')?.key.match(/day|天/) && !clause.has('day', 'date'));
    const days = isThatDay
      ? draft
          .free('day', 'date')
          .filter(({ start }) => start < (clause.mentions[0]?.start ?? 0))
          .slice(-1)
      : ((isOfEarlier ? clause.before : clause)?.free('day', 'date') ?? []);
    const isOfDays = (other: Mention): boolean =>
      isGlue(other) ||
      days.includes(other as (typeof days)[number]) ||
      other.kind === 'number' ||
      says(
        other,
        'avoid',
        'swap',
        'move',
        'becomes',
        'and',
        'with',
        'please',
        'go',
        'want',
        'not',
        'it',
        'of',
        'trip',
        'firstOne',
        'lastOne',
        'until',
        'from',
        'insteadOf',
        'daily',
        'correction',
        'request',
        'orderKey',
        'thatDay',
      ) ||
      /^(entirely|completely|altogether|round|order|原|里|整个|整天?|一整天|把|顺序|全部)$/.test(other.key);
    const [first] = days;
    // A reason may follow without a mark: "scrap day 1 flight cancelled".
    const hasReason =
      says(beside(first, -1), 'avoid') &&
      says(beside(first, 1), 'plane', 'train') &&
      clause.mentions.length - (first?.at ?? 0) > 2;
    if (!first || !(hasReason || clause.mentions.every(isOfDays)) || (first.kind === 'day' && first.part))
      continue;
    if (first.kind === 'date' && draft.start === undefined) continue;
    // "Don't flip days 1 and 2" changes nothing.
    if (clause.says('swap') && says(clause.mentions[0], 'not')) continue;
    // "Day 2 looks boring" is a complaint, and no reason to lose a day.
    if (
      /^(is|its|thats|are|look|sound|seem)(?!.*(out|off|gone|cancel|scrap|need))/.test(
        clause.find('avoid')?.key ?? '',
      )
    )
      continue;
    const isRefused = clause.says('avoid') !== clause.says('not');
    if (!isRefused && !clause.says('swap', 'move', 'becomes', 'firstOne', 'lastOne', 'until', 'from'))
      continue;
    const indexes = days.flatMap((day) => dayIndexesOf(draft, day));
    const [a, b = otherDayOf(draft, clause)] = indexes;
    if (a === undefined) continue;
    if (isRefused && !clause.says('swap', 'move', 'becomes')) {
      // "Day 1 doesn't need to be…" tells how the day should go.
      const isDescribed = clause.mentions.some(({ key }) => key === 'be');
      const isWhole =
        clause.says('avoid') ||
        ((clause.says('want', 'go') || clause.mentions.some(({ key }) => key === 'plan')) && !isDescribed);
      if (!isWhole || indexes.length > 1 || (draft.dayCount ?? 0) < 2) continue;
      draft.wishes.dropDayIndex = a;
    } else if (!isRefused && b !== undefined && a !== b)
      draft.wishes.swapDayIndexes ??= [Math.min(a, b), Math.max(a, b)];
    else continue;
    draft.use(...clause.mentions);
  }
}

/** The other day of "swap day 1 with 3" and "do day 3 first". */
function otherDayOf(draft: Draft, clause: Clause): number | undefined {
  const [number] = clause.free('number');
  if (number && number.value >= 1 && number.value <= (draft.dayCount ?? 0)) return number.value - 1;
  return clause.says('firstOne') ? 0 : clause.says('lastOne') ? (draft.dayCount ?? 1) - 1 : undefined;
}

/** The hours that are left of a day when a part of it is to stay free. */
const AROUND_FREE_PART = {
  morning: { startMinute: 13 * 60 },
  afternoon: { endMinute: 13 * 60 + 30 },
  evening: { endMinute: 18 * 60 },
};

/** "Keep the evening of day 2 free", "leave day 3 empty", "make the first day shorter". */
export function readFreeTime(draft: Draft): void {
  for (const clause of draft.clauses) {
    const cue = clause.mentions.find(({ key }) =>
      /^(free|freeday|empty|clear|off|shorter|short|halfa?day|半天|空出来?|留空|空着|自由活动|短一点)$/.test(
        key,
      ),
    );
    const day = cue && dayOf(cue);
    if (
      !cue ||
      !day ||
      cue.isUsed ||
      isOfPerson(cue) ||
      removedDayIn(clause) ||
      (day.kind === 'date' && day.last !== undefined && draft.start === undefined) ||
      (cue.key === 'off' && clause.says('avoid') && clause.says('it')) ||
      clause.has('place', 'category', 'clock') ||
      clause.says('not', 'too', 'walking') ||
      (says(cue, 'empty') &&
        !clause.says('must', 'want', 'leave') &&
        !clause.mentions.some(({ key }) => key === 'make'))
    )
      continue;
    const isHalf = cue.kind === 'length';
    const part = isHalf
      ? 'afternoon'
      : PARTS_OF_DAY.find((each) => clause.says(each) || (day.kind === 'day' && day.part === each));
    if (!part && (cue.kind === 'any-order' || cue.key === 'off') && day.kind === 'day' && day.hasColon)
      continue;
    for (const dayIndex of dayIndexesOf(draft, day))
      draft.wishForDay(dayIndex, part ? AROUND_FREE_PART[part] : { pace: 'relaxed' });
    draft.use(...clause.mentions);
  }
}

/** "My friend is free on day 2", "my third day off". */
function isOfPerson(cue: Mention): boolean {
  // "We're off on Saturday" sets out.
  if (cue.key === 'off' && /^(were|im|are|am)$/.test(beside(cue, -1)?.key ?? '')) return true;
  if (cue.key === 'off')
    return (
      /^(my|our)$/.test(beside(cue, -2)?.key ?? '') &&
      !/^(take|have|keep|make)$/.test(beside(cue, -3)?.key ?? '')
    );
  return cue.key === 'free' && /^(is|are|am|im|were|s?hes|theyre|only)$/.test(beside(cue, -1)?.key ?? '');
}

/** "Do the second day's stops on the third, and vice versa". */
function readCrossedDays(draft: Draft): boolean {
  // "…so could those two days trade places?"
  const isOfBoth = (clause: Clause): boolean =>
    clause.says('swap') &&
    !clause.has('day') &&
    (clause.mentions.some(({ key }) => /^(those|these|them|both|这|那|这两个|这俩)$/.test(key)) ||
      // "Swap 2 and 3".
      (clause.free('number').length === 2 &&
        clause.content.filter((other) => !says(other, 'with')).length === 3));
  const isCrossed = draft.mentions.some(({ key }) => key === 'viceversa') || draft.clauses.some(isOfBoth);
  if (!isCrossed || draft.free('place', 'category').length > 0) return false;
  const ordinals = ['first', 'second', 'third', 'fourth', 'fifth'];
  const named = draft.mentions.flatMap((mention) => {
    if (mention.kind === 'day') return dayIndexesOf(draft, mention);
    if (mention.key === 'last') return (draft.dayCount ?? 0) - 1;
    return mention.kind === 'number'
      ? mention.value - 1
      : ordinals.includes(mention.key)
        ? ordinals.indexOf(mention.key)
        : [];
  });
  const [a = -1, b = -1, third] = new Set(named);
  if (third !== undefined || Math.min(a, b) < 0 || Math.max(a, b) >= (draft.dayCount ?? 0)) return false;
  draft.wishes.swapDayIndexes = [Math.min(a, b), Math.max(a, b)];
  draft.use(...draft.free('day'));
  return true;
}
