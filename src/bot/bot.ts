import { Telegraf } from 'telegraf';
import { BotContext } from './context.js';
import { planning } from './features/planning/index.js';
import { reading } from './features/reading/index.js';
import { ignoreChatter, normaliseCommand } from './middleware/addressing.js';
import { claimOnce } from './middleware/claim.js';
import { explainFailure, logUnexplained } from './middleware/failures.js';
import { fallback } from './middleware/fallback.js';
import { limitUpdates, refuseExcess } from './middleware/flood.js';
import { loadChat } from './middleware/load-chat.js';
import { logging } from './middleware/logging.js';
import { findQuestion } from './middleware/open-question.js';
import { loadLaterFeatures } from './on-demand.js';

/** Set its `botInfo` before the first update: Telegraf's own `getMe` would keep a failure for good. */
export function createBot(): Telegraf<BotContext> {
  // Every call goes through the context's client, which has the token and the deadline.
  const bot = new Telegraf('', { contextType: BotContext, handlerTimeout: Infinity });
  bot.catch(logUnexplained);

  bot.use(logging);
  bot.use(normaliseCommand, ignoreChatter);
  bot.use(limitUpdates());
  bot.use(claimOnce(), explainFailure);
  bot.use(loadChat, refuseExcess, findQuestion);
  // These two take most presses, which then need no other feature loaded.
  bot.use(planning, reading);
  bot.use(async (ctx, next) => (await loadLaterFeatures()).middleware(ctx, next));
  bot.use(fallback);
  return bot;
}
