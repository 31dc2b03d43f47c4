import { areEqual, compare, sizeOf, toBoolean, toNumber, toText } from './coercion.js';
import type { BinaryOperator, Scope, UnaryOperator } from './tree.js';

export function isTrue(value: unknown, { javaScriptRules }: Scope): boolean {
  return javaScriptRules ? !!value && value !== 'false' : toBoolean(value);
}

const onNumbers =
  (combine: (a: number, b: number) => number): BinaryOperator =>
  (a, b) =>
    combine(toNumber(a), toNumber(b));

const division =
  (divide: (a: number, b: number) => number): BinaryOperator =>
  (a, b) =>
    a == null && b == null ? 0 : divide(toNumber(a), toNumber(b));

const plus: BinaryOperator = (a, b, { javaScriptRules }) => {
  const joins = javaScriptRules && (typeof a === 'string' || typeof b === 'string');
  return joins ? toText(a) + toText(b) : toNumber(a) + toNumber(b);
};

/** From the lowest precedence to the highest, each by all of its spellings. */
const LEVELS: Record<string, BinaryOperator | 'and' | 'or'>[] = [
  { '|| or': 'or' },
  { '&& and': 'and' },
  { '== === eq': areEqual, '!= !== ne': (a, b) => !areEqual(a, b) },
  {
    '< lt': (a, b) => compare(a, b) < 0,
    '> gt': (a, b) => compare(a, b) > 0,
    '<= le': (a, b) => compare(a, b) <= 0,
    '>= ge': (a, b) => compare(a, b) >= 0,
  },
  { '+=': (a, b) => toText(a) + toText(b) },
  { '+': plus, '-': onNumbers((a, b) => a - b) },
  { '*': onNumbers((a, b) => a * b), '/ div': division((a, b) => a / b), '% mod': division((a, b) => a % b) },
];

export const BINARY = new Map(
  LEVELS.flatMap((operators, level) =>
    Object.entries(operators).flatMap(([spellings, operator]) =>
      spellings.split(' ').map((spelling) => [spelling, { level, operator }] as const),
    ),
  ),
);

export const UNARY = new Map<string, UnaryOperator>([
  ['-', (value) => 0 - toNumber(value)],
  ['!', (value, scope) => !isTrue(value, scope)],
  ['not', (value, scope) => !isTrue(value, scope)],
  ['empty', (value) => sizeOf(value) === 0],
]);
