import { createHash } from 'node:crypto';
import { parse } from 'acorn';
import { messageOf, quote, wrongType, ZfuseError, type CodeReference } from '../../protocol/index.js';
import { checkSendable } from '../sendable.js';
import { BoundedCache } from './bounded-cache.js';
import { withGlobalDeclarations } from './globals.js';

/** A `listener` is the body of `function (event)`; a `script`'s declarations are global. */
export type CodeKind = 'listener' | 'expression' | 'script';

/** Source text, or source text in which each of `parameters` stands for the value at its place in `args`. */
export type CodeSource =
  | string
  | { readonly source: string; readonly parameters?: readonly string[]; readonly args?: readonly unknown[] };

/** @internal */
export interface Compiled {
  readonly name: string;
  /** The source of a function that takes the values, and returns the code's own value. */
  readonly factory: string;
}

const OPTIONS = { ecmaVersion: 'latest', allowReturnOutsideFunction: true } as const;
const compiled = new BoundedCache<Compiled>(8 * 1024 * 1024);
let collected: Set<Compiled> | undefined;

function valueOf(kind: CodeKind, source: string): string {
  if (kind === 'expression') return `(${source.replace(/;\s*$/, '')}\n)`;
  const program = parse(source, OPTIONS);
  if (kind === 'listener') return `function (event) {\n${source}\n}`;
  return `function () {\n${withGlobalDeclarations(source, program)}\n}`;
}

/** Code shares a script with other code, so each piece is checked alone first. */
function compile(kind: CodeKind, source: string, parameters: readonly string[]): Compiled {
  const key = `${kind}(${parameters.join()})${source}`;
  const known = compiled.get(key);
  if (known) return known;
  const name = `z.${createHash('sha256').update(key).digest('base64url').slice(0, 16)}`;
  try {
    const factory = `function (${parameters.join(', ')}) { return ${valueOf(kind, source)}; }`;
    parse(`(${factory})`, OPTIONS);
    return compiled.set(key, { name, factory }, key.length + factory.length);
  } catch (cause) {
    const message = `The client code ${quote(source.trim())} is not valid JavaScript: ${messageOf(cause)}`;
    throw new ZfuseError('client-code-syntax', message, { cause });
  }
}

/** Trusted code for the browser. It travels as a reference into a script resource, so it needs no `eval`. */
export class ClientCode {
  readonly source: string;
  readonly parameters: readonly string[];
  readonly args: readonly unknown[];
  private readonly compiled: Compiled;

  constructor(
    readonly kind: CodeKind,
    code: CodeSource,
  ) {
    const { source, parameters = [], args = [] } = typeof code === 'string' ? { source: code } : code;
    if (typeof source !== 'string') throw wrongType('Client code', 'source text', code);
    checkSendable(args, 'A value in client code');
    this.source = source;
    this.parameters = parameters;
    this.args = args;
    this.compiled = compile(kind, source, parameters);
  }

  /** @internal A `script` with its values, as a file that runs by itself. */
  toFile(): string {
    return `(${this.compiled.factory})(...JSON.parse(${JSON.stringify(JSON.stringify(this.args))}))();\n`;
  }

  toJSON(): CodeReference {
    collected?.add(this.compiled);
    return { $ref: this.compiled.name, args: [...this.args] };
  }
}

/** @internal The JSON of `value`, and the client code that it refers to. */
export function stringifyWithCode(value: unknown): [json: string, code: Set<Compiled>] {
  const outer = collected;
  const code = (collected = new Set());
  try {
    return [JSON.stringify(value), code];
  } finally {
    collected = outer;
  }
}

/** @internal The length of the JSON of `value`, and of the client code that it refers to. */
export function sizeWithCode(value: unknown): number {
  const [json, code] = stringifyWithCode(value);
  return [...code].reduce((size, { factory }) => size + factory.length, json.length);
}
