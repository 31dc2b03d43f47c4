import { toText } from './expressions/coercion.js';
import type { Evaluate, Variables } from './expressions/operators.js';
import { parseExpression } from './expressions/parser.js';
import { SyntaxFault } from './expressions/tokens.js';
import { MarkupError, placed, placeWithin, type Place, type Source } from './source.js';
import type { Syntax } from './syntax.js';
import type { XmlText } from './xml.js';

/** Marks the place of an expression in a pattern. XML does not allow this character. */
export const HOLE = '\uffff';
const PATH = /^\s*(?!null\b)([\p{L}_$][\p{L}\d_$.]*)\s*\}$/u;
const NONE: readonly Evaluate[] = [];

/** Text in markup that may hold expressions. */
export class Text implements Place {
  readonly source: Source;
  readonly offset: number;

  constructor(
    place: Place,
    /** The literal text, with a `HOLE` for each expression. */
    readonly pattern: string,
    readonly expressions = NONE,
  ) {
    this.source = place.source;
    this.offset = place.offset;
  }

  /** The text, where it has no expression. */
  get constant(): string | undefined {
    return this.expressions.length ? undefined : this.pattern;
  }

  /** An expression that stands alone keeps its type. Among other text, its value passes through `escape`. */
  evaluate(variables: Variables, escape?: (text: string, index: number) => string): unknown {
    const { pattern, expressions } = this;
    if (!expressions.length) return pattern;
    if (pattern === HOLE) return expressions[0]!(variables);
    let next = 0;
    return pattern.replaceAll(HOLE, () => {
      const text = toText(expressions[next++]!(variables));
      return escape ? escape(text, next - 1) : text;
    });
  }

  evaluateText(variables: Variables): string {
    return toText(this.evaluate(variables));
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
    const patterns = this.pattern.match(/(?:\([^()]*\)|[^,])+/g) ?? [];
    return this.pieces(patterns.map((pattern) => pattern.trim()).filter(Boolean));
  }
}

function expressionAt(written: XmlText, index: number, mostLevels: number): [Evaluate, end: number] {
  try {
    const [evaluate, end] = parseExpression(written.text, index + 2, mostLevels);
    const path = PATH.exec(written.text.slice(index + 2, end))?.[1]!.split('.');
    let place: Place | undefined;
    const guarded: Evaluate = (variables) => {
      try {
        const value = evaluate(variables);
        if (value == null && path) variables.foundNothing?.(path, (place ??= placeWithin(written, index)));
        return value;
      } catch (error) {
        throw placed(error, placeWithin(written, index));
      }
    };
    return [guarded, end];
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
  const expressions: Evaluate[] = [];
  let pattern = '';
  let next = 0;
  for (let index; (index = text.indexOf(opening, next)) >= 0;) {
    if (text[index - 1] === '\\') {
      pattern += text.slice(next, index - 1) + opening;
      next = index + opening.length;
    } else {
      const [evaluate, end] = expressionAt(written, index, expressionDepth);
      expressions.push(evaluate);
      pattern += text.slice(next, index) + HOLE;
      next = end;
    }
  }
  return new Text(written, pattern + text.slice(next), expressions.length ? expressions : NONE);
}
