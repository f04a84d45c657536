import { join } from 'node:path';
import { readAfter, readFirst, tripIn } from '../reading.js';
import { type Reading, Verdict } from './judge.js';
import { type Labels, readLabels } from './labels.js';

export interface Result {
  labels: Labels;
  reading: Reading;
  verdict: Verdict;
}

/** Reads and judges both files of a folder: every line, or one in so many. */
export async function scoreFolder(folder: string, oneIn = 1) {
  const linesOf = (file: string) => readLabels(join(folder, file)).filter((_, index) => index % oneIn === 0);
  const first = linesOf('first.jsonl').map((labels): Result => {
    const { words, problems } = readFirst(labels.text);
    const reading = { wishes: words, problems };
    return { labels, reading, verdict: new Verdict(labels, reading) };
  });
  const followUps: Result[] = [];
  for (const labels of linesOf('follow-ups.jsonl')) {
    const trip = await tripIn(labels.city ?? '');
    const reading = readAfter(trip, labels.text);
    followUps.push({ labels, reading, verdict: new Verdict(labels, reading, trip) });
  }
  return { first, followUps };
}

export const isRight = ({ verdict }: Result) => verdict.wrong.length === 0;
export const isOpposite = ({ verdict }: Result) => verdict.opposite.length > 0;
