// `tsx examples.ts FILE FOLDER...` writes labelled sentences as train.py reads them, one JSON line each.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Draft } from '../../../src/requests/draft.js';
import { FirstMessage } from '../../../src/requests/first-message.js';
import { draftByRules } from '../../../src/requests/follow-up.js';
import { outputsOf } from '../../../src/requests/review/outputs.js';
import { ANSWERS, questionsOf } from '../../../src/requests/review/questions.js';
import { ruledAnswers } from '../../../src/requests/review/ruled.js';
import { wordsOf } from '../../../src/requests/review/words.js';
import { type Labels, readLabels } from '../corpus/labels.js';
import { BUILT_IN, cityCalled, tripIn } from '../reading.js';
import { labelledAnswers } from './labelled.js';

function exampleOf(set: string, labels: Labels, draft: Draft) {
  const { features, positions } = wordsOf(draft);
  const [labelled, ruled] = [labelledAnswers(labels, draft), ruledAnswers(draft)];
  const questions = questionsOf(draft).map((question) => {
    const answers: readonly (string | undefined)[] = ANSWERS[question.topic];
    return {
      outputs: outputsOf(question).ofMessage[0],
      right: answers.indexOf(labelled(question)),
      ruled: answers.indexOf(ruled.to(question)),
      at: question.mentions.map((mention) => positions.get(mention)),
      partnersAt: (question.partners ?? []).map((mention) => positions.get(mention)),
    };
  });
  for (const question of questionsOf(draft))
    outputs.set(outputsOf(question).ofMessage[0], outputsOf(question));
  return JSON.stringify({ set, features, questions: questions.filter(({ right }) => right >= 0) });
}

const outputs = new Map<string, object>();
const [file, ...folders] = process.argv.slice(2);
const lines: string[] = [];
for (const folder of folders) {
  for (const labels of readLabels(join(folder, 'first.jsonl'))) {
    const message = new FirstMessage(labels.text, BUILT_IN);
    lines.push(exampleOf(basename(folder), labels, message.draftByRules(cityCalled(message.cityText))));
  }
  for (const labels of readLabels(join(folder, 'follow-ups.jsonl'))) {
    const setting = { ...BUILT_IN, trip: await tripIn(labels.city!), city: cityCalled(labels.city!)! };
    lines.push(exampleOf(basename(folder), labels, draftByRules(labels.text, setting).draft));
  }
}
writeFileSync(file, [JSON.stringify(Object.fromEntries(outputs)), ...lines].join('\n'));
