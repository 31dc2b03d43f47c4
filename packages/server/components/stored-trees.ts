import { didYouMean, isRecord, quote, wrongType, ZfuseError, type Json } from '../../protocol/index.js';
import { ClientCode, type CodeSource } from '../client-code/client-code.js';
import type { Component } from '../engine/component.js';
import type { EventListener } from '../engine/event.js';
import type { ListenerOptions } from '../engine/listeners.js';
import { membersOf } from '../engine/properties.js';
import { subtree } from '../tree/nodes.js';
import { componentNames, findComponentClass, nameOfClass } from './classes.js';
import { findListener, nameOfListener } from './named-listeners.js';
import { fromStored, toStored } from './stored-values.js';

interface StoredComponent {
  /** The name that its class is registered under. */
  type: string;
  /** The index of its parent. The first has none. */
  parent?: number;
  fields?: Record<string, Json>;
  properties?: Record<string, Json>;
  attributes?: Record<string, Json>;
  /** What is neither a field nor a property, such as a model's items. */
  state?: Record<string, Json>;
  listeners?: (ListenerOptions & { name: string; listener: string })[];
  client?: Record<string, Record<string, CodeSource>>;
}

/** Plain JSON. It may hold client code, so keep it where users cannot change it. */
export interface StoredTree {
  version: 1;
  /** Parents come before their children, and siblings are in order. */
  components: StoredComponent[];
}

const CLIENT_SETTERS = {
  listeners: 'setWidgetListener',
  overrides: 'setWidgetOverride',
  attributes: 'setWidgetAttribute',
} as const;

function mapped<In, Out>(entries: Iterable<[string, In]>, map: (value: In, name: string) => Out) {
  const pairs = [...entries].map(([name, value]) => [name, map(value, name)] as const);
  return pairs.length ? Object.fromEntries(pairs) : undefined;
}

const isStoredField = ({ constructor }: Component, name: string) =>
  (constructor as typeof Component).storedFields.includes(name);

function checkCode(component: Component): void {
  const nameless = component.registrations?.find(({ listener }) => !nameOfListener(listener));
  const what = nameless
    ? `a listener of ${nameless.name}`
    : component.templates?.size
      ? 'a template'
      : component.heldState().code;
  if (!what) return;
  const advice = `${nameless ? 'Name it with registerListener, or pass' : 'Pass'} { dropCode: true }.`;
  throw new ZfuseError('not-storable', `${component} has ${what}, which JSON cannot hold. ${advice}`);
}

function storedListeners({ registrations }: Component): StoredComponent['listeners'] {
  return registrations?.flatMap(({ listener, ...rest }) => {
    const name = nameOfListener(listener);
    return name ? { ...rest, listener: name } : [];
  });
}

function listenerNamed(name: string): EventListener<never> {
  const listener = findListener(name);
  if (listener) return listener;
  const advice =
    'Call registerListener first. A handler in markup is known once its page has been opened, unchanged.';
  throw new ZfuseError('unknown-listener', `No listener has the name ${quote(name)}. ${advice}`);
}

/** With `dropCode`, state that cannot be stored is left out, as a model of objects with methods is. */
function storedState(component: Component, indexes: Map<Component, number>, dropCode: boolean) {
  const entries = Object.entries(component.heldState().data ?? {}).flatMap(([name, value]) => {
    try {
      return [[name, toStored(value, indexes, `${component} ${name}`)] as const];
    } catch (error) {
      if (dropCode && error instanceof ZfuseError) return [];
      throw error;
    }
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

function storeOne(component: Component, indexes: Map<Component, number>, dropCode: boolean): StoredComponent {
  const type = nameOfClass(component.constructor);
  if (!type) {
    const message = `The class ${component.constructor.name} has no name to be stored under. Call registerComponent(name, class) first.`;
    throw new ZfuseError('not-storable', message);
  }
  const stored = (value: unknown, name: string) => toStored(value, indexes, `${component} ${name}`);
  const held = Object.keys(component).flatMap((field): [string, unknown][] => {
    const property = component.propertiesByField.get(field);
    return property ? [[property.name, membersOf(component)[field]]] : [];
  });
  const sourceOf = (entry: ClientCode | string) =>
    entry instanceof ClientCode
      ? { source: entry.source, parameters: entry.parameters, args: entry.args }
      : entry;
  return {
    type,
    parent: component.parent ? indexes.get(component.parent) : undefined,
    fields: mapped(
      Object.entries(component).filter(([name]) => isStoredField(component, name)),
      stored,
    ),
    properties: mapped(held, stored),
    attributes: mapped(component.attributeMap ?? [], stored),
    state: storedState(component, indexes, dropCode),
    listeners: storedListeners(component),
    client: mapped(Object.entries(component.clientMaps ?? {}), (map) => mapped(map, sourceOf) ?? {}),
  };
}

/**
 * A component and its descendants as JSON. A listener is stored by its name: that of `registerListener`, or
 * for a handler in markup its page and a hash. Other code is an error, unless `dropCode` is set: listeners, templates,
 * renderers, comparators, and models other than a plain list.
 */
export function serialize(top: Component, { dropCode = false } = {}): StoredTree {
  const all = subtree(top);
  if (!dropCode) all.forEach(checkCode);
  const indexes = new Map(all.map((component, index) => [component, index]));
  const components = all.map((component) => storeOne(component, indexes, dropCode));
  return JSON.parse(JSON.stringify({ version: 1, components }));
}

/** The children that a constructor makes give way to the stored ones. */
function emptyComponent({ type }: StoredComponent): Component {
  const Class = findComponentClass(type);
  if (!Class) {
    const hint = didYouMean(String(type), componentNames());
    throw new ZfuseError('unknown-widget', `No class is registered as ${quote(type)}.${hint}`);
  }
  const component = new Class();
  if (component.firstChild) component.children.clear();
  return component;
}

function restore(component: Component, stored: StoredComponent, all: Component[]): void {
  for (const [name, value] of Object.entries(stored.fields ?? {}))
    if (isStoredField(component, name)) membersOf(component)[name] = fromStored(value, all) ?? undefined;
  for (const [name, value] of Object.entries(stored.properties ?? {}))
    component.setProperty(name, fromStored(value, all));
  for (const [name, value] of Object.entries(stored.attributes ?? {}))
    component.setAttribute(name, fromStored(value, all));
  for (const { name, listener, priority, deferrable } of stored.listeners ?? []) {
    const found = listenerNamed(listener);
    // Its constructor may have added it.
    component.removeEventListener(name, found);
    component.addEventListener(name, found, { priority, deferrable });
  }
  for (const [kind, setter] of Object.entries(CLIENT_SETTERS))
    for (const [name, code] of Object.entries(stored.client?.[kind] ?? {})) component[setter](name, code);
}

/** The tree that `serialize` stored, or its JSON text. It has no parent or page. */
export function deserialize<T extends Component = Component>(given: StoredTree | string): T {
  const tree: StoredTree = typeof given === 'string' ? JSON.parse(given) : given;
  if (tree?.version !== 1)
    throw wrongType("A stored tree's version", '1, the one that this zfuse reads', tree?.version);
  const { components } = tree;
  if (!Array.isArray(components) || !components.length || !components.every(isRecord))
    throw wrongType("A stored tree's components", 'a list of objects', components);
  const pairs = components.map((stored: StoredComponent) => ({ stored, component: emptyComponent(stored) }));
  const all = pairs.map(({ component }) => component);
  pairs.forEach(({ stored, component }, index) => {
    restore(component, stored, all);
    if (!index) return;
    const parent = stored.parent !== undefined && stored.parent < index && all[stored.parent];
    if (!parent) throw wrongType(`components[${index}].parent`, 'an earlier index', stored.parent);
    parent.appendChild(component);
  });
  for (const { stored, component } of pairs) {
    const state = stored.state && fromStored(stored.state, all);
    if (isRecord(state)) component.restoreState(state);
  }
  return all[0] as T;
}
