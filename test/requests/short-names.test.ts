import { describe, expect, it } from 'vitest';
import { brief, readFirst } from './reading.js';

const wishesIn = (text: string) => brief(readFirst(text).words);

describe('a place under another name', () => {
  it.each([
    ['Barcelona 3 days, we want the cable car', 'Montjuïc Cable Car'],
    ['Barcelona 3 days, must see Camp Nou', 'FC Barcelona Museum'],
    ['Vienna 3 days, we would like to see the cathedral', "St Stephen's Cathedral"],
    ['London 3 days, must see the War Rooms', 'Churchill War Rooms'],
    ['London 3 days, must see the Maritime Museum at Greenwich', 'National Maritime Museum'],
    ['Istanbul 3 days, we want a boat trip', 'Bosphorus Cruise'],
    ['Istanbul 3 days, we want the Turkish bath at Kilic Ali Pasa', 'Kılıç Ali Paşa Hamam'],
    ['Shanghai 3 days, must see the fabric market', 'South Bund Fabric Market'],
    ['巴塞罗那三天，想去海滩', 'Barceloneta Beach'],
    ['维也纳三天，想去列奥波德美术馆', 'Leopold Museum'],
    ['伦敦三天，加上海德公园', 'Hyde Park'],
    ['巴塞罗那三天，想去蒙锥克的缆车', 'Montjuïc Cable Car'],
    ['倫敦三天，想去肯頓市場', 'Camden Market'],
  ])('%s', (text, place) => {
    expect(wishesIn(text).mustSee).toEqual([place]);
  });

  it.each([
    'Barcelona 3 days after the cruise',
    'Barcelona 3 days, we love Gaudi',
    'Tokyo 3 days, avoid crossing the city',
    '巴塞罗那三天，喜欢高迪',
  ])('is not in: %s', (text) => {
    expect(wishesIn(text)).not.toHaveProperty('mustSee');
    expect(wishesIn(text)).not.toHaveProperty('avoid');
  });
});

describe('the note on an unknown place', () => {
  it.each([
    ['Paris 3 days, must see Zorblat', 'Zorblat'],
    ['Paris 3 days, we want to visit the Zorblat Museum', 'Zorblat Museum'],
    ['上海三天，必去灵隐寺', '灵隐寺'],
  ])('is made for: %s', (text, name) => {
    expect(wishesIn(text).unheeded).toEqual([{ kind: 'unknown-place', text: name }]);
  });

  it.each([
    "We're going to Rome from Toowoomba for 3 days",
    'Rome 3 days. Managed to get Colosseum tickets for day 2 at 10am',
    '上海三天，第二天要去见客户',
  ])('is not made for: %s', (text) => {
    expect(wishesIn(text).unheeded ?? []).not.toContainEqual(
      expect.objectContaining({ kind: 'unknown-place' }),
    );
  });
});
