import { expect, it } from 'vitest';
import { readAfter, readFirst, tripIn } from './reading.js';

async function afterBarcelona(text: string) {
  return readAfter(await tripIn('Barcelona'), text).wishes;
}

it.each([
  ['I teach at a school in Ghent and finally have Rome to myself. 4 days.', { cityText: 'Rome' }],
  ["This year it's Lisbon's turn. Four days.", { cityText: 'Lisbon' }],
  ['They had ten days in Tokyo and were exhausted. We will have four.', { dayCount: 4 }],
  ['Tokyo for five days, ending April 6.', { startDate: '2027-04-02' }],
  ['We get married on Sept 4 and land in Rome on Sept 6 for five days.', { startDate: '2027-09-06' }],
])('finds the trip in "%s"', (text, words) => {
  expect(readFirst(text).words).toMatchObject(words);
});

it.each([
  'Every Sunday my neighbour tells me to see Tokyo. Five days.',
  'I tore a ligament in January. Barcelona for four days.',
])('takes no start from "%s"', (text) => {
  expect(readFirst(text).words.startDate).toBeUndefined();
});

it('makes no city of a contraction', () => {
  expect(readFirst("No destination yet! It'd be 3 days.").words.cityText).toBeUndefined();
});

it.each([
  ["Don't start day 2 until 11", { dayWishes: { 1: { startMinute: 660 } } }],
  ['Too many stops a day, just do two', { pace: 'relaxed' }],
  ["We're at the W in Barceloneta", { hotelText: 'W Barceloneta' }],
  ['Three days will not suffice; we shall stay five.', { dayCount: 5 }],
  ['Could you double the length of the trip?', { dayCount: 6 }],
  ['The exam ends on the 14th of July, so we set off on the 15th', { startDate: '2027-07-15' }],
  ['签证今天终于下来了', {}],
])('reads "%s" after a plan', async (text, wishes) => {
  expect(await afterBarcelona(text)).toEqual(wishes);
});
