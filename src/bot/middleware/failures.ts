import { PassingFault } from '../../store/faults.js';
import type { Outcome } from '../app-types.js';
import { MAX_ATTEMPTS, Overtaken } from '../chat/attempt.js';
import type { BotContext } from '../context.js';
import type { Middleware } from '../feature.js';
import { RateLimited } from '../limits.js';
import { errorFields, type Log } from '../log.js';
import { FloodWait } from '../telegram/api.js';
import { refusalFields, shutOutReason } from '../telegram/refusals.js';

/** Logs a failure after which another delivery is safe, and asks for one. */
export function retryAfter(log: Log, event: string, error: unknown): Outcome {
  log(error instanceof PassingFault ? 'warn' : 'error', event, errorFields(error));
  return { isDone: false, retryAfterSeconds: error instanceof FloodWait ? error.seconds : undefined };
}

/** For `bot.catch`, whose default would log the whole update. */
export function logUnexplained(error: unknown, ctx: BotContext): void {
  ctx.delivery.outcome = retryAfter(ctx.log, 'not finished', error);
}

/** Deals with a failure by its kind: another delivery, a word to the traveller, or only a line in the log. */
export const explainFailure: Middleware = async (ctx, next) => {
  const mayRetry = (error: unknown): boolean =>
    error instanceof PassingFault && ctx.attempt.number < MAX_ATTEMPTS;
  try {
    await next();
  } catch (error) {
    if (error instanceof Overtaken) throw error;
    // The claim counts the attempts.
    await ctx.attempt.claim();
    if (mayRetry(error)) {
      ctx.delivery.outcome = retryAfter(ctx.log, 'passing fault', error);
      if (error instanceof FloodWait) await ctx.outbox.answerPress(ctx.t.floodWait(error.seconds));
      return;
    }
    await explain(ctx, error).catch((secondError: unknown) => {
      if (mayRetry(secondError))
        ctx.delivery.outcome = retryAfter(ctx.log, 'explanation not sent', secondError);
      else ctx.log('warn', 'explanation not sent', refusalFields(secondError));
    });
  }
};

async function explain(ctx: BotContext, error: unknown): Promise<void> {
  const { t, outbox } = ctx;
  if (shutOutReason(error)) return ctx.log('warn', 'shut out of the chat', refusalFields(error));

  const isLimited = error instanceof RateLimited;
  if (isLimited) ctx.log('warn', 'rate limited');
  else ctx.log('error', 'failed', { ...errorFields(error), ...refusalFields(error) });
  const text = isLimited ? t.rateLimited(error.minutesLeft) : t.apology;
  if (isLimited && outbox.hasUnansweredPress) return outbox.answerPress(text);
  // An inline query has no chat to explain a failure in.
  if (ctx.inlineQuery) return;
  ctx.attempt.leaveEarlierPath();
  await outbox.say(text);
}
