import { describe, expect, it } from 'vitest';
import { FirstMessage } from '../../src/requests/first-message.js';
import { BUILT_IN, brief, cityCalled, readAfter, readFirst, tripIn } from './reading.js';

async function afterPlan(text: string) {
  return brief(readAfter(await tripIn('Paris'), text).wishes);
}

function placesIn(city: string, text: string) {
  const { mentions } = new FirstMessage(text, BUILT_IN).draftByRules(cityCalled(city));
  return mentions.flatMap((mention) => (mention.kind === 'place' ? (mention.spot.place?.name ?? []) : []));
}

describe('the value of a time', () => {
  it.each([
    ['we land at ten past noon', { arrival: { minute: 12 * 60 + 10 } }],
    ['the plane gets in at 10 past 2 in the afternoon', { arrival: { minute: 14 * 60 + 10 } }],
    ['飞机上午十点零五分落地', { arrival: { minute: 10 * 60 + 5 } }],
    ['in 9:40 out 19:00', { firstDayStartMinute: 9 * 60 + 40, lastDayEndMinute: 19 * 60 }],
    ['11 til 11 daily', { dayHours: { startMinute: 11 * 60, endMinute: 23 * 60 } }],
  ])('reads "%s"', (text, words) => {
    expect(readFirst(`Rome 3 days, ${text}`).words).toMatchObject(words);
  });

  it.each([
    ["Our Louvre slot isn't 11:00 on day 2, it's 14:00.", { bookings: [{ startMinute: 14 * 60 }] }],
    ["We're booked into the Louvre at 10:30 on day 2", { bookings: [{ startMinute: 10 * 60 + 30 }] }],
    ['Nobody here eats lunch at noon, shift it to 2.', { lunchMinute: 14 * 60 }],
    ['The queue set us back an hour and a quarter', { now: { lateMinutes: 75 } }],
    ['At the Louvre, 5.30pm', { now: { at: 'Louvre', minute: 17 * 60 + 30 } }],
  ])('reads "%s" after a plan', async (text, wishes) => {
    expect(await afterPlan(text)).toMatchObject(wishes);
  });

  it.each(['Forgive the delay in replying.', 'We were 10 minutes late last time.'])(
    'finds no delay in "%s"',
    async (text) => {
      expect((await afterPlan(text)).now).toBeUndefined();
    },
  );
});

describe('finding a name', () => {
  it.each([
    ['Paris', 'eiffel = done', ['Eiffel Tower']],
    ['Paris', "give away the Louvre's slot", ['Louvre']],
    ['Tokyo', "Tokyo Tower's on my list", ['Tokyo Tower']],
    ['Tokyo', '想去西洋美术馆', ['National Museum of Western Art']],
    ['Vienna', 'The Opera would be lovely', ['Vienna State Opera']],
    ['London', 'liberty is my happy place', ['Liberty']],
    ['London', 'may I take the liberty of asking', []],
    ['Rome', '每天统一八点半出发', []],
  ])('in %s: "%s"', (city, text, names) => {
    expect(placesIn(city, text)).toEqual(names);
  });
});
