import { sizeOf, toBoolean, toNumber, toText } from './coercion.js';

type Text = (...texts: string[]) => unknown;
const onTexts =
  (work: Text) =>
  (...values: unknown[]) =>
    work(...values.map(toText));
const cat = onTexts((...texts) => texts.join(''));

/** The functions of ZK's core tag library that need no locale. */
export const CORE_FUNCTIONS: Readonly<Record<string, (...values: unknown[]) => unknown>> = {
  boolean: toBoolean,
  number: toNumber,
  int: (value) => Math.trunc(toNumber(value)),
  string: toText,
  length: sizeOf,
  cat,
  cat3: cat,
  cat4: cat,
  cat5: cat,
  trim: onTexts((text) => text.trim()),
  toLowerCase: onTexts((text) => text.toLowerCase()),
  toUpperCase: onTexts((text) => text.toUpperCase()),
  startsWith: onTexts((text, start) => text.startsWith(start)),
  endsWith: onTexts((text, end) => text.endsWith(end)),
  indexOf: onTexts((text, part) => text.indexOf(part)),
  lastIndexOf: onTexts((text, part) => text.lastIndexOf(part)),
  replace: onTexts((text, from, to) => text.replaceAll(from, () => to)),
  split: onTexts((text, separator) => text.split(separator)),
  encodeURIComponent: onTexts(encodeURIComponent),
  substring: (text, from, to) => toText(text).slice(toNumber(from), to == null ? undefined : toNumber(to)),
  join: (items, separator) => Array.from(Object(items), toText).join(toText(separator)),
};
