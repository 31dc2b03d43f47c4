import { didYouMean, quote, wrongType, ZfuseError } from '../../protocol/index.js';
import { callMethod, placed, type Place } from '../../zuml/index.js';
import { Component } from '../engine/component.js';
import type { Event } from '../engine/event.js';
import { membersOf } from '../engine/properties.js';
import { warnOnce } from '../engine/warnings.js';
import { isFiredByOthersOnly, methodMeant, tableMeant } from './wiring-typos.js';

/** Takes a likely mistake, and logs it with the place where the controller was applied. */
type Warn = (code: string, problem: string) => void;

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
    return Object.getOwnPropertyDescriptor(holder, name)?.value;
  });
  return Object.entries(Object.assign({}, ...tables.filter((table) => !(table instanceof Component))));
}

function find(root: Component, selector: string): Component[] {
  const found = root.queryAll(selector);
  const fellow = found.length ? null : root.getFellowIfAny(/^#([\w-]+)$/.exec(selector)?.[1] ?? '', true);
  return fellow ? [fellow] : found;
}

function matchesNothing(root: Component, selector: string): string {
  const ids = root.getFellows().map(({ id }) => `#${id}`);
  const hint = didYouMean(/^\w+$/.test(selector) ? `#${selector}` : selector, ids);
  return `${quote(selector)}, which matches nothing.${hint}`;
}

/** Each fellow becomes a field, unless the controller has a member of that name that holds something else. */
function wireComponents(root: Component, controller: object, warn: Warn): void {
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
    if (!members[name]) warn('no-match', `The field "${name}" is wired to ${matchesNothing(root, selector)}`);
  }
}

/** Adds the listeners of the `listen` table, and methods named `onClick$save`, or `onSave` for the root's events. */
function wireListeners(root: Component, controller: object, warn: Warn): void {
  const members = membersOf(controller);
  const isMethod = (name: string) => typeof members[name] === 'function';
  function listen(method: string, event: string, selector: string): void {
    const targets = selector ? find(root, selector) : [root];
    for (const target of targets)
      target.addEventListener(event, (heard: Event) => callMethod(controller, method, [heard]));
    if (!targets.length) warn('no-match', `${method}() listens to ${matchesNothing(root, selector)}`);
    // Any event may be forwarded to the root.
    else if (!targets.includes(root) && isFiredByOthersOnly(targets, event))
      warn('unknown-event', `${method}() listens to ${event}, which ${targets[0]} does not fire.`);
  }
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
      const [, events, selector = ''] = /^\s*(on[A-Z][\w\s,]*)=(.+)$/s.exec(rule) ?? [];
      if (!events)
        throw wrongType('A key of "listen"', 'an event and a selector, such as "onClick = #save"', rule);
      for (const event of events.split(',')) listen(method, event.trim(), selector.trim());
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
    listen(name, event, id ? `#${id.replaceAll('$', ' #')}` : '');
  }
}

function reportUnwired(root: Component, controller: object, warn: Warn): void {
  const listed = tableOf(controller, 'listen').map(([, method]) => method);
  for (const name of namesOf(controller)) {
    const meant = !listed.includes(name) && methodMeant(root, controller, name);
    if (meant && typeof membersOf(controller)[name] === 'function')
      warn('not-wired', `Nothing calls ${name}() by that name. Did you mean ${meant}()?`);
  }
  for (const name of Object.keys(controller.constructor ?? {})) {
    const meant = tableMeant(name);
    if (meant) warn('not-wired', `Nothing reads "static ${name}". Did you mean "static ${meant}"?`);
  }
}

/** Gives a composer or a macro its fields and listeners. `place` is where markup names it. */
export function wire(root: Component, controller: object, place?: Place): void {
  const warn: Warn = (code, problem) => {
    const message = place ? placed(problem, place).message : `${controller.constructor.name}: ${problem}`;
    if (root.desktop) warnOnce(root.desktop, code, message);
  };
  wireComponents(root, controller, warn);
  wireListeners(root, controller, warn);
  reportUnwired(root, controller, warn);
}
