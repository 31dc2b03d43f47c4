/** Turns the forms of code that JSON can carry into functions. */
import {
  didYouMean,
  isRecord,
  messageOf,
  quote,
  wrongType,
  ZfuseError,
  type Code,
} from '../../protocol/index.js';
import { isMethod, type Method } from '../classes/types.js';
import { loadEverything } from '../packages/chunks.js';

const registered = new Map<string, Method>();

/** `zk.register`: lets JSON name a function as `{"$ref": name}`. */
export function register(name: string, method: Method): void {
  if (typeof method !== 'function') throw wrongType(`zk.register(${quote(name)})`, 'a function', method);
  registered.set(name, method);
  void loadEverything();
}

export function isCode(value: unknown): value is Code {
  return isRecord(value) && (typeof value.$ref === 'string' || typeof value.$code === 'string');
}

function compile(body: string, place: string): Method {
  try {
    // oxlint-disable-next-line no-new-func -- the page's author wrote this source, and its policy decides
    return new Function('event', body) as Method;
  } catch (error) {
    if (error instanceof SyntaxError) throw new ZfuseError('bad-code', `${place}: ${messageOf(error)}`);
    const advice = 'Pass a function to zk.register("name", fn), and write {"$ref": "name"} here.';
    throw new ZfuseError('code-blocked', `${place}: this page's policy forbids source text. ${advice}`);
  }
}

/** Runs a script: source in the global scope, where what it declares stays, or else a function. */
export function runCode(code: unknown, place: string, self?: unknown): unknown {
  const source = isCode(code) && '$code' in code ? code.$code : code;
  const method = functionOf(source, place);
  // oxlint-disable-next-line no-eval -- compiling it above has shown that the page's policy allows this
  return typeof source === 'string' ? (0, eval)(source) : method.call(self);
}

function dereference({ $ref, args }: { $ref: string; args?: unknown[] }, place: string): unknown {
  const method = registered.get($ref);
  if (method) return args ? method(...args) : method;
  const advice = didYouMean($ref, registered.keys()) || ' Call zk.register before the mount.';
  throw new ZfuseError('unknown-ref', `${place}: no function ${quote($ref)} is registered.${advice}`);
}

/** A function from itself, a reference or a body's source, in which `event` is the first argument. */
export function functionOf(code: unknown, place: string): Method {
  let result = code;
  if (typeof code === 'string') result = compile(code, place);
  else if (isCode(code)) result = '$ref' in code ? dereference(code, place) : compile(code.$code, place);
  if (!isMethod(result)) throw wrongType(place, 'source text or {"$ref": name}', result);
  return result;
}

/** The value of an override. Source that is no expression is a method's body. */
export function memberOf(value: unknown, place: string): unknown {
  if (!isCode(value)) return value;
  if ('$ref' in value) return dereference(value, place);
  let expression: Method;
  try {
    expression = compile(`return (${value.$code.replace(/;\s*$/, '')}\n)`, place);
  } catch {
    return compile(value.$code, place);
  }
  return expression();
}
