import { ChatButton, QuestionButton, TripButton } from '../buttons.js';

// Buttons that one feature shows and another takes, or that several show.

export const startPlanning = new ChatButton('plan');
/** Each takes the key of a list's city. */
export const planFromOwnPlaces = new ChatButton('own');
export const planFromAllPlaces = new ChatButton('all');

/** Takes the index of a choice. */
export const chooseCity = new QuestionButton('city');
export const setDays = new QuestionButton('days');
/** These two take the code of the order that the taps have built. */
export const extendOrder = new QuestionButton('pick');
export const setOrder = new QuestionButton('order');
/** Takes the step that it leaves. */
export const goBack = new QuestionButton('back');
export const cancelQuestion = new QuestionButton('cancel');

/** Takes a setting's key. */
export const askForSetting = new TripButton('ask');
/** Takes a setting's key and the code of its value. With neither, it leaves the question for the plan. */
export const setSetting = new TripButton('set');

/** These two complete wishes that wait in a question: with the key of a position, or with a day's index. */
export const chooseMeaning = new TripButton('meant');
export const chooseDay = new TripButton('onday');
