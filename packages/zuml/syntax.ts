/** How far a page may nest and repeat. Parsing and evaluation recurse, so the depths protect the call stack. */
export interface Bounds {
  /** Elements inside each other. */
  readonly markupDepth: number;
  /** Operators, members and brackets of one expression. */
  readonly expressionDepth: number;
  readonly loopTurns: number;
}

export interface Syntax extends Bounds {
  /** What starts an expression: `${` in a page of the server's, `#{` in the browser. */
  readonly opening: '${' | '#{';
}

export const DEFAULT_SYNTAX: Syntax = {
  opening: '${',
  markupDepth: 1000,
  expressionDepth: 200,
  loopTurns: 1_000_000,
};
