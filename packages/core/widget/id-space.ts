import { closest, descendantsOf } from './family.js';
import type { Widget } from './widget.js';

/** The bound members of each space. Unbound ones are found by a walk, so building a tree keeps no books. */
const boundMembers = new WeakMap<Widget, Map<string, Widget>>();

export const ownsSpace = (widget: Widget): boolean => !!widget.spec_.idSpace;

/** The space that holds the ids of `widget`'s children. The root of a loose tree serves as one. */
export function spaceOf(widget: Widget): Widget {
  return closest(widget, (each) => ownsSpace(each) || !each.parent)!;
}

export function enterSpace(widget: Widget): void {
  if (!widget.id || !widget.parent) return;
  const space = spaceOf(widget.parent);
  boundMembers.set(space, (boundMembers.get(space) ?? new Map()).set(widget.id, widget));
}

export function leaveSpace(widget: Widget): void {
  const members = widget.id && widget.parent && boundMembers.get(spaceOf(widget.parent));
  if (members && members.get(widget.id) === widget) members.delete(widget.id);
}

export function boundFellow(space: Widget, id: string): Widget | undefined {
  return boundMembers.get(space)?.get(id);
}

function* fellowsOf(space: Widget): Generator<Widget> {
  if (space.id) yield space;
  for (const widget of descendantsOf(space, (each) => !ownsSpace(each))) if (widget.id) yield widget;
}

export function findFellow(space: Widget, id: string): Widget | undefined {
  const bound = boundFellow(space, id);
  if (bound) return bound;
  for (const fellow of fellowsOf(space)) if (fellow.id === id) return fellow;
  return undefined;
}

/** A live, read-only map of a space's widgets by id. */
export function fellowMap(space: Widget): Record<string, Widget> {
  const find = (_: object, id: string | symbol) =>
    typeof id === 'string' ? findFellow(space, id) : undefined;
  return new Proxy<Record<string, Widget>>(Object.create(null), {
    get: find,
    has: (target, id) => !!find(target, id),
    ownKeys: () => [...new Set([...fellowsOf(space)].map(({ id }) => id))],
    getOwnPropertyDescriptor(target, id) {
      const value = find(target, id);
      return value && { value, enumerable: true, configurable: true };
    },
  });
}

/** The ids of the spaces around a widget, from the page down, and then its own. */
export function idPath(widget: Widget): string[] {
  const path = [widget.id];
  for (let owner = widget.parent; owner && owner.widgetName !== 'page'; owner = owner.parent) {
    if (ownsSpace(owner)) path.unshift(owner.id || owner.uuid);
  }
  return path;
}
