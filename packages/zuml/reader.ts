import { Attributes } from './attributes.js';
import { readDirective } from './directives.js';
import { parseForwards, parseFulfill } from './event-routes.js';
import { namespacesIn, NO_NAMESPACES, qualify, type Namespace, type Namespaces } from './namespaces.js';
import { isBlank, isSignificant, toHtml } from './plain-html.js';
import { withRegions } from './regions.js';
import { readSetting, roleOf, settingOf } from './settings.js';
import { MarkupError, type Source } from './source.js';
import { SPECIAL_ELEMENTS, type Reading } from './special-elements.js';
import { DEFAULT_SYNTAX, type Syntax } from './syntax.js';
import type { ElementNode, PageTemplate, Setting, TemplateNode } from './template.js';
import { HOLE, parseText, Text } from './text.js';
import { parseXml, type XmlElement, type XmlText } from './xml.js';

const NOTHING: readonly never[] = [];
/** ZK's older pages name it beside `viewModel`, which says all that it means. */
const BIND_COMPOSER = 'org.zkoss.bind.BindComposer';
const isBinding = (node: TemplateNode): node is Setting => node.kind === 'setting' && !!node.annotations;
const isPlain = (namespace: Namespace | undefined) => namespace === 'native' || namespace === 'xhtml';

/** Reads the nodes inside one element. */
class Reader implements Reading {
  constructor(
    readonly syntax: Syntax,
    readonly namespaces: Namespaces,
    /** The namespace of the nearest element that makes a widget. */
    readonly owner: Namespace | undefined,
  ) {}

  children(parent: XmlElement): TemplateNode[] {
    const nodes: TemplateNode[] = [];
    const bare = isPlain(this.owner);
    // A callback would take two more frames of the call stack for each level.
    for (const [index, child] of parent.children.entries()) {
      if ('name' in child) nodes.push(withRegions(this.element(child)));
      else if (!isBlank(child.text) || (bare && isSignificant(parent, index))) {
        const value = parseText(child, this.syntax);
        nodes.push({ kind: 'text', source: child.source, offset: child.offset, value, bare });
      }
    }
    return nodes;
  }

  enter(element: XmlElement): [Attributes, Reader] {
    const namespaces = namespacesIn(element, this.namespaces);
    const reader = namespaces === this.namespaces ? this : new Reader(this.syntax, namespaces, this.owner);
    return [new Attributes(element, namespaces, this.syntax), reader];
  }

  private element(written: XmlElement): TemplateNode {
    const element = withOwnAttributes(written);
    const [attributes, reader] = this.enter(element);
    const [namespace = reader.namespaces.get('') ?? 'zul', name] = qualify(element, reader.namespaces);
    const plain = isPlain(namespace);
    if (!plain && namespace !== 'zul' && namespace !== 'zk')
      attributes.fail(`The namespace of <${element.name}> is for attributes, not for elements.`);
    // Where HTML is the default namespace, the elements that HTML lacks keep their meaning.
    const mayBeSpecial = !plain || (name === element.name && name !== 'template');
    const special = mayBeSpecial && SPECIAL_ELEMENTS.get(name);
    if (special) return special(attributes, reader);
    if (plain && /^(html|head|body)$/.test(name)) {
      const problem = `zfuse writes <${name}> itself. Use <?page?>, <?meta?>, <?link?> and <?script?> for the head.`;
      throw new MarkupError('unsupported', element, problem);
    }
    // The widgets run and apply their text in ways that a strict content security policy allows.
    if (plain && /^(script|style)$/.test(name)) return reader.within('zul').widget(name, attributes);
    return reader.within(namespace).widget(name, attributes);
  }

  within(owner: Namespace): Reader {
    return owner === this.owner ? this : new Reader(this.syntax, this.namespaces, owner);
  }

  widget(name: string, attributes: Attributes): ElementNode {
    const { element } = attributes;
    const { owner = 'zul' } = this;
    const plain = isPlain(owner);
    const guard = attributes.takeGuard();
    const use = plain ? undefined : attributes.take('use');
    const composers = attributes
      .take('apply')
      ?.items()
      .filter(({ pattern }) => pattern !== BIND_COMPOSER);
    const [forward, fulfill] = [attributes.take('forward'), attributes.take('fulfill')];
    if (name === 'script' || name === 'style') attributes.takeOneOf('type', ['text/javascript', 'text/css']);

    const settings: Setting[] = plain ? [settingOf(element, 'property', 'tag', new Text(element, name))] : [];
    for (const [key, attribute] of attributes.rest())
      settings.push(readSetting(attribute, roleOf(owner, undefined, key), key, attribute.value, this));
    for (const [namespace, key, attribute] of attributes.prefixed)
      settings.push(readSetting(attribute, roleOf(owner, namespace, key), key, attribute.value, this));

    let children = this.children(name === 'html' ? withMarkupAsText(element) : element);
    const bindings = [...settings, ...children].filter(isBinding);
    children = children.filter((child) => !isBinding(child));
    const [only] = children;
    if (plain && children.length === 1 && only?.kind === 'text') {
      settings.push(settingOf(only, 'property', 'text', only.value));
      children = [];
    }
    return {
      kind: 'element',
      source: element.source,
      offset: element.offset,
      tag: plain ? 'native' : name,
      guard,
      settings: settings.filter((setting) => !setting.annotations),
      bindings: bindings.length ? bindings : undefined,
      children: children.length ? children : NOTHING,
      content: plain ? undefined : contentOf(children),
      use,
      composers: composers?.length ? composers : undefined,
      forwards: forward && parseForwards(forward),
      fulfill: fulfill && parseFulfill(fulfill),
    };
  }
}

function contentOf(children: readonly TemplateNode[]): Text | undefined {
  const texts = children.flatMap((child) => (child.kind === 'text' ? child.value : []));
  if (!texts[0]) return undefined;
  const pattern = texts.map((text) => text.pattern).join('');
  const start = pattern.search(/[^ \t\n]/);
  let end = pattern.length;
  while (end > start && isBlank(pattern.charAt(end - 1))) end--;
  const expressions = pattern.includes(HOLE) ? texts.flatMap((text) => text.expressions) : undefined;
  return new Text(texts[0], pattern.slice(start, end), expressions);
}

/** `<attribute name="forward">` and its kin are not properties, so they count as written on the element. */
function withOwnAttributes(element: XmlElement): XmlElement {
  const lifted = (child: XmlElement | XmlText) => {
    if (!('name' in child) || child.name !== 'attribute' || child.attributes.length !== 1) return [];
    const value = child.attributes.find(({ name }) => name === 'name')?.value;
    if (!value || !/^(forward|fulfill|apply)$/.test(value.text)) return [];
    return {
      ...child,
      name: value.text,
      value: { source: value.source, offset: value.offset, text: toHtml(child.children) },
    };
  };
  const added = element.children.flatMap(lifted);
  if (!added.length) return element;
  const children = element.children.filter((child) => Array.isArray(lifted(child)));
  return { ...element, attributes: [...element.attributes, ...added], children };
}

/** The elements inside `<html>` are its content, even without CDATA. */
function withMarkupAsText(element: XmlElement): XmlElement {
  const isOwn = (child: XmlElement | XmlText) =>
    'name' in child && /^(attribute|custom-attributes)$/.test(child.name);
  const markup = element.children.filter((child) => !isOwn(child));
  if (!markup[0]) return element;
  const text = { source: element.source, offset: markup[0].offset, text: toHtml(markup) };
  return { ...element, children: [...element.children.filter(isOwn), text] };
}

export function parsePage(source: Source, changes?: Partial<Syntax>): PageTemplate {
  const syntax = { ...DEFAULT_SYNTAX, ...changes };
  const { roots, instructions, warnings } = parseXml(source, syntax.markupDepth);
  const top = { source, offset: 0, name: 'zk', attributes: [], children: roots };
  return {
    source,
    warnings,
    directives: instructions.map((instruction) => readDirective(instruction, syntax)),
    children: new Reader(syntax, NO_NAMESPACES, undefined).children(top),
  };
}
