import { expect, it } from 'vitest';
import { brief, readAfter, readFirst, tripIn } from './reading.js';

// The nearest cue alone would turn each of these into its opposite.

const ORSAY = "Musée d'Orsay";

it.each<[string, object]>([
  ['skip the Louvre, same for Orsay', { avoid: ['Louvre', ORSAY] }],
  ["we've done the Louvre. Orsay too.", { avoid: ['Louvre', ORSAY] }],
  ['卢浮宫不去，奥赛也一样', { avoid: ['Louvre', ORSAY] }],
  ['Louvre ❌ Orsay ✅', { avoid: ['Louvre'], mustSee: [ORSAY] }],
  ['❌ Louvre ✅ Orsay', { avoid: ['Louvre'], mustSee: [ORSAY] }],
  ['we know the Louvre well', { avoid: ['Louvre'] }],
  ['I was going to do the Louvre but changed my mind', { avoid: ['Louvre'] }],
  ['本来想去卢浮宫，想想还是算了', { avoid: ['Louvre'] }],
  ["I doubt we'll have time for the Louvre", { avoid: ['Louvre'] }],
  ['without a doubt the Louvre', { mustSee: ['Louvre'] }],
  ['卢浮宫不可以不去', { mustSee: ['Louvre'] }],
  ['卢浮宫之外的博物馆都不去', { mustSee: ['Louvre'], avoid: ['博物馆'] }],
  ['we thought about the Louvre, but on reflection no', { avoid: ['Louvre'] }],
  ['I wanted the Louvre but my wife talked me out of it', { avoid: ['Louvre'] }],
  ["people tell me to skip the Louvre, I'm going anyway", { mustSee: ['Louvre'] }],
  ["I've always wanted to see the Louvre but never had the money", { mustSee: ['Louvre'] }],
  ['we were thinking of the Louvre, but nothing too tiring', { mustSee: ['Louvre'], pace: 'relaxed' }],
  ['原本打算去卢浮宫的，时间不够就放弃了', { avoid: ['Louvre'] }],
  ['网上都说卢浮宫人多别去，但我还是想去', { mustSee: ['Louvre'] }],
  ['想去卢浮宫，别的就算了', { mustSee: ['Louvre'] }],
  ['想去卢浮宫，太贵的就算了', { mustSee: ['Louvre'] }],
  ['想去卢浮宫，来不及就算了', { mustSee: ['Louvre'] }],
  ["we've seen all the usual, the Louvre, Orsay", { avoid: ['Louvre', ORSAY] }],
  ['steer me away from the Louvre', { avoid: ['Louvre'] }],
  ['zero churches, all food', { avoid: ['churches'], interests: ['food'] }],
  ["there's nothing I like more than museums", { interests: ['museum'] }],
  ['you can never have too many museums', { interests: ['museum'] }],
  ["I'd be lying if I said I liked museums", { avoid: ['museums'] }],
  ["the Louvre is tempting but we'd rather stay outside", { avoid: ['Louvre'] }],
  ['-Louvre +Orsay', { avoid: ['Louvre'], mustSee: [ORSAY] }],
  ['迪士尼哪儿都有，没必要在巴黎去', { avoid: ['Disneyland Paris'] }],
  ['we spent two hours in the Louvre last spring', { avoid: ['Louvre'] }],
  ['the Louvre was closed last time', { mustSee: ['Louvre'] }],
  ["we've done the greatest hits (Louvre, Orsay)", { avoid: ['Louvre', ORSAY] }],
  ["he'd murder me if we skipped the Louvre", { mustSee: ['Louvre'] }],
  ["I know the Louvre is touristy but I don't care", { mustSee: ['Louvre'] }],
  ['the Louvre got thumbed down', { unheeded: [{ kind: 'unsure', text: 'Louvre' }] }],
  ['no need to do the Louvre or trudge round Orsay again', { avoid: ['Louvre', ORSAY] }],
  ['I saw the Louvre last time so that can stay out', { avoid: ['Louvre'] }],
  ["The Louvre? I'd rather eat my shoes", { unheeded: [{ kind: 'unsure', text: 'Louvre' }] }],
  ['nothing would make me happier than the Louvre', { mustSee: ['Louvre'] }],
  ["we can't pass a church without going in", { interests: ['temple'] }],
  ["I've never met a museum I didn't like", { interests: ['museum'] }],
  ["we don't get many parks at home, so lots of those please", { interests: ['park'] }],
  ['a packed schedule is my worst nightmare', { pace: 'relaxed' }],
  ['slow pace as crowds are a nightmare', { pace: 'relaxed' }],
  ['the Louvre. Never been before!', { mustSee: ['Louvre'] }],
  ['we are staying in Montmartre', { hotelText: 'Montmartre' }],
])('reads %j in a first message', (text, wishes) => {
  expect(brief(readFirst(`Paris 3 days, ${text}`).words)).toEqual({
    cityText: 'Paris',
    dayCount: 3,
    ...wishes,
  });
});

it.each<[string, object]>([
  ['day 2 is not busy enough', { dayWishes: { 1: { pace: 'packed' } } }],
  ["day 2 isn't relaxed enough", { dayWishes: { 1: { pace: 'relaxed' } } }],
  ["day 1 doesn't need to be so full", { dayWishes: { 0: { pace: 'relaxed' } } }],
  ["don't start later", {}],
  ['stop adding museums', { avoid: ['museums'] }],
  ['enough museums', { avoid: ['museums'], mustSee: ['Louvre'] }],
  ["I'd hate to lose the Louvre", { mustSee: ['Louvre'] }],
  ["I don't want to swap the Louvre", { mustSee: ['Louvre'] }],
  ['keep the Louvre, the rest you can drop', { mustSee: ['Louvre'] }],
  ['day 2 looks boring', {}],
  ['the Louvre is closed, so move it to day 3', { pins: [{ name: 'Louvre', dayIndex: 2 }] }],
  [
    'day 1 is too ambitious, but the others could be fuller',
    { dayWishes: { 0: { pace: 'relaxed' } }, pace: 'packed' },
  ],
  ["I'm not leaving till I've seen the Louvre", { mustSee: ['Louvre'] }],
  ["if something has to go, don't let it be the Louvre", { mustSee: ['Louvre'] }],
  ["we were meant to do the Louvre but didn't make it", { mustSee: ['Louvre'] }],
  ['不去卢浮宫我妈肯定不答应', { mustSee: ['Louvre'] }],
  ['卢浮宫周二开门不', {}],
  ["we don't tire easily", {}],
  ['卢浮宫的票卖完了', { avoid: ['Louvre'] }],
])('reads %j after a plan', async (text, wishes) => {
  expect(brief(readAfter(await tripIn('Paris'), text).wishes)).toEqual(wishes);
});

// The wish may be left out as unsure, but never turned round.
it.each<[string, 'avoid' | 'mustSee' | 'interests']>([
  ["I'd be sorry not to see the Louvre", 'avoid'],
  ['a trip without the Louvre would feel wasted', 'avoid'],
  ['Louvre missing, add', 'avoid'],
  ["I've heard so much about the Louvre that I have to go", 'avoid'],
  ['we will be there in high summer with my parents, and would like to skip the line at the Louvre', 'avoid'],
  ["I'm surprised there aren't more museums", 'avoid'],
  ['the Louvre can go actually', 'mustSee'],
  ['除了卢浮宫不去，别的都可以', 'mustSee'],
  ['埃菲尔铁塔不上', 'mustSee'],
  ["The others are going shopping, which I don't want any part of", 'interests'],
])('does not read %j as its opposite', async (text, opposite) => {
  expect(readAfter(await tripIn('Paris'), text).wishes[opposite]).toBeUndefined();
  expect(readFirst(`Paris 3 days. ${text}`).words[opposite]).toBeUndefined();
});
