import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { wishesSchema } from '../../../src/domain/wishes.js';
import { draftByRules } from '../../../src/requests/follow-up.js';
import { tanh } from '../../../src/requests/review/layers.js';
import { Matrix } from '../../../src/requests/review/matrix.js';
import { Verdict } from '../corpus/judge.js';
import { isOpposite, isRight, scoreFolder } from '../corpus/score.js';
import { BUILT_IN, brief, cityCalled, readFirst } from '../reading.js';

it('multiplies as plain arithmetic does, for inputs of any size, and adds to the sums', () => {
  const [rows, columns, scale] = [5, 96, 0.02];
  const bytes = Int8Array.from({ length: rows * columns }, (_, at) => ((at * 37) % 255) - 127);
  const matrix = new Matrix(rows, bytes, scale);
  for (const size of [1e-6, 1, 1e4]) {
    const input = Float32Array.from({ length: columns }, (_, at) => size * Math.sin(at));
    const sums = matrix.addProducts(input, new Float32Array(rows).fill(size));
    for (const [row, sum] of sums.entries()) {
      const expected = input.reduce(
        (all, value, at) => all + value * scale * bytes[row * columns + at],
        size,
      );
      expect(sum / size).toBeCloseTo(expected / size, 2);
    }
  }
  expect([...matrix.addProducts(new Float32Array(columns), new Float32Array(rows))]).toEqual([0, 0, 0, 0, 0]);
  expect(() => new Matrix(2, new Int8Array(10), 1)).toThrow('multiple of 32');
});

it('has a tanh that is right to four places', () => {
  for (let value = -8; value <= 8; value += 0.01)
    expect(Math.abs(tanh(value) - Math.tanh(value))).toBeLessThan(1e-4);
});

it('mends far more follow-ups than it spoils, of those that it has not learnt from', async () => {
  const { followUps } = await scoreFolder(
    fileURLToPath(new URL('../corpus/validation', import.meta.url)),
    12,
  );
  const byRules = followUps.map(({ labels, verdict: { trip } }) => {
    const { draft } = draftByRules(labels.text, {
      ...BUILT_IN,
      trip: trip!,
      city: cityCalled(labels.city!)!,
    });
    return { labels, reading: draft, verdict: new Verdict(labels, draft, trip) };
  });
  const mended = followUps.filter((result, index) => isRight(result) && !isRight(byRules[index]));
  const spoilt = followUps.filter((result, index) => !isRight(result) && isRight(byRules[index]));
  expect(mended.length).toBeGreaterThan(2 * spoilt.length);
  expect(followUps.filter(isOpposite).length).toBeLessThan(byRules.filter(isOpposite).length);
  for (const { reading } of followUps) wishesSchema.parse(reading.wishes);
});

it('leaves a message that is too long for the networks to the rules', () => {
  const { words } = readFirst(
    `${'It has been a long year for all of us. '.repeat(30)}Rome, 2 days, skip the Pantheon`,
  );
  expect(brief(words)).toEqual({ cityText: 'Rome', dayCount: 2, avoid: ['Pantheon'] });
});

it('says where it stopped in a message that names hundreds of things', () => {
  const { words } = readFirst(`Rome 2 days. ${'No Pantheon. '.repeat(260)}We must see the Colosseum`);
  expect(brief(words)).toMatchObject({
    avoid: ['Pantheon'],
    unheeded: [{ kind: 'other', text: expect.stringMatching(/^…/) }],
  });
});
