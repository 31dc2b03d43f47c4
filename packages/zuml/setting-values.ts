/** How the values of expressions are kept from turning into markup, styles or code. */
import type { ResolvedSpec } from '../catalog/base.js';
import { escapeHtml, isInertUrl, isScriptUrl, quote, ZfuseError } from '../protocol/index.js';
import type { Variables } from './expressions/operators.js';
import { toText } from './expressions/coercion.js';
import type { Text } from './text.js';

/** Leaves colours, lengths and calls such as `rgb(1, 2, 3)`, but nothing that ends a declaration or opens a block. */
export function escapeCss(text: string): string {
  return text.replace(/\([\w\s,.%#+-]*\)|[^\p{L}\p{N} ,.%#+:!?&=/_-]/gu, (part) =>
    part.length > 1 && part[0] === '(' ? part : `\\${part.codePointAt(0)!.toString(16)} `,
  );
}

export function propertyValue(spec: ResolvedSpec, name: string, text: Text, variables: Variables): unknown {
  if (!text.expressions.length) return text.pattern;
  const type = spec.properties.get(name)?.type;
  if (type === 'html') return text.evaluate(variables, spec.tags.includes('style') ? escapeCss : escapeHtml);
  const value = text.evaluate(variables);
  // A property that names a widget may also take the widget.
  const isData = typeof value === 'object' && value && !('uuid' in value);
  return type === 'string' && isData ? toText(value) : value;
}

/** The value of an element's attribute that is not code. `null` leaves the attribute out. */
export function domValue(name: string, text: Text, variables: Variables): string | null {
  const value = text.evaluate(variables, name === 'srcdoc' ? escapeHtml : undefined);
  if (value == null) return null;
  const result = toText(value);
  const isAddress = text.expressions.length && /(^|:)(href|src|action|formaction|data|poster)$/i.test(name);
  const isPicture = /^data:image\/(?!svg)/i.test(result);
  if (isAddress && isScriptUrl(result, isPicture) && !isInertUrl(result))
    throw new ZfuseError('script-url', `${name}: the URL ${quote(result)} is refused, as it can run code.`);
  return result;
}
