/** What ZK adds to arrays and strings. None of it shows in a `for…in`. */
import { camelCase } from './jquery.js';

const isEqual = (one: unknown, other: unknown): boolean =>
  Array.isArray(one) && Array.isArray(other)
    ? one.length === other.length && one.every((each, index) => isEqual(each, other[index]))
    : one === other;

function add<Target extends object>(prototype: Target, members: object & ThisType<Target>): void {
  for (const [name, value] of Object.entries(members))
    if (!(name in prototype))
      Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

export function addToPrototypes(): void {
  add<unknown[]>(Array.prototype, {
    $indexOf: Array.prototype.indexOf,
    $contains: Array.prototype.includes,
    $equals(other: unknown): boolean {
      return isEqual(this, other);
    },
    $remove(item: unknown): boolean {
      const index = this.findIndex((each) => isEqual(each, item));
      return index >= 0 && !!this.splice(index, 1);
    },
    $addAll(items: unknown[]): number {
      return this.push(...items);
    },
    $clone(): unknown[] {
      return [...this];
    },
  });
  add(String.prototype, {
    $camel(): string {
      return camelCase(`${this}`);
    },
    $inc(steps: number): string {
      return String.fromCharCode(this.charCodeAt(0) + steps);
    },
    $sub(other: string): number {
      return this.charCodeAt(0) - other.charCodeAt(0);
    },
  });
}
