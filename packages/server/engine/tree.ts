import { childProblem } from '../../catalog/index.js';
import { Positions, wrongType, ZfuseError } from '../../protocol/index.js';
import { subtree } from '../tree/nodes.js';
import type { UpdateSet } from '../updates/update-set.js';
import type { Component } from './component.js';
import { currentExecution } from './context.js';
import { prepareMove } from './id-space.js';
import { journalOf } from './keeping.js';
import type { Page } from './page.js';

type Container = Component | Page;

/** Where to note a change of `component`, unless its browser need not be told. */
export function changesOf(component: Component): UpdateSet | undefined {
  const desktop = component.pageLink?.desktop;
  if (!desktop?.drawn) return undefined;
  const muted = currentExecution()?.muted;
  if (muted)
    for (let up: Component | null = component; up; up = up.holder) if (muted.has(up)) return undefined;
  return desktop.updates;
}

let version = 0;

/** Changes whenever any component gets another place, so that what was found in a tree can be kept until then. */
export const treeVersion = (): number => version;

/** For a change of what ties components together other than their places, such as an id. */
export function noteTreeChange(): void {
  version++;
}

function noteLink(container: Container, child: Component, growth: 1 | -1): void {
  noteTreeChange();
  container.childList?.changed(child, growth);
  child.parentLink?.childLinked(child, growth);
}

/** Siblings form a list whose first `previousLink` points at the last. */
function link(container: Container, child: Component, next: Component | null): void {
  const first = container.firstLink;
  const after = next ?? first;
  const before = after?.previousLink ?? child;
  child.nextLink = next;
  child.previousLink = before;
  if (next === first) container.firstLink = child;
  else before.nextLink = child;
  if (after) after.previousLink = child;
  noteLink(container, child, 1);
}

function unlink(container: Container, child: Component): void {
  noteLink(container, child, -1);
  const { nextLink, previousLink } = child;
  if (container.firstLink === child) container.firstLink = nextLink;
  else if (previousLink) previousLink.nextLink = nextLink;
  const after = nextLink ?? container.firstLink;
  if (after) after.previousLink = previousLink;
  child.nextLink = child.previousLink = null;
}

function hasOtherChild(parent: Component, child: Component, tag: string): boolean {
  for (let other = parent.firstLink; other; other = other.nextLink)
    if (other !== child && other.spec.tags.includes(tag)) return true;
  return false;
}

function checkKinds(parent: Component, child: Component): void {
  const problem = childProblem(parent.spec, child.spec, (tag) => hasOtherChild(parent, child, tag));
  if (problem) throw new ZfuseError('wrong-child', problem);
  if (!child.spec.single) parent.fittingChildren.add(child.spec);
}

function checkCycle(parent: Component, child: Component): void {
  for (let up: Component | null = parent; up; up = up.holder)
    if (up === child) throw new ZfuseError('wrong-child', `${child} cannot go into itself.`);
}

/**
 * Moves `child` into a parent, onto a page as a root, or with neither out of the tree. All checks come
 * first, so a refusal changes nothing. Returns false where the child is in that place already.
 */
export function moveComponent(
  child: Component,
  parent: Component | null,
  root: Page | null,
  next: Component | null,
) {
  const spec = child?.spec;
  if (!spec) throw wrongType('A child', 'a component', child);
  const { parentLink: oldParent, pageLink: oldPage, firstLink } = child;
  const from = oldParent ?? oldPage;
  const to = parent ?? root;
  const page = parent ? parent.pageLink : root;
  if (oldPage) child.checkAccess();
  if (page) to?.checkAccess();
  if (next && (next.parentLink ?? next.pageLink) !== to)
    throw new ZfuseError('wrong-child', `${child} cannot go before ${next}, which has another parent.`);
  if (from === to && (next === child || next === child.nextLink)) return false;
  if (parent && (parent === child || firstLink || child.ownedPage)) checkCycle(parent, child);
  if (parent && !parent.fittingChildren.has(spec)) checkKinds(parent, child);

  const moveIds = firstLink || child._id ? prepareMove(child, to) : undefined;
  const moved = page === oldPage ? [] : firstLink ? subtree(child) : [child];
  if (page && !oldPage) page.desktop.registry.checkArrivals(moved);
  if (oldParent !== parent) oldParent?.beforeChildRemoved(child);
  parent?.beforeChildAdded(child, next);

  if (!page) for (const { ownedPage } of moved) ownedPage?.desktop.removePage(ownedPage);
  journalOf(oldPage?.desktop)?.removing(child);
  if (oldPage) changesOf(child)?.tree.remove(child);
  if (from) unlink(from, child);
  child.parentLink = parent;
  if (to) link(to, child, next);

  moveIds?.();
  for (const component of moved) {
    if (!page) oldPage?.desktop.registry.remove(component);
    else if (!oldPage) register(component, page);
    component.pageLink = page;
  }
  const changes = page?.desktop.drawn ? changesOf(child) : undefined;
  journalOf(page?.desktop)?.added(child);
  changes?.tree.add(child);
  if (oldPage) changes?.tree.noteReturn(child);

  if (oldParent !== parent) {
    oldParent?.onChildRemoved(child);
    parent?.onChildAdded(child);
  }
  for (const component of moved) {
    if (page) component.onPageAttached(page, oldPage);
    else if (oldPage) component.onPageDetached(oldPage);
  }
  return true;
}

/** Moves a child among its siblings. Its widget is kept, where `moveComponent` has the browser make a new one. */
export function reorderComponent(child: Component, next: Component | null): void {
  const parent = child.parentLink;
  if (!parent || next === child || next === child.nextLink) return;
  child.checkAccess();
  unlink(parent, child);
  link(parent, child, next);
  journalOf(child.desktop)?.reordered(child);
  changesOf(child)?.tree.reorder(child);
}

function register(component: Component, { desktop }: Page): void {
  if (desktop.drawn && component.identity) desktop.updates.tree.noteReturn(component);
  desktop.registry.add(component);
}

function noChild(index: number, count: number): never {
  throw new ZfuseError('no-child', `There is no child ${index} among ${count}.`);
}

/** A component's children or a page's roots, live: changing the list changes the tree. */
export class ChildList<T extends Component = Component> implements Iterable<T> {
  private readonly positions: Positions<Component>;

  constructor(private readonly parent: Component | Page) {
    this.positions = new Positions<Component>({
      next: (child) => (child ? child.nextLink : parent.firstLink),
      previous: (child) => (child ? child.previousSibling : (parent.firstLink?.previousLink ?? null)),
    });
  }

  /** @internal After a child has been linked, and before one is unlinked. */
  changed(child: Component, growth: 1 | -1): void {
    this.positions.changed(child, growth);
  }

  /** Iterates over the children as they are now, so the loop may move and detach them. */
  [Symbol.iterator](): Iterator<T> {
    return this.toArray().values();
  }

  /** Java's way to walk a list, for code that comes from there. */
  iterator(): { hasNext(): boolean; next(): T; remove(): void } {
    const children = this.toArray();
    const at = (place: number) => children[place] ?? noChild(place, children.length);
    let index = 0;
    return {
      hasNext: () => index < children.length,
      next: () => at(index++),
      remove: () => void this.remove(at(index - 1)),
    };
  }

  toArray(): T[] {
    const children: Component[] = [];
    for (let child = this.parent.firstLink; child; child = child.nextLink) children.push(child);
    return children as T[];
  }

  get length(): number {
    return this.positions.size;
  }
  size(): number {
    return this.length;
  }
  isEmpty(): boolean {
    return !this.length;
  }
  contains(child: Component): boolean {
    return (child.parentLink ?? child.pageLink) === this.parent;
  }
  indexOf(child: Component): number {
    return this.contains(child) ? this.positions.indexOf(child) : -1;
  }
  forEach(visit: (child: T, index: number) => void): void {
    this.toArray().forEach(visit);
  }

  get(index: number): T {
    return this.at(index) ?? noChild(index, this.length);
  }

  /** @internal `null` where there is no such child. */
  at(index: number): T | null {
    return this.positions.at(index) as T | null;
  }

  add(...args: [child: T] | [index: number, child: T]): boolean {
    if (args.length === 1) return this.parent.insertBefore(args[0], null);
    return this.parent.insertBefore(args[1], args[0] === this.length ? null : this.get(args[0]));
  }

  addAll(children: Iterable<T>): void {
    for (const child of Array.from(children)) this.add(child);
  }

  /** Returns the child that it replaces. */
  set(index: number, child: T): T {
    const old = this.get(index);
    if (old !== child) {
      this.parent.insertBefore(child, old);
      old.detach();
    }
    return old;
  }

  remove(index: number): T;
  remove(child: T): boolean;
  remove(which: T | number): T | boolean {
    const child = typeof which === 'number' ? this.get(which) : which;
    if (!this.contains(child)) return false;
    child.detach();
    return child === which || child;
  }

  clear(): void {
    for (const child of this) child.detach();
  }

  /** Stable. Children that are in order already are not moved. */
  sort(compare: (a: T, b: T) => number): void {
    let place = this.parent.firstLink;
    for (const child of this.toArray().sort(compare)) {
      if (child === place) place = child.nextLink;
      else this.parent.insertBefore(child, place);
    }
  }
}
