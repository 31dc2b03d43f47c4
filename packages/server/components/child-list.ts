import { ZfuseError } from '../../protocol/index.js';
import type { Page } from '../scopes/page.js';
import type { Component } from './component.js';

function noChild(index: number, count: number): never {
  throw new ZfuseError('no-child', `There is no child ${index} among ${count}.`);
}

/** A component's children or a page's roots, live: changing the list changes the tree. */
export class ChildList<T extends Component = Component> implements Iterable<T> {
  /** The last child fetched by index, so that a loop over indexes is linear. */
  private cursor: { index: number; child: Component } | undefined;
  private count = 0;

  constructor(private readonly parent: Component | Page) {
    for (let child = parent.firstLink; child; child = child.nextLink) this.count++;
  }

  /** @internal */
  changed(growth: 1 | -1): void {
    this.count += growth;
    this.cursor = undefined;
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
    return this.count;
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
    return this.contains(child) ? this.toArray().indexOf(child as T) : -1;
  }
  forEach(visit: (child: T, index: number) => void): void {
    this.toArray().forEach(visit);
  }

  get(index: number): T {
    const { firstLink } = this.parent;
    const { count } = this;
    if (!Number.isInteger(index) || index < 0 || index >= count) noChild(index, count);
    const ends = [
      { index: 0, child: firstLink! },
      { index: count - 1, child: firstLink!.previousLink! },
    ];
    const distance = (place: { index: number }) => Math.abs(place.index - index);
    const cursor = ends.reduce((a, b) => (distance(a) <= distance(b) ? a : b), this.cursor ?? ends[0]!);
    for (; cursor.index < index; cursor.index++) cursor.child = cursor.child.nextLink!;
    for (; cursor.index > index; cursor.index--) cursor.child = cursor.child.previousLink!;
    this.cursor = cursor;
    return cursor.child as T;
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
