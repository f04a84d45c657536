/** What a message after a plan may ask for, other than a change. */
export const ASKS = {
  undo: `undo | revert | roll [it] back | rollback | ctrl z
    | (put | change | switch | turn) (it | that | things | everything) back | take that back
    | (go | switch) back to (the | what | how) | (how | the way | what) it was [before]
    | (preferred | liked) (it | the one) (before | better before) | (was | it was) better before
    | (cancel | scrap | reverse | forget) (that | the last | my last) change | cancel that | never mind that
    | nevermind that | unddo | [go] back (a | one) step | step back | back to (before | the original | how it was) | as it was
    | like it was | the one before | restore | i take (it | that) back | didnt mean (that | to)
    | ignore (that | my last) [message] | oops no | (scrap | scratch | forget | ditch) that
    | (one | a) step (earlier | back | before | ago)
    | (my | the | that) last (change | edit) (backwards | back | undone) | worse than before
    | (version | plan) (from | you had) (before | earlier)
    | (old | first | earlier | previous) (one | version | plan) back
    | (previous | earlier | old | last | original) (version | plan) [was better]
    | (previous | earlier | old | original) one [was better] | last one was better
    | (liked | preferred | prefer) the (last | previous | old | earlier) (one | plan | version)
    | reverse (that | it) | un do | rewind | (previous | earlier) itinerary
    | forget (i said that | what i [just] said) | no go back
    | 撤销 | 撤回 | 回退 | 还原 | 恢复 | 退回 [去] | 改回 [去 | 来] | 换回 (去 | 来) | 上一 (版 | 步 | 个版本)
    | (刚才 | 之前 | 原来 | 原先) [的] (那版 | 那个 | 版本 | 方案 | 好 | 样子) | 还是 (刚才 | 之前 | 原来) 的
    | 取消刚才 | 回到 (刚才 | 之前 | 上一步 | 原来) | 变回 [去] | 改错了 | 反悔了 | 用 (原来 | 之前 | 刚才) 的
    | 改回原来 | 上一个 (方案 | 行程) | 原来的 (更 | 比较) 好 | 那步不算 | (之前 | 原来 | 刚才) 那样 | 退一步
    | 当我没说 | 改之前的`,
  afresh: `afresh | from scratch | start (over | again) | try again | redo | re do | replan | re plan | regenerate
    | reshuffle | shuffle | reroll | (do | plan) it again | another go | mix it up
    | (different | another | new | fresh | alternative) (version | plan | itinerary)
    | something completely different | have another try | (scrap | bin | trash) (it | this | that) all
    | (scrap | bin) (everything | the lot | the whole thing) | begin again | fresh start | clean slate
    | something (totally | entirely) different | take another (shot | stab | crack)
    | (give | show) (me | us) (another | a different) (option | one) | other (ideas | suggestions) | do over
    | back to the drawing board | (a | another) (fresh | new | different) one
    | (throw | chuck | toss) (it | this | that) [all] (away | out) | (tear | rip) (it | this) up
    | (scrap | bin | ditch | forget) (this | the | the whole) (plan | itinerary)
    | (whole | completely | totally) (new | different) (plan | itinerary | one) | back to square one | begin anew
    | wipe (it | this | everything) | different (take | approach) | reset | roll the dice
    | (see | have | get) an alternative
    | 重新 (排 | 规划 | 安排 | 生成 | 来 | 做 | 计划 | 弄) | 重排 | 重来 | 重做 | 从头
    | (换 | 再来 | 再出) [一] (版 | 个方案 | 套 | 个版本) | 推倒
    | 重新 (排 | 规划 | 安排 | 生成 | 来 | 做 | 弄) [一] (版 | 下 | 次 | 遍 | 个 | 份)
    | 再 (排 | 来 | 生成) 一 (次 | 遍) | 全部重来 | 换个方案 | 换个行程 | 换一批 | 全部推翻 | 推翻
    | 另 (排 | 做 | 出) 一 (份 | 版 | 个) | 重新 (给我 | 帮我) (排 | 做 | 出 | 来 | 生成) [一] [个 | 份 | 版]
    | 再出一 (个 | 份) | 全 [部 | 都] 换 [掉 | 了] | 重新弄`,
  /** Beside a change, these only ask for that change. */
  rework: `redo | re do | replan | re plan | (do | plan) it again | reshuffle | shuffle | regenerate
    | 重排 | 重新 (排 | 规划 | 安排 | 生成 | 做 | 计划 | 弄)
    | 重新 (排 | 规划 | 安排 | 生成 | 做 | 弄) [一] (下 | 次 | 遍)`,
  map: `map[s] | 🗺 | plot (it | this | them) | where is all this | (see | show) [me] the (route | pins)
    | 地图 | 路线图 | 路线画出来 | 位置分布`,
  calendar: `calendar | ical | ics | gcal | outlook | diary | google cal | apple calendar | cal | (my | our) agenda
    | export to google | phones schedule
    | 日历 | 行事历 | 日程表 | 导入日程 | 加到日程 | 手机日程 | 导 (到 | 入 | 进) 日程`,
  share: `share | sharing | shareable | link | (send | forward) (it | this | the plan | the itinerary) to
    | send (this | it) (over | along) | (send | forward | show) (this | it) to (my | our) | invite | url | web page
    | (send | forward | text | email) to (my | our)
    | (send | forward | pass | email | text | whatsapp) (this | the | that | our) (plan | itinerary
      | schedule) [on] to | pass (this | it) on
    | (can | could) my (wife | husband | partner | friend[s] | family | mum | mom) see (this | it)
    | show (this to | it to) (the others | everyone) | show the others | get (this | it) to (my | our)
    | 分享 | 链接 | 转发 | 发给 | 共享 | 发群里 | 传给 | 转给 | 发到群 | 发 (微信 | 朋友圈)
    | 给 (朋友 | 家人 | 同伴 | 他们 | 别人) 看 | 让 [我] (老公 | 老婆 | 朋友 | 家人 | 他们) 也 (看 | 看看)`,
  today: `(whats | what is) (next | on today | the next stop) | what now | where (to | do we go) (next | now)
    | where next | next stop | todays (plan | schedule | itinerary | stops)
    | what (do we do | should we do) (next | now) | going next | go next | up next | next up | where to now
    | where now | what next | where should (we | i) (be | go) (now | next) | when (do | should) (we | i) leave
    | where (are | am) (we | i) (meant | supposed) to be
    | 下一站 | 接下来 (去哪 [里 | 儿] | 干嘛 | 是什么 | 做什么) | 现在 (去哪 | 该去哪)
    | 下一个 (去哪 | 是哪 | 景点是) | 然后去哪 | 该去哪 [了]`,
  thanks: `thanks | thank you | thank | thankyou | ty | tysm | ta | cheers | much appreciated
    | appreciate (it | this | that) | merci | gracias | grazie | danke | arigato | 🙏
    | youre (a star | the best | a lifesaver | a legend) | 3 q | many thanks
    | thanks (a lot | so much | a million | a bunch) | thankful | grateful | tq
    | (ur | you are | youre | what) [such] a (legend | star | gem | lifesaver | hero | genius)
    | 谢谢 | 谢了 | 谢啦 | 多谢 | 感谢 | 辛苦了 | 辛苦啦 | 感恩 | 辛苦 | 谢谢你 | 太感谢 | 蟹蟹 | 感激 | 麻烦你了
    | 有劳`,
  /** Thanks, where the message says no more. */
  praise: `perfect | brilliant | awesome | excellent | wonderful | fantastic | great | amazing | lovely
    | love (it | this) | (looks | sounds) (good | great | perfect) | nice one | spot on | 👍 | 👌 | ❤ | cool | super
    | superb | fab | fabulous | sweet | good job | great job | well done | all good | that works
    | works for (me | us) | exactly what (i | we) (wanted | needed) | thatll do [nicely]
    | just what (i | we) (wanted | needed) | smashing
    | 完美 | 太棒了 | 太好了 | 很棒 | 真棒 | 很好 | 挺好 | 不错 | 赞 | 好的 | 就这样 | 太棒啦 | 棒 | 满意 | 很满意
    | 可以的 | 没问题 | 收到 | 好嘞 | 牛 | 厉害 | 靠谱 | 不改了 | 别改了 | 不用改了 | 就按这个 [来 | 走]`,
  help: `help | instructions | commands | how (does | do) (this | it | you) work | how do i use | how to use
    | what (else can | can) (you do | i (ask | say | type | change | do here)) | (can | could) i ask you
    | what are my options | how do i (change | edit) | what do i (type | say) | (dont | do not) understand
    | what are you | how does it work | what else (can | do) you do | what else can i | what do you do
    | how (do i | to) (work | operate) (this | you) | how (does | do) (this | the) (bot | thing | app) work
    | how (do i | to) use (this | the) (bot | thing | app)
    | what (sort | sorts | kind | kinds | type) of (things | stuff | changes | questions) (can | could | am | may) i
    | what am i (able | allowed) to
    | 帮助 | 怎么用 | 如何使用 | 使用说明 | 怎么操作 | (能 | 会 | 可以) (做 | 干) (什么 | 啥 | 些什么)
    | 有 (什么 | 哪些) 功能 | 怎么改 | 怎么修改 | 怎么玩这个 | 不会用 | 可以 (说 | 问 | 改) (什么 | 啥) | 咋用
    | 点用 | 怎么使用 | 怎么弄 | 用法`,
  show: `show | display | view | resend | remind me | (let me | can i) see | pull up | recap
    | (whats | what is) (on | planned | the plan | happening) | what (are we | am i) doing | what do we (do | have)
    | look like | send [me | us] (it | the plan | the itinerary) again | (could | may) i see
    | lemme see
    | 显示 | 给我看 | 看一下 | 看下 | 查看 | 再发 | 发我 | 发一下 | (什么 | 啥) 安排 | 安排 (是 | 了) (什么 | 啥)
    | 去哪 [里 | 儿] | 干 (嘛 | 什么 | 啥)`,
  /** A question about a thing, where it opens a clause. */
  asking: `what | whats | when | whens | where | wheres | why | who | which | how | hows | is | are | does
    | do (we | i | you) | was | will | isnt | whos`,
  about: `tell (me | us) [more | a (bit | little) [more] | something | all] about | (info | information | details) (on | about) | more about
    | explain | describe | never heard of | worth (it | seeing | visiting | going | a visit | the)
    | (opening | closing) (hours | times) | how (long | much | far | old) | what time | whats (so )special
    | what is there (at | to) | any good | is it good | know about | more info | background on | story (of | behind)
    | history of
    | tell (me | us) (what | whether | how | when | why) | (asking | asks | know) whether | dress code
    | (need | needs | require | requires) (booking | a booking | a reservation | reserving)
    | 是 (什么 | 啥 | 干嘛的 | 干什么的 | 个啥 | 个什么 | 哪里) | (什么 | 啥) 是 | 介绍 | 讲讲 | 说说 | 几点
    | 开放时间 | 营业时间 | 开门吗 | 多久 | 多长时间 | 多少钱 | (门票 | 票价) [是 | 要] 多少 | 在哪 | 哪天 | 第几天 | 怎么样 | 好玩吗
    | 值得 [去 | 看] 吗 | 有 (什么 | 啥) (好玩 | 好看 | 看点 | 特别 | 可看) | 要 (预约 | 门票 | 买票) 吗
    | 需要 (预约 | 门票 | 买票 | 提前) | 为什么 | 为啥 | 是哪 | 在哪里 | 在哪儿 | 啥地方 | 什么地方 | 什么来头
    | 值得吗 | 远吗 | 远不远 | 开不开 | 开吗 | 关门 | 有啥 | 有什么 | 了解 [一] 下 | 科普
    | (看 | 玩) (啥 | 什么 | 些什么) | 值得 (买票 | 进去 | 一去 | 一看) 吗 | 值不值
    | 值得 [专门 | 特意] (去 | 看 | 跑) [一趟 | 一次 | 一下] 吗 | 是干啥的 | 没听 [说] 过
    | 有 [没有] 必要吗 | 有没有必要 | (能 | 可以 | 让) 进 [去] 吗
    | (人多 | 挤 | 贵) (吗 | 么) | 人多不多 | 要 (排队 | 预约 | 门票 | 买票) (吗 | 么 | 嘛)`,
  /** It looks like a question and asks for a change. */
  request: `is (it | there) (possible | ok | okay | a way | any way | any chance) [to]
    | (is there | do we have | will there be | will we have) [enough | any] (time | room | space) (for | to)
    | any chance [of] | how about | what about | what if | why not | why dont we | how do i | would it be possible
    | are (you | we) able to`,
  /** A question about getting somewhere. */
  way: `how (do | can | should | would | does | will) (i | we | you | one) (get | go | travel | walk) (to | there
      | from | around | back | between) | how (do | can | should) (i | we) (reach | find)
    | how to (get (to | there | from) | reach) | directions
    | (best | quickest | easiest | fastest) way (to (get to | reach) | from | there)
    | (which | what) (metro | subway | tube | bus | tram | train | line | station | exit)
    | (nearest | closest) (metro | subway | tube | station | stop) | (can | could) (i | we) walk (to | there | from)
    | take (me | us) to | navigate to
    | (怎么 | 咋 | 怎样 | 如何) (走 | 去 | 到 | 过去 | 前往 | 到达 | 坐车 | 坐地铁) | 几号线
    | 坐 (什么 | 啥 | 哪趟) 车 | 哪 [一 | 个] 站下 | 哪个 (出口 | 地铁站) | 导航`,
  hungry: `hungry | starving | famished | peckish
    | where (can | do | should | shall) (we | i) (eat | get food | get something to eat) | where to eat
    | when (do | can) (we | i) eat | (whens | when is | wheres | where is) (lunch | dinner)
    | (anything | somewhere | something) to eat (nearby | near here | around here)
    | 饿 [了 | 死了] | (去 | 在) 哪 [里 | 儿] 吃 [饭] | 吃 (什么 | 啥) | 附近有 (什么 | 啥) [好] 吃的
    | (什么时候 | 几点) 吃饭`,
  amount: `how (much | many | far | long)
    | 多少 | 多远 | 多久 | 多长时间 | 多不多 | 多吗 | 远吗 | 远不远 | 几公里`,
} as const;
