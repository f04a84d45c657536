import * as z from 'zod';
import { type Linear, rowsOf } from './layers.js';
import { Matrix } from './matrix.js';
import first from './weights-1.json' with { type: 'json' };
import second from './weights-2.json' with { type: 'json' };
import third from './weights-3.json' with { type: 'json' };

/** As test/requests/review/train.py writes them. */
const weightsSchema = z.object({
  formatVersion: z.literal(2),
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
  embedding: Packed;
  layers: { forwards: Linear; backwards: Linear }[];
  signs: Linear;
  message: Linear;
  query: Linear;
  /** For each respect in which a word can bear on a subject, what its distance adds. */
  nearness: Float32Array[];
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

/** A long message has time for the leading ones only, and the `first` shares the rules' mistakes most. */
export function networks(): Weights[] {
  loaded ??= [second, third, first].map(weightsOf);
  return loaded;
}

function weightsOf(stored: unknown): Weights {
  const { features, messageOutputs, mentionOutputs, tensors } = weightsSchema.parse(stored);
  function tensor(name: string): Packed {
    const found = tensors[name];
    if (!found) throw new Error(`The reader's weights lack ${name}. Train them again.`);
    return { ...found, bytes: new Int8Array(Buffer.from(found.values, 'base64')) };
  }
  function linear(name: string): Linear {
    const { rows, bytes, scale } = tensor(`${name}.weight`);
    return { weight: new Matrix(rows, bytes, scale), bias: unpacked(tensor(`${name}.bias`)) };
  }
  const indexOf = (names: string[]): Map<string, number> => new Map(names.map((name, row) => [name, row]));

  const [embedding, nearness] = [tensor('embedding'), tensor('nearness')];
  const layerCount = Object.keys(tensors).filter((name) => /^forwards.*bias$/.test(name)).length;
  return {
    width: embedding.bytes.length / embedding.rows,
    features: indexOf(features),
    messageOutputs: indexOf(messageOutputs),
    mentionOutputs: indexOf(mentionOutputs),
    embedding,
    layers: Array.from({ length: layerCount }, (_, layer) => ({
      forwards: linear(`forwards.${layer}`),
      backwards: linear(`backwards.${layer}`),
    })),
    signs: linear('signs'),
    message: linear('message'),
    query: linear('query'),
    nearness: rowsOf(unpacked(nearness), nearness.rows),
    subject: linear('subject'),
    mentions: linear('mentions'),
  };
}
