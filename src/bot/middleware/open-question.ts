import type { Dialog } from '../../store/dialogs.js';
import type { BotContext } from '../context.js';
import type { Middleware } from '../feature.js';
import { showDay } from '../plan/buttons.js';
import { allDialogs, isWaiting, mayType, openDialogs } from '../questions/dialogs.js';
import { namesPosition } from '../questions/named-wishes.js';
import { answerIn, commandOf, type Message, repliedButtons } from '../telegram/update.js';

const ASKS_FOR_POSITION = ['hotel', 'move', 'where'];

/** Finds the open question that the update belongs to, for that question's feature to carry on. */
export const findQuestion: Middleware = async (ctx, next) => {
  // An earlier attempt may have moved a question on. Read afresh, its answer would go to the next one.
  const moved = ctx.attempt.number > 1 ? await movedByEarlierAttempt(ctx) : undefined;
  if (moved?.kind === 'closed') return;
  if (moved && moved.kind !== 'setting') {
    ctx.question = { dialog: moved, answer: undefined };
    return next();
  }

  // This message made a trip, and the question is one that followed its plan.
  if (moved && moved.tripId === ctx.attempt.newId('trip')) return next();

  const message = ctx.incoming;
  const answer = message && !commandOf(message) ? answerIn(message) : undefined;
  if (message && answer !== undefined) {
    const dialog = dialogFor(
      ctx,
      message,
      (await openDialogs(ctx)).filter((each) => !isWaiting(each) && (!message.location || takesPin(each))),
    );
    ctx.question = dialog && { dialog, answer };
  }
  return next();
};

/** A pin cannot answer a question for the pace or a date. */
function takesPin(dialog: Dialog): boolean {
  if (dialog.kind !== 'setting') return dialog.kind === 'plan';
  const { setting, pending } = dialog;
  return pending?.name === undefined
    ? ASKS_FOR_POSITION.includes(setting)
    : namesPosition(pending.wishes, pending.name);
}

async function movedByEarlierAttempt(ctx: BotContext): Promise<Dialog | undefined> {
  return (await allDialogs(ctx)).find(({ changedBy }) => changedBy === ctx.attempt.workId);
}

/** In a group an answer is a reply to its question. In private it goes to the newest one. */
function dialogFor(ctx: BotContext, message: Message, dialogs: Dialog[]): Dialog | undefined {
  const repliedTo = dialogs.filter((dialog) => dialog.messageId === message.reply_to_message?.message_id);
  const own = (dialog: Dialog): boolean => dialog.userId === ctx.origin.user.id;
  const isAboutPlan =
    repliedTo.length === 0 && repliedButtons(message).some((data) => showDay.pattern.test(data));
  if (isAboutPlan && !message.location) return undefined;
  if (ctx.origin.isPrivate) return (message.reply_to_message && repliedTo[0]) ?? dialogs[0];
  return (
    repliedTo.find(own) ??
    // The trip is everyone's, and so is a setting that is asked for.
    repliedTo.find((dialog) => dialog.kind === 'setting' || mayType(ctx, dialog)) ??
    // A quick reply can overtake the write that records its question's id.
    dialogs.find((dialog) => own(dialog) && dialog.messageId === undefined)
  );
}
