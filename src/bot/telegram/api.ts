import { setTimeout as sleep } from 'node:timers/promises';
import { Telegram, TelegramError } from 'telegraf';
import { PassingFault } from '../../store/faults.js';
import type { TelegramTransport } from '../app-types.js';

const CALL_TIME_MS = 10_000;
/** Even past the deadline, a last word is worth one short try. */
const LAST_CALL_TIME_MS = 1500;
const MAX_ATTEMPTS = 3;
const SERVER_ERROR_PAUSE_MS = 250;

/** Telegram has said no, and would again. */
export function isRefusal(error: unknown, description?: RegExp): error is TelegramError {
  const isFinal = error instanceof TelegramError && error.code < 500 && error.code !== 429;
  return isFinal && (description?.test(error.description) ?? true);
}

/** A flood limit that was too long to sit out. */
export class FloodWait extends PassingFault {
  constructor(
    readonly seconds: number,
    options: ErrorOptions,
  ) {
    super('Telegram asks for a pause.', options);
  }
}

/**
 * Telegraf's client with a deadline, over our transport. It waits out a flood limit or a server error
 * where the wait fits, and throws a `PassingFault` where it does not.
 */
export class TelegramApi extends Telegram {
  constructor(
    private readonly transport: TelegramTransport,
    private readonly deadlineMs: number,
    private readonly maxWaitMs: number,
  ) {
    super('');
  }

  override callApi: Telegram['callApi'] = async (method, payload) => {
    try {
      return (await this.withRetries((signal) => this.transport.call(method, payload, signal))) as never;
    } catch (error) {
      if (isRefusal(error)) throw error;
      if (isFlood(error)) throw new FloodWait(error.parameters?.retry_after ?? 1, { cause: error });
      throw new PassingFault(`${method} failed.`, { cause: error });
    }
  };

  /** A transfer that keeps failing is no `PassingFault`: delivering it again would hold up the whole chat. */
  async download(fileId: string, maxBytes: number): Promise<Uint8Array> {
    const { file_path: path } = await this.getFile(fileId);
    if (!path) throw new Error('Telegram gave no path for the file.');
    return this.withRetries((signal) => this.transport.download(path, maxBytes, signal));
  }

  private async withRetries<T>(send: (signal: AbortSignal) => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.inTime(send);
      } catch (error) {
        const pauseMs = pauseBeforeRetry(error);
        const fits =
          pauseMs !== undefined &&
          pauseMs <= this.maxWaitMs &&
          Date.now() + pauseMs + LAST_CALL_TIME_MS < this.deadlineMs;
        if (!fits || attempt === MAX_ATTEMPTS) throw error;
        await sleep(pauseMs);
      }
    }
  }

  /** `AbortSignal.timeout` would keep each call's leftovers for ten seconds, and so fill the old heap. */
  private async inTime<T>(send: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const timeLeftMs = Math.floor(this.deadlineMs - Date.now());
    const controller = new AbortController();
    const timer = setTimeout(
      () => controller.abort(),
      Math.max(LAST_CALL_TIME_MS, Math.min(CALL_TIME_MS, timeLeftMs)),
    );
    try {
      return await send(controller.signal);
    } finally {
      clearTimeout(timer);
    }
  }
}

function isFlood(error: unknown): error is TelegramError {
  return error instanceof TelegramError && error.code === 429;
}

function pauseBeforeRetry(error: unknown): number | undefined {
  if (!(error instanceof TelegramError)) return undefined;
  if (error.code === 429) return (error.parameters?.retry_after ?? 1) * 1000;
  return error.code >= 500 ? SERVER_ERROR_PAUSE_MS : undefined;
}
