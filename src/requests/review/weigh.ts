// One question's answer, from the rules' and the networks' together. The figures were chosen on the validation sentences.
import type { Mention } from '../clauses.js';
import { says } from '../pieces.js';
import { sharesOf } from './network.js';
import { ANSWERS, type Answer, type Question, type Topic } from './questions.js';

/** Shared out among a message's words, it is the logarithm of the factor by which the rules' answer leads. */
const LEAD = 45;
/** A wish whose opposite has more than this chance is left out as unsure. */
const MAX_OPPOSITE_CHANCE = 0.015;
/** The same where a word for or against it stands beside it, and the networks agree with the rules. */
const MAX_WHEN_OUTRIGHT = 0.3;
/** The rules seldom misread so few words, so a mere doubt does not undo them there. */
const BRIEF_WORDS = 15;

const SIDES: Partial<Record<Answer, 1 | -1>> = {
  wanted: 1,
  pinned: 1,
  booked: 1,
  liked: 1,
  avoided: -1,
  packed: 1,
  relaxed: -1,
  arrival: 1,
  departure: -1,
};

/** The networks' answer that comes to the same as one of the rules'. */
export const ALIKE: Partial<Record<Answer, Answer>> = {
  unsure: 'none',
  dayStart: 'arrival',
  dayEnd: 'departure',
};

export interface Verdict<Of extends Topic = Topic> extends Question {
  ruled: Answer<Of>;
  answer: Answer<Of>;
  /** That the likeliest answer is right. */
  chance: number;
}

export interface Evidence {
  ruled: Answer;
  /** Each network's chances for the answers. */
  opinions: number[][];
  wordCount: number;
  /** The rules found nothing at all in the message. */
  isUnread: boolean;
  /** A plain word for or against the subject leads it. */
  isOutright: boolean;
}

export function weigh(question: Question, evidence: Evidence): Verdict {
  const { ruled, opinions, wordCount, isOutright } = evidence;
  const answers: readonly Answer[] = ANSWERS[question.topic];
  const lead = leadOf(question, evidence);
  const chances = sharesOf(
    answers.map((answer, at) => {
      const chance = opinions.reduce((sum, opinion) => sum + (opinion[at] ?? 0), 0);
      return answer === ruled || answer === ALIKE[ruled] ? lead * chance : chance;
    }),
  );
  const chance = Math.max(...chances);
  const best = answers[chances.indexOf(chance)] ?? ruled;

  const isOpposite = (answer: Answer): boolean => (SIDES[answer] ?? 0) * (SIDES[best] ?? 0) < 0;
  const oppositeChance = answers.reduce(
    (sum, answer, at) => sum + (isOpposite(answer) ? (chances[at] ?? 0) : 0),
    0,
  );
  const isAgreed = best === ruled || best === ALIKE[ruled];
  const limit = isAgreed && isOutright ? MAX_WHEN_OUTRIGHT : MAX_OPPOSITE_CHANCE;
  const isRisky = oppositeChance > limit && !(isAgreed && wordCount <= BRIEF_WORDS);
  const isDoubted =
    ruled === 'unsure' && (best === 'none' || question.mentions.some((each) => isHedged(each, best)));
  return { ...question, ruled, answer: isRisky || isDoubted ? 'unsure' : best, chance };
}

function leadOf({ topic }: Question, { ruled, wordCount, isUnread }: Evidence): number {
  // A few words in which the rules find nothing are likely an ask in a wording that they lack, and they doubt many
  // a place that is plainly wanted.
  if ((topic === 'ask' && isUnread) || ruled === 'unsure') return 1;
  return Math.exp(LEAD / wordCount);
}

/** The doubt is put into words: "not sure about the Louvre", "I'd love the Louvre but she doesn't want to". */
function isHedged({ clause }: Mention, answer: Answer): boolean {
  const { after } = clause;
  const isObjectedTo = says(after?.opener, 'but') && after?.says('not') && !after.has('place', 'category');
  return clause.says('unsure') || (isObjectedTo === true && SIDES[answer] === 1);
}
