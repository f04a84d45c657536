import { expect, it } from 'vitest';
import { brief, readAfter, readFirst, tripIn } from './reading.js';

async function afterParis(text: string) {
  return brief(readAfter(await tripIn('Paris'), text).wishes);
}

it.each([
  ['Louvre on day 1 not day 2', 0],
  ['Put the Louvre on day 2, sorry I mean day 3.', 2],
  ['Louvre on day 3. No wait, day 2.', 1],
  ['Louvre on day 2, sorry, 3', 2],
  ["We can't do the Louvre on day 1. Make it day 2.", 1],
  ['The Louvre should be on the second day, not the first.', 1],
  ['卢浮宫改到第二天，啊不，第三天。', 2],
  ['卢浮宫不是第一天，是第二天', 1],
  ['卢浮宫第一天去不了，改第二天', 1],
  ['cram day 1, louvre on it', 0],
  ['第三天躺平，去卢浮宫', 2],
  ['louvre!! day 3!!', 2],
])('finds the day of the place in "%s"', async (text, dayIndex) => {
  expect((await afterParis(text)).pins).toEqual([{ name: 'Louvre', dayIndex }]);
});

it.each([
  "We don't want the Louvre on day 1 or day 2",
  'Day 2 is too packed. Also add Giverny.',
  'Add Giverny. Day 2 is fine.',
])('puts no place on a day for "%s"', async (text) => {
  expect((await afterParis(text)).pins).toBeUndefined();
});

it.each([
  ['drop day 2, sorry, day 3', { dropDayIndex: 2 }],
  ["Do day three's things on day one and vice versa.", { swapDayIndexes: [0, 2] }],
  ['Lunch is too early for us. Not before 2pm, please.', { lunchMinute: 840 }],
  ['Lunch is too late for me, make it 11:45 every day.', { lunchMinute: 705 }],
  ['午饭12点，不对，1点', { lunchMinute: 780 }],
  ['Giverny too 🌸', { mustSee: ["Monet's Garden at Giverny"] }],
  ['Can you add Giverny. Took ages to choose.', { mustSee: ["Monet's Garden at Giverny"] }],
  ['The queue took forever', { now: { lateMinutes: 30 } }],
  ["We've lost about 45 minutes. This is day 3 btw.", { now: { lateMinutes: 45, dayIndex: 2 } }],
])('reads "%s" after a plan', async (text, wishes) => {
  expect(await afterParis(text)).toEqual(wishes);
});

it('takes an ordinal for one of the days that were counted', () => {
  const { words } = readFirst('Two days in Paris, and I want the Louvre on the first of them.');
  expect(brief(words).pins).toEqual([{ name: 'Louvre', dayIndex: 0 }]);
});
