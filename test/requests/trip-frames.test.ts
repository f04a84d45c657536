import { expect, it } from 'vitest';
import { readAfter, readFirst, tripIn } from './reading.js';

it.each([
  ['5 days Vienna with a day in Bratislava old town', 'Vienna', 5],
  ["We're coming to Tokyo straight from a week in Kyoto. We have 3 days.", 'Tokyo', 3],
  ['Working remotely from Barcelona for 5 days', 'Barcelona', 5],
  ['My roommate came back from Tokyo with photos of Zojo-ji. Three days please.', 'Tokyo', 3],
  ['想找个地方玩三天', undefined, 3],
  ['想换个环境待三天', undefined, 3],
  ['four grown-up days in Barcelona', 'Barcelona', 4],
  ['3 child free days in Vienna', 'Vienna', 3],
  ['One last day in Paris', 'Paris', 1],
  ['伦敦培训后2天', '伦敦', 2],
])('finds the city and the days of "%s"', (text, cityText, dayCount) => {
  const { words } = readFirst(text);
  expect([words.cityText, words.dayCount]).toEqual([cityText, dayCount]);
});

it.each(['Paris 2 days, it is his Christmas present', '巴黎三天，国庆的时候没去成'])(
  'takes no start from "%s"',
  (text) => {
    expect(readFirst(text).words.startDate).toBeUndefined();
  },
);

it.each([
  ['add a day trip', undefined],
  ['add another day trip', undefined],
  ["Please give me a fourth day, and don't put any shopping in the trip.", 4],
  ["I won't have three days, unfortunately. Squeeze it into one.", 1],
  ['三天改两天', 2],
  ['三天都加密', undefined],
  ["We've just come from ten days in Florence, so no more art", undefined],
  ["we're off to Naples for 3 days after this, so skip the pizza", undefined],
  ['我们刚在京都玩了五天，不想再看寺庙了', undefined],
  ['之后还要去米兰三天，这边就不购物了', undefined],
])('keeps the trip after "%s", with the days that are meant', async (text, dayCount) => {
  const { isNewTrip, wishes, problems } = readAfter(await tripIn('Rome'), text);
  expect([isNewTrip, wishes.dayCount, problems]).toEqual([false, dayCount, []]);
});
