import { didYouMean, isRecord, quote, wrongType, ZfuseError, type Json } from '../../protocol/index.js';
import { ClientCode, type CodeSource } from '../client-code/client-code.js';
import { componentNames, findComponentClass, nameOfClass } from './classes.js';
import type { Component } from './component.js';
import { membersOf } from './properties.js';
import { fromStored, toStored } from './stored-values.js';
import { subtree } from './tree.js';

interface StoredComponent {
  /** The name that its class is registered under. */
  type: string;
  /** The index of its parent. The first has none. */
  parent?: number;
  widgetClass?: string;
  clientControlled?: boolean;
  properties?: Record<string, Json>;
  attributes?: Record<string, Json>;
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

function storeOne(component: Component, indexes: Map<Component, number>): StoredComponent {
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
    parent: indexes.get(component.parent!),
    widgetClass: component.customWidgetClass,
    clientControlled: component.clientControlled,
    properties: mapped(held, stored),
    attributes: mapped(component.attributeMap ?? [], stored),
    client: mapped(Object.entries(component.clientMaps ?? {}), (map) => mapped(map, sourceOf) ?? {}),
  };
}

/**
 * A component and its descendants as JSON. Functions cannot be stored: a listener is an error, unless
 * `dropListeners` is set. Handler methods of a registered class come back with the class.
 */
export function serialize(top: Component, { dropListeners = false } = {}): StoredTree {
  const all = subtree(top);
  const listening = all.find((component) => component.registrations?.length);
  if (listening && !dropListeners) {
    const advice = 'Make it a method of a registered class, or pass { dropListeners: true }.';
    const name = listening.registrations![0]!.name;
    throw new ZfuseError(
      'not-storable',
      `${listening} has a listener of ${name}, which JSON cannot hold. ${advice}`,
    );
  }
  const indexes = new Map(all.map((component, index) => [component, index]));
  const components = all.map((component) => storeOne(component, indexes));
  return JSON.parse(JSON.stringify({ version: 1, components })) as StoredTree;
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
  if (stored.widgetClass) component.setWidgetClass(stored.widgetClass);
  if (stored.clientControlled) component.setClientControlled(true);
  for (const [name, value] of Object.entries(stored.properties ?? {}))
    component.setProperty(name, fromStored(value, all));
  for (const [name, value] of Object.entries(stored.attributes ?? {}))
    component.setAttribute(name, fromStored(value, all));
  for (const [kind, setter] of Object.entries(CLIENT_SETTERS))
    for (const [name, code] of Object.entries(stored.client?.[kind] ?? {})) component[setter](name, code);
}

/** The tree that `serialize` stored, or its JSON text. It has no parent or page. */
export function deserialize<T extends Component = Component>(given: StoredTree | string): T {
  const tree = typeof given === 'string' ? (JSON.parse(given) as StoredTree) : given;
  if (tree?.version !== 1)
    throw wrongType("A stored tree's version", '1, the one that this zfuse reads', tree?.version);
  const { components } = tree;
  if (!Array.isArray(components) || !components.length || !components.every(isRecord))
    throw wrongType("A stored tree's components", 'a list of objects', components);
  const all = components.map(emptyComponent);
  components.forEach((stored: StoredComponent, index) => {
    restore(all[index]!, stored, all);
    if (!index) return;
    const parent = stored.parent! < index ? all[stored.parent!] : undefined;
    if (!parent) throw wrongType(`components[${index}].parent`, 'an earlier index', stored.parent);
    parent.appendChild(all[index]!);
  });
  return all[0] as T;
}
