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

const listed = (tags: readonly string[]) => tags.map((tag) => `<${tag}>`).join(', ');
const nameOf = (spec: ResolvedSpec) => `<${spec.tag ?? spec.className}>`;

/**
 * Why `child` may not go into `parent`, or `undefined` when it may. `hasSibling` says whether the
 * parent has another child with a tag; it is asked only for children that must be single.
 */
export function childProblem(
  parent: ResolvedSpec,
  child: ResolvedSpec,
  hasSibling: (tag: string) => boolean,
): string | undefined {
  const { children } = parent;
  if (children && !children.some((tag) => child.tags.includes(tag))) {
    const takes = children.length ? `only ${listed(children)}` : 'no children';
    return `${nameOf(child)} cannot go into ${nameOf(parent)}, which takes ${takes}.`;
  }
  if (child.parents && !child.parents.some((tag) => parent.tags.includes(tag))) {
    return `${nameOf(child)} cannot go into ${nameOf(parent)}. It belongs in ${listed(child.parents)}.`;
  }
  if (child.single && hasSibling(child.tag!)) return `${nameOf(parent)} takes one ${nameOf(child)} only.`;
  return undefined;
}

/** `label` gives `Label`, as in `setLabel`. */
export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
