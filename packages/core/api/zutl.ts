import { escapeHtml, setOwn } from '../../protocol/index.js';
import type { Method } from '../classes/types.js';
import { parseInert } from '../dom/parse.js';
import { shorten } from '../dom/shorten.js';
import { go } from '../network/navigation.js';
import { isAncestor } from '../widget/tree.js';
import { fireSized, zWatch } from '../widget/watch.js';
import type { Widget } from '../widget/widget.js';

export interface EncodeOptions {
  /** Keeps spaces and line breaks. */
  pre?: boolean;
  /** Keeps line breaks. */
  multiline?: boolean;
  /** Cuts longer text short, with an ellipsis. */
  maxlength?: number;
}

function encodeXML(value: unknown, { pre, multiline, maxlength }: EncodeOptions = {}): string {
  const text = String(value ?? '');
  if (!pre && !multiline) return escapeHtml(shorten(text, maxlength));
  const lines = escapeHtml(text).replace(/\r?\n/g, '<br/>\n');
  return pre ? lines.replaceAll('\t', '    ').replaceAll(' ', '&nbsp;') : lines;
}

/** Reads `a=1, b='x,y'`. */
function parseMap(text: string, separator = ',', quotes = ''): Record<string, string> {
  const map = {};
  const set = (characters: string) => characters.replace(/[\\\]^-]/g, '\\$&');
  const quoted = [...quotes].map((mark) => `[${set(mark)}][^${set(mark)}]*[${set(mark)}]|`).join('');
  for (const [entry] of (text ?? '').matchAll(new RegExp(`(?:${quoted}[^${set(separator)}])+`, 'g'))) {
    const [, key, value = ''] = /^([^=]*)(?:=(.*))?$/s.exec(entry)?.map((part) => part?.trim()) ?? [];
    if (key)
      setOwn(map, key, value.length > 1 && quotes.includes(value.charAt(0)) ? value.slice(1, -1) : value);
  }
  return map;
}

/** Midnight; with `true` the present moment; with a date format, as exact as that format is. */
function today(precision?: boolean | string): Date {
  const now = new Date();
  if (precision === true) return now;
  const keep = (letters: RegExp, value: number) => (precision && letters.test(precision) ? value : 0);
  now.setHours(
    keep(/[hHkK]/, now.getHours()),
    keep(/m/, now.getMinutes()),
    keep(/s/, now.getSeconds()),
    keep(/S/, now.getMilliseconds()),
  );
  return now;
}

/** Calls `method` at once, and then at most once in `wait` milliseconds, with the latest arguments. */
function throttle<Call extends Method>(method: Call, wait: number): (...args: Parameters<Call>) => void {
  let latest: (() => void) | undefined;
  let isResting = false;
  function run() {
    const call = latest;
    latest = undefined;
    if ((isResting = !!call)) setTimeout(run, wait);
    call?.();
  }
  return function (this: unknown, ...args) {
    latest = () => method.apply(this, args);
    if (!isResting) run();
  };
}

/** Calls `method` once the calls have paused for `wait` milliseconds; with `immediate`, before the pause instead. */
function debounce<Call extends Method>(
  method: Call,
  wait: number,
  immediate?: boolean,
): (...args: Parameters<Call>) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return function (this: unknown, ...args) {
    if (immediate && !timer) method.apply(this, args);
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = undefined;
      if (!immediate) method.apply(this, args);
    }, wait);
  };
}

/** `zUtl`. */
export const zUtl = {
  encodeXML,
  encodeXMLAttribute: (value: unknown): string => escapeHtml(String(value ?? '')),
  decodeXML: (text: string | null): string =>
    (text ?? '').replace(/&#?\w+;/g, (entity) => parseInert(entity).textContent),
  isAncestor,
  parseMap,
  today,
  /** Goes to a URL; `''` reloads. Script URLs are refused. */
  go(url = '', options?: { target?: string }): void {
    go(url, options?.target);
  },
  fireSized,
  fireShown(widget: Widget): void {
    zWatch.fireDown('onShow', widget);
    zUtl.fireSized(widget);
  },
  throttle,
  debounce,
};
