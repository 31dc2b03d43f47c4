import { BINARY, UNARY } from './operators.js';
import { Tokens } from './tokens.js';
import type { Expression, Member } from './tree.js';

const NAME = /^[\p{ID_Start}_$]/u;
const QUALIFIED_CALL = /^:(\w+)\(/;
const LITERALS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** Reads expressions from a text. It leaves `tokens` at the first token that is no part of one. */
export class ExpressionParser {
  readonly tokens: Tokens;
  private depth = 0;
  /** How many `?` still wait for their `:`. */
  private openChoices = 0;

  constructor(
    text: string,
    start: number,
    /** Bounds the recursion of both the parser and the evaluator. */
    private readonly mostLevels: number,
  ) {
    this.tokens = new Tokens(text, start);
  }

  expression(): Expression {
    const depth = this.deeper();
    let result = this.binary(0);
    if (this.tokens.skip('?')) {
      this.openChoices++;
      const yes = this.expression();
      this.openChoices--;
      this.tokens.expect(':');
      result = { kind: 'choice', test: result, yes, no: this.expression() };
    }
    this.depth = depth;
    return result;
  }

  /** Comma-separated items, up to and including `close`. */
  list<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.tokens.skip(close)) {
      if (items.length && !this.tokens.skip(',')) this.tokens.expected(`"," or "${close}"`);
      items.push(item());
    }
    return items;
  }

  private deeper(): number {
    if (this.depth < this.mostLevels) return this.depth++;
    return this.tokens.fail(
      `An expression nests more than ${this.mostLevels} levels deep (limits.expressionDepth).`,
    );
  }

  private binary(lowest: number): Expression {
    let left = this.unary();
    for (let next; (next = BINARY.get(this.tokens.current)) && next.level >= lowest;) {
      this.tokens.take();
      this.deeper();
      left = { kind: 'binary', operator: next.operator, left, right: this.binary(next.level + 1) };
    }
    return left;
  }

  private unary(): Expression {
    const { depth, tokens } = this;
    const operator = UNARY.get(tokens.current);
    let result: Expression;
    if (operator) {
      tokens.take();
      this.deeper();
      result = { kind: 'unary', operator, operand: this.unary() };
    } else {
      result = this.primary();
      while (tokens.current === '.' || tokens.current === '[') result = this.member(result);
    }
    this.depth = depth;
    return result;
  }

  private member(object: Expression): Expression {
    const { tokens } = this;
    this.deeper();
    let key: Expression;
    if (tokens.take() === '[') {
      key = this.expression();
      tokens.expect(']');
    } else {
      key = { kind: 'literal', value: NAME.test(tokens.current) ? tokens.take() : tokens.expected('a name') };
    }
    const member: Member = { kind: 'member', object, key };
    return tokens.skip('(') ? { kind: 'method', method: member, args: this.expressions(')') } : member;
  }

  private expressions(close: string): Expression[] {
    return this.list(close, () => this.expression());
  }

  /** `{'a': 1}` is a record, and `{'a', 'b'}` a list. */
  private braces(): Expression {
    const items: Expression[] = [];
    const entries: [Expression, Expression][] = [];
    this.list('}', () => {
      const first = this.expression();
      if (items.length || (!entries.length && this.tokens.current !== ':')) return items.push(first);
      this.tokens.expect(':');
      return entries.push([first, this.expression()]);
    });
    return items.length ? { kind: 'list', items } : { kind: 'record', entries };
  }

  private primary(): Expression {
    const { tokens } = this;
    const token = tokens.current;
    if (tokens.skip('(')) {
      const inner = this.expression();
      tokens.expect(')');
      return inner;
    }
    if (tokens.skip('[')) return { kind: 'list', items: this.expressions(']') };
    if (tokens.skip('{')) return this.braces();
    let value = LITERALS.get(token);
    if (/^\.?\d/.test(token)) value = Number(token);
    else if (/^["'][^]/.test(token)) value = token.slice(1, -1).replace(/\\(["'\\])/g, '$1');
    else if (value === undefined)
      return NAME.test(token) && !BINARY.has(token) ? this.name() : tokens.expected('a value');
    tokens.take();
    return { kind: 'literal', value };
  }

  private name(): Expression {
    const { tokens } = this;
    const isQualified = this.startsQualifiedCall();
    const prefix = isQualified ? tokens.take() : undefined;
    if (isQualified) tokens.expect(':');
    const name = tokens.take();
    if (!tokens.skip('(')) return { kind: 'name', name };
    return { kind: 'function', prefix, name, args: this.expressions(')') };
  }

  /** As in `c:f(…)`. In `a ? c:f(x)` the colon is the choice's, unless another one follows. */
  private startsQualifiedCall(): boolean {
    const { text, end } = this.tokens;
    const rest = text.slice(end, end + 500);
    return (!this.openChoices || /^:[^:}]*:/.test(rest)) && QUALIFIED_CALL.test(rest);
  }
}
