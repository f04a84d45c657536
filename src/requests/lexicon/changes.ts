/** Changing a plan that exists. */
export const CHANGES = {
  /** What goes comes first: "swap A for B". */
  swap: `swap | swapping | swapped | switch | replace | replacing | change | trade | exchange | flip | reverse
    | (swap | switch | sub) out | sub | substitute | switch around | interchange | the other way (round | around)
    | (opposite | reverse) order | change places | transpose | invert | switcheroo | swap over | swap round | flip flop | 掉个个 [儿] | 倒个个 [儿] | 掉个儿
    | trade places | switch places | vice versa
    | other way (round | around)
    | < - >
    | 换掉 | 掉转 | 调转 | 对调 | 互换 | 交换 | 调换 | 换一下 | 对换 | 换换 | 调一下 | 颠倒 | 对掉 | 掉换 | 调个个儿 | 互调
    | 倒过来 | 反过来 | (调 | 换) [个 | 一下 | 下] (顺序 | 位置 | 个儿) | 调个个 | 换个个 | 换过来 | 调过来
    | (对调 | 互换 | 交换 | 调换 | 对换) [一] 下`,
  /** Between what goes and what comes. */
  becomes: `make way for | give way to
    | (is | be | gets | get | being) (replaced | swapped | exchanged | substituted) (with | by | for)
    | (is | be | gets) (changed | switched) (to | for) | become[s] | turn into | slot (for | to) | in favour of
    | in favor of
    | 换成 | 改成 | 换为 | 改为 | 替换 (成 | 为) | 改去 | 换去 | 换到 | 改到 | 换 | 变成
    | [的] 时间 (留给 | 给 | 用来去) | [那个 | 的] 位置 (放 | 给 | 换成)`,
  /** What goes comes after it. */
  insteadOf: `instead of | rather than | in place of | in lieu of | as opposed to | in preference to
    | (can | could | should) take the place of | (takes | take | taking) over from
    | 代替 | 替代 | 取代 | 替换 | 而不是 | 与其 | 顶替 | 替掉`,
  /** What comes is in its clause, and what goes was named before. */
  instead: `instead | in its place | in their place | (swap | sub) in | substitute
    | 改去 | 换成 | 改成 | 换去`,
  move: `move | moving | shift | push | bump | put | reschedule | bring forward | postpone
    | (pushed | moved | put) back | postponed | brought forward
    | 挪 [到 | 去] | 移 [到 | 去] | 放 [到 | 在] | 调到 | 改到 | 换到 | 安排 (在 | 到) | 排 (在 | 到) | 推到 | 提到
    | 定在 | 就定 | 搁 [在 | 到]`,
  otherDay: `(another | a different | some other | any other) day
    | 别的 (天 | 日子 | 时间) | 其他 (日子 | 时间) | 另一天 | 改天 | 换 [一] 天`,
  elsewhere: `(somewhere | something | anywhere | anything | someplace) (else | different)
    | [a] different (place | one | restaurant | spot) | another (place | one | restaurant | spot | option)
    | elsewhere | alternative | replacement | other options
    | 换 [一] (个 | 家) | 换个地方 | 别的地方 | 换别的 | 换一下地方 | 另一家 | 别家`,
  addDay: `(an extra | extra | an additional) (day | night) | a (day | night) (more | longer) | (trip | it) longer
    | (add | tack on) a (day | night)
    | (add | tack on | need | have | got | stay) (another | an extra | an additional) (day | night)
    | (tag | stick | bolt | tack) another (day | night) [on] | + 1 (day | night) | plus one day
    | extended by a night
    | 加天`,
  longer: `longer | prolong | extend | extending | extended | lengthen | grew | grown | stretch
    | pushed (our | my | the) (flight | return) back
    | 延长 | 多 (玩 | 待 | 呆 | 住 | 留 | 排 | 出 | 了) | 再 (玩 | 待 | 呆 | 住 | 留 | 来 | 多 | 添)
    | [再] 续 [住] | 多 (请 | 放 | 有 | 给) [了] | 延 | 多批 [了] | 改签晚了`,
  shorter: `shorter | shorten | (cut | cutting) (it | the trip) short | lost | knock off | shave [off] | lop [off] | claw[ed] back | shrink | shrank | shrunk
    | 缩短 | 少 (玩 | 待 | 呆 | 住 | 了) | 减 [掉 | 去] | 压缩 | 砍 | 缩`,
  /** The length that follows is the new total. */
  toTotal:
    '(延长 | 缩短 | 减 | 加 | 减少 | 增加 | 压缩 | 缩) (到 | 成 | 为 | 至) | (压 | 缩 | 砍) 成 | 调整 (为 | 成)',
  stopWord: 'stop | thing | place | sight | one | activity | 站 | 景点 | 地方',
  firstOne: 'first | opening | 第一 [个]',
  lastOne: 'last | final | 最后 [一个 | 一]',
  firstStop: '(first | 1st) (stop | place | sight | activity) | 第一 (站 | 个景点 | 个地方 | 个)',
  secondStop: '(second | 2nd) (stop | place | sight | thing) | stop 2 | 第二 (站 | 个景点 | 个地方 | 个)',
  thirdStop: '(third | 3rd) (stop | place | sight | thing) | stop 3 | 第三 (站 | 个景点 | 个地方 | 个)',
  lastStop: `(last | final) (stop | place | sight | thing | activity)
    | 最后 [一] (站 | 个景点 | 个地方) | 最后一个`,
  hereAt: `(im | i am | were | we are | currently | still | now) [now | currently | still | just | already
      | standing | right | only] (at | in | outside | by | near)
    | (just | only just) (got to | arrived at | reached | left | finished [at] | leaving | came out of | done with)
    | (were | we are | im | i am) [just] (leaving | finishing)
    | (just | only just) (got out of | come out of | walked out of | stepped out of | made it to | wrapped up at
      | finished with | got into) | [only] (now | just now) leaving
    | (were | we are | im | i am) only (now | just) leaving
    | (im | were) [now | just | currently] (sat | sitting | stood | standing | having coffee | resting) (at | in
      | outside | by | on) | [only] just got (inside | in to | through to | off at)
    | (were | we are | im | i am) [still | now] (inside | queuing (at | for) | in the queue (at | for) | in line (at
      | for))
    | [only] (now | just now | finally) (got to | reached | arrived at | made it to | got into | got out of)
    | 现在 [还 | 人] 在 | (我 | 我们) [还 | 正] 在 | 还在 | 刚到 | 才到 | 刚 (逛完 | 看完 | 出 | 离开 | 从)
    | 已经到 [了] | 到了 | 目前在`,
  itIs: `(its | it is) [now | already | nearly | almost | gone | about] | [the] time is | now | right now
    | currently
    | 现在 [是 | 已经 | 都] | 此刻 | 目前 | 都已经`,
  behind: `(running | were | we are | im | i am | run) [a bit | a little | really | very | so | way] (late | behind)
    | running | behind [schedule] | delayed | delay | held up | overslept | overran | ran over | stuck in traffic
    | (got | getting) (held up | delayed | a late start) | off to a late start | took (longer | ages | forever)
    | running over | over schedule | slept in | slept through | (got | woke) up late | started late | left late
    | 迟到 | 晚了 | 迟了 | 耽误 [了] | 耽搁 [了] | 延误 | 睡过 [头] [了] | 起晚了 | 堵车 | 落后 | 超时 | 来不及
    | 慢了 | 拖了 | 晚出门了 | 出门晚了 | 起迟了 | 排队排了 | 多花了 | 晚了大概`,
  anew: `(new | another | second | separate | different | next | fresh) (trip | city)
    | (start | do | make) one for (them | him | her) | (now | next | also) (plan | do)
    | plan (me | us | a | another) | start (over | again) with | how about | what about | switch to | instead
    | (can | could) you plan (that | it) | plan (that | it) [too] | a new | (do | plan) the same for
    | same (thing | again) (for | in) | (now | another | also | and) one for
    | (再 | 另外 | 重新) [帮我 | 给我] (做 | 规划 | 排 | 安排 | 来) [一] [个 | 份] | 新 [的] (行程 | 旅行)
    | 换 [个] 城市 | 改去 | 换成 | 改成 | 规划`,
  /** Less usual ways to say where one sleeps. */
  putUp: `(hosted | shacked up | billeted | quartered | ensconced | bedding down | dossing | lodged) (in | at | near)
    | (booked | stuck | checked) (me | us) (into | in at) | stuck (me | us) (in | at)
    | (decamp | decamps | decamping | decamped) to | (our | my) base will be
    | 歇在 | 窝在 | 睡在`,
  /** Earlier than the plan, on the street. */
  ahead: `ahead of (schedule | time | the plan) | running (early | ahead) | (time | hour[s]) to (spare | kill)
    | time on our hands
    | 时间还早 | 还有时间 | 多出 [来] 时间 | 比计划 (早 | 快)`,
} as const;
