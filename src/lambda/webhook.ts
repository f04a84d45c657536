import { createHash, timingSafeEqual } from 'node:crypto';
import type { LambdaFunctionURLEvent } from 'aws-lambda';
import { createApp } from '../bot/app.js';
import type { App, AppOptions, JobQueue, PageResponse } from '../bot/app-types.js';
import type { Config } from '../bot/config.js';
import { errorFields, log } from '../bot/log.js';
import { createHttpTransport } from '../bot/telegram/http-transport.js';
import { deadlineOf, type Invocation, readLambdaEnvironment } from './environment.js';
import { limitHeapGrowth } from './heap.js';
import { createSqsQueue, logJobFailure } from './jobs.js';

/** The part of a function URL's event that the handler reads. */
export type WebRequest = Pick<LambdaFunctionURLEvent, 'rawPath' | 'headers' | 'body' | 'isBase64Encoded'> & {
  requestContext: { domainName?: string; http: { method: string; sourceIp?: string } };
};

export type WebHandler = (request: WebRequest, invocation?: Invocation) => Promise<PageResponse>;

export interface HandlerOptions {
  config: Config;
  database: AppOptions['database'];
  /** Left out, jobs go to QUEUE_URL, or without one run after their update in the same invocation. */
  jobs?: JobQueue;
}

/** Well inside the 60 s after which Telegram hangs up and delivers the update again. */
export const UPDATE_TIME_MS = 25_000;

/** How long a job that runs in its update's invocation may hold it up. */
const MAX_INLINE_WAIT_MS = 6_000;

const SECRET_HEADER = 'x-telegram-bot-api-secret-token';

export function plainResponse(statusCode: number, body: string, headers: object = {}): PageResponse {
  return { statusCode, headers: { 'content-type': 'text/plain; charset=utf-8', ...headers }, body };
}

/** Compares digests, so that neither the secret's content nor its length shows in the time taken. */
function hasSecret(request: WebRequest, secret: string): boolean {
  const header = Object.entries(request.headers ?? {}).find(([name]) => name.toLowerCase() === SECRET_HEADER);
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(header?.[1] ?? ''), digest(secret));
}

function decodeUpdate(request: WebRequest): object | undefined {
  const body = request.body ?? '';
  try {
    const update: unknown = JSON.parse(
      request.isBase64Encoded ? Buffer.from(body, 'base64').toString() : body,
    );
    return typeof update === 'object' && update !== null && 'update_id' in update ? update : undefined;
  } catch {
    return undefined;
  }
}

/** Answers `GET /health`, `GET /t/<id>` and `GET /t/<id>.json`, and refuses whatever else is not for the webhook. */
export async function answerPageRequest(
  request: WebRequest,
  app: Pick<App, 'tripPage'>,
): Promise<PageResponse> {
  const { method, sourceIp = '' } = request.requestContext.http;
  const tripId = /^\/t\/([^/]+)\/?$/.exec(request.rawPath)?.[1];
  if (!tripId && request.rawPath !== '/health') return plainResponse(404, 'Not found');
  if (method !== 'GET' && method !== 'HEAD') return plainResponse(405, 'Use GET', { allow: 'GET, HEAD' });
  if (!tripId) return plainResponse(200, 'ok');
  try {
    return await app.tripPage(tripId, sourceIp);
  } catch (error) {
    log('error', 'page failed', errorFields(error));
    return plainResponse(503, 'The trip cannot be shown just now. Please try again in a moment.');
  }
}

export function createHandler({ config, database, jobs }: HandlerOptions): WebHandler {
  const secret = config.webhookSecret;
  if (!secret) {
    throw new Error(
      'Set WEBHOOK_SECRET (try `openssl rand -hex 32`): without it anyone could pose as Telegram.',
    );
  }
  const transport = createHttpTransport(config);
  const waitingJobs: object[] = [];
  const keepForLater: JobQueue = {
    async send(job) {
      const isTooLate = 'dueAtMs' in job && Number(job.dueAtMs) > Date.now() + MAX_INLINE_WAIT_MS;
      if (isTooLate) throw new Error('Without a queue, a job cannot wait that long.');
      waitingJobs.push(job);
    },
  };
  const queue =
    jobs ?? (config.queueUrl ? createSqsQueue(config.queueUrl, config.quickQueueUrl) : keepForLater);
  let current: { app: App; publicUrl: string | undefined } | undefined;

  // A function cannot be given its own URL as a setting: CloudFormation would find a cycle.
  function appFor({ requestContext: { domainName } }: WebRequest): App {
    const publicUrl = config.publicUrl ?? (domainName ? `https://${domainName}` : undefined);
    if (!current || current.publicUrl !== publicUrl) {
      const app = createApp({ config: { ...config, publicUrl }, database, transport, jobs: queue });
      current = { app, publicUrl };
    }
    return current.app;
  }

  return async (request, invocation) => {
    if (request.rawPath !== '/webhook') return answerPageRequest(request, appFor(request));
    if (request.requestContext.http.method !== 'POST')
      return plainResponse(405, 'Use POST', { allow: 'POST' });
    // While a deploy changes the secret, Telegram may send either.
    if (![secret, config.nextWebhookSecret].some((each) => each && hasSecret(request, each)))
      return plainResponse(401, 'Wrong secret token');
    const update = decodeUpdate(request);
    // Any other status would have the same body delivered again, for a day.
    if (!update) return plainResponse(200, 'Ignored: the body is not a Telegram update');

    const app = appFor(request);
    const deadlineMs = deadlineOf(invocation, UPDATE_TIME_MS);
    const { isDone, retryAfterSeconds } = await app.handleUpdate(update, deadlineMs);
    for (let job = waitingJobs.shift(); job; job = waitingJobs.shift()) {
      await app.runJob(job, deadlineMs).catch(logJobFailure);
    }
    if (isDone) return plainResponse(200, 'ok');
    return plainResponse(
      503,
      'Try again',
      retryAfterSeconds ? { 'retry-after': String(retryAfterSeconds) } : {},
    );
  };
}

let warmHandler: WebHandler | undefined;

/** The Lambda entry point behind the function URL. */
export const handler: WebHandler = async (request, invocation) => {
  warmHandler ??= createHandler(await readLambdaEnvironment());
  await limitHeapGrowth();
  return warmHandler(request, invocation);
};
