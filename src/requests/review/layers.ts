// The arithmetic of the network's layers, as PyTorch defines them.

export interface Matrix {
  rows: number;
  columns: number;
  /** For each four rows, column by column. */
  values: Float32Array;
}

export interface Linear {
  weight: Matrix;
  bias: Float32Array;
}

/** A gated recurrent unit. Its rows are those of the reset gate, the update gate and the new state. */
export interface Recurrent {
  input: Linear;
  state: Linear;
}

/** From values that go row by row. Rows of zeros fill it up. */
export function matrixOf(rowCount: number, byRow: Float32Array): Matrix {
  const [rows, columns] = [4 * Math.ceil(rowCount / 4), Math.round(byRow.length / rowCount)];
  const values = new Float32Array(rows * columns);
  for (let row = 0; row < rowCount; row++)
    for (let column = 0; column < columns; column++)
      values[(row - (row % 4)) * columns + 4 * column + (row % 4)] = byRow[row * columns + column] as number;
  return { rows, columns, values };
}

/**
 * Most of the review's time goes here. Four rows side by side run twice as fast as one, and that
 * is why the values lie so. The input may be a part of the layer's whole, from a column on. It adds to `sums`.
 */
export function addProducts(
  { rows, columns, values }: Matrix,
  input: Float32Array,
  sums: Float32Array,
  firstColumn = 0,
): Float32Array {
  const { length } = input;
  for (let row = 0; row < rows; row += 4) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let column = 0, at = row * columns + 4 * firstColumn; column < length; column++, at += 4) {
      const value = input[column] as number;
      a += (values[at] as number) * value;
      b += (values[at + 1] as number) * value;
      c += (values[at + 2] as number) * value;
      d += (values[at + 3] as number) * value;
    }
    sums[row] = (sums[row] as number) + a;
    sums[row + 1] = (sums[row + 1] as number) + b;
    sums[row + 2] = (sums[row + 2] as number) + c;
    sums[row + 3] = (sums[row + 3] as number) + d;
  }
  return sums;
}

export function apply(
  { weight, bias }: Linear,
  input: Float32Array,
  output: Float32Array = new Float32Array(weight.rows),
): Float32Array {
  output.set(bias);
  return addProducts(weight, input, output);
}

const sigmoid = (value: number): number => 1 / (1 + Math.exp(-value));

/** Runs over the inputs in their order, and writes the state after each into its output. */
export function recur(
  unit: Recurrent,
  inputs: readonly Float32Array[],
  outputs: readonly Float32Array[],
): void {
  const width = unit.state.weight.columns;
  const [fromInput, fromState] = [new Float32Array(3 * width), new Float32Array(3 * width)];
  let state: Float32Array = new Float32Array(width);
  for (const [step, next] of outputs.entries()) {
    apply(unit.input, inputs[step] as Float32Array, fromInput);
    apply(unit.state, state, fromState);
    for (let at = 0; at < width; at++) {
      const reset = sigmoid((fromInput[at] as number) + (fromState[at] as number));
      const kept = sigmoid((fromInput[width + at] as number) + (fromState[width + at] as number));
      const sum = (fromInput[2 * width + at] as number) + reset * (fromState[2 * width + at] as number);
      const fresh = 2 * sigmoid(2 * sum) - 1;
      next[at] = (1 - kept) * fresh + kept * (state[at] as number);
    }
    state = next;
  }
}
