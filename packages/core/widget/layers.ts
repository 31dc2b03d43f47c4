/** For the classes of `widgets` that are still cut into layers. */
import type { WidgetSpec } from '../../catalog/base.js';
import { declareLayer } from '../classes/object.js';
import type { AnyClass } from '../classes/types.js';
import { declareSpec, defineWidget, type WithSpec } from './registry.js';
import type { Widget } from './widget.js';

const specs = new WeakMap<object, WidgetSpec>();

export function described<Base extends AnyClass, const Spec extends WidgetSpec>(
  base: Base,
  spec: Spec,
): WithSpec<Base, Spec> {
  const layer = class extends (base as unknown as new () => Widget) {};
  declareLayer(layer);
  declareSpec(spec, layer.prototype);
  specs.set(layer.prototype.spec_, spec);
  return layer as never;
}

export function builtIn(widgetClass: AnyClass<Widget>): void {
  defineWidget(specs.get(widgetClass.prototype.spec_)!, widgetClass);
}
