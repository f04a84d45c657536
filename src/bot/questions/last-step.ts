import type { Dialog } from '../../store/dialogs.js';
import { PassingFault } from '../../store/faults.js';
import type { BotContext } from '../context.js';
import type { Screen } from '../screen.js';
import { ask, close, closedForm } from './ask.js';
import { homeIdOf } from './dialogs.js';

// Where an update ends by writing its question, that write also says that the update is done, in place of one more
// to its claim. Nothing may follow either function here: a later delivery would not run it.

/** Keeps the record within one write unit. */
const MAX_RECEIPTS = 10;

/** A private chat's presses come one at a time, and its questions are found with one read. */
export function takesReceipt(ctx: BotContext, dialog: Dialog): boolean {
  return ctx.origin.isPrivate && !ctx.job && (dialog.receipts?.length ?? 0) < MAX_RECEIPTS;
}

export async function askAndEnd(ctx: BotContext, dialog: Dialog, screen: Screen): Promise<void> {
  if (!takesReceipt(ctx, dialog)) return ask(ctx, dialog, screen);
  const { attempt, outbox, store } = ctx;
  const asked = { ...dialog, messageId: outbox.screenId, forcesReply: false, changedBy: attempt.workId };
  // Telegram holds the chat's next message, or next press, back until this one ends, so the record can follow the
  // question. Only a typed answer stores it first, since its new buttons would meet the state before it.
  const isStoredFirst = !ctx.callbackQuery && dialog.changedBy !== undefined;
  if (isStoredFirst) await store.dialogs.put(homeIdOf(ctx), asked);
  const messageId = await outbox.show(screen);

  const isWritten = await store.dialogs.changeWithReceipt(
    homeIdOf(ctx),
    dialog.id,
    attempt.workId,
    (current) => {
      // A duplicate on another instance has done the same.
      if (current?.receipts?.includes(attempt.workId)) return current;
      if (current?.changedBy === (isStoredFirst ? asked : dialog).changedBy) return { ...asked, messageId };
      // A quick answer has moved the question on.
      return isStoredFirst ? current && { ...current, messageId } : undefined;
    },
  );
  if (isWritten) attempt.noteReceipt();
  else if (!isStoredFirst) throw new PassingFault('Another update changed the question meanwhile.');
}

export async function closeAndEnd(ctx: BotContext, dialog: Dialog): Promise<void> {
  if (!takesReceipt(ctx, dialog) || dialog.changedBy === undefined) return close(ctx, dialog);
  const { attempt, store } = ctx;
  const closed = closedForm(ctx, dialog);
  if (
    await store.dialogs.changeWithReceipt(
      homeIdOf(ctx),
      dialog.id,
      attempt.workId,
      (current) => current && closed,
    )
  )
    attempt.noteReceipt();
}
