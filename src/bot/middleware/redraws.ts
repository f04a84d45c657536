import { subjectOf } from '../buttons.js';
import type { BotContext } from '../context.js';
import { explainUtility, openSettings, showDay, showOverview } from '../plan/buttons.js';
import { chooseCity, extendOrder, goBack, setDays, setOrder } from '../questions/buttons.js';
import { takesReceipt } from '../questions/last-step.js';

// A redraw is a press in a private chat that as a rule only edits its own message, which does no harm twice. It
// takes its claim only if it comes to more: a new message, costly work or a failure. That saves a write.

/** These change no record. */
const LOOKS = [showOverview, showDay, explainUtility, openSettings, extendOrder];
/** These lead to the next question, whose record takes their receipt. */
const STEPS = [chooseCity, setDays, setOrder, goBack];

function pressedData({ delivery: { input }, origin }: BotContext): string {
  return origin.isPrivate && 'callback_query' in input ? input.callback_query.data : '';
}

export function redrawOf(ctx: BotContext): 'look' | 'step' | undefined {
  const data = pressedData(ctx);
  if (LOOKS.some(({ pattern }) => pattern.test(data))) return 'look';
  return STEPS.some(({ pattern }) => pattern.test(data)) ? 'step' : undefined;
}

/** Whether what was read ahead shows no trace of another attempt. */
export async function isFirstRedraw(ctx: BotContext): Promise<boolean> {
  const { attempt, origin, store } = ctx;
  if (redrawOf(ctx) === 'look') return !(await store.claims.exists(attempt.workId));
  const dialog = store.dialogs.peek(origin.chatId, subjectOf(pressedData(ctx)).dialogId ?? '');
  if (dialog?.kind !== 'plan' || !dialog.isGuided || !takesReceipt(ctx, dialog)) return false;
  const { receipts = [], changedBy } = dialog;
  return receipts.at(-1) === changedBy && !receipts.includes(attempt.workId);
}
