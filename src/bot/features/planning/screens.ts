import { dayCountOf } from '../../../domain/wishes.js';
import type { PlanDialog } from '../../../store/dialogs.js';
import type { BotContext } from '../../context.js';
import { orderText } from '../../format.js';
import { replyHint } from '../../questions/ask.js';
import { cancelQuestion, extendOrder, goBack, setDays, setOrder } from '../../questions/buttons.js';
import { cityButtons } from '../../questions/city.js';
import { lambdaChoices, lambdaQuestion } from '../../questions/evenness.js';
import { OrderPicker } from '../../questions/order-picker.js';
import { WORDING as QUESTIONS } from '../../questions/wording.js';
import { type Button, bold, clip, inRows, type Screen, type Text, withNotices } from '../../screen.js';
import type { Wording } from '../../wording.js';
import * as buttons from './buttons.js';
import { WORDING } from './wording.js';

export type Step = 'correction' | 'city' | 'days' | 'order' | 'lambda';

const USUAL_DAY_COUNTS = [1, 2, 3, 4, 5, 6, 7];

/** The first thing that is still missing, or undefined when the trip can be planned. */
export function stepOf({ isGuided, faulty, city, words }: PlanDialog): Step | undefined {
  if (!isGuided && faulty) return 'correction';
  if (!city) return 'city';
  if (!isGuided) return undefined;
  if (words.dayCount === undefined) return 'days';
  if (!words.order && !words.dayOrders) return 'order';
  return words.lambda === undefined ? 'lambda' : undefined;
}

export function orderPickerOf(dialog: PlanDialog): OrderPicker {
  return new OrderPicker(dialog.city?.categories ?? []);
}

/** `orderCode` is the order that the buttons have built so far. */
export function questionScreen(ctx: BotContext, dialog: PlanDialog, step: Step, orderCode = ''): Screen {
  const { t, origin } = ctx;
  const wording = WORDING[t.language];
  const question = questionOf(ctx, dialog, dialog.faulty?.asks ?? step, orderCode);
  const hasOwner = !origin.isPrivate && dialog.userId === origin.user.id && origin.user.name !== '';
  const heading = [...(hasOwner ? [wording.askedOf(origin.user.name)] : []), ...answersSoFar(t, dialog)];
  const above: Text[] = [...(heading.length > 0 ? [bold(heading.join(' · '))] : []), ...dialog.hints];
  const waysOut =
    dialog.isGuided && step !== 'city'
      ? [
          goBack.make(t.back, dialog, step),
          buttons.finish.make(wording.justPlanIt, dialog, orderPickerOf(dialog).cleaned(orderCode)),
        ]
      : [
          ...(step === 'correction' ? [buttons.finish.make(wording.goOnWithout, dialog)] : []),
          cancelQuestion.make(t.cancel, dialog),
        ];
  return withNotices(above, {
    lines: [...question.lines, ...replyHint(ctx)],
    buttons: [
      dialog.faulty?.corrected ? [buttons.useCorrection.make(wording.useCorrection, dialog)] : [],
      ...(question.buttons ?? []),
      waysOut,
    ],
  });
}

function answersSoFar(t: Wording, { city, words }: PlanDialog): string[] {
  const order = words.dayOrders ? t.variesByDay : words.order && orderText(t, words.order);
  return [
    city?.label ?? (words.cityText && clip(words.cityText, 40)),
    words.dayCount && t.days(words.dayCount),
    order,
  ].filter((answer) => typeof answer === 'string');
}

function questionOf({ t, services }: BotContext, dialog: PlanDialog, step: Step, orderCode: string): Screen {
  const wording = WORDING[t.language];
  switch (step) {
    case 'correction':
      return { lines: [wording.askCorrection] };
    case 'city':
      return {
        lines: [services.config.wikimedia ? wording.askCity : wording.askKnownCity],
        buttons: cityButtons(dialog),
      };
    case 'days': {
      const counts = USUAL_DAY_COUNTS.map((count) => setDays.make(String(count), dialog, count));
      return { lines: [QUESTIONS[t.language].askDays], buttons: [counts] };
    }
    case 'order': {
      const makeButton = (text: string, code: string, isFinal: boolean): Button =>
        (isFinal ? setOrder : extendOrder).make(text, dialog, code);
      return orderPickerOf(dialog).screen(t, orderCode, makeButton);
    }
    case 'lambda': {
      const choices = lambdaChoices(t, dayCountOf(dialog.words));
      const choose = choices.map(({ label, lambda }) => buttons.setLambda.make(label, dialog, lambda));
      return { lines: lambdaQuestion(t), buttons: inRows(choose, 1) };
    }
  }
}
