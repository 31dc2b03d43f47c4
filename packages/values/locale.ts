import { quote, ZfuseError } from '../protocol/index.js';
import { cached } from './cache.js';

const localeFor = /* @__PURE__ */ cached((tag) => {
  try {
    return new Intl.Locale(tag.replace(/_/g, '-') || new Intl.NumberFormat().resolvedOptions().locale);
  } catch {
    throw new ZfuseError('bad-locale', `${quote(tag)} is not a locale like "de-DE" or "de_DE".`);
  }
});

/** Reads `de-DE` or Java's `de_DE`. No tag means the machine's locale. */
export const localeOf = (tag = ''): Intl.Locale => localeFor(tag);

/** The tag's country, or else the likeliest one for its language. */
export const regionOf = (tag?: string): string => localeOf(tag).maximize().region ?? 'ZZ';

const digitsOf = /* @__PURE__ */ cached((tag) => [
  ...(9876543210).toLocaleString(`${localeOf(tag)}`, { useGrouping: false }),
]);

/** Writes ASCII digits as the locale does. */
export function localDigits(text: string, tag = ''): string {
  return text.replace(/\d/g, (digit) => digitsOf(tag)[9 - +digit]!);
}
