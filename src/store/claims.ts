import { randomUUID } from 'node:crypto';
import * as z from 'zod';
import { PassingFault } from './faults.js';
import { DAY_SECONDS, type Key } from './item.js';
import type { Table } from './table.js';

const claimSchema = z.object({
  /** Drawn anew for each attempt. */
  holder: z.string(),
  leaseUntilMs: z.number(),
  /** From 1. */
  attempt: z.number().int(),
  /** What new ids are made from, so that every attempt creates the same records. */
  seed: z.string(),
  /** The messages that earlier attempts sent, in order. */
  sentIds: z.array(z.number()),
});
export type Claim = z.infer<typeof claimSchema>;

const kind = {
  name: 'claim',
  formatVersion: 1,
  schema: z.union([claimSchema, z.literal('done')]),
  // Telegram gives up on an update after a day.
  lifeSeconds: 2 * DAY_SECONDS,
};

export const claimKey = (workId: string): Key => ({ pk: `claim#${workId}`, sk: 'claim' });

/** Lets each update or job take effect once. A claim is a lease, so an instance that dies loses nothing. */
export class ClaimStore {
  constructor(private readonly table: Table) {}

  async exists(workId: string): Promise<boolean> {
    return (await this.table.get(kind, claimKey(workId))) !== undefined;
  }

  /** `hasReceipt` looks for another record that says the work is done. Only a repeated delivery asks it. */
  async take(
    workId: string,
    leaseUntilMs: number,
    hasReceipt?: () => Promise<boolean>,
  ): Promise<Claim | 'busy' | 'done'> {
    const first: Claim = { holder: randomUUID(), leaseUntilMs, attempt: 1, seed: randomUUID(), sentIds: [] };
    const takeOver = async (): Promise<Claim | 'busy' | 'done'> =>
      // In this order, since a receipt goes into its claim before its record is deleted.
      (await hasReceipt?.()) ? 'done' : this.takeOver(workId, first);
    try {
      if (await this.table.create(kind, claimKey(workId), first)) return first;
      return await takeOver();
    } catch (error) {
      if (!(error instanceof PassingFault)) throw error;
      // The write may have been applied, and its lease would keep every delivery out with nobody at work.
      return takeOver();
    }
  }

  /** Does nothing once a later attempt has taken over. A lease of 0 lets the next one start at once. */
  async save(workId: string, claim: Claim): Promise<void> {
    await this.table.update(kind, claimKey(workId), (current) =>
      current !== 'done' && current?.holder === claim.holder ? claim : undefined,
    );
  }

  finish(workId: string): Promise<void> {
    return this.table.put(kind, claimKey(workId), 'done');
  }

  private async takeOver(workId: string, first: Claim): Promise<Claim | 'busy' | 'done'> {
    const { holder, leaseUntilMs } = first;
    let isDone = false;
    const taken = await this.table.update(kind, claimKey(workId), (current) => {
      isDone = current === 'done';
      if (current === undefined) return first;
      if (current === 'done') return undefined;
      if (current.holder === holder) return current;
      if (current.leaseUntilMs > Date.now()) return undefined;
      return { ...current, holder, leaseUntilMs, attempt: current.attempt + 1 };
    });
    return taken ?? (isDone ? 'done' : 'busy');
  }
}
