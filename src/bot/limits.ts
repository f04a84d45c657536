import { MAX_FIRST_TRIPS } from '../store/chats.js';
import { HOUR_MS } from '../store/usage.js';
import { isStandIn, type Origin } from './chat/origin.js';
import type { BotContext } from './context.js';

const MINUTE_MS = 60_000;

/** For one user. A group as a whole gets twice as much. docs/running.md states them. */
export const UPDATES_PER_MINUTE = 300;
export const HOURLY_LIMITS = { plan: 300, picture: 120, file: 60, lookup: 30 };
const GROUP_FACTOR = 2;

export class RateLimited extends Error {
  constructor(readonly untilMs: number) {
    super('A rate limit was reached.');
  }

  get minutesLeft(): number {
    return Math.max(1, Math.ceil((this.untilMs - Date.now()) / MINUTE_MS));
  }
}

/** A stand-in's id is shared by every group, so only its group answers for it. */
function spendersOf({ user, chatId, isPrivate }: Origin): { id: number; factor: number }[] {
  return [
    ...(isStandIn(user.id) ? [] : [{ id: user.id, factor: 1 }]),
    ...(isPrivate ? [] : [{ id: chatId, factor: GROUP_FACTOR }]),
  ];
}

/** Counts costly work in the table, across all instances. Throws `RateLimited` past the limit. */
export async function spend(ctx: BotContext, work: keyof typeof HOURLY_LIMITS): Promise<void> {
  // A duplicate must neither be counted nor do the work again.
  await ctx.attempt.claim();
  const noted = work === 'plan' && hasTripOfThisHour(ctx) ? 1 : 0;
  for (const { id, factor } of spendersOf(ctx.origin)) {
    const untilMs = await ctx.store.usage.spend(id, work, factor * HOURLY_LIMITS[work] - noted);
    if (untilMs !== undefined) throw new RateLimited(untilMs);
  }
}

function hasTripOfThisHour({ origin, savedChat: { firstTrips = [] } }: BotContext): boolean {
  return origin.isPrivate && firstTrips.some(({ createdAtMs }) => createdAtMs > Date.now() - HOUR_MS);
}

/** A private chat's own record will list the new trip. If it is the hour's first work, that counts it, and saves a write. */
export async function spendOnNewTrip(ctx: BotContext): Promise<void> {
  const { origin, savedChat, store } = ctx;
  await ctx.attempt.claim();
  const willBeListed = origin.isPrivate && (savedChat.firstTrips?.length ?? 0) < MAX_FIRST_TRIPS;
  const isFirst =
    willBeListed && !hasTripOfThisHour(ctx) && !(await store.usage.isCounting(origin.user.id, 'plan'));
  if (!isFirst) await spend(ctx, 'plan');
}

/** Counts all updates in this instance's memory, so that turning a flood away costs no database call. */
export class FloodGate {
  private readonly counts = new Map<number, number>();
  private untilMs = 0;

  /** The first update over the limit gets an explanation, and the rest of that minute's nothing. */
  admit(origin: Origin): 'admitted' | 'dropped' | RateLimited {
    if (Date.now() >= this.untilMs) {
      this.counts.clear();
      this.untilMs = Date.now() + MINUTE_MS;
    }
    for (const { id, factor } of spendersOf(origin)) {
      const count = (this.counts.get(id) ?? 0) + 1;
      this.counts.set(id, count);
      const excess = count - factor * UPDATES_PER_MINUTE;
      if (excess > 0) return excess === 1 ? new RateLimited(this.untilMs) : 'dropped';
    }
    return 'admitted';
  }
}
