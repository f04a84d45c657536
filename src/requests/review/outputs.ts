import { ANSWERS, type Question } from './questions.js';

/** For each of a question's answers, the two outputs of the network whose sum is its score. */
export interface Outputs {
  /** From the message as a whole. Each category and each ask has words of its own. */
  ofMessage: string[];
  /** From the words that name the subject, where there are any. */
  ofMentions: string[];
}

export function outputsOf({ topic, subject }: Question): Outputs {
  const answers: readonly string[] = ANSWERS[topic];
  const own = topic === 'kind' || topic === 'ask' ? `${topic} ${subject}` : topic;
  return {
    ofMessage: answers.map((answer) => `${own} ${answer}`),
    ofMentions: answers.map((answer) => `${topic} ${answer}`),
  };
}
