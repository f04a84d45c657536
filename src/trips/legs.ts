import { createHash } from 'node:crypto';
import type { TripRequest } from '../domain/request.js';
import type { City, Place } from '../places/city.js';
import { crossesLine, type Position } from '../places/geo.js';
import { estimateLeg, rideAcross } from '../places/travel/estimate.js';
import type { Leg } from '../places/travel/leg.js';
import { isInAreaOf, legOverLine } from '../places/travel/links.js';
import { fetchTable } from '../places/travel/osrm.js';
import { profilesFor, routedLeg } from '../places/travel/routed.js';
import type { TravelTable } from '../store/travel-tables.js';
import type { TripContext } from './context.js';
import { byScore } from './find-place.js';

export type LegFinder = (from: Position, to: Position) => Leg;

/** With the hotel, 150 points: three requests to a server that takes 100 locations, and one item to cache. */
const MAX_CANDIDATES = 149;
const ROUTING_BUDGET_MS = 8000;
/** No line to a far sight beats a shorter ride, and most legs are spared the look. */
const MIN_LINE_MINUTES = 45;

export async function legFinder(
  context: TripContext,
  { places, river, centre }: City,
  request: TripRequest,
): Promise<LegFinder> {
  const legBetween = await routedOrEstimated(context, places, request);
  const onLines = places.filter((place) => place.transitMinutes !== undefined);
  // Looked up once for each position, since every pair of them asks.
  const linesByEnd = new WeakMap<Position, Place[]>();
  function linesAt(end: Position): Place[] {
    const lines = linesByEnd.get(end) ?? onLines.filter((sight) => isInAreaOf(sight, end));
    linesByEnd.set(end, lines);
    return lines;
  }
  return (from, to) => {
    let leg = legBetween(from, to);
    if (leg.mode === 'transit' && leg.minutes > MIN_LINE_MINUTES) {
      for (const sight of [...linesAt(from), ...linesAt(to)]) {
        const overLine = legOverLine(sight, from, to, centre);
        if (overLine && overLine.minutes < leg.minutes) leg = overLine;
      }
      return leg;
    }
    const isCutOff = river && leg.mode === 'walk' && leg.isEstimate && crossesLine(from, to, river);
    return isCutOff ? rideAcross(from, to, request.transport, leg) : leg;
  };
}

/** Routed times between the likely stops when a routing server is set and answers, estimates otherwise. */
async function routedOrEstimated(
  context: TripContext,
  places: Place[],
  request: TripRequest,
): Promise<LegFinder> {
  const { transport, hotel } = request;
  const { carUrl, footUrl } = context.services.osrm;
  const estimate: LegFinder = (from, to) => estimateLeg(from, to, transport);
  if (!carUrl && !footUrl) return estimate;

  const points: Position[] = [hotel, ...candidates(places)];
  const deadlineMs = Math.min(Date.now() + ROUTING_BUDGET_MS, (Date.now() + context.deadlineMs) / 2);
  const tableFor = async (
    profile: 'car' | 'foot',
    url: string | undefined,
  ): Promise<TravelTable | undefined> =>
    url && profilesFor(transport).includes(profile)
      ? cachedTable({ ...context, deadlineMs }, url, points)
      : undefined;
  const car = await tableFor('car', carUrl);
  const foot = await tableFor('foot', footUrl);

  // By position, since a place that serves as another of its kinds is a copy.
  const keyOf = ({ lat, lon }: Position): string => `${lat} ${lon}`;
  const indexOf = new Map(points.map((point, index) => [keyOf(point), index]));
  return (from, to) => {
    const row = indexOf.get(keyOf(from));
    const column = indexOf.get(keyOf(to));
    if (row === undefined || column === undefined) return estimate(from, to);
    return routedLeg(from, to, transport, {
      carMinutes: car?.[row]?.[column],
      footMinutes: foot?.[row]?.[column],
    });
  };
}

/** The best of every category in turn. They do not depend on the request, so one table serves many plans. */
function candidates(places: Place[]): Place[] {
  const taken = new Map<string, number>();
  const ranked = byScore(places).map((place) => {
    const rank = taken.get(place.category) ?? 0;
    taken.set(place.category, rank + 1);
    return { place, rank };
  });
  ranked.sort((a, b) => a.rank - b.rank);
  return ranked.slice(0, MAX_CANDIDATES).map(({ place }) => place);
}

async function cachedTable(
  context: TripContext,
  url: string,
  points: Position[],
): Promise<TravelTable | undefined> {
  const identity = JSON.stringify([url, points.map(({ lat, lon }) => [lat, lon])]);
  const digest = createHash('sha256').update(identity).digest('base64url');
  const cached = await context.store.travelTables.get(digest);
  if (cached) return cached;

  const options = { url, userAgent: context.services.userAgent, deadlineMs: context.deadlineMs };
  const fetched = await fetchTable(points, options).catch((error: unknown) => {
    context.warn('routing failed', error);
    return undefined;
  });
  if (!fetched) return undefined;
  const table = fetched.map((row) =>
    row.map((minutes) => (minutes === null ? null : Math.round(minutes * 10) / 10)),
  );
  await context.store.travelTables.put(digest, table);
  return table;
}
