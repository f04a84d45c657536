import { Composer } from 'telegraf';
import { shortKey } from '../../../domain/ids.js';
import type { Wishes } from '../../../domain/wishes.js';
import { nameKey } from '../../../places/names.js';
import type { ParsedRequest } from '../../../requests/reading.js';
import type { PlanDialog } from '../../../store/dialogs.js';
import { indexArgument, type QuestionButton } from '../../buttons.js';
import type { BotContext } from '../../context.js';
import { Feature, type Middleware, type Next } from '../../feature.js';
import { onAnswer, onQuestionPress, onResume } from '../../questions/ask.js';
import {
  chooseCity,
  extendOrder,
  goBack,
  planFromAllPlaces,
  planFromOwnPlaces,
  setDays,
  setOrder,
  startPlanning,
} from '../../questions/buttons.js';
import { onCityJob } from '../../questions/city.js';
import { isWaiting, openDialogs } from '../../questions/dialogs.js';
import { readLambdaCode } from '../../questions/evenness.js';
import { wishNames } from '../../questions/talk.js';
import { loadReader } from '../../reader.js';
import { commandOf, repliedButtons } from '../../telegram/update.js';
import { answerPlan, isPlanAnswer, pinHotel, stepBack, withWishes } from './answers.js';
import * as buttons from './buttons.js';
import { orderPickerOf, questionScreen } from './screens.js';
import { continuePlan, offerCity, planAfterLookup, startGuidedPlan, startPlan, takeCity } from './steps.js';

const MAX_DAYS = 14;

/** Makes a new trip: at once from a sentence, or through questions. */
export const planning = new Feature();

planning.use(onResume('plan', continuePlan));
planning.listedCommand('plan', { en: 'Plan a trip', zh: '规划行程' }, startPlan);
planning.start((ctx, next) => (ctx.payload === 'plan' ? startGuidedPlan(ctx, {}) : next()));
planning.button(startPlanning, (ctx) => startBelow(ctx, {}));
planning.button(planFromOwnPlaces, (ctx, [key]) => startFromList(ctx, key, true));
planning.button(planFromAllPlaces, (ctx, [key]) => startFromList(ctx, key, false));

planning.use(
  onAnswer(
    'plan',
    (ctx, dialog, answer) => (ctx.incoming?.location ? pinHotel : answerPlan)(ctx, dialog, answer),
    { isAnswer: isPlanAnswer },
  ),
  answerWith(setDays, (_, code) => ({ dayCount: indexArgument(code, MAX_DAYS + 1) || undefined })),
  answerWith(setOrder, (dialog, code) => ({ order: orderPickerOf(dialog).read(code) })),
  answerWith(buttons.setLambda, (_, code) => ({ lambda: readLambdaCode(code) })),
  onPress(chooseCity, async (ctx, dialog, code) => {
    const choice = dialog.cityChoices[indexArgument(code, dialog.cityChoices.length) ?? -1];
    if (choice) await takeCity(ctx, withWishes(dialog, { cityText: choice.text }), choice);
  }),
  onPress(extendOrder, (ctx, dialog, code) =>
    ctx.outbox.show(questionScreen(ctx, withWishes(dialog, {}), 'order', code)),
  ),
  onPress(buttons.useCorrection, async (ctx, dialog) => {
    if (dialog.faulty?.corrected) await answerPlan(ctx, dialog, dialog.faulty.corrected);
  }),
  onPress(goBack, (ctx, dialog, step) => continuePlan(ctx, stepBack(dialog, step))),
  onPress(buttons.finish, (ctx, dialog, code) => {
    const tapped = code === '' ? {} : { order: orderPickerOf(dialog).read(code) };
    return continuePlan(ctx, { ...withWishes(dialog, tapped), isGuided: false });
  }),
  onCityJob('plan', planAfterLookup),
  Composer.optional((ctx) => ctx.incoming?.migrate_from_chat_id !== undefined, askAgainInSupergroup),
);

/** Comes after the follow-ups, which have the first claim on a text without a command. */
export const planningUnasked = new Feature().use(planFromLooseText);

function onPress(
  button: QuestionButton,
  handle: (ctx: BotContext, dialog: PlanDialog, code: string) => Promise<unknown>,
): Middleware {
  return onQuestionPress(['plan'], button, (ctx, dialog, [code = '']) => handle(ctx, dialog, code));
}

function answerWith(
  button: QuestionButton,
  wishOf: (dialog: PlanDialog, code: string) => Wishes,
): Middleware {
  return onPress(button, (ctx, dialog, code) => continuePlan(ctx, withWishes(dialog, wishOf(dialog, code))));
}

/** The message with the button stays, for the next member to press or for what it reports. */
function startBelow(ctx: BotContext, wishes: Wishes): Promise<void> {
  ctx.outbox.screenId = undefined;
  return startGuidedPlan(ctx, wishes);
}

async function startFromList(
  ctx: BotContext,
  key: string | undefined,
  onlyOwnPlaces: boolean,
): Promise<void> {
  const list = (await ctx.tripContext()).cities.ownLists.find(({ info }) => shortKey(info.id) === key);
  await (list
    ? startBelow(ctx, { cityText: list.info.name, onlyOwnPlaces })
    : ctx.outbox.answerPress(ctx.t.deadButton));
}

/** The old group's messages can no longer be replied to. */
async function askAgainInSupergroup(ctx: BotContext): Promise<void> {
  for (const dialog of await openDialogs(ctx)) {
    ctx.outbox.screenId = undefined;
    if (dialog.kind === 'plan' && !isWaiting(dialog)) await continuePlan(ctx, dialog);
  }
}

/** A request needs no /plan: in private, or as a reply to a group's plan or greeting. */
async function planFromLooseText(ctx: BotContext, next: Next): Promise<void> {
  const message = ctx.incoming;
  if (!message?.text || ctx.question || commandOf(message)) return next();
  if (ctx.newTripWishes || ctx.passedQuestion) return startPlan(ctx, message.text);
  const isInvited =
    ctx.origin.isPrivate || repliedButtons(message).some((data) => startPlanning.pattern.test(data));
  if (!isInvited) return next();

  const [{ cities }, { readRequest }] = await Promise.all([ctx.tripContext(), loadReader()]);
  const request = await readRequest(cities, message.text);
  const { cityText } = request.words;
  const isLoneWord =
    cityText !== undefined && nameKey(cityText) === nameKey(message.text) && !(await cities.find(cityText));
  if (!isLoneWord) return isRequest(request) ? startPlan(ctx, message.text) : next();
  // Any word may be a city's name, and chatter should not be sent to Wikivoyage unasked.
  const mayBeCity = ctx.services.config.wikimedia !== undefined || cities.similarTo(cityText).length > 0;
  return mayBeCity ? offerCity(ctx, cityText) : next();
}

/** Without a city, it takes the days or two wishes. */
function isRequest({ words, problems }: ParsedRequest): boolean {
  const { cityText, unheeded: _unheeded, mentions: _mentions, ...wishes } = words;
  const isFaulty = problems.some(({ kind }) => kind === 'bad-days' || kind === 'which-city');
  return cityText !== undefined || wishes.dayCount !== undefined || isFaulty || wishNames(wishes).length > 1;
}
