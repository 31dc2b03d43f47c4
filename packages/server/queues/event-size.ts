import type { Event } from '../engine/event.js';

/** So many values of one event are looked at. Its data may lead to all that the application holds. */
const MOST_VALUES = 10_000;
const BYTES_A_VALUE = 16;

const sizes = new WeakMap<Event, number>();

function contentsOf(value: object): Iterable<unknown> {
  if (Array.isArray(value)) return value;
  if (value instanceof Map || value instanceof Set) return value.values();
  return Object.getPrototypeOf(value) === Object.prototype ? Object.values(value) : [];
}

function estimate(data: unknown): number {
  let bytes = 0;
  const values = [data];
  for (const value of values) {
    bytes += BYTES_A_VALUE;
    if (typeof value === 'string') bytes += value.length;
    else if (ArrayBuffer.isView(value)) bytes += value.byteLength;
    else if (typeof value === 'object' && value && values.length < MOST_VALUES)
      for (const inner of contentsOf(value)) if (values.push(inner) >= MOST_VALUES) break;
  }
  return bytes;
}

/** About how many bytes the plain data of a published event takes. */
export function sizeOf(event: Event): number {
  let size = sizes.get(event);
  if (size === undefined) sizes.set(event, (size = estimate(event.data)));
  return size;
}
