/** The constraints that Java code builds, which arrive as calls of `zul.inp`'s constructors. */
import { isPlainConstraint } from '../compat/constraints.js';

/** Text that starts with `[` stands for a constraint that only the server can check. */
export function readConstraint(given: unknown, forDates: boolean): unknown {
  if (isPlainConstraint(given)) return given.toText(forDates);
  return typeof given === 'string' && given.startsWith('[') ? 'server' : given;
}
