import { ChatStore, chatKey } from './chats.js';
import { CityStore } from './cities.js';
import { ClaimStore, claimKey } from './claims.js';
import { DialogStore, dialogKey } from './dialogs.js';
import { FetchDraft } from './fetch-draft.js';
import { FetchLease } from './fetch-lease.js';
import { GeocodeStore } from './geocodes.js';
import { PlanMessageStore } from './plan-messages.js';
import type { Table } from './table.js';
import { TravelTableStore } from './travel-tables.js';
import { TripStore, tripKey } from './trips.js';
import { UsageStore } from './usage.js';
import { ViewStore, viewKey } from './views.js';
import { VoteStore } from './votes.js';

/** The records that an update will start by reading. */
export interface Subject {
  chatId: number;
  dialogId?: string | undefined;
  tripId?: string | undefined;
  /** The member whose view may be drawn. */
  viewerId?: number | undefined;
  /** The update whose claim is looked at before it is taken. */
  workId?: string;
  /** In place of any record that is named. */
  hasAllDialogs?: boolean;
}

export interface Store {
  readAhead(subject: Subject): Promise<void>;
  dropReadAhead(): void;
  planMessages: PlanMessageStore;
  views: ViewStore;
  chats: ChatStore;
  cities: CityStore;
  claims: ClaimStore;
  dialogs: DialogStore;
  fetchDraft: FetchDraft;
  fetchLease: FetchLease;
  geocodes: GeocodeStore;
  travelTables: TravelTableStore;
  trips: TripStore;
  usage: UsageStore;
  votes: VoteStore;
}

function readAhead(
  table: Table,
  { chatId, dialogId, tripId, viewerId, workId, hasAllDialogs }: Subject,
): Promise<void> {
  // No other record's key lies between the chat's own and its last dialog's.
  if (hasAllDialogs) return table.readRangeAhead({ pk: chatKey(chatId).pk, from: 'chat', to: 'dialog$' });
  return table.readAhead([
    chatKey(chatId),
    ...(dialogId ? [dialogKey(chatId, dialogId)] : []),
    ...(tripId ? [tripKey(tripId)] : []),
    ...(viewerId ? [viewKey(chatId, viewerId)] : []),
    ...(workId ? [claimKey(workId)] : []),
  ]);
}

export function openStore(table: Table): Store {
  const claims = new ClaimStore(table);
  const dialogs = new DialogStore(table, claims);
  const chats = new ChatStore(table, dialogs);
  const usage = new UsageStore(table);
  return {
    readAhead: (subject) => readAhead(table, subject),
    dropReadAhead: () => table.dropReadAhead(),
    planMessages: new PlanMessageStore(table),
    views: new ViewStore(table),
    chats,
    cities: new CityStore(table),
    claims,
    dialogs,
    fetchDraft: new FetchDraft(table),
    fetchLease: new FetchLease(table),
    geocodes: new GeocodeStore(table),
    travelTables: new TravelTableStore(table),
    trips: new TripStore(table, chats, usage),
    usage,
    votes: new VoteStore(table),
  };
}
