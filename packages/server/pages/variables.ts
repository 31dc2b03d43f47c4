/** What a name means to a page's scripts and expressions. */
import { localValue } from '../../zuml/index.js';
import type { Component } from '../components/component.js';
import type { Page } from '../scopes/page.js';
import { IMPLICIT_OBJECTS, type Vantage } from './implicit-objects.js';
import { serverExports } from './server-exports.js';

/** A variable that a script has declared. It lives in the script's own closure. */
export interface Binding {
  get(): unknown;
  set(value: unknown): void;
}

/** Symbols, so that neither cloning nor serialising takes a desktop's variables elsewhere. */
const DECLARED = Symbol('declared');
const LATEST = Symbol('latest');
type Holder = { [DECLARED]?: Map<string, Binding>; [LATEST]?: Map<string, Binding> };

const holder = (scope: Component | Page) => scope as Holder;

export function spaceOwnerOf(self: Component | null): Component | null {
  const owner = self?.spaceOwner;
  return owner && 'spec' in owner ? owner : null;
}

/**
 * A variable belongs to its ID space, so that two windows or macros do not share it. The rest of the page sees
 * the latest of that name, where nothing else has the name.
 */
export function declare({ page, self, space }: Vantage, name: string, binding: Binding): void {
  const owner = spaceOwnerOf(self) ?? space;
  (holder(owner ?? page)[DECLARED] ??= new Map()).set(name, binding);
  if (owner) (holder(page)[LATEST] ??= new Map()).set(name, binding);
}

/** The first that `look` finds in `self`, its ancestors, and then the page. */
function search<T>(
  { self, space, page }: Vantage,
  name: string,
  look: (scope: Component | Page, name: string) => T,
) {
  for (const start of self?.page || !space ? [self] : [self, space]) {
    for (let component = start; component; component = component.parentLink) {
      const found = look(component, name);
      if (found !== undefined) return found;
    }
  }
  return look(page, name);
}

const bindingIn = (scope: Component | Page, name: string) => holder(scope)[DECLARED]?.get(name);

export function findBinding(vantage: Vantage, name: string): Binding | undefined {
  return search(vantage, name, bindingIn) ?? holder(vantage.page)[LATEST]?.get(name);
}

function valueIn(scope: Component | Page, name: string): { value: unknown } | undefined {
  const binding = bindingIn(scope, name);
  if (binding) return { value: binding.get() };
  if (scope.attributeMap?.has(name)) return { value: scope.attributeMap.get(name) };
  const isOwner = 'spec' in scope && scope.spec.idSpace && scope.id === name;
  const fellow = scope.fellowMap?.get(name) ?? (isOwner ? scope : undefined);
  return fellow && { value: fellow };
}

/** From the nearest meaning to the widest. It gives `undefined` where the name has none. */
export function lookUp(vantage: Vantage, name: string): { value: unknown } | undefined {
  const { page, self } = vantage;
  if (name === 'self') return { value: self ?? page };
  const local = localValue(vantage.locals, name);
  if (local !== undefined) return { value: local };
  const near = search(vantage, name, valueIn);
  if (near) return near;
  const implicit = IMPLICIT_OBJECTS.get(name);
  if (implicit) return { value: implicit(vantage) ?? null };
  const latest = holder(page)[LATEST]?.get(name);
  if (latest) return { value: latest.get() };
  if (page.desktop.hasAttribute(name, true)) return { value: page.desktop.getAttribute(name, true) };
  const value = page.resolveVariable(name);
  return value == null ? undefined : { value };
}

/** For suggestions. */
export function visibleNames(vantage: Vantage): string[] {
  const names = ['self', 'event', ...IMPLICIT_OBJECTS.keys(), ...Object.keys(serverExports())];
  const lists: Iterable<string>[] = [names];
  search(vantage, '', (scope) => {
    for (const map of [holder(scope)[DECLARED], scope.attributeMap, scope.fellowMap])
      lists.push(map?.keys() ?? []);
  });
  return lists.flatMap((list) => [...list]);
}
