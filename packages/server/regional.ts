/** The locale and the time zone of components that name none. The browser is told both, so that the two sides agree. */
import type { WidgetNode } from '../protocol/index.js';
import { formatted, parseDate, parseNumber, type Parsed, wallClock } from '../values/index.js';
import { acceptedLocales } from '../values/locales/index.js';
import type { Component } from './engine/component.js';
import { currentExecution } from './engine/context.js';
import { warnOnce } from './engine/warnings.js';
import { preferredLanguages } from './language.js';

const NAMES = ['locale', 'timeZone'] as const;
type Name = (typeof NAMES)[number];

/** What each component was last drawn with. It holds until the next drawing, though the attributes change. */
const drawn = new WeakMap<Component, Partial<Record<Name, string>>>();
let machineZone: string | undefined;

function presentDefault(component: Component | null, name: Name): string {
  const desktop = component?.desktop ?? currentExecution()?.desktop;
  if (name === 'locale') return acceptedLocales(desktop && preferredLanguages(desktop))[0] ?? 'en-US';
  machineZone ??= new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const zone = String(desktop?.getAttribute('timeZone', true) ?? '') || machineZone;
  wallClock(0, zone);
  return zone;
}

/** `value`, or the default where it is an empty `locale` or `timeZone`. */
export function orRegional<Value>(component: Component, name: string, value: Value): Value | string {
  if (value || (name !== 'locale' && name !== 'timeZone')) return value;
  return drawn.get(component)?.[name] ?? presentDefault(component, name);
}

/** For `renderProperties`. */
export function renderRegional(component: Component, node: WidgetNode): void {
  const defaults: Partial<Record<Name, string>> = {};
  for (const name of NAMES) {
    if (!component.spec.properties.has(name)) continue;
    defaults[name] = presentDefault(component, name);
    node[name] = component.getProperty(name) || defaults[name];
  }
  drawn.set(component, defaults);
}

function warnOfDate(message: string): void {
  const desktop = currentExecution()?.desktop;
  if (desktop) warnOnce(desktop, 'no-such-date', message);
}

/** `c:formatNumber` and `c:formatDate`, which write as an input without a locale and a zone of its own does. */
export function formatFunction(kind: 'number' | 'date') {
  return (value: unknown, format?: unknown): string =>
    formatted(
      value,
      kind,
      {
        format: String(format ?? ''),
        locale: presentDefault(null, 'locale'),
        timeZone: presentDefault(null, 'timeZone'),
      },
      warnOfDate,
    );
}

/** Reads what `formatFunction` writes. */
export function parseFormatted(kind: 'number' | 'date', text: string, format: string): Parsed<unknown> {
  const options = {
    format,
    locale: presentDefault(null, 'locale'),
    timeZone: presentDefault(null, 'timeZone'),
  };
  return kind === 'date' ? parseDate(text, options) : parseNumber(text, 'double', options);
}
