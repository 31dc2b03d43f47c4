import type { ResolvedSpec } from '../catalog/base.js';
import { parseAnnotations } from './annotations.js';
import { onOneLine } from './attributes.js';
import type { Namespace } from './namespaces.js';
import type { Place } from './source.js';
import type { Syntax } from './syntax.js';
import type { ElementNode, Setting, TemplateNode } from './template.js';
import { parseText, Text } from './text.js';
import type { XmlText } from './xml.js';

const isEventName = (name: string): boolean => /^on[A-Z]/.test(name);

/** `owner` is the namespace of the element, and `namespace` that of the attribute. */
export function roleOf(owner: Namespace, namespace: Namespace | undefined, name: string): Setting['role'] {
  if (namespace === 'client')
    return name === 'use' ? 'widgetClass' : isEventName(name) ? 'listener' : 'override';
  if (namespace && namespace !== 'zk' && namespace !== 'zul') return 'dom';
  if (owner === 'native') return 'dom';
  if (isEventName(name)) return 'handler';
  return owner === 'xhtml' && !/^(id|visible|sclass|textContent)$/.test(name) ? 'dom' : 'property';
}

export function settingOf(place: Place, role: Setting['role'], name: string, value: Text): Setting {
  return { kind: 'setting', source: place.source, offset: place.offset, role, name, value };
}

/** `lines` keeps the line breaks of a value that is not code. */
export function readSetting(
  place: Place,
  role: Setting['role'],
  name: string,
  written: XmlText,
  { syntax, lines = false }: { syntax: Syntax; lines?: boolean },
): Setting {
  // An XHTML element's `textContent` is the `text` of its widget.
  if (role === 'property' && name === 'textContent') name = 'text';
  const annotations = parseAnnotations(written, syntax);
  if (annotations) return { ...settingOf(place, role, name, new Text(written, '')), annotations };
  const isCode = role === 'dom' ? /^on/i.test(name) : role !== 'property' || name === 'content';
  const text = lines || isCode ? written : onOneLine(written);
  // On the server, `${…}` in a handler is JavaScript's own.
  const value =
    role === 'handler' && syntax.opening === '${' ? new Text(text, text.text) : parseText(text, syntax);
  return settingOf(place, role, name, value);
}

/** An element's children, with its text as a setting where the widget has a text property and no child widgets. */
export function childrenFor(
  { text }: ResolvedSpec,
  { content, children }: ElementNode,
): readonly TemplateNode[] {
  if (!text || !content || children.some(({ kind }) => kind === 'element')) return children;
  return [...children.filter(({ kind }) => kind !== 'text'), settingOf(content, 'property', text, content)];
}
