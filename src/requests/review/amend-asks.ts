import type { Draft } from '../draft.js';
import { PLAIN_ASKS } from './questions.js';
import type { Verdicts } from './verdicts.js';

export function amendAsks(draft: Draft, verdicts: Verdicts): void {
  // The rules miss some requests for another trip, and hardly ever see one too many.
  draft.isNewTrip ||= verdicts.saying('newTrip', 'yes').length > 0;
  // A look at the plan is a better answer to a question than a hint.
  const isIdle = Object.keys(draft.wishes).length === 0;
  for (const { subject, answer } of verdicts.overruling('ask')) {
    const kind = PLAIN_ASKS.find((each) => each === subject);
    const [day] = verdicts.on('dayRole');
    if (answer === 'none' && isIdle && (kind === 'show' || kind === 'today')) continue;
    if (answer === 'none') draft.asks = draft.asks.filter((ask) => ask.kind !== kind);
    else if (kind === 'show' && day) draft.asks.push({ kind, dayIndex: Number(day.subject) });
    else if (kind) draft.asks.push({ kind });
  }
}
