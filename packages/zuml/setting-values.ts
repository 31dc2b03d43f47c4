import type { PropertySpec, ResolvedSpec } from '../catalog/base.js';
import { ZfuseError } from '../protocol/index.js';
import { checkedUrl, declarationEscapeOf, escapeCss, htmlEscapeOf, URL_ATTRIBUTE } from './escapes.js';
import { toText } from './expressions/coercion.js';
import type { Scope } from './expressions/tree.js';
import type { Text } from './text.js';

const STYLE = /^style$|Style$/;

export function checkSettable({ tag, properties }: ResolvedSpec, name: string): void {
  if (properties.get(name)?.managed)
    throw new ZfuseError(
      'unknown-property',
      `<${tag}> takes "${name}" from its model, and markup cannot set it.`,
    );
}

export function propertyValue(spec: ResolvedSpec, name: string, text: Text, scope: Scope): unknown {
  checkSettable(spec, name);
  if (!text.expressions.length) return text.pattern;
  const type = spec.properties.get(name)?.type;
  if (type === 'html')
    return text.evaluate(scope, spec.tags.includes('style') ? escapeCss : htmlEscapeOf(text));
  return valueFor(type, text.evaluate(scope, STYLE.test(name) ? declarationEscapeOf(text) : undefined));
}

/** What a property of this type gets for an expression's value. */
export function valueFor(type: PropertySpec['type'] | undefined, value: unknown): unknown {
  // Not the default: `visible="${user.admin}"` must hide where there is no user.
  if (type === 'boolean' && (value ?? '') === '') return false;
  // A property that names a widget may also take the widget.
  const isData = typeof value === 'object' && value && !('uuid' in value);
  return type === 'string' && isData ? toText(value) : value;
}

/** The value of an element's attribute that is not code. `null` leaves the attribute out. */
export function domValue(name: string, text: Text, scope: Scope): string | null {
  if (!text.expressions.length) return text.pattern;
  const escapeOf = name === 'srcdoc' ? htmlEscapeOf : name === 'style' ? declarationEscapeOf : undefined;
  return domValueFor(name, text.evaluate(scope, escapeOf?.(text)));
}

export function domValueFor(name: string, value: unknown): string | null {
  if (value == null) return null;
  return URL_ATTRIBUTE.test(name) ? checkedUrl(toText(value)) : toText(value);
}
