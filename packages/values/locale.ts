import { quote, ZfuseError } from '../protocol/index.js';
import { cached } from './cache.js';

/** Java writes `language_COUNTRY_variant_#Script_extensions`, and leaves a part that it lacks empty. */
function languageTag(written: string): string {
  const [, base = '', script, extensions] = /^([^#]*)(?:#([a-z]{4}(?![^_-]))?(.*))?$/is.exec(written) ?? [];
  const [language, ...rest] = base.split('_');
  // The variants of `ja_JP_JP`, `th_TH_TH` and `no_NO_NY` are too short for a tag.
  if (/^[A-Z]{2}$/.test(rest[0] ?? '') && /^(JP|TH|NY)$/.test(rest[1] ?? '')) rest.splice(1, 1);
  return [language, ...[script, ...rest, ...(extensions ?? '').split('_')].filter(Boolean)].join('-');
}

const localeFor = /* @__PURE__ */ cached((tag) => {
  try {
    return new Intl.Locale(languageTag(tag) || new Intl.NumberFormat().resolvedOptions().locale);
  } catch {
    throw new ZfuseError('bad-locale', `${quote(tag)} is not a locale like "de-DE" or "de_DE".`);
  }
});

/** Reads `de-DE` or Java's `de_DE` and `zh_CN_#Hans`. No tag means the machine's locale. */
export const localeOf = (tag = ''): Intl.Locale => localeFor(tag);

/** The tag's country, or else the likeliest one for its language. */
export const regionOf = (tag?: string): string => localeOf(tag).maximize().region ?? 'ZZ';

const digitsOf = /* @__PURE__ */ cached((tag) => [
  ...(9876543210).toLocaleString(`${localeOf(tag)}`, { useGrouping: false }),
]);

/** Writes ASCII digits as the locale does. */
export function localDigits(text: string, tag = ''): string {
  return text.replace(/\d/g, (digit) => digitsOf(tag)[9 - +digit] ?? digit);
}
