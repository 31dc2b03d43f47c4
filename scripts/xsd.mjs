// The XML Schema of .zul files, for completion in editors. `zfuse check` is the exact test of a page.
import { allSpecs, childProblem, resolveSpec } from '../packages/catalog/index.js';
import { escapeHtml } from '../packages/protocol/index.js';
import { catalogComments } from './catalog-comments.mjs';

const NAMESPACE = 'http://www.zkoss.org/2005/zul';
const CONTROL = ['if', 'unless', 'forEach', 'forEachBegin', 'forEachEnd', 'forEachStep'];
const COMPOSITION = ['apply', 'use', 'forward', 'fulfill', 'onCreate', 'onFulfill'];
/** The elements that make no widget, with their attributes. */
const SPECIAL = {
  zk: ['switch', 'case', 'choose', 'when'],
  if: ['test'],
  choose: [],
  when: ['test'],
  otherwise: [],
  forEach: ['items', 'begin', 'end', 'step', 'var', 'varStatus'],
  attribute: ['name', 'trim'],
  zscript: ['src', 'deferred', 'language'],
  'custom-attributes': ['scope', 'composite'],
  variables: ['composite'],
  template: ['name', 'src'],
  apply: ['template', 'templateURI'],
};
const PATTERNS = { int: '[\\-+]?\\d*', number: '[\\-+]?[\\d.]*([eE][\\-+]?\\d+)?' };

const each = (items, write) => [...items].map(write).join('');
const note = (text) =>
  text ? `<xs:annotation><xs:documentation>${escapeHtml(text)}</xs:documentation></xs:annotation>` : '';
const restricted = (facets) =>
  `<xs:simpleType><xs:restriction base="xs:string">${facets}</xs:restriction></xs:simpleType>`;
const plainAttribute = (name) => `<xs:attribute name="${name}"/>`;

/** Any value may be an expression too. */
function valueType({ type, values = type === 'boolean' ? ['true', 'false'] : undefined }) {
  const facets = values
    ? each(values, (value) => `<xs:enumeration value="${escapeHtml(value)}"/>`)
    : PATTERNS[type] && `<xs:pattern value="${PATTERNS[type]}"/>`;
  return facets
    ? `<xs:simpleType><xs:union memberTypes="expression">${restricted(facets)}</xs:union></xs:simpleType>`
    : '';
}

/** Further attributes pass: an app's own events and setters, and the arguments of includes, are not in the catalog. */
function element(name, summary, content, attributes) {
  return `<xs:element name="${name}">${note(summary)}<xs:complexType mixed="true">
<xs:choice minOccurs="0" maxOccurs="unbounded">${content}<xs:any namespace="##other" processContents="lax"/></xs:choice>
${attributes}<xs:attributeGroup ref="control"/><xs:anyAttribute processContents="skip"/>
</xs:complexType></xs:element>\n`;
}

export function zulSchema() {
  const comments = catalogComments();
  const specs = allSpecs()
    .filter(({ tag }) => tag)
    .map(resolveSpec);
  const references = (names) => each(names, (name) => `<xs:element ref="${name}"/>`);
  const group = (name) => `<xs:group ref="${name}"/>`;
  const tagsOf = (list) => list.map(({ tag }) => tag);
  const commentOn = (spec, name) =>
    spec && (comments.get(spec.className).members.get(name) || commentOn(spec.extends, name));

  function attributesOf(spec) {
    const attribute = (name) =>
      `<xs:attribute name="${name}">${note(commentOn(spec, name))}${valueType(spec.properties.get(name) ?? {})}</xs:attribute>`;
    return [...new Set([...spec.properties.keys(), ...spec.events.keys(), ...COMPOSITION])].map(attribute);
  }
  const common = specs.map(attributesOf).reduce((kept, list) => kept.filter((one) => list.includes(one)));

  function widget(spec) {
    const fitting = specs.filter((child) => !childProblem(spec, child, () => false));
    const children = spec.children
      ? references(tagsOf(fitting))
      : group('free') + references(tagsOf(fitting.filter(({ parents }) => parents)));
    const attributes = `${attributesOf(spec)
      .filter((one) => !common.includes(one))
      .join('')}<xs:attributeGroup ref="widget"/>`;
    return element(spec.tag, comments.get(spec.className).summary, group('special') + children, attributes);
  }

  const special = ([name, attributes]) =>
    element(
      name,
      '',
      '<xs:any namespace="##targetNamespace" processContents="lax"/>',
      each(attributes, plainAttribute),
    );
  const choice = (name, tags) =>
    `<xs:group name="${name}"><xs:choice>${references(tags)}</xs:choice></xs:group>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="${NAMESPACE}" targetNamespace="${NAMESPACE}" elementFormDefault="qualified">
<xs:simpleType name="expression"><xs:restriction base="xs:string"><xs:pattern value=".*[$#]\\{.*|\\s*@.+\\(.*"/></xs:restriction></xs:simpleType>
<xs:attributeGroup name="control">${each(CONTROL, plainAttribute)}</xs:attributeGroup>
<xs:attributeGroup name="widget">${common.join('')}</xs:attributeGroup>
${choice('special', Object.keys(SPECIAL))}
${choice('free', tagsOf(specs.filter(({ parents }) => !parents)))}
${each(Object.entries(SPECIAL), special)}${each(specs, widget)}</xs:schema>
`;
}
