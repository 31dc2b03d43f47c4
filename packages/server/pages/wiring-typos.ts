/** What in a composer was most likely meant to be wired, and is not. */
import { specs, type WidgetSpec } from '../../catalog/index.js';
import { nearestName, quote } from '../../protocol/index.js';
import type { Text } from '../../zuml/index.js';
import { Component } from '../engine/component.js';

const HOOKS = ['doBeforeCompose', 'doBeforeComposeChildren', 'doAfterCompose', 'doCatch', 'doFinally'];

const WIDGET_EVENTS = new Set(
  Object.values<WidgetSpec>(specs).flatMap(({ events }) => Object.keys(events ?? {})),
);

/** As `onChange` is for a button. Any name that no widget fires may be an event of the app's own. */
export function isFiredByOthersOnly(targets: readonly Component[], event: string): boolean {
  return WIDGET_EVENTS.has(event) && !targets.some(({ spec }) => spec.events.has(event));
}

/** `onClick$save` for `onclick$save` or `onClick_save`, unless that event of `save` is heard or forwarded already. */
function listenerMeant(root: Component, method: string): string | undefined {
  const [, start = '', id] = /^(on[a-z]+)[$_]([\w$]+)$/i.exec(method) ?? [];
  const target = id && root.getFellowIfAny(id, true);
  const event = target && nearestName(start, target.spec.events.keys(), 0);
  const meant = event && !target.isListenerAvailable(event) && `${event}$${id}`;
  return meant && meant !== method ? meant : undefined;
}

function hookMeant(method: string): string | undefined {
  if (HOOKS.includes(method) || !/^(do|after|before)/i.test(method)) return undefined;
  return nearestName(method.replace(/^(do)?/i, 'do'), HOOKS, method.length > 10 ? 2 : 0);
}

/** The name that a method needs in order to be called, where it looks like a typo for one. */
export function methodMeant(root: Component, controller: object, method: string): string | undefined {
  return listenerMeant(root, method) ?? (controller instanceof Component ? undefined : hookMeant(method));
}

/** The same for a static member of the class, such as `listeners`. */
export function tableMeant(name: string): string | undefined {
  return /^(wire|listen)(s|rs|ers?|d)$/.exec(name)?.[1];
}

/** Why what `apply` names is unlikely to be meant as a composer. */
export function exportProblem(found: object, { constant }: Text): string | undefined {
  if (!constant) return undefined;
  if (found instanceof Component && !found.page)
    return `${quote(constant)} is a component's class, and "apply" takes a composer. Did you mean use="${constant}"?`;
  if (typeof found === 'function' && /^on[A-Z]/.test(found.name))
    return `${found.name}() is run at once, as doAfterCompose. To make it a listener, export a class with that method.`;
  return undefined;
}
