// Changes to wishes that have been read. What is taken back is left out, as if it had never been said.
import type { DayWish } from '../../domain/request.js';
import type { Wishes } from '../../domain/wishes.js';
import type { Draft, ListName } from '../draft.js';

export function put<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
  value: Target[Name] | undefined,
): void {
  if (value === undefined) delete target[name];
  else target[name] = value;
}

export function dropFrom<Name extends ListName>(
  { wishes }: Draft,
  name: Name,
  isDropped: (item: NonNullable<Wishes[Name]>[number]) => boolean,
): void {
  const items: NonNullable<Wishes[Name]>[number][] = wishes[name] ?? [];
  const kept = items.filter((item) => !isDropped(item));
  if (kept.length < items.length) put(wishes, name, kept.length > 0 ? (kept as Wishes[Name]) : undefined);
}

export function putForDay<Name extends keyof DayWish>(
  { wishes }: Draft,
  dayIndex: number,
  name: Name,
  value: DayWish[Name],
): void {
  const [days, day] = [{ ...wishes.dayWishes }, { ...wishes.dayWishes?.[dayIndex] }];
  put(day, name, value);
  put(days, String(dayIndex), unlessEmpty(day));
  put(wishes, 'dayWishes', unlessEmpty(days));
}

export function unlessEmpty<T extends object>(value: T): T | undefined {
  return Object.keys(value).length > 0 ? value : undefined;
}
