import type { Wishes } from '../../../domain/wishes.js';
import { CATEGORIES, categoriesOf } from '../../../places/categories.js';
import type { CityInfo } from '../../../places/city.js';
import type { CityChoice, Dialog, PlanDialog } from '../../../store/dialogs.js';
import type { CityMatch } from '../../../trips/chat-cities.js';
import type { FetchOutcome } from '../../../trips/city-fetch.js';
import { createTrip, planTrip } from '../../../trips/lifecycle.js';
import { defaultRequest, newRequest } from '../../../trips/wishes.js';
import { isStandIn } from '../../chat/origin.js';
import type { BotContext } from '../../context.js';
import { cityName } from '../../format.js';
import { spendOnNewTrip } from '../../limits.js';
import { newPlanScreen } from '../../plan/screen.js';
import { showNewTrip } from '../../plan/show.js';
import { unheededLines, wishPhrases } from '../../plan/wish-list.js';
import { dropQuestions } from '../../questions/ask.js';
import { afterFailedLookup, choicesOf, lookUp } from '../../questions/city.js';
import { askToClarify, offerSpots } from '../../questions/clarify.js';
import { isWaiting, newDialog, openDialogs } from '../../questions/dialogs.js';
import { wishHints } from '../../questions/hints.js';
import { askAndEnd, closeAndEnd } from '../../questions/last-step.js';
import { wishesNaming } from '../../questions/named-wishes.js';
import { MAX_OFFERED_CATEGORIES } from '../../questions/order-picker.js';
import { WORDING as QUESTIONS } from '../../questions/wording.js';
import { loadReader } from '../../reader.js';
import { clip } from '../../screen.js';
import { withProblems } from './corrections.js';
import { questionScreen, stepOf } from './screens.js';
import { WORDING } from './wording.js';

async function newPlanDialog(ctx: BotContext, words: Wishes, isGuided: boolean): Promise<PlanDialog> {
  const asked = await newDialog(ctx);
  // A new request replaces its member's open questions. One that waits for a city still gets its plan.
  const isReplaced = (dialog: Dialog): boolean => dialog.userId === asked.userId && !isWaiting(dialog);
  if (!isStandIn(asked.userId)) await dropQuestions(ctx, (await openDialogs(ctx)).filter(isReplaced));
  const tripId = ctx.attempt.newId('trip');
  return { ...asked, kind: 'plan', tripId, isGuided, words, hints: [], cityChoices: [] };
}

/** `/plan`: with words it plans at once, and without it asks. */
export async function startPlan(ctx: BotContext, text: string): Promise<void> {
  if (text === '') return startGuidedPlan(ctx, {});
  const [{ cities }, { readRequest }] = await Promise.all([ctx.tripContext(), loadReader()]);
  const { words, problems } = await readRequest(cities, text);
  const dialog = await newPlanDialog(ctx, { ...ctx.newTripWishes, ...words }, false);
  await continuePlan(ctx, withProblems(ctx.t, dialog, text, problems));
}

export async function startGuidedPlan(ctx: BotContext, words: Wishes): Promise<void> {
  await continuePlan(ctx, await newPlanDialog(ctx, words, true));
}

/** Does whatever comes next: finds the city, asks a question or plans. It ends the update. */
export async function continuePlan(ctx: BotContext, dialog: PlanDialog): Promise<void> {
  if (dialog.lookup) return lookUp(ctx, dialog, dialog.lookup.text);
  const step = stepOf(dialog);
  if (step === undefined) return finishPlan(ctx, dialog);
  if (step === 'city' && dialog.words.cityText) return findCity(ctx, dialog, dialog.words.cityText);
  const needsChoices = step === 'city' && dialog.cityChoices.length === 0;
  const asked = needsChoices ? { ...dialog, cityChoices: await offeredChoices(ctx) } : dialog;
  await askAndEnd(ctx, asked, questionScreen(ctx, asked, step));
}

async function offeredChoices(ctx: BotContext): Promise<CityChoice[]> {
  const { cities } = await ctx.tripContext();
  const { offered } = cities;
  return choicesOf(ctx.t, offered).map((choice, index) => {
    const city = offered[index];
    return city && cities.isPlain(city) ? { ...choice, plainCityId: city.id } : choice;
  });
}

export function takeCity(
  ctx: BotContext,
  dialog: PlanDialog,
  { label, text, looksUp, plainCityId }: CityChoice,
): Promise<void> {
  if (plainCityId === undefined) return findCity(ctx, dialog, text, looksUp);
  return continuePlan(ctx, { ...dialog, city: { id: plainCityId, label, categories: [...CATEGORIES] } });
}

/** `looksUp` skips the question whether a known city of a similar name was meant. */
async function findCity(ctx: BotContext, dialog: PlanDialog, text: string, looksUp = false): Promise<void> {
  const { cities } = await ctx.tripContext();
  const canLookUp = ctx.services.config.wikimedia !== undefined;
  const match = await cities.find(text);
  const isEnough = match?.state === 'ready' || (match?.state === 'own-list' && dialog.words.onlyOwnPlaces);
  if (match && (isEnough || !canLookUp)) return settleCity(ctx, dialog, match);

  const similar = match || looksUp ? [] : cities.similarTo(text);
  if (canLookUp && similar.length === 0) return lookUp(ctx, dialog, text);
  await askAboutUnknown(ctx, dialog, text, similar);
}

/** For a lone word that may be a city. */
export async function offerCity(ctx: BotContext, text: string): Promise<void> {
  const { cities } = await ctx.tripContext();
  await askAboutUnknown(ctx, await newPlanDialog(ctx, {}, false), text, cities.similarTo(text));
}

async function askAboutUnknown(
  ctx: BotContext,
  dialog: PlanDialog,
  text: string,
  similar: CityInfo[],
): Promise<void> {
  const { t } = ctx;
  const canLookUp = ctx.services.config.wikimedia !== undefined;
  const [closest] = similar;
  const unknown = canLookUp
    ? QUESTIONS[t.language].cityUnknown(clip(text))
    : QUESTIONS[t.language].cityOffline(clip(text));
  const hint = closest ? `${unknown} ${QUESTIONS[t.language].didYouMean(cityName(t, closest))}` : unknown;
  const lookUpChoice = { label: QUESTIONS[t.language].lookUp(clip(text, 30)), text, looksUp: true };
  const cityChoices = [...choicesOf(t, similar), ...(canLookUp ? [lookUpChoice] : [])];
  await continuePlan(ctx, { ...withoutCity(dialog), hints: [hint], cityChoices });
}

export function withoutCity(dialog: PlanDialog): PlanDialog {
  return { ...dialog, city: undefined, words: { ...dialog.words, cityText: undefined }, cityChoices: [] };
}

async function settleCity(ctx: BotContext, dialog: PlanDialog, { info }: CityMatch): Promise<void> {
  // Only the order's question needs them, and opening a large list takes time.
  const opened = dialog.isGuided
    ? await (await ctx.tripContext()).cities.open(info.id, dialog.words.onlyOwnPlaces)
    : undefined;
  const categories = categoriesOf(opened?.places ?? []).slice(0, MAX_OFFERED_CATEGORIES);
  await continuePlan(ctx, {
    ...dialog,
    cityChoices: [],
    city: { id: info.id, label: cityName(ctx.t, info), categories },
  });
}

/** When the fetch failed, an old copy or the chat's own list still serves. */
export async function planAfterLookup(
  ctx: BotContext,
  dialog: PlanDialog,
  text: string,
  outcome: FetchOutcome,
): Promise<void> {
  const { t } = ctx;
  const match = await (await ctx.tripContext()).cities.find(text);
  if (!match) return continuePlan(ctx, { ...withoutCity(dialog), ...afterFailedLookup(t, text, outcome) });
  const hints = {
    ready: [],
    stale: [WORDING[t.language].usingOldCopy],
    'own-list': [WORDING[t.language].usingOwnList],
  }[match.state];
  await settleCity(ctx, { ...dialog, hints }, match);
}

async function finishPlan(ctx: BotContext, dialog: PlanDialog): Promise<void> {
  const { t } = ctx;
  // Both end before either's failure is passed on, since nothing may run after the answer.
  const [spent] = await Promise.allSettled([spendOnNewTrip(ctx), ctx.tripContext()]);
  if (spent.status === 'rejected') throw spent.reason;
  const context = await ctx.tripContext();
  ctx.outbox.stopSpinner();
  const cityId = dialog.city?.id ?? '';
  const lacksOwnPlaces = dialog.words.onlyOwnPlaces && !(await context.cities.hasOwnPlaces(cityId));
  const words = lacksOwnPlaces ? { ...dialog.words, onlyOwnPlaces: false } : dialog.words;
  const city = await context.cities.open(cityId, words.onlyOwnPlaces);
  // Its list was deleted meanwhile.
  if (!city)
    return continuePlan(ctx, {
      ...withoutCity(dialog),
      hints: [QUESTIONS[t.language].cityUnknown(dialog.city?.label ?? '')],
    });

  const { request, problems } = await newRequest(context, words, city);
  const state = await planTrip(context, city, request);
  const owner = { chatId: ctx.savedChat.id, language: t.language };
  const trip = await createTrip(context, owner, { ...state, id: dialog.tripId, city });
  const understood = wishPhrases(t, defaultRequest(city), trip.request);
  const choice = problems
    .filter((each) => each.kind === 'unknown-name')
    .find(({ suggestions }) => suggestions.length > 0);
  const remarks = [
    ...dialog.hints,
    ...(lacksOwnPlaces ? [WORDING[t.language].noOwnPlaces] : []),
    ...unheededLines(
      t,
      trip,
      (request.unheeded ?? []).filter(({ text }) => text !== choice?.text),
    ),
    ...wishHints(
      t,
      problems.filter(({ kind }) => kind !== 'unknown-name'),
      city,
    ),
  ];
  await showNewTrip(ctx, trip, newPlanScreen(ctx, trip, understood, remarks));
  if (choice) {
    ctx.outbox.screenId = undefined;
    await askToClarify(ctx, trip, wishesNaming(words, choice.text), [choice]);
  } else await offerSpots(ctx, trip);
  await closeAndEnd(ctx, dialog);
}
