// `npm run bench -- reader`: how long the longest message takes to read, for the kinds of text that cost most.
import { MAX_WORDS_READ } from '../../src/requests/review/verdicts.js';
import { plainText, tokenize } from '../../src/requests/tokens.js';
import { readAfter, readFirst, tripIn } from '../requests/reading.js';

const LENGTH = 4096;
const LIMIT_MS = 20;
const WARM_UPS = 5;
const RUNS = 15;

const filled = (unit: string) => unit.repeat(LENGTH).slice(0, LENGTH);

/** Words that are all different, so that nothing remembered helps. */
function generated(wordOf: (random: number) => string) {
  let seed = 20_270_310;
  let text = '';
  while (text.length < LENGTH) {
    seed = (seed * 48_271) % 2_147_483_647;
    text += wordOf(seed);
  }
  return text;
}

const letters = (random: number) =>
  random.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[Number(digit)]!);

const TEXTS: Record<string, string> = {
  story: filled(
    "We're flying in from Boston with my mum (74) and two kids, and land at 11 on Tuesday. We've seen the Louvre, she " +
      "can't walk far, and we'd love Orsay on day 2 at 10:30. No bars or clubs, about €200 a day, staying near the Marais. ",
  ),
  'Chinese story': filled(
    '我们一家四口下周五到，住在玛黑区附近，卢浮宫去过了，不想太累，第二天下午三点的奥赛门票，喜欢美食和公园。',
  ),
  'Chinese chat': filled(
    '我们一家都不想太累，孩子还小，老人也走不了太多路，平时工作特别忙，好不容易才请到假，希望能好好放松一下。',
  ),
  chat: filled(
    "We don't want to rush, the kids are small and Gran can't walk far. Work has been mad, so we need a rest. ",
  ),
  figures: filled('1 2 3 '),
  clocks: filled('at 9:30 '),
  dates: filled('28 March, Friday '),
  'Chinese numerals': filled('一二三十'),
  'places without a break': filled('Louvre Orsay '),
  'places in a list': filled('no Louvre, '),
  'places on days': filled('Louvre day 2 '),
  cities: filled('from Rome to Paris '),
  'Chinese cities': filled('上海'),
  negations: filled('not no never '),
  'Chinese negations': filled('不去'),
  categories: filled('art, '),
  'an order of unknown words': filled('art, musuem, zz, '),
  'keyed names': filled('must=a,b,c,'),
  lodgings: filled('hotel in Xy '),
  commas: filled('a,'),
  marks: filled('"(\'-.'),
  emoji: filled('🙂'),
  'one word': filled('a'),
  'one link': filled('a.b.'),
  digits: filled('7'),
  'unknown words': generated((random) => `${letters(random)} `),
  'unknown names': generated((random) => `see M${letters(random)}, `),
  'unknown characters': generated((random) => String.fromCharCode(0x4e00 + (random % 20_000))),
};

/** The median, in the processor time of this process. */
function measure(read: () => unknown) {
  const times = Array.from({ length: WARM_UPS + RUNS }, () => {
    const before = process.cpuUsage();
    const startMs = performance.now();
    read();
    const { user, system } = process.cpuUsage(before);
    // Processor time also counts the compiler's and the collector's threads, and clock time other programs.
    return Math.min((user + system) / 1000, performance.now() - startMs);
  });
  return times.slice(WARM_UPS).sort((a, b) => a - b)[Math.floor(RUNS / 2)]!;
}

const reviewedPart = (body: string) =>
  body.slice(0, tokenize(plainText(body))[MAX_WORDS_READ]?.start ?? LENGTH);

const trip = await tripIn('Paris');
for (let round = 0; round < WARM_UPS; round++)
  for (const body of Object.values(TEXTS)) {
    readFirst(`Paris ${body}`);
    readAfter(trip, reviewedPart(body));
  }
let slowestMs = 0;
console.log(
  '| Text | First message, ms | Follow-up, ms | The longest that is reviewed, ms |\n|---|---|---|---|',
);
for (const [kind, body] of Object.entries(TEXTS)) {
  const first = `Paris 3 days. ${body}`.slice(0, LENGTH);
  const reviewed = reviewedPart(body);
  const times = [
    measure(() => readFirst(first)),
    measure(() => readAfter(trip, body.slice(0, LENGTH))),
    measure(() => readAfter(trip, reviewed)),
  ];
  slowestMs = Math.max(slowestMs, ...times);
  console.log(`| ${kind} | ${times.map((ms) => ms.toFixed(1)).join(' | ')} |`);
}
console.log(`\nThe slowest took ${slowestMs.toFixed(1)} ms, against a limit of ${LIMIT_MS}.`);
if (slowestMs > LIMIT_MS) process.exitCode = 1;
