import type { Wishes } from '../domain/wishes.js';
import { cityNames } from '../trips/city-library.js';
import { Draft, scannerOf } from './draft.js';
import type { Ask, FollowUp, FollowUpSetting } from './follow-up-types.js';
import { review } from './review/index.js';
import { asksForAnotherTrip, wishesThatCarry } from './roles/another-trip.js';
import { readCommands, readIdleAsk } from './roles/asks.js';
import { readDates } from './roles/calendar.js';
import { settleClocks } from './roles/clocks.js';
import { readHereAndNow, readSpareTime } from './roles/here-and-now.js';
import { settleIdioms } from './roles/idioms.js';
import { readNewLength } from './roles/new-length.js';
import { settleDestination } from './roles/other-cities.js';
import { readDayEdits, readFreeTime, resolveStops } from './roles/plan-edits.js';
import { readEnquiries, readQuestions } from './roles/questions.js';
import { readSettings } from './roles/settings.js';
import { passOverSmallTalk } from './roles/small-talk.js';
import { settleStays } from './roles/stays.js';
import { keyOfName } from './tokens.js';
import { readWishesIn } from './wishes-in.js';

/** Reads a message that was typed after a plan. */
export function readFollowUp(text: string, setting: FollowUpSetting): FollowUp {
  const { draft, carried } = draftByRules(text, setting);
  review(draft);
  const { isNewTrip, wishes, asks, problems } = draft;
  return isNewTrip
    ? { isNewTrip, wishes: carried, asks: [], problems: [] }
    : { isNewTrip, wishes, asks, problems };
}

/** `carried` are the wishes that would hold for another trip. */
export function draftByRules(
  text: string,
  { trip, city, ...vocabulary }: FollowUpSetting,
): { draft: Draft; carried: Wishes } {
  const ownNames = cityNames(trip.city);
  const scanner = scannerOf(text, { ...vocabulary, cityNames: [...vocabulary.cityNames, ...ownNames] });
  const draft = new Draft(scanner, city, trip);
  draft.isNewTrip = asksForAnotherTrip(draft, ownNames.map(keyOfName));
  const carried = wishesThatCarry(draft);
  settleDestination(draft, undefined, ownNames.map(keyOfName));
  readSettings(draft);
  settleIdioms(draft);
  passOverSmallTalk(draft);
  settleClocks(draft);
  settleStays(draft);
  resolveStops(draft);
  let asks = [...readQuestions(draft), ...readCommands(draft)];
  const enquiry = readEnquiries(draft);
  const hasSpareTime = readSpareTime(draft);
  readHereAndNow(draft);
  readNewLength(draft, trip.request.orders.length);
  readFreeTime(draft);
  readDayEdits(draft);
  readDates(draft);
  readWishesIn(draft);
  // The replanned day answers "what now?".
  if (draft.wishes.now) asks = asks.filter(({ kind }) => kind !== 'today');
  // "We land at 11, can you redo it?" asks for no more than the change.
  const isOutright = draft.clauses.some((clause) => clause.says('afresh') && !clause.says('rework'));
  if (Object.keys(draft.wishes).length > 0 && !isOutright)
    asks = asks.filter(({ kind }) => kind !== 'afresh' && kind !== 'help');
  const isIdle = Object.keys(draft.wishes).length === 0 && asks.length === 0;
  const implied: Ask | undefined = hasSpareTime ? { kind: 'today' } : enquiry;
  const idleAsk = isIdle ? (implied ?? readIdleAsk(draft)) : undefined;
  draft.asks = idleAsk ? [idleAsk] : asks;
  return { draft, carried };
}
