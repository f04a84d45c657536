import { leadOf } from '../clauses.js';
import type { Draft } from '../draft.js';
import { says } from '../pieces.js';
import type { Listing } from '../roles/listings.js';
import { NetworkReading } from './network.js';
import { type Answer, questionsOf, type Topic } from './questions.js';
import { ruledAnswers } from './ruled.js';
import { type Verdict, weigh } from './weigh.js';
import { networks } from './weights.js';
import type { Words } from './words.js';

/** Words or Chinese characters, over all the networks, that can be read in the time that a message has. */
export const MAX_WORDS_READ = 150;

/** The answers to a message's questions, from the rules and the networks together. */
export class Verdicts {
  private readonly all: Verdict[];

  constructor(draft: Draft, words: Words) {
    const wordCount = words.features.length;
    const affordable = networks().slice(0, Math.floor(MAX_WORDS_READ / wordCount));
    const readings = affordable.map((weights) => new NetworkReading(weights, words));
    const ruled = ruledAnswers(draft);
    const isUnread = Object.keys(draft.wishes).length === 0 && draft.asks.length === 0;
    const cued = new Set(draft.listings.filter(isPlainlySaid).flatMap(({ members }) => members));
    this.all = questionsOf(draft).map((question) => {
      const opinions = readings.map((reading) => reading.chancesOf(question));
      const isOutright = question.mentions.some((mention) => cued.has(mention));
      return weigh(question, { ruled: ruled.to(question), opinions, wordCount, isUnread, isOutright });
    });
  }

  on<Of extends Topic>(topic: Of): Verdict<Of>[] {
    return this.all.filter((verdict) => verdict.topic === topic) as Verdict<Of>[];
  }

  /** Those that differ from the rules'. */
  overruling<Of extends Topic>(topic: Of): Verdict<Of>[] {
    return this.on(topic).filter(({ answer, ruled }) => answer !== ruled);
  }

  /** Those with this answer, the surest first. */
  saying<Of extends Topic>(topic: Of, answer: Answer<Of>): Verdict<Of>[] {
    return this.on(topic)
      .filter((verdict) => verdict.answer === answer)
      .sort((a, b) => b.chance - a.chance);
  }
}

/** "Skip the Louvre", "no shopping", "we don't want Disneyland", "add Orsay". */
function isPlainlySaid({ members: [first], cues }: Listing): boolean {
  const lead = first && leadOf(first);
  if (!lead || cues.at(-1) !== lead) return false;
  return cues.length === 1
    ? says(lead, 'avoid', 'no', 'add', 'must', 'want')
    : cues.length === 2 && says(lead, 'want');
}
