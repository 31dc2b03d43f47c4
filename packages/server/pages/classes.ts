import { wrongType, ZfuseError } from '../../protocol/index.js';
import { placed, type Steps, type Text } from '../../zuml/index.js';
import type { ComponentClass } from '../components/classes.js';
import { Component } from '../components/component.js';
import { serverExports } from './server-exports.js';
import type { Site } from './site.js';
import { findBinding } from './variables.js';

/** What `use`, `apply` or `class` stands for: an expression's value, a name in a script, or a module's export. */
function* resolveNamed(text: Text, site: Site): Steps<unknown> {
  const value = text.evaluate(site);
  if (typeof value !== 'string') return value;
  const name = value.trim();
  if (!name) return null;
  const known = findBinding(site, name)?.get() ?? serverExports()[name.replace(/^org\.zkoss\.[a-z.]+/, '')];
  try {
    if (!known && name.startsWith('org.zkoss.'))
      throw new ZfuseError('unsupported', `zfuse does not have ZK's ${name}.`);
    return known ?? (yield* site.markup.modules.find(site.path, name));
  } catch (error) {
    throw placed(error, text);
  }
}

export const isClass = (value: unknown): value is new (...args: unknown[]) => object =>
  typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;

/** A new instance of a class. An object that a module exports gets an heir, so that desktops share no fields. */
export function* instantiate(text: Text, site: Site, ...args: unknown[]): Steps<object | null> {
  const found = yield* resolveNamed(text, site);
  if (isClass(found)) return new found(...args);
  if (found == null) return null;
  if (typeof found !== 'object' && typeof found !== 'function')
    throw placed(wrongType('Its value', 'a class, an object or a function', found), text);
  return typeof found === 'object' && text.constant && !findBinding(site, text.pattern)
    ? Object.create(found)
    : found;
}

/** `null` where the expression gives nothing, so that the tag's own class is used. */
export function* customComponent(text: Text, site: Site): Steps<Component | null> {
  const found = yield* resolveNamed(text, site);
  if (found == null || found instanceof Component) return found ?? null;
  if (isClass(found) && found.prototype instanceof Component) return new (found as ComponentClass)();
  throw placed(wrongType('Its value', 'a class that extends a component', found), text);
}
