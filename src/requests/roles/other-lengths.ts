import { beside, leadOf, type Mention, type MentionOf, nextTo } from '../clauses.js';
import type { Draft } from '../draft.js';
import { isChinese, says } from '../pieces.js';
import { MAX_DAYS } from '../rules/days.js';
import { isBackstory } from './backstory.js';

// Figures that look like the length of the trip and are not, and trips that have a length without a figure.

/** Whether it measures something other than a stay: "two weeks ago", "a 12 night cruise", "3 stops a day". */
export function measuresSomethingElse(length: MentionOf<'length'>): boolean {
  const [before, after] = [beside(length, -1), beside(length, 1)];
  // "We leave four days later" tells the stay.
  if (
    /^(later|后|以后|之后)$/.test(after?.key ?? '') &&
    length.clause.says('leave') &&
    length.clause.previous?.says('arrive')
  )
    return false;
  if (
    says(after, 'past') ||
    says(before, 'past') ||
    /^(cruise|pass|visa|ticket|notice|pregnant|old|later|后|前|以后|之后)$/.test(after?.key ?? '')
  )
    return true;
  if (isTimeInPassing(length) || isCountdown(length)) return true;
  // "Pregnant six months", "a 6 day museum pass".
  if (before?.key === 'pregnant' || (after?.key.endsWith('pass') && length.key.endsWith('day'))) return true;
  // "Two days ahead of a flight" are spent there, unlike "booked two days ahead".
  if (after?.key === 'ahead' && before?.key !== 'for') return true;
  // "Between two weeks of workshops".
  if (before?.key === 'between' && after?.key === 'of') return true;
  if (
    length.key === 'aday' &&
    /^(by|to|-)$/.test(after?.key ?? '') &&
    /^(day|by)$/.test(beside(length, 2)?.key ?? '')
  )
    return true;
  // 一天别排太多 tells of any day.
  if (length.key === '一天' && /^(别|不要|不用|最多|少)/.test(after?.key ?? '') && !length.clause.has('city'))
    return true;
  if (
    length.key === 'aday' &&
    (before?.kind === 'price' ||
      before?.kind === 'number' ||
      before?.kind === 'category' ||
      before?.kind === 'duration')
  )
    return true;
  if (
    length.days === 1 &&
    (length.clause.has('price') || /^(每|其中|抽|留|哪|某|最后)$/.test(before?.key ?? ''))
  )
    return true;
  if (
    length.key === 'aday' &&
    (says(before, 'walking', 'relaxed', 'stopWord') ||
      /^(things|stops|sights|km|miles)$/.test(before?.key ?? ''))
  )
    return true;
  if (
    length.days === 1 &&
    /^.{1,3}[万千]步/.test(
      length.clause.mentions
        .slice(length.at + 1)
        .map(({ text }) => text)
        .join(''),
    )
  )
    return true;
  if (length.key !== 'week' || says(after, 'in') || length.clause.mentions.length <= 3) return false;
  // "A lazy week somewhere".
  return !(/^(an?|one)$/.test(beside(length, -2)?.key ?? '') && says(before, 'relaxed', 'packed', 'praise'));
}

/** "Only 23 sleeps to go", unlike "3 days to go round Rome". */
function isCountdown(length: MentionOf<'length'>): boolean {
  const rest = length.clause.mentions.slice(length.at + 1, length.at + 4).map(({ key }) => key);
  return rest.join('') === 'togo' && !length.clause.has('city');
}

/** 出发前一周, 念叨一个月了, 一天五顿, 有沙子就能玩一天, "sick of it by the weekend". */
function isTimeInPassing(length: MentionOf<'length'>): boolean {
  const [before, after] = [beside(length, -1), beside(length, 1)];
  if (length.key === 'weekend') return leadOf(length)?.key === 'by';
  if (length.clause.has('city')) return false;
  if (length.key === '一天')
    return (
      after?.kind === 'number' || (before?.key === '能玩' && /^[就都]$/.test(beside(length, -2)?.key ?? ''))
    );
  if (length.days < 7) return false;
  return (
    before?.key === '前' || (after?.key === '了' && before?.kind === 'name' && !/[改变成延]/.test(before.key))
  );
}

/** After a plan, a length that tells of something else: "after three weeks of arguing", "two days in Prague". */
export function isOfStory(draft: Draft, length: MentionOf<'length'>): boolean {
  const { clause } = length;
  const isElsewhere = clause.mentions.some(
    (other) =>
      other.kind === 'city' &&
      !draft.destinations.has(other) &&
      !says(leadOf(other), 'origin', 'onward', 'to'),
  );
  if (isElsewhere && !clause.mentions.some((other) => draft.destinations.has(other))) return true;
  // "We're off to Naples for 3 days", 巴塞罗那玩完去马德里待两天.
  const owner = nextTo(length, -1, (other) => says(other, 'trip', 'for'));
  const isOfOtherCity = owner?.kind === 'city' && owner.rank !== 'region' && !draft.destinations.has(owner);
  if (
    isOfOtherCity &&
    !length.isMore &&
    (isChinese(owner) || says(beside(length, -1), 'for')) &&
    !says(leadOf(owner), 'origin')
  )
    return true;
  if (length.isMore || clause.says('correction', 'total', 'toTotal', 'longer', 'shorter', 'add'))
    return false;
  const lead = leadOf(length);
  const after = beside(length, 1);
  if (/^(after|spent)$/.test(lead?.key ?? '') || /^(into|里)/.test(after?.key ?? '')) return true;
  if (
    after?.key === 'of' &&
    (beside(after, 1)?.kind === 'name' || (beside(after, 1)?.kind === 'category' && lead?.key === 'is')) &&
    !/^(sightsee|explor|leave)/.test(beside(after, 1)?.key ?? '')
  )
    return true;
  if (
    lead?.key === 'for' &&
    isBackstory(clause) &&
    !clause.says('booked', 'trip', 'lodging', 'stay', 'leave')
  )
    return true;
  // So long a time is more likely an age or a wait, unless it is asked for.
  const isAskedFor =
    clause.content.length <= 2 && draft.clauses.length <= 2 && !clause.says('child', 'toddler');
  const isPossessed = /^(have|got|do|plan|有|玩|排)$/.test(lead?.key ?? '');
  return (
    length.days > MAX_DAYS &&
    !isAskedFor &&
    !isPossessed &&
    !clause.says('stay', 'trip', 'want', 'becomes', 'instead')
  );
}

/** A ship in port, a journey back on the same day, or a question about today. */
export function isForTheDay(draft: Draft): boolean {
  if (
    draft.mentions.some(
      (mention) =>
        mention.key === 'day' && (beside(mention, 1)?.key === 'out' || beside(mention, -1)?.kind === 'city'),
    )
  )
    return true;
  if (draft.mentions.some((mention) => isOnlyDay(draft, mention))) return true;
  const [date, otherDate] = draft.free('date');
  const isSingle = draft.free('date').every(({ last, form }) => last === undefined && form !== 'month');
  if (date && isSingle && date.form !== 'holiday' && isFreeOn(date)) return true;
  // "Rome today".
  const isTerse =
    date?.clause.mentions.length === 2 && draft.destinations.has(date.clause.mentions[0] as Mention);
  if (isTerse && date.form === 'near' && date.last === undefined && !otherDate) return true;
  if (otherDate || date?.last !== undefined) return false;
  if (
    date &&
    date.form !== 'month' &&
    draft
      .free('hours')
      .some(
        ({ clause }) =>
          [clause, clause.before].includes(date.clause) &&
          clause.mentions.some(({ key }) => /^(free|have|got|spare|有空)$/.test(key)) &&
          !clause.says('daily', 'booked', 'start'),
      )
  )
    return true;
  // "In transit, 11:00-20:00".
  if (
    draft.says('layover') &&
    draft.free('hours').some(({ startMinute, endMinute }) => startMinute < endMinute)
  )
    return true;
  if (draft.free('clock').length > 1 || draft.free('hours').length > 0)
    return draft.mentions.some(({ key }) =>
      /^(docks?|ship|shipsails|cruise(leaves|departs)?|thesame(day|evening|night)|that(evening|night)|当天|当晚|邮轮)$/.test(
        key,
      ),
    );
  if (date?.form === 'weekday' && /^(a|one|just|only|spare|free|就|只有)$/.test(beside(date, -1)?.key ?? ''))
    return true;
  if (date && date.form !== 'month' && beside(date, 1)?.key === 'only') return true;
  if (
    date &&
    date.form !== 'month' &&
    /^(free|off|spare|有空|空闲|空着|没事)$/.test(beside(date, 1)?.key ?? '')
  )
    return true;
  const hasFreeHours = draft.clauses.some(
    (clause) => clause.says('ownTime') && clause.says('afternoon', 'evening', 'morning'),
  );
  if (date && date.form !== 'month' && hasFreeHours) return true;
  const asksWhat = date?.clause.mentions.some(({ key }) =>
    /^(what|where|things|去哪|干什么|干嘛|有什么|有啥)/.test(key),
  );
  return date?.form === 'near' && asksWhat === true && !date.clause.says('start', 'arrive', 'origin');
}

/** "An unhurried day in Vienna", "one last day in Paris", "Vienna, day off", "Rome, spare day". */
function isOnlyDay(draft: Draft, day: Mention): boolean {
  const isLast = day.key === 'lastday' || day.key === 'finalday';
  if (day.key !== 'day' && !isLast) return false;
  const { mentions } = day.clause;
  const before = mentions.slice(Math.max(0, day.at - 3), day.at);
  if (before.some(({ key }) => /^(each|every|per|first|next|other)$/.test(key))) return false;
  if (beside(day, 1)?.key === 'in' && draft.destinations.has(beside(day, 2) as Mention))
    return before.some(({ key }) =>
      isLast ? /^(one|my|our)$/.test(key) && !day.clause.says('on') : /(^an?|^one)$/.test(key),
    );
  return (
    !isLast && mentions.length === 2 && mentions.some(({ key }) => /^(spare|off|single|extra)$/.test(key))
  );
}

/** "I have this Saturday to myself", "free on 18 March", "a Saturday to kill", 这个周日没安排. */
function isFreeOn(date: MentionOf<'date'>): boolean {
  const { clause } = date;
  if (clause.says('start', 'arrive') || says(leadOf(date), 'origin', 'from')) return false;
  const words = clause.mentions.map(({ key }) => key).join(' ');
  return clause.says('ownTime') || /\b(free|to kill|to spare)\b|没 ?(安排|事)/.test(words);
}

/** "I get in at noon and go on at 4 the following day". */
export function leavesNextDay({ clauses }: Draft): boolean {
  const last = clauses.find(
    (clause) =>
      (clause.says('leave', 'onward', 'plane', 'train') || clause.has('clock')) &&
      /(next|following)(day|morning|afternoon|evening|night)|thedayafter$|次日|隔天/.test(
        clause.mentions.map(({ key }) => key).join(''),
      ),
  );
  return (
    last !== undefined && clauses.slice(0, clauses.indexOf(last)).some((clause) => clause.says('arrive'))
  );
}

/** "I only have tomorrow", "just today in Barcelona". */
export function hasOnlyToday(draft: Draft): boolean {
  return draft.free('date').some((date) => {
    if (date.form !== 'near' || date.last !== undefined) return false;
    const opensWithJust = date.at === 1 && beside(date, -1)?.key === 'just';
    return opensWithJust || date.clause.mentions.some(({ key }) => /^(only|只有)/.test(key));
  });
}
