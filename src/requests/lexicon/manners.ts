const BODY = '(knee[s] | hip[s] | back | leg[s] | foot | feet | ankle[s])';

/** Pace, walking, transport, company and the hours of a day. */
export const MANNERS = {
  relaxed: `relaxed | relaxing | relax | leisurely | slow | slowly | slower | slow paced | easy | easier | easygoing
    | easy going | chill | chilled | chiller | lazy | gentle | gently | gentler | laid back | low key | unhurried
    | light | lighter | lighten | calm | calmer | quieter | mellow | restful
    | take (it | things) (easy | slow | slowly) | go easy | slow (it | things) down | slow down | ease (up | off)
    | take (our | my) time | downtime | down time | (breathing | wiggle) room | room to breathe
    | (plenty of | lots of | more | frequent | regular) (breaks | rests | rest | free time)
    | time to (rest | relax | breathe | nap) | rest day | nap[s]
    | (fewer | less) (stops | things | stuff | sights | places | activities) | (do | see) less | thin (it | out)
    | trim | (tone | dial) it (down | back)
    | (one or two | a couple of | only a few | two or three) (things | stops | sights) | quality over quantity
    | not in a (rush | hurry) | easy pace | easy days | slow pace | relaxed pace | take it easier
    | nothing (too | very) (strenuous | much | heavy | crazy | demanding) | go slow | slow travel | unrushed
    | stress free | no stress | loose | looser | sedate | breezy | potter [about | around] | pottering | amble
    | (a | some | more) (break | rest | slack) | (cut | scale | pare) (it | things) (back | down)
    | (take | cut) (a few | some) (things | stops) (out | off)
    | (drop | remove | lose) (a few | some | a couple of) (things | stops) | (cut | drop | remove) a stop
    | less is more | space (it | things) out | spread (it | things) out | go (easy | light) on | ease (up | off) on
    | linger | dawdle | mooch [about | around] | meander
    | (one | two | 2) (thing[s] | stop[s] | sight[s]) (a | per) day | soak (it | things) (up | in) | smell the roses
    | at (our | my) own pace | at a snails pace | unwind | recharge | decompress | take it steady | quiet days
    | (civilised | civilized | comfortable | humane | steady) pace | shorter days | days [to] [be] [a bit] shorter
    | breathing space
    | (no more than | at most | max | maximum) (two | three | 2 | 3) (stops | things | sights | places) | laze
    | lazing | less sightseeing | not expecting to (do | see | tick off | cover) (much | a lot)
    | (dont | do not) want [any] stress | without stress | pace (myself | ourselves) | (two | 2) things a day
    | slow slow | cut down a (bit | little) | (cut | trim) (it | things) a (bit | little)
    | (see | do) (two | a few | fewer | one or two) things (well | properly)
    | (two or three | one or two | 2 or 3 | a couple of) things a day | few stops
    | (a lot of | lots of | plenty of | more) time (in | at) each
    | (leave | with) (room | time | space) (for | to) (doing nothing | do nothing | wander | wandering | breathe
      | rest | spontaneity) | time to [just] (sit | wander | chill | linger)
    | (an afternoon | a midday) (rest | nap | break) | siesta[s] | slow (travellers | travelers | tourists)
    | low effort | lowkey | (take | taking) (the | our | my) foot off the (gas | pedal)
    | (dial | turn | bring) (back | down) the (intensity | pace) | [more] manageable | at a stroll
    | (two | three | four | 2 | 3 | 4) (stops | things | sights | places) (a | per) day (is | are) (plenty | enough
      | (our | my) limit) | nice and (slow | easy) | (realistic | leisurely) pace | breathe [a bit] [more]
    | one (fewer | less) (stop | thing | place | sight) | (glacial | snails | sedate | stately) pace
    | nothing heroic | no heroics
    | half as (much | many)
    | 轻松 | 悠闲 | 休闲 | 慢节奏 | 慢慢 [逛 | 玩 | 来 | 走] | 慢 [一] 点 | 慢一些 | 放慢 | 节奏慢 | 慢游
    | 松弛 [感] | 佛系 | 躺平 | 放松 | 宽松 | 松 [一] 点 | 松一些 | 随性 | 悠着点 | 养老 | 午休 | 午睡 | 多休息
    | 休息 | 歇 | 少 (排 | 安排 | 去) [几个 | 点 | 一点 | 一些] (景点 | 地方) | 景点少 | 少 (排 | 安排) [一] 点
    | 少几个 | 减 [一] 点 | 精简 | 一天 (一两 | 两三) 个 [地方 | 景点] | (一两 | 两三) 个 (地方 | 景点) | 随意一点
    | 闲一点 | 闲适 | 舒服 [一] 点 | 舒适 | 从容 | 慢生活 | 缓一缓 | 缓缓 | 空一点 | 留白 | 轻松游 | 度假式 | 别累着
    | 松散 | 节奏放缓 | 减少 [几个] 景点 | (删 | 去掉 | 减) 几个 [景点] | 不急 | 不着急 | 懒人 | 懒散 | 溜达 | 悠哉
    | 慢悠悠 | 不紧不慢 | 松快 | (别 | 不 | 不要) 超过 (两 | 三 | 2 | 3) 个 [景点 | 地方]
    | 少 (排 | 安排 | 去) (一 | 两 | 一两) 个 | (别 | 不要 | 不用) [给我] (安排 | 排) [得] 太多 | 躺 | 发呆 | 发发呆
    | 躺一躺 | 歇一歇 | 歇歇 | 减一减 | 越慢越好 | 慢慢行 | 唔好太赶 | 慢活 | 优哉游哉
    | (每天 | 一天) (一两 | 两三 | 2 - 3 | 1 - 2) 个 [点 | 地方 | 景点] | (一两 | 两三) 个点
    | (降低 | 减少 | 降 [一] 点) 强度 | 强度 (小 | 低) [一] 点 | 怎么舒服怎么来 | 不求多 | 不贪多 | 走走停停
    | 悠着来 | 留 [点 | 些] (空白 | 余地 | 余量) | 一天 (两 | 三 | 2 | 3) 个 (点 | 景点 | 地方) [就] [够 | 行]
    | 轻轻松松 | 舒舒服服 | 景点不用 (太多 | 多) | 不用 (去 | 排) 太多 [地方 | 景点]
    | 节奏 [可以 | 再] 慢 [一] (点 | 些) | 减 [少] [一] (点 | 些) 行程
    | (减 | 少 | 去掉 | 删) [一] 个 (景点 | 点 | 地方)`,
  packed: `packed | jam packed | action packed | busy | busier | intense | intensive | fast | faster | fast paced
    | hectic | rushed | rush | rushing | hurry | crammed | cram | cramming | ambitious | full on | fuller
    | tight schedule | overloaded | overdo [it] | overpack | overschedule
    | pack (it | everything | a lot | more | lots | loads) in | pack (in | the days | it | them) | go hard
    | (as much | as many things | as many sights | as many places) as (possible | we can | i can | humanly possible)
    | (see | do) (everything | it all | more | loads) | (fit | squeeze) (more | everything | loads | a lot) in
    | (squeeze | fit) in (more | as much) | fill (the | our | my) days [up] | fill (it | them) [up] | non stop
    | nonstop | dawn (to | till | until) dusk | whirlwind | max (it | out) | maximise | maximize | make the most
    | more (stops | things | sights | stuff | places | activities | to do) | high energy
    | (lots | loads | plenty) of energy | energetic | run (around | ourselves ragged) | running around
    | pick up the pace | speed (it | things) up | step it up | hit the ground running | no downtime | all out
    | flat out | strenuous | demanding | taxing | frantic | manic | breakneck | punishing | full days | long days
    | big days | full schedule | fill every (minute | hour) | every (minute | second) | (fill | pack) (out | up)
    | beef (it )up | bulk (it )up | load (it | me | us) up | more packed | go go go | on the go | speedrun
    | speed run | power through | see (as much | lots | a lot) | tick off as (much | many) | death march
    | forced march | sleep is for | (dont | do not) want to waste (a minute | a second | a moment | any time | time)
    | no time to (waste | lose) | (hate | not ones for | cant stand) sitting (around | still) | mad dash[es]
    | race (around | round) | dash (around | about) | squeeze every (drop | minute) | sleep when (were | im) dead
    | no rest | full throttle | full speed | full tilt | wall to wall | back to back | longer days | a race
    | a sprint | not here to (sit around | rest | sleep) | never too (busy | much) for (me | us)
    | (see | do) the (maximum | max | most) [possible] | maximum (sights | sightseeing | coverage | places)
    | cover (as much | maximum | everything)
    | (chuck | throw | put | add | cram | shove | stuff | get) [a (bit | lot) | some | loads] more in
    | load up (the | our | my) days | (cram | fit | pack | squeeze) in everything | fill (every | each) day
    | days [really | very | nice and] full | crowd (the | my | our) days | (stuff | load) (the | my | our) days
    | overfill | overstuff | overload | run off (our | my) feet | sprint | sprinting | racing | dashing | boot camp
    | bootcamp | checklist | box ticking | ticking boxes | (pack | cram | fit | squeeze) too much in
    | (squeeze | get) the most out of | sleep when (we | i) (get | are | am) (home | back)
    | throw everything at (me | us) | the works | (dont | do not) hold back | (like | love | want) a full day
    | bags of energy | (stuff | fill | pack) it full | pile it on | tick off everything
    | (ramp | crank | turn | amp) (it | things) up | (crank up | up | increase | raise | quicken) the (pace | tempo)
    | aggressive | max stops | can handle a lot | cover (a lot of | lots of | loads of) ground
    | make (it | every (day | minute | hour) | each day) count | use (them | every hour) all
    | as (many | much) as (you | we | i) can (fit | manage | squeeze | cram | pack) [in]
    | as (many | much) as (possible | will fit) | max (sightseeing | sights | coverage)
    | as (full | packed | busy) as (you | we | i) can | as (full | packed | busy) as possible
    | 紧凑 | 充实 | 特种兵 | 快节奏 | 节奏快 | 排满 | 塞满 | 满 | 赶 | 紧 | 密集 | 暴走 | 高强度 | 拉满
    | 能去多少去多少 | 越多越好 | 尽可能多 | 尽量多
    | 多 (排 | 安排 | 去 | 看 | 加 | 玩 | 逛 | 打卡) (几个 | [一] 点 | 一些) (景点 | 地方) | 多 (排 | 安排) [一] 点
    | 多 (排 | 加 | 去) 几个 | 体力 [很] 好 | 精力 (充沛 | 旺盛) | 不怕累 | 不嫌累 | 越满越好 | 满满 [当当] | 满一点
    | 紧一点 | 赶一点 | 多看 [一] 些 | 多玩 [一] 些 | 多跑 | 不想浪费时间 | 抓紧 | 连轴转 | 急行军 | 走马观花
    | 打卡式 | 加 [一] 些景点 | (再 | 多) 加 [几个 | 点] 景点 | 再加几个 | 加满 | 填满 | 不浪费 [一分一秒]
    | 再多 (排 | 安排 | 加) [一] (点 | 些 | 几个) | 能多 (看 | 玩 | 去) 就多 (看 | 玩 | 去) | 能塞多少塞多少
    | 加 [一] 点 (东西 | 内容) | 赶场 | 能看的都看 [了] | 能去的都去 [了] | 到处跑 | 东奔西跑 | 跑来跑去
    | 能 (排 | 看 | 玩 | 逛) 多少 [就] (排 | 看 | 玩 | 逛) 多少 | 赶路 | 尽管排满 | 行程 (紧 | 满) [一] 点 | 拉练
    | (再 | 多) [多] (塞 | 加 | 排 | 来) 几个 (点 | 地方 | 景点) | 强度 (再 | 可以) (大 | 高) [一] 点 | 加 [大] 强度
    | 上 [点] 强度 | 加量 | 打仗 | 密 | 往死里排 | 时间别浪费 | 别浪费时间 | 不想闲着 | 从早 (玩 | 逛 | 排) 到晚
    | 节奏 [可以 | 再] 快 [一] (点 | 些) | 不怕折腾 | 不用 [留] 休息 [时间]
    | 能多 (看 | 玩 | 去 | 逛) [一] (个 | 点) 是 [一] (个 | 点)
    | 能多 (排 | 安排 | 逛 | 塞) 就多 (排 | 安排 | 逛 | 塞)
    | [再] (加 | 上 | 提 | 提高) [一] (点 | 些) 强度`,
  /** Complaints, which ask for the opposite by themselves. */
  tiring: `tired | tire[s] (easily | quickly) | tiring | exhausted | exhausting | knackered | shattered | worn out
    | wiped out | burnt out | burned out | jet lag | jetlag | jetlagged | jet lagged | low energy | fatigue
    | overwhelming | brutal | gruelling | grueling | insane | a killer | pregnant | recovering | hungover | hangover
    | (is | looks | seems) (a lot | heavy | crazy) | too (full | heavy | tight | long | hard | much going on)
    | too many (stops | things | places | sights) | (dont | do not) want to be (exhausted | tired) | too much for
    | a bit full | a bit heavy | kill (us | me) | (cant | cannot) keep up
    | (dont | do not) have the (energy | stamina) | not (much | a lot of) (energy | stamina)
    | (low | limited | little) stamina | out of shape | unfit | chronic (fatigue | illness) | long covid
    | dead on (our | my) feet | zonked | drained | a bit much | a lot to (do | fit in) | [a] slog | a marathon
    | (its | thats) a lot | hard work | wear (me | us) out | too busy | flagging | wilting
    | running on (empty | fumes) | wrecked | done in | running on no sleep | frazzled | (never | wont | not) keep up
    | [too] siong | overestimated (our | my) (energy | stamina)
    | (cant | cannot | dont) see (us | myself | me) getting through | never get through | wont get through
    | (cant | cannot | dont) see (us | myself | me) (getting | making it) (round | around | through)
    | never (get | make it) (round | around) | [a] route march
    | 累 | 疲惫 | 吃不消 | 折腾 | 体力 (不好 | 不太好 | 差 | 一般 | 有限 | 不行 | 不支 | 跟不上) | 身体不 [太] 好
    | 怀孕 | 孕妇 | 倒时差 | 太快 | 景点太多 | 排 [得] 太多 | 安排 [得] 太多 | 太辛苦 | 有点多 | 有点满 | 有点赶
    | 有点紧 | 好赶 | 好满 | 扛不住 | 受不住 | 走不完 | 玩不完 | 逛不完 | 容易累 | 没力气 | 体弱 | 费劲儿 | 够呛
    | 受罪 | 累坏 | 累瘫 | (景点 | 安排 | 行程) [也] 嫌多 | 攰 | 强度 (太 | 有点 | 好) (大 | 高)`,
  empty: `too (empty | light | sparse | thin | short | little | few)
    | (looks | seems | is | feels) [a bit | pretty | kind of | quite] (empty | sparse | thin | bare)
    | not enough (to do | stops | going on | sights) | (handle | manage | do) (more | a lot more) than
    | can (handle | manage) more | too much (free | spare | empty) time | (hardly | barely) anything
    | not much (on | going on | happening) | nothing much
    | (a bit | pretty | quite | very | so) (empty | sparse | thin | bare) | lots of gaps | empty | sparse | bare
    | (do | handle | manage) (way | much | far | loads) more than | dead time
    | [lots of | a lot of | big | long] gaps
    | (handle | manage | take) (way | much | far | loads | a lot | a bit) more
    | (heaps | lots | loads | plenty | a lot | so much) of (spare | empty | unused) time
    | (manage | handle | do) [easily] more (per | each | a) day | manage easily more | room for more | much air
    | [a bit | too | rather] (sleepy | tame) | too sedate
    | 太空 | 有点空 | 太松 | 太闲 | 景点太少 | 太少了 | 不够玩 | 不过瘾 | 好空 | 比较空 | 有点少 | 有点松 | 有点闲
    | 太轻松 | 没啥安排 | 没什么安排 | 没 (什么 | 啥) (内容 | 东西) | 太单薄 | 空档 [太多]`,
  walking: `walk | walks | walking | walker[s] | steps | stairs | on (my | our | her | his) feet | hike[s] | trek[s]
    | trekking | trudging | traipsing | schlepping | legwork | distances on foot | km | kms | kilometres
    | kilometers | miles
    | 走路 | 步行 | 走 | 徒步 | 步数 | 爬楼梯 | 路 | 走太多 [路] | 走很多 [路] | 走太远 | 走远 [路] | 走太久
    | 走那么多 [路] | 走的路 | 脚程 | 公里 | 行路 | 行太多路 | 行咁多路`,
  onFoot: `(on | by) foot | (walk | walking) (everywhere | only | it all | the whole (time | way | thing))
    | (only | just | all) (walk | walking) | (prefer | rather | want) [to] (walk | walking) everywhere
    | (prefer | rather) [to] (walk | walking) | walkable | walking (trip | itinerary) | walk (the | around the) city
    | explore on foot | getting around on foot | walk to everything | walk between | walk as much as
    | everything on foot | leg it | hoof it | (do | see) (everything | it all) (on foot | walking)
    | on (our | my) [own] (two feet | legs) | walk (where | wherever | when | whenever) (possible | we can | i can)
    | [on] shankss pony | shanks pony | [on] shanks (pony | mare) | go everything by foot | shankss pony
    | use (our | my) (legs | feet) | (all | everything) within walking distance | feet only
    | walking is (our | my) (preferred | favourite | main)
    | (全程 | 只 | 纯 | 全靠 | 都 | 尽量 | 靠) (步行 | 走路 | 徒步 | 腿) | (步行 | 走路) 为主 | 走着去
    | 靠 (两条腿 | 双腿 | 走) | 用走的 | 走着 | 纯走 | 腿着 | 能 (走 | 走路 | 步行) [的] 就 (走 | 走路 | 步行)
    | (全程 | 纯 | 全靠) (citywalk | city walk | 腿儿着) | 能走着去的就走着去 | 行路 [去] | 就是 (走路 | 步行)`,
  hard: `hard | difficult | tough | painful | a (problem | struggle | challenge | pain) | an issue
    | struggle[s] [with | to] | trouble | difficulty | limited | hurts | short
    | 不方便 | 不便 | 困难 | 费劲 | 吃力 | 不行 | 疼`,
  frail: `(bad | dodgy | sore | weak | gammy | injured | broken | sprained | twisted | new | busted
      | aching) ${BODY}
    | ${BODY} (problem[s] | trouble | pain | injury | surgery | op | operation | replacement | issues)
    | ${BODY} (hurt[s] | ache[s] | (is | are) (bad | sore | killing | shot | playing up | not great | dead
      | wrecked)) | (limited | reduced | poor | low) mobility | mobility (issue[s] | problem[s] | is limited)
    | not (very | that | too) mobile
    | (sprained | twisted | broke | hurt | injured) (my | her | his | an | a) ${BODY} | arthritis | blisters
    | crutches | [a] cane | walking (stick | frame) | uses a walker | zimmer | rollator | plantar fasciitis
    | sciatica
    | (slow | unsteady | wobbly | shaky | not good | not great) on (her | his | my | their | our) (feet | legs)
    | (on | uses | using | with) a (stick | cane) | knee brace | (moon | walking) boot | in a (cast | boot)
    | bunion[s] | gout | limp | limping | (feet | legs | knees) (cant | wont) take | sore feet | tired (feet | legs)
    | (knee | hip) (replaced | done) | (had | has) (a | her | his) (knee | hip) (replaced | done)
    | (cant | cannot) (stand | be on (her | his | my) feet) (for long | long) | breathless | out of breath
    | (heart | lung) (condition | problems) | copd | (its | thats | theres | this is) a lot of walking
    | ${BODY} (wont | doesnt) (let | allow)
    | (twisted | sprained | broke | hurt | injured) (the | our | their) ${BODY}
    | with (her | his | my) (stick | cane | frame | walker) | (couple of | few) hundred (yards | metres | meters)
    | short distances | fibromyalgia | parkinsons | bad (circulation | joints) | (get | gets) (puffed | winded)
    | (cant | cannot) (manage | do | handle) (long | big) distances
    | save (our | my | her | his) (legs | feet | knees) | done (my | her | his) (back | knee | ankle) in
    | (feet | legs) are (in bits | done | destroyed | falling off | aching)
    | (trouble | difficulty) getting (around | about) | (can | could) only (walk | manage) [for]
    | go easy on (my | our | her | his) (feet | legs | knees) | [very] little walking | (walks | walk) [very] slowly
    | slow (walker | walkers) | had a stroke
    | 走不 (了 | 动 | 远 | 快) | 不能久 (走 | 站)
    | (腿脚 | 腿 | 膝盖 | 脚 | 腰) [有点 | 都 | 也] (不好 | 不太好 | 不便 | 不方便 | 不太方便 | 不利索 | 不行 | 疼
      | 痛 | 受伤 | 有伤 | 不舒服 | 酸) | 行动不 [太] [方] 便 | 崴 [了] 脚 | 脚崴 | 扭伤 | 拐杖 | 骨折
    | 腿 [要 | 快 | 都] [走] 断了 | 膝盖手术 | 腿伤 | 脚伤 | 腰椎 | 关节炎 | 腿酸 | 脚疼 | 脚磨破 | 起泡了 | 走不得
    | (腿 | 脚 | 膝盖 | 腰) [刚] (做完 | 做了 | 做过 | 动过) 手术 | 拄拐 | 走路 (慢 | 费劲 | 吃力) | 爬不动
    | (腿脚 | 腿 | 膝盖 | 脚 | 腰) (不太行 | 不给力 | 不太利索 | 不灵便 | 不太舒服 | 有毛病 | 有问题)
    | 行唔 (到 | 远) | 脚骨力 (唔好 | 差) | 脚上有伤 | (最多 | 只能) 走 | (步行 | 走路) [的] 距离 (短 | 少)`,
  wheelchair: `wheelchair[s] | wheel chair | step free | mobility scooter | accessible | accessibility | disabled
    | 轮椅 | 无障碍`,
  transit: `[public] transit | public transport[ation] | metro | subway | [the] tube | underground | bus | buses
    | tram[s] | u bahn | (use | using | take | taking) the trains | trains | oyster [card] | suica
    | trains and buses | ferries | travelcard | travel card | navigo | pasmo | jr | public transport pass | mtr
    | 地铁 | 公交 [车] | 公共交通 | 电车 | 巴士 | 捷运 | 轨道交通 | 坐地铁`,
  taxi: `taxi[s] | cab[s] | uber[s] | didi | bolt | lyft | by car
    | (have | hire | hiring | rent | renting | rented) a car | rental car | hire car | [private] driver
    | driving around | cabbing | cab it | taxi it | ride share | rideshare | ride hailing | chauffeur
    | (well | we will | will) (be driving | drive) | (our | my) own car
    | 打车 | 打的 | 出租 [车] | 网约车 | 滴滴 | 叫车 | 包车 | 开车 | 自驾 | 租车 | 计程车 | 的士 | 打个车
    | (包 | 租) 了 [一] [辆 | 个] 车 | 有车 | 司机接送 | 有司机 | 专车`,
  start: `start | starts | starting | started | begin | begins | beginning | kick off | set (off | out) | head out
    | heading out | get going | (leave | leaving) the (hotel | house | flat | apartment)
    | out (of | the) (the hotel | door) | be out | up and out | get out | go out | on the road | hit the streets
    | wake up | get up | roll out | surface | emerge | get started | get moving | up and about | out and about
    | out the door | out of the door | (be | get) out the door | kick (it | things) off | sleep (till | until | til)
    | get (cracking | rolling | underway | under way) | make a start | venture out | start time[s]
    | be (going | moving) by | on the (go | move) by | (finish | finishes | get off | knock off) work | 下班 [后]
    | 出门 | 开始 | 出发 | 动身 | 起床 | 出去玩 | 开玩`,
  end: `end | ends | ending | finish | finishes | finished | finishing | wrap [it | things] up
    | (be | get | getting) (back | home | done) | back (at | to | in) (the | our) (hotel | flat | apartment | room)
    | back | home | done | stop | in bed | bedtime | call it a (day | night) | stay out | be finished | wind down
    | turn in | head back | heading back | return | returning | go back to the hotel | out (until | till)
    | keep going | run (until | till) | go (until | till) | go back | going back | get back
    | be (at | in) (the | our) (hotel | flat | apartment | room) | finish (off | up) | end up
    | round (it | things | the day) off | (needs | need | has | have | must | should) [to] stop
    | [the] days (run | go on | finish | end) | (go | goes | run | runs) on (until | till) | cutoff | cut off
    | curfew | knock off | clock off | fade
    | wind [it | things] up | close (out | off) | [be] done and dusted | (be | is) over by | tucked up | wrapped up by
    | (be | get) back (in | to | at) (the | our | my) room [by] | back (in | to | at) (the | our | my) room by
    | run the days | (be | get) (indoors | in) for the night | call it quits | pack it in | end time[s]
    | 结束 | 回来 | 回酒店 | 回到酒店 | 回住处 | 收工 | 玩到 | 回去 | 逛到 | 回宾馆 | 回民宿 | 收尾 | 完事 | 散场 | 收摊
    | 睡觉 | 到家 | 回去休息 | 回酒店休息`,
  from: `from | after | no earlier than | onwards | (no | not) sooner than | nothing (earlier | sooner) than
    | 从 | 以后 | 后 | 之后 | 起 | 最早`,
  until: `until | till | til | before | b 4 | (until | till) (gone | after) | by | no later than | up to | past | nothing later than | not later than
    | 前 | 之前 | 以前 | 为止 | 最晚 | 最迟 | (不要 | 别 | 不) (超过 | 晚于)`,
  late: `late | later | push [it | things | everything] back | too soon | delay
    | 晚 | 晚点 | 晚一点 | 晚些 | 晚一些 | 迟 [一] 点 | 推迟 | 延后 | 往后 [推] | 晚一会 [儿] | 迟些 | 往后挪`,
  early: 'early | prepone | earlier | sooner | 早 | 早点 | 早一点 | 早些 | 早一些 | 提前 | 提早',
  lateRiser: `sleep in | sleeping in | lie in[s] | sleep late | late riser[s] | (slow | lazy) morning[s] | sleep ins
    | lazy starts | mornings are (a write off | a struggle | out | not (our | my) thing) | night owl[s]
    | [were | we are | im a | i am a] late (riser[s] | sleeper[s] | starter[s])
    | 睡懒觉 | 睡个懒觉 | 起不来 | 自然醒 | 赖床 | 晚起 | 多睡 [一] 会 [儿] | 起得晚 | 睡到 | 补觉 | 夜猫子
    | 起床困难 [户]`,
  earlyRiser: `early (riser[s] | bird[s] | mornings) | morning (person | people)
    | (get | getting | wake | waking | be) up early | up early
    | up (at | with) [the] (dawn | sunrise | lark | sun | crack of dawn)
    | 早起`,
  lunch:
    'lunch | lunches | luncheon | midday meal | lunchtime | lunching | pranzo | 食晏 | 午饭 | 午餐 | 中饭 | 中餐',
  dinner: 'dinner[s] | supper | dine | evening meal | dinnertime | suppers | din | cena | 晚饭 | 晚餐',
  meal: `eat | eating | table | meal | restaurant | brunch | [afternoon] tea | feeding | fed
    | 吃饭 | 吃 | 餐厅 | 位子 | 订位 | 用餐 | 开饭 | 用膳 | 食饭 | 吃上饭 | 干饭`,
  indoors: `rain | rains | raining | rainy | wet | pouring | pour | showers | storm[s] | stormy | thunderstorm[s]
    | snow | snowing | downpour | typhoon | drizzle | (bad | awful | terrible) weather | chucking it down | heatwave
    | heat wave | too (hot | cold) | scorching | freezing | indoor | indoors
    | (keep us | stay | stuff | things) inside | under cover | ☔ | 🌧 | rained | washout | wash out | bucketing
    | tipping it down | soaked | sleet | hail | blizzard | boiling | baking | sweltering | air con
    | air conditioning | aircon | out of the (sun | heat | rain | cold) | undercover | sheltered
    | (forecast | weather) (is | looks | will be) (grim | bad | awful | terrible | rubbish | horrible | foul)
    | bad forecast | gale[s] | monsoon | lashing | pelting | pissing [it] down | bucket down | rain cats and dogs
    | inside (things | stuff | activities) | thunder | soaker | (keep us | keep me | stay) dry
    | roof over (our heads | my head) | nothing (outdoors | outside)
    | no (outdoor | outside) (stuff | things | activities | stops)
    | under a roof | (chucking | tipping | throwing | hammering | pelting) [it] down
    | 下雨 | 有雨 | 雨天 | 大雨 | 暴雨 | 小雨 | 雷雨 | 阵雨 | 下大雨 | 台风 | 下雪 | 高温 | 太热 | 太冷 | 太晒
    | 室内 | 天气不 [太] 好 | 下暴雨 | 降雨 | 雨很大 | 要下雨 | 雨 | 很热 | 暴晒 | 雾霾 | 降温 | 屋里
    | (35 | 36 | 37 | 38 | 39 | 40 | 41 | 42) (degrees | 度) | 很冷 | 特别 (热 | 冷) | 落雨
    | (别 | 不要 | 不) [安排 | 排 | 去] (户外 | 室外) | 变天 | 在外面晒 | 沙尘 [暴] | 冰雹`,
  /** Nobody speaks of one unless it hurts, or to say that it does not. */
  joint: `knee[s] | ankle[s] | acl | meniscus | achilles | prosthetic [leg] | hips
    | (dodgy | bad | stiff | sore | creaky) joints
    | 膝盖 | 腿脚 | 半月板 | 脚踝 | 腰间盘 | 腰椎间盘 | 髋关节`,
} as const;
