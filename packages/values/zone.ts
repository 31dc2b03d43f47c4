import { CalendarDay, quote, ZfuseError } from '../protocol/index.js';
import { cached } from './cache.js';

export const DAY = 86_400_000;

/** Reads `GMT+8`, `-0330` or `UTC+05:30` as milliseconds east of Greenwich. */
export function readOffset(text: string): number | undefined {
  const match = /^(?:GMT|UTC)?([-+])([01]?\d|2[0-3])(?::?([0-5]\d)(?::(\d\d))?)?$/i.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  return (Number(hours) * 3600 + +minutes * 60 + +seconds) * (sign === '-' ? -1000 : 1000);
}

const offsetFormat = /* @__PURE__ */ cached((zone) => {
  try {
    return new Intl.DateTimeFormat('en', { timeZone: zone || undefined, timeZoneName: 'longOffset' });
  } catch {
    throw new ZfuseError('bad-time-zone', `${quote(zone)} is not a time zone like "Asia/Tokyo" or "GMT+8".`);
  }
});

/** What the clocks of a zone (by default the machine's) show at an instant, as a `Date` to read in UTC. */
export function wallClock(instant: Date | number, zone = ''): Date {
  if (instant instanceof CalendarDay && instant.day) return new Date(instant.day);
  const offset = readOffset(zone) ?? readOffset(offsetFormat(zone).format(instant).replace(/.* /, ''));
  return new Date(+instant + (offset ?? 0));
}

/** Milliseconds east of Greenwich. */
export const offsetAt = (instant: Date | number, zone?: string): number =>
  +wallClock(+instant, zone) - +instant;

/**
 * The instant at which a zone's clocks show `wall`. A time that they skip moves on by the length of the gap.
 * One that they repeat is the earlier, unless the later has the offset in force at `near`.
 */
export function instantOf(wall: Date | number, zone?: string, near?: Date | number | null): Date {
  const instants = [near ?? +wall - DAY, +wall - DAY, +wall + DAY].map((at) => +wall - offsetAt(at, zone));
  return new Date(instants.find((instant) => +wallClock(instant, zone) === +wall) ?? instants[1]!);
}

/** Reads a list such as `GMT+8, Asia/Tokyo`. */
export const zonesIn = (list: string): string[] => list.match(/[^\s,]+/g) ?? [];

/** The zone in force where the user chooses from `list`: its first, unless `zone` is in it or it is empty. */
export function zoneAmong(zone: string, list: string): string {
  const zones = zonesIn(list);
  return zones.includes(zone) ? zone : (zones[0] ?? zone);
}
