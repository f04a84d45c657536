// What is said after a place or a kind, or on either side of it. Several rows of stances.ts share these.

export const THING = '(thing | cup of tea | scene | style | vibe | jam | bag | priority)';

export const MUST_AFTER = `[is | are] [a | an] (absolute | definite | total) must
  | (is | are) [a] must[s] [see[s] | do | visit] | a must [see | do] | musts
  | [is | are] (essential | unmissable | non negotiable | mandatory | compulsory | a priority | top priority
    | a dream) | [is | are] [high | top] on (my | our | the) (list | bucket list | wish list) | not to be missed
  | cant be missed | for sure | for definite | (has | have | needs) to (stay | be in [there] | be included | happen)
  | (must | should | can) stay | stays | is the (main | whole | one) (thing | point | reason)
  | (would be | sounds) (nice | great | good | lovely | fun | amazing | cool) | yes
  | (is | are) [the] top of (the | my | our) list | (is | are) [very | really] important
  | (is | are) why (we | i) (came | come) | is the reason | for certain | without fail | at all costs
  | (is | are | was) the (whole | entire | main) (point | reason | event | draw)
  | (is | are) not (optional | negotiable) | (isnt | arent) (optional | negotiable) | ✅ | ✔ | ✓ | ☑
  | [is | are] [high | top] on (his | her | their) (list | bucket list | wish list) | survive[s]
  | (make | makes) the cut | remain[s] | would make (my | our | her | his) (day | year | trip)
  | (is | are) the reason for (the | this | our) trip | (is | are) (needed | required | a dream of mine)
  | would mean (a lot | a great deal | the world | so much) | caught (my | our | her | his) eye
  | (is | are) happening | sound (nice | great | good | lovely | fun | amazing | cool)
  | (is | are) not up for (debate | discussion | negotiation) | never gets old | or bust
  | (is | are) (sacred | untouchable | a given | a definite | a keeper) | (goes | go) without saying
  | (is | are) a no brainer | (has | have | needs) to go in
  | (is | are) (definite[s] | must haves | must dos | givens | essentials | priorities | non negotiables
    | certainties | fixed | firm | locked in)
  | (is | are) the [whole | main | real | sole | only] (purpose | object | goal | aim | highlight | heart) of (the
    | this | my | our) (trip | visit | journey)
  | would be more (my | our | his | her | their) (speed | thing | style)
  | 必须有 | 必须安排 | 必须去 | 必须要去 | 一定要去 | 一定得去 | 一定要有 | 必去 | 必看 | 必玩 | 必打卡 | 不能少
  | 少不了 | 不能错过 | 不容错过 | 非去不可 | 不能不去 | 不得不去 | 留着 | 保留 | 留下 | 安排上 | 加上
  | 加进 (去 | 来) | 要去的 | 是一定要去的 | 是必须的 | 肯定要去 | 肯定得去 | 一定要看 | 也想去 | 都想去 | 都想看
  | 都要去 | 也要去 | 要保留 | 也加上 | 必不可少 | 不可错过 | 不去不行 | 不可不去 | 不能落下 | 不可少 | 怎么能少
  | 不能不 (看 | 逛 | 玩) | 非要去 | 吵着要去 | 肯定得有 | 得有
  | (不可以 | 不可能 | 不会 | 没理由) 不 (去 | 看 | 逛) | 不能 (漏 | 丢 | 缺) [掉] | 还是 (留着 | 保留 | 加上)
  | 怎么也得 (去 | 看) | 不能没有 | 雷打不动 | [千万] 别漏 [了 | 掉] | 都不腻 | 躲不掉 | 跑不了 | 逃不掉
  | 不去 [就] [等于 | 算] 白 (来 | 去) [了]`;

export const AVOID_AFTER = `(is | are | looks | look | sounds | sound | seems | seem) [a bit | so | too | way too
    | really | pretty | kind of | just] (overrated | boring | dull | touristy | crowded | expensive | pricey
    | overpriced | awful | a tourist trap | a rip off | a waste [of time | of money] | meh) | overrated
  | tourist trap
  | (is | are) (out | off [the list | the table] | a no [go] | a pass | a skip | closed | shut | sold out | too far
    | not needed | unnecessary) | (can | has to | have to | needs to | must | should) go (away | too)
  | can be (skipped | dropped | removed | cut | left out) | sold out
  | (not | isnt | arent) [really] (my | our | his | her | their) ${THING}
  | (not | isnt | arent) [really] for (me | us) | bore[s] (me | us | him | her | them)
  | (doesnt | dont | does not | do not) [really] (interest | appeal to | do it for | do much for | excite) (me | us)
  | (doesnt | dont) appeal | leave[s] (me | us) cold | no thanks | no thank you | nah | nope | hard pass
  | (not | isnt | arent) worth [it] | (not | isnt) (needed | necessary | a must)
  | (is | are) (wasted | lost) on (me | us) | (does | do) nothing for (me | us)
  | (holds | hold | has | have) no (appeal | interest) | (is | are) of no interest | (can | could) (wait | be left)
  | is off | are off | once was (enough | plenty) | not this time | maybe next time | another time | not so much
  | no thanks to that | (doesnt | dont) (grab | tempt | thrill) (me | us)
  | (isnt | arent | not) (happening | an option | on the list | on our list | a good idea | suitable | ideal
    | important | essential) | (ill | well | will | gonna | to) pass
  | (for | until | till) (next time | another (trip | time | visit) | [a | the | our] (future | next) (trip
    | visit)) | (doesnt | dont) do anything for (me | us) | (isnt | arent | not) on the (agenda | cards)
  | a wide berth | (is | are | isnt | arent) not on the table | (isnt | arent) on the table
  | (can | could | should) come (off | out) | (is | are) (cancelled | canceled | scrapped)
  | (is | are) off the (cards | agenda | menu) | (is | are) a (big | hard | definite | firm) no
  | (can | could) take a hike | [is | are] no longer (needed | wanted | happening | possible)
  | (are | look) all the same | all look the same | (is | was) a mistake | (is | are) [a] low priority
  | (is | are) [at] [the] bottom of (the | my | our) list | excluded | for another year | (is | are) [a] no go
  | a no from (me | us) | [is | are | was | were] a (let down | letdown | disappointment)
  | (will | would | may | might) have to wait | (has | have) to wait
  | (is | are | seems) [probably] [a bit of] a stretch
  | [is | are] (fully booked | booked (out | up | solid) | all gone) | (isnt | arent | not) working for (me | us)
  | (is | are) (overkill | a non starter) | none of (those | that | them)
  | not (realistic | practical | doable | feasible | going to happen)
  | (isnt | wont be) (realistic | practical | doable | feasible) | (is | are) not (required | wanted | of interest)
  | (not | isnt | arent) required | [you] can (keep | have) (that | it | those | them) | never again | no need again
  | (must | need) not be repeated
  | (is | are | will be | would be) too (dry | touristic | commercial | far out | much hassle)
  | can (go jump [in a lake] | go hang | do one | get lost | jog on | get stuffed | shove it | go to hell
    | stay where it is | sod off)
  | (is | are) (a hard pass | dead to (me | us) | a write off | a yawn | not (my | our) idea of fun)
  | (seems | sounds | looks) like a (rip off | waste | tourist trap | lot of money)
  | (wasnt | werent | was not | were not) [really] (my | our) ${THING}
  | (wasnt | werent) [really] (for (me | us) | worth it | all that)
  | (was | were) (overrated | boring | dull | awful | a waste [of time] | a tourist trap | a rip off)
  | didnt (do it for | impress | grab) (me | us) | left (me | us) cold
  | (got | was | were | has been | have been | is | are) (voted down | outvoted | vetoed | banned | ruled out
    | rejected | struck off | binned | axed | dropped | cut)
  | (can | should | must | needs to | has to) be (ignored | forgotten | excluded | omitted | ditched | binned
    | scrapped | deleted | avoided | missed out) | (needs | need | has | have) to come (out | off)
  | can go in the bin | can take a running jump | will keep | a pass | a swerve | (just | really) not (me | us)
  | (isnt | arent) (me | us) | not this (trip | visit | year)
  | (best | better) (left out | avoided | skipped | left off | given a miss | forgotten)
  | (is | are) [exactly | precisely] what (i | we) dont (want | need | like) | [that] box is ticked
  | days are (over | behind (me | us) | long gone) | (is | are) irrelevant
  | no need to (plan | include | schedule | add) (it | that | them) | (can | could | must | should) stay (out | off)
  | stays (out | off) | (can | could) sit this one out
  | (is | are) (a definite no | definite nos | surplus to requirements)
  | (can | could) be (spared | sacrificed | given up) | the answer is no | (is | are) gone
  | can go (actually | really | honestly | tbh | though | too | as well | for (a start | starters | one))
  | 不去了 | 不想去了 | 不要了 | 不看了 | 不逛了 | 不玩了 | [就] 算了 | [就] 免了 | 不用了 | 就不用 | 就不必 | 就别
  | 不用 [再] (去 | 排 | 安排) 了 | 别 [再] (去 | 排 | 安排) 了 | (不 | 不太 | 不是很 | 不怎么 | 都不) 感 [兴] 趣
  | (没 | 没有 | 没啥 | 没什么 | 没多大 | 提不起) (兴趣 | 意思) | 兴趣不大 | 无感 | 不感冒 | 无聊 | 没必要
  | 不值 [得 | 得去] | 不考虑 | 人太多 | 太坑 | 太商业 [化] | 看腻了 | 逛腻了 | 看够了 | 逛够了 | 去不了 | 除外
  | 以外 | 之外 | 关门了 | 闭馆 | 在维修 | 没票了 | 没 (抢 | 买 | 约) 到 [票] | 欣赏不来 | 看不懂 | 不打算去了
  | 不想看了 | 不想逛了 | 不排了 | 不安排了 | 下次再 (说 | 去) | 留到下次 | 不是我的菜 | 不太想去了
  | 没啥好 (看 | 玩 | 逛) 的 | 没什么好 (看 | 玩 | 逛) 的 | 不需要了 | 大可不必 | 不用考虑 | 就 pass
  | pass (掉 | 了 | 吧) | [就] 不凑热闹 [了] | 能少则少 | 能免则免 | 敬谢不敏 | 拜拜了 | 不用加 | 不想要了
  | 留 (给 | 着) 下次 | (去 | 玩 | 逛) 不起 | 去不成 [了] | 可以省了 | 省了 | 就省了 | 先放一放 | 不在考虑范围
  | 不在计划 [内 | 里 | 中] | 无爱 | 没啥感觉 | 没感觉 | 就不了 | [就] 不凑 (这个 | 那个) 热闹 [了]
  | 不在 [我 | 我们] [的] (清单 | 计划 | 名单) [里 | 内 | 上 | 中] | 谁爱去谁去 | 逛不动 [了] | 不用上去
  | 想想 [还是] 算了 | 还是算了 | 下次 (吧 | 好了) | 以后再 (说 | 去) | 免谈 | 没 (啥 | 什么) 好去的
  | 没 (啥 | 什么) 需求 | 没需求 | 提不起 (劲 | 精神) | [的] 票 [都] (卖完 | 卖光 | 售罄 | 没) 了 | 售罄 | 约满了
  | 没 (约 | 抢) 上 | (约 | 抢 | 买) 不 (到 | 上) [票] | 兴趣 (一般 | 不高 | 不多 | 缺缺 | 寥寥) | 不太感冒
  | 不上 [去] 了 | 不进 [去] 了 | 不坐了 | 不爬了 | 唔使 (去 | 排) | 唔去 [啦 | 喇] | 没啥可看的
  | [就] 不 [再] 重复 [了 | 去了] | 不用重复 | 不会再去 [了] | 不想再来一 (次 | 遍) | 否了 | 否决了 | 拔草 [了]
  | 舍了 | 不是 (我 | 我们 | 我俩) 的菜 | 还是别了 | 不必了 | 没 (什么 | 啥) 必要
  | 等 [孩子 | 娃] (大 | 长大) [一] (点 | 些) 再 (说 | 去) | (跟 | 与 | 和) (我 | 我们) 无关 | 谁去谁 (后悔 | 傻)
  | 饶了 (我 | 我们) [吧] | (排 | 挤 | 等) 不起 | (上 | 爬) 不去 | [是] 真 [的] 没 (时间 | 空)`;

export const AVOID_EITHER = `去掉 | 删掉 | 删了 | 删除 | 拿掉 | 划掉 | 砍掉 | 移除 | 取消 | 跳过 | 略过 | 排除
  | 避开 | 放弃 | 避雷 | 踢掉 | 撤掉 | 拿走 | 撤下 | 踢出 [去] | 划去 | 去除`;

export const SEEN_EITHER = `inside out | by heart | like the back of (my | our) hand[s]
  | out of (my | our) system[s] | under (my | our) belt[s] | (is | are) [both | all] done
  | (is | are) [both | all] ticked off | from memory
  | (去 | 看 | 逛 | 玩 | 参观 | 打卡 | 爬 | 坐 | 来 | 到 | 登 | 上 | 游览) 过 [了 | 啦] | (逛 | 看 | 玩) 完了
  | 已经 (去 | 看 | 逛) 了 | 已打卡 | (逛 | 去 | 玩) 烂了 | 去完 [了] | (去 | 逛 | 玩) 遍了 | (进 | 上) 去过 [了]
  | (去 | 睇 | 行) 咗 | (之前 | 以前 | 上次) [都 | 就] 去了 | 走过 [了] | 领教过 [了] | 体验过 [了] | 见识过 [了]
  | 打过卡 [了] | 刷过 [了] | 已经 (进去 | 上去) 了`;
