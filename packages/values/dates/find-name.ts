import { plainText } from '../typed.js';
import { eraNames, monthNames, periodNames, weekdayNames } from './names.js';

export const WIDTHS = ['long', 'short'] as const;
const LONGEST_NAME = 30;

/** Whether the first `length` characters end inside a Latin word. Other scripts may do without spaces. */
export const cutsWord = (text: string, length: number): boolean => /^[a-z]{2}/.test(text.slice(length - 1));

function listsFor(letter: string, locale?: string): string[][] {
  if (letter === 'a') return [periodNames(locale)];
  if (letter === 'G') return [eraNames(locale)];
  return WIDTHS.flatMap((width) =>
    letter === 'E'
      ? [weekdayNames(locale, width)]
      : [monthNames(locale, width, true), monthNames(locale, width)],
  );
}

/**
 * Finds the longest name for a pattern letter at the start of plain text. Stops do not count, and the first
 * letters of a name will do if no other name shares them.
 */
export function findName(
  text: string,
  letter: string,
  locale?: string,
): [index: number, length: number] | undefined {
  const bare = (name: string) => name.replace(/\./g, '');
  const names = listsFor(letter, locale).flatMap((list) =>
    list.map((name, index) => ({ index, name: bare(plainText(name)) })),
  );
  for (let length = Math.min(text.length, LONGEST_NAME); length; length--) {
    const start = bare(text.slice(0, length));
    const abbreviates =
      (length > 2 || letter === 'a') && /^\p{L}+$/u.test(start) && !/^\p{L}/u.test(text.slice(length));
    const [first, ...others] = abbreviates ? names.filter(({ name }) => name.startsWith(start)) : [];
    const found =
      names.find(({ name }) => name === start) ??
      (others.every(({ index }) => index === first?.index) && first);
    // A long name may carry an ending that the pattern adds, as in Basque.
    if (found && (length > 4 || !cutsWord(text, length))) return [found.index, length];
  }
  return undefined;
}
