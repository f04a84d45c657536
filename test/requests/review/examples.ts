// `tsx examples.ts FILE SET...` writes labelled sentences as train.py reads them, one JSON line each.
// A set is a folder of sentences or a file of wordings.
import { appendFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Draft } from '../../../src/requests/draft.js';
import { FirstMessage } from '../../../src/requests/first-message.js';
import { draftByRules } from '../../../src/requests/follow-up.js';
import { type Outputs, outputsOf } from '../../../src/requests/review/outputs.js';
import { ANSWERS, type Answer, questionsOf, sideOf } from '../../../src/requests/review/questions.js';
import { wordsOf } from '../../../src/requests/review/words.js';
import { type Labels, readSentences, type Sentence } from '../corpus/labels.js';
import { BUILT_IN, cityCalled, tripIn } from '../reading.js';
import { labelledAnswers } from './labelled.js';
import { filledWordings } from './wordings.js';

/** Questions of one sort share their outputs. */
const sorts = new Map<string, Outputs & { sides: number[] }>();

async function draftOf({ labels: { text, city }, isFollowUp }: Sentence) {
  if (isFollowUp)
    return draftByRules(text, { ...BUILT_IN, trip: await tripIn(city!), city: cityCalled(city!)! }).draft;
  const message = new FirstMessage(text, BUILT_IN);
  return message.draftByRules(cityCalled(message.cityText));
}

function exampleOf(set: string, labels: Labels, draft: Draft) {
  const { features, positions } = wordsOf(draft);
  const labelled = labelledAnswers(labels, draft);
  const questions = questionsOf(draft).map((question) => {
    const answers: readonly Answer[] = ANSWERS[question.topic];
    const outputs = outputsOf(question);
    const [sort] = outputs.ofMessage;
    sorts.set(sort, { ...outputs, sides: answers.map(sideOf) });
    return {
      sort,
      right: answers.indexOf(labelled(question)!),
      at: question.mentions.map((mention) => positions.get(mention)),
      partnersAt: (question.partners ?? []).map((mention) => positions.get(mention)),
    };
  });
  return { set, features, questions: questions.filter(({ right }) => right >= 0) };
}

const [file, ...sets] = process.argv.slice(2);
const stories = readSentences(fileURLToPath(new URL('../corpus/training', import.meta.url)));
const lines: string[] = [];
for (const set of sets)
  for (const sentence of set.endsWith('.txt') ? filledWordings(set, stories) : readSentences(set))
    lines.push(JSON.stringify(exampleOf(basename(set, '.txt'), sentence.labels, await draftOf(sentence))));
writeFileSync(file, JSON.stringify(Object.fromEntries(sorts)));
for (const line of lines) appendFileSync(file, `\n${line}`);
