/** What a page is parsed to. It is never changed, so all desktops share it. */
import type { Annotation } from './annotations.js';
import type { MarkupError, Place, Source } from './source.js';
import type { Text } from './text.js';
import type { XmlText } from './xml.js';

export interface Loop {
  /** One item that is a collection stands for its entries. Without items, it counts from `begin` to `end`. */
  readonly items?: readonly Text[];
  readonly begin?: Text;
  readonly end?: Text;
  readonly step?: Text;
  /** The names of the item and of the status. */
  readonly names: readonly [string, string];
  readonly mostTurns: number;
}

/** Whether a node counts, and how often. */
export interface Guard {
  readonly if?: Text;
  readonly unless?: Text;
  readonly loop?: Loop;
}

interface Conditional extends Place {
  readonly guard?: Guard;
}

/** An attribute, or an `<attribute>` element. */
export interface Setting extends Conditional {
  readonly kind: 'setting';
  /**
   * A `handler` is `onX`, and is code for whoever evaluates the page. A `listener` is `w:onX`, an `override`
   * any other `w:x`, and `dom` an attribute of the widget's element.
   */
  readonly role: 'property' | 'handler' | 'listener' | 'override' | 'widgetClass' | 'dom';
  readonly name: string;
  readonly value: Text;
  /** Where the value is a binding. Such a setting is among its element's `bindings`. */
  readonly annotations?: readonly Annotation[];
}

/** `[event=][target.]targetEvent[(data)]` */
export interface Forward extends Place {
  readonly event: string;
  readonly target?: Text;
  readonly targetEvent: string;
  readonly data?: Text;
}

/** `[target.]event, …[=uri]` */
export interface Fulfill extends Place {
  readonly triggers: readonly { readonly target?: Text; readonly event: string }[];
  readonly uri?: Text;
}

export interface ElementNode extends Conditional {
  readonly kind: 'element';
  readonly tag: string;
  readonly settings: readonly Setting[];
  readonly bindings?: readonly Setting[];
  readonly children: readonly TemplateNode[];
  /** All of its text, trimmed, for a widget that takes text as a property. */
  readonly content?: Text;
  readonly use?: Text;
  readonly composers?: readonly Text[];
  readonly forwards?: readonly Forward[];
  readonly fulfill?: Fulfill;
}

export interface TextNode extends Conditional {
  readonly kind: 'text';
  readonly value: Text;
  /** It is inside plain HTML, so it makes no label. */
  readonly bare: boolean;
}

/** `<zk>`, `<if>`, `<forEach>`, and a branch of a choice. */
export interface GroupNode extends Conditional {
  readonly kind: 'group';
  readonly children: readonly TemplateNode[];
}

export interface ChoiceNode extends Conditional {
  readonly kind: 'choice';
  /** Without one, a branch's case is a condition. */
  readonly subject?: Text;
  /** A branch without cases is the default. */
  readonly branches: readonly { readonly cases?: readonly (Text | RegExp)[]; readonly body: TemplateNode }[];
}

export interface ScriptNode extends Conditional {
  readonly kind: 'zscript';
  readonly code: XmlText;
  readonly src?: Text;
  readonly deferred: boolean;
}

export interface AttributesNode extends Conditional {
  readonly kind: 'custom-attributes';
  readonly scope: string;
  readonly composite: 'none' | 'list' | 'map';
  readonly values: ReadonlyMap<string, Text>;
}

/** `<template>` names its children for later. `<apply>` makes a template's components in its own place. */
export interface TemplateUse extends Conditional {
  readonly kind: 'template' | 'apply';
  readonly name?: Text;
  readonly src?: Text;
  readonly parameters: ReadonlyMap<string, Text>;
  readonly children: readonly TemplateNode[];
}

/** A condition, a loop or an `<apply>` with a bound attribute. */
export interface RegionNode extends Conditional {
  readonly kind: 'region';
  /** Of a group, the guard is bound. */
  readonly children: readonly [GroupNode | ChoiceNode | TemplateUse];
}

export type TemplateNode =
  | ElementNode
  | TextNode
  | Setting
  | GroupNode
  | ChoiceNode
  | ScriptNode
  | AttributesNode
  | TemplateUse
  | RegionNode;

/** A processing instruction, such as `<?page title="Orders"?>`. */
export interface Directive extends Conditional {
  readonly name: string;
  readonly values: ReadonlyMap<string, Text>;
}

export interface PageTemplate {
  readonly source: Source;
  /** Slips that do not stop the page. */
  readonly warnings: readonly MarkupError[];
  readonly directives: readonly Directive[];
  readonly children: readonly TemplateNode[];
}
