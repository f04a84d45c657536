import compiled from './products.json' with { type: 'json' };

/** What is used of it. Its own types come only with the browser's. */
declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: { multiply: Multiply } };
};
type Multiply = (weights: number, rows: number, columns: number, input: number, sums: number) => void;

const MEMORY_PAGES = 32;
/** The most rows, and the most columns. */
const MAX_SIZE = 1024;
/** With weights of a byte, a row of the largest size still sums within 32 bits. */
const INPUT_RANGE = 16_383;

const memory = new WebAssembly.Memory({ initial: MEMORY_PAGES });
const code = new WebAssembly.Module(Buffer.from(compiled.base64, 'base64'));
const { multiply } = new WebAssembly.Instance(code, { host: { memory } }).exports;
const wholeInput = new Int16Array(memory.buffer, 0, MAX_SIZE);
const wholeSums = new Int32Array(memory.buffer, wholeInput.byteLength, MAX_SIZE);
let freeAddress = wholeInput.byteLength + wholeSums.byteLength;

/** Weights of a byte each, kept for good in the memory of products.wat. Most of the review's time goes here. */
export class Matrix {
  readonly columns: number;
  private readonly address = freeAddress;

  /** A weight is its byte times the scale. */
  constructor(
    readonly rows: number,
    bytes: Int8Array,
    private readonly scale: number,
  ) {
    this.columns = bytes.length / rows;
    if (this.columns % 32 !== 0 || Math.max(rows, this.columns) > MAX_SIZE)
      throw new Error(
        `A matrix of ${rows} by ${this.columns} is too large, or its columns are no multiple of 32.`,
      );
    new Int8Array(memory.buffer).set(bytes, this.address);
    freeAddress += bytes.length;
  }

  addProducts(input: Float32Array, sums: Float32Array): Float32Array {
    const { rows, columns } = this;
    let largest = 0;
    for (let at = 0; at < columns; at++) largest = Math.max(largest, Math.abs(input[at] as number));
    if (largest === 0) return sums;
    const factor = INPUT_RANGE / largest;
    for (let at = 0; at < columns; at++) wholeInput[at] = (input[at] as number) * factor;

    multiply(this.address, rows, columns, wholeInput.byteOffset, wholeSums.byteOffset);
    const scale = this.scale / factor;
    for (let at = 0; at < rows; at++) sums[at] = (sums[at] as number) + scale * (wholeSums[at] as number);
    return sums;
  }
}
