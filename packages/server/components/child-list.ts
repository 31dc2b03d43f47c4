import { Positions, ZfuseError } from '../../protocol/index.js';
import type { Page } from '../scopes/page.js';
import type { Component } from './component.js';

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
