import type { Place } from '../source.js';
import { areEqual, compare, sizeOf, toBoolean, toNumber, toText } from './coercion.js';

/** What an expression's names mean. */
export interface Variables {
  /**
   * In the browser ZK's expressions are JavaScript, so there `+` joins texts, text other than "false" is true,
   * and `||` and `&&` give one of their operands.
   */
  readonly javaScriptRules?: boolean;
  /** `undefined` or `null` where nothing has this name. */
  get(name: string): unknown;
  /** Hears that an expression which is only a path, such as `each.name`, has no value. */
  foundNothing?(path: readonly string[], place: Place): void;
  /** The function that `prefix:name(…)` calls. */
  getFunction?(prefix: string, name: string): unknown;
}

export type Evaluate = (variables: Variables) => unknown;
type Combine = (left: Evaluate, right: Evaluate) => Evaluate;

const values =
  (combine: (a: unknown, b: unknown) => unknown): Combine =>
  (left, right) =>
  (variables) =>
    combine(left(variables), right(variables));
const numbers = (combine: (a: number, b: number) => number) =>
  values((a, b) => combine(toNumber(a), toNumber(b)));
const division = (divide: (a: number, b: number) => number) =>
  values((a, b) => (a == null && b == null ? 0 : divide(toNumber(a), toNumber(b))));

export function isTrue(value: unknown, { javaScriptRules }: Variables): boolean {
  return javaScriptRules ? !!value && value !== 'false' : toBoolean(value);
}

/** `decisive` is the truth of the left side that makes the right one needless. */
const logical =
  (decisive: boolean): Combine =>
  (left, right) =>
  (variables) => {
    const first = left(variables);
    const result = isTrue(first, variables) === decisive ? first : right(variables);
    return variables.javaScriptRules ? result : toBoolean(result);
  };

const plus: Combine = (left, right) => (variables) => {
  const [a, b] = [left(variables), right(variables)];
  const joins = variables.javaScriptRules && (typeof a === 'string' || typeof b === 'string');
  return joins ? toText(a) + toText(b) : toNumber(a) + toNumber(b);
};

/** From the loosest binding to the tightest, each by all of its spellings. */
const LEVELS: Record<string, Combine>[] = [
  { '|| or': logical(true) },
  { '&& and': logical(false) },
  { '== === eq': values(areEqual), '!= !== ne': values((a, b) => !areEqual(a, b)) },
  {
    '< lt': values((a, b) => compare(a, b) < 0),
    '> gt': values((a, b) => compare(a, b) > 0),
    '<= le': values((a, b) => compare(a, b) <= 0),
    '>= ge': values((a, b) => compare(a, b) >= 0),
  },
  { '+=': values((a, b) => toText(a) + toText(b)) },
  { '+': plus, '-': numbers((a, b) => a - b) },
  { '*': numbers((a, b) => a * b), '/ div': division((a, b) => a / b), '% mod': division((a, b) => a % b) },
];

export const BINARY = new Map(
  LEVELS.flatMap((operators, level) =>
    Object.entries(operators).flatMap(([spellings, combine]) =>
      spellings.split(' ').map((spelling) => [spelling, { level, combine }] as const),
    ),
  ),
);

export const UNARY = new Map<string, (value: unknown, variables: Variables) => unknown>([
  ['-', (value) => 0 - toNumber(value)],
  ['!', (value, variables) => !isTrue(value, variables)],
  ['not', (value, variables) => !isTrue(value, variables)],
  ['empty', (value) => sizeOf(value) === 0],
]);
