// `npm run check:sentences -- [FOLDER] [--failures]`. Without `--failures` it shows no sentence, so a set stays unseen.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { isOpposite, isRight, type Result, scoreFolder } from './score.js';

const LEAST_SHARE_RIGHT = 0.9;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { failures: { type: 'boolean' } },
});
const [folder = fileURLToPath(new URL('unseen', import.meta.url))] = positionals;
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
console.log(`First messages right: ${share(first)}`);
console.log(`Follow-ups right: ${share(followUps)}`);
console.log(`Read as the opposite: ${all.filter(isOpposite).length} of ${all.length}`);
if ([first, followUps].some((results) => results.filter(isRight).length < LEAST_SHARE_RIGHT * results.length))
  process.exitCode = 1;
