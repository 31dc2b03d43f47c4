import { ZfuseError, type WidgetNode } from '../../protocol/index.js';
import type { Page } from '../scopes/page.js';
import type { Component } from './component.js';

export function renderChildren(container: Component | Page): WidgetNode[] {
  const nodes: WidgetNode[] = [];
  for (let child = container.firstLink; child; child = child.nextLink) nodes.push(renderNode(child));
  return nodes;
}

/** A class field would hide a property's accessors, and its value would never reach the browser. */
function refuseField(component: Component, name: string): never {
  const advice = `Remove the field, and set this.${name} in the constructor.`;
  const message = `The class ${component.constructor.name} has a field that hides the property "${name}". ${advice}`;
  throw new ZfuseError('hidden-property', message);
}

/** The node of a component and its descendants. Properties at their defaults are left out. */
export function renderNode(component: Component): WidgetNode {
  const { spec, propertiesByField, clientMaps } = component;
  const node: WidgetNode = { widget: component.widgetName(), uuid: component.uuid };
  const defaults = Object.getPrototypeOf(component) as Record<string, unknown>;
  for (const key of Object.keys(component)) {
    const property = propertiesByField.get(key);
    const value = property && (Reflect.get(component, key) as unknown);
    if (property && value !== defaults[key]) node[property.name] = component.toWire(property.name, value);
    else if (!property && spec.properties.has(key)) refuseField(component, key);
  }
  const wanted = component.wantedEvents();
  if (wanted.length) node.on = wanted as string[];
  if (clientMaps)
    for (const [kind, map] of Object.entries(clientMaps)) if (map.size) node[kind] = Object.fromEntries(map);
  component.renderProperties(node);
  const container = component.ownedPage ?? component;
  if (container.firstLink) node.children = renderChildren(container);
  return node;
}
