/** Reads ZK's annotations, such as `@load(vm.name, after='save')`. The package `bind` gives them their meaning. */
import { didYouMean } from '../protocol/index.js';
import { ExpressionParser } from './expressions/parser.js';
import { SyntaxFault } from './expressions/tokens.js';
import { MarkupError, placeWithin, type Place } from './source.js';
import type { Syntax } from './syntax.js';
import { Embedded } from './text.js';
import type { XmlText } from './xml.js';

const NAMES = [
  'id',
  'init',
  'load',
  'save',
  'bind',
  'ref',
  'command',
  'global-command',
  'converter',
  'validator',
  'template',
] as const;

export interface Annotation extends Place {
  readonly name: (typeof NAMES)[number];
  /** The first argument, which needs no name. */
  readonly value: Embedded | undefined;
  readonly args: ReadonlyMap<string, Embedded>;
  /** As it was written. */
  readonly text: string;
}

const START = /\s*@([a-zA-Z_][\w-]*)\(/y;
const ARGUMENT_NAME = /([\p{ID_Start}_$][\p{ID_Continue}$]*)\s*=(?!=)/uy;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Returns the arguments, with the unnamed one under `''`, and the index after the closing parenthesis. */
function readArguments(written: XmlText, start: number, syntax: Syntax): [Map<string, Embedded>, number] {
  const parser = new ExpressionParser(written.text, start, syntax.expressionDepth);
  const { tokens } = parser;
  const args = new Map<string, Embedded>();
  parser.list(')', () => {
    const given = matchAt(ARGUMENT_NAME, written.text, tokens.start)?.[1];
    if (!given && args.size) tokens.fail('Name each argument after the first, as in item=each.');
    const name = given ?? 'value';
    // `value` may also be a command's own argument, after the unnamed one.
    const key = name === 'value' && !args.size ? '' : name;
    if (args.has(key)) tokens.fail(`The argument "${name}" is given twice.`);
    if (given) {
      tokens.take();
      tokens.expect('=');
    }
    const index = tokens.start;
    args.set(key, new Embedded(parser.expression(), written, index));
  });
  return [args, tokens.start];
}

/** `undefined` where the text is an ordinary value. */
export function parseAnnotations(written: XmlText, syntax: Syntax): Annotation[] | undefined {
  const { text } = written;
  const first = matchAt(START, text, 0)?.[1];
  if (!first || (!NAMES.some((name) => name === first) && !/\)\s*$/.test(text))) return undefined;
  const annotations: Annotation[] = [];
  try {
    for (let index = text.indexOf('@'); index < text.length;) {
      const [opening, given] = matchAt(START, text, index) ?? [];
      if (!opening || !given) throw new SyntaxFault('Expected another annotation, or the end.', index);
      const place = placeWithin(written, index);
      const name = NAMES.find((known) => known === given);
      if (!name) {
        const advice =
          didYouMean(given, NAMES, (near) => `@${near}`) ||
          ` For the text itself write ${syntax.opening}'@'}${given}(…).`;
        throw new MarkupError('unsupported', place, `zfuse does not have the annotation @${given}.${advice}`);
      }
      const [args, end] = readArguments(written, index + opening.length, syntax);
      const value = args.get('');
      args.delete('');
      annotations.push({ ...place, name, value, args, text: text.slice(index, end).trim() });
      index = end;
    }
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    throw new MarkupError('expression-syntax', placeWithin(written, error.index), error.message);
  }
  return annotations;
}
