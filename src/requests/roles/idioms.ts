import { beside, type Clause, type Mention, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import type { Cue } from '../lexicon/index.js';
import { isChinese, says } from '../pieces.js';

const TAKES_AWAY = /^(take|taking|leave|leaving|cut|cross|rule|throw|kick|knock|get|chuck|strike|pull|keep)$/;
const REFUSAL: Cue[] = ['avoid', 'closing', 'onlyClosing'];

/** Gives their cues to words whose meaning only the rest of their clause shows. */
export function settleIdioms({ clauses }: Draft): void {
  for (const clause of clauses) {
    if (endsInDismissal(clause)) clause.recue(clause.mentions.at(-1) as Mention, ...REFUSAL);
    const last = clause.mentions.at(-1);
    // "Louvre missing" lacks it, whereas "missing the Louvre" does without.
    if (last?.key === 'missing' && isThing(beside(last, -1))) clause.recue(last, 'add', 'closing');
    settleDecision(clause);
    for (const mention of clause.mentions) {
      const cues = isChinese(mention)
        ? chineseCuesOf(mention)
        : (particleCuesOf(mention) ?? loneCuesOf(mention));
      if (!cues) continue;
      if (mention.kind === 'name') Object.assign(mention, { kind: 'word' });
      clause.recue(mention, ...cues);
    }
  }
}

/** 就不坐了, 这次先不上去了: whatever the verb, it turns down what was named before. */
function settleDecision(clause: Clause): void {
  const negation = clause.mentions.find(({ key }) => key === '不');
  if (!negation || !/^[就先]$/.test(beside(negation, -1)?.key ?? '')) return;
  const rest = clause.mentions.slice(negation.at + 1);
  const isVerb = rest.every((other) => other.kind === 'name' || says(other, 'go', 'filler', 'please'));
  if (!isVerb || !/^.{1,3}了吧?$/.test(rest.map(({ key }) => key).join(''))) return;
  clause.recue(negation, ...REFUSAL);
  for (const other of rest) Object.assign(other, { kind: 'word', cues: ['filler'] });
}

function isThing(mention: Mention | undefined): boolean {
  return mention?.kind === 'place' || mention?.kind === 'category';
}

/** "Rodin in, Louvre out", "the Louvre can go", "…but we changed our minds". */
function endsInDismissal({ mentions, opener, before }: Clause): boolean {
  const [first, previous, last] = [mentions[0], mentions.at(-2), mentions.at(-1)];
  if (last?.key === 'gone') return mentions.some((other) => says(other, 'want'));
  if (last?.key === 'out' || last?.key === 'goes')
    return isThing(previous) && mentions.length <= 3 && (first === previous || says(first, 'article'));
  // In "I have to go" it is the traveller who goes.
  if (last?.key === 'go')
    return (
      !mentions.slice(-4, -2).some((other) => says(other, 'subject') && /^(i|we)$/.test(other.key)) &&
      /^(can|could|must|should|gotta|(has|have|needs?)to)$/.test(
        (/^(both|all|also)$/.test(previous?.key ?? '') ? mentions.at(-3) : previous)?.key ?? '',
      ) &&
      mentions.some(isThing)
    );
  return (
    /^changed(my|our)minds?$/.test(last?.key ?? '') &&
    opener?.key === 'but' &&
    before?.says('avoid', 'not') === false &&
    !mentions.some(isThing)
  );
}

/** In "take the Louvre out" and "leave it in" a later word gives the verb its meaning. */
function particleCuesOf(verb: Mention): Cue[] | undefined {
  const isSaved = /^sav(e|ing)$/.test(verb.key);
  const isInserted = /^(work|stick|slot|pop|slip|pencil)$/.test(verb.key);
  if (!isSaved && !isInserted && !TAKES_AWAY.test(verb.key) && verb.key !== 'know') return undefined;
  const isObject = (other: Mention): boolean =>
    ['place', 'category', 'name', 'day'].includes(other.kind) || says(other, 'article', 'it', 'and');
  const particle = nextTo(verb, 1, (other) => isObject(other) || other.key === 'very');
  if (!particle || particle.at === verb.at + 1) return undefined;
  if (isSaved) return particle.key === 'for' && beside(particle, 1)?.key === 'when' ? ['avoid'] : undefined;
  if (verb.key === 'know') return particle.key === 'well' ? ['seen'] : undefined;
  if (isInserted) return particle.key === 'in' ? ['add'] : undefined;
  if (/^(get|throw|chuck)$/.test(verb.key) && particle.key === 'in' && isThing(beside(particle, -1)))
    return ['add'];
  if (/^(out|off|outof|offof)$/.test(particle.key)) return ['avoid'];
  return /^leav/.test(verb.key) && /^(in|alone|asis)$/.test(particle.key) ? ['must'] : undefined;
}

function chineseCuesOf(mention: Mention): Cue[] | undefined {
  const { key } = mention;
  const after = beside(mention, 1);
  // 谁说要去 and 谁要看 expect no answer.
  if ((key === '谁' || key === '谁说') && (says(after, 'want', 'go') || after?.key === '说')) return ['not'];
  if (key[0] === '不' && asksWithNot(mention)) {
    mention.clause.isQuestion = true;
    if (!after && key === '不') mention.key = '吗';
    return ['filler'];
  }
  return key === '留' && after?.kind === 'place' ? ['must'] : undefined;
}

/** The 不 of 周二开门不 and of 人多不多 asks, and refuses nothing. */
function asksWithNot(negation: Mention): boolean {
  const [before, after] = [beside(negation, -1), beside(negation, 1)];
  if (!before || !isChinese(before)) return false;
  if (negation.key.length > 1) return negation.key.length === 2 && before.key === negation.key[1];
  if (after) return before.key.at(-1) === after.key[0];
  return !isThing(before) && !/[就也都先是绝决才偏我们]$/.test(before.key);
}

function loneCuesOf(mention: Mention): Cue[] | undefined {
  const { clause, key } = mention;
  const [before, after] = [beside(mention, -1), beside(mention, 1)];
  // "So many pictures of" and "so much about" tell of hearsay, and of no surfeit.
  if (/^so(many|much)$/.test(key) && (says(after, 'hearsay') || after?.key === 'about')) return ['filler'];
  if (key === 'pass' && (clause.mentions.length === 1 || isChinese(before))) return ['avoid', 'closing'];
  // After a place, "forget that" takes back the place and not the last change.
  if (/^(forget|scrap|scratch|ditch)that$/.test(key) && followsPlace(clause)) return REFUSAL;
  // "Get out of Rome for a day".
  if (/^(outof|outside|outsideof|beyond)$/.test(key) && after?.kind === 'city' && after.isUsed) {
    const isForDay =
      clause.free('length').some(({ days }) => days === 1) ||
      before?.key === 'somewhere' ||
      clause.says('daily');
    return isForDay ? ['dayTrip'] : undefined;
  }
  // "My dream is to know Hagia Sophia", as speakers of other languages say for a visit.
  if (/^(know|meet)$/.test(key) && before?.key.endsWith('to') && nextTo(mention, 1)?.kind === 'place')
    return ['go'];
  if (/^(shop|eat|party)$/.test(key) && isDoneAtLength(mention)) return [...mention.cues, 'devotee'];
  // "A history bore" loves it.
  if (
    key === 'bore' &&
    before?.kind === 'category' &&
    says(beside(mention, -2), 'article') &&
    !before.key.endsWith('s')
  )
    return ['like', 'closing'];
  if (key === 'transit' && before?.kind === 'duration') return ['layover'];
  if (key === 'done' && closesList(clause)) return ['filler'];
  if (key === 'day' && before?.key === 'makethat') return ['thatDay'];
  // "I miss them" is a longing, unlike "can we miss them?".
  if (
    key === 'miss' &&
    mention.at === 1 &&
    /^(i|we)$/.test(before?.key ?? '') &&
    !clause.isQuestion &&
    clause.previous?.mentions.at(-1)?.key !== 'if'
  )
    return ['like'];
  // "-Louvre +Orsay".
  if (key === '-' && !mention.isJoined && after?.isJoined && isThing(after)) return ['avoid'];
  // "The Rodin looks insane" is praise.
  if (key === 'insane' && /^(looks?|sounds?)$/.test(before?.key ?? '') && clause.has('place'))
    return ['admiration'];
  if (/^stops(in|at|off)?$/.test(key) && clause.says('plane') && clause.has('hours', 'duration'))
    return ['layover'];
  // "Out by 8".
  if (key === 'out' && says(after, 'by', 'at') && /^(number|clock)$/.test(beside(mention, 2)?.kind ?? ''))
    return !before || says(before, 'subject', 'want', 'like', 'to') || before.key === 'be'
      ? ['start']
      : undefined;
  // "Enough museums", unlike "are there enough museums?".
  if (key === 'enough' && after?.kind === 'category' && /^(|thats|had|seen|ok|okay)$/.test(before?.key ?? ''))
    return ['less'];
  // "Day 2 is not full enough", unlike "a full day".
  if (key === 'full' && (!after || after.key === 'enough') && (clause.has('day') || clause.says('daily')))
    return ['packed'];
  // In "Louvre ❌ Orsay ✅" each sign follows its place.
  if (mention.kind === 'mark' && says(mention, 'no') && isThing(before)) {
    const sign = clause.mentions.find((other) => other.kind === 'mark' && says(other, 'no', 'must'));
    return isThing(beside(sign, -1)) ? REFUSAL : undefined;
  }
  return undefined;
}

/** In "Rome 2 days: Pantheon, Forum, done" the last word only says that the list is complete. */
function closesList({ mentions, next, before, opener }: Clause): boolean {
  const lead = [before?.before, before?.before?.before, before?.before?.before?.before];
  return mentions.length === 1 && !next && says(opener, 'comma') && lead.some((each) => each?.has('length'));
}

function followsPlace(clause: Clause): boolean {
  const { mentions, before } = clause;
  const previous = [clause.previous, before?.before, before?.before?.before].find((each) =>
    each?.has('place'),
  );
  const isPlain = previous?.has('place') === true && !previous.has('day', 'date', 'clock', 'length');
  return isPlain && !mentions.some(isThing) && !previous.says('avoid', 'not');
}

/** "Shop a lot", "eat anything", "party all night": a verb with its measure tells a liking. */
function isDoneAtLength(verb: Mention): boolean {
  const measure = verb.clause.mentions.slice(verb.at + 1, verb.at + 3).map(({ key }) => key);
  return /^(alot|lots|loads|tons|heaps|anything|allday|allnight|nonstop|constantly|like|as(much|many)|plenty)/.test(
    measure.join(''),
  );
}
