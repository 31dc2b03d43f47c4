/** Finds assignments such as `label.valeu = …`, which JavaScript takes and which change nothing. */
import { capitalized, type ResolvedSpec } from '../../catalog/index.js';
import { nearestName } from '../../protocol/index.js';
import type { Component } from '../engine/component.js';
import type { Desktop } from '../engine/desktop.js';
import { warnOnce } from '../engine/warnings.js';
import { findComponentClass } from './classes.js';

/** Names that people expect of any widget, from other widgets or from the DOM. */
const TEXTS = /^(value|label|text|title|content|inner(Text|HTML)|textContent)$/;
const STATES = /^(checked|disabled|readonly|hidden|className)$/;

function problemWith({ prototype, storedFields }: typeof Component, key: string): string {
  if (key in prototype || storedFields.includes(key)) return '';
  const { events, properties, text } = prototype.spec;
  const setter = `set${capitalized(key)}`;
  if (setter in prototype) return `Setting "${key}" has no effect. Call ${setter}(…).`;
  const event = nearestName(key, events.keys(), 0);
  if (event) return `Setting "${key}" adds no listener. Call addEventListener('${event}', …).`;
  const main = [text, 'label', 'value', 'title'].find((name) => name && properties.has(name));
  const meant = nearestName(key, properties.keys(), 1) ?? (TEXTS.test(key) && main);
  if (!meant && !TEXTS.test(key) && !STATES.test(key)) return '';
  return `It has no property "${key}", so setting that has no effect.${meant ? ` Did you mean "${meant}"?` : ''}`;
}

/** By the name of a field, with `''` for no problem. */
const verdicts = new WeakMap<ResolvedSpec, Map<string, string>>();

/** It visits each component, and so is for development. A subclass in the app may have any field. */
export function reportStrayFields(desktop: Desktop): void {
  for (const component of desktop.getComponents()) {
    const { spec, constructor: type } = component;
    if (component.customWidgetClass || type !== findComponentClass(spec.tag ?? '')) continue;
    const known = verdicts.get(spec) ?? new Map<string, string>();
    verdicts.set(spec, known);
    for (const key of Object.keys(component)) {
      if (!known.has(key)) known.set(key, problemWith(type as typeof Component, key));
      if (known.get(key)) warnOnce(desktop, 'unknown-property', `${component}: ${known.get(key)}`);
    }
  }
}
