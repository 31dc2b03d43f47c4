import { ZfuseError } from '../../protocol/index.js';
import { toText } from './coercion.js';
import { callMethod, memberOf } from './members.js';
import { BINARY, isTrue, UNARY, type Evaluate, type Variables } from './operators.js';
import { Tokens } from './tokens.js';

const NAME = /^[\p{ID_Start}_$]/u;
const QUALIFIED_CALL = /^:(\w+)\(/;
const LITERALS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

const all = (items: Evaluate[], variables: Variables) => items.map((item) => item(variables));

function call(name: string, find: Evaluate, args: Evaluate[]): Evaluate {
  return (variables) => {
    const found = find(variables);
    if (typeof found !== 'function') throw new ZfuseError('no-function', `There is no function ${name}().`);
    return found(...all(args, variables)) ?? null;
  };
}

/** Compiles to closures: no source text is ever made or run. */
class Parser extends Tokens {
  private depth = 0;
  /** How many `?` still wait for their `:`. */
  private openChoices = 0;

  constructor(
    text: string,
    start: number,
    /** Bounds the depth of both the parser's and the evaluator's recursion. */
    private readonly mostLevels: number,
  ) {
    super(text, start);
  }

  expression(): Evaluate {
    const depth = this.deeper();
    let result = this.binary(0);
    if (this.skip('?')) {
      this.openChoices++;
      const [test, yes] = [result, this.expression()];
      this.openChoices--;
      this.expect(':');
      const no = this.expression();
      result = (variables) => (isTrue(test(variables), variables) ? yes(variables) : no(variables));
    }
    this.depth = depth;
    return result;
  }

  private deeper(): number {
    if (this.depth >= this.mostLevels)
      this.fail(`An expression nests more than ${this.mostLevels} levels deep (limits.expressionDepth).`);
    return this.depth++;
  }

  private binary(lowest: number): Evaluate {
    let left = this.unary();
    for (let operator; (operator = BINARY.get(this.current)) && operator.level >= lowest;) {
      this.take();
      this.deeper();
      left = operator.combine(left, this.binary(operator.level + 1));
    }
    return left;
  }

  private unary(): Evaluate {
    const { depth } = this;
    const operator = UNARY.get(this.current);
    let result: Evaluate;
    if (operator) {
      this.take();
      this.deeper();
      const operand = this.unary();
      result = (variables) => operator(operand(variables), variables);
    } else {
      result = this.primary();
      while (this.current === '.' || this.current === '[') result = this.member(result);
    }
    this.depth = depth;
    return result;
  }

  private member(base: Evaluate): Evaluate {
    this.deeper();
    let key: Evaluate;
    if (this.take() === '[') {
      key = this.expression();
      this.expect(']');
    } else {
      const name = NAME.test(this.current) ? this.take() : this.expected('a name');
      key = () => name;
    }
    if (!this.skip('(')) return (variables) => memberOf(base(variables), key(variables));
    const args = this.list(')', () => this.expression());
    return (variables) => callMethod(base(variables), key(variables), all(args, variables));
  }

  private list<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.skip(close)) {
      if (items.length && !this.skip(',')) this.expected(`"," or "${close}"`);
      items.push(item());
    }
    return items;
  }

  private primary(): Evaluate {
    const token = this.current;
    if (this.skip('(')) {
      const inner = this.expression();
      this.expect(')');
      return inner;
    }
    if (this.skip('[')) {
      const items = this.list(']', () => this.expression());
      return (variables) => all(items, variables);
    }
    if (this.skip('{')) {
      const entries = this.list(
        '}',
        () => [this.expression(), (this.expect(':'), this.expression())] as const,
      );
      return (variables) =>
        Object.fromEntries(entries.map(([key, value]) => [toText(key(variables)), value(variables)]));
    }
    let value = LITERALS.get(token);
    if (/^\.?\d/.test(token)) value = Number(token);
    else if (/^["'][^]/.test(token)) value = token.slice(1, -1).replace(/\\(["'\\])/g, '$1');
    else if (value === undefined)
      return NAME.test(token) && !BINARY.has(token) ? this.name() : this.expected('a value');
    this.take();
    return () => value;
  }

  private name(): Evaluate {
    const qualified = this.qualifiedName();
    const name = this.take();
    let find: Evaluate = (variables) => variables.get(name) ?? null;
    if (qualified) {
      this.take();
      this.take();
      find = (variables) => variables.getFunction?.(name, qualified);
    }
    if (!this.skip('(')) return find;
    const args = this.list(')', () => this.expression());
    return call(qualified ? `${name}:${qualified}` : name, find, args);
  }

  /** The `f` of `c:f(…)`. In `a ? c:f(x)` the colon is the choice's, unless another one follows. */
  private qualifiedName(): string | undefined {
    const rest = this.text.slice(this.end, this.end + 500);
    if (this.openChoices && !/^:[^:}]*:/.test(rest)) return undefined;
    return QUALIFIED_CALL.exec(rest)?.[1];
  }
}

/** Parses from `start` to the closing brace. Returns the index after that brace too. */
export function parseExpression(text: string, start: number, mostLevels: number): [Evaluate, end: number] {
  const parser = new Parser(text, start, mostLevels);
  const evaluate = parser.expression();
  if (parser.current !== '}') parser.expected('"}"');
  return [evaluate, parser.end];
}
