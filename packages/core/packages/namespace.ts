import { getOwn, ZfuseError } from '../../protocol/index.js';
import { membersOf, type Members } from '../classes/types.js';

/** The top of the dotted names. These become globals only through `exposeGlobals`. */
const roots: Members = Object.create(null);

/** The packages made by `$package`, by name. JSON reaches classes through these alone. */
export const packages = new Map<string, Members>();

let exposed = false;

const globals = () => membersOf(globalThis);

/** Publishes each root package, those made later too. */
export function exposePackages(): void {
  exposed = true;
  Object.assign(globalThis, roots);
}

export function adoptRoot(name: string, root: object): void {
  roots[name] = Object.assign(root, roots[name]);
  packages.set(name, membersOf(root));
}

function step(holder: Members, name: string): unknown {
  return getOwn(holder, name) ?? (holder === roots && exposed ? getOwn(globals(), name) : undefined);
}

/** The object of a dotted name, made where it is missing. */
export function ensurePackage(name: string): Members {
  let current = packages.get(name);
  if (current) return current;
  current = roots;
  for (const part of name.split('.')) {
    if (!part || part in Object.prototype || part === 'prototype') {
      throw new ZfuseError('bad-package', `"${name}" cannot be the name of a package.`);
    }
    const next = (step(current, part) ?? {}) as Members;
    if (current === roots && exposed && globals()[part] !== next) globals()[part] = next;
    current = current[part] = next;
  }
  packages.set(name, current);
  return current;
}

/** `zk.$import`: the package or class of a dotted name, or `undefined`. */
export function $import<Found = unknown>(name: string): Found | undefined {
  const walk = (holder: unknown, part: string) => (holder ? step(holder as Members, part) : undefined);
  return name.split('.').reduce(walk, roots) as Found | undefined;
}

export function packageOf(className: string): string {
  return className.slice(0, Math.max(0, className.lastIndexOf('.')));
}
