import { patternOf } from '../phrases.js';

/** Matches the key of a name that starts with the name of a hotel group, which is a lodging in any city. */
export const HOTEL_BRAND = patternOf(
  `hilton marriott hyatt (grand|park)hyatt sheraton westin novotel ibis mercure sofitel pullman radisson ritz waldorf
  shangrila intercontinental crowneplaza doubletree moxy citizenm travelodge citadines kempinski fairmont
  mandarinoriental melia conrad andaz aloft ramada wyndham kimpton campanile meininger wombats generator
  mamashelter bestwestern mystays toyoko dormy
  希尔顿 万豪 凯悦 君悦 柏悦 喜来登 威斯汀 诺富特 宜必思 美居 索菲特 铂尔曼 丽笙 丽思 华尔道夫 香格里拉 洲际 皇冠假日
  瑞吉 康莱德 费尔蒙 凯宾斯基 文华东方 全季 亚朵 汉庭 如家 锦江之星 桔子 东横`,
  '',
);
