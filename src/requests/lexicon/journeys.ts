const LANDS = `land | lands | landing | landed | touch[es | ing] down | (fly | flying | flies) (in | into | in to)
  | inbound | 落机
  | 落地 | 降落 | 飞到 | 飞抵 | 下飞机`;
const FLIES_OUT = `(fly | flying | flies) (out [of] | home | back) | (flight | plane) (home | back | out)
  | (return | outbound | onward | next | connecting) flight | take[s] off
  | taking off | takeoff | jet[s | ting] off | home flight | wheels up for home
  | 起飞 | 飞走 | 飞回 [去] | (航班 | 飞机) (回去 | 回家 | 回国)`;
const TRAIN_OUT = `train (home | back | out) | return train
  | (eurostar | shinkansen | tgv | ferry | coach | sleeper) (home | back | out)
  | (高铁 | 火车 | 动车) (回去 | 回家)`;
const MOVES_HOTEL = `(change | changed | changing | switch | switched | switching | swap | move | moved
    | moving) (hotel[s] | accommodation) | (new | second | different | another) hotel
  | moving (to | into) a (place | flat | room) (in | near | by)
  | (moving | move | relocating | relocate | shifting | decamping) (somewhere | to somewhere | to a place
    | to a room) (in | near | by)
  | 换 [个 | 一家] (酒店 | 住处) | 改住 | 换住 | 搬 [到 | 去]`;

/** Coming, going, sleeping and holding tickets. */
export const JOURNEYS = {
  origin: `from | out of | (live | lives | living) in | (home | hometown) (is | in) | native of
    | 从 | 来自 | 人在 | 家在 | 坐标 | 我是 | 由`,
  /** After a city, it makes that city the traveller's home. */
  originAfter: 'based | native[s] | resident[s] | 出发 | 人 | 过来 | 过去 | 飞 | 直飞 | 起飞',
  onward: `(on | onward[s] | off | continuing | continue | moving on | move on | onto) to
    | before (heading | going | flying | moving | driving) [on | off | home | back] [to] | next stop [is]
    | on (the | our | my) way [back | home] to | en route to | bound for | between | (back | home) to | after
    | before
    | (下一站 | 转去 | 再去 | 还要去 | 飞往 | 回)`,
  heading: `(heading | headed | off | going | travelling | traveling | coming | trip) [over | up | down] to
    | destination
    | 飞 | 直飞 | 来 | 去 | 前往`,
  /** The city is still to be chosen. */
  noCity: `(havent | have not | not) (picked | chosen | decided [on]) (a place | a city | a destination | where)
    | (no idea | not sure | dont know | undecided) where to go | where should (i | we) go on holiday
    | (havent | have not | not) [yet] (settled on | agreed on | picked | chosen | decided [on]) (a place | a city
      | a destination | the city | where [to go]) | (dont | do not) know which city
    | anywhere (warm | sunny | in europe) | (havent | have not | not) [yet] settled on where
    | (没想好 | 没定 | 没决定 | 没确定) 去哪 [里 | 儿 | 个城市] | 目的地 [还] (没定 | 没想好 | 待定)
    | 不知道去哪个城市 | 还没 (选 | 挑) 好 (城市 | 地方)
    | 去哪 [里 | 儿] [还] (没想好 | 没定 | 不知道 | 都行 | 都可以)`,
  arrive: `${LANDS} | arrive | arrives | arriving | arrival | arrived
    | (get | gets | getting) (in | into | there | to town) | (pull | pulls | come | comes | coming) (in | into)
    | reach | dock[s] | (will | well) be there | (will | well) be in town | turn up | rock up
    | (flight | plane | train) in | inbound (flight | train) | off the (ship | boat | ferry | plane)
    | disembark[ing] | reaching | reaches | (get | gets) to town | drops (us | me) [off] | eta | roll[s] in
    | (am | are | is | im | were) due in | due in | wheels down | hit town | (gets | get) (us | me) (there | in)
    | make it to (the city | town) | (can | to) get off | (calls | call | calling | stops) in port
    | (go | come | get) ashore | off the (train | coach)
    | (dont | do not | wont) touch down | (get | gets | getting) here | be in town (until | till | by | at)
    | (dumps | drops | lets) (us | me) off
    | arr | show[s] up | due into | 进站 | 下 (高铁 | 火车 | 动车)
    | 到达 | 抵达 | 才到 | 到站 | 能到 | 就到 | 到的 | 进城 | 下船 | 抵埗`,
  leave: `${FLIES_OUT} | ${TRAIN_OUT} | leave | leaves | leaving | depart | departs | departing | departure
    | (head | heading | go | going) home | (need | have) to be at | catch (a | the | our | my) | outta here
    | ship sails | cruise (leaves | departs) | head off | heading off | be gone | all aboard
    | back on (board | the ship) | sail[s] | set[s] sail | sailing | (bus | coach | ferry | boat) (home | back)
    | be (off | away) | (ride | lift | drive | journey | trip) home | set off home | wheels up | shoot off
    | make tracks | push off | (gotta | to | must) (bounce | dash | split | scoot) | (go | going) away at
    | etd | airport run | clear off | skip town | back on the (bus | coach | boat | ferry)
    | out of there | drive back | (head | heading | be) back (to the ship | on the ship | aboard)
    | dep | due out [of] | get outta | (embark | leave | leaving | set off | start) for home
    | (our | my | the) (stay | visit) ends
    | 离开 | 返程 | 回程 | 回国 | 回家 | 返回 | 要走 | 就走 | 得走 | 发车 | 赶 (飞机 | 火车 | 高铁) | 闪人 | 去机场
    | 赶车 | 撤 | 往回 (赶 | 走) | 回去的 (航班 | 飞机 | 高铁 | 火车 | 车)`,
  plane: `${LANDS} | ${FLIES_OUT} | flight[s] | plane | fly | flying | flies | red eye | (flight | plane) in
    | wheels (up | down)
    | 飞机 | 航班 | 机票 | 飞 | 班机 | 赶飞机 | 登机 | 回去的 (航班 | 飞机)`,
  train: `${TRAIN_OUT} | train | eurostar | shinkansen | bullet train | tgv | railjet | frecciarossa | sleeper
    | train in | nightjet
    | 火车 | 高铁 | 动车 | 新干线 | 列车 | 欧洲之星 | 车票 | 到站 | 发车 | (赶 | 下) (火车 | 高铁 | 动车) | 回去的 (高铁 | 火车)`,
  airport: '[the] airport | 机场',
  station: `[the] [main | central] [train | railway | rail] station | [the] hauptbahnhof | hbf
    | 火车站 | 高铁站 | 车站 | 中央 [火] 车站 | 主火车站`,
  layover: `layover | lay over | stopover | stop over | (in | long) transit | transiting | connection
    | connecting (in | through | thru | at | via) | between (flights | planes | trains) | changing planes
    | transit (in | at | through | via) | (onward | connecting) flight | halt | wait between (flights | planes)
    | stop off between flights | plane change | change (planes | flights)
    | (me | us | im | were) changing (in | at) | (long | hour) stop (in | at) | changing flights
    | 换飞机 | 转飞机 | 换乘航班 | 转机 | 中转 | 过境 | 经停`,
  stay: `${MOVES_HOTEL} | stay | stays | staying | stayin | based | base | basing | sleeping | sleep | lodging
    | crashing | (check | checking | checked) (in | into) | booked (into | in at) | put up at | be staying
    | (were | im | we are) booked (at | into | in) | (have | got) a room | put us up | camped | holed up | sleep in
    | sleeping in | stopping in
    | (book | booked | booking | rent | rented | renting | got | found | have) a (place | room | bed) (in | at
      | near | by) | (have | got | booked) [two | 2] rooms | put (us | me) (in | at | up in | up at)
    | (are | were | am) put up [in | at]
    | (a | our) [little | small | tiny | cute | cheap] (room | studio) (in | near | by)
    | at a [little | small | tiny | cute | cheap] place (in | near | by) | (got | have | has) (me | us) (at | in)
    | rooms (in | at | near) | based out of | bunking | kipping | lodged | house sitting | housesitting
    | cat sitting | dog sitting | couchsurfing | renting | (well | ill | will) be living | booked somewhere
    | (lending | lent | loaning) (me | us) | staying out (near | in | by)
    | (moving | move | relocating | relocate | shifting | decamping) (somewhere | to somewhere | to a place
      | to a room) (in | near | by)
    | putting up (at | in | near) | (booked | booking) (near | close to | next to)
    | 住 | 住在 | 入住 | 住的是 | 住到 | 下榻 | 落脚 | 住址 | 住得 | 落脚点 | 落脚在 | 借住 | 改订 [了]
    | 订了一 (家 | 间) 在 | 换了一 (家 | 间) 在`,
  lodging: `hotel[s] | hostel | airbnb | air bnb | bnb | b & b | apartment | flat | apartments | guesthouse
    | guest house | accommodation | ryokan | inn | rental | (our | my) (place | room) | digs | suites | resort
    | our base | my base | home base | condo | studio flat | b and b | pension | pensione | riad | homestay | vrbo
    | motel | lodge | accom | budget hotel
    | (rented | renting | booked) a [little | small | tiny] (studio | place | room) | sofa | couch | spare room
    | new place | hostels | airbnbs | flats | apartment hotel | aparthotel | dorm | house swap
    | (friends | mates | sisters | brothers | cousins) (floor | sofa | couch | place | flat | apartment)
    | 酒店 | 宾馆 | 旅馆 | 民宿 | 青旅 | 公寓 | 住宿 | 住处 | 住的地方 | 饭店 | 客栈 | 大酒店 | 旅店 | 住的 | 住所
    | 房间 | 房子 | 朋友家 | 亲戚家 | 同学家 | 闺蜜家 | 姐姐家 | 女儿家 | 儿子家`,
  movesHotel: MOVES_HOTEL,
  centre: '[the] [city | town] (centre | center) | downtown | central | centrally | 市中心 | 市区 | 中心',
  booked: `book | booked | booking[s] | prebooked | pre booked | reserved | reservation[s] | ticket[s] | tix | seats
    | table | slot | timed entry | entry | admission | appointment | (guided | a) tour | paid | bought | purchased
    | scored | snagged | nabbed | reso | resy | timed | timeslot | time slot | concert | performance | grabbed
    | got (us | me) (in | into) | (sorted | secured) (tickets | entry) | curtain [up] | bagged | locked in | prepaid
    | only time left | managed to get (into | in to) | time window | matinee | got (two | three | four | 2 | 3 | 4) for
    | 订 | 订了 | 订好 | 定了 | 定好 | 预订 | 预定 | 预约 | 约了 | 约好 | 约的 | 门票 | 票 | 买了 | 买好 | 抢到
    | 订位 | 场次 | 入场 | 抢了 | 约到 | 订的 | 买的 | 约上 | 订在 | 演出 | 定下来 [了] | 订下来 [了] | 订到 [了]
    | 买到 [了] | 刷到 | 定的 | 那场 | 进场 | 入园 | 入馆 | 检票 | 捡漏 [到] | 出票 | 票已出`,
  dayTrip: `[a] day trip[s] | daytrip[s] | side trip | excursion
    | (out of | outside [of] | beyond | escape | escaping) (the city | town) | day out of | [a] day out somewhere | countryside
    | (trip | day | somewhere | something) (outside [of] | out of) (the city | town) | get out of (the city | town)
    | (out | outside) of the city | surrounding area | further afield | nearby towns
    | (escape | trip | day) (to | in) the (mountains | coast | hills | country)
    | (go | going | head | heading | getting) out of (the city | town) | out of town | (one | 1) day trip
    | outside the city | (seaside | nearby | coastal | hill | market) town | [somewhere] (further | farther) out
    | away from the city | (a | the) train somewhere | [a] day in the (country | countryside) | a trip out
    | the surroundings
    | 周边 [游] | 郊区 | 近郊 | 郊外 | 郊游 | 出城 | 城外 | 远郊 | 周边一日游 | 出趟城 | 市外 | 附近的 (古镇 | 小镇)
    | 周边 [的] (小镇 | 古镇 | 城市) | (海边 | 附近 | 郊外) [的] 小镇 | 远一点的地方 | (抽 | 留 | 用) 一天去附近`,
  both: 'both | too | as well | each | two cities | 都 | 也 | 各 | 两个城市 | 加',
} as const;
