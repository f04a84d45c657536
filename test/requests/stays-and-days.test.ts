import { expect, it } from 'vitest';
import { readAfter, readFirst, tripIn } from './reading.js';

async function afterRome(text: string) {
  return readAfter(await tripIn('Rome'), text);
}

it.each([
  ["We've got an Airbnb sorted. It's in Prati.", { hotelText: 'Prati' }],
  ["My aunt lives in Prati and we'll be staying with her", { hotelText: 'Prati' }],
  ["We've booked the Hoxton, so start each day from there", { hotelText: 'Hoxton' }],
  ['On day 3 we decamp to the Novotel', { hotelChanges: [{ hotel: 'Novotel', dayIndex: 2 }] }],
  ['Four days, sorry no, five', { dayCount: 5 }],
  ['不是三天是四天', { dayCount: 4 }],
  ['shave a day off', { dayCount: 2 }],
  ['We have a wedding on day 2, so leave that day out', { dropDayIndex: 1 }],
  ['We leave a day early. The last day will have to go.', { dropDayIndex: 2 }],
  ['Can you invert the first day with the last?', { swapDayIndexes: [0, 2] }],
  ['It now begins on the ninth of May', { startDate: '2027-05-09' }],
])('reads "%s" after a plan', async (text, wishes) => {
  expect((await afterRome(text)).wishes).toEqual(wishes);
});

it.each([
  '我们上回住在特拉斯提弗列',
  "We're having drinks at the Hilton",
  'We agreed after three weeks of arguing',
  "I've just spent two weeks touring Beijing",
  'Could you add two days in Florence?',
  'Is there time to get out of Rome for a day?',
  '后面两天不用动',
])('finds no lodging, length or other trip in "%s"', async (text) => {
  const { isNewTrip, wishes, problems } = await afterRome(text);
  expect([isNewTrip, wishes.hotelText, wishes.dayCount, problems]).toEqual([false, undefined, undefined, []]);
});

it.each([
  ['the day before we leave', 1],
  ['the day of departure', 2],
  ['day number two', 1],
])('finds the day that "%s" names', async (day, dayIndex) => {
  expect((await afterRome(`Pantheon on ${day}`)).wishes.pins).toMatchObject([{ dayIndex }]);
});

it.each([
  ['three days in Vienna no sorry four days', { dayCount: 4 }],
  ['Paris 4N/5D', { dayCount: 5 }],
  ['I have this Saturday to myself in Rome', { dayCount: 1 }],
  ["Three days round Rome's neighbourhoods", { cityText: 'Rome' }],
  ['清明节到上海，玩三天', { startDate: '2027-04-05' }],
])('reads "%s" as a first message', (text, words) => {
  expect(readFirst(text).words).toMatchObject(words);
});
