/** The small helpers on `zk` that copy, read and write members. */
import { capitalized } from '../../catalog/base.js';
import { setOwn } from '../../protocol/index.js';
import { isMethod, membersOf, type Members } from './types.js';

/** Copies the members of `source` into `target`. What they replace goes into `backup`. */
export function copy<Target extends object, Source extends object>(
  target: Target | null | undefined,
  source: Source | null | undefined,
  backup?: object,
): Target & Source {
  const result = target ?? {};
  for (const name in source) {
    if (backup) setOwn(backup, name, membersOf(result)[name]);
    setOwn(result, name, Reflect.get(source, name));
  }
  return result as Target & Source;
}

/** Fills in the members that `options` lacks. */
export function $default<Options extends object, Defaults extends object>(
  options: Options | null | undefined,
  defaults: Defaults,
) {
  const missing = Object.entries(defaults).filter(([name]) => membersOf(options ?? {})[name] === undefined);
  return copy(options, Object.fromEntries(missing) as Defaults);
}

const accessorOf = (target: object, prefix: string, name: string) => {
  const member = membersOf(target)[prefix + capitalized(name)];
  return isMethod(member) ? member : undefined;
};

/** Reads a property through its getter, or as a field where it has none. */
export function get(target: object, name: string): unknown {
  const getter = accessorOf(target, 'get', name) ?? accessorOf(target, 'is', name);
  return getter ? getter.call(target) : membersOf(target)[name];
}

/** Writes a property through its setter, or as a field where it has none. */
export function setProperty(target: object, name: string, value: unknown, extra?: unknown): void {
  const setter = accessorOf(target, 'set', name);
  if (!setter) setOwn(target, name, value);
  else if (extra === undefined) setter.call(target, value);
  else setter.call(target, value, extra);
}

/** Sets one property, or copies the properties `names` of `source`. */
export function set<Target extends object>(
  target: Target,
  name: string,
  value: unknown,
  extra?: unknown,
): Target;
export function set<Target extends object>(
  target: Target,
  source: Members,
  names: string[],
  skipUndefined?: boolean,
): Target;
export function set(target: object, from: string | Members, value: unknown, extra?: unknown): object {
  if (typeof from === 'string') setProperty(target, from, value, extra);
  else
    for (const name of value as string[])
      if (!extra || get(from, name) !== undefined) setProperty(target, name, get(from, name));
  return target;
}
