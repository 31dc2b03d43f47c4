/** Writes JSON nodes as markup that makes the same widgets. */
import { ownEventsOf } from './widget-json.js';

const ENTITIES = { '&': '&amp;', '<': '&lt;', '"': '&quot;', '\n': '&#10;', '\t': '&#9;' };
const NAMESPACES = { w: 'client', ca: 'client/attribute' };

const literal = (text) =>
  String(text).replace(/[$#]\{/g, (opening) => (opening[0] === '$' ? `\\${opening}` : `\${'#'}{`));
const expression = (value) => `\${${JSON.stringify(value).replace(/"([^"'\\]*)"/g, "'$1'")}}`;

function sourceOf(code, name) {
  const source = code?.$code ?? code;
  if (typeof source === 'string') return literal(source);
  throw new Error(`Markup has no form for the code of ${name}. Give it as source text.`);
}

function attributesOf({ widget: tag, listeners, overrides, attributes, ...properties }) {
  const blank = zk.Widget.newInstance(tag);
  const prefixed = (prefix, map, write) =>
    Object.entries(map ?? {}).map(([name, value]) => [`${prefix}:${name}`, write(value, name)]);
  function property([name, value]) {
    const isDefault = name === 'on' && properties.id && `${value}` === `${ownEventsOf(blank)}`;
    if (value === null || isDefault || name === 'children' || name === 'uuid') return [];
    if (value.$code) return [[name, literal(value.$code)]];
    const keepsType = typeof value === 'object' || blank.spec_.properties.get(name)?.type === 'json';
    return [[name, typeof value !== 'string' && keepsType ? expression(value) : literal(value)]];
  }
  return [
    ...(tag.includes('.') ? [['use', tag]] : []),
    ...Object.entries(properties).flatMap(property),
    ...prefixed('ca', attributes, literal),
    ...prefixed('w', listeners, sourceOf),
    ...prefixed('w', overrides, (value, name) => (value?.$code ? sourceOf(value, name) : expression(value))),
  ];
}

function elementOf(given, indent) {
  const node = typeof given === 'string' ? { widget: 'label', value: given } : given;
  const tag = node.widget.includes('.') ? 'div' : node.widget;
  const escaped = (text) => text.replace(/[&<"\n\t]/g, (mark) => ENTITIES[mark]);
  const attributes = attributesOf(node).map(([name, text]) => ` ${name}="${escaped(text)}"`);
  const start = `${indent}<${tag}${attributes.join('')}`;
  if (!node.children?.length) return `${start}/>`;
  const children = node.children.map((child) => elementOf(child, `${indent}  `));
  return [`${start}>`, ...children, `${indent}</${tag}>`].join('\n');
}

export function markupOf(nodes) {
  const inner = (indent) => nodes.map((node) => elementOf(node, indent)).join('\n');
  const markup = nodes.length === 1 ? inner('') : `<zk>\n${inner('  ')}\n</zk>`;
  const declarations = Object.entries(NAMESPACES)
    .filter(([prefix]) => markup.includes(` ${prefix}:`))
    .map(([prefix, name]) => ` xmlns:${prefix}="${name}"`);
  return markup.replace(/^<[\w-]+/, (start) => start + declarations.join(''));
}
