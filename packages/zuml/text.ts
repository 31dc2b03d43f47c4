import { toText } from './expressions/coercion.js';
import { read } from './expressions/evaluator.js';
import { ExpressionParser } from './expressions/parser.js';
import { SyntaxFault } from './expressions/tokens.js';
import { pathOf, type Expression, type Scope } from './expressions/tree.js';
import { MarkupError, placed, placeWithin, type Place, type Source } from './source.js';
import type { Syntax } from './syntax.js';
import type { XmlText } from './xml.js';

/** Marks the place of an expression in a pattern. XML does not allow this character. */
export const HOLE = '\uffff';
const NONE: readonly Embedded[] = [];

/** An expression inside a text. Its errors name the place where it was written. */
export class Embedded {
  private readonly path: readonly string[] | undefined;
  private knownPlace: Place | undefined;

  constructor(
    readonly tree: Expression,
    private readonly within: Place,
    private readonly index: number,
  ) {
    this.path = pathOf(tree);
  }

  /** Found on demand, since that takes a pass over the text. */
  get place(): Place {
    return (this.knownPlace ??= placeWithin(this.within, this.index));
  }

  evaluate(scope: Scope): unknown {
    try {
      const value = read(this.tree, scope);
      if (value == null && this.path) scope.foundNothing?.(this.path, this.place);
      return value;
    } catch (error) {
      throw placed(error, this.place);
    }
  }
}

/** Text in markup that may hold expressions. */
export class Text implements Place {
  readonly source: Source;
  readonly offset: number;

  constructor(
    place: Place,
    /** The literal text, with a `HOLE` for each expression. */
    readonly pattern: string,
    readonly expressions = NONE,
    /** It was written as this annotation around its one expression. */
    readonly binding?: 'load' | 'ref',
  ) {
    this.source = place.source;
    this.offset = place.offset;
  }

  /** The text, where it has no expression. */
  get constant(): string | undefined {
    return this.expressions.length ? undefined : this.pattern;
  }

  /** Its expression, where it holds nothing else but white space. */
  get lone(): Embedded | undefined {
    return this.pattern.trim() === HOLE ? this.expressions[0] : undefined;
  }

  /** An expression that stands alone keeps its type. Among other text, its value passes through `escape`. */
  evaluate(scope: Scope, escape?: (text: string, index: number) => string): unknown {
    const { pattern, expressions } = this;
    if (!expressions.length) return pattern;
    if (pattern === HOLE) return expressions[0]?.evaluate(scope);
    let next = 0;
    return pattern.replaceAll(HOLE, () => {
      const text = toText(expressions[next++]?.evaluate(scope));
      return escape ? escape(text, next - 1) : text;
    });
  }

  evaluateText(scope: Scope): string {
    return toText(this.evaluate(scope));
  }

  /** The same expressions in another pattern. */
  withPattern(pattern: string): Text {
    return pattern === this.pattern ? this : new Text(this, pattern, this.expressions);
  }

  /** Makes a text of each piece of the pattern. The pieces are in order, and hold all of its holes. */
  pieces(patterns: readonly string[]): Text[] {
    let next = 0;
    return patterns.map((pattern) => {
      const count = pattern.split(HOLE).length - 1;
      return new Text(this, pattern, this.expressions.slice(next, (next += count)));
    });
  }

  /** Its comma-separated items, trimmed. A comma in an expression or in parentheses does not count. */
  items(): Text[] {
    if (this.binding) return [this];
    const patterns = this.pattern.match(/(?:\([^()]*\)|[^,])+/g) ?? [];
    return this.pieces(patterns.map((pattern) => pattern.trim()).filter(Boolean));
  }
}

function expressionAt(written: XmlText, index: number, mostLevels: number): [Embedded, end: number] {
  try {
    const parser = new ExpressionParser(written.text, index + 2, mostLevels);
    const tree = parser.expression();
    if (parser.tokens.current !== '}') parser.tokens.expected('"}"');
    return [new Embedded(tree, written, index), parser.tokens.end];
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw placed(error, placeWithin(written, index));
    const advice = `For the characters themselves write \\${written.text[index]}{.`;
    throw new MarkupError(
      'expression-syntax',
      placeWithin(written, error.index),
      `${error.message} ${advice}`,
    );
  }
}

/** A backslash before an expression's opening makes that literal. */
export function parseText(written: XmlText, { opening, expressionDepth }: Syntax): Text {
  const { text } = written;
  const expressions: Embedded[] = [];
  let pattern = '';
  let next = 0;
  for (let index; (index = text.indexOf(opening, next)) >= 0;) {
    if (text[index - 1] === '\\') {
      pattern += text.slice(next, index - 1) + opening;
      next = index + opening.length;
    } else {
      const [expression, end] = expressionAt(written, index, expressionDepth);
      expressions.push(expression);
      pattern += text.slice(next, index) + HOLE;
      next = end;
    }
  }
  return new Text(written, pattern + text.slice(next), expressions.length ? expressions : NONE);
}

/** A record of the texts, each evaluated. */
export function evaluateAll(texts: Iterable<[string, Text]>, scope: Scope): Record<string, unknown> {
  return Object.fromEntries(Array.from(texts, ([name, text]) => [name, text.evaluate(scope)]));
}
