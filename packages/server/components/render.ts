import { ZfuseError, type WidgetNode } from '../../protocol/index.js';
import type { Limits } from '../limits.js';
import type { Page } from '../scopes/page.js';
import type { Component } from './component.js';

export function renderChildren(container: Component | Page, room?: number): WidgetNode[] {
  const nodes: WidgetNode[] = [];
  for (let child = container.firstLink; child; child = child.nextLink) nodes.push(renderNode(child, room));
  return nodes;
}

/** A class field would hide a property's accessors, and its value would never reach the browser. */
function refuseField(component: Component, name: string): never {
  const advice = `Remove the field, and set this.${name} in the constructor.`;
  const message = `The class ${component.constructor.name} has a field that hides the property "${name}". ${advice}`;
  throw new ZfuseError('hidden-property', message);
}

/** Most fields of most components are these, and comparing is much cheaper than a look-up. */
const isLink = (key: string) =>
  key === 'parentLink' ||
  key === 'pageLink' ||
  key === 'nextLink' ||
  key === 'previousLink' ||
  key === 'identity' ||
  key === 'firstLink';

function renderField(component: Component, key: string, node: WidgetNode): void {
  const property = component.propertiesByField.get(key);
  if (property) {
    const value = Reflect.get(component, key) as unknown;
    if (value !== property.initial) node[property.name] = component.toWire(property.name, value);
  } else if (component.spec.properties.has(key)) refuseField(component, key);
}

export function nestedTooDeeply({ widgetDepth }: Limits, place: string): ZfuseError {
  const message = `Widgets nest more than ${widgetDepth} levels deep ${place} (limits.widgetDepth). Flatten the page.`;
  return new ZfuseError('too-deep', message);
}

const limitsOf = (component: Component) => component.desktop!.webApp.limits;

function refuseDepth(component: Component): never {
  let named = component.holder;
  while (named && !named.id) named = named.holder;
  throw nestedTooDeeply(limitsOf(component), `at ${component}${named ? ` inside ${named}` : ''}`);
}

/**
 * The node of a component and its descendants, which may take `room` levels. Properties at their defaults
 * are left out.
 */
export function renderNode(component: Component, room = limitsOf(component).widgetDepth): WidgetNode {
  if (room < 1) refuseDepth(component);
  const { clientMaps } = component;
  // An empty literal has room for four entries, and a filled one for no more than it has.
  const node = {} as WidgetNode;
  node.widget = component.widgetName();
  node.uuid = component.uuid;
  for (const key of Object.keys(component)) if (!isLink(key)) renderField(component, key, node);
  const wanted = component.wantedEvents();
  if (wanted.length) node.on = wanted as string[];
  if (clientMaps)
    for (const [kind, map] of Object.entries(clientMaps)) if (map.size) node[kind] = Object.fromEntries(map);
  component.renderProperties(node);
  const container = component.ownedPage ?? component;
  if (container.firstLink) node.children = renderChildren(container, room - 1);
  return node;
}
