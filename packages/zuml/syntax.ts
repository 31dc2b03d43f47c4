/** How far a page may nest. Parsing and evaluation recurse, so these protect the call stack. */
export interface Depths {
  /** Elements inside each other. */
  readonly markupDepth: number;
  /** Operators, members and brackets of one expression. */
  readonly expressionDepth: number;
}

export interface Syntax extends Depths {
  /** What starts an expression: `${` in a page of the server's, `#{` in the browser. */
  readonly opening: '${' | '#{';
}

export const DEFAULT_SYNTAX: Syntax = { opening: '${', markupDepth: 1000, expressionDepth: 200 };
