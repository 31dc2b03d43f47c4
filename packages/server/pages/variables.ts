/** What a name means to a page's scripts and expressions. */
import { localValue } from '../../zuml/index.js';
import type { Component } from '../engine/component.js';
import type { Page } from '../engine/page.js';
import { IMPLICIT_OBJECTS, type NameScope } from './implicit-objects.js';
import { serverExports } from './server-exports.js';

/** A variable that a script has declared. It lives in the script's own closure. */
export interface ScriptVariable {
  get(): unknown;
  set(value: unknown): void;
}

/** Kept apart from components, so that neither cloning nor serialising takes a desktop's variables elsewhere. */
const declared = new WeakMap<Component | Page, Map<string, ScriptVariable>>();
const latestOnPage = new WeakMap<Page, Map<string, ScriptVariable>>();

export function spaceOwnerOf(self: Component | null): Component | null {
  const owner = self?.spaceOwner;
  return owner && 'spec' in owner ? owner : null;
}

/**
 * A variable belongs to its ID space, so that two windows or macros do not share it. The rest of the page sees
 * the latest of that name, where nothing else has the name.
 */
export function declare({ page, self, space }: NameScope, name: string, variable: ScriptVariable): void {
  const owner = spaceOwnerOf(self) ?? space;
  declared.set(owner ?? page, (declared.get(owner ?? page) ?? new Map()).set(name, variable));
  if (owner) latestOnPage.set(page, (latestOnPage.get(page) ?? new Map()).set(name, variable));
}

/** The latest value of each name that the page's scripts have declared. One that is not yet initialised is left out. */
export function* scriptVariablesOf(page: Page): Iterable<[string, unknown]> {
  for (const [name, variable] of [...(declared.get(page) ?? []), ...(latestOnPage.get(page) ?? [])]) {
    try {
      yield [name, variable.get()];
    } catch (error) {
      if (!(error instanceof ReferenceError)) throw error;
    }
  }
}

/** The first that `look` finds in `self`, its ancestors, and then the page. */
function search<T>(
  { self, space, page }: NameScope,
  name: string,
  look: (holder: Component | Page, name: string) => T,
) {
  for (const start of self?.page || !space ? [self] : [self, space]) {
    for (let component = start; component; component = component.parentLink) {
      const found = look(component, name);
      if (found !== undefined) return found;
    }
  }
  return look(page, name);
}

const variableIn = (holder: Component | Page, name: string) => declared.get(holder)?.get(name);

export function findVariable(scope: NameScope, name: string): ScriptVariable | undefined {
  return search(scope, name, variableIn) ?? latestOnPage.get(scope.page)?.get(name);
}

function valueIn(holder: Component | Page, name: string): { value: unknown } | undefined {
  const variable = variableIn(holder, name);
  if (variable) return { value: variable.get() };
  if (holder.attributeMap?.has(name)) return { value: holder.attributeMap.get(name) };
  const isOwner = 'spec' in holder && holder.spec.idSpace && holder.id === name;
  const fellow = holder.fellowMap?.get(name) ?? (isOwner ? holder : undefined);
  return fellow && { value: fellow };
}

/** From the nearest meaning to the widest. It gives `undefined` where the name has none. */
export function lookUp(scope: NameScope, name: string): { value: unknown } | undefined {
  const { page, self } = scope;
  if (name === 'self') return { value: self ?? page };
  const local = localValue(scope.locals, name);
  if (local !== undefined) return { value: local };
  const near = search(scope, name, valueIn);
  if (near) return near;
  const implicit = IMPLICIT_OBJECTS.get(name);
  if (implicit) return { value: implicit(scope) ?? null };
  const latest = latestOnPage.get(page)?.get(name);
  if (latest) return { value: latest.get() };
  if (page.desktop.hasAttribute(name, true)) return { value: page.desktop.getAttribute(name, true) };
  const value = page.resolveVariable(name);
  return value == null ? undefined : { value };
}

/** For suggestions. */
export function visibleNames(scope: NameScope): string[] {
  const names = ['self', 'event', ...IMPLICIT_OBJECTS.keys(), ...Object.keys(serverExports())];
  const lists: Iterable<string>[] = [names];
  search(scope, '', (holder) => {
    for (const map of [declared.get(holder), holder.attributeMap, holder.fellowMap])
      lists.push(map?.keys() ?? []);
  });
  return lists.flatMap((list) => [...list]);
}
