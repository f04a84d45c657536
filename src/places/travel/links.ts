// Legs along a direct line between the city's centre and an airport or a far sight.
import type { Anchor, Place } from '../city.js';
import { distanceKm, type Position } from '../geo.js';
import { estimateLeg, estimateRide, type Ride, rideLeg } from './estimate.js';
import type { Leg, Transport } from './leg.js';

/** Nearer than this, a place is reached by the local roads and buses, not by the link to the city. */
const AREA_KM = 5;
/** Airports have motorways and direct trains, so the usual times are shorter than the estimate for that distance. */
const USUAL_LINKS: Record<Ride, { accessMinutes: number; minutesPerKm: number }> = {
  transit: { accessMinutes: 30, minutesPerKm: 1.1 },
  taxi: { accessMinutes: 18, minutesPerKm: 0.95 },
};
/** The link stops on its way and meets other lines, so going on from the centre costs only part of a leg from there. */
const SHARE_OF_ONWARD_LEG = 0.4;

interface Link {
  end: Position;
  centre: Position;
  mode: Ride;
  /** Door to door. */
  toCentreMinutes: number;
}

/** The leg between an airport and any position, in either direction. Nobody walks it, whatever their transport. */
export function airportLeg(airport: Anchor, position: Position, centre: Position, transport: Transport): Leg {
  const mode: Ride = transport === 'taxi' ? 'taxi' : 'transit';
  if (isInAreaOf(airport, position)) return estimateLeg(airport, position, mode);
  const { accessMinutes, minutesPerKm } = USUAL_LINKS[mode];
  const usualMinutes = accessMinutes + minutesPerKm * Math.max(distanceKm(airport, centre), AREA_KM);
  const link = {
    end: airport,
    centre,
    mode,
    toCentreMinutes: airport.minutesToCentre?.[mode] ?? usualMinutes,
  };
  return rideLeg(mode, minutesAlong(link, position));
}

export function isInAreaOf(sight: Position, position: Position): boolean {
  return distanceKm(sight, position) <= AREA_KM;
}

/** The transit leg between two positions, over the line to a far sight if just one of them lies near it. */
export function legOverLine(sight: Place, from: Position, to: Position, centre: Position): Leg | undefined {
  const isOutbound = isInAreaOf(sight, to);
  if (sight.transitMinutes === undefined || isInAreaOf(sight, from) === isOutbound) return undefined;
  const [near, far] = isOutbound ? [to, from] : [from, to];
  const localMinutes = SHARE_OF_ONWARD_LEG * estimateLeg(sight, near, 'transit').minutes;
  const link: Link = { end: sight, centre, mode: 'transit', toCentreMinutes: sight.transitMinutes };
  return rideLeg('transit', minutesAlong(link, far) + localMinutes);
}

function minutesAlong({ end, centre, mode, toCentreMinutes }: Link, position: Position): number {
  const straightKm = distanceKm(end, position);
  const centreKm = Math.max(distanceKm(end, centre), AREA_KM);
  const toAreaEdge = Math.min(estimateRide(AREA_KM, mode).minutes, toCentreMinutes);
  const shareOfWay = straightKm >= centreKm ? 1 : (straightKm - AREA_KM) / (centreKm - AREA_KM);
  const alongLink = toAreaEdge + (toCentreMinutes - toAreaEdge) * shareOfWay;

  // A taxi drives straight there. Beyond the centre it is in ordinary traffic.
  const onwardMinutes =
    mode === 'taxi'
      ? Math.max(0, estimateRide(straightKm, mode).minutes - estimateRide(centreKm, mode).minutes)
      : estimateLeg(centre, position, mode).minutes * SHARE_OF_ONWARD_LEG * shareOfWay;
  return alongLink + onwardMinutes;
}
