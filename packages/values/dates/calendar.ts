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

type WeekInfo = { firstDay: number } | undefined;

const firstDayIn = /* @__PURE__ */ cached((tag) => {
  const locale: Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo } = localeOf(tag);
  const known = (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay;
  // Firefox has no week data.
  return (known ?? +!/US|CA|MX|BR|PT|JP|KR|TW|HK|IN|IL|SA|PH|ZA/.test(regionOf(tag))) % 7;
});

/** 0 for Sunday, 1 for Monday, 6 for Saturday. */
export const firstDayOfWeek = (locale = ''): number => firstDayIn(locale);

export const startOfWeek = (wall: Date, locale?: string): Date =>
  addDays(wall, -((wall.getUTCDay() - firstDayOfWeek(locale) + 7) % 7));

/** The day whose year and month a week belongs to: by ISO 8601 where weeks start on Monday, else its last. */
export const decidingDay = (wall: Date, locale?: string): Date =>
  addDays(startOfWeek(wall, locale), firstDayOfWeek(locale) === 1 ? 3 : 6);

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
