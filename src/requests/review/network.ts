import type { Mention } from '../clauses.js';
import { addTo, apply, dot, recur, rowsOf, softmax } from './layers.js';
import { outputsOf } from './outputs.js';
import type { Question } from './questions.js';
import type { Weights } from './weights.js';
import type { Words } from './words.js';

/** Most words have less of a subject's attention than this, and are not worth adding. */
const LEAST_SHARE = 1e-4;

/** A small recurrent network's reading of one message. test/requests/review/network.py holds the same network. */
export class NetworkReading {
  /** For each word, the state from its left and the state from its right. */
  private readonly states: Float32Array[];
  /** The same, cut into a part for each respect in which a word can bear on a subject. */
  private readonly statesByHead: Float32Array[][];
  /** Each word gives signs, and the message has the strongest of each, wherever it stands. */
  private readonly signs: Float32Array;
  /** The outputs that the message as a whole gives. */
  private readonly ofMessage: Float32Array;
  /** Several questions may share a subject. */
  private readonly ofSubjects = new Map<string, Float32Array>();
  private readonly contexts = new Map<string, Float32Array>();

  constructor(
    private readonly weights: Weights,
    private readonly words: Words,
  ) {
    const { width } = weights;
    const wordCount = words.features.length;
    const all = new Float32Array(3 * width * wordCount);
    const whole = rowsOf(all, wordCount);
    const part = (from: number, to: number): Float32Array[] =>
      whole.map((row) => row.subarray(from * width, to * width));
    const [fromLeft, fromRight, embedded] = [part(0, 1), part(1, 2).reverse(), part(2, 3)];
    for (const [at, word] of embedded.entries()) this.embed(words.features[at] ?? [], word);

    this.states = part(0, 2);
    const share = 2 / weights.nearness.length;
    this.statesByHead = weights.nearness.map((_, head) => part(head * share, (head + 1) * share));
    // Each layer adds to the states that it reads, so it reads a copy.
    const copies = rowsOf(new Float32Array(2 * width * wordCount), wordCount);
    for (const [layer, { forwards, backwards }] of weights.layers.entries()) {
      for (const [at, copy] of copies.entries()) copy.set(this.states[at] as Float32Array);
      const inputs = layer === 0 ? embedded : copies;
      recur(forwards, inputs, fromLeft);
      recur(backwards, inputs.toReversed(), fromRight);
    }
    this.signs = this.strongestSigns(whole);
    this.ofMessage = apply(weights.message, this.signs);
  }

  /** One for each answer. */
  chancesOf(question: Question): number[] {
    const { messageOutputs, mentionOutputs } = this.weights;
    const { ofMessage, ofMentions } = outputsOf(question);
    const ofSubject = question.mentions.length > 0 ? this.ofSubject(question) : undefined;
    return softmax(
      ofMessage.map(
        (name, index) =>
          (this.ofMessage[rowOf(messageOutputs, name)] ?? 0) +
          (ofSubject?.[rowOf(mentionOutputs, ofMentions[index] ?? '')] ?? 0),
      ),
    );
  }

  private embed(features: readonly string[], sum: Float32Array): void {
    const { bytes, scale } = this.weights.embedding;
    for (const feature of features) {
      const row = this.weights.features.get(feature);
      if (row !== undefined) addTo(sum, bytes.subarray(row * sum.length, (row + 1) * sum.length), scale);
    }
  }

  private strongestSigns(words: readonly Float32Array[]): Float32Array {
    const { signs } = this.weights;
    const [strongest, own] = [new Float32Array(signs.weight.rows), new Float32Array(signs.weight.rows)];
    for (const word of words) {
      apply(signs, word, own);
      for (let at = 0; at < own.length; at++)
        strongest[at] = Math.max(strongest[at] as number, own[at] as number);
    }
    return strongest;
  }

  private ofSubject({ mentions, partners = [] }: Question): Float32Array {
    const [own, others] = [this.positionsOf(mentions), this.positionsOf(partners)];
    return remembered(this.ofSubjects, `${own} ${others}`, () => {
      const { subject, mentions: last } = this.weights;
      const context = remembered(this.contexts, `${own}`, () => this.contextOf(own));
      const parts = [this.meanOf(own), context, this.meanOf(others), this.signs];
      const input = new Float32Array(subject.weight.columns);
      for (const [index, part] of parts.entries()) input.set(part, index * part.length);
      return apply(
        last,
        apply(subject, input).map((sum) => Math.max(0, sum)),
      );
    });
  }

  private positionsOf(mentions: readonly Mention[]): number[] {
    return mentions.map((mention) => this.words.positions.get(mention) ?? 0);
  }

  private meanOf(positions: readonly number[]): Float32Array {
    const mean = new Float32Array(2 * this.weights.width);
    for (const at of positions) addTo(mean, this.states[at] as Float32Array, 1 / positions.length);
    return mean;
  }

  /** The words that bear on a subject, by how well they fit it and how near they stand, in each of a few respects. */
  private contextOf(positions: readonly number[]): Float32Array {
    const { query, nearness } = this.weights;
    const queries = rowsOf(apply(query, this.meanOf(positions)), nearness.length);
    const context = new Float32Array(query.weight.rows);
    for (const [head, sum] of rowsOf(context, nearness.length).entries()) {
      const states = this.statesByHead[head] ?? [];
      const scores = states.map(
        (state, at) =>
          dot(queries[head] as Float32Array, state) / Math.sqrt(sum.length) +
          nearnessOf(at, positions, nearness[head] as Float32Array),
      );
      for (const [at, share] of softmax(scores).entries())
        if (share > LEAST_SHARE) addTo(sum, states[at] as Float32Array, share);
    }
    return context;
  }
}

/** `byDistance` goes from the furthest word before a mention to the furthest after it. */
function nearnessOf(at: number, positions: readonly number[], byDistance: Float32Array): number {
  const reach = (byDistance.length - 1) / 2;
  let sum = 0;
  for (const position of positions)
    sum += byDistance[reach + Math.max(-reach, Math.min(reach, at - position))] as number;
  return sum / positions.length;
}

function remembered(known: Map<string, Float32Array>, key: string, make: () => Float32Array): Float32Array {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}

function rowOf(rows: Map<string, number>, name: string): number {
  const row = rows.get(name);
  if (row === undefined) throw new Error(`The reader's weights have no output "${name}". Train them again.`);
  return row;
}
