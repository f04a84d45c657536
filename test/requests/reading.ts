import type { TripView } from '../../src/domain/trip.js';
import type { Wishes } from '../../src/domain/wishes.js';
import { builtInCities, loadBuiltInCity } from '../../src/places/built-in.js';
import type { City } from '../../src/places/city.js';
import { nameKey } from '../../src/places/names.js';
import { FirstMessage } from '../../src/requests/first-message.js';
import { readFollowUp } from '../../src/requests/follow-up.js';
import type { Vocabulary } from '../../src/requests/reading.js';
import { cityNames } from '../../src/trips/city-library.js';
import { planned } from '../checks/planned.js';

/** A Wednesday. */
export const TODAY = '2027-03-10';
export const BUILT_IN: Vocabulary = {
  today: TODAY,
  cityNames: builtInCities().flatMap(cityNames),
  ownCategories: [],
};
const CITY_IDS = new Map(
  builtInCities().flatMap((info) => cityNames(info).map((name) => [nameKey(name), info.id])),
);
const cities = new Map<string, City>();
const trips = new Map<string, Promise<TripView>>();

export function cityCalled(text = '') {
  const id = CITY_IDS.get(nameKey(text));
  if (id && !cities.has(id)) cities.set(id, loadBuiltInCity(id));
  return cities.get(id ?? '');
}

/** As `readRequest` reads it in a chat that has the built-in cities. */
export function readFirst(text: string) {
  const message = new FirstMessage(text, BUILT_IN);
  return message.read(cityCalled(message.cityText));
}

/** The default three days, or the plan for other wishes. */
export function tripIn(cityName: string, wishes: Wishes = {}) {
  const key = cityName + JSON.stringify(wishes);
  if (!trips.has(key)) trips.set(key, planned(cityCalled(cityName)!, wishes));
  return trips.get(key)!;
}

export function readAfter(trip: TripView, text: string) {
  return readFollowUp(text, { ...BUILT_IN, trip, city: cityCalled(trip.city.name)! });
}

/** Wishes with each found place as its name. */
export function brief(wishes: Wishes) {
  return JSON.parse(
    JSON.stringify(wishes, (_, value) => (value?.name && (value.id || value.lat) ? value.name : value)),
  );
}
