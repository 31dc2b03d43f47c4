/** The accessors of the properties that a spec declares. */
import {
  capitalized,
  coerceValue,
  defaultOf,
  urlProblem,
  type PropertySpec,
  type ResolvedSpec,
  type SetOptions,
} from '../../catalog/base.js';
import { didYouMean, quote, ZfuseError } from '../../protocol/index.js';
import { markBuiltIn } from '../classes/frames.js';
import { membersOf, type Members } from '../classes/types.js';
import { report } from '../errors.js';
import { BEFORE_CHANGE } from './state.js';

/** What this module needs of a widget. */
export interface PropertyOwner {
  readonly spec_: ResolvedSpec;
  readonly widgetName: string;
  readonly desktop: object | null;
  molds_(): object;
  propertyChanged_(name: string): void;
  /** @internal */
  [BEFORE_CHANGE](name: string): void;
}

/** Converts what a setter is given. Any value serves as text or as a flag, as it does in the DOM; JSON is stricter. */
function accept(widget: PropertyOwner, name: string, property: PropertySpec, given: unknown): unknown {
  const { type } = property;
  if (given == null) return defaultOf(property);
  if (type === 'string') return String(given);
  if (type === 'boolean') return !!given && given !== 'false';
  if (name === 'mold' && String(given) in widget.molds_()) return given;
  const place = `${widget.widgetName}.${name}`;
  const value = coerceValue(property, given, place);
  const refusal = urlProblem(property, value, place);
  if (refusal) report(refusal);
  return refusal ? '' : value;
}

function store(
  widget: PropertyOwner,
  name: string,
  field: string,
  property: PropertySpec,
  given: unknown,
  options?: SetOptions,
): void {
  const members = membersOf(widget);
  const value = accept(widget, name, property, given);
  // The user may have changed what an input shows, so even the same value is news to it.
  const isNews =
    members[field] !== value || options?.force || (widget.desktop && name === widget.spec_.formValue);
  if (isNews && widget.desktop) widget[BEFORE_CHANGE](name);
  members[field] = value;
  if (isNews) widget.propertyChanged_(name);
}

/**
 * Does what a declared property's setter does: converts the value, keeps it in `_name`, and calls `propertyChanged_`
 * after a change. A class that writes that setter itself calls this, since `super` has none.
 */
export function storeProperty<Owner extends PropertyOwner>(
  widget: Owner,
  name: string,
  value: unknown,
  options?: SetOptions,
): Owner {
  const { properties } = widget.spec_;
  const property = properties.get(name);
  if (!property) {
    const problem = `${widget.widgetName} declares no property ${quote(name)}.`;
    throw new ZfuseError('unknown-property', problem + didYouMean(name, properties.keys()));
  }
  store(widget, name, `_${name}`, property, value, options);
  return widget;
}

/** Gives a prototype the default and the accessors of a property, apart from those that its class has written. */
export function defineProperty(prototype: object, name: string, property: PropertySpec): void {
  const field = `_${name}`;
  const suffix = capitalized(name);
  const members = membersOf(prototype);
  const get = markBuiltIn(function (this: Members) {
    return this[field];
  });
  const set = markBuiltIn(function (this: PropertyOwner, value: unknown, options?: SetOptions) {
    store(this, name, field, property, value, options);
    return this;
  });
  const add = (key: string, member: unknown) => Object.hasOwn(prototype, key) || (members[key] = member);
  add(field, defaultOf(property));
  add(`get${suffix}`, get);
  add(`is${suffix}`, get);
  add(`set${suffix}`, set);
}
