/** Classes that hold each other find their parts by tag, as they cannot import each other. */
import type { Component } from '../engine/component.js';
import { create } from './classes.js';

export const is = (component: Component | null | undefined, tag: string): boolean =>
  !!component?.spec.tags.includes(tag);

/** The component, typed as the class of that tag, or `null` where it is of another kind. */
export function withTag<Found extends Component>(
  component: Component | null | undefined,
  tag: string,
): Found | null {
  return is(component, tag) ? (component as Found) : null;
}

export function childrenWithTag<Child extends Component>(parent: Component | null, tag: string): Child[] {
  return (
    parent
      ?.getChildren<Child>()
      .toArray()
      .filter((child) => is(child, tag)) ?? []
  );
}

export function childWithTag<Child extends Component>(parent: Component | null, tag: string): Child | null {
  let child = parent?.firstChild ?? null;
  while (child && !is(child, tag)) child = child.nextSibling;
  return withTag<Child>(child, tag);
}

/** The first child with the tag, which is made where there is none. */
export function childMade<Child extends Component>(parent: Component, tag: string): Child {
  const child = childWithTag<Child>(parent, tag) ?? create<Child>(tag);
  child.setParent(parent);
  return child;
}

/** The nearest ancestor with the tag. */
export function around<Found extends Component>(component: Component, tag: string): Found | null {
  let up = component.parent;
  while (up && !is(up, tag)) up = up.parent;
  return withTag<Found>(up, tag);
}
