/** What a component's constructor makes of its arguments. */
import { isRecord, wrongType } from '../../protocol/index.js';
import type { EventListener } from '../events/event-scope.js';
import type { Component } from './component.js';

/** What the arguments stand for, where the class has the first of them. */
const MAIN_VALUES = [
  ['label', 'image'],
  ['value'],
  ['title', 'border', 'closable'],
  ['src'],
  ['delay'],
  ['curpos'],
];

/** The settings in the order in which they are applied: the class's `lastSetting` comes last. */
export function inOrder<Setting>(
  component: Component,
  settings: readonly Setting[],
  nameOf: (setting: Setting) => string,
): readonly Setting[] {
  const last = settings.length > 1 && component.lastSetting;
  return last
    ? settings.toSorted((one, other) => +(nameOf(one) === last) - +(nameOf(other) === last))
    : settings;
}

function applyOption(component: Component, name: string, value: unknown): void {
  if (name === 'children') component.children.addAll(value as Iterable<Component>);
  else if (/^on[A-Z]/.test(name)) component.addEventListener(name, value as EventListener);
  else if (value !== undefined) component.setProperty(name, value);
}

function argumentName({ spec: { properties, text }, constructor }: Component, index: number): string {
  const main =
    text && !properties.has('label') ? [text] : MAIN_VALUES.find(([first]) => properties.has(first!));
  const name = main?.[index];
  if (name) return name;
  throw wrongType(`new ${constructor.name}(…)`, 'a map of properties', `argument ${index + 1}`);
}

export function applyArguments(component: Component, args: unknown[]): void {
  if (isRecord(args[0])) {
    for (const [name, value] of inOrder(component, Object.entries(args[0]), ([name]) => name))
      applyOption(component, name, value);
  } else {
    for (const [index, value] of args.entries())
      if (value !== undefined) component.setProperty(argumentName(component, index), value);
  }
}
