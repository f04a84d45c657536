import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { HOURLY_LIMITS, UPDATES_PER_MINUTE } from '../../src/bot/limits.js';
import { ClaimStore } from '../../src/store/claims.js';
import { Planning } from '../../src/trips/planning.js';
import { newWorld, storeOf, tripOf, tripsOf } from '../support/trips.js';

const finishClaim = ClaimStore.prototype.finish;

afterEach(() => vi.restoreAllMocks());

function captureLog() {
  const lines: string[] = [];
  vi.spyOn(process.stderr, 'write').mockImplementation((line) => lines.push(String(line)) > 0);
  return lines;
}

describe('each update takes effect once', () => {
  test('though it comes twice at once, and again later', async () => {
    const world = await newWorld();
    const ann = world.user();
    const message = ann.chat.add({ from: ann.user, text: '/plan Rome 2' }).toWire();
    const post = () => world.post({ update_id: 7, message });
    const outcomes = [...(await Promise.all([post(), post()])), await post()];
    expect(outcomes.map(({ status }) => status)).toEqual([200, 200, 200]);
    expect(await tripsOf(world, ann.id)).toHaveLength(1);
    expect(ann.messages).toHaveLength(1);
  });

  test('with a slow table and a new instance for each, and nothing runs after the answer', async () => {
    const world = await newWorld();
    const ann = world.user();
    world.dynamo.faults.delayMs = 300;
    for (const text of ['/plan', 'Rome', '3']) await ann.send(text);
    const counts = () => [world.dynamo.actions.length, world.telegram.calls.length];
    const atReturn = counts();
    await sleep(400);
    expect(counts()).toEqual(atReturn);
    expect(ann.lastMessage.text).toMatch(/^Rome · 3 days/);
  });

  test('an answer whose reply failed is not taken for the next question', async () => {
    const world = await newWorld();
    const ann = world.user();
    for (const text of ['/plan', 'Rome']) await ann.send(text);
    captureLog();
    world.telegram.fail('sendMessage', { times: 3 });
    const failed = await ann.send('3');
    expect(failed.status).toBe(503);
    await world.post(failed.update!);
    expect(ann.lastMessage.text).toMatch(/^Rome · 3 days\n\nWhat should a day hold/);
    expect(await tripsOf(world, ann.id)).toEqual([]);
  });

  test.each(['nothing', 'a typed answer', 'the plan', '/cancel', '/plan', '/forget'])(
    'a question’s updates, delivered again after %s, make no call to Telegram',
    async (sequel) => {
      const world = await newWorld();
      const warm = world.instance();
      world.instance = () => warm;
      const ann = world.user();
      const outcomes = [await ann.send('/plan'), await ann.press('Rome'), await ann.press('1')];
      if (sequel === 'the plan') outcomes.push(await ann.press('Any order'));
      else if (sequel !== 'nothing')
        outcomes.push(await ann.send(sequel.startsWith('/') ? sequel : 'parks?!'));
      if (sequel === '/forget') await ann.press('Delete');

      const callCount = world.telegram.calls.length;
      for (const laterMs of [0, 60_000]) {
        vi.spyOn(Date, 'now').mockReturnValue(Date.now() + laterMs);
        for (const { update } of outcomes) expect((await world.post(update!)).status).toBe(200);
      }
      expect(world.telegram.calls).toHaveLength(callCount);
    },
  );

  test('a press that only redraws makes one write, and its duplicates no call to Telegram', async () => {
    const world = await newWorld();
    const warm = world.instance();
    world.instance = () => warm;
    const ann = world.user();
    async function redraw(label: string) {
      world.dynamo.actions.length = 0;
      world.telegram.delay('editMessageText', 100, 1);
      const editCount = world.telegram.callsOf('editMessageText').length;
      const { update } = await ann.press(label);
      expect(world.dynamo.actions).toEqual([expect.stringMatching(/Query|BatchGetItem/), 'PutItem']);
      const twin = { ...update!, update_id: update!.update_id + 5000 };
      const outcomes = await Promise.all([update!, twin, twin].map((each) => world.post(each)));
      expect(outcomes.map(({ status }) => status)).toEqual([200, 200, 200]);
      expect(world.telegram.callsOf('editMessageText')).toHaveLength(editCount + 2);
    }
    await ann.send('/plan');
    await ann.press('Rome');
    await redraw('3');
    await ann.press('Just plan it');
    await redraw('Day 2');
  });

  test('a redraw whose message is gone sends one, though two instances get it at once', async () => {
    const world = await newWorld();
    const ann = world.user();
    await ann.send('/plan Rome 2 days');
    const { update } = await ann.press('Day 2');
    const { callback_query: press } = update as { callback_query: { message: object } };
    const gone = { ...press, message: { ...press.message, message_id: 9999 } };
    const post = () => world.post({ update_id: 5000, callback_query: gone });
    const outcomes = await Promise.all([post(), post()]);
    expect(outcomes.map(({ status }) => status)).toEqual([200, 200]);
    expect(ann.messages).toHaveLength(2);
  });

  test('a press that a message overtakes loses neither answer', async () => {
    const world = await newWorld();
    const ann = world.user();
    await ann.send('/plan');
    await ann.press('Rome');
    captureLog();
    world.telegram.delay('editMessageText', 1000);
    const pressing = ann.press('3');
    await vi.waitUntil(() => world.telegram.callsOf('answerCallbackQuery').length === 2, { timeout: 10_000 });
    const [dialog] = await storeOf(world).dialogs.list(ann.id);
    if (dialog.kind !== 'plan') throw new Error('No question is open.');
    const words = { ...dialog.words, pace: 'relaxed' as const };
    await storeOf(world).dialogs.put(ann.id, { ...dialog, words, changedBy: 'a message' });

    const { status, update } = await pressing;
    expect([status, (await world.post(update!)).status]).toEqual([503, 200]);
    expect(await storeOf(world).dialogs.list(ann.id)).toMatchObject([
      { words: { dayCount: 3, pace: 'relaxed' } },
    ]);
  });

  test('a claim is settled after the table has failed three whole calls in a row', async () => {
    const world = await newWorld();
    const log = captureLog();
    const finish = vi.spyOn(ClaimStore.prototype, 'finish');
    finish.mockImplementation(async function (this: ClaimStore, workId) {
      world.dynamo.faults.isDown = finish.mock.calls.length <= 3;
      return finishClaim.call(this, workId);
    });
    const { update } = await world.user().send('/help');
    expect(log).toEqual([]);
    expect(await world.post(update!)).toMatchObject({ status: 200, messages: [] });
  });

  test('repeating a choice is no error', async () => {
    const ann = (await newWorld()).user();
    await ann.send('/plan Rome 5 days order=park');
    await ann.press('Day 1');
    const outcomes = [await ann.press('Day 1'), await ann.press('Day 1')];
    expect(outcomes).toMatchObject(Array(2).fill({ status: 200, answer: undefined, messages: [] }));
  });
});

describe('a failure is handled by its kind', () => {
  test('a short flood limit is waited out, and a long one left to a redelivery', async () => {
    const world = await newWorld();
    const ann = world.user();
    captureLog();
    world.telegram.fail('sendMessage', { retryAfterSeconds: 1 });
    expect(await ann.send('/help')).toMatchObject({ status: 200, messages: { length: 1 } });
    world.telegram.fail('sendMessage', { retryAfterSeconds: 60 });
    const limited = await ann.send('/plan Rome 1');
    expect(limited).toMatchObject({ status: 503, headers: { 'retry-after': '60' }, messages: [] });
    expect(await world.post(limited.update!)).toMatchObject({ status: 200, messages: { length: 1 } });
    expect(await tripsOf(world, ann.id)).toHaveLength(1);
  });

  test('a table that is down asks for a redelivery', async () => {
    const world = await newWorld();
    const ann = world.user();
    captureLog();
    world.dynamo.faults.isDown = true;
    const failed = await ann.send('/plan Rome 1');
    expect(failed).toMatchObject({ status: 503, messages: [] });
    world.dynamo.faults.isDown = false;
    await world.post(failed.update!);
    expect((await tripOf(world, ann)).city.name).toBe('Rome');
  });

  test('a bug gets one apology, a 200 and a log line without the traveller’s words', async () => {
    const world = await newWorld();
    const ann = world.user();
    const log = captureLog();
    vi.spyOn(Planning.prototype, 'solve').mockImplementation(() => {
      throw new TypeError('Cannot plan from 41.9012, 12.5034');
    });
    const { status, update } = await ann.send('/plan Rome 2 hotel=41.9012,12.5034');
    await world.post(update!);
    expect(status).toBe(200);
    expect(ann.messages.map(({ text }) => text)).toEqual([expect.stringMatching(/^Sorry/)]);
    expect(log.map((line) => JSON.parse(line))).toMatchObject([
      { level: 'error', kind: 'TypeError', updateId: update!.update_id },
    ]);
    expect(log.join()).not.toMatch(/Rome|41\.9|fake-token/);
  });

  test('a chat that has blocked the bot is tried once', async () => {
    const world = await newWorld();
    const ann = world.user();
    captureLog();
    ann.chat.isClosedToBot = true;
    expect((await ann.send('/help')).status).toBe(200);
    expect(world.telegram.callsOf('sendMessage')).toHaveLength(1);
  });

  test('a call that hangs ends inside the invocation', async () => {
    const world = await newWorld();
    captureLog();
    world.invocationMs = 3000;
    world.telegram.hang('sendMessage');
    expect((await world.user().send('/help')).status).toBe(503);
  });
});

describe('rate limits', () => {
  test('past the hourly limit a user is told when to come back, and others carry on', async () => {
    const world = await newWorld();
    const [ann, bob] = [world.user(), world.user('Bob')];
    captureLog();
    await ann.send('/plan Rome 1 day order=park');
    const { usage } = storeOf(world);
    for (let count = 1; count < HOURLY_LIMITS.plan; count++) await usage.spend(ann.id, 'plan', Infinity);
    expect((await ann.press('Compare')).answer).toMatch(/try again in \d+ minutes/);
    await ann.send('/plan Rome 1 day order=park');
    await bob.send('/plan Rome 1 day order=park');
    expect(ann.lastMessage.text).toMatch(/try again in/);
    expect([(await tripsOf(world, ann.id)).length, (await tripsOf(world, bob.id)).length]).toEqual([1, 1]);
  });

  test('an hour’s first trip needs no count of its own, and /forget does not start the hour anew', async () => {
    const world = await newWorld();
    const ann = world.user();
    const counts = async () =>
      (await world.dynamo.records()).filter(({ kind }) => kind === 'usage').map(({ data }) => data.count);
    await ann.send('/plan Rome 1 day order=park');
    expect(await counts()).toEqual([]);
    await ann.send('/forget');
    await ann.press('Delete');
    await ann.send('/plan Rome 1 day order=park');
    expect(await counts()).toEqual([2]);
  });

  test('a flood is explained once, and then costs no call', async () => {
    const world = await newWorld();
    const warm = world.instance();
    world.instance = () => warm;
    const ann = world.user();
    captureLog();
    const now = Date.now();
    vi.spyOn(Date, 'now').mockReturnValue(now);
    for (let count = 0; count <= UPDATES_PER_MINUTE; count++) await ann.send('/help');
    expect(ann.lastMessage.text).toMatch(/try again in 1 minute/);
    const actionCount = world.dynamo.actions.length;
    expect(await ann.send('/help')).toMatchObject({ status: 200, messages: [] });
    expect(world.dynamo.actions).toHaveLength(actionCount);

    vi.spyOn(Date, 'now').mockReturnValue(now + 60_000);
    expect((await ann.send('/help')).messages).toHaveLength(1);
  });
});
