/** Objects whose keys come from outside, where `__proto__` and `constructor` are only keys. */

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Compared by depth, so that objects of other frames count.
  return !prototype || !Object.getPrototypeOf(prototype);
}

export function getOwn<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

export function setOwn(target: object, key: string, value: unknown): void {
  if (key !== '__proto__') (target as Record<string, unknown>)[key] = value;
  else Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

/** `String`, which would throw for data with a key `toString`. What is absent gives `''`. */
export function textOf(value: unknown): string {
  try {
    return String(value ?? '');
  } catch {
    return JSON.stringify(value);
  }
}
