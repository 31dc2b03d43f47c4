/** Which tags and attributes there are, and what to say about those that are not. */
import { BINDER_ATTRIBUTES } from '../../bind/index.js';
import { capitalized } from '../../catalog/index.js';
import { didYouMean, ZfuseError } from '../../protocol/index.js';
import { SPECIAL_ELEMENTS } from '../../zuml/index.js';
import { componentNames, findComponentClass, type ComponentClass } from '../components/classes.js';
import type { Component } from '../engine/component.js';
import type { PageDefinition } from './page-definition.js';

const words = (text: string) => new Set(text.split(/\s+/));

const ZK_ONLY_TAGS =
  words(`absolutelayout anchorlayout anchornav applet barcode barcodescanner biglistbox camera
  captcha cardlayout cascader chart charts chosenbox ckeditor coachmark colorbox columnlayout cropper drawer
  dropupload fisheyebar flash flashchart fragment fusionchart gmaps goldenlayout imagemap jasperreport linelayout
  loadingbar multislider navbar nav navitem organigram pdfviewer pivottable portallayout rangeslider rowlayout
  scrollview searchbox signature splitlayout spreadsheet stepbar tablelayout tbeditor timepicker video`);
const ZK_ONLY_ATTRIBUTES = words('stubonly autag self');
const HTML_TAGS = words('b br code em form h1 h2 h3 h4 hr i img input li ol p pre strong table td th tr ul');

/** Setters of the tree and of the engine, which no text in markup can suit. */
const NOT_ATTRIBUTES =
  /^(parent|page|pageBefore|attribute|property|template|dynamicProperty|widget(Listener|Override|Attribute))$/;

export function classOfTag(tag: string, file: PageDefinition): ComponentClass {
  const type = findComponentClass(tag);
  if (type) return type;
  if (ZK_ONLY_TAGS.has(tag)) throw new ZfuseError('unsupported', `zfuse does not have ZK's <${tag}>.`);
  const known = [...componentNames(), ...SPECIAL_ELEMENTS.keys(), ...file.components.keys()];
  const hint = HTML_TAGS.has(tag)
    ? ` For plain HTML, declare xmlns:n="native" and write <n:${tag}>.`
    : didYouMean(tag, known, (near) => `<${near}>`);
  throw new ZfuseError('unknown-widget', `<${tag}> is not a widget.${hint}`);
}

/** A component that takes any attribute, as an include and a macro do. */
export interface DynamicPropertied {
  setDynamicProperty(name: string, value: unknown): void;
}

export function isDynamic(component: Component): component is Component & DynamicPropertied {
  return 'setDynamicProperty' in component;
}

export function hasSetter(component: Component, name: string): boolean {
  if (component.propertiesByName.has(name)) return true;
  return (
    typeof Reflect.get(component, `set${capitalized(name)}`) === 'function' && !NOT_ATTRIBUTES.test(name)
  );
}

export function unknownAttribute({ spec }: Component, tag: string, name: string): ZfuseError {
  if (ZK_ONLY_ATTRIBUTES.has(name))
    return new ZfuseError('unsupported', `zfuse does not have ZK's "${name}" attribute.`);
  if (BINDER_ATTRIBUTES.includes(name))
    return new ZfuseError(
      'bad-binding',
      `"${name}" takes annotations, such as @id(…), @init(…) or @load(…).`,
    );
  const known = [
    ...BINDER_ATTRIBUTES,
    ...spec.properties.keys(),
    ...spec.events.keys(),
    'if',
    'unless',
    'forEach',
    'apply',
    'use',
    'forward',
    'fulfill',
  ];
  let hint = didYouMean(name, known);
  if (/^forEach[A-Z]/.test(name)) hint = ' It goes with "forEach".';
  if (/^(data|aria)-|^role$/.test(name)) hint = ` Declare xmlns:ca="client/attribute" and write ca:${name}.`;
  return new ZfuseError('unknown-property', `<${tag}> has no attribute "${name}".${hint}`);
}
