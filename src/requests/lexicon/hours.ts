const A_BIT = '[a bit | a little | a lot | much | even | an hour]';
const WE_ARE = '(were | we are | we r | im | i am)';

/** What a time may be said of, besides the start and the end of a day. */
export const HOURS = {
  endsLater: `(run | runs | go | goes | go on | goes on | carry on | keep going) ${A_BIT} later
    | (run | runs | go on | goes on | [may] [gladly] go) ${A_BIT} longer
    | [can] (stay | staying) out ${A_BIT} (later | longer) | keep (us | me) out ${A_BIT} (later | longer)
    | [可以 | 想] (玩 | 逛) [到 | 得] [再 | 更] 晚 [一] (点 | 些)`,
  breakfast: 'breakfast[s] | brekkie | 早饭 | 早餐 | 早茶',
  /** It takes people to the city or away, though it is neither a plane nor a train. */
  coach: `bus | coach | flixbus | megabus | ferry | ship | 大巴 | 长途 [汽] 车 | 客车 | 夜车 | 邮轮`,
} as const;

/** Phrases about the time of day and the street, for cues whose other phrases are in other tables. */
export const MORE_OF_HOURS = {
  daily: 'nightly | (on any | any) morning | on any day | most (mornings | evenings | nights)',
  lateRiser: `(push | move | shift) [all] [the | our | my] mornings back | mornings [be | get] (pushed | moved) back`,
  thatDay: 'make that day (a | an) | that same (day | morning | afternoon | evening | night)',
  hereAt: `${WE_ARE} (still | now | currently) (up | over | down | out | here | stuck) (at | in | on)
    | we r [still | now] (at | in) | ${WE_ARE} (here | stuck) (at | in) | ${WE_ARE} (still inside | here now | there now | still there)
    | (just | only now | finally) ((come | came | got | walked | stepped) out (from | of)
      | (rocked | turned | rolled | showed | shown) up (at | to) | gotten to | pulled up at)
    | (havent | have not) [even] left | (just | only just) done
    | (总算 | 终于 | 好不容易) [才] (摸 | 赶 | 走) 到 | 刚 (赶 | 走) 到 | 刚进`,
  itIs: '(its | it is) [now] (just | a bit | a little) (after | past | gone | before) | (its | it is) coming up to',
  behind: `off (schedule | the schedule | the pace) | later than (planned | scheduled | we should be | i should be)
    | later than (the | your) (plan | schedule) | took an extra | longer than (planned | expected | scheduled)
    | 多 (待 | 呆 | 逛 | 玩 | 排 | 坐) 了`,
} as const;
