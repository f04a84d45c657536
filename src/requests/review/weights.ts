import * as z from 'zod';
import { type Linear, matrixOf, type Recurrent } from './layers.js';
import first from './weights-1.json' with { type: 'json' };
import second from './weights-2.json' with { type: 'json' };

/** As test/requests/review/train.py writes them. */
const weightsSchema = z.object({
  formatVersion: z.literal(1),
  features: z.array(z.string()),
  messageOutputs: z.array(z.string()),
  mentionOutputs: z.array(z.string()),
  tensors: z.record(z.string(), z.object({ rows: z.int(), scale: z.number(), values: z.string() })),
});

export interface Weights {
  width: number;
  /** Each name's row. */
  features: Map<string, number>;
  messageOutputs: Map<string, number>;
  mentionOutputs: Map<string, number>;
  /** The largest by far, so it stays at a byte a weight. */
  embedding: Packed;
  forwards: Recurrent;
  backwards: Recurrent;
  signs: Linear;
  message: Linear;
  subject: Linear;
  mentions: Linear;
}

/** A weight is its byte times the scale. */
interface Packed {
  rows: number;
  scale: number;
  bytes: Int8Array;
}

const unpacked = ({ bytes, scale }: Packed): Float32Array =>
  new Float32Array(bytes).map((byte) => byte * scale);

let loaded: Weights[] | undefined;

/** Two networks, trained alike from different seeds. Where they differ, neither is to be trusted far. */
export function networks(): Weights[] {
  loaded ??= [first, second].map(weightsOf);
  return loaded;
}

function weightsOf(stored: unknown): Weights {
  const { features, messageOutputs, mentionOutputs, tensors } = weightsSchema.parse(stored);
  function tensor(name: string): Packed {
    const found = tensors[name];
    if (!found) throw new Error(`The reader's weights lack ${name}. Train them again.`);
    return { ...found, bytes: new Int8Array(Buffer.from(found.values, 'base64')) };
  }
  function linear(name: string, suffix = ''): Linear {
    const [weight, bias] = [tensor(`${name}.weight${suffix}`), tensor(`${name}.bias${suffix}`)];
    return { weight: matrixOf(weight.rows, unpacked(weight)), bias: unpacked(bias) };
  }
  const recurrent = (name: string): Recurrent => ({
    input: linear(name, '_ih_l0'),
    state: linear(name, '_hh_l0'),
  });
  const rowsOf = (names: string[]): Map<string, number> => new Map(names.map((name, row) => [name, row]));

  const embedding = tensor('embedding.weight');
  return {
    width: Math.round(embedding.bytes.length / embedding.rows),
    features: rowsOf(features),
    messageOutputs: rowsOf(messageOutputs),
    mentionOutputs: rowsOf(mentionOutputs),
    embedding,
    forwards: recurrent('forwards'),
    backwards: recurrent('backwards'),
    signs: linear('signs'),
    message: linear('message'),
    subject: linear('subject'),
    mentions: linear('mentions'),
  };
}
