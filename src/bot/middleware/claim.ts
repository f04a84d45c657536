import type { Subject } from '../../store/index.js';
import { subjectOf } from '../buttons.js';
import { Attempt, Overtaken, whileBusy } from '../chat/attempt.js';
import type { BotContext } from '../context.js';
import type { Middleware } from '../feature.js';
import { errorFields } from '../log.js';
import { retryAfter } from './failures.js';
import { isFirstRedraw, redrawOf } from './redraws.js';

/** Lets each update or job take effect once, however often it is delivered. */
export function claimOnce(): Middleware {
  // A redraw holds no claim in the table, so its duplicates on this instance wait here.
  const redrawing = new Set<string>();
  const startRedraw = async (workId: string): Promise<unknown> =>
    redrawing.has(workId) ? 'busy' : redrawing.add(workId);

  return async (ctx, next) => {
    const workId = ctx.job ? `job-${ctx.job.id}` : `${ctx.botInfo.id}-${ctx.update.update_id}`;
    try {
      if (redrawOf(ctx)) await whileBusy(ctx.services.deadlineMs, () => startRedraw(workId));
      await runAttempt(ctx, workId, next).finally(() => redrawing.delete(workId));
    } catch (error) {
      ctx.delivery.outcome =
        error instanceof Overtaken ? { isDone: error.isDone } : retryAfter(ctx.log, 'claim failed', error);
      await ctx.outbox.flush();
    }
  };
}

async function runAttempt(ctx: BotContext, workId: string, work: () => Promise<void>): Promise<void> {
  const { store, delivery, outbox } = ctx;
  // What could not be read ahead is read when it is needed.
  const reading = store.readAhead(recordsToRead(ctx, workId)).catch(() => undefined);
  const findReceipt = async (): Promise<boolean> => {
    if (!ctx.origin.isPrivate || ctx.job) return false;
    await reading;
    return store.dialogs.hasReceipt(ctx.origin.chatId, workId);
  };
  ctx.attempt = new Attempt(store.claims, workId, ctx.services.deadlineMs, findReceipt);

  const mayWait = redrawOf(ctx) && (await reading.then(() => isFirstRedraw(ctx)));
  // A finished step has left its receipt and no claim.
  if (!mayWait && redrawOf(ctx) === 'step' && (await findReceipt())) throw new Overtaken(true);
  // Side by side, to save a round trip.
  const [claimed] = await Promise.allSettled([mayWait || ctx.attempt.claim(), reading]);
  if (claimed.status === 'rejected') throw claimed.reason;
  // An earlier attempt may have been writing while this one waited for the claim.
  if (ctx.attempt.number > 1) store.dropReadAhead();
  await work();

  const { isDone } = delivery.outcome;
  await Promise.all([
    isDone ? outbox.answerPress() : outbox.flush(),
    ctx.attempt
      .settle(isDone ? 'done' : 'retry')
      .catch((error: unknown) => ctx.log('warn', 'claim not settled', errorFields(error))),
  ]);
}

function recordsToRead(ctx: BotContext, workId: string): Subject {
  const { delivery, origin, incoming } = ctx;
  const subject = 'callback_query' in delivery.input ? subjectOf(delivery.input.callback_query.data) : {};
  if (redrawOf(ctx) === 'look') return { ...subject, chatId: origin.chatId, workId };
  const viewerId = subject.tripId && !origin.isPrivate ? origin.user.id : undefined;
  const hasAllDialogs = incoming !== undefined || (origin.isPrivate && subject.dialogId !== undefined);
  return { ...subject, chatId: origin.chatId, viewerId, hasAllDialogs };
}
