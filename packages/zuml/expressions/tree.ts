/** What an expression parses to, and what its names mean. */
import type { Place } from '../source.js';

/** Hears what an evaluation depends on, so that it can be repeated when that changes. */
export interface ReadObserver {
  /** Reads `base[key]` in the evaluator's place. */
  member(base: unknown, key: unknown): unknown;
  /** A function is about to get these values, and may read anything of them. */
  calling(receiver: unknown, args: readonly unknown[]): void;
  /** An operator is about to use the value. Returns what it gets instead. */
  operand(value: unknown): unknown;
}

export interface Scope {
  readonly observer?: ReadObserver;
  /**
   * In the browser ZK's expressions are JavaScript, so there `+` joins texts, text other than "false" is true,
   * and `||` and `&&` give one of their operands.
   */
  readonly javaScriptRules?: boolean;
  /** `undefined` or `null` where nothing has this name. */
  get(name: string): unknown;
  /** Returns false where the name cannot be assigned to. */
  set?(name: string, value: unknown): boolean;
  /** Hears that an expression which is only a path, such as `each.name`, has no value. */
  foundNothing?(path: readonly string[], place: Place): void;
  /** The function that `prefix:name(…)` calls. */
  getFunction?(prefix: string, name: string): unknown;
}

export type UnaryOperator = (value: unknown, scope: Scope) => unknown;
export type BinaryOperator = (left: unknown, right: unknown, scope: Scope) => unknown;

/** `object.key` or `object[key]`. */
export interface Member {
  readonly kind: 'member';
  readonly object: Expression;
  readonly key: Expression;
}

export type Expression =
  | Member
  | { readonly kind: 'literal'; readonly value: unknown }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'method'; readonly method: Member; readonly args: readonly Expression[] }
  | {
      readonly kind: 'function';
      readonly prefix: string | undefined;
      readonly name: string;
      readonly args: readonly Expression[];
    }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator | 'and' | 'or';
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'choice'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  | { readonly kind: 'list'; readonly items: readonly Expression[] }
  | { readonly kind: 'record'; readonly entries: readonly (readonly [Expression, Expression])[] };

/** The names of an expression such as `order.customer.name`, or `undefined` where it is more than a path. */
export function pathOf(expression: Expression): string[] | undefined {
  if (expression.kind === 'name') return [expression.name];
  if (expression.kind !== 'member' || expression.key.kind !== 'literal') return undefined;
  const { value } = expression.key;
  const start = typeof value === 'string' ? pathOf(expression.object) : undefined;
  return start && [...start, String(value)];
}

/** The expressions directly inside one. */
export function subexpressionsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'member':
      return [expression.object, expression.key];
    case 'method':
      return [expression.method, ...expression.args];
    case 'function':
      return expression.args;
    case 'unary':
      return [expression.operand];
    case 'binary':
      return [expression.left, expression.right];
    case 'choice':
      return [expression.test, expression.yes, expression.no];
    case 'list':
      return expression.items;
    case 'record':
      return expression.entries.flat();
    default:
      return [];
  }
}
