// What people call a sight when they say what it is instead of its name.

/** The words, and what the name of the place that they stand for holds. */
export type SightRow = readonly [words: string, name: RegExp];

/** These stand for the place wherever they are said. They are no aliases, since a famous place's alias tells its city. */
export const PLAIN_SIGHTS: readonly SightRow[] = [
  [
    `boat trip, boat ride, boat tour, boat cruise, river boat, river trip, night cruise, evening cruise, sunset cruise,
    sightseeing cruise, 游船, 观光船, 游览船, 夜游船`,
    /Cruise$/,
  ],
  ['cable car, 缆车', /Cable Car$/],
  [
    'acrobats, acrobat show, acrobatic show, acrobatics, acrobatics show, circus show, 杂技, 杂技表演, 杂技秀, 马戏',
    /Acrobatics/,
  ],
  ['funfair, fairground', /Amusement Park$|^Prater$/],
  ['wax museum, waxworks, 蜡像馆', /Tussauds/],
  ['football museum, football stadium, club museum, stadium tour, 足球博物馆', /^FC /],
  ['horse school, horse show, white horses, 马术学校, 马术表演, 骑术学校', /Riding School$/],
  ['dervish, dervishes, dervish show, 托钵僧', /Dervish/],
  ['铁塔', /^(Eiffel|Tokyo) Tower$/],
  ['地下墓穴, 地下墓窟, 地下墓地', /^Catacombs/],
  ['珍宝馆, 宝物馆', /Treasury$/],
  ['水宫, 地下宫殿, 蓄水池', /Cistern$/],
  ['摩天轮', /Wheel$| Eye$/],
  ['钥匙孔', /Keyhole$/],
  ['国会大厦', /Houses of Parliament$/],
  ['guard change, changing of guards, changing of the guards, 卫兵交接, 换岗仪式', /^Buckingham/],
  ['dinosaur museum, 恐龙博物馆', /Natural History Museum$/],
  ['harry potter world, potter tour, warner bros, warner brothers, 哈利波特片场', /^Warner Bros/],
  ['art history museum, fine arts museum', /^Kunsthistorisches/],
  ['竞技场, 角斗场, 圆形竞技场', /^Colosseum$/],
  ['fish market', /^Tsukiji Outer/],
  ['big buddha, giant buddha', /^Great Buddha/],
  ['government building, govt building, metropolitan govt building', /Government Building$/],
  ['tv tower', /Pearl Tower$/],
  ['jade temple', /^Jade Buddha Temple$/],
  ['东馆', /Museum East$/],
  ['music palace', /^Palau de la Música/],
  ['gothic cathedral, 主教座堂', /^Barcelona Cathedral$/],
  ['大市集', /^Grand Bazaar$/],
  ['旧皇宫', /^Topkapı Palace$/],
];

/** These have other uses, so they stand for the place only as "the beach" or where a wish is aimed at them. */
export const DEFINITE_SIGHTS: readonly SightRow[] = [
  ['beach, 海滩, 沙滩', /Beach$/],
  ['cathedral', /Cathedral$|^Notre-Dame$/],
  ['opera, 歌剧院', /Opera( House)?$|Garnier$/],
  ['cruise, boat, ferry', /Cruise$/],
  ['crossing, scramble, 十字路口', /^Shibuya Crossing$/],
  ['eye', / Eye$/],
  ['wheel', /Wheel$| Eye$/],
  ['abbey', /^Westminster Abbey$/],
  ['arc', /^Arc de /],
  ['treasury', /Treasury$/],
  ['cistern, cisterns', /Cistern$/],
  ['crypt', /Crypt$/],
  ['dome, cupola', /Dome$/],
  ['tower', /^(Eiffel|Galata) Tower$|^Tower of London$/],
  ['bazaar', /^Grand Bazaar$/],
  ['fountain', /Fountain$/],
  ['catacomb', /^Catacombs/],
  ['gothic, gothic bit, gothic part', /^Gothic Quarter$/],
  ['library', /(British|National) Library$/],
  ['keyhole', /Keyhole$/],
  ['ghetto', /Ghetto$/],
  ['observatory', /Observatory/],
  ['islands', /^Büyükada$/],
];

/** Characters that stand for about the same foreign sound, or that a phonetic keyboard confuses. */
const SOUNDS = `塔达太他 利里丽列莉理力立 多朵 斯史丝司思 蒂提帝迪第狄 博波伯柏勃泊 卡喀咖 菲非斐费 亚雅娅 罗萝洛卢鲁 尔耳 玛马
  纳那娜 尼妮 克科柯 特德得 莱来赖 兰蓝 维威韦唯 普浦 帕巴芭 盖格葛 瓦娃 索所 西希锡 塞赛 奥欧 蒙孟 伦仑轮 埃艾爱
  奎桂 布步 圣胜 佩培 芬分 曼漫 夫芙弗佛 伊依 沃渥 园圆元院苑 滩摊 宫官 豫预 涩色 筑驻 叶业 坊房 庙妙 榭谢`;

const SOUND_BY_CHARACTER: ReadonlyMap<string, string> = new Map(
  SOUNDS.split(/\s+/).flatMap((group) => [...group].map((each) => [each, group.charAt(0)] as const)),
);

/** One character for all that sound like it. */
export function soundOf(character: string): string {
  return SOUND_BY_CHARACTER.get(character) ?? character;
}
