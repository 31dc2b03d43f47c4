import { ZfuseError, type WidgetNode } from '../../protocol/index.js';
import { DEFAULT_LIMITS, type Limits } from '../limits.js';
import type { Roots } from '../tree/nodes.js';
import type { Drawable } from './drawable.js';

export function renderChildren(container: Roots<Drawable>, room?: number): WidgetNode[] {
  const nodes: WidgetNode[] = [];
  for (let child = container.firstLink; child; child = child.nextLink) nodes.push(renderNode(child, room));
  return nodes;
}

/** A class field would hide a property's accessors, and its value would never reach the browser. */
function refuseField(component: Drawable, name: string): never {
  const advice = `Remove the field, and set this.${name} in the constructor.`;
  const message = `The class ${component.constructor.name} has a field that hides the property "${name}". ${advice}`;
  throw new ZfuseError('hidden-property', message);
}

function renderField(component: Drawable, key: string, node: WidgetNode): void {
  const property = component.propertiesByField.get(key);
  if (property) {
    const value: unknown = Reflect.get(component, key);
    if (value !== property.initial) node[property.name] = component.toWire(property.name, value);
  } else if (component.spec.properties.has(key)) refuseField(component, key);
}

export function nestedTooDeeply({ widgetDepth }: Limits, place: string): ZfuseError {
  const message = `Widgets nest more than ${widgetDepth} levels deep ${place} (limits.widgetDepth). Flatten the page.`;
  return new ZfuseError('too-deep', message);
}

const limitsOf = (component: Drawable) => component.desktop?.webApp.limits ?? DEFAULT_LIMITS;

function refuseDepth(component: Drawable): never {
  let named = component.holder;
  while (named && !named.id) named = named.holder;
  throw nestedTooDeeply(limitsOf(component), `at ${component}${named ? ` inside ${named}` : ''}`);
}

/**
 * The node of a component and its descendants, which may take `room` levels. Properties at their defaults
 * are left out.
 */
export function renderNode(component: Drawable, room = limitsOf(component).widgetDepth): WidgetNode {
  if (room < 1) refuseDepth(component);
  const node = renderWithoutChildren(component);
  const container = component.ownedPage ?? component;
  if (container.firstLink) node.children = renderChildren(container, room - 1);
  return node;
}

export function renderWithoutChildren(component: Drawable): WidgetNode {
  const node: WidgetNode = { widget: component.widgetName(), uuid: component.uuid };
  for (const key of Object.keys(component)) renderField(component, key, node);
  const wanted = component.wantedEvents();
  if (wanted.length) node.on = [...wanted];
  for (const [kind, map] of Object.entries(component.clientMaps ?? {}))
    if (map?.size) node[kind] = Object.fromEntries(map);
  component.renderProperties(node);
  return node;
}
