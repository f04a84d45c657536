import type { Mention } from '../clauses.js';
import { addProducts, apply, recur } from './layers.js';
import { outputsOf } from './outputs.js';
import type { Question } from './questions.js';
import type { Weights } from './weights.js';
import type { Words } from './words.js';

/** A small recurrent network's reading of one message. test/requests/review/train.py holds the same network. */
export class NetworkReading {
  /** For each word: the state from its left, the state from its right, and the word itself. */
  private readonly states: Float32Array[];
  /** The outputs that the message as a whole gives. */
  private readonly ofMessage: Float32Array;
  /** The whole message's share in what is made of any subject. */
  private readonly background: Float32Array;
  /** The outputs for a subject, which several questions may share. */
  private readonly ofSubjects = new Map<string, Float32Array>();

  constructor(
    private readonly weights: Weights,
    private readonly words: Words,
  ) {
    const { width, forwards, backwards, message, subject } = weights;
    const all = new Float32Array(3 * width * words.features.length);
    this.states = words.features.map((_, at) => all.subarray(3 * width * at, 3 * width * (at + 1)));
    const part = (index: number): Float32Array[] =>
      this.states.map((state) => state.subarray(index * width, (index + 1) * width));

    const inputs = part(2);
    for (const [at, input] of inputs.entries()) this.embed(words.features[at] ?? [], input);
    recur(forwards, inputs, part(0));
    recur(backwards, inputs.toReversed(), part(1).toReversed());
    const signs = this.strongestSigns();
    this.ofMessage = apply(message, signs);
    this.background = addProducts(subject.weight, signs, subject.bias.slice(), 4 * width);
  }

  /** One for each answer. */
  chancesOf(question: Question): number[] {
    const { messageOutputs, mentionOutputs } = this.weights;
    const { ofMessage, ofMentions } = outputsOf(question);
    const ofSubject = question.mentions.length > 0 ? this.ofSubject(question) : undefined;
    const scores = ofMessage.map(
      (name, index) =>
        (this.ofMessage[rowOf(messageOutputs, name)] ?? 0) +
        (ofSubject?.[rowOf(mentionOutputs, ofMentions[index] ?? '')] ?? 0),
    );
    const highest = Math.max(...scores);
    return sharesOf(scores.map((score) => Math.exp(score - highest)));
  }

  /** Each word gives signs, and the message has the strongest of each, wherever it stands. */
  private strongestSigns(): Float32Array {
    const { signs } = this.weights;
    const [strongest, own] = [new Float32Array(signs.weight.rows), new Float32Array(signs.weight.rows)];
    for (const state of this.states) {
      apply(signs, state, own);
      for (let at = 0; at < own.length; at++)
        strongest[at] = Math.max(strongest[at] as number, own[at] as number);
    }
    return strongest;
  }

  private embed(features: readonly string[], sum: Float32Array): void {
    const { bytes, scale } = this.weights.embedding;
    for (const feature of features) {
      const row = this.weights.features.get(feature);
      if (row === undefined) continue;
      for (let at = 0; at < sum.length; at++)
        sum[at] = (sum[at] as number) + scale * (bytes[row * sum.length + at] as number);
    }
  }

  private ofSubject({ mentions, partners = [] }: Question): Float32Array {
    const key = [mentions, partners].map((group) => group.map(({ start }) => start)).join(' ');
    const known = this.ofSubjects.get(key);
    if (known) return known;
    const { width, subject } = this.weights;
    const sums = addProducts(subject.weight, this.meanOf(mentions), this.background.slice());
    if (partners.length > 0) addProducts(subject.weight, this.meanOf(partners), sums, 2 * width);
    const outputs = apply(
      this.weights.mentions,
      sums.map((sum) => Math.max(0, sum)),
    );
    this.ofSubjects.set(key, outputs);
    return outputs;
  }

  /** Of the states at the mentions. */
  private meanOf(mentions: readonly Mention[]): Float32Array {
    const mean = new Float32Array(2 * this.weights.width);
    for (const mention of mentions) {
      const state = this.states[this.words.positions.get(mention) ?? 0] as Float32Array;
      for (let at = 0; at < mean.length; at++)
        mean[at] = (mean[at] as number) + (state[at] as number) / mentions.length;
    }
    return mean;
  }
}

export function sharesOf(odds: number[]): number[] {
  const total = odds.reduce((sum, each) => sum + each);
  return odds.map((each) => each / total);
}

function rowOf(rows: Map<string, number>, name: string): number {
  const row = rows.get(name);
  if (row === undefined) throw new Error(`The reader's weights have no output "${name}". Train them again.`);
  return row;
}
