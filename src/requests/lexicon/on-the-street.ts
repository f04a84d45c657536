const US = '(us | me)';

/** How people report from the street, for cues whose other phrases are in other tables. */
export const ON_THE_STREET = {
  hereAt: `📍 | (writing | typing | texting | messaging | reporting) [this] [live] from [under | inside | outside]
    | checking in from | you find ${US} (at | in | on) | (my | our) (current | present) location [is]
    | (only just | just) (made it out of | escaped) | stuck in the (queue | line) (at | for)
    | (这会儿 | 此刻 | 眼下 | 人已经 | 现在已经) 在 | 已 [经] 抵达 | [而家] (仲 | 我 | 我哋) 喺 | 而家 (喺 | 先到)`,
  itIs: '(its | it is) somehow | 而家 | 这会儿',
  /** These tell of a delay only with its length. */
  behind: `(set | sets | put) ${US} back | cost ${US} | slipped | in the hole
    | later than you (intended | planned | said | had) | 磨蹭了 | 搭进去 | 比 (计划 | 预计 | 原定) (慢 | 晚) [了] | 迟咗`,
} as const;
