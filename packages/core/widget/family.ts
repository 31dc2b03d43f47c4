/** The links between widgets. Nothing here touches the DOM or calls a hook. */
import { Positions, type ItemKey } from '../../protocol/index.js';
import type { Widget } from './widget.js';

const positions = new WeakMap<Widget, Positions<Widget>>();
let version = 0;

/** Changes whenever any widget gets another place, so that what was found in a tree can be kept until then. */
export const treeVersion = (): number => version;

/** The indexes of the children. A few are quicker to count, and get none. */
export function positionsIn(parent: Widget | null): Positions<Widget> | undefined {
  if (!parent || parent.nChildren < 32) return undefined;
  if (!positions.has(parent)) {
    const next = (child: Widget | null) => (child ? child.nextSibling : parent.firstChild);
    const previous = (child: Widget | null) => (child ? child.previousSibling : parent.lastChild);
    positions.set(parent, new Positions({ next, previous }));
  }
  return positions.get(parent);
}

export function link(parent: Widget, child: Widget, before: Widget | null): void {
  const previous = before ? before.previousSibling : parent.lastChild;
  child.parent = parent;
  child.previousSibling = previous;
  child.nextSibling = before;
  if (previous) previous.nextSibling = child;
  else parent.firstChild = child;
  if (before) before.previousSibling = child;
  else parent.lastChild = child;
  parent.nChildren++;
  positions.get(parent)?.changed(child, 1);
  version++;
}

export function unlink(child: Widget): void {
  const { previousSibling, nextSibling } = child;
  const parent = child.parent!;
  positions.get(parent)?.changed(child, -1);
  version++;
  if (previousSibling) previousSibling.nextSibling = nextSibling;
  else parent.firstChild = nextSibling;
  if (nextSibling) nextSibling.previousSibling = previousSibling;
  else parent.lastChild = previousSibling;
  child.parent = child.previousSibling = child.nextSibling = null;
  parent.nChildren--;
}

export function childrenOf(parent: Widget): Widget[] {
  const children: Widget[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** The descendants in document order. `enter` can keep the walk out of a widget's children. */
export function* descendantsOf(root: Widget, enter?: (widget: Widget) => boolean): Generator<Widget> {
  for (let widget = root.firstChild; widget;) {
    yield widget;
    let next: Widget | null = !enter || enter(widget) ? widget.firstChild : null;
    for (let at: Widget = widget; !next && at !== root; at = at.parent!) next = at.nextSibling;
    widget = next;
  }
}

/** The first of `widget` and its ancestors that passes `test`. */
export function closest<Found extends Widget>(
  widget: Widget | null | undefined,
  test: (widget: Widget) => widget is Found,
): Found | null;
export function closest(widget: Widget | null | undefined, test: (widget: Widget) => unknown): Widget | null;
export function closest(widget: Widget | null | undefined, test: (widget: Widget) => unknown): Widget | null {
  while (widget && !test(widget)) widget = widget.parent;
  return widget ?? null;
}

/** `zUtl.isAncestor`. A widget counts as its own ancestor, and `null` as everyone's. */
export function isAncestor(ancestor: Widget | null | undefined, widget: Widget | null | undefined): boolean {
  return !ancestor || !!closest(widget, (each) => each === ancestor);
}

/** The key of the model's item in whose row a widget is. */
export function itemKeyOf(widget: Widget | null): ItemKey | undefined {
  return closest(widget, (each) => each.itemKey_ !== undefined)?.itemKey_;
}
