/** Between values and the days of a calendar, which are wall-clock dates. */
import { CalendarDay } from '../../protocol/index.js';
import type { Constraint } from '../constraints/constraint.js';
import { instantOf, wallClock } from '../zone.js';

export const dayAt = (value: Date, timeZone?: string): Date =>
  new Date(wallClock(value, timeZone).setUTCHours(0, 0, 0, 0));

export const isoDay = (day: Date): string => day.toJSON().slice(0, 10);

const calendarDay = (day: Date): CalendarDay => new CalendarDay(`${isoDay(day)}T00:00`);

/** The instant on `day` at the time of day of `base`, or at midnight. */
export function instantOn(day: Date, base: Date | null | undefined, timeZone?: string): Date {
  const time = base ? +wallClock(base, timeZone) - +dayAt(base, timeZone) : 0;
  return instantOf(+day + time, timeZone, base);
}

/**
 * The value of a widget that shows no time. It is a plain day, which no server can shift, where the value
 * before it was one, or where there was none and no zone is named.
 */
export function dayOrInstant(value: Date, before: Date | null | undefined, timeZone?: string): Date {
  const isPlain = before ? before instanceof CalendarDay && before.day : !timeZone;
  return isPlain ? calendarDay(dayAt(value, timeZone)) : value;
}

/** Whether a constraint allows some time of a day: its start, or the earliest time that the constraint names. */
export function allowsDay(constraint: Constraint, day: Date, timeZone?: string): boolean {
  const allows = (value: Date) => !constraint.check(value, { timeZone });
  if (allows(calendarDay(day))) return true;
  const earliest = /\d\d:.*/.exec(constraint.after ?? '')?.[0];
  return !!earliest && allows(instantOf(new Date(`${isoDay(day)}T${earliest}Z`), timeZone));
}
