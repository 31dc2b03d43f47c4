import { escapeHtml, quote, ZfuseError } from '../../protocol/index.js';

/** HTML that is safe to insert, as opposed to a string, which is text. */
export class Markup {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

/** `false`, `null` and `undefined` draw nothing, so that `condition && html\`…\`` works. */
export type Content = Markup | string | number | boolean | null | undefined | readonly Content[];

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

/** Attributes that are on by being there, whatever their value. */
const BOOLEAN =
  /^(allowfullscreen|async|auto(focus|play)|checked|controls|default|defer|disabled|(form)?novalidate|hidden|inert|ismap|loop|multiple|muted|open|playsinline|readonly|required|reversed|selected)$/i;

/** Attributes whose states are the words "true" and "false". */
const TRUE_OR_FALSE =
  /^(aria-(atomic|busy|checked|current|disabled|expanded|haspopup|hidden|invalid|modal|multi(line|selectable)|pressed|readonly|required|selected)|contenteditable|draggable|spellcheck)$/i;

/** Draws the value of one `${…}`. */
type Hole = (value: Content) => string;

/** A template's fixed texts, and the holes between them. */
interface Template {
  texts: string[];
  holes: Hole[];
}

const templates = new WeakMap<TemplateStringsArray, Template>();

/** The start tag that a text ends in, if any: with the quote of an open value. */
const OPEN_TAG = /<[a-z\0](?:[^"'>]|"[^"]*"|'[^']*')*("[^"]*|'[^']*)?$/i;

/** Escaping does not keep text inside an attribute without quotes, so only markup and bare names may stand there. */
function holeInTag(before: string): Hole {
  const isValue = /=\s*[^\s"']*$/.test(before.replace(/"[^"]*"|'[^']*'/g, '""'));
  return function draw(value): string {
    if (Array.isArray(value)) return value.map(draw).join('');
    const text = render(value);
    if (value instanceof Markup || (!isValue && /^[\w\s:.-]*$/.test(text))) return text;
    const place = `html: after ${quote(before.replaceAll('\0', '…').slice(-40))}`;
    throw new ZfuseError('unquoted-attribute', `${place}, the value needs quotes, as in name="\${value}".`);
  };
}

/** Finds out once where each hole of a template stands. */
function compile(strings: TemplateStringsArray): Template {
  // A line break is a space between two words, as in a list of attributes, and nothing elsewhere.
  const texts = strings.map((text) => text.replace(/(?<!>)\n\s*(?=\w)/g, ' ').replace(/\n\s*/g, ''));
  const original = [...texts];
  const holes = original.slice(1).map((after, index): Hole => {
    const [tag, openValue] = OPEN_TAG.exec(original.slice(0, index + 1).join('\0')) ?? [];
    if (!tag) return render;
    if (!openValue) return holeInTag(tag);
    const [start = '', name = ''] = (openValue === after[0] && /\s?([\w:.-]+)=.$/.exec(tag)) || [];
    if (TRUE_OR_FALSE.test(name) || name.startsWith('data-'))
      return (value) => (value === false ? 'false' : render(value));
    if (!BOOLEAN.test(name)) return render;
    texts[index] = texts[index]!.slice(0, -start.length);
    texts[index + 1] = after.slice(1);
    return (value) => (value ? start + render(value) + openValue : '');
  });
  const template = { texts, holes };
  templates.set(strings, template);
  return template;
}

/**
 * The template of all built-in widgets. It escapes each value that is not `Markup`, and may span lines.
 * A boolean attribute such as `disabled="${…}"` is left out where its value is falsy.
 */
export function html(strings: TemplateStringsArray, ...values: Content[]): Markup {
  const { texts, holes } = templates.get(strings) ?? compile(strings);
  let text = texts[0]!;
  for (let i = 0; i < values.length; i++) text += holes[i]!(values[i]) + texts[i + 1];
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
  if (value === true) return TRUE_OR_FALSE.test(name) ? ` ${name}="true"` : ` ${name}`;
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
