import { escapeHtml, quote, ZfuseError } from '../../protocol/index.js';

/** HTML that is safe to insert, as opposed to a string, which is text. */
export class Markup {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

/** `false`, `null` and `undefined` draw nothing, so that `condition && html\`…\`` works. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[];

/** `true` draws a bare attribute; `false`, `null`, `undefined` and `''` draw none. */
export type Attributes = Record<string, string | number | boolean | null | undefined>;

/** Inline styles travel in this attribute, since a strict policy blocks `style="…"` in parsed markup. */
export const STYLE_ATTRIBUTE = 'data-z-style';

export const SLOT_START = '<!--slot:';

function render(content: Content): string {
  if (typeof content === 'string') return escapeHtml(content);
  if (content instanceof Markup) return content.text;
  if (content == null || content === false) return '';
  return Array.isArray(content) ? content.map(render).join('') : escapeHtml(String(content));
}

const unfolded = new WeakMap<TemplateStringsArray, string[]>();

/** A line break is a space between two words, as in a list of attributes, and nothing elsewhere. */
function unfold(strings: TemplateStringsArray): string[] {
  const parts = strings.map((part) => part.replace(/(?<!>)\n\s*(?=\w)/g, ' ').replace(/\n\s*/g, ''));
  unfolded.set(strings, parts);
  return parts;
}

/** The template of all built-in widgets. It escapes each value that is not `Markup`, and may span lines. */
export function html(strings: TemplateStringsArray, ...values: Content[]): Markup {
  const parts = unfolded.get(strings) ?? unfold(strings);
  let text = parts[0]!;
  for (let i = 0; i < values.length; i++) text += render(values[i]) + parts[i + 1];
  return new Markup(text);
}

/** Vouches for a string of HTML, such as the result of a `dom…_` hook. */
export function raw(text: string): Markup {
  return new Markup(text);
}

export function checkAttributeName(name: string, place: string): void {
  if (/^[a-z_:][\w:.-]*$/i.test(name)) return;
  throw new ZfuseError('bad-attribute', `${place}: ${quote(name)} is not the name of an attribute.`);
}

/** One attribute with a space before it, or nothing. The name must be trusted or checked. */
export function attribute(name: string, value: Attributes[string]): string {
  if (value === true) return ` ${name}`;
  return value || value === 0 ? ` ${name === 'style' ? STYLE_ATTRIBUTE : name}="${render(value)}"` : '';
}

export function attributes(map: Attributes): Markup {
  let text = '';
  for (const name of Object.keys(map)) text += attribute(name, map[name]);
  return new Markup(text);
}

/**
 * Where child widgets go. It must come last in its element: the cave, or for a named slot the sub-node of
 * that name. `slotOf_` says which child goes where.
 */
export function slot(name = ''): Markup {
  return new Markup(`${SLOT_START}${name}-->`);
}
