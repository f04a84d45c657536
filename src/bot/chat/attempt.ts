import { setTimeout as sleep } from 'node:timers/promises';
import { secretId } from '../../domain/ids.js';
import type { Claim, ClaimStore } from '../../store/claims.js';

/** The lease outlasts the deadline by the last short calls, so that two attempts never overlap. */
const LEASE_MARGIN_MS = 3000;
/** How long a duplicate waits for its twin to finish before it asks to be delivered again. */
const MAX_WAIT_MS = 8000;
/** Telegram holds a chat's later messages back until this one is through, so retries must end. */
export const MAX_ATTEMPTS = 10;
const POLL_MS = 200;
/** Before each further try at settling. They outlast a spell of throttling, which tries in a row would all meet. */
const SETTLE_PAUSES_MS = [50, 200, 400, 800, 1600];
/** Settling may go on past the deadline for so long, inside the lease and the time that Lambda has left. */
const SETTLE_GRACE_MS = 400;

/** Another delivery of the same work holds the claim, or has finished. */
export class Overtaken extends Error {
  constructor(readonly isDone: boolean) {
    super('Another delivery has the claim.');
  }
}

/** Tries until the work is no longer busy, or until a duplicate has waited long enough. */
export async function whileBusy<T>(deadlineMs: number, tryOnce: () => Promise<T | 'busy'>): Promise<T> {
  const giveUpMs = Date.now() + Math.min(MAX_WAIT_MS, (deadlineMs - Date.now()) / 2);
  for (let pauseMs = POLL_MS; ; pauseMs *= 1.5) {
    const result = await tryOnce();
    if (result !== 'busy') return result;
    if (Date.now() + pauseMs > giveUpMs) throw new Overtaken(false);
    await sleep(pauseMs);
  }
}

/**
 * One try at an update or a job. A later try makes the same ids and does not send again what this one
 * sent, so a handler may simply run again from its start.
 */
export class Attempt {
  private held: Claim | undefined;
  private sendCount = 0;
  private hasUnsavedSend = false;
  private hasReceipt = false;

  constructor(
    private readonly claims: ClaimStore,
    /** The same for every attempt. Records are stamped with it. */
    readonly workId: string,
    private readonly deadlineMs: number,
    private readonly findReceipt: () => Promise<boolean>,
  ) {}

  /** Takes the claim, unless it is held already. Throws `Overtaken`. */
  async claim(): Promise<Claim> {
    if (this.held) return this.held;
    const { claims, workId, deadlineMs } = this;
    const taken = await whileBusy(deadlineMs, () =>
      claims.take(workId, deadlineMs + LEASE_MARGIN_MS, this.findReceipt),
    );
    if (taken === 'done') throw new Overtaken(true);
    this.held = taken;
    return taken;
  }

  get isClaimed(): boolean {
    return this.held !== undefined;
  }

  /** From 1. */
  get number(): number {
    return this.held?.attempt ?? 1;
  }

  /** Whether an earlier attempt sent a message that this one has yet to come to. */
  get isRetracing(): boolean {
    return this.sendCount < (this.held?.sentIds.length ?? 0);
  }

  newId(purpose: string): string {
    if (!this.held) throw new Error('New ids come from the claim, which has not been taken.');
    return secretId(this.held.seed, purpose);
  }

  /** Returns the message's id. A send is saved before the next, so a crash repeats the last one at most. */
  async sendOnce(send: () => Promise<number>): Promise<number> {
    const claim = await this.claim();
    const earlierId = claim.sentIds[this.sendCount];
    if (earlierId === undefined && this.hasUnsavedSend) await this.claims.save(this.workId, claim);
    const messageId = earlierId ?? (await send());
    claim.sentIds[this.sendCount++] = messageId;
    this.hasUnsavedSend = earlierId === undefined;
    return messageId;
  }

  /** Lets the next message go out whatever earlier attempts sent, as an apology must. */
  leaveEarlierPath(): void {
    this.sendCount = this.held?.sentIds.length ?? 0;
  }

  /** Another record now says that the work is done, so the claim need not. */
  noteReceipt(): void {
    this.hasReceipt = true;
  }

  /** Records the work as done, or frees it for the next delivery. What fails here may repeat a message. */
  async settle(outcome: 'done' | 'retry'): Promise<void> {
    if (this.hasReceipt) return;
    const { claims } = this;
    for (let failures = 0; ; failures++) {
      try {
        if (outcome === 'done') return await claims.finish(this.workId);
        return await claims.save(this.workId, { ...(await this.claim()), leaseUntilMs: 0 });
      } catch (error) {
        const pauseMs = SETTLE_PAUSES_MS[failures];
        if (pauseMs === undefined || Date.now() + pauseMs > this.deadlineMs + SETTLE_GRACE_MS) throw error;
        await sleep(pauseMs);
      }
    }
  }
}
