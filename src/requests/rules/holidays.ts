import type { Choices } from '../phrases.js';
import { type EpochDay, resolveDate, weekdayOnOrAfter } from './calendar.js';

/** The day in a year on which a trip for the holiday usually starts. */
type Holiday = (year: number) => EpochDay;

function fixed(month: number, day: number): Holiday {
  return (year) => resolveDate({ year, month, day }, 0);
}

/** The anonymous Gregorian algorithm. */
function easterSunday(year: number): EpochDay {
  const [golden, century, rest] = [year % 19, Math.floor(year / 100), year % 100];
  const correction = Math.floor((century - Math.floor((century + 8) / 25) + 1) / 3);
  const epact = (19 * golden + century - Math.floor(century / 4) - correction + 15) % 30;
  const toSunday = (32 + 2 * (century % 4) + 2 * Math.floor(rest / 4) - epact - (rest % 4)) % 7;
  const late = Math.floor((golden + 11 * epact + 22 * toSunday) / 451);
  return fixed(3, 22)(year) + epact + toSunday - 7 * late;
}

/** A solar term, which falls on 4 or 5 April. The usual approximation holds for this century. */
function qingming(year: number): EpochDay {
  const rest = year % 100;
  return fixed(4, Math.floor(rest * 0.2422 + 4.81) - Math.floor(rest / 4))(year);
}

let chineseCalendar: Intl.DateTimeFormat | undefined;

/** A day of a lunar month, which falls within 30 days from the earliest date that it can have. */
function lunar(dayOfMonth: number, earliest: Holiday): Holiday {
  return (year) => {
    chineseCalendar ??= new Intl.DateTimeFormat('en-u-ca-chinese', { day: 'numeric', timeZone: 'UTC' });
    const from = earliest(year);
    if (Number.isNaN(from)) return from;
    const lunarDayOf = (day: EpochDay): number =>
      Number.parseInt(chineseCalendar?.format(day * 86_400_000) ?? '', 10);
    const gap = dayOfMonth - lunarDayOf(from);
    if (gap >= 0) return from + gap;
    // A lunar month has 29 or 30 days.
    return lunarDayOf(from + gap + 29) === dayOfMonth ? from + gap + 29 : from + gap + 30;
  };
}

export const HOLIDAYS: Choices<Holiday> = [
  [fixed(1, 1), 'new years day | 元旦'],
  [fixed(2, 14), 'valentines [day] | 情人节'],
  [qingming, '清明 [节]'],
  [fixed(5, 1), 'may day | 五一 [节] | 劳动节'],
  [fixed(6, 1), '六一 | 儿童节'],
  [fixed(10, 1), 'national day | 国庆 [节] | 十一 [黄金周]'],
  [fixed(10, 31), 'halloween | 万圣节'],
  [fixed(12, 24), '(christmas | xmas) eve | 平安夜'],
  [fixed(12, 25), '(christmas | xmas) [day] | 圣诞 [节]'],
  [fixed(12, 26), 'boxing day'],
  [fixed(12, 31), 'new year[s] [eve] | nye | 跨年'],
  [(year) => weekdayOnOrAfter(fixed(11, 22)(year), 4), 'thanksgiving | 感恩节'],
  [(year) => easterSunday(year) - 2, 'good friday | easter weekend'],
  [easterSunday, 'easter [sunday] | 复活节'],
  [(year) => easterSunday(year) + 1, 'easter monday'],
  [lunar(1, fixed(1, 21)), '(chinese | lunar) new year | spring festival | 春节 | 过年 | 大年初一'],
  [lunar(5, fixed(5, 27)), 'dragon boat festival | 端午 [节]'],
  [lunar(15, fixed(9, 7)), 'mid autumn [festival] | 中秋 [节]'],
];

export function nextHoliday(holiday: Holiday, today: EpochDay): EpochDay {
  const year = new Date(today * 86_400_000).getUTCFullYear();
  const thisYears = holiday(year);
  return thisYears >= today ? thisYears : holiday(year + 1);
}
