import { beside, type Clause, leadOf, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isChinese, says } from '../pieces.js';
import { type End, type Journey, takeJourney, takeLayover } from './journeys.js';
import { endOfVehicle, endOfVerb, gatewayOf, isVerb, vehicleOf } from './passage-ends.js';
import { type ClockMention, cueOf } from './times.js';

const ROUGH_MINUTES: Record<
  End,
  Partial<Record<'morning' | 'afternoon' | 'evening' | 'late' | 'early', number>>
> = {
  arrival: { evening: 18 * 60, afternoon: 14 * 60, late: 14 * 60 },
  departure: { morning: 11 * 60, afternoon: 15 * 60, early: 15 * 60 },
};
/** Arriving and leaving, and a layover, which is both. */
export function readPassages(draft: Draft): void {
  const journeys: Record<End, Journey> = { arrival: {}, departure: {} };
  const isLayover = hasLayover(draft);
  settleInAndOut(draft, isLayover);
  let carried: End | undefined;
  for (const clause of draft.clauses) {
    if (!clause.before || says(clause.opener, 'but')) carried = undefined;
    if (isSettingOut(draft, clause)) {
      draft.use(
        ...clause
          .free('clock')
          .filter((clock) => !says(cueOf(clock, isVerb), 'arrive') && cueOf(clock, isVerb)?.key !== '到'),
      );
      journeys.arrival.by ??= vehicleOf(clause);
    }
    carried = readClause(draft, clause, journeys, carried, isLayover);
  }
  if (isLayover) takeLayover(draft, journeys);
  else for (const end of ['arrival', 'departure'] as const) takeJourney(draft, end, journeys[end]);
}

/** "In 9:40 out 19:00". The other way round they are a day's hours, unless it is a layover. */
function settleInAndOut(draft: Draft, isLayover: boolean): void {
  const leads = draft.free('clock').map((clock) => nextTo(clock, -1, (other) => says(other, 'at')));
  const [comes, goes] = ['in', 'out'].map((word) => leads.find((lead) => lead?.key === word));
  if (!comes || !goes || goes.clause.says('daily') || (goes.start < comes.start && !isLayover)) return;
  comes.clause.recue(comes, 'arrive');
  goes.clause.recue(goes, 'leave');
}

/** "My friend only gets there late" is no hour of the trip. */
function isOfSomeoneElse({ mentions }: Clause): boolean {
  return (
    mentions.some(({ key }) => /^(he|she|his|her|mate|friend|colleague)$/.test(key)) &&
    !mentions.some(({ key }) => /^(we|were|us|our|i|me)$/.test(key))
  );
}

function hasLayover(draft: Draft): boolean {
  // After a plan it takes a correction with its hours: "it's actually a layover of 8 hours".
  const isCorrected = draft.clauses.some(
    (clause) => clause.says('layover') && clause.says('correction') && !clause.has('city'),
  );
  if (draft.trip && !(isCorrected && draft.free('duration', 'hours').length > 0)) return false;
  const isShort = (draft.wishes.dayCount ?? 1) === 1;
  return (
    isShort &&
    draft.clauses.some((clause) => {
      const waitsAtAirport =
        clause.has('duration', 'hours') &&
        clause.mentions.some((other) => gatewayOf(other) === 'plane' && says(leadOf(other), 'at', 'in'));
      return (
        (clause.says('layover') &&
          !clause.mentions.some(
            (other) =>
              other.kind === 'city' && !draft.destinations.has(other) && says(nextTo(other, -1), 'layover'),
          )) ||
        waitsAtAirport ||
        // "Istanbul transit 11:00-20:00".
        clause.free('hours').some((range) => beside(range, -1)?.key === 'transit' && !draft.wishes.dayCount)
      );
    })
  );
}

/** Leaving home for the trip's city, whose time is none of the trip's. */
function isSettingOut(draft: Draft, clause: Clause): boolean {
  return clause.mentions.some((other) => {
    if (other.kind !== 'city') return false;
    const lead = leadOf(other);
    if (draft.destinations.has(other)) return says(lead, 'for') && clause.says('leave');
    return (
      (says(lead, 'leave') || (says(lead, 'origin') && clause.says('leave', 'start'))) &&
      !clause.mentions.some(({ key }) => /home|back|回/.test(key))
    );
  });
}

function readClause(
  draft: Draft,
  clause: Clause,
  journeys: Record<End, Journey>,
  carried: End | undefined,
  isLayover: boolean,
): End | undefined {
  const verbEnds = clause.mentions
    .filter(
      (other) =>
        !other.isUsed && (!isChinese(other) || other.key.length > 1 || clause.has('clock')) && isVerb(other),
    )
    .map((verb) => endOfVerb(draft, verb))
    .filter((end) => end !== undefined);
  const isBareTime = clause.content.every(
    (other) =>
      ['clock', 'day', 'date'].includes(other.kind) ||
      gatewayOf(other) ||
      says(other, 'by', 'train', 'plane', 'until', 'itIs', 'move', 'becomes'),
  );
  const general =
    verbEnds[0] ??
    (isBareTime && carried && !journeys[carried].clock ? carried : undefined) ??
    endOfVehicle(draft, clause);
  for (const clock of clause.free('clock')) {
    // "Our flight was at 6pm, and now leaves at 2".
    if (
      clause.next?.has('clock') &&
      clause.next.says('itIs') &&
      clause.mentions.some(({ key }) => key === 'was')
    ) {
      draft.use(clock);
      continue;
    }
    const verb = cueOf(clock, isVerb);
    const said = verb ? endOfVerb(draft, verb) : isLayover ? layoverEndOf(clock, journeys) : general;
    // From a ship, "we can be off at 8am" goes ashore.
    const goesAshore = verb?.key === 'beoff' && carried === 'arrival' && !journeys.arrival.clock;
    const end = goesAshore && clause.says('leave') && clause.next?.says('leave') ? 'arrival' : said;
    if (!end || journeys[end].clock) continue;
    journeys[end].clock = clock.clock;
    if (verb && says(verb, 'plane', 'train')) journeys[end].by = says(verb, 'plane') ? 'plane' : 'train';
    draft.use(clock);
  }
  for (const gateway of clause.mentions.filter((other) => !other.isUsed && gatewayOf(other))) {
    const end = endOfVerb(draft, cueOf(gateway, isVerb)) ?? general ?? (isLayover ? 'arrival' : undefined);
    if (!end) continue;
    const name = beside(gateway, -1);
    const isNamed =
      gateway.kind !== 'place' && name?.kind === 'name' && !name.isUsed && (name.isProper || isChinese(name));
    const anchor = gateway.kind === 'place' ? gateway.spot.anchor : undefined;
    const place = anchor
      ? { name: anchor.name, localName: anchor.localName, lat: anchor.lat, lon: anchor.lon }
      : isNamed
        ? draft.quote(name, gateway)
        : undefined;
    const isSameWay = !vehicleOf(clause) || vehicleOf(clause) === gatewayOf(gateway);
    journeys[end] = {
      ...journeys[end],
      by: isSameWay ? gatewayOf(gateway) : vehicleOf(clause),
      place: journeys[end].place ?? (isSameWay ? place : gateway.text),
    };
    draft.use(gateway, isNamed ? name : undefined);
  }
  if (!general) return undefined;
  if (new Set(verbEnds).size <= 1) readDetails(draft, clause, general, journeys[general]);
  return verbEnds.at(-1) ?? general;
}

function readDetails(draft: Draft, clause: Clause, end: End, journey: Journey): void {
  journey.by ??=
    vehicleOf(clause) ??
    (clause.before && !clause.before.has('clock') && !clause.before.says('arrive', 'leave')
      ? vehicleOf(clause.before)
      : undefined);
  // In "our train leaves King's Cross" the sight is a station.
  const [sight] = clause.free('place');
  if (sight && journey.by === 'train' && says(leadOf(sight), 'leave')) {
    journey.place ??= sight.text;
    draft.use(sight);
  }
  // The city's own name for an airport that is not known yet: "landing at Schiphol".
  const name = clause
    .free('name')
    .find((other) => other.isProper && says(leadOf(other), 'at', 'arrive') && journey.by);
  if (name) journey.place ??= name.text;
  draft.use(name);
  for (const [cue, minute] of Object.entries(ROUGH_MINUTES[end])) {
    const said = clause.mentions.find(
      (other) =>
        (says(other, cue as 'late') && !(other.isUsed && says(other, 'early', 'late'))) ||
        (other.kind === 'day' && other.part === cue),
    );
    // A night bus tells no hour.
    if (said?.key === 'night' && says(beside(said, 1), 'transit', 'train', 'plane')) continue;
    if (said && clause.says('arrive', 'leave') && !isOfSomeoneElse(clause)) journey.roughMinute ??= minute;
  }
  draft.use(
    ...clause.mentions.filter((other) => says(other, 'late', 'early', 'morning', 'afternoon', 'evening')),
  );
}

function layoverEndOf(clock: ClockMention, journeys: Record<End, Journey>): End {
  return journeys.arrival.clock || says(leadOf(clock), 'until') || clock.clause.says('leave')
    ? 'departure'
    : 'arrival';
}
