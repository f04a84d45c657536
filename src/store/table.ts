import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type AttributeValue,
  BatchGetItemCommand,
  ConditionalCheckFailedException,
  DeleteItemCommand,
  type DynamoDBClient,
  GetItemCommand,
  PutItemCommand,
  type PutItemCommandInput,
  QueryCommand,
  type QueryCommandInput,
} from '@aws-sdk/client-dynamodb';
import { connect, type Database, MAX_CALL_TIME_MS } from './database.js';
import { isPassing, PassingFault } from './faults.js';
import { decodeItem, encodeItem, type Item, type Key, type RecordKind } from './item.js';
import { type KeyRange, KnownItems, keyOfItem } from './known-items.js';

const MAX_WRITE_ATTEMPTS = 30;
/** Even past the deadline, recording what was done is worth one short try. */
const LAST_CALL_TIME_MS = 500;
/** Deletes that run side by side. */
const DELETE_BATCH = 25;

function keyAttributes(key: Key): Item {
  return { pk: { S: key.pk }, sk: { S: key.sk } };
}

/** Typed, strongly consistent access to the one table. Expired records read as absent. */
export class Table {
  /** Kept only from a read ahead on, so that a table that serves no update gathers nothing. */
  private known: KnownItems | undefined;

  private constructor(
    private readonly client: DynamoDBClient,
    private readonly name: string,
    private readonly deadlineMs: number,
  ) {}

  static open(database: Database): Table {
    return new Table(connect(database), database.tableName, Infinity);
  }

  /** The same table and connections, with every call cut off at the deadline. */
  until(deadlineMs: number): Table {
    return new Table(this.client, this.name, deadlineMs);
  }

  async get<T>(kind: RecordKind<T>, key: Key): Promise<T | undefined> {
    return decodeItem(kind, await this.getItem(key));
  }

  /** The record as this update last saw it, if it has. It makes no call. */
  peek<T>(kind: RecordKind<T>, key: Key): T | undefined {
    return decodeItem(kind, this.known?.guess(key)?.item);
  }

  /** Fetches in one call what is about to be read. A key that DynamoDB leaves unprocessed is read when needed. */
  async readAhead(keys: Key[]): Promise<void> {
    const request = {
      RequestItems: { [this.name]: { Keys: keys.map(keyAttributes), ConsistentRead: true } },
    };
    const answer = await this.call((options) => this.client.send(new BatchGetItemCommand(request), options));
    const unprocessed = (answer.UnprocessedKeys?.[this.name]?.Keys ?? []).map(keyOfItem);
    this.known = new KnownItems();
    for (const key of keys) {
      if (!unprocessed.some(({ pk, sk }) => pk === key.pk && sk === key.sk))
        this.known.addAhead(key, undefined);
    }
    for (const item of answer.Responses?.[this.name] ?? []) this.known.addAhead(keyOfItem(item), item);
  }

  /** DynamoDB bills a range by its size in all, and a batch by the item. */
  async readRangeAhead(range: KeyRange): Promise<void> {
    const items = await this.query({
      KeyConditionExpression: 'pk = :pk AND sk BETWEEN :from AND :to',
      ExpressionAttributeValues: {
        ':pk': { S: range.pk },
        ':from': { S: range.from },
        ':to': { S: range.to },
      },
    });
    this.known = new KnownItems();
    this.known.addRangeAhead(range, items);
  }

  dropReadAhead(): void {
    this.known = undefined;
  }

  /** The records of one partition whose sort key starts with the prefix. */
  async list<T>(kind: RecordKind<T>, prefix: Key): Promise<T[]> {
    const items =
      this.known?.takeListAhead(prefix) ??
      (await this.query({
        KeyConditionExpression: 'pk = :pk AND begins_with(sk, :prefix)',
        ExpressionAttributeValues: { ':pk': { S: prefix.pk }, ':prefix': { S: prefix.sk } },
      }));
    return items.map((item) => decodeItem(kind, item)).filter((record) => record !== undefined);
  }

  async put<T>(kind: RecordKind<T>, key: Key, record: T): Promise<void> {
    const request = { TableName: this.name, Item: encodeItem(kind, key, record, randomUUID()) };
    await this.write(key, request);
  }

  /** Writes only where the key is unused, which takes no read. An expired record still uses its key. */
  create<T>(kind: RecordKind<T>, key: Key, record: T): Promise<boolean> {
    return this.replace(kind, key, record, undefined);
  }

  /**
   * Reads, changes and writes a record as one step, starting over when another writer came between.
   * `change` returns undefined to write nothing. The result is what was written.
   */
  async update<T>(
    kind: RecordKind<T>,
    key: Key,
    change: (current: T | undefined) => T | undefined,
  ): Promise<T | undefined> {
    // What was last seen saves the read. Only the write proves it current, so writing nothing takes a fresh look.
    const guess = this.known?.guess(key);
    const guessed = guess && change(decodeItem(kind, guess.item));
    if (guessed !== undefined && (await this.replace(kind, key, guessed, guess?.item?.writeToken)))
      return guessed;
    if (guess) this.known?.note(key, guess.item);

    for (let attempt = 1; attempt <= MAX_WRITE_ATTEMPTS; attempt++) {
      const seen = await this.getItem(key);
      const next = change(decodeItem(kind, seen));
      if (next === undefined) return undefined;
      if (await this.replace(kind, key, next, seen?.writeToken)) return next;
      await sleep(Math.random() * 10 * attempt);
    }
    throw new PassingFault(`Too many writers at once on a ${kind.name} record.`);
  }

  async delete(key: Key): Promise<void> {
    const request = { TableName: this.name, Key: keyAttributes(key) };
    this.known?.noteWrite(key);
    await this.call((options) => this.client.send(new DeleteItemCommand(request), options));
  }

  /** Deletes every item of a partition, expired ones too, but the one that `spared` names. */
  async clear(pk: string, spared?: string): Promise<void> {
    const items = await this.query({
      KeyConditionExpression: 'pk = :pk',
      ExpressionAttributeValues: { ':pk': { S: pk } },
      ProjectionExpression: 'sk',
    });
    const sortKeys = items.flatMap((item) => item.sk?.S ?? []).filter((sk) => sk !== spared);
    while (sortKeys.length > 0) {
      await Promise.all(sortKeys.splice(0, DELETE_BATCH).map((sk) => this.delete({ pk, sk })));
    }
  }

  private async getItem(key: Key): Promise<Item | undefined> {
    const request = { TableName: this.name, Key: keyAttributes(key), ConsistentRead: true };
    const ahead = this.known?.takeAhead(key);
    if (ahead) return ahead.item;
    const answer = await this.call((options) => this.client.send(new GetItemCommand(request), options));
    this.known?.note(key, answer.Item);
    return answer.Item;
  }

  private async query(input: Omit<QueryCommandInput, 'TableName'>): Promise<Item[]> {
    const items: Item[] = [];
    let startKey: Item | undefined;
    do {
      const request = { ...input, TableName: this.name, ConsistentRead: true, ExclusiveStartKey: startKey };
      const page = await this.call((options) => this.client.send(new QueryCommand(request), options));
      items.push(...(page.Items ?? []));
      startKey = page.LastEvaluatedKey;
    } while (startKey);
    return items;
  }

  private async replace<T>(
    kind: RecordKind<T>,
    key: Key,
    record: T,
    seenToken: AttributeValue | undefined,
  ): Promise<boolean> {
    const token = randomUUID();
    const isUnchanged = seenToken ? 'writeToken = :seen' : 'attribute_not_exists(pk)';
    // The SDK repeats a write that failed with a 500, which may have been applied all the same.
    const isOurOwnWrite = 'writeToken = :ours';
    const request = {
      TableName: this.name,
      Item: encodeItem(kind, key, record, token),
      ConditionExpression: `${isUnchanged} OR ${isOurOwnWrite}`,
      ExpressionAttributeValues: { ':ours': { S: token }, ...(seenToken && { ':seen': seenToken }) },
    };
    try {
      await this.write(key, request);
      return true;
    } catch (error) {
      if (error instanceof ConditionalCheckFailedException) return false;
      throw error;
    }
  }

  private async write(key: Key, request: PutItemCommandInput): Promise<void> {
    this.known?.noteWrite(key);
    await this.call((options) => this.client.send(new PutItemCommand(request), options));
    this.known?.note(key, request.Item);
  }

  private async call<T>(send: (options?: { abortSignal: AbortSignal }) => Promise<T>): Promise<T> {
    const timeLeftMs = Math.floor(this.deadlineMs - Date.now());
    try {
      // Far from the deadline the client's own time-outs do. A signal makes it rebuild its middleware.
      if (timeLeftMs > MAX_CALL_TIME_MS) return await send();
      return await send({ abortSignal: AbortSignal.timeout(Math.max(LAST_CALL_TIME_MS, timeLeftMs)) });
    } catch (error) {
      throw isPassing(error) ? new PassingFault('The database did not answer.', { cause: error }) : error;
    }
  }
}
