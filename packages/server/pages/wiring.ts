import { didYouMean, quote, wrongType, ZfuseError } from '../../protocol/index.js';
import { Component } from '../components/component.js';
import { membersOf } from '../components/properties.js';
import type { Event } from '../events/event.js';

type Table = 'wire' | 'listen';

/** The object and its prototypes, from the base down. */
function lineage(controller: object): object[] {
  const all: object[] = [];
  for (let one: object | null = controller; one && one !== Object.prototype; one = Object.getPrototypeOf(one))
    all.unshift(one);
  return all;
}

const namesOf = (controller: object) => [...new Set(lineage(controller).flatMap(Object.getOwnPropertyNames))];

/** A class's static table adds to those of its bases. A plain object holds its table itself. */
function tableOf(controller: object, name: Table): [string, string][] {
  const tables = lineage(controller).map((one) => {
    const holder: object = Object.hasOwn(one, 'constructor') ? one.constructor : one;
    return Object.getOwnPropertyDescriptor(holder, name)?.value as unknown;
  });
  return Object.entries(Object.assign({}, ...tables.filter((table) => !(table instanceof Component))));
}

function find(root: Component, selector: string): Component[] {
  const found = root.queryAll(selector);
  const fellow = found.length ? null : root.getFellowIfAny(/^#([\w-]+)$/.exec(selector)?.[1] ?? '', true);
  return fellow ? [fellow] : found;
}

/** Each fellow becomes a field, unless the controller has a member of that name that holds something else. */
export function wireComponents(root: Component, controller: object): void {
  const members = membersOf(controller);
  const declared = Object.keys(controller).map(
    (name) => members[name] === undefined && root.getFellowIfAny(name, true),
  );
  for (const fellow of [...root.getFellows(), ...declared]) {
    if (!fellow) continue;
    const held = members[fellow.id];
    const isStale = held instanceof Component && held.id === fellow.id && held.desktop !== fellow.desktop;
    const isFree = Object.hasOwn(controller, fellow.id)
      ? held == null || isStale
      : !(fellow.id in controller);
    if (isFree) members[fellow.id] = fellow;
  }
  for (const [name, selector] of tableOf(controller, 'wire')) {
    const found = find(root, selector);
    members[name] = Array.isArray(members[name]) ? found : (found[0] ?? null);
  }
}

function listen(root: Component, controller: object, method: string, event: string, selector: string): void {
  const members = membersOf(controller);
  const targets = selector ? find(root, selector) : [root];
  for (const target of targets)
    target.addEventListener(event, (heard: Event) => (members[method] as (event: Event) => unknown)(heard));
  if (targets.length) return;
  const ids = root.getFellows().map(({ id }) => `#${id}`);
  const message = `${method}() listens to ${quote(selector)}, which matches nothing.${didYouMean(selector, ids)}`;
  root.desktop?.webApp.log({ level: 'warn', code: 'no-match', message, path: root.page!.requestPath });
}

/** Adds the listeners of the `listen` table, and methods named `onClick$save`, or `onSave` for the root's events. */
export function wireListeners(root: Component, controller: object): void {
  const isMethod = (name: string) => typeof membersOf(controller)[name] === 'function';
  const table = tableOf(controller, 'listen');
  for (const [rules, method] of table) {
    if (!isMethod(method)) {
      const hint = didYouMean(String(method), namesOf(controller));
      throw new ZfuseError(
        'no-method',
        `"listen" names the method ${quote(method)}, which is not there.${hint}`,
      );
    }
    for (const rule of rules.split(/;(?=\s*(?:on[A-Z]|$))/).filter((one) => one.trim())) {
      const [, events, selector] = /^\s*(on[A-Z][\w\s,]*)=(.+)$/s.exec(rule) ?? [];
      if (!events)
        throw wrongType('A key of "listen"', 'an event and a selector, such as "onClick = #save"', rule);
      for (const event of events.split(',')) listen(root, controller, method, event.trim(), selector!.trim());
    }
  }
  for (const name of namesOf(controller)) {
    const [, event, id] = /^(on[A-Z]\w*)(?:\$([\w$]+))?$/.exec(name) ?? [];
    // A component hears its own events through such methods already.
    if (
      !event ||
      !isMethod(name) ||
      (!id && controller === root) ||
      table.some(([, method]) => method === name)
    )
      continue;
    listen(root, controller, name, event, id ? `#${id.replaceAll('$', ' #')}` : '');
  }
}
