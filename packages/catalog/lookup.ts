import * as root from './root.js';
import type { WidgetSpec } from './spec.js';
import * as widgets from './widgets/index.js';

/** Every spec, abstract ones too. Browser code imports single specs instead, to keep builds small. */
export function allSpecs(): WidgetSpec[] {
  return [...Object.values(root), ...Object.values(widgets)];
}

let byName: Map<string, WidgetSpec> | undefined;

/** The spec of a concrete widget, by tag or by class name. */
export function findSpec(name: string): WidgetSpec | undefined {
  byName ??= new Map(
    allSpecs().flatMap((spec) => (spec.tag ? [spec.tag, spec.className].map((key) => [key, spec]) : [])),
  );
  return byName.get(name);
}
