import { TelegramError } from 'telegraf';
import type { ForceReply, InlineKeyboardMarkup } from 'telegraf/types';
import type { Chat } from '../../store/chats.js';
import { type Button, clip, linesToHtml, type Screen } from '../screen.js';
import type { Services } from '../services.js';
import { isRefusal } from '../telegram/api.js';
import type { CallbackQuery } from '../telegram/update.js';
import type { Attempt } from './attempt.js';
import type { Origin } from './origin.js';

const MAX_ANSWER_LENGTH = 200;
const NOT_EDITABLE = /not found|can't be edited|no text|upgraded|MESSAGE_ID_INVALID/;
export const MESSAGE_FORMAT = { parse_mode: 'HTML', link_preview_options: { is_disabled: true } } as const;

/** The part of the context that sending needs. */
interface Sender {
  readonly services: Services;
  readonly origin: Origin;
  readonly attempt: Attempt;
  savedChat: Chat;
}

function keyboard(buttons: Button[][] = []): InlineKeyboardMarkup {
  return { inline_keyboard: buttons.filter((row) => row.length > 0) };
}

function keyboardIfAny({ buttons }: Screen): InlineKeyboardMarkup | undefined {
  return buttons?.length ? keyboard(buttons) : undefined;
}

/** Everything that the bot says goes through here, so that a second attempt repeats no message. */
export class Outbox {
  /** The message that `show` replaces: the one whose button was pressed. What is typed is answered below. */
  screenId: number | undefined;
  private unansweredPressId: string | undefined;
  private pressAnswer: Promise<unknown> | undefined;
  private lateAnswer: Promise<void> | undefined;

  constructor(
    private readonly sender: Sender,
    press: CallbackQuery | undefined,
  ) {
    this.unansweredPressId = press?.id;
    const message = press?.message;
    // A picture or a file, which the bot always gives a caption, cannot become text.
    if (message?.date !== 0 && message?.caption === undefined) this.screenId = message?.message_id;
  }

  get hasUnansweredPress(): boolean {
    return this.unansweredPressId !== undefined;
  }

  /** Answers the press once. It can be too old to answer, which must not stop anything. */
  async answerPress(text?: string): Promise<void> {
    const pressId = this.unansweredPressId;
    this.unansweredPressId = undefined;
    if (pressId !== undefined) {
      const answer = this.sender.services.api.answerCbQuery(pressId, text && clip(text, MAX_ANSWER_LENGTH));
      this.pressAnswer = answer.catch(() => undefined);
    }
    await this.pressAnswer;
  }

  /** Answers the press beside the work. In a group the answer is kept back, to tell of a flood limit. */
  stopSpinner(): void {
    const { origin, attempt } = this.sender;
    if (!origin.isPrivate) return;
    if (attempt.isClaimed) void this.answerPress();
    // A redraw's edit is only a moment away, and is what the traveller waits for, so it goes out first.
    else this.lateAnswer ??= new Promise(setImmediate).then(() => this.answerPress());
  }

  /** Waits for an answer that has been started, and starts none. */
  async flush(): Promise<void> {
    await this.lateAnswer;
    await this.pressAnswer;
  }

  async say(text: string): Promise<void> {
    await this.send({ lines: [text] });
  }

  /** A new message. Returns its id. */
  send(screen: Screen, { isSilent = false } = {}): Promise<number> {
    return this.sendText(screen, keyboardIfAny(screen), isSilent);
  }

  /** Opens the reply field for this member alone, since in a group only replies reach the bot. */
  sendForcedReply(screen: Screen): Promise<number> {
    return this.sendText(screen, { force_reply: true, selective: true }, false);
  }

  /** Replaces the pressed message, or sends one where there is none to edit. Returns its id. */
  async show(screen: Screen): Promise<number> {
    this.stopSpinner();
    if (this.screenId === undefined || !(await this.edit(this.screenId, screen))) {
      this.screenId = await this.send(screen);
    }
    return this.screenId;
  }

  /** False when the message is gone or cannot be edited. */
  edit(messageId: number, screen: Screen): Promise<boolean> {
    const { services, savedChat } = this.sender;
    const extra = { ...MESSAGE_FORMAT, reply_markup: keyboard(screen.buttons) };
    return wasEdited(
      services.api.editMessageText(savedChat.id, messageId, undefined, linesToHtml(screen.lines), extra),
    );
  }

  async removeButtons(messageId: number): Promise<void> {
    const { services, savedChat } = this.sender;
    await wasEdited(services.api.editMessageReplyMarkup(savedChat.id, messageId, undefined, keyboard()));
  }

  /** False when the chat does not let the bot send that kind of file. */
  async sendFile(
    kind: 'photo' | 'document',
    file: { source: Buffer; filename: string },
    screen: Screen,
  ): Promise<boolean> {
    const { api } = this.sender.services;
    const content = {
      caption: linesToHtml(screen.lines),
      parse_mode: 'HTML' as const,
      reply_markup: keyboardIfAny(screen),
    };
    try {
      await this.deliver((chatId, placement) =>
        kind === 'photo'
          ? api.sendPhoto(chatId, file, { ...content, ...placement })
          : api.sendDocument(chatId, file, { ...content, ...placement }),
      );
      return true;
    } catch (error) {
      if (isRefusal(error, /rights to send|CHAT_SEND_\w+_FORBIDDEN/)) return false;
      throw error;
    }
  }

  private sendText(
    screen: Screen,
    markup: InlineKeyboardMarkup | ForceReply | undefined,
    isSilent: boolean,
  ): Promise<number> {
    return this.deliver((chatId, placement) =>
      this.sender.services.api.sendMessage(chatId, linesToHtml(screen.lines), {
        ...MESSAGE_FORMAT,
        ...placement,
        reply_markup: markup,
        disable_notification: isSilent || undefined,
      }),
    );
  }

  /** A quote shows whom an answer is for, and is all that keeps it in a thread that has no topic id. */
  private placement(): object {
    const { chatId, isPrivate, messageId, threadId, isThreadUnknown } = this.sender.origin;
    const quotes =
      messageId !== undefined && (!isPrivate || isThreadUnknown) && chatId === this.sender.savedChat.id;
    return {
      message_thread_id: threadId,
      reply_parameters: quotes ? { message_id: messageId, allow_sending_without_reply: true } : undefined,
    };
  }

  /** Sends once however often the update comes, and follows a group that has become a supergroup. */
  private deliver(
    send: (chatId: number, placement: object) => Promise<{ message_id: number }>,
  ): Promise<number> {
    const { sender } = this;
    const sendNow = async (): Promise<number> =>
      (await send(sender.savedChat.id, this.placement())).message_id;
    return sender.attempt.sendOnce(async () => {
      try {
        return await sendNow();
      } catch (error) {
        const newId = error instanceof TelegramError ? error.parameters?.migrate_to_chat_id : undefined;
        if (newId === undefined) throw error;
        const { chats } = sender.services.store;
        await chats.change(newId, { formerId: sender.savedChat.id });
        sender.savedChat = await chats.get(newId);
        return sendNow();
      }
    });
  }
}

async function wasEdited(edit: Promise<unknown>): Promise<boolean> {
  try {
    await edit;
    return true;
  } catch (error) {
    if (isRefusal(error, /not modified/)) return true;
    if (isRefusal(error, NOT_EDITABLE)) return false;
    throw error;
  }
}
