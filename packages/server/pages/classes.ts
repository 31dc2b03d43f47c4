import { wrongType, ZfuseError } from '../../protocol/index.js';
import { placed, type Steps, type Text } from '../../zuml/index.js';
import type { ComponentClass } from '../components/classes.js';
import { Component } from '../engine/component.js';
import { nameScopeOf, type PageContext } from './composition.js';
import { isClass, modulesOf } from './modules.js';
import { serverExports } from './server-exports.js';
import { findVariable } from './variables.js';

/** What `use`, `apply` or `class` stands for: an expression's value, a name in a script, or a module's export. */
function* resolveNamed(text: Text, context: PageContext): Steps<unknown> {
  const value = text.evaluate(context);
  if (typeof value !== 'string') return value;
  const name = value.trim();
  if (!name) return null;
  try {
    return yield* resolveName(name, context);
  } catch (error) {
    throw placed(error, text);
  }
}

/** A script's variable, a class of the server's, or a module's export. */
export function* resolveName(name: string, context: PageContext): Steps<unknown> {
  const { page, file } = context.run;
  const known =
    findVariable(nameScopeOf(context), name)?.get() ??
    serverExports()[name.replace(/^org\.zkoss\.[a-z.]+/, '')];
  if (!known && name.startsWith('org.zkoss.'))
    throw new ZfuseError('unsupported', `zfuse does not have ZK's ${name}.`);
  return known ?? (yield* modulesOf(page.desktop.webApp).find(file.path, name));
}

const isComponentClass = (value: unknown): value is ComponentClass =>
  isClass(value) && value.prototype instanceof Component;

/** A new instance of a class. An object that a module exports gets an successor, so that desktops share no fields. */
export function* instantiate(text: Text, context: PageContext, ...args: unknown[]): Steps<object | null> {
  const found = yield* resolveNamed(text, context);
  if (isClass(found)) return new found(...args);
  if (found == null) return null;
  if (typeof found !== 'object' && typeof found !== 'function')
    throw placed(wrongType('Its value', 'a class, an object or a function', found), text);
  return typeof found === 'object' && text.constant && !findVariable(nameScopeOf(context), text.pattern)
    ? Object.create(found)
    : found;
}

/** `null` where the expression gives nothing, so that the tag's own class is used. */
export function* customComponent(text: Text, context: PageContext): Steps<Component | null> {
  const found = yield* resolveNamed(text, context);
  if (found == null || found instanceof Component) return found ?? null;
  if (isComponentClass(found)) return new found();
  throw placed(wrongType('Its value', 'a class that extends a component', found), text);
}
