import {
  coerceValue,
  defaultOf,
  resolveSpec,
  urlProblem,
  type Accessors,
  type PropertySpec,
  type WidgetSpec,
} from '../../catalog/base.js';
import { defineAccessors } from '../classes/define.js';
import { declareLayer } from '../classes/object.js';
import { membersOf, type AnyClass, type Statics } from '../classes/types.js';
import { report } from '../errors.js';
import type { NodeOptions } from './options.js';
import type { Widget } from './widget.js';

type Instance<Base extends AnyClass, Name extends keyof Accessors> = InstanceType<Base> &
  Accessors[Name]['methods'] &
  Accessors[Name]['fields'];

export type Described<Base extends AnyClass, Name extends keyof Accessors> = Statics<Base> & {
  new (
    options?: Accessors[Name]['options'] & NodeOptions<Instance<Base, Name>, Accessors[Name]['events']>,
  ): Instance<Base, Name>;
  prototype: Instance<Base, Name>;
};

/** Code is less exact than JSON: any value can be text or a flag, as it can in the DOM. */
function accept(widget: Widget, name: string, property: PropertySpec, given: unknown): unknown {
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

/**
 * The base class for a built-in widget: `base`, with the defaults and accessors of the spec's properties.
 * Each setter calls `propertyChanged_` after a change.
 */
export function described<Base extends AnyClass, Name extends keyof Accessors>(
  base: Base,
  spec: WidgetSpec & { className: Name },
): Described<Base, Name> {
  const layer = class extends (base as unknown as new () => object) {};
  declareLayer(layer);
  const members = membersOf(layer.prototype);
  members.spec_ = resolveSpec(spec);
  for (const [name, property] of Object.entries(spec.properties ?? {})) {
    members[`_${name}`] = defaultOf(property);
    defineAccessors(members, name, [
      function (this: Widget, given: unknown) {
        const value = accept(this, name, property, given);
        // The user may have changed what an input shows, so even the same value is news to it.
        if (this.desktop && name === this.spec_.formValue && value === membersOf(this)[`_${name}`])
          this.propertyChanged_(name);
        return value;
      },
      function (this: Widget) {
        this.propertyChanged_(name);
      },
    ]);
  }
  return layer as never;
}
