function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

/** Words for a sort of place, which people leave out or exchange: "the Borghese museum" for "Borghese Gallery". */
const SORTS = [
  'museum museums gallery galleries musee museo museu musei galleria muzesi collection',
  'temple shrine church cathedral basilica mosque abbey chapel jingu jinja camii kirche dom duomo',
  'garden gardens park parc jardin jardins gyoen parco',
  'palace castle chateau palazzo palais palau schloss sarayi',
  'square piazza plaza placa platz',
  'market markets bazaar mercat mercado mercato marche',
  'street road avenue rue via lane dori',
  'tower towers',
  'fountain fontana',
  'district quarter neighbourhood neighborhood area village town',
  'station airport terminal',
  'hotel',
];

export const SORT_BY_WORD: ReadonlyMap<string, number> = new Map(
  SORTS.flatMap((words, sort) => words.split(' ').map((word) => [word, sort] as const)),
);

export const LINKING_WORDS = wordSet(
  'the of de du des di del della dei la le les el il and at on in d l st saint san santa',
);

/** Words of names that also have an everyday meaning, so that alone they name nothing. */
export const ORDINARY_WORDS =
  wordSet(`national royal imperial british english french spanish roman italian japanese chinese turkish austrian
  catalan jewish islamic asian arab korean ottoman byzantine gothic latin european western eastern northern southern
  modern contemporary ancient old new great grand little big small upper lower middle central east west north south
  inner outer first second natural history historical science technology design art arts crafts fine music film war
  army naval maritime ocean sea river lake water canal island hill hills mount mountain forest wild animal animals
  botanical flower fish food spice egyptian flea night day golden gold silver blue green red white black peace
  people peoples public city state world century culture cultural urban planning exhibition centre center house home
  hall building bridge gate wall walk way steps stairs view terrace rooftop sky sun moon star cruise boat ferry tour
  tours show studio studios theatre theater opera concert cinema jazz bar bars club cafe restaurant restaurants shop
  shops store mall library university college school church holy trinity community memorial monument cemetery tomb
  residence former site ruins baths bath column arch dome power start speak rules liberty flair era map musical
  parliament globe eye abbey transport railway auto postal glass textile portrait picture queen queens king kings
  prince princes long high main local open outdoor crossing circus market kitchen tea coffee wine beer cheese
  chocolate fashion light lights mouth truth keyhole pyramid magic camp born beach port harbour harbor bay cable
  tank super global security securities propaganda poster refugees astronomy sculpture classical vegetarian snack
  steamed young childhood guard guards horse changing fire stone crown jewels rooms cabinet corner innocence
  princess maiden maidens giant wheel ferris riding school treasury apartments underground sunken basement money
  clock memory alley stream scramble government metropolitan emerging innovation nature samurai
  ninja sumo anime passage route trail valley field fields orange pink rose cross mother father christmas summer
  winter spring autumn evolution institute foundation company estate crazy angel angels james john paul peter mary
  martin george albert victoria charles louis francis joseph michael stephen anna maria sophia angelina harry ages
  euro marine petit commerce houses parade prime painted speakers botanic heath brick court regency poppies theatres
  major outside walls guest buddha bamboo electric mansion riverside promenade waterfront expo congress warehouse
  pavilion jade safari creative pedestrian wharf band hospital side islands heroes crypt kiss applied ring plague
  american archaeological islam serpent frieze victor military left right bank mile coast season font triumph
  pasa pasha beethoven strauss gaudi habsburg suleiman alexander elizabeth sherlock churchills bunker clipper line lock
  bookshop bookstore medieval mirrors altar bone german historic covered making grounds woods olympic
  deniz paolo giovanni luigi lorenzo leonardo claude pierre joan giulia adriana irene ahmed lisa mona russell
  franz josep denis emmanuel vittorio oriental coach danube thames seine tiber monet monets nouveau
  sultan quartier turk kunst haus roma wien parisian parisiens`);

/** Endings that Chinese names are often said without. */
export const CHINESE_ENDINGS =
  /(国家博物馆|博物馆|美术馆|纪念馆|大教堂|清真寺|教堂|步行街|大街|古镇|老街|公园|花园|广场|市场|大厦|乐园|城堡|神宫|神社|百货|商店街|皇宫|王宫|宫殿|修道院|浴场|喷泉|市集|集市|公墓|墓园|圣殿|海滩|沙滩|大桥|火车站|国际机场|机场|大道|大?台阶|阶梯|宫|寺|站|区)$/;

/** A Chinese name that starts so is a subject or a person without its ending. */
export const ORDINARY_CHINESE =
  /^(国家|自然|历史|艺术|科学|人民|中央|现代|国立|皇家|魔法|香料|埃及|鲜花|军事|中世纪|巴塞罗那|莫奈|高[迪第云]|茜茜$|城市|海军|世界|工艺|光之|耶稣|二十一|和平|[丘邱]吉尔|莎士比亚|查理|天使|圣母|[巴波]罗|(统一|广场|大厅|废墟|古堡)$)/;

/** One of these is often a city's only one, so "the zoo" names it. */
export const ONE_OF_A_KIND = wordSet('zoo aquarium planetarium 动物园 水族馆 海洋馆 植物园 天文馆 科技馆');

/** With "the" and a capital, one of these stands for the city's famous one: "the Tower", "the Abbey". */
export const SHORT_FOR_A_SIGHT = wordSet('tower abbey eye palace cathedral bazaar cistern steps globe opera');

/** Everyday words that are one slip away from a word that matters, or from a sight of a built-in city. */
export const NO_SLIPS =
  wordSet(`shipping stopping shooting chopping waking working talking waiting walling leading learning leaning
  leasing living loving saying starting straying stating swaying slaying standing studying steaming remote removed
  lighten lighted diner dinners winner fight fright flights mourning evenings mornings boiled booted looked cooked
  cooking station stations nation markers market garden temple tempers weekday weakened relayed relating related
  relaying releasing relaxes replaced tickers budge interests interesting interest historic historian showing
  hopping shocking shopper shoppers leaping arrival restrain galley afternoons children's elder reservations walkway
  hysterical interacted moaning staring domain invalid note rough camps chaps clause cramps governs invades shine
  sine medical rejects shared sharp warned magical nesting plotter porter form sitting term terms ambient literal
  peers starters steers termed terse ground grounds marking sense binding conclusion fair fixing conception
  congestion conversion nailing orient orientate familiar passing sites ballot laser monster monsters aimed leader
  leaders armed catered choral chord devises fender fever finer wiring colored charges careless prayer strains
  example examples section portion stated stating generation camping grocery model median carts courts
  londoners londoner alexandria pearls turks romans`);

export const HOTEL_CHAINS =
  wordSet(`premierinn travelodge ibis ibisstyles ibisbudget novotel mercure motelone holidayinn holidayinnexpress hilton
  doubletree marriott moxy citizenm bestwestern radisson nh apa toyokoinn dormyinn mystays citadines easyhotel
  hyatt sheraton sofitel kempinski intercontinental`);

/** These say what a trip is like or what it is for, and stand where its city would. */
export const NO_TOWNS =
  wordSet(`surprise romantic romance working backpacking interrailing weekend solo mystery dream bachelor bachelorette
  stag hen graduation retirement reunion babymoon spontaneous impromptu secret special annual girls boys lads
  惊喜 礼物 放松 休息 散散心 透透气 换个 找个 挑个 选个 随便 临时 突然 辞职 休假 调休 庆祝 浪漫 短途 国外 国内 海边 外地
  远门 城市 哪个 某个 躺平 充电 求婚 纪念`);
