import * as z from 'zod';
import type { Key } from './item.js';
import type { Table } from './table.js';

const HOUR_SECONDS = 60 * 60;
export const HOUR_MS = HOUR_SECONDS * 1000;

const kind = {
  name: 'usage',
  formatVersion: 1,
  schema: z.object({ untilMs: z.number(), count: z.number().int() }),
  lifeSeconds: HOUR_SECONDS,
};

const keyOf = (spenderId: number | string, work: string): Key => ({ pk: `usage#${spenderId}`, sk: work });

/** Counts costly work by user, group or visitor, for at most an hour from its first use. */
export class UsageStore {
  constructor(private readonly table: Table) {}

  async isCounting(spenderId: number, work: string): Promise<boolean> {
    const period = await this.table.get(kind, keyOf(spenderId, work));
    return period !== undefined && period.untilMs > Date.now();
  }

  /** Counts one more use. At the limit it counts nothing, and returns when the period ends. */
  async spend(
    spenderId: number | string,
    work: string,
    limit: number,
    periodMs: number = HOUR_MS,
  ): Promise<number | undefined> {
    let blockedUntilMs: number | undefined;
    await this.table.update(kind, keyOf(spenderId, work), (current) => {
      const isRunning = current !== undefined && current.untilMs > Date.now();
      const period = isRunning ? current : { untilMs: Date.now() + periodMs, count: 0 };
      blockedUntilMs = period.count >= limit ? period.untilMs : undefined;
      return blockedUntilMs ? undefined : { ...period, count: period.count + 1 };
    });
    return blockedUntilMs;
  }
}
