import type { EventSpec, PropertySpec, WidgetSpec } from './spec.js';

/** A spec with all that it inherits. */
export interface ResolvedSpec extends Omit<WidgetSpec, 'properties' | 'events'> {
  readonly properties: ReadonlyMap<string, PropertySpec>;
  readonly events: ReadonlyMap<string, EventSpec>;
  /** Its own tag and those of its ancestors: each counts in rules about children and parents. */
  readonly tags: readonly string[];
}

const resolved = new WeakMap<WidgetSpec, ResolvedSpec>();

export function resolveSpec(spec: WidgetSpec): ResolvedSpec {
  let result = resolved.get(spec);
  if (!result) {
    const base = spec.extends && resolveSpec(spec.extends);
    result = {
      ...base,
      ...spec,
      properties: new Map([...(base?.properties ?? []), ...Object.entries(spec.properties ?? {})]),
      events: new Map([...(base?.events ?? []), ...Object.entries(spec.events ?? {})]),
      tags: [...(spec.tag ? [spec.tag] : []), ...(base?.tags ?? [])],
    };
    resolved.set(spec, result);
  }
  return result;
}

/** `label` gives `Label`, as in `setLabel`. */
export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
