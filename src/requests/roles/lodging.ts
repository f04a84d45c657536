import { beside, type Clause, leadOf, type Mention, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isCapitalised, isChinese, isGlue, nameOf, says } from '../pieces.js';
import { dayIndexesOf, dayOf } from './days.js';
import { isOtherStay, isPlainWord } from './false-lodgings.js';
import { isNoStay, meantLodging, nightsBeforeMove } from './lodging-choices.js';
import { branchOf, type Lodging, nameFrom, opensAddress, opensName, startsName } from './lodging-names.js';
import { brandedLodging, locatedLodging, pointedAtLodging } from './told-lodging.js';
import { hasNightsAt, leftOverLodging, nextLodging } from './unmarked-lodging.js';

const MOVES_OUT = /^(check(ing)?out|decamp|relocat)/;

/** Where the traveller sleeps, and from which day. */
export function readLodgings(draft: Draft): void {
  let nightsBefore: number | undefined;
  let previous: Clause | undefined;
  const pointedAt = pointedAtLodging(draft);
  for (const clause of draft.clauses) {
    const isPointedAt = pointedAt?.[0]?.clause === clause && !pointedAt[0].isUsed && !previous;
    const continues = previous !== undefined && previous === clause.before;
    const found =
      lodgingIn(draft, clause) ??
      (continues || hasNightsAt(clause) ? nextLodging(clause) : undefined) ??
      leftOverLodging(draft, clause) ??
      brandedLodging(clause) ??
      (isPointedAt ? pointedAt : undefined);
    const lodging = found && (meantLodging(found) ?? found);
    const [first] = lodging ?? [];
    if (!lodging || !first) continue;
    if (
      clause.mentions.slice(0, first.at).some((other) => says(other, 'not')) &&
      lodging === found &&
      !clause.says('movesHotel')
    ) {
      draft.use(...lodging);
      continue;
    }
    const hotel = [textOf(draft, lodging), branchOf(lodging)?.text].filter(Boolean).join(' ');
    const change = clauseOfChange(clause);
    const day =
      change?.free('day')[0] ??
      dayOf(first) ??
      clause.before?.free('day').find((each) => says(leadOf(each), 'from'));
    const isOfStay =
      day &&
      !day.clause.says('arrive', 'leave') &&
      (day.clause === clause ||
        day.clause === change ||
        day.clause.content.length <= 2 ||
        says(leadOf(day), 'from'));
    const days = isOfStay ? dayIndexesOf(draft, day) : [];
    const [length] = clause.mentions.flatMap((other) =>
      other.kind === 'length' && other.days > 0 ? [other.days] : [],
    );
    const isAfter = day !== undefined && leadOf(day)?.key === 'after';
    const hasEarlier = draft.wishes.hotelText !== undefined;
    const dayIndex =
      days[0] === undefined
        ? hasEarlier
          ? nightsBefore
          : nightsBeforeMove(draft, first)
        : days[0] + (isAfter ? 1 : 0);
    if (dayIndex && dayIndex < (draft.dayCount ?? 14)) draft.add('hotelChanges', { hotel, dayIndex });
    else if (!hasEarlier) draft.wishes.hotelText = hotel;
    else if (clause.says('movesHotel') || says(clause.opener, 'sequel')) draft.leaveUnheeded('unsure', hotel);
    nightsBefore = days.length > 0 ? (days.at(-1) ?? 0) + 1 : length && (dayIndex ?? 0) + length;
    draft.use(...clause.free('place').filter((other) => says(leadOf(other), 'insteadOf', 'not')));
    draft.use(...(found ?? []), ...lodging, areaOf(lodging), branchOf(lodging), isOfStay ? day : undefined);
    previous = clause;
  }
}

/** The clause that tells the day of a change: 第三天要换酒店，搬到银座, "on day 2 we check out and go to the Ritz". */
function clauseOfChange(clause: Clause): Clause | undefined {
  const near = [clause, clause.before, clause.before?.before];
  const change = near.find((each) => each?.says('movesHotel') && each.free('day').length > 0);
  if (change) return change;
  const isMove = near.some((each) => each?.mentions.some(({ key }) => MOVES_OUT.test(key)));
  return near.find((each) => {
    const [day] = each?.free('day') ?? [];
    if (!each || !day || day.days.length !== 1 || (each !== clause && each.has('place', 'clock')))
      return false;
    return isMove || says(leadOf(day), 'from') || leadOf(day)?.key === 'starting';
  });
}

/** The Shinjuku of "the Gracery in Shinjuku". */
function areaOf(lodging: Lodging): Mention | undefined {
  const link = beside(lodging.at(-1), 1);
  const area = link && says(link, 'in', 'on', 'by') ? nextTo(link, 1) : undefined;
  return area?.kind === 'place' ? area : undefined;
}

function textOf(draft: Draft, lodging: Lodging): string {
  const [first] = lodging;
  if (first && lodging.length === 1) {
    const known =
      first.kind === 'place' && !first.isExact
        ? (first.spot.hotel ?? first.spot.anchor ?? first.spot.place)
        : undefined;
    return known?.name ?? nameOf(first);
  }
  return draft.quote(first, lodging.at(-1));
}

function lodgingIn(draft: Draft, clause: Clause): Lodging | undefined {
  const [location] = clause.free('location');
  if (location) return [location];
  for (const cue of clause.mentions) {
    if (cue.isUsed || !says(cue, 'stay', 'lodging', 'hotelKey')) continue;
    if (says(cue, 'lateRiser') && !nextTo(cue, 1)?.kind.match(/place|name/)) continue;
    if (isOtherStay(cue) || isNoStay(cue)) continue;
    const lodging =
      namedAround(cue) ?? namedAfter(draft, cue) ?? namedBefore(cue) ?? locatedLodging(draft, cue);
    // "Sleeping in Shinjuku" is no late morning.
    if (lodging && says(cue, 'lateRiser')) draft.use(cue);
    if (lodging) return lodging;
  }
  return undefined;
}

/** "Hotel Artemide", "the Hilton hotel", "亚朵酒店": the word for a lodging is part of its name. */
function namedAround(cue: Mention): Lodging | undefined {
  if (!says(cue, 'lodging') || says(cue, 'hotelKey') || isChinese(cue)) return undefined;
  const [before, after] = [beside(cue, -1), beside(cue, 1)];
  const isName = (other: Mention | undefined): boolean =>
    !other?.isUsed &&
    (other?.kind === 'place' ||
      (other?.kind === 'name' && other.isProper && (other.at > 0 || isCapitalised(cue))));
  if (before && isName(before)) return isCapitalised(cue) ? nameFrom(before) : [before];
  // Any word may be a hotel's name: "at the Hotel Jazz".
  const isTitle =
    cue.key === 'hotel' &&
    isCapitalised(cue) &&
    (cue.at > 0 || (cue.clause.before !== undefined && !beside(cue, 2))) &&
    isCapitalised(after) &&
    !says(after, 'subject');
  if (after && (isName(after) || isTitle || (after.kind === 'city' && isCapitalised(cue))))
    return isCapitalised(cue) && (cue.at > 0 || isTitle) ? nameFrom(cue) : nameFrom(after);
  return undefined;
}

/** "Staying with friends near the Ritz", "our flat is in Monti", "酒店订在人民广场旁边". */
function namedAfter(draft: Draft, cue: Mention): Lodging | undefined {
  const isKeyed = says(cue, 'hotelKey');
  let isLinked =
    isKeyed ||
    (!beside(cue, 1) && cue.clause.after?.opener?.key === ':') ||
    (isChinese(cue) && (!says(cue, 'lodging') || opensAddress(beside(cue, 1)))) ||
    (/^(staying|stay|based?)$/.test(cue.key) && beside(cue, 1)?.kind === 'place') ||
    /(in|to|at|near|by|outof|willbe)$/.test(cue.key);
  const rest = [
    ...cue.clause.mentions.slice(cue.at + 1),
    ...(cue.clause.mentions.at(-1) === cue && cue.clause.after?.opener?.key === ':'
      ? cue.clause.after.mentions
      : []),
  ];
  // 酒店定好了，在徐家汇 and "we have a flat, it's in Monti" name it a clause later.
  const later = cue.clause.next?.mentions ?? [];
  const opening = later.find(
    (other) => !/^(the|to|new|ones?|its|it|is|now|well|wellbe|be|就|是|现在|位置|地址)$/.test(other.key),
  );
  if (
    (says(cue, 'lodging', 'movesHotel') || cue.key === 'putusup') &&
    (says(opening, 'in', 'near', 'hereAt') || later[0]?.key === 'new') &&
    !rest.includes(opening as Mention)
  )
    rest.push(...later);
  for (const mention of rest.slice(0, 18)) {
    // "The hotel garage" is a part of it.
    if (
      mention.kind === 'name' &&
      !mention.isProper &&
      beside(mention, -1)?.key === 'hotel' &&
      beside(mention, -2)?.key === 'the'
    )
      return undefined;
    // "The W" is no "with".
    if (isLinked && /^[A-Zw]$/.test(mention.text) && beside(mention, -1)?.key === 'the')
      return nameFrom(mention);
    if (isKeyed && (mention.kind === 'name' || mention.kind === 'place') && cue.key.endsWith('='))
      return [mention];
    // "Staying on before flying home to Phoenix".
    if (says(mention, 'onward') && /^(before|back|home).*to$/.test(mention.key)) return undefined;
    // A hotel may be called after a town: "the Bristol".
    if (isLinked && mention.kind === 'city' && !mention.isUsed && beside(mention, -1)?.key === 'the')
      return nameFrom(mention);
    if (!isKeyed && isPlainWord(draft, mention)) continue;
    if (
      says(mention, 'at', 'in', 'near', 'by', 'to', 'on', 'becomes', 'move', 'hereAt') ||
      /^(is|off|called|its|lives?in|是|叫|[订定选][在了]|[订定选]的)$/.test(mention.key)
    )
      isLinked = true;
    else if (mention.key === 'from' && beside(mention, -1)?.kind === 'duration') isLinked = true;
    else if (says(mention, 'for', 'with') && mention.clause === cue.clause) isLinked = false;
    else if (draft.destinations.has(mention) && !opensName(mention)) isLinked = isChinese(mention);
    else if (isLinked && startsName(mention)) return nameFrom(mention);
    else if (isLinked && says(mention, 'centre') && beside(mention, 1)?.kind !== 'place') return undefined;
    else if (
      says(mention, 'go', 'want', 'must', 'avoid', 'arrive', 'leave', 'longer', 'until', 'like') ||
      (says(mention, 'origin') && beside(mention, 1)?.kind !== 'day' && cue.key === 'stoppingin') ||
      mention.kind === 'clock'
    )
      return undefined;
  }
  return undefined;
}

/** "换到银座住", "Monti is where we stay". */
function namedBefore(cue: Mention): Lodging | undefined {
  const area = beside(cue, -1);
  if (/^based?$/.test(cue.key) && area?.kind === 'place' && !area.isUsed) return [area];
  if (!isChinese(cue)) return undefined;
  const before = nextTo(
    cue,
    -1,
    (other) => isGlue(other) || says(other, 'near', 'booked') || /^[区租]$/.test(other.key),
  );
  if (!before || before.isUsed) return undefined;
  if (before.kind === 'name' && says(cue, 'lodging') && before.at === cue.at - 1) {
    const lead = cue.clause.mentions
      .slice(0, before.at)
      .findLast((other) => other.key === '从' || says(other, 'booked', 'becomes'));
    return lead && cue.at - lead.at <= 5 ? cue.clause.mentions.slice(lead.at + 1, cue.at + 1) : undefined;
  }
  return before.kind === 'place' || says(before, 'station', 'airport') ? [before] : undefined;
}
