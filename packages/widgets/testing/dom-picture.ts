import { Widget } from '../../core/index.js';

/** What a node holds that no attribute tells. */
const LIVE = [
  'value',
  'checked',
  'indeterminate',
  'selectedIndex',
  'validationMessage',
  'muted',
  'volume',
  'playbackRate',
];

function attributesOf(element) {
  const attributes = Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));
  attributes.class = [...element.classList].sort().join(' ');
  attributes.style = (attributes.style ? element.style.cssText : '')
    .split(/;\s*/)
    .filter(Boolean)
    .sort()
    .join(';');
  if (attributes['aria-busy'] === 'false') delete attributes['aria-busy'];
  for (const name of LIVE) if (name in element) attributes[`.${name}`] = element[name];
  return Object.entries(attributes)
    .filter(([name, value]) => value !== '' || !/^(class$|style$|\.)/.test(name))
    .map(([name, value]) => ` ${name}="${value}"`)
    .sort()
    .join('');
}

function linesOf(node) {
  if (node instanceof Text) return node.data ? [JSON.stringify(node.data)] : [];
  // A script's element stays until it has loaded, which in jsdom is never.
  if (!(node instanceof Element) || node.localName === 'script') return [];
  const inner = [...node.childNodes].flatMap(linesOf).map((line) => `  ${line}`);
  return [`<${node.localName}${attributesOf(node)}>`, ...inner];
}

/** The document as text, in which the order of attributes and the numbers of made-up uuids do not count. */
export function domPicture() {
  const uuids = new Map();
  const numbered = (uuid) => uuids.get(uuid) ?? uuids.set(uuid, `auto${uuids.size}`).get(uuid);
  return [document.head, document.body]
    .flatMap(linesOf)
    .join('\n')
    .replace(new RegExp(`${Widget.nextUuid().match(/^.*_/)[0]}\\w+`, 'g'), numbered);
}
