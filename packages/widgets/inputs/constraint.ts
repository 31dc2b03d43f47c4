import { membersOf } from '../../core/classes/types.js';
import { functionOf, type Widget } from '../../core/toolkit.js';
import { parseConstraint, type Constraint } from '../../values/index.js';

/**
 * Reads an input's `constraint`: rules as text, or a function (or an object with `validate`) that gets the
 * widget and the value, and returns a message for a wrong value.
 */
export function constraintOf(widget: Widget, given: unknown): Constraint | undefined {
  if (!given) return undefined;
  if (typeof given === 'string') return parseConstraint(given);
  const { validate, rules_ } = membersOf(given);
  const check = typeof validate === 'function' ? validate.bind(given) : functionOf(given, 'constraint');
  // A `zul.inp.SimpleConstraint` also has the bounds and flags that the field shows.
  const own: Constraint = { check: (value) => check.call(widget, widget, value) || undefined };
  return Object.setPrototypeOf(own, Object(rules_));
}

/** What the property holds for it: of an object a plain copy, since the type `code` takes no class's instance. */
export const storedConstraint = <Given>(given: Given): Given =>
  typeof given === 'object' && given ? { ...given } : given;
