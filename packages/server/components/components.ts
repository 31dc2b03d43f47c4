import type { Component } from '../engine/component.js';
import type { ChildList } from '../engine/tree.js';

type Order<Child> = ((one: Child, other: Child) => number) | { compare(one: Child, other: Child): number };

export const Components = {
  /** Sorts a list of children in place: all of them, or those from `from` up to but without `to`. */
  sort<Child extends Component>(
    list: ChildList<Child> | Child[],
    ...rest: [order: Order<Child>] | [from: number, to: number, order: Order<Child>]
  ): void {
    const [from, to, order] = rest.length === 1 ? [0, Infinity, rest[0]] : rest;
    const all = [...list];
    const sorted = all.slice(from, to).sort(typeof order === 'function' ? order : order.compare.bind(order));
    if (Array.isArray(list)) return sorted.forEach((child, index) => (list[from + index] = child));
    let next: Component | null = all[to] ?? null;
    for (const child of sorted.reverse()) {
      (child.parent ?? child.page)?.insertBefore(child, next);
      next = child;
    }
  },
};
