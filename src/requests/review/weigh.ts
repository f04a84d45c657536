// One question's answer, from the rules' and the networks' together. The figures were chosen on the validation sentences.
import { beside, leadOf, type Mention } from '../clauses.js';
import { says } from '../pieces.js';
import { sharesOf } from './layers.js';
import { ANSWERS, type Answer, type Question, sideOf, type Topic } from './questions.js';

/** Shared out among a message's words, it is the logarithm of the factor by which the rules' answer leads. */
const LEAD = 45;
/** The logarithm's most where the rules found nothing at all: they miss far more than they make up. */
const MAX_LEAD_WHEN_UNREAD = 3;
/** Its most over the opposite, so that networks that are sure can raise a doubt in the shortest message. */
const MAX_LEAD_OVER_OPPOSITE = 6;
/** A wish whose opposite has more than this chance is left out as unsure. */
const MAX_OPPOSITE_CHANCE = 0.015;
/** The same where the rules read that opposite. */
const MAX_WHEN_REVERSED = 0.007;
/** The same where a word for or against the subject leads it, and the rules' answer stands. */
const MAX_WHEN_OUTRIGHT = 0.3;
/** The rules seldom misread so few words, so a mere doubt does not undo them there. */
const BRIEF_WORDS = 15;
/** Beyond this chance of the opposite, from the networks by themselves, it is more than a doubt. */
const MAX_CHANCE_AGAINST_BRIEF = 0.98;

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
  /** They found a role for every word, so none of it is a story in passing. */
  isReadWhole: boolean;
  /** A plain word for or against the subject leads it. */
  isOutright: boolean;
  /** The rules have one for this very wording: "I saw the Louvre on TV". */
  isKnownWording: boolean;
}

export function weigh(question: Question, evidence: Evidence): Verdict {
  const { ruled, opinions } = evidence;
  if (question.mentions.some(isSparedCrowds)) return { ...question, ruled, answer: ruled, chance: 1 };
  const answers: readonly Answer[] = ANSWERS[question.topic];
  const chances = sharesOf(answers.map((answer, at) => oddsOf(question, answer, at, evidence)));
  const chance = Math.max(...chances);
  const best = answers[chances.indexOf(chance)] ?? ruled;

  const oppositeOf = (all: number[]): number =>
    answers.reduce((sum, answer, at) => sum + (areOpposite(answer, best) ? (all[at] ?? 0) : 0), 0);
  const ownChance = opinions.reduce((sum, opinion) => sum + oppositeOf(opinion), 0) / opinions.length;
  const isRisky = oppositeOf(chances) > maxOppositeChanceOf(best, ownChance, evidence);
  const isDoubted =
    ruled === 'unsure' && (best === 'none' || question.mentions.some((each) => isHedged(each, best)));
  return { ...question, ruled, answer: isRisky || isDoubted ? 'unsure' : best, chance };
}

const areOpposite = (a: Answer, b: Answer): boolean => sideOf(a) * sideOf(b) < 0;
const agrees = (answer: Answer, ruled: Answer): boolean => answer === ruled || answer === ALIKE[ruled];

function oddsOf(question: Question, answer: Answer, at: number, evidence: Evidence): number {
  const { ruled, opinions, isReadWhole } = evidence;
  // Only a wish's sense is open to doubt where no word is left over.
  if (isReadWhole && ruled !== 'unsure' && answer !== ruled && sideOf(answer) === 0) return 0;
  const odds = opinions.reduce((sum, opinion) => sum + (opinion[at] ?? 0), 0);
  if (agrees(answer, ruled)) return odds;
  const lead = headStartOf(question, evidence);
  return odds / Math.exp(areOpposite(answer, ruled) ? Math.min(lead, MAX_LEAD_OVER_OPPOSITE) : lead);
}

function headStartOf({ topic }: Question, { ruled, wordCount, isUnread }: Evidence): number {
  // A few words in which the rules find nothing are likely an ask in a wording that they lack, and they doubt many
  // a place that is plainly wanted.
  if ((topic === 'ask' && isUnread) || ruled === 'unsure') return 0;
  return Math.min(LEAD / wordCount, isUnread ? MAX_LEAD_WHEN_UNREAD : LEAD);
}

function maxOppositeChanceOf(best: Answer, ownChance: number, evidence: Evidence): number {
  const { ruled, wordCount, isOutright, isKnownWording, isReadWhole } = evidence;
  if (areOpposite(best, ruled)) return MAX_WHEN_REVERSED;
  if (!agrees(best, ruled)) return MAX_OPPOSITE_CHANCE;
  const isFirm = isOutright || isKnownWording || isReadWhole;
  if (wordCount <= BRIEF_WORDS && (isFirm || ownChance <= MAX_CHANCE_AGAINST_BRIEF)) return 1;
  return isOutright ? MAX_WHEN_OUTRIGHT : MAX_OPPOSITE_CHANCE;
}

/** In "avoid the crowds at" and "skip the line at" the networks see a refusal of the place, and the rules know better. */
function isSparedCrowds(mention: Mention): boolean {
  const lead = leadOf(mention);
  const crowds = says(lead, 'at', 'in', 'for') ? beside(lead, -1) : undefined;
  if (!crowds) return false;
  return crowds.key.startsWith('skipthe') || (says(crowds, 'drawback') && says(leadOf(crowds), 'avoid'));
}

/** The doubt is put into words: "not sure about the Louvre", "I'd love the Louvre but she doesn't want to". */
function isHedged({ clause }: Mention, answer: Answer): boolean {
  const { after } = clause;
  if (clause.says('unsure')) return true;
  if (!after || !says(after.opener, 'but') || !after.says('not') || after.has('place', 'category'))
    return false;
  const isWishAgainstWish = clause.says('want') && !clause.says('past', 'formerPlan') && after.says('want');
  return sideOf(answer) === 1 || isWishAgainstWish;
}
