import type { WidgetSpec } from '../../catalog/index.js';
import { quote, ZfuseError } from '../../protocol/index.js';
import { applySpec, type Component } from '../engine/component.js';

export type ComponentClass<T extends Component = Component> = new () => T;

const byName = new Map<string, ComponentClass>();

/** Makes `type` the class that markup and stored trees get for `name`. */
export function registerComponent(name: string, type: ComponentClass): void {
  byName.set(name, type);
}

/** By tag. Built-in classes are there once `widgets/index.js` or the package's entry is imported. */
export function findComponentClass(name: string): ComponentClass | undefined {
  return byName.get(name);
}

/** Makes a component by its tag. Code that built-in classes import uses this, as it cannot import them. */
export function create<T extends Component = Component>(tag: string, options: object = {}): T {
  const type = byName.get(tag);
  if (!type) throw new ZfuseError('unknown-widget', `No class is registered as ${quote(tag)}.`);
  return Reflect.construct(type, [options]) as T;
}

export function componentNames(): Iterable<string> {
  return byName.keys();
}

/** The name that a class is registered under. */
export function nameOfClass(type: unknown): string | undefined {
  for (const [name, registered] of byName) if (registered === type) return name;
  return undefined;
}

type OwnSpec = Partial<Omit<WidgetSpec, 'extends'>>;

/** In an app's spec, `upload` and `onUpload` mean what they do in the catalog, without its flags. */
function withImpliedFlags(spec: OwnSpec): OwnSpec {
  const [properties, events] = [{ ...spec.properties }, { ...spec.events }];
  if (properties.upload?.type === 'string')
    properties.upload = { uploadSettings: true, ...properties.upload };
  events.onUpload &&= { files: 'upload', ...events.onUpload };
  return { ...spec, properties, events };
}

/**
 * Declares an app's own component: `type` gets accessors for the spec's properties, takes its events, and
 * is known by its tag. `className` names the widget class in the browser; without one, the base's draws it.
 */
export function defineComponent<T extends ComponentClass>(
  type: T,
  spec: Partial<Omit<WidgetSpec, 'extends'>>,
): T {
  const prototype: Component = type.prototype;
  const base: Component = Object.getPrototypeOf(prototype);
  const widgetName = spec.className ?? base.widgetName();
  // The accessors go one level below the class, so that its own methods can call them through `super`.
  const layer: Component = Object.create(base);
  applySpec(layer, { className: base.spec.className, ...withImpliedFlags(spec), extends: base.widgetSpec });
  layer.customWidgetClass = widgetName;
  Object.setPrototypeOf(prototype, layer);
  if (spec.tag) registerComponent(spec.tag, type);
  return type;
}
