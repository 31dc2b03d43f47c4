/** How the widgets of a mesh find each other without importing each other's classes. */
import { closest, type Widget } from '../../core/toolkit.js';
import type { MeshWidget } from './mesh-widget.js';

/** The key of a mesh's parts, and so also the brand of a mesh. */
export const PARTS = /* @__PURE__ */ Symbol();

const isMesh = (widget: Widget): widget is MeshWidget => PARTS in widget;

/** The grid, listbox or tree that a widget lies in. */
export function meshOf(widget: Widget): MeshWidget | null {
  return closest(widget.parent, isMesh);
}

/** `widget`, if it is of the class with this tag or of a subclass. */
export function ifTagged<Found extends Widget>(widget: Widget | null | undefined, tag: string): Found | null;
export function ifTagged(widget: Widget | null | undefined, tag: string): Widget | null {
  return widget?.spec_.tags.includes(tag) ? widget : null;
}

export function appended<Child extends Widget>(parent: Widget, child: Child): Child {
  parent.appendChild(child);
  return child;
}

/** Keeps a child of which there is one at most under its tag, as in `grid.rows`. */
export function nameChild(parent: Widget, child: Widget, isPresent: boolean): void {
  const { single, tag } = child.spec_;
  if (single && tag && (isPresent || Reflect.get(parent, tag) === child))
    Reflect.set(parent, tag, isPresent ? child : null);
}
