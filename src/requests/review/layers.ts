// The arithmetic of the network's layers, as PyTorch defines them.
import type { Matrix } from './matrix.js';

export interface Linear {
  weight: Matrix;
  bias: Float32Array;
}

export function apply(
  { weight, bias }: Linear,
  input: Float32Array,
  output: Float32Array = new Float32Array(weight.rows),
): Float32Array {
  output.set(bias);
  return weight.addProducts(input, output);
}

/** A continued fraction: right to four places, and several times as fast as `Math.tanh`. */
export function tanh(value: number): number {
  if (Math.abs(value) > 4.97) return Math.sign(value);
  const square = value * value;
  const above = 135_135 + square * (17_325 + square * (378 + square));
  const below = 135_135 + square * (62_370 + square * (3150 + square * 28));
  return (value * above) / below;
}

const sigmoid = (value: number): number => 0.5 + 0.5 * tanh(0.5 * value);

/**
 * Runs a long short-term memory over the inputs in their order, and adds its state after each to that one's output.
 * The unit takes an input and the last state, and gives what to let in, what to keep, what is new and what to let out.
 */
export function recur(unit: Linear, inputs: readonly Float32Array[], outputs: readonly Float32Array[]): void {
  const width = unit.weight.rows / 4;
  const both = new Float32Array(unit.weight.columns);
  const state = both.subarray(-width);
  const [gates, memory] = [new Float32Array(4 * width), new Float32Array(width)];
  for (const [step, output] of outputs.entries()) {
    both.set(inputs[step] as Float32Array);
    apply(unit, both, gates);
    for (let at = 0; at < width; at++) {
      const kept = sigmoid(gates[width + at] as number) * (memory[at] as number);
      memory[at] = kept + sigmoid(gates[at] as number) * tanh(gates[2 * width + at] as number);
      state[at] = sigmoid(gates[3 * width + at] as number) * tanh(memory[at] as number);
      output[at] = (output[at] as number) + (state[at] as number);
    }
  }
}

export function addTo(sums: Float32Array, values: Float32Array | Int8Array, factor: number): void {
  for (let at = 0; at < sums.length; at++) sums[at] = (sums[at] as number) + factor * (values[at] as number);
}

export function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] as number) * (b[at] as number);
  return sum;
}

export function sharesOf(odds: number[]): number[] {
  const total = odds.reduce((sum, each) => sum + each);
  return odds.map((each) => each / total);
}

export function softmax(scores: number[]): number[] {
  const highest = Math.max(...scores);
  return sharesOf(scores.map((score) => Math.exp(score - highest)));
}

/** Views of its equal parts. */
export function rowsOf(values: Float32Array, rowCount: number): Float32Array[] {
  const length = values.length / rowCount;
  return Array.from({ length: rowCount }, (_, row) => values.subarray(row * length, (row + 1) * length));
}
