import { leadOf, type Mention } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isGlue, says } from '../pieces.js';
import type { Listing } from '../roles/listings.js';
import { NetworkReading } from './network.js';
import { type Answer, questionsOf, type Topic } from './questions.js';
import { ruledAnswers } from './ruled.js';
import { type Verdict, weigh } from './weigh.js';
import { networks } from './weights.js';
import type { Words } from './words.js';

/** Words or Chinese characters, over all the networks, that can be read in the time that a message has. */
export const MAX_WORDS_READ = 180;

/** The answers to a message's questions, from the rules and the networks together. */
export class Verdicts {
  private readonly all: Verdict[];

  constructor(draft: Draft, words: Words) {
    const wordCount = words.features.length;
    const affordable = networks().slice(0, Math.floor(MAX_WORDS_READ / wordCount));
    const readings = affordable.map((weights) => new NetworkReading(weights, words));
    const ruled = ruledAnswers(draft);
    const isUnread = Object.keys(draft.wishes).length === 0 && draft.asks.length === 0;
    const ofMessage = { wordCount, isUnread, isReadWhole: hasNoSpareWord(draft) };
    const membersOf = (listings: Listing[]): Set<Mention> =>
      new Set(listings.flatMap(({ members }) => members));
    const cued = membersOf(draft.listings.filter(isPlainlySaid));
    const reconsidered = membersOf(draft.listings.filter((listing) => listing.isReconsidered));
    this.all = questionsOf(draft).map((question) => {
      const opinions = readings.map((reading) => reading.chancesOf(question));
      const isOutright = question.mentions.some((mention) => cued.has(mention));
      const isKnownWording = question.mentions.some((mention) => reconsidered.has(mention));
      return weigh(question, {
        ...ofMessage,
        ruled: ruled.to(question),
        opinions,
        isOutright,
        isKnownWording,
      });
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

function hasNoSpareWord({ mentions, listings }: Draft): boolean {
  const listed = new Set(listings.flatMap(({ members, cues }) => [...members, ...cues]));
  return mentions.every(
    (each) => each.isUsed || each.kind === 'hours' || listed.has(each) || isGlue(each) || says(each, 'by'),
  );
}
