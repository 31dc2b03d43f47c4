import { Script as VmScript } from 'node:vm';
import { messageOf, ZfuseError } from '../../../protocol/index.js';
import { MarkupError, placed, placeWithin, type Place, type XmlText } from '../../../zuml/index.js';
import { declaredNames } from '../../client-code/globals.js';
import { WrongValueException } from '../../engine/responses.js';
import { analyse, type Analysis } from './analysis.js';
import { javaInName } from './java.js';

/** What a `zscript` declares is the page's. What a `handler` declares is its own. */
export type ScriptKind = 'zscript' | 'handler';

type Declare = (name: string, get: () => unknown, set: (value: unknown) => void) => void;
type Body = (declare: Declare) => unknown;

/** A handler that ends in `save()` lasts as long as that function does. The result is `[promise]`. */
function returningLastCall({ program, body }: Analysis): string {
  const last = program.body.at(-1);
  const call = last?.type === 'ExpressionStatement' ? last.expression : undefined;
  if (!last || call?.type !== 'CallExpression' || call.callee.type !== 'Identifier') return body;
  return `${body.slice(0, last.start)};return[${body.slice(call.start, call.end)}]`;
}

/** An author's code, checked and compiled once for all desktops. */
export class Script {
  readonly imports: Analysis['imports'];
  readonly awaits: boolean;
  readonly assigned: ReadonlySet<string>;
  readonly tested: ReadonlySet<string>;
  private readonly wrapped: string;
  private readonly prefixLength: number;
  private readonly start: Place;
  private compiled: ((scope: object) => Body) | undefined;

  constructor(code: XmlText, kind: ScriptKind) {
    // Without its leading blanks, only the first line can be shifted by a CDATA mark.
    const text = code.text.trimStart();
    const blanks = code.text.length - text.length;
    const analysis = analyse(code);
    ({ imports: this.imports, awaits: this.awaits, assigned: this.assigned, tested: this.tested } = analysis);
    const names = kind === 'zscript' ? declaredNames(analysis.program) : [];
    const exports = names.map(
      (name) => `$zdeclare('${name}', () => ${name}, ($zvalue) => { ${name} = $zvalue; });`,
    );
    const strict = /^(['"])use strict\1/.test(text) ? `'use strict';` : '';
    const prefix = `(function ($zscope) { with ($zscope) return ${this.awaits ? 'async ' : ''}function ($zdeclare) { ${strict}${exports.join(' ')}`;
    const body = kind === 'handler' ? returningLastCall(analysis) : analysis.body;
    this.wrapped = `${prefix}${body.slice(blanks)}\n} })`;
    this.prefixLength = prefix.length;
    this.start = placeWithin(code, blanks);
  }

  /** Its free names are the properties of `scope`. Stack traces name the lines of the page. */
  bind(scope: object): Body {
    if (!this.compiled) {
      const { source, offset } = this.start;
      const { line, column } = source.positionOf(offset);
      const options = {
        filename: source.name,
        lineOffset: line - 1,
        columnOffset: column - 1 - this.prefixLength,
      };
      const compiled: (scope: object) => Body = new VmScript(this.wrapped, options).runInThisContext();
      this.compiled = compiled;
    }
    return this.compiled(scope);
  }

  /** Gives an error the place in this file that it came from. Those that the engine acts on stay as they are. */
  explain(error: unknown): unknown {
    const isSignal =
      error instanceof WrongValueException ||
      (error instanceof ZfuseError && error.code === 'handler-ceased');
    if (isSignal || error instanceof MarkupError) return error;
    const { source } = this.start;
    const frames = String(Object(error).stack).matchAll(/^\s+at (?:.*? \(|async )?(.*):(\d+):(\d+)\)?$/gm);
    const frame = [...frames].find(([, file]) => file === source.name);
    const place = frame
      ? { source, offset: source.offsetOf(Number(frame[2]), Number(frame[3])) }
      : this.start;
    if (error instanceof ZfuseError) return placed(error, place);
    const message = messageOf(error);
    const hint = javaInName(/(\.\w+) is not a function$/.exec(message)?.[1] ?? '');
    const explained = new MarkupError('handler-failed', place, hint ? `${message}. ${hint}` : message, {
      cause: error,
    });
    if (error instanceof Error) explained.stack = error.stack;
    return explained;
  }
}

const scripts = new WeakMap<object, Script>();

/** `key` is the part of a parsed page that holds the code. */
export function scriptOf(key: object, code: XmlText, kind: ScriptKind): Script {
  let script = scripts.get(key);
  if (!script) scripts.set(key, (script = new Script(code, kind)));
  return script;
}
