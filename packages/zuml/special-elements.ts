/** The elements that make no widget. */
import { messageOf } from '../protocol/index.js';
import type { Attributes } from './attributes.js';
import type { Namespace, Namespaces } from './namespaces.js';
import { isBlank, toHtml } from './plain-html.js';
import { withRegions } from './regions.js';
import { readSetting, roleOf } from './settings.js';
import { MarkupError } from './source.js';
import type { Syntax } from './syntax.js';
import type { ChoiceNode, Guard, GroupNode, TemplateNode } from './template.js';
import { parseText, type Text } from './text.js';
import type { XmlElement, XmlText } from './xml.js';

export interface Reading {
  readonly syntax: Syntax;
  readonly namespaces: Namespaces;
  readonly owner: Namespace | undefined;
  children(parent: XmlElement): TemplateNode[];
  /** An element's attributes, and the reader for what is inside it. */
  enter(element: XmlElement): [Attributes, Reading];
}

type Read = (attributes: Attributes, reader: Reading) => TemplateNode;

const SCOPES = ['component', 'space', 'page', 'desktop', 'session', 'application', 'request'];

const placeOf = ({ element: { source, offset } }: Attributes) => ({ source, offset });

function textIn({ element }: Attributes): XmlText {
  const { source, offset } = element.children[0] ?? element;
  return { source, offset, text: toHtml(element.children) };
}

function group(
  attributes: Attributes,
  reader: Reading,
  guard: Guard | undefined,
  known: string[],
): GroupNode {
  attributes.finish(known);
  return { kind: 'group', ...placeOf(attributes), guard, children: reader.children(attributes.element) };
}

function readCase(text: Text): Text | RegExp {
  const quoted = /^(['"])(.*)\1$/.exec(text.pattern)?.[2];
  const expression = /^\/(.+)\/$/.exec(text.constant ?? '')?.[1];
  try {
    return expression ? new RegExp(`^(?:${expression})$`) : text.withPattern(quoted ?? text.pattern);
  } catch (error) {
    throw new MarkupError('bad-markup', text, messageOf(error));
  }
}

function choice(attributes: Attributes, reader: Reading, subject?: Text): ChoiceNode {
  const guard = attributes.takeGuard();
  attributes.finish([]);
  const tags = attributes.element.name.endsWith('choose') ? ['when', 'otherwise'] : ['zk'];
  const children = attributes.element.children.filter((child) => 'name' in child || !isBlank(child.text));
  const branches = children.map((child) => {
    const tag = 'name' in child ? child.name.replace(/.*:/, '') : '';
    if (!('name' in child) || !tags.includes(tag))
      return attributes.fail(`Only <${tags.join('> and <')}> can be a branch here.`, child);
    const [own, inner] = reader.enter(child);
    const test =
      tag === 'when'
        ? own.require('test', own.takeBindable('test'))
        : own.takeBindable(subject ? 'case' : 'when');
    const isList = subject && !/^\/[^/]+\/$/.test(test?.pattern ?? '');
    const cases = test && (isList ? test.items() : [test]).map(readCase);
    return { cases, body: withRegions(group(own, inner, own.takeGuard(), ['case', 'when'])) };
  });
  return { kind: 'choice', ...placeOf(attributes), guard, subject, branches };
}

const zk: Read = (attributes, reader) => {
  const subject = attributes.takeBindable('switch');
  if (subject || attributes.take('choose')) return choice(attributes, reader, subject);
  return group(attributes, reader, attributes.takeGuard(), ['switch', 'choose']);
};

const forEach: Read = (attributes, reader) => {
  const [items, begin, end, step] = ['items', 'begin', 'end', 'step'].map((name) =>
    attributes.takeBindable(name),
  );
  const [item, status] = [attributes.take('var'), attributes.take('varStatus')];
  if (!items && !end) attributes.fail('<forEach> needs "items" or "end".');
  const names = [item?.pattern ?? 'each', status?.pattern ?? 'forEachStatus'] as const;
  const loop = { items: items?.items(), begin, end, step, names, mostTurns: reader.syntax.loopTurns };
  const guard = { if: attributes.takeBindable('if'), unless: attributes.takeBindable('unless'), loop };
  return group(attributes, reader, guard, ['items', 'begin', 'end', 'step', 'var', 'varStatus']);
};

const attribute: Read = (attributes, reader) => {
  const [namespace, , named] =
    attributes.prefixed[0]?.[1] === 'name' ? (attributes.prefixed.shift() ?? []) : [];
  const name = (named?.value.text ?? attributes.require('name').pattern).trim();
  const guard = attributes.takeGuard();
  const trim = attributes.takeOneOf('trim', ['false', 'true']) === 'true';
  attributes.finish(['name', 'trim']);
  if (!reader.owner) return attributes.fail('<attribute> belongs inside a widget.');
  const role = roleOf(reader.owner, namespace, name);
  const setting = readSetting(attributes.element, role, name, textIn(attributes), { ...reader, lines: true });
  if (setting.annotations && guard) attributes.fail('An <attribute> with a binding takes no condition.');
  const { value } = setting;
  return {
    ...setting,
    guard,
    value: trim || value.lone ? value.withPattern(value.pattern.trim()) : value,
  };
};

const zscript: Read = (attributes) => {
  const language = attributes.take('language');
  if (language && !/^(javascript|js)$/i.test(language.pattern))
    throw new MarkupError('unsupported', language, `Scripts are JavaScript, not ${language.pattern}.`);
  const [guard, src] = [attributes.takeGuard(), attributes.take('src')];
  const deferred = attributes.takeOneOf('deferred', ['false', 'true']) === 'true';
  attributes.finish(['src', 'deferred', 'language']);
  const code = textIn(attributes);
  if (src && !isBlank(code.text)) attributes.fail('<zscript> takes "src" or code, not both.');
  return { kind: 'zscript', ...placeOf(attributes), guard, code, src, deferred };
};

const customAttributes: Read = (attributes, reader) => {
  const guard = attributes.takeGuard();
  const scope = attributes.takeOneOf('scope', SCOPES);
  const composite = attributes.takeOneOf('composite', ['none', 'list', 'map']);
  const values = attributes.takeRest();
  for (const child of attributes.element.children) {
    if (!('name' in child) && isBlank(child.text)) continue;
    if (!('name' in child) || child.name !== 'attribute')
      return attributes.fail('Only <attribute> can be inside <custom-attributes>.', child);
    const [own] = reader.enter(child);
    values.set(own.require('name').pattern, parseText(textIn(own), reader.syntax));
    own.finish(['name']);
  }
  return { kind: 'custom-attributes', ...placeOf(attributes), guard, scope, composite, values };
};

/** The older way to set attributes of the ID space. Each is local to its space, so `local` changes nothing. */
const variables: Read = (attributes, reader) => {
  attributes.take('local');
  const node = customAttributes(attributes, reader);
  return node.kind === 'custom-attributes' ? { ...node, scope: 'space' } : node;
};

const templateUse =
  (kind: 'template' | 'apply', nameKey: string, sourceKey: string): Read =>
  (attributes, reader) => ({
    kind,
    ...placeOf(attributes),
    guard: attributes.takeGuard(),
    name: kind === 'apply' ? attributes.takeBindable(nameKey) : attributes.take(nameKey),
    src: kind === 'apply' ? attributes.takeBindable(sourceKey) : attributes.take(sourceKey),
    parameters: attributes.takeRest(kind === 'apply'),
    children: reader.children(attributes.element),
  });

const misplacedBranch: Read = (attributes) =>
  attributes.fail(`<${attributes.element.name}> belongs in <choose>.`);

export const SPECIAL_ELEMENTS = new Map<string, Read>([
  ['zk', zk],
  [
    'if',
    (attributes, reader) =>
      group(attributes, reader, { if: attributes.require('test', attributes.takeBindable('test')) }, []),
  ],
  ['choose', (attributes, reader) => choice(attributes, reader)],
  ['when', misplacedBranch],
  ['otherwise', misplacedBranch],
  ['forEach', forEach],
  ['attribute', attribute],
  ['zscript', zscript],
  ['custom-attributes', customAttributes],
  ['variables', variables],
  ['template', templateUse('template', 'name', 'src')],
  ['apply', templateUse('apply', 'template', 'templateURI')],
]);
