/** In development, says why an expression such as `${each.nmae}` shows nothing. */
import { didYouMean } from '../../protocol/index.js';
import { lacksMember, memberOf, type Place } from '../../zuml/index.js';
import { warnOnce } from '../engine/warnings.js';
import { IMPLICIT_OBJECTS, type NameScope } from './implicit-objects.js';
import { lookUp, visibleNames } from './variables.js';

function problemWith(scope: NameScope, [first = '', ...members]: readonly string[]): string | undefined {
  // Arguments, parameters and attributes are often absent on purpose, and a composer may set a field later.
  if (first === 'arg' || first.endsWith('$composer') || IMPLICIT_OBJECTS.has(first)) return undefined;
  const found = lookUp(scope, first);
  if (!found) return `nothing is named "${first}".${didYouMean(first, visibleNames(scope))}`;
  let base = found.value;
  for (const [step, name] of members.entries()) {
    const owner = [first, ...members.slice(0, step)].join('.');
    if (lacksMember(base, name))
      return `${owner} has no "${name}".${didYouMean(name, Object.keys(Object(base)))}`;
    if (step < members.length - 1) base = memberOf(base, name);
  }
  return undefined;
}

export function warnOfMisspeltName(
  scope: NameScope,
  path: readonly string[],
  { source, offset }: Place,
): void {
  const problem = problemWith(scope, path);
  if (!problem) return;
  const { line, column } = source.positionOf(offset);
  const message = `${source.name}:${line}:${column}: \${${path.join('.')}} is empty, since ${problem}`;
  warnOnce(scope.page.desktop, 'unknown-name', message);
}
