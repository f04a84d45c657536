// `npm run check:sentences -- [FOLDER] [--failures]`. Without `--failures` it shows no sentence, so a set stays unseen.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { readSentences } from './labels.js';
import { isOpposite, isRight, type Result, scoreFolder } from './score.js';

const LEAST_SHARE_RIGHT = 0.9;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { failures: { type: 'boolean' } },
});
const folderOf = (set: string) => fileURLToPath(new URL(set, import.meta.url));
const [folder = folderOf('unseen')] = positionals;
if (values.failures && positionals.length === 0)
  throw new Error('Name a folder: the unseen sentences are not to be read.');
const { first, followUps } = await scoreFolder(folder);
const all = [...first, ...followUps];

function share(results: Result[]) {
  const right = results.filter(isRight).length;
  return `${right} of ${results.length} (${((100 * right) / results.length).toFixed(1)}%)`;
}

if (values.failures) {
  const brief = (_: string, value: unknown) =>
    (value as { name?: string; id?: string; lat?: number })?.id || (value as { lat?: number })?.lat
      ? ((value as { name?: string }).name ?? value)
      : value;
  for (const { labels, reading, verdict } of all.filter((result) => !isRight(result))) {
    const { text, city: _, ...expected } = labels;
    const { wishes, asks = [], problems = [], isNewTrip } = reading;
    console.log(`${verdict.opposite.length > 0 ? 'OPPOSITE ' : ''}[${verdict.wrong}] ${text}`);
    console.log(
      `  want ${JSON.stringify(Object.fromEntries(Object.entries(expected).filter(([key]) => verdict.wrong.includes(key) || key === 'swaps')))}`,
    );
    console.log(
      `  read ${JSON.stringify([wishes, ...asks, ...problems, ...(isNewTrip ? ['new trip'] : [])], brief).replaceAll('"', '')}`,
    );
  }
}
// Writers who never meet still hit on the same short messages, and so will travellers.
const lettersOf = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
const learnt = ['training', 'tuning'].flatMap((set) => readSentences(folderOf(set)));
const learntTexts = new Set(learnt.map(({ labels }) => lettersOf(labels.text)));
for (const [name, results] of Object.entries({ 'First messages': first, 'Follow-ups': followUps })) {
  const novel = results.filter(({ labels }) => !learntTexts.has(lettersOf(labels.text)));
  console.log(`${name} right: ${share(results)}; without those also learnt from, ${share(novel)}`);
  for (const each of [results, novel])
    if (each.filter(isRight).length < LEAST_SHARE_RIGHT * each.length) process.exitCode = 1;
}
console.log(`Read as the opposite: ${all.filter(isOpposite).length} of ${all.length}`);
