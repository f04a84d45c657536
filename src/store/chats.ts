import * as z from 'zod';
import { languageSchema } from '../domain/language.js';
import type { DialogStore } from './dialogs.js';
import type { Key } from './item.js';
import type { Table } from './table.js';

export const tripPointerSchema = z.object({ tripId: z.string(), createdAtMs: z.number() });
export type TripPointer = z.infer<typeof tripPointerSchema>;

const chatSchema = z.object({
  id: z.number(),
  /** The id it had before it became a supergroup. Whatever is stored under that id is still this chat's. */
  formerId: z.number().optional(),
  language: languageSchema.optional(),
  /** Set before its first import, so that a chat without lists needs no search for them. */
  hasLists: z.boolean().optional(),
  currentTripId: z.string().optional(),
  /** The start of its list of trips, which so costs no write of its own. Further trips have a pointer each. */
  firstTrips: z.array(tripPointerSchema).optional(),
  /** Someone has posted here as the group, so a member whom Telegram will not describe may be anonymous. */
  hasAnonymousAdmin: z.boolean().optional(),
  /** The update that last brought a greeting, since Telegram reports a joining twice. */
  greeting: z.object({ by: z.string(), atMs: z.number() }).optional(),
  /** Only one file of an album carries its caption. */
  lastAlbum: z.object({ id: z.string(), cityText: z.string() }).optional(),
});
export type Chat = z.infer<typeof chatSchema>;

const GREETING_GAP_MS = 5 * 60_000;
/** Keeps the record within one write unit. */
export const MAX_FIRST_TRIPS = 10;

const kind = { name: 'chat', formatVersion: 1, schema: chatSchema };
export const chatKey = (chatId: number): Key => ({ pk: `chat#${chatId}`, sk: 'chat' });

/** Every id under which the chat's things may be stored, the present one last. */
export function chatIds(chat: Chat): number[] {
  return chat.formerId === undefined ? [chat.id] : [chat.formerId, chat.id];
}

export class ChatStore {
  constructor(
    private readonly table: Table,
    private readonly dialogs: DialogStore,
  ) {}

  async get(chatId: number): Promise<Chat> {
    const chat = (await this.table.get(kind, chatKey(chatId))) ?? { id: chatId };
    if (chat.formerId === undefined) return chat;
    return { ...(await this.table.get(kind, chatKey(chat.formerId))), ...chat };
  }

  async change(chatId: number, changes: Omit<Chat, 'id'>): Promise<void> {
    await this.table.update(kind, chatKey(chatId), (current) => ({ ...current, ...changes, id: chatId }));
  }

  /** Makes a new trip the current one. Returns whether there was room to list it here too. */
  async addTrip(chatId: number, pointer: TripPointer): Promise<boolean> {
    const isIt = ({ tripId }: TripPointer): boolean => tripId === pointer.tripId;
    const written = await this.table.update(kind, chatKey(chatId), (current) => {
      const listed = current?.firstTrips ?? [];
      const firstTrips =
        listed.some(isIt) || listed.length >= MAX_FIRST_TRIPS ? listed : [...listed, pointer];
      return { ...current, id: chatId, currentTripId: pointer.tripId, firstTrips };
    });
    return written?.firstTrips?.some(isIt) ?? false;
  }

  async removeTrip(chatId: number, tripId: string): Promise<void> {
    await this.table.update(kind, chatKey(chatId), (current) => {
      const firstTrips = current?.firstTrips?.filter((pointer) => pointer.tripId !== tripId);
      return current && firstTrips?.length !== current.firstTrips?.length
        ? { ...current, firstTrips }
        : undefined;
    });
  }

  /** Under this id alone, and not the former one. */
  async firstTrips(chatId: number): Promise<TripPointer[]> {
    return (await this.table.get(kind, chatKey(chatId)))?.firstTrips ?? [];
  }

  /** Whether this update is the one to greet the chat. */
  async claimGreeting(chatId: number, by: string): Promise<boolean> {
    const claimed = await this.table.update(kind, chatKey(chatId), (current) => {
      const last = current?.greeting;
      const isTaken = last !== undefined && last.by !== by && Date.now() - last.atMs < GREETING_GAP_MS;
      return isTaken ? undefined : { ...current, id: chatId, greeting: { by, atMs: Date.now() } };
    });
    return claimed !== undefined;
  }

  /** With its open questions and its list of trips, but not the trips themselves. */
  async delete(chatId: number): Promise<void> {
    for (const dialog of await this.dialogs.list(chatId)) await this.dialogs.settleReceipts(dialog);
    await this.table.clear(chatKey(chatId).pk);
  }
}
