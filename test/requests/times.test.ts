import { describe, expect, it } from 'vitest';
import { brief, readAfter, readFirst, tripIn } from './reading.js';

async function afterPlan(text: string) {
  return brief(readAfter(await tripIn('Paris'), text).wishes);
}

describe('times in a first message', () => {
  it.each([
    ['I land 7h', { arrival: { minute: 7 * 60 } }],
    ['arriving at ten fifty', { firstDayStartMinute: 10 * 60 + 50 }],
    ['in at 10:20 and out at 8pm', { firstDayStartMinute: 10 * 60 + 20, lastDayEndMinute: 20 * 60 }],
    ['we have the 2pm bus on the last day', { lastDayEndMinute: 14 * 60 }],
    ['dinner between 7 and 8', { dinnerMinute: 19 * 60 }],
    ['we are fine staying out until 11:30', { dayHours: { endMinute: 23 * 60 + 30 } }],
    ['the hostel locks up at 10pm, so finish by then', { dayHours: { endMinute: 22 * 60 } }],
  ])('reads "%s"', (text, words) => {
    expect(readFirst(`Rome 3 days, ${text}`).words).toMatchObject(words);
  });
});

describe('times after a plan', () => {
  it.each([
    ['running an hour and 20 minutes late', { now: { lateMinutes: 80 } }],
    ["we're 10-15 minutes late", { now: { lateMinutes: 15 } }],
    ["we're 45 minutes over, this is day 2 by the way", { now: { lateMinutes: 45, dayIndex: 1 } }],
    ["it's ten to twelve", { now: { minute: 11 * 60 + 50 } }],
    ['现在下午四点，我们还在卢浮宫没出来', { now: { minute: 16 * 60, at: 'Louvre' } }],
    ['move dinner from 7 to 8:30', { dinnerMinute: 20 * 60 + 30 }],
    ['晚饭从七点改到八点', { dinnerMinute: 20 * 60 }],
    ["I can't wait till ten to eat. Dinner at 7:30", { dinnerMinute: 19 * 60 + 30 }],
    [
      "She booked the Louvre. It's 4pm on day 1",
      { bookings: [{ name: 'Louvre', startMinute: 16 * 60, dayIndex: 0 }] },
    ],
    ['I live by my diary and add things one by one', {}],
    ['breakfast goes on till ten', {}],
  ])('reads "%s" and no more', async (text, wishes) => {
    expect(await afterPlan(text)).toEqual(wishes);
  });

  it('moves the end of a day that may run later', async () => {
    const { dayWishes } = await afterPlan('day 2 can run later');
    expect(Object.keys(dayWishes[1])).toEqual(['endMinute']);
  });
});
