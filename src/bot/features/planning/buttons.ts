import { QuestionButton } from '../../buttons.js';

/** Takes the code of the order that the taps have built. */
export const finish = new QuestionButton('finish');
export const setLambda = new QuestionButton('lambda');
export const useCorrection = new QuestionButton('correct');
