import { didYouMean, quote } from '../protocol/index.js';
import { MarkupError, type Place } from './source.js';
import type { XmlElement } from './xml.js';

export type Namespace = 'zul' | 'zk' | 'native' | 'xhtml' | 'client' | 'client/attribute' | 'schema';

/** By prefix. The default namespace has the prefix `''`. */
export type Namespaces = ReadonlyMap<string, Namespace>;

const BY_NAME = new Map<string, Namespace>([
  ['', 'zul'],
  ['zul', 'zul'],
  ['xul', 'zul'],
  ['zk', 'zk'],
  ['shadow', 'zul'],
  ['native', 'native'],
  ['html', 'xhtml'],
  ['xhtml', 'xhtml'],
  ['zhtml', 'xhtml'],
  ['client', 'client'],
  ['client/attribute', 'client/attribute'],
  ['http://www.w3.org/1999/xhtml', 'xhtml'],
  ['http://www.w3.org/2000/svg', 'native'],
  ['http://www.w3.org/2001/XMLSchema-instance', 'schema'],
]);
const LONG_FORM = /^https?:\/\/www\.zkoss\.org\/20\d\d\/(zk\/(?=.))?/;
const USUAL = new Map([
  ['w', 'client'],
  ['ca', 'client/attribute'],
  ['n', 'native'],
  ['h', 'xhtml'],
]);

export const NO_NAMESPACES: Namespaces = new Map([['', 'zul']]);

export const isDeclaration = (name: string): boolean => name === 'xmlns' || name.startsWith('xmlns:');

/** Those in force inside `element`. */
export function namespacesIn(element: XmlElement, outer: Namespaces): Namespaces {
  let inner: Map<string, Namespace> | undefined;
  for (const { name, value } of element.attributes) {
    if (!isDeclaration(name)) continue;
    const short = value.text.trim().replace(LONG_FORM, '');
    const namespace = BY_NAME.get(short.startsWith('native:') ? 'native' : short);
    if (!namespace) {
      const problem = `zfuse does not have the namespace ${quote(short)}.${didYouMean(short, BY_NAME.keys())}`;
      throw new MarkupError('unsupported', value, problem);
    }
    (inner ??= new Map(outer)).set(name.slice('xmlns:'.length), namespace);
  }
  return inner ?? outer;
}

/** Splits `prefix:name`. Without a prefix, there is no namespace. */
export function qualify(
  node: Place & { name: string },
  namespaces: Namespaces,
): [Namespace | undefined, string] {
  const colon = node.name.indexOf(':');
  const prefix = node.name.slice(0, colon);
  if (colon < 0 || prefix === 'xml') return [undefined, node.name];
  const namespace = namespaces.get(prefix);
  if (namespace) return [namespace, node.name.slice(colon + 1)];
  const declaration = `xmlns:${prefix}="${USUAL.get(prefix) ?? '…'}"`;
  const problem = `The prefix "${prefix}" is not declared. Add ${declaration} to this element or one around it.`;
  throw new MarkupError('markup-syntax', node, problem);
}
