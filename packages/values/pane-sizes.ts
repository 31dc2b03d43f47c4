/** The sizes that layouts take as text. Widgets and components refuse the same mistakes. */
import { wrongType } from '../protocol/index.js';

const NUMBER = String.raw`(\d+\.?\d*|\.\d+)`;
const LENGTH = new RegExp(`^${NUMBER}(px|r?em|%)?$`);
const RATIO = new RegExp(`^${NUMBER}(?:(%)|\\s*/\\s*${NUMBER})?$`);

/** The `spacing` of a row layout: a CSS length, a part of a column's width, or `''` for the theme's. */
export function parseSpacing(given: unknown): string | number {
  const text = String(given ?? '').trim();
  const [, number, percent, divisor = percent ? 100 : 1] = RATIO.exec(text) ?? [];
  if (number && +divisor) return +number / +divisor;
  if (!text || LENGTH.test(text)) return text;
  throw wrongType('spacing', 'a length such as "16px", or a ratio such as "1/3"', given);
}

/** The two sizes of a split layout as CSS lengths, where `''` is none. */
export function parseSizes(name: string, given: unknown): string[] {
  const sizes = String(given ?? '')
    .split(',')
    .map((size) => size.trim());
  if (sizes.length > 2 || sizes.some((size) => size && !LENGTH.test(size)))
    throw wrongType(name, 'one or two lengths, such as "200px,30%"', given);
  return sizes.map((size) => (/\d$/.test(size) ? `${size}px` : size));
}
