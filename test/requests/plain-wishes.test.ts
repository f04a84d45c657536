import { expect, it } from 'vitest';
import { brief, readAfter, readFirst, tripIn } from './reading.js';

it.each<[string, object]>([
  ['no shopping and no late night bars', { avoid: ['shopping', 'nightlife'] }],
  [
    "with my parents. We love art and can't walk far.",
    { pace: 'relaxed', shortWalks: true, interests: ['art'] },
  ],
  ['not so keen on shopping', { avoid: ['shopping'] }],
  ['including a day out somewhere', { dayTrip: true }],
  ['the Louvre on the closing day', { pins: [{ name: 'Louvre', dayIndex: 2 }] }],
])('reads %j in a first message', (text, wishes) => {
  const { words } = readFirst(`Paris 3 days, ${text}`);
  expect(brief(words)).toEqual({ cityText: 'Paris', dayCount: 3, ...wishes });
});

it.each<[string, object, string[]]>([
  ['taxis not metro', { transport: 'taxi' }, []],
  ['metro not taxis', { transport: 'transit' }, []],
  ['shorter walks', { shortWalks: true }, []],
  ['tone down the schedule', { pace: 'relaxed' }, []],
  ['no opera thanks', { avoid: ['Palais Garnier'] }, ['thanks']],
  ['pushed back to november', { startDate: '2027-11-10' }, []],
  ['Only 23 sleeps to go', {}, []],
  ['go back one step', {}, ['undo']],
  ['Tell me a little about the Louvre', {}, ['about']],
  ['卢浮宫门票多少', {}, ['about']],
])('reads %j after a plan', async (text, wishes, asks) => {
  const reading = readAfter(await tripIn('Paris'), text);
  expect([brief(reading.wishes), reading.asks.map(({ kind }) => kind), reading.problems]).toEqual([
    wishes,
    asks,
    [],
  ]);
});

it('puts no place on a day that is only asked to be shown', async () => {
  expect(readAfter(await tripIn('Paris'), 'Add Giverny. Show day 2').wishes.pins).toBeUndefined();
});
