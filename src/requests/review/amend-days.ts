import type { Draft } from '../draft.js';
import { isDayCount } from '../rules/days.js';
import { dropFrom, put, putForDay, unlessEmpty } from './edits.js';
import type { Verdicts } from './verdicts.js';
import type { Verdict } from './weigh.js';

export function amendLength(draft: Draft, verdicts: Verdicts): void {
  const { wishes, mentions, trip } = draft;
  const overruling = verdicts.overruling('length');
  // Dates and "the last day" have been read with the rules' length.
  const isReliedOn = mentions.some(
    (each) =>
      (each.kind === 'date' && each.last !== undefined) || (each.kind === 'day' && each.days.includes(-1)),
  );
  // "Ten days in Italy, 3 of them in Rome".
  const isFromElsewhere =
    wishes.dayCount !== undefined && verdicts.on('length').every(({ ruled }) => ruled === 'none');
  if (overruling.length === 0 || isFromElsewhere || isReliedOn || wishes.dropDayIndex !== undefined) return;
  const [surest] = verdicts
    .on('length')
    .filter(({ answer }) => answer === 'total' || (trip && answer !== 'none'))
    .sort((a, b) => b.chance - a.chance);
  const dayCount = surest && dayCountBy(surest, trip?.request.orders.length ?? 0);
  const lastNamed = Math.max(0, ...verdicts.on('dayRole').map(({ subject }) => Number(subject) + 1));
  // Before a plan, a doubtful length is nearer the truth than none.
  if (dayCount === undefined ? !trip : !isDayCount(dayCount) || (dayCount < lastNamed && !trip)) return;
  if (dayCount === wishes.dayCount) return;
  put(wishes, 'dayCount', dayCount);
  delete wishes.otherDayCount;
}

function dayCountBy({ subject, answer }: Verdict<'length'>, before: number): number {
  if (answer === 'total') return Number(subject);
  return answer === 'more' ? before + Number(subject) : before - Number(subject);
}

/** One day's pace or shelter, and what is done with a whole day. */
export function amendDays(draft: Draft, verdicts: Verdicts): void {
  for (const { subject, answer, mentions } of verdicts.overruling('dayPace')) {
    putForDay(
      draft,
      Number(subject),
      'pace',
      answer === 'relaxed' || answer === 'packed' ? answer : undefined,
    );
    if (answer === 'unsure') draft.leaveUnheeded('unsure', mentions[0]?.text ?? '');
  }
  for (const { subject, answer } of verdicts.overruling('dayIndoors'))
    putForDay(draft, Number(subject), 'indoors', answer === 'yes' || undefined);
  for (const verdict of verdicts.overruling('dayRole')) {
    // To drop a day is one way to have a day less.
    if (verdict.ruled === 'dropped' && verdicts.saying('length', 'less').length > 0) continue;
    takeBackRole(draft, verdict);
    giveRole(draft, verdict, verdicts);
  }
}

function takeBackRole(draft: Draft, { subject, ruled }: Verdict<'dayRole'>): void {
  const { wishes } = draft;
  if (ruled === 'dropped') delete wishes.dropDayIndex;
  else if (ruled === 'swapped') delete wishes.swapDayIndexes;
  else if (ruled === 'today' && wishes.now) {
    delete wishes.now.dayIndex;
    put(wishes, 'now', unlessEmpty(wishes.now));
  } else if (ruled === 'move') {
    const change = wishes.hotelChanges?.find(({ dayIndex }) => dayIndex === Number(subject));
    if (typeof change?.hotel === 'string') wishes.hotelText ??= change.hotel;
    dropFrom(draft, 'hotelChanges', (each) => each === change);
  }
}

function giveRole(draft: Draft, { subject, answer }: Verdict<'dayRole'>, verdicts: Verdicts): void {
  const { wishes, trip } = draft;
  const dayIndex = Number(subject);
  if (answer === 'move' && wishes.hotelText && dayIndex > 0 && !wishes.hotelChanges) {
    draft.add('hotelChanges', { hotel: wishes.hotelText, dayIndex });
    delete wishes.hotelText;
  }
  if (!trip) return;
  if (answer === 'today') wishes.now = { ...wishes.now, dayIndex };
  if (answer === 'dropped' && trip.plan.days.length > 1 && dayIndex < trip.plan.days.length) {
    wishes.dropDayIndex ??= dayIndex;
    delete wishes.dayCount;
  }
  const [a, b] = verdicts.saying('dayRole', 'swapped').map((each) => Number(each.subject));
  if (answer === 'swapped' && a !== undefined && b !== undefined)
    wishes.swapDayIndexes = [Math.min(a, b), Math.max(a, b)];
}
