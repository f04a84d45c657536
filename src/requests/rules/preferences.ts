import type { Wishes } from '../../domain/wishes.js';
import type { Cursor } from '../cursor.js';
import type { Choices, Phrases, PhraseTree } from '../phrases.js';
import { type BadValue, badValue, type Meaning, type Rule, setting } from '../pieces.js';
import { EQUALS, readCount, readDecimal } from './numbers.js';

/** A setting that is given as `key=value`, as `key value`, or in plain words alone. */
interface Preference<Name extends keyof Wishes> {
  name: Name;
  key: Phrases;
  plainWords: Choices<NonNullable<Wishes[Name]>>;
  /** Values that make sense only after the key. */
  keyedWords: Choices<NonNullable<Wishes[Name]>>;
  readFigure?: (cursor: Cursor) => Wishes[Name];
  problem: BadValue;
}

const LAMBDA: Preference<'lambda'> = {
  name: 'lambda',
  key: 'λ | lambda | balance | evenness | 均衡度 | 均衡系数',
  plainWords: [
    [0, '(highlights | best) first | (only | just) [the] highlights | (精华 | 亮点 | 精彩 | 重点) 优先'],
    ['even', 'even days | balanced [days] | evenly [spread] | (more | keep it) even | [每天] (均衡 | 平衡)'],
    ['very-even', '(very | really) (even | balanced) [days] | [每天] (非常 | 很 | 十分) (均衡 | 平衡)'],
  ],
  keyedWords: [
    [0, 'zero | highlights | 零'],
    ['even', 'd | even'],
    ['very-even', '3d'],
  ],
  readFigure: readDecimal,
  problem: 'bad-lambda',
};

const ALGORITHM: Preference<'algorithm'> = {
  name: 'algorithm',
  key: 'algorithm | algo | 算法',
  plainWords: [
    ['top-score', 'top score [algorithm]'],
    ['balanced', 'balanced algorithm'],
    ['score-per-time', 'score per time [algorithm]'],
    ['best', 'best algorithm'],
  ],
  keyedWords: [
    ['top-score', '1 | 一'],
    ['balanced', '2 | 二 | balanced'],
    ['score-per-time', '3 | 三'],
    ['best', 'best | default | 最佳 | 最优'],
  ],
  problem: 'bad-algorithm',
};

/** The plain words for a pace or a transport can be negated, so they are cues of the lexicon. */
const PACE: Preference<'pace'> = {
  name: 'pace',
  key: 'pace | 节奏',
  plainWords: [
    ['normal', '(normal | moderate | medium | steady | average | regular) pace | (正常 | 适中) 节奏 | 适中'],
  ],
  keyedWords: [
    [
      'relaxed',
      '(relaxed | relaxing | leisurely | slow | easy | chill | lazy | gentle) [pace] | 慢 | 轻松 | 悠闲 | 休闲',
    ],
    ['normal', 'normal | moderate | medium | 正常'],
    ['packed', '(packed | busy | intense | fast | full) [pace] | 快 | 紧凑 | 充实'],
  ],
  problem: 'bad-setting',
};

const TRANSPORT: Preference<'transport'> = {
  name: 'transport',
  key: 'transport | mode | 交通 [方式]',
  plainWords: [],
  keyedWords: [
    ['walk', '[on | by] foot | walk | walking | 步行 | 走路 | 徒步'],
    [
      'transit',
      `[by] ([public] transit | public [transport[ation]] | metro | subway | bus | tube | tram | train | underground)
      | [坐] (地铁 | 公交 [车] | 公共交通)`,
    ],
    ['taxi', '[by] (taxi[s] | cab[s] | uber | car) | driving | 打车 | 出租车 | 开车 | 自驾'],
  ],
  problem: 'bad-setting',
};

const TRAVEL = '(travel | travelling | traveling) [time]';
const TRAVEL_WEIGHT: Preference<'travelWeight'> = {
  name: 'travelWeight',
  key: 'travelweight | travel weight | travel tolerance | travel (= | :) | 路程权重',
  plainWords: [
    [
      0.5,
      `[i] (dont | do not) mind [the] (${TRAVEL} | distance[s]) | happy to travel | more ${TRAVEL}
      | (far | travel) is (fine | ok) | go anywhere | 不怕 (远 | 路远 | 赶路) | 远 [一] 点 (也行 | 没关系)`,
    ],
    [2, `(some | normal | moderate) travel | 路程适中`],
    [
      6,
      `(less | little | least | minimal | minimum | minimise | minimize) ${TRAVEL} | short (hops | rides)
      | keep (it | things | everything) close (by | together) | close together | keep it close
      | (not too much | too much | too many) (${TRAVEL} | back and forth) | as little ${TRAVEL} as possible
      | [尽量] 少 (赶路 | 奔波 | 坐车) | 就近 | 路程短`,
    ],
  ],
  keyedWords: [
    [0.5, 'more | far'],
    [2, 'normal | some'],
    [6, 'less | little | close'],
  ],
  readFigure: readDecimal,
  problem: 'bad-setting',
};

const VARIETY: Preference<'maxPerCategory'> = {
  name: 'maxPerCategory',
  key: 'variety | maxpercategory | 多样性',
  plainWords: [
    [1, '(more | most | maximum | lots of) variety | varied | no repeats | 不要重复 | 多样 [化 | 一点]'],
  ],
  keyedWords: [],
  readFigure: (cursor) =>
    cursor.attempt(() => {
      const count = readDecimal(cursor);
      return isStopCount(count) ? count : undefined;
    }),
  problem: 'bad-setting',
};

function isStopCount(count = 0): boolean {
  return Number.isSafeInteger(count) && count >= 1;
}

/** These keys are no everyday words, so they need no "=" to be meant as settings. */
const TECHNICAL_KEYS = 'λ | lambda | algorithm | algo | travelweight | maxpercategory | 算法 | 均衡系数';

function ruleFor<Name extends keyof Wishes>(preference: Preference<Name>): Rule {
  const { name, key, plainWords, keyedWords, readFigure, problem } = preference;
  return (cursor) => {
    const isTechnical = cursor.sees(TECHNICAL_KEYS);
    const hasKey = cursor.take(key);
    if (hasKey) cursor.take(`${EQUALS} | of`);
    const sign = cursor.peek(-1)?.key;
    const mayBeKeyed = hasKey && (isTechnical || sign === '=' || sign === ':' || name !== 'pace');
    const value =
      cursor.choose(plainWords) ??
      (mayBeKeyed ? (cursor.choose(keyedWords) ?? readFigure?.(cursor)) : undefined);
    if (value !== undefined) return setting({ [name]: value });
    if (!hasKey || !(isTechnical || sign === '=')) return undefined;
    cursor.skipValue();
    return badValue(problem);
  };
}

/** "Even" is a setting only where nothing follows it: not in "maybe even Versailles". */
function bareEven(cursor: Cursor): Meaning | undefined {
  const isLast = cursor.take('even') && cursor.peek()?.kind !== 'word';
  return isLast && cursor.peek()?.kind !== 'digits' ? setting({ lambda: 'even' }) : undefined;
}

/** `word=value` whose word neither a rule nor the lexicon knows as a key. */
export function unknownSetting(cursor: Cursor, lexicon: PhraseTree<unknown>): Meaning | undefined {
  const token = cursor.peek();
  if (token?.kind !== 'word' || cursor.peek(1)?.key !== '=') return undefined;
  // "Parks = yawn" is prose, unlike "lamda = 3".
  if (!cursor.peek(1)?.isJoined && cursor.peek(2)?.kind === 'word' && !cursor.peek(2)?.isJoined)
    return undefined;
  if (lexicon.next.get(token.key)?.next.has('=')) return undefined;
  cursor.index += 2;
  cursor.skipValue();
  return { kind: 'unknown-setting', name: token.key };
}

function anyOrder(cursor: Cursor): Meaning | undefined {
  const isSaid = cursor.take(
    `[in] (any | free | no | no particular) order | order (= | :) (any | none) | free [day[s]] | any | anything
    | whatever | surprise me | you (choose | decide | pick) | just plan it
    | (任意 | 不限 | 随意 | 自由) 顺序 | 顺序 (不限 | 随意 | 任意) | (随便 | 随意 | 自由) [安排] | 任意 | 都行`,
  );
  return isSaid ? { kind: 'any-order' } : undefined;
}

/** "At most 3 of a kind", "one per category", "每类最多两个". */
function perCategoryLimit(cursor: Cursor): Meaning | undefined {
  const hasKindBefore = cursor.take('(每类 | 每种 | 同类) [每天] [最多]');
  cursor.take('at most | max | maximum | up to | no more than | only');
  const count = readCount(cursor);
  const kindAfter = '(per | of a | of each | of any) (category | kind | type) [a day | per day] | of each';
  if (count === undefined || !(hasKindBefore || cursor.take(kindAfter))) return undefined;
  cursor.take('个');
  return isStopCount(count) ? setting({ maxPerCategory: count }) : badValue('bad-setting');
}

function ownPlaces(cursor: Cursor): Meaning | undefined {
  const isSaid = cursor.take(
    `[from] (only | just) (my | our) [own | saved] (places | list) | (my | our) [own | saved] (places | list) only
    | [my | our] (own | saved) places [only] | (my | our) places | from (my | our) list
    | (只用 | 仅用 | 只去 | 只 | 仅 | 用) (我的 | 我们的 | 自己的) (地点 | 清单 | 列表)`,
  );
  return isSaid ? setting({ onlyOwnPlaces: true }) : undefined;
}

/** None of these starts at a figure. */
export const WORD_RULES: readonly Rule[] = [
  ruleFor(LAMBDA),
  ruleFor(ALGORITHM),
  ruleFor(PACE),
  ruleFor(TRANSPORT),
  ruleFor(TRAVEL_WEIGHT),
  ruleFor(VARIETY),
  ownPlaces,
  bareEven,
  anyOrder,
];

export const PREFERENCE_RULES: readonly Rule[] = [...WORD_RULES, perCategoryLimit];
