import * as z from 'zod';
import { wishesSchema } from '../domain/wishes.js';
import { namedPositionSchema } from '../places/city.js';
import { positionSchema } from '../places/geo.js';
import { searchResultSchema } from '../places/import/report.js';
import type { ClaimStore } from './claims.js';
import { DAY_SECONDS, type Key } from './item.js';
import type { Table } from './table.js';

const base = z.object({
  id: z.string(),
  userId: z.number(),
  /** The one message that asks, once it is sent. */
  messageId: z.number().optional(),
  /** That message opened the reply field, and so has no buttons. */
  forcesReply: z.boolean().optional(),
  startedAtMs: z.number(),
  /** The update or job that wrote this state, so that delivering it again does not answer the next question. */
  changedBy: z.string().optional(),
  /** The updates that ended with a write to this record. They are done, though their claims do not say so. */
  receipts: z.array(z.string()).optional(),
});

const cityChoiceSchema = z.object({
  label: z.string(),
  text: z.string(),
  /** Goes to Wikivoyage even though a known city has a similar name. */
  looksUp: z.boolean().optional(),
  /** Of a built-in city with no list over it, which needs no finding. */
  plainCityId: z.string().optional(),
});
export type CityChoice = z.infer<typeof cityChoiceSchema>;

const aboutCity = base.extend({
  /** What the last answer led to, shown above the question. */
  hints: z.array(z.string()),
  cityChoices: z.array(cityChoiceSchema),
  /** Set while a job fetches the city. */
  lookup: z.object({ jobId: z.string(), text: z.string() }).optional(),
});

const planDialogSchema = aboutCity.extend({
  kind: z.literal('plan'),
  /** Chosen at the start, so that finishing twice makes one trip. */
  tripId: z.string(),
  /** False for the one-line form, which asks only for what has no default. */
  isGuided: z.boolean(),
  words: wishesSchema,
  /** What the later questions need of the city, once it is settled. */
  city: z.object({ id: z.string(), label: z.string(), categories: z.array(z.string()) }).optional(),
  /** Text that was not wholly understood, its first faulty word, and the text with misspellings corrected. */
  faulty: z
    .object({
      text: z.string(),
      word: z.string().optional(),
      corrected: z.string().optional(),
      /** The one impossible value, where buttons can offer others. */
      asks: z.enum(['days', 'lambda']).optional(),
    })
    .optional(),
});
export type PlanDialog = z.infer<typeof planDialogSchema>;

const settingDialogSchema = base.extend({
  kind: z.literal('setting'),
  tripId: z.string(),
  setting: z.string(),
  /** The day that an order is asked for. Left out, every day. */
  dayIndex: z.number().optional(),
  /** Asked in a message of its own, and not in the plan's. */
  isByCommand: z.boolean(),
  /** The stop, airport or station that a time is asked for, as its buttons name it. */
  subjectKey: z.string().optional(),
  /** Wishes that wait for the answer: which day it is, or which of the choices a name in them means. */
  pending: z
    .object({
      wishes: wishesSchema,
      name: z.string().optional(),
      choices: z.array(namedPositionSchema.extend({ id: z.string().optional() })),
    })
    .optional(),
});
export type SettingDialog = z.infer<typeof settingDialogSchema>;

const importDialogSchema = aboutCity.extend({
  kind: z.literal('import'),
  fileId: z.string(),
  fileName: z.string().optional(),
  albumId: z.string().optional(),
  /** Of the file's places, once it has been read. */
  middle: positionSchema.optional(),
  cityText: z.string().optional(),
  /** Set, with `lookup`, while jobs look the rows without a position up on the map. */
  search: z
    .object({ total: z.number(), results: z.array(z.tuple([z.string(), searchResultSchema])) })
    .optional(),
});
export type ImportDialog = z.infer<typeof importDialogSchema>;

const dialogSchema = z.discriminatedUnion('kind', [
  planDialogSchema,
  settingDialogSchema,
  importDialogSchema,
  // All that stays of an answered question: without it, its last answer delivered again would look new.
  base.extend({ kind: z.literal('closed') }),
]);
/** A question to one member of a chat. */
export type Dialog = z.infer<typeof dialogSchema>;

const kind = { name: 'dialog', formatVersion: 1, schema: dialogSchema, lifeSeconds: 2 * DAY_SECONDS };
export const dialogKey = (chatId: number, dialogId: string): Key => ({
  pk: `chat#${chatId}`,
  sk: `dialog#${dialogId}`,
});

export class DialogStore {
  constructor(
    private readonly table: Table,
    private readonly claims: ClaimStore,
  ) {}

  get(chatId: number, dialogId: string): Promise<Dialog | undefined> {
    return this.table.get(kind, dialogKey(chatId, dialogId));
  }

  /** From what was read ahead, which stays for `get`. Undefined too if it was not read. */
  peek(chatId: number, dialogId: string): Dialog | undefined {
    return this.table.peek(kind, dialogKey(chatId, dialogId));
  }

  /** Newest first. */
  async list(chatId: number): Promise<Dialog[]> {
    const dialogs = await this.table.list(kind, dialogKey(chatId, ''));
    return dialogs.sort((a, b) => b.startedAtMs - a.startedAtMs);
  }

  /** Keeps the receipts that are stored. */
  async put(chatId: number, dialog: Dialog): Promise<void> {
    const key = dialogKey(chatId, dialog.id);
    // A setting's question never has any, which saves the read.
    if (dialog.kind === 'setting') return this.table.put(kind, key, dialog);
    await this.table.update(kind, key, (current) => ({ ...dialog, receipts: current?.receipts }));
  }

  /** As `Table.update`. Returns whether it was written, and with it the receipt. */
  async changeWithReceipt(
    chatId: number,
    dialogId: string,
    workId: string,
    change: (current: Dialog | undefined) => Dialog | undefined,
  ): Promise<boolean> {
    const written = await this.table.update(kind, dialogKey(chatId, dialogId), (current) => {
      const next = change(current);
      return next && { ...next, receipts: [...new Set(current?.receipts).add(workId)] };
    });
    return written !== undefined;
  }

  /** Reads afresh, since a twin may have finished after this update read ahead. */
  async hasReceipt(chatId: number, workId: string): Promise<boolean> {
    this.table.dropReadAhead();
    return (await this.list(chatId)).some(({ receipts }) => receipts?.includes(workId));
  }

  /** Must come before the dialog is deleted, or its updates would look unfinished. */
  async settleReceipts({ receipts = [] }: Pick<Dialog, 'receipts'>): Promise<void> {
    await Promise.all(receipts.map((workId) => this.claims.finish(workId)));
  }

  /** Leaves the rest alone, which a quick answer may have changed already. */
  async setMessage(chatId: number, dialogId: string, messageId: number): Promise<void> {
    await this.table.update(
      kind,
      dialogKey(chatId, dialogId),
      (current) => current && { ...current, messageId },
    );
  }

  /** Writes nothing, and gives undefined, unless the dialog still waits for this job. */
  async setSearch(
    chatId: number,
    dialogId: string,
    jobId: string,
    search: ImportDialog['search'],
  ): Promise<ImportDialog | undefined> {
    const written = await this.table.update(kind, dialogKey(chatId, dialogId), (current) =>
      current?.kind === 'import' && current.lookup?.jobId === jobId ? { ...current, search } : undefined,
    );
    return written?.kind === 'import' ? written : undefined;
  }

  delete(chatId: number, dialogId: string): Promise<void> {
    return this.table.delete(dialogKey(chatId, dialogId));
  }
}
