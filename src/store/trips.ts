import { stopsOf, type Trip, type TripState, tripSchema, tripStateSchema } from '../domain/trip.js';
import { type Chat, type ChatStore, chatIds, type TripPointer, tripPointerSchema } from './chats.js';
import type { Key } from './item.js';
import type { Table } from './table.js';
import { HOUR_MS, type UsageStore } from './usage.js';

const MAX_UNDO_STEPS = 10;

/** Version 1 holds the same record as plain text. */
const PACKED = { oldestVersion: 1, isPacked: true };
const tripKind = { name: 'trip', formatVersion: 2, ...PACKED, schema: tripSchema };
const stateKind = { name: 'trip-state', formatVersion: 2, ...PACKED, schema: tripStateSchema };
const pointerKind = {
  name: 'trip-pointer',
  formatVersion: 1,
  schema: tripPointerSchema,
};

/** Whose list a trip is on: the chat that owns it, or a member who planned or voted on it in a group. */
export type TripList = `chat#${number}` | `member#${number}`;

export function tripListsOf(chat: Chat): TripList[] {
  return chatIds(chat).map((chatId): TripList => `chat#${chatId}`);
}

export const tripKey = (tripId: string): Key => ({ pk: `trip#${tripId}`, sk: 'trip' });
const stateKey = (tripId: string, version: number): Key => ({ pk: `trip#${tripId}`, sk: `state#${version}` });
const entryKey = (list: TripList, tripId: string): Key => ({ pk: list, sk: `trip#${tripId}` });
const linkKey = (shareId: string): Key => ({ pk: `link#${shareId}`, sk: 'link' });

export class TripStore {
  constructor(
    private readonly table: Table,
    private readonly chats: ChatStore,
    private readonly usage: UsageStore,
  ) {}

  get(tripId: string): Promise<Trip | undefined> {
    return this.table.get(tripKind, tripKey(tripId));
  }

  /** Undefined once the link is revoked. */
  async getShared(shareId: string): Promise<Trip | undefined> {
    const link = await this.table.get(pointerKind, linkKey(shareId));
    const trip = await this.get(link?.tripId ?? shareId);
    return trip?.shareId === shareId ? trip : undefined;
  }

  /** It becomes its chat's current trip. Creating the same id twice, as a double tap does, leaves and returns the first. */
  async create(trip: Trip): Promise<Trip> {
    // Listed first: that is how /forget finds it.
    const isListed = await this.chats.addTrip(trip.chatId, {
      tripId: trip.id,
      createdAtMs: trip.createdAtMs,
    });
    if (!isListed) await this.addToList(`chat#${trip.chatId}`, trip);
    if (await this.table.create(tripKind, tripKey(trip.id), trip)) return trip;
    return (await this.get(trip.id)) ?? trip;
  }

  /** Makes `state` the next version. Undefined when the trip has changed since it was read. */
  async revise(trip: Trip, state: TripState, changedBy: string): Promise<Trip | undefined> {
    await this.table.put(stateKind, stateKey(trip.id, trip.version), trip);
    const versions = [...trip.undoVersions, trip.version];
    return this.advance(trip, state, versions.slice(-MAX_UNDO_STEPS), changedBy);
  }

  /** What Undo would bring back. */
  async previousState(trip: Trip): Promise<TripState | undefined> {
    const version = trip.undoVersions.at(-1);
    return version === undefined ? undefined : this.table.get(stateKind, stateKey(trip.id, version));
  }

  /** Undefined when there is nothing to undo, or the trip has changed since it was read. */
  async undo(trip: Trip, changedBy: string): Promise<Trip | undefined> {
    const state = await this.previousState(trip);
    return state && this.advance(trip, state, trip.undoVersions.slice(0, -1), changedBy);
  }

  async replaceLink(trip: Trip, shareId: string): Promise<Trip | undefined> {
    if (trip.shareId === shareId) return trip;
    await this.table.put(pointerKind, linkKey(shareId), { tripId: trip.id, createdAtMs: Date.now() });
    const changed = await this.table.update(
      tripKind,
      tripKey(trip.id),
      (current) => current && { ...current, shareId },
    );
    await this.table.delete(linkKey(trip.shareId));
    return changed;
  }

  /** With its votes and history. The trip goes after its parts, so that a second try finds what is left. */
  async delete(trip: Trip): Promise<void> {
    // Its listing may be all that counts it, and deleting must be no way round the hourly limit.
    if (trip.createdAtMs > Date.now() - HOUR_MS) await this.usage.spend(trip.chatId, 'plan', Infinity);
    const key = tripKey(trip.id);
    await this.table.clear(key.pk, key.sk);
    await this.table.delete(linkKey(trip.shareId));
    await this.table.delete(key);
    await this.table.delete(entryKey(`chat#${trip.chatId}`, trip.id));
    await this.chats.removeTrip(trip.chatId, trip.id);
  }

  clearMemberTripList(userId: number): Promise<void> {
    return this.table.clear(`member#${userId}` satisfies TripList);
  }

  addToList(list: TripList, trip: Trip): Promise<void> {
    const pointer = { tripId: trip.id, createdAtMs: trip.createdAtMs };
    return this.table.put(pointerKind, entryKey(list, trip.id), pointer);
  }

  /** Newest first. A member's list may name trips that have since been deleted. */
  async idsOn(lists: TripList[]): Promise<string[]> {
    const entries = await Promise.all(
      lists.flatMap((list) => [this.table.list(pointerKind, entryKey(list, '')), this.firstOn(list)]),
    );
    const pointers = entries.flat().sort((a, b) => b.createdAtMs - a.createdAtMs);
    return [...new Set(pointers.map((pointer) => pointer.tripId))];
  }

  async getMany(tripIds: string[]): Promise<Trip[]> {
    const trips = await Promise.all(tripIds.map((tripId) => this.get(tripId)));
    return trips.filter((trip) => trip !== undefined);
  }

  private async firstOn(list: TripList): Promise<TripPointer[]> {
    const [owner, id] = list.split('#');
    return owner === 'chat' ? this.chats.firstTrips(Number(id)) : [];
  }

  private async advance(
    trip: Trip,
    state: TripState,
    undoVersions: number[],
    changedBy: string,
  ): Promise<Trip | undefined> {
    const next = await this.table.update(tripKind, tripKey(trip.id), (current) => {
      if (current?.version !== trip.version) return undefined;
      const { request, plan } = state;
      const mostStops = Math.max(current.mostStops, stopsOf(plan).length);
      const version = trip.version + 1;
      return {
        ...current,
        request,
        plan,
        undoVersions,
        mostStops,
        version,
        changedBy,
        updatedAtMs: Date.now(),
      };
    });
    if (!next) return undefined;
    const unreachable = trip.undoVersions.filter((version) => !undoVersions.includes(version));
    await Promise.all(unreachable.map((version) => this.table.delete(stateKey(trip.id, version))));
    return next;
  }
}
