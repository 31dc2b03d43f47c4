import { quote, ZfuseError } from '../protocol/index.js';
import { cached } from './cache.js';

/** Reads `GMT+8`, `-0330` or `UTC+05:30` as milliseconds east of Greenwich. */
export function readOffset(text: string): number | undefined {
  const match = /^(?:GMT|UTC)?([-+])([01]?\d|2[0-3])(?::?([0-5]\d)(?::(\d\d))?)?$/i.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  return (+hours! * 3600 + +minutes * 60 + +seconds) * (sign === '-' ? -1000 : 1000);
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
  const offset = readOffset(zone) ?? readOffset(offsetFormat(zone).format(instant).split(' ').pop()!);
  return new Date(+instant + (offset ?? 0));
}
