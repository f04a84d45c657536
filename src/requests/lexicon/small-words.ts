/** Words that shape a sentence, and everyday words that must not be taken for names or for parts of cues. */
export const SMALL_WORDS = {
  subject: `i | im | id | ive | ill | we | weve | (wed | we'd) like | (wed | we'd) love | (wed | we'd) rather
    | (wed | we'd) prefer | were | well be | well | she | he | shes | hes | shed | hed | they | theyre | theyd
    | theyve | lets | we'd | (weve | ive) exhausted`,
  but: `but | however | though | although | so | because | since | otherwise | whereas | while | also | btw | oh and
    | as long as | so long as | provided [that] | on condition that
    | (apart from | other than | aside from | besides | beyond) (that | this | those) | on top of that
    | 但 [是] | 不过 | 可是 | 只是 | 所以 | 因为 | 另外 | 而且 | 并且 | 其他 | 别的 | 对了 | 顺便 | 而是 | 只要能
    | 除此 (之外 | 以外)`,
  in: 'in | inside | within | 在 | 喺',
  to: 'to | into | towards | 到 | 至 | 往',
  at: `at | @ | around | about | approx | roughly | say | circa | like at | at (about | around | like)
    | 左右 | 大概 | 大约`,
  on: 'on | during | over',
  for: 'for',
  of: 'of',
  with: 'with | w | 带 [着 | 上] | 陪 [着]',
  near: `near [to] | close to | next to | beside | opposite | across from | behind | (just | right) (off | by)
    | off of | (round | around) the corner from
    | (walking distance | steps | not far | a (block | short walk)) (from | to | of)
    | 附近 | 旁边 | 旁 | 边上 | 一带 | 那边 | 那块 | 周围 | 对面 | 靠近 | 挨着 | 这边 | 靠着 | 离 | 临近 | 紧邻
    | 紧挨着`,
  by: 'by',
  /** It tells how something is, rather than how it should be. */
  copula: `is | are | looks | seems | feels | sounds | its | thats
    | (feels | reads | seems) [a bit | a little | rather | too much | more] like
    | 很 | 好 | 挺 | 比较 | 有点 | 非常 | 看起来 | 看着 | 感觉`,
  /** Stands for what was just named. */
  it: `it | them | that | there | that one | this one | those ones | leave (it | that | them) in
    | (see | do | have) more of (them | those | that | it) | either of (them | those) | both of (them | those)
    | put (it | that) [back] in | no need to (plan | include | schedule | add) (it | that | them)
    | 它 | 那里 | 那儿 | 那个 | 这个 | 这些 | 那些 | 这俩 | 这两个 | 这两 (处 | 个地方 | 个景点)
    | 这几 (个 | 处) [地方] | 这 (地方 | 个地方) | 那 (地方 | 个地方)`,
  thatDay: `(that | the same) (day | morning | afternoon | evening | night) | that (whole | entire) day
    | make that (morning | afternoon | evening)
    | 那天 | 当天 | 那一天 | 这天 | 当晚 | 那一整天 | 那整天 | 整天 [都] | 一整天都 | 全天`,
  morning: 'morning | first thing | 上午 | 早上 | 早晨 | 一早 | 一大早 | 清晨 | 明早',
  afternoon: 'afternoon | arvo | after lunch | this afternoon | 下午 | 午后',
  evening: `evening | night | tonight | at night | by night | after (dark | dinner) | sunset | dusk | this evening
    | 晚上 | 傍晚 | 夜里 | 夜晚 | 日落 | 黄昏 | 今晚 | 明晚`,
  /** What is told here is over, so its dates and lengths are not the trip's. */
  past: `ago | last (year | time | summer | winter | spring | autumn | fall | month | trip | visit | week)
    | yesterday | previously | [as a | when i was a] (kid | child) once | as a (kid | child | student) | used to
    | [back] in (the 90s | the nineties | college | uni) | as (teens | teenagers | kids | children | students)
    | as a (teen | teenager | baby | toddler)
    | when (i | we) (was | were) [a] (little | young | kid[s] | child | children | teen[s] | teenager[s]
      | student[s]) | since (i | we) (was | were) [a] (little | kid[s] | child | children)
    | last (holiday | vacation) | (were | was) (out | up) (until | till) | on (earlier | previous) (trips | visits)
    | on a school (trip | exchange) | years back | a while back | back then
    | on (my | our | a | an | the) (last | previous | earlier) (trip | visit) | last night
    | as a young (man | woman)
    | when (they | he | she) (was | were) (small | little | young | younger | babies | tiny)
    | 去年 | 前年 | 上次 | 上回 | 以前 | 之前 | 昨天 | 年前 | 小时候 | 上个月 | 上周 | 曾经 | 前几年 | 前两年
    | 大学时 | 昨晚 | 上一次 | 上一回 | 那回 | 那次 | 当年 | 头一回 | 第一次是 | 第一次来的时候 | 蜜月的时候
    | 几年前 | 早年 | 年轻时 [候]`,
  /** A plan that may have been given up. */
  formerPlan: `originally | initially | at first | (was | were) (going | planning | meant | supposed) to
    | had planned | (the | our | my) [original | first] (plan | idea) was [to] | had (intended | meant) to
    | (was | were) gonna | (was | were) planning | (was | were) [all] (set | ready | about | tempted) to
    | 本来 | 原本 | 原计划 | 原来打算 | 一开始 | 原先 [打算] | 最初 | 起初 | [本来 | 原] 以为`,
  /** The part of a stay that is the traveller's own. */
  ownTime: `to (myself | ourselves) | for (myself | ourselves) | of (my | our) own | planned | on (my | our) own
    | (is | are) (mine | ours)
    | 自由时间 | 自己的时间 | 能玩 | 可以玩 | 自己 (玩 | 逛) | 空着 | 有空`,
  /** What takes people to a city other than its sights. */
  errand: `conference | meeting[s] | work | office | wedding | course | training | trade (show | fair) | congress
    | business [trip] | (sending | sent) me
    | 开会 | 上班 | 培训 | 展会 | 会议 | 出差`,
  correction: `actually | sorry no | no actually | hang on no | make (that | it) | i mean | sorry | scratch that | no wait | rather than that | i meant
    | on second thought[s] | change of plan[s] | changed (my | our) mind[s] | wrong city
    | change [the] (city | destination) | (on reflection | actually | in the end | on second thought[s]) no
    | make it for | wait no | no sorry | wait actually | or rather
    | 不对 | 打错 | 写错 [了] | 改成 | 哦不 | 说错了 | 改主意了 | 搞错了 | 打错了 | 哦不对 | 啊不对 | 不不 | 算错了 | 记错了`,
  total: 'in (all | total) | total | altogether | 一共 | 总共 | 共',
  greeting: `hi [there | all | everyone | guys | folks | bot] | hello | hey | hiya | howdy | yo
    | good (morning | afternoon | evening) | dear | help | test
    | 你好 | 您好 | 大家好 | 各位好 | 哈喽 | 嗨 | 在吗`,
  trip: `trip | itinerary | itineraries | itin | holiday[s] | vacation | vacay | getaway | [city] break | tour
    | plan | schedule | route | guide | honeymoon | send [me | us] (it | the plan | the itinerary) again
    | business trip
    | 行程 | 攻略 | 旅游 | 旅行 | 之旅 | 自由行 | 游 | 玩 | 游玩 | 路线 | 计划 | 度假 | 蜜月 | 出差 | 待 | 呆 | 停留
    | 深度游`,
  filler: `am | is | are | was | be | been able | being | has | have | had | got | get | getting | does | will
    | would | wouldve | could | can | should | shall | might | may | me | us | you | your | his | her | their | its
    | this | thats | theres | here | who | whos | which | what | whats | when | where | how | why | if | as | than
    | such | very | really | quite | pretty | just | only | even | still | yet | ever | definitely | absolutely
    | totally | honestly | probably | maybe | perhaps | possibly | basically | ideally | obviously | particularly
    | actually | acc | tbh | lol | haha | ok | okay | hmm | um | oh | ah | well | yeah | right | anyway | up | down | out
    | off | away | back | again | now | soon | planning | planned | suggest | suggestion[s] | recommend
    | recommendation[s] | recs | advice | idea[s] | tip[s] | anyone | someone | somebody | anybody | everyone
    | everyones | something | everything | thing[s] | stuff | place[s] | spot[s] | bit | little | lot | kind | sort | type | way
    | time | times | year[s] | day[s] | hour[s] | month[s] | nights | weeks | make | making | give | show | tell
    | put together | build | create | draft | sketch | organise | organize | arrange | sort out | work out | spend
    | spending | spent | take | taking | bring | bringing | find | looking | look | thinking | think | thought
    | know | hope | hoping | guess | wondering | trying | come | coming | travel | travelling | traveling | best
    | top | good | great | main | big | small | short | quick | long | famous | classic | usual | typical | local
    | whole | full | next | other | own | same | few | couple | lots | loads | much | many | solo | alone | together
    | wife | husband | partner | girlfriend | boyfriend | gf | bf | fiance[e] | friend[s] | mate[s] | colleague[s]
    | family | group | sister | brother | people | adults | work | business | conference | wedding | birthday
    | anniversary | summer | winter | spring | autumn | fall | city | town | area | highlights | first time[r | rs]
    | first (visit | trip) | finally | excited | sorry | possible | enough | sure | cool | fun | lovely | beautiful
    | amazing | interesting | question | ps | etc | eg | no . 1 | no 1 | 24 / 7 | one of | no one | no idea
    | no clue | no matter | not only | not just | why not | if not | or not | whether or not | (dont | do not) know
    | (dont | do not) have (much | a lot of | long) [time] | not (much | a lot of) time | we ll | mr | mrs | mom s
    | what to (do | see) | things to (do | see) | must sees | must dos | the must see[s] | see you | unfortunately
    | luckily | sadly | hopefully | apparently | seriously | literally | truly | simply | fairly | super | kinda
    | sorta | necessarily | personally | certainly | said | says | told | heard | hear | read | reckon | feel
    | feels | seems | sounds | gonna | using | use | meant | supposed | decided | turns | myself | ourselves | him
    | anyways | folks | guys | everybody | anywhere | somewhere | each other | other half | hubby | ex | boss
    | cousin | buddy | roommate | couples | us all | else | either | over there | free time | chance | option[s]
    | weather | traffic | news | forecast | fyi | imo | idk | omg | yay | wow | oops | whoops | argh | phew
    | bonjour | hola | ciao | konnichiwa | has to | have to
    | (museum | city | travel | rail | day | roma | paris | london) pass | walking (tour[s] | shoes)
    | (drop | dump | leave | store) (off )(our | the | my) (bags | luggage)
    | (drop | dump | leave | store) (our | the | my) (bags | luggage) | drop off | till (we | i | you) drop
    | no doubt | no wonder | no kidding | not to mention | if you dont mind
    | (dont | do not) (worry | laugh | judge | ask) | skip the (line | lines | queue | queues)
    | (cant | cannot) believe | not gonna lie | not going to lie | last but not least | more or less | at least
    | no less | miss you | do more than | no harm in | never not | looks | kind of | sort of | no question
    | no questions asked | (dont | do not) care how (busy | crowded | long | expensive | touristy)
    | any (ideas | suggestions | tips | advice | recommendations | thoughts | help) | without [a] doubt
    | when in doubt | if in doubt
    | (less | not so | not too | non | lesser) (touristy | crowded | known | obvious | visited | famous
      | mainstream) | sharp | on the dot | originally | initially | at first
    | (was | were) (going | planning | meant | supposed) to | had planned | to (myself | ourselves)
    | for (myself | ourselves) | of (my | our) own | better | on (my | our) own
    | (somewhere | space | room | places) to run (around | about) | office | meeting[s]
    | before the baby (arrives | comes | is born | is due) | expecting (a baby | our first)
    | this time [round | around] | (thought | thinking) (about | of) | (was | were) thinking [about | of]
    | considered | considering | usually | normally | never mind | nevermind | course | training
    | trade (show | fair) | congress | (im | i am | were | we are) easy
    | (the | our | my) [original | first] (plan | idea) was [to] | had (intended | meant) to | (was | were) gonna
    | rather | lah | leh | lor | liao | and all | and stuff | and so on | and such | and the like
    | and that sort of thing | recently | clearly | therefore | itself | dh | dw | dp | wifey | missus | pal[s]
    | colleagues | client[s] | time off | (was | were) planning | (did | do) wonder about | wondered about
    | (was | were) (told | advised) to | (everybody | everyone | people) (say | says | tell | tells)
    | had thought [of | about] | tho | esp | everywhere else | honestly like | been able to
    | (am | are | im | were | is | get | got) used to | hers | his place | theirs | ours | floor | context
    | requirements | task | role | ngl | def | accordingly | as hell | as heck | hell of a | hell yes
    | what the hell | preferably | generally | in charge [of] | put (me | us) in charge [of]
    | can run (around | about) | on the way back | to run (around | about)
    | senior (year | engineer | manager | developer | analyst | lecturer | partner) | baby of the family
    | like a (kid | child) [at christmas] | food for thought | shop[ping] around | job market
    | (travel | pack | packed | packing | travelling) light | quick and easy
    | no (preference[s] | worries | problem) | no plans | (was | were) [all] (set | ready | about | tempted) to
    | (sending | sent) me | (is | are) for (babies | kids | children | old people | toddlers) | a potter
    | keep[s] (being | hearing | reading | getting | thinking | telling | saying | changing) | has [just] had a baby
    | (cherry blossom | blossom | sakura) season | by (dark | nightfall | sundown | dusk) | before dark | let alone
    | too late (to | for) | too early to (say | tell | book) | i see | at [a | the] [very] minimum | just flagging
    | add up | adds up
    | no (other | special | particular | further) (requirements | requests | wishes | plans | preferences | demands)
    | packed off | (dont | do not) hold back on | back and forth
    | (looking at | looked at | judging by | going by | according to) the map
    | all night
    | 我 | 我们 | 咱们 | 咱 | 我俩 | 你 | 您 | 他 | 她 | 他们 | 她们 | 大家 | 帮 | 帮忙 | 给 | 打算 | 准备 | 规划
    | 一下 | 一份 | 一趟 | 了 | 啦 | 呀 | 啊 | 呢 | 吗 | 嘛 | 哦 | 哈 | 哈哈 | 嗯 | 呗 | 咯 | 是 | 有 | 也 | 都 | 就
    | 还 | 很 | 挺 | 超 | 超级 | 真的 | 比较 | 特别 | 非常 | 十分 | 能 | 可以 | 会 | 得 | 对 | 让 | 做 | 弄 | 搞
    | 来 | 这 | 那 | 这次 | 这回 | 散心 | 商量 | 凑出 | 挤出 | 这边 | 怎么 | 怎样 | 如何 | 什么 | 啥 | 哪里 | 哪些 | 哪儿 | 推荐 | 建议 | 求 | 求助
    | 请问 | 问 | 想问 | 好玩 | 好 | 地方 | 时间 | 时候 | 朋友 | 男朋友 | 女朋友 | 男友 | 女友 | 对象 | 老公 | 老婆
    | 先生 | 太太 | 闺蜜 | 同学 | 同事 | 姐妹 [们] | 家人 | 一家 | 全家 | 情侣 | 夫妻 | 自己 | 一个人 | 一起
    | 第一次 | 出国 | 暑假 | 寒假 | 假期 | 放假 | 年假 | 请假 | 期间 | 春天 | 夏天 | 秋天 | 冬天 | 毕业 | 生日
    | 结婚 | 周年 | 一周年 | 纪念日 | 今年 | 明年 | 最近 | 可能 | 应该 | 估计 | 觉得 | 感觉 | 听说 | 据说 | 其实
    | 反正 | 如果 | 要是 | 的话 | 之类 [的] | 啥的 | 什么的 | 等等 | 一点 | 一点点 | 点 | 儿 | 有点 | 稍微 | 尽量
    | 最好 | 只 | 只有 | 只要 | 需要 | 经典 | 小众 | 著名 | 各种 | 当地 | 本地 | 特色 | 免费 | 网红 | 不错 | 差不多
    | 不知道 | 不清楚 | 不懂 | 不好意思 | 对不起 | 不然 | 要不 | 不如 | 不仅 | 不但 | 不管 | 不少 | 不同 | 不久
    | 不够 | 能不能 | 可不可以 | 行不行 | 好不好 | 是不是 | 有没有 | 够不够 | 没事 | 没想好 | 没定 | 不用管 | 分别
    | 个别 | 别人 | 类别 | 告别 | 非得 | 无所谓 | 市 | 过去 | 下去 | 出去 | 回去 | 进去 | 上去 | 其中 | 中间 | 几天
    | 哪天 | 哪一天 | 多少 | 至少 | 最少 | 最多 | 重要 | 看起来 | 看着 | 好看 | 看情况 | 你看 | 记住 | 加油 | 参加
    | 更加 | 一定 | 放心 | 安静 | 早就 | 已经 | 满意 | 不满意 | 不太满意 | 把 | 被 | 向 | 比 | 又 | 才 | 却 | 倒
    | 呐 | 耶 | 哇 | 唉 | 哎 | 额 | 呃 | 嘿 | 亲 | 宝子 [们] | 家人们 | 各位 | 大神 | 小伙伴 | 室友 | 领导 | 老板
    | 公司 | 决定 | 考虑 | 发现 | 看到 | 听 | 说 | 讲 | 这样 | 那样 | 那种 | 这种 | 一样 | 一直 | 一般 | 实在 | 确实
    | 本来 | 原本 | 正好 | 刚好 | 好像 | 貌似 | 大致 | 基本 | 总之 | 到时候 | 有空 | 空闲 | 机会 | 天气 | 预报
    | 不止 | 不光 | 说不定 | 舍不得 | 怪不得 | 恨不得 | 不小心 | 不见得 | 别致 | 级别 | 区别 | 性别 | 没想到 | 没准
    | 无论 | 不远 | 不贵 | 马路 | 路上 | 路过 | 顺路 | 走走 | 走起 | 走一走 | 满足 | 刚满 | 赶紧 | 赶上 | 要紧
    | 积累 | 多亏 | 少女 | 少年 | 多么 | 许多 | 好多 | 很多 | 迷路 | 控制 | 可爱 | 恋爱 | 爱人 | 不妨 | 何不 | 不禁
    | 别的不说 | 不瞒你说 | 说实话 | 不得不说 | 不多说 | 不太 (懂 | 熟 | 了解 | 清楚) | 不熟 | 不了解 | 没做攻略
    | 没经验 | 没头绪 | 不会 (英语 | 日语 | 外语) | 比起 | 相比 | 相较于 | 空出 [来] | 留空 | 空着 | 自由活动
    | 短一点 | 同一天 | 太久 | 完全 | 根本 | 压根 | 丝毫 | 真心 | 不只是 | 不只 | 不仅仅 | 后来 | 结果 | 最终 | 暂时
    | 干脆 | 索性 | 特意 | 专门 | 一律 | 统统 | 直接 | 音乐 | 东西 | 内容 | 拍照 | 电影院 | 足球 | 皇室 | 排队
    | 人多 | 咋办 | 怎么办 | 咋 | 否则 | 不那么 (热门 | 商业 [化] | 大众) | 人少 | 原计划 | 一开始 | 自由时间
    | 自己的时间 | 紧张 | 开会 | 上班 | 平时 | 考虑过 | 想过 | 培训 | 展会 | 会议 | 原先 [打算] | 最初 | 起初
    | [还 | 只] 剩 [下] | 算上 | 有点紧张 | 慢慢吃 | 早睡 | 凑热闹 | 嘅 | 喇 | 咗 | 吖 | 喔 | 唷 | 欸 | 虽然 | 虽说
    | 一概 | 几个 | 一遍 | 得唔得 | 好唔好 | 可唔可以 | 系咪 | 对不对 | 成不成 | 可否 | 能否 | 问问 | 跟团 | 跟着
    | 跟 (朋友 | 同学 | 同事 | 家人 | 你说) | 和 (朋友 | 同学 | 同事 | 家人) | 团建 | 拉不走 | 砍价
    | [本来 | 原] 以为 | 可 | 双十一 | 双 11 | 比如 [说] | 例如 | 樱花季
    | (没 | 没有) [什么 | 啥 | 别的 | 特别的] (要求 | 想法)`,
  /** What is told here only explains the next day. */
  eve: 'the (night | evening) before | the previous (night | evening) | 前一 (晚 | 天晚上) | 头天晚上',
  /** It has happened on every visit so far. */
  habit: '(every | each) [single] (time | visit | trip) | 每次 [来 | 去] | 每回 | 回回',
  /** It shows that its clause is about work, home or the planning, and not about the trip. */
  homeLife: `for a living | (work | works | working | worked) (in | at) (a | an)
    | (nurse | doctor | teacher | volunteer | guide | waiter | waitress | manager | chef | cook) (at | in) (a | an)
    | (my | her | his) job | (the | your | an | this) (answer | reply | response) | replying | spreadsheet[s]
    | my phone | this (bot | app) | telegram | planning (is | has been) | booking was
    | 我家 (楼下 | 附近 | 门口) | 做攻略 | 攻略看了 | 看攻略 | 回复 | 打字 | 这个软件 | 老师 | 司机 | 是开
    | 年轻时 [候] | 你慢慢 [排 | 来]`,
} as const;
