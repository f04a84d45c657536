import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { wishesSchema } from '../../../src/domain/wishes.js';
import { draftByRules } from '../../../src/requests/follow-up.js';
import { addProducts, matrixOf } from '../../../src/requests/review/layers.js';
import { Verdict } from '../corpus/judge.js';
import { isOpposite, isRight, scoreFolder } from '../corpus/score.js';
import { BUILT_IN, brief, cityCalled, readFirst } from '../reading.js';

it('multiplies by a matrix whose rows are no multiple of four, and by a part of its columns', () => {
  const matrix = matrixOf(
    5,
    Float32Array.from({ length: 10 }, (_, index) => index),
  );
  expect([...addProducts(matrix, Float32Array.of(1, 10), new Float32Array(5))]).toEqual([10, 32, 54, 76, 98]);
  expect([...addProducts(matrix, Float32Array.of(2), new Float32Array(5).fill(1), 1)]).toEqual([
    3, 7, 11, 15, 19,
  ]);
});

it('mends far more follow-ups than it spoils, of those that it has not learnt from', async () => {
  const { followUps } = await scoreFolder(fileURLToPath(new URL('../corpus/validation', import.meta.url)), 6);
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
