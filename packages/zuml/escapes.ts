/** Keeps a value that is put into trusted markup or styles from becoming markup, styles or code itself. */
import { escapeHtml, isInertUrl, isScriptUrl, quote, ZfuseError } from '../protocol/index.js';
import { HOLE, type Text } from './text.js';

type Escape = (text: string) => string;

export const URL_ATTRIBUTE = /(^|:)(href|src|action|formaction|data|poster)$/i;

/** Leaves colours, lengths and calls such as `rgb(1, 2, 3)`, but nothing that ends a declaration or opens a block. */
export function escapeCss(text: string): string {
  return text.replace(/\([\w\s,.%#+-]*\)|[^\p{L}\p{N} ,.%#+:!?&=/_-]/gu, (part) =>
    part.length > 1 && part[0] === '(' ? part : `\\${part.codePointAt(0)?.toString(16)} `,
  );
}

/** For a `style` attribute. A value after a property's colon starts no further declaration; elsewhere it may hold many. */
export function declarationEscapeOf({ pattern }: Text): (text: string, index: number) => string {
  const befores = pattern.split(HOLE);
  return (text, index) =>
    /:[^;]*$/.test(befores.slice(0, index + 1).join('')) ? text.replace(/;(?=\s*\S)/g, '\\3b ') : text;
}

export function checkedUrl(url: string): string {
  if (!isScriptUrl(url, /^data:image\/(?!svg)/i.test(url)) || isInertUrl(url)) return url;
  throw new ZfuseError('script-url', `The URL ${quote(url)} is refused, as it can run code.`);
}

/** Right inside any quotes. Outside them, a number stays one, and all else is at most a name. */
const escapeScript: Escape = (text) =>
  /^-?\d+(\.\d+)?$/.test(text)
    ? text
    : text.replace(/\W/g, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Right in a value without quotes too. */
const escapeInTag: Escape = (text) => escapeHtml(text).replace(/[\s=`]/g, (one) => `&#${one.charCodeAt(0)};`);

/** `before` is the part of the attribute's value that comes before the expression. */
function escapeInAttribute(name: string, before: string): Escape {
  const isUrl = URL_ATTRIBUTE.test(name);
  if (/^on/i.test(name) || (isUrl && /^\s*javascript:/i.test(before))) return escapeScript;
  if (/^style$/i.test(name)) return (text) => escapeInTag(escapeCss(text));
  if (/^srcdoc$/i.test(name)) return (text) => escapeInTag(escapeHtml(text));
  if (!isUrl || /[/?#:]/.test(before)) return escapeInTag;
  // Two values must not spell a scheme together.
  return (text) => escapeInTag(before.trim() ? text.replaceAll(':', '%3A') : checkedUrl(text));
}

const PIECE =
  /<(script|style)\b[^>]*>[^]*?(?:<\/\1|$)|<[a-z\uffff](?:=\s*"[^"]*"|=\s*'[^']*'|[^<>])*>?|\uffff/gi;
const IN_TAG = /(?<![\w:-])([\w:-]+)\s*=\s*("[^"]*"|'[^']*'|[^\s>]*)|\uffff/g;
const holesIn = (text: string) => Array.from(text.matchAll(/\uffff/g), ({ index }) => index);
const asName: Escape = (text) => text.replace(/[^\w-]/g, '').replace(/^(on)+/i, '');

function escapesIn([piece, rawTag]: RegExpMatchArray): Escape[] {
  if (piece === HOLE) return [escapeHtml];
  if (rawTag) return holesIn(piece).map(() => (/script/i.test(rawTag) ? escapeScript : escapeCss));
  return [...piece.matchAll(IN_TAG)].flatMap(([, name, value = '']) =>
    name
      ? holesIn(value).map((index) => escapeInAttribute(name, value.slice(0, index).replace(/^["']/, '')))
      : asName,
  );
}

const known = new WeakMap<Text, Escape[]>();

/** For HTML with expressions in it: escapes the value of each as its place needs. */
export function htmlEscapeOf(html: Text): (text: string, index: number) => string {
  let escapes = known.get(html);
  if (!escapes) known.set(html, (escapes = [...html.pattern.matchAll(PIECE)].flatMap(escapesIn)));
  return (text, index) => (escapes[index] ?? asName)(text);
}
