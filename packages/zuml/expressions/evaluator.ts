/** Reads and assigns expression trees. No source text is ever made or run. */
import { ZfuseError } from '../../protocol/index.js';
import { toBoolean, toText } from './coercion.js';
import { callMethod, memberOf, setMember } from './members.js';
import { isTrue } from './operators.js';
import { pathOf, type Expression, type ReadObserver, type Scope } from './tree.js';

const UNOBSERVED: ReadObserver = { member: memberOf, calling() {}, operand: (value) => value };

function readAll(expressions: readonly Expression[], scope: Scope, observer: ReadObserver): unknown[] {
  return expressions.map((expression) => read(expression, scope, observer));
}

export function read(expression: Expression, scope: Scope, observer = scope.observer ?? UNOBSERVED): unknown {
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'name':
      return scope.get(expression.name) ?? null;
    case 'member':
      return observer.member(read(expression.object, scope, observer), read(expression.key, scope, observer));
    case 'method': {
      const base = read(expression.method.object, scope, observer);
      const key = read(expression.method.key, scope, observer);
      const args = readAll(expression.args, scope, observer);
      observer.calling(base, args);
      return callMethod(base, key, args);
    }
    case 'function': {
      const { prefix, name } = expression;
      const found = prefix ? scope.getFunction?.(prefix, name) : scope.get(name);
      if (typeof found !== 'function')
        throw new ZfuseError('no-function', `There is no function ${prefix ? `${prefix}:` : ''}${name}().`);
      const args = readAll(expression.args, scope, observer);
      observer.calling(undefined, args);
      return found(...args) ?? null;
    }
    case 'unary':
      return expression.operator(observer.operand(read(expression.operand, scope, observer)), scope);
    case 'binary': {
      const { operator, right } = expression;
      const left = read(expression.left, scope, observer);
      if (typeof operator === 'function')
        return operator(observer.operand(left), observer.operand(read(right, scope, observer)), scope);
      const result = isTrue(left, scope) === (operator === 'or') ? left : read(right, scope, observer);
      return scope.javaScriptRules ? result : toBoolean(result);
    }
    case 'choice': {
      const holds = isTrue(read(expression.test, scope, observer), scope);
      return read(holds ? expression.yes : expression.no, scope, observer);
    }
    case 'list':
      return readAll(expression.items, scope, observer);
    case 'record':
      return Object.fromEntries(
        expression.entries.map(([key, value]) => [
          keyText(key, read(key, scope, observer)),
          read(value, scope, observer),
        ]),
      );
  }
}

/** The object and the key that assigning to an expression writes. A choice gives those of the branch that holds. */
export function targetOf(expression: Expression, scope: Scope): { base: object; key: unknown } {
  if (expression.kind === 'choice')
    return targetOf(isTrue(read(expression.test, scope), scope) ? expression.yes : expression.no, scope);
  if (expression.kind !== 'member')
    throw new ZfuseError('not-assignable', 'Only a property, such as vm.name, can be saved to.');
  const [base, key] = [read(expression.object, scope), read(expression.key, scope)];
  if (typeof base === 'object' && base) return { base, key };
  const owner = pathOf(expression.object)?.join('.') ?? 'its owner';
  const path = pathOf(expression)?.join('.') ?? toText(key);
  const found = base === null ? 'null' : `a ${typeof base}`;
  throw new ZfuseError('not-assignable', `Cannot save ${path}, since ${owner} is ${found}.`);
}

export function assign(expression: Expression, scope: Scope, value: unknown): void {
  if (expression.kind === 'name' && scope.set?.(expression.name, value)) return;
  const { base, key } = targetOf(expression, scope);
  setMember(base, key, value);
}

/** A bare name as a map's key is a variable. One that holds no key was most likely meant as text. */
function keyText(key: Expression, value: unknown): string {
  if (key.kind !== 'name' || (value != null && typeof value !== 'object')) return toText(value);
  const problem = `The key ${key.name} of a map is read as a variable, which holds no text or number.`;
  throw new ZfuseError('bad-expression', `${problem} Write '${key.name}' in quotes.`);
}
