import { existsSync } from 'node:fs';
import { allSpecs, capitalized } from '../packages/catalog/index.js';
import { catalogComments } from './catalog-comments.mjs';

const INTRODUCTION = `# Widget reference

<!-- Generated from packages/catalog by \`npm run reference\`. -->

A widget also has all that its base has. A property is a key in [JSON](protocol.md), an attribute in [markup](pages.md), and a getter
and a setter in code. Without a default it is empty, false or \`null\`. An event that "updates" a property tells of the user's change to it,
and reaches a server even when nothing listens there.

| type | holds |
| --- | --- |
| length | a CSS length; a bare number means pixels |
| flex | a share of the free room (\`1\`, \`2\`, \`true\`), or \`min\` to fit the content |
| url, media | an address; script URLs are refused, and only media may be \`data:\` |
| html, code | **trusted** markup or code, never a user's text |
| long, decimal | an exact number, as text where a double would lose digits |
| date | ISO 8601 text, or a \`Date\` |
| json | plain data |`;

const code = (text) => `\`${text}\``;
const codes = (names) => names.map(code).join(', ');
const nameOf = (spec) => spec.tag ?? spec.className;
const link = (name) => `[${name}](#${name.toLowerCase().replaceAll('.', '')})`;
const links = (names) => names.map(link).join(', ');

function table(head, rows) {
  const line = (cells) => `| ${cells.map((cell) => (cell || '').replaceAll('|', '\\|')).join(' | ')} |`;
  return rows.length ? [head, head.map(() => '---'), ...rows].map(line).join('\n') : '';
}

function typeOf({ type, values, min, max }) {
  if (values) return codes(values.filter(Boolean));
  return [type, min !== undefined && `from ${min}`, max !== undefined && `to ${max}`]
    .filter(Boolean)
    .join(' ');
}

function rulesOf(spec) {
  const { children, parents, single, text, idSpace } = spec;
  return [
    spec.tag ? `Class ${code(spec.className)}.` : 'A base class.',
    spec.extends && `Base: ${link(nameOf(spec.extends))}.`,
    parents && `Goes into ${links(parents)}.`,
    single && 'One to a parent.',
    children && (children.length ? `Takes ${links(children)}.` : 'Takes no children.'),
    text && `Text inside it sets ${code(text)}.`,
    idSpace && 'An ID space.',
  ];
}

function section(spec, { summary, members }) {
  const properties = Object.entries(spec.properties ?? {}).map(([name, property]) => [
    code(name),
    typeOf(property),
    property.default !== undefined && code(property.default),
    members.get(name),
  ]);
  const events = Object.entries(spec.events ?? {}).map(([name, { data = {}, widgets = [], state = {} }]) => [
    code(name),
    codes([...Object.keys(data), ...widgets]),
    codes(Object.values(state)),
    members.get(name),
  ]);
  return [
    `### ${nameOf(spec)}`,
    summary,
    rulesOf(spec).filter(Boolean).join(' '),
    table(['property', 'type', 'default', 'notes'], properties),
    table(['event', 'data', 'updates', 'notes'], events),
  ];
}

export function referencePage() {
  const comments = catalogComments();
  const specs = new Map(allSpecs().map((spec) => [spec.className, spec]));
  const families = new Map();
  for (const [className, { family }] of comments) {
    const title = /^(root|zul)$/.test(family) ? 'common' : family;
    if (specs.has(className)) families.set(title, [...(families.get(title) ?? []), specs.get(className)]);
  }
  const index = [...families].map(([family, members]) => [
    existsSync(`docs/widgets/${family}.md`) ? `[${family}](widgets/${family}.md)` : family,
    links(members.filter((spec) => spec.tag || family === 'common').map(nameOf)),
  ]);
  const sections = [...families].flatMap(([family, members]) => [
    `## ${capitalized(family)} widgets`,
    ...members.flatMap((spec) => section(spec, comments.get(spec.className))),
  ]);
  return `${[INTRODUCTION, table(['family', 'widgets'], index), ...sections].filter(Boolean).join('\n\n')}\n`;
}
