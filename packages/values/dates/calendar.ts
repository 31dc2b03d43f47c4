/** Arithmetic on wall-clock dates: `Date`s that are read in UTC, where every day has 24 hours. */
import { cached } from '../cache.js';
import { localeOf, regionOf } from '../locale.js';
import { DAY } from '../zone.js';

/** Midnight of a day. Months count from 0, and overflow carries. Unlike `Date.UTC`, it leaves the year 24 alone. */
export const dayOf = (year: number, month: number, day: number): Date =>
  new Date(new Date(0).setUTCFullYear(year, month, day));

export const addDays = (wall: Date, days: number): Date => new Date(+wall + days * DAY);

export const daysInMonth = (wall: Date): number =>
  dayOf(wall.getUTCFullYear(), wall.getUTCMonth() + 1, 0).getUTCDate();

/** The same day and time in another month, or on that month's last day if it is shorter. */
export function addMonths(wall: Date, months: number): Date {
  const result = new Date(wall);
  result.setUTCMonth(wall.getUTCMonth() + months, 1);
  result.setUTCDate(Math.min(wall.getUTCDate(), daysInMonth(result)));
  return result;
}

// CLDR's week data by country. Elsewhere a week starts on Monday, and week 1 holds 1 January.
const SUNDAY_FIRST =
  'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW';
const SATURDAY_FIRST = 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY';
const FOUR_DAYS_IN_FIRST_WEEK =
  'AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA';

type WeekInfo = { firstDay: number } | undefined;

const firstDayIn = /* @__PURE__ */ cached((tag) => {
  const locale: Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo } = localeOf(tag);
  const known = (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay;
  if (known) return known % 7;
  // Not every browser has week data.
  const region = regionOf(tag);
  if (SUNDAY_FIRST.includes(region)) return 0;
  return SATURDAY_FIRST.includes(region) ? 6 : region === 'MV' ? 5 : 1;
});

/** How many of its days the first week must have in the new year. `Intl` no longer tells. */
const minimalDaysIn = /* @__PURE__ */ cached((tag) =>
  FOUR_DAYS_IN_FIRST_WEEK.includes(regionOf(tag)) ? 4 : 1,
);

/** 0 for Sunday, 1 for Monday, 6 for Saturday. */
export const firstDayOfWeek = (locale = ''): number => firstDayIn(locale);

export const startOfWeek = (wall: Date, locale?: string): Date =>
  addDays(wall, -((wall.getUTCDay() - firstDayOfWeek(locale) + 7) % 7));

/** The day whose year and month a week belongs to: its fourth, as in ISO 8601, or its last. */
export const decidingDay = (wall: Date, locale?: string): Date =>
  addDays(startOfWeek(wall, locale), 7 - minimalDaysIn(locale ?? ''));

export const dayOfYear = (wall: Date): number =>
  Math.floor((+wall - +dayOf(wall.getUTCFullYear(), 0, 0)) / DAY);

export const weekOfYear = (wall: Date, locale?: string): number =>
  Math.ceil(dayOfYear(decidingDay(wall, locale)) / 7);

/** The whole weeks that cover a date's month, as rows of seven midnights. */
export function monthWeeks(wall: Date, locale?: string): Date[][] {
  const first = dayOf(wall.getUTCFullYear(), wall.getUTCMonth(), 1);
  const weeks = [];
  for (let start = startOfWeek(first, locale); start < addMonths(first, 1); start = addDays(start, 7))
    weeks.push(Array.from({ length: 7 }, (_, day) => addDays(start, day)));
  return weeks;
}
