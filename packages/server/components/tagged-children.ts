import type { Component } from './component.js';

/** The first child of a kind. Classes that hold each other find their parts so, as they cannot import each other. */
export function childWithTag<T extends Component = Component>(
  parent: Component | null,
  tag: string,
): T | null {
  let child = parent?.firstChild ?? null;
  while (child && !child.spec.tags.includes(tag)) child = child.nextSibling;
  return child as T | null;
}
