/** Classes that hold each other find their parts by tag, as they cannot import each other. */
import type { Component } from '../engine/component.js';
import { create } from './classes.js';

export const is = (component: Component | null | undefined, tag: string): boolean =>
  !!component?.spec.tags.includes(tag);

export function childrenWithTag<Child extends Component>(parent: Component | null, tag: string): Child[] {
  return (parent?.children.toArray().filter((child) => is(child, tag)) ?? []) as Child[];
}

export function childWithTag<Child extends Component>(parent: Component | null, tag: string): Child | null {
  let child = parent?.firstChild ?? null;
  while (child && !is(child, tag)) child = child.nextSibling;
  return child as Child | null;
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
  return up as Found | null;
}
