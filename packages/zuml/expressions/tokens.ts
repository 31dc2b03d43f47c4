import { quote } from '../../protocol/index.js';

const TOKEN =
  /\s*((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|[\p{ID_Start}_$][\p{ID_Continue}$]*|'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"|[=!]==?|[<>+]=|->|&&|\|\||[^]|$)/uy;

/** A fault in an expression's syntax, at `index` of the text that holds it. */
export class SyntaxFault extends Error {
  constructor(
    message: string,
    readonly index: number,
  ) {
    super(message);
  }
}

/** Reads an expression one token ahead. At the end of the text, the token is `''`. */
export class Tokens {
  current = '';
  /** The index after `current`. */
  end: number;

  constructor(
    readonly text: string,
    start: number,
  ) {
    this.end = start;
    this.take();
  }

  /** The index of `current`. */
  get start(): number {
    return this.end - this.current.length;
  }

  take(): string {
    const taken = this.current;
    TOKEN.lastIndex = this.end;
    this.current = TOKEN.exec(this.text)?.[1] ?? '';
    this.end = TOKEN.lastIndex;
    return taken;
  }

  skip(token: string): boolean {
    return this.current === token && !!this.take();
  }

  expect(token: string): void {
    if (!this.skip(token)) this.expected(`"${token}"`);
  }

  expected(what: string): never {
    if (this.current === '->') this.fail("zfuse does not have ZK's lambdas. Call a function of a script.");
    this.fail(
      `In an expression, expected ${what} but found ${this.current ? quote(this.current) : 'the end'}.`,
    );
  }

  fail(problem: string): never {
    throw new SyntaxFault(problem, this.start);
  }
}
