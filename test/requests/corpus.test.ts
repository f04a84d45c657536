import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { Verdict } from './corpus/judge.js';
import { isOpposite, isRight, scoreFolder } from './corpus/score.js';

// Reading them all would take a sixth of the time that the tests have.
it('holds one in ten of the sentences that it was tuned on', async () => {
  const { first, followUps } = await scoreFolder(
    fileURLToPath(new URL('corpus/tuning', import.meta.url)),
    10,
  );
  for (const results of [first, followUps]) {
    const missed = results.filter((result) => !isRight(result)).map(({ labels }) => labels.text);
    expect(missed.length / results.length, missed.join('\n')).toBeLessThanOrEqual(0.03);
    expect(results.filter(isOpposite).map(({ labels }) => labels.text)).toEqual([]);
  }
});

it('judges a missing wish, a wish too many and an opposite', () => {
  const labels = { text: '', city: 'Rome', days: 3, pace: 'relaxed' };
  const right = { cityText: 'Rome', dayCount: 3, pace: 'relaxed' } as const;
  expect(new Verdict(labels, { wishes: right })).toMatchObject({ wrong: [], opposite: [] });
  expect(new Verdict(labels, { wishes: { ...right, dayCount: undefined } }).wrong).toEqual(['days']);
  expect(new Verdict(labels, { wishes: { ...right, interests: ['art'] } }).wrong).toEqual(['interests']);
  expect(new Verdict(labels, { wishes: { ...right, pace: 'packed' } }).opposite).toEqual(['pace']);
});
