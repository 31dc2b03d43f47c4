import {
  capitalized,
  rootSpecs,
  type Accessors,
  type ResolvedSpec,
  type SetOptions,
} from '../../catalog/base.js';
import {
  getOwn,
  quote,
  takesDrop,
  textOf,
  wrongType,
  ZfuseError,
  type Code,
  type ItemKey,
  type Positions,
} from '../../protocol/index.js';
import { get, setProperty } from '../classes/members.js';
import { ZkObject } from '../classes/object.js';
import { overrideMember } from '../classes/override.js';
import { membersOf, type AnyClass, type Method } from '../classes/types.js';
import { elementOf } from '../dom/access.js';
import { elementById, removeBounds, type Bounds } from '../dom/bounds.js';
import { focusInside, focusSelf, keyTarget, tryFocus } from '../dom/focus.js';
import { attribute, attributes, html, raw, slot, type Attributes, type Markup } from '../dom/markup.js';
import { applyStyles, parse } from '../dom/parse.js';
import { raise } from '../dom/top-layer.js';
import { attempt, warn } from '../errors.js';
import { playAction, playExit, withExit } from './action.js';
import { flush, outsideBatch } from './batch.js';
import {
  afterPass,
  bindChildren,
  bindParsed,
  bindWidget,
  currentPass,
  drawDeferred,
  drawOrDefer,
  releaseWidget,
  unbindChildren,
  unbindSubtree,
  type Callbacks,
} from './binding.js';
import {
  drawnAttributes,
  listenByAttributes,
  mergeAttributes,
  runDataHandlers,
  type ClientAttributes,
} from './client-attributes.js';
import { functionOf, memberOf } from './code.js';
import { desktopFor, dragging, isDraggable, runtime, type Desktop } from './desktop.js';
import type { Dormancy } from './dormant.js';
import {
  handleDomEvent,
  itemKeyOf,
  pointerData,
  ZkEvent,
  type EventOptions,
  type Listener,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from './event.js';
import { enterSpace, fellowMap, findFellow, leaveSpace, ownsSpace, spaceOf } from './id-space.js';
import { Listeners, notify, subscriptionOf, type ListenerForm } from './listeners.js';
import {
  addToIndex,
  boundWidgets,
  elementsOf,
  findWidget,
  isWidget,
  removeFromIndex,
  widgetOfId,
  widgetOfNode,
  type WidgetReference,
} from './lookup.js';
import { listenToNode, unlistenToNode } from './node-listeners.js';
import { keysInOrder } from './options.js';
import {
  drawOver,
  fillSlots,
  foreignDrawing,
  redrawInPlace,
  repaint,
  repaintRoot,
  showProperty,
} from './painting.js';
import { storeProperty } from './properties.js';
import {
  defineWidget,
  findClass,
  nameClass,
  namedBaseOf,
  registerClass,
  withSpec,
  type WidgetClass,
} from './registry.js';
import type { Skipper } from './skipper.js';
import {
  ATTACHMENTS,
  BEFORE_CHANGE,
  CHILDREN_AS_GIVEN,
  DORMANT,
  DRAWN,
  DRAWN_ATTRIBUTES,
  FELLOWS,
  HOST,
  IS_WIDGET,
  ITEM_KEY,
  LISTENERS,
  NODE,
  POSITIONS,
  RELAY,
  SERVER_EVENTS,
  STALE,
  TAKE_SCROLL,
  UNPAINTED,
} from './state.js';
import { childAt, childrenOf, closest, indexOf, isAncestor, link, unlink } from './tree.js';
import { keepViewState } from './view-state.js';
import { zWatch } from './watch.js';
import type { Attachment } from './while-bound.js';

type Source = Code | string | null;

/** What every widget's constructor takes beside its properties. `Events` has the data of its events, by name. */
export interface NodeOptions<Owner = Widget, Events = unknown> {
  uuid?: string;
  children?: readonly Widget[];
  /** Events that the server wants at once. */
  on?: readonly string[];
  listeners?: { [Name in keyof Events]?: Listener<Owner, Events[Name]> | Source } & Record<
    string,
    Listener<Owner> | Source
  >;
  /** Members for this instance alone. The originals stay as `$name`. */
  overrides?: Record<string, unknown>;
  attributes?: ClientAttributes;
}

export type WidgetOptions = Accessors['zk.Widget']['options'] & NodeOptions;

type ListenerCode = Listener | Source;

/** By the name of a sub-node that has no element of its own: the sub-node that plays it (`''` is the root), or a way to find it. */
export type SharedParts = Record<string, string | ((widget: Widget) => HTMLElement | null | undefined)>;

export type Mold = (this: Widget, out: string[], skipper?: Skipper | null) => void;
export type Molds = Record<string, Mold>;

/** What `domAttrs_`, `domClass_` and `domStyle_` are to leave out. `control` leaves out `controlAttrs_`, and `text` an input's `textAttrs_`. */
export type Omitted = Partial<
  Record<
    | 'id'
    | 'domClass'
    | 'zclass'
    | 'sclass'
    | 'domStyle'
    | 'style'
    | 'width'
    | 'height'
    | 'left'
    | 'top'
    | 'zIndex'
    | 'visible'
    | 'tooltiptext'
    | 'tabindex'
    | 'text'
    | 'control',
    boolean | number
  >
>;

export interface Drag {
  /** The widget that is dragged. */
  control: Widget;
  /** The element that follows the pointer. */
  node: HTMLElement;
}

/** Two copies of zfuse in one page must not make the same DOM id. */
const UUID_PREFIX = `z${Math.random().toString(36).slice(2, 5)}_`;
let lastUuid = 0;

const moldsByClass = new WeakMap<object, Molds>();
const belongsToControl = (name: string) => /^(aria-|role$|autofocus$|accesskey$)/.test(name);

const CLICKS = new Set(['onClick', 'onDoubleClick', 'onRightClick']);

const flexClass = (name: string, share: string) =>
  share ? ` z-${name}${share === 'min' ? '-min' : ''}` : '';
const flexStyle = (name: string, share: string) =>
  share && +share && +share !== 1 ? `--z-${name}:${share};` : '';

const defaultMethodFor = (event: string) => `_do${capitalized(event.replace(/^on/, ''))}`;

function announce(widget: Widget, name: 'onShow' | 'onHide'): void {
  widget.fire(name);
  zWatch.fireDown(name, widget);
}

function checkChild(parent: Widget, child: unknown): void {
  if (!isWidget(child)) throw wrongType(`a child of ${parent.widgetName}`, 'a widget', child);
  if (child === parent || (!child[DORMANT] && child.firstChild && isAncestor(child, parent))) {
    throw new ZfuseError('bad-child', `A ${child.widgetName} cannot go into itself or its own descendant.`);
  }
}

function attach(parent: Widget, child: Widget, before: Widget | null, ignoreDom?: boolean): void {
  link(parent, child, before);
  if (parent.desktop && !ignoreDom) parent.insertChildHTML_(child, before, parent.desktop);
}

function detach(child: Widget, ignoreDom?: boolean): void {
  const parent = child.parent;
  if (ignoreDom) child.unbind();
  else if (parent?.desktop) parent.removeChildHTML_(child);
  else if (child.desktop) child.removeHTML_();
  unlink(child);
}

function sharedPart(widget: Widget, name: string): HTMLElement | null {
  const part = getOwn(widget.sharedParts_, name) ?? getOwn(widget.parent?.childParts_, name);
  return (typeof part === 'string' ? widget.$n(part) : part?.(widget)) ?? null;
}

type Hook = Extract<keyof Widget, `do${Capitalize<string>}_`>;

/** Fires a DOM event at a widget, and passes it to the parent unless it was stopped. */
function climb(widget: Widget, hook: Hook, event: WidgetDomEvent): void {
  if (!(/Click/.test(hook) && widget.shallIgnoreClick_(event))) widget.fireX(event);
  if (!event.stopped && !event.shallStop) widget.parent?.[hook](event as never);
}

/**
 * `zk.Widget`, the base of all widgets. It is as wide as ZK's API makes it, in these sections: construction and
 * properties, the tree, drawing, binding, updating, visibility and focus, events, mouse and keyboard, dragging.
 */
export class Widget extends withSpec(ZkObject, rootSpecs.widget) {
  /** The dotted name of the class, such as `zul.wgt.Button`. */
  declare className: string;
  declare readonly spec_: ResolvedSpec;
  /** The name among its fellows, or `''`. */
  declare id: string;
  /** Set while the widget is bound, that is, in the page. */
  declare desktop: Desktop | null;
  declare parent: Widget | null;
  declare firstChild: Widget | null;
  declare lastChild: Widget | null;
  declare previousSibling: Widget | null;
  declare nextSibling: Widget | null;
  declare nChildren: number;
  declare uuid: string;
  /** The tag, as in the selector `@name`. */
  declare widgetName: string;
  /** What the page added through `attributes`. */
  declare domExtraAttrs: ClientAttributes | null;
  /** The depth in the tree while bound, else -1. */
  declare bindLevel: number;
  /** True for a widget that a server sent, and so keeps informed of state events. */
  declare inServer: boolean;
  /** On a prototype: what `$n` gives where one element plays two parts. */
  declare sharedParts_?: SharedParts;
  /** The same for the parts that a container gives each of its children. */
  declare childParts_?: SharedParts;

  /** @internal */
  declare [NODE]?: HTMLElement | null;
  /** @internal */
  declare [DRAWN]?: string;
  /** @internal */
  declare [DRAWN_ATTRIBUTES]?: string;
  /** @internal */
  declare [STALE]?: boolean;
  /** @internal */
  declare [UNPAINTED]?: string;
  /** @internal */
  declare [LISTENERS]?: Listeners;
  /** @internal */
  declare [SERVER_EVENTS]: readonly string[];
  /** @internal */
  declare [ATTACHMENTS]?: Set<Attachment>;
  /** @internal */
  declare [FELLOWS]?: Map<string, Widget>;
  /** @internal */
  declare [POSITIONS]?: Positions<Widget>;
  /** @internal */
  declare [ITEM_KEY]?: ItemKey;
  /** @internal */
  declare [DORMANT]?: Dormancy;
  /** @internal */
  [TAKE_SCROLL]?(predecessor: Widget): void;
  /** @internal */
  [CHILDREN_AS_GIVEN]?(): Widget[];

  /** Ways to draw by the value of `mold`. Each class has its own, and inherits the rest. */
  static get molds(): Molds {
    let molds = moldsByClass.get(this);
    if (!molds)
      moldsByClass.set(this, (molds = Object.create(Object.getPrototypeOf(this).molds ?? null) as Molds));
    return molds;
  }

  static set molds(molds: Molds) {
    Object.assign(this.molds, molds);
  }

  static override get superclass(): AnyClass | undefined {
    return namedBaseOf(this);
  }

  static {
    const links = ['desktop', 'parent', 'firstChild', 'lastChild', 'previousSibling', 'nextSibling'];
    const defaults = { id: '', nChildren: 0, bindLevel: -1, inServer: false, domExtraAttrs: null };
    const state = { [IS_WIDGET]: true, [SERVER_EVENTS]: [] };
    Object.assign(this.prototype, defaults, state, ...links.map((name) => ({ [name]: null })));
    this.molds.default = fillSlots;
    defineWidget(rootSpecs.widget, this);
  }

  // ---- Construction and properties

  // oxlint-disable-next-line no-useless-constructor -- it names the type of the options
  constructor(options?: WidgetOptions) {
    super(options);
  }

  /** The widget of a uuid, an id, a selector, an element or an event. */
  static $<Found extends Widget = Widget>(
    reference: WidgetReference,
    options?: { exact?: boolean },
  ): Found | null {
    return findWidget(reference, options) as Found | null;
  }

  static getElementsById = (id: string): HTMLElement[] => elementsOf('$', id);
  static getElementsByName = (name: string): HTMLElement[] => elementsOf('@', name);
  static getClass = findClass;
  static nextUuid = (): string => UUID_PREFIX + (++lastUuid).toString(36);

  /** Gives a class the last part of its dotted name as its tag. Without `widgetClass`, it is looked up in its package. */
  static register(className: string, widgetClass?: WidgetClass | boolean): void {
    registerClass(className, typeof widgetClass === 'function' ? widgetClass : undefined);
  }

  static newInstance(name: string, options?: object): Widget {
    const widgetClass = findClass(name);
    if (!widgetClass) throw new ZfuseError('unknown-widget', `${quote(name)} is not a widget.`);
    return new widgetClass(options as never);
  }

  /** The options are set once the `$init` of every subclass has run. */
  override $init(options?: NodeOptions): void {
    nameClass(this.constructor);
    this.uuid = options?.uuid ?? Widget.nextUuid();
    if (!options) return;
    this.afterInit(() => {
      for (const name of keysInOrder(options)) {
        const value = membersOf(options)[name];
        if (typeof value === 'function' && this.spec_.events.has(name))
          warn(
            `${this.widgetName}: ${name} is set as a field. For a listener, write listeners: { ${name} }.`,
          );
        this.set(name, value);
      }
      this.afterCompose_();
    });
  }

  /** Called once all properties and children of a constructor's map, or of a JSON node, are set. */
  afterCompose_(): void {}

  /** Sets a property through its setter, or as a field where it has none. */
  set(name: string, value: unknown, extra?: unknown): this {
    setProperty(this, name, value, extra);
    return this;
  }

  get(name: string): unknown {
    return get(this, name);
  }

  override getId(): string {
    return this.id;
  }

  override setId(id: string | null): this {
    if (this.desktop) for (const leave of [leaveSpace, removeFromIndex]) leave(this);
    this.id = String(id ?? '');
    if (this.desktop) for (const enter of [addToIndex, enterSpace]) enter(this);
    return this;
  }

  setUuid(uuid: string): this {
    const rename = () => void (this.uuid = uuid);
    if (!this.desktop) rename();
    else if (uuid !== this.uuid) redrawInPlace(this, null, rename);
    // A parent may name its child in an ARIA attribute.
    if (this.parent?.[DRAWN]) this.parent.repaint_();
    return this;
  }

  /** Replaces a member of this instance, and keeps the original as `$name`. Also takes `[name, value]`. */
  setOverride(name: string | [string, unknown], value?: unknown): this {
    if (Array.isArray(name)) return this.setOverride(...name);
    overrideMember(this, name, memberOf(value, `overrides.${name}`));
    return this;
  }

  /** `null` restores a member. */
  setOverrides(members: Record<string, unknown> | null): this {
    for (const [name, value] of Object.entries(members ?? {})) {
      if (value === null) for (const key of [name, `$${name}`]) delete membersOf(this)[key];
      if (value !== null || !(name in this)) this.setOverride(name, value);
    }
    return this;
  }

  /** Adds DOM attributes to the root; `null` removes one. */
  setAttributes(attributes: ClientAttributes | null): this {
    this.domExtraAttrs = attributes && mergeAttributes(this.domExtraAttrs, attributes, 'attributes');
    this.propertyChanged_('attributes');
    if (this.desktop) listenByAttributes(this, this.domExtraAttrs);
    if (this.desktop && attributes) runDataHandlers(this, attributes);
    return this;
  }

  // ---- The tree

  /** Returns false where `child` is in that place already. */
  appendChild(child: Widget, ignoreDom?: boolean): boolean {
    return this.insertBefore(child, null, ignoreDom);
  }

  /** Appends where `sibling` is not a child of this widget. */
  insertBefore(child: Widget, sibling?: Widget | null, ignoreDom?: boolean): boolean {
    checkChild(this, child);
    const before = sibling?.parent === this ? sibling : null;
    const oldParent = child.parent;
    if (oldParent === this && (child === before || child.nextSibling === before)) return false;
    if (oldParent !== this) child.beforeParentChanged_(this);
    if (oldParent || child.desktop) {
      keepViewState(child, () => {
        detach(child);
        oldParent?.onChildRemoved_(child);
        attach(this, child, before, ignoreDom);
      });
    } else {
      attach(this, child, before, ignoreDom);
      if (child._action && child.desktop && child.isVisible()) playAction(child, 'show');
    }
    if (oldParent !== this) child.afterParentChanged_(oldParent);
    this.onChildAdded_(child);
    return true;
  }

  removeChild(child: Widget, ignoreDom?: boolean): boolean {
    if (child?.parent !== this) return false;
    child.beforeParentChanged_(null);
    withExit(child, () => detach(child, ignoreDom));
    child.afterParentChanged_(this);
    this.onChildRemoved_(child);
    return true;
  }

  detach(): void {
    if (this.parent) this.parent.removeChild(this);
    else withExit(this, () => detach(this));
  }

  clear(): void {
    for (const child of childrenOf(this).reverse()) this.removeChild(child);
  }

  /** Appends each of `children`. */
  setChildren(children: readonly Widget[] | null): this {
    if (children) for (const child of children) this.appendChild(child);
    return this;
  }

  /** Puts `successor` in this widget's place. */
  replaceWidget(successor: Widget): void {
    if (successor === this) return;
    const { parent, desktop } = this;
    if (parent) checkChild(parent, successor);
    successor.detach();
    const node = !parent && desktop && this.$n();
    if (node) successor.replaceHTML(node, desktop);
    if (!parent) return;
    const before = this.nextSibling;
    this.beforeParentChanged_(null);
    detach(this);
    this.afterParentChanged_(parent);
    successor.beforeParentChanged_(parent);
    attach(parent, successor, before);
    successor.afterParentChanged_(null);
    parent.onChildReplaced_(this, successor);
  }

  getChildAt(index: number): Widget | null {
    return childAt(this, index);
  }

  getChildIndex(): number {
    return indexOf<Widget>(this);
  }

  /** Whether the selector `@name` finds it. The answer may change only with a redraw. */
  hasName_(name: string): boolean {
    return name === this.widgetName;
  }

  getPage(): Widget | null {
    return closest(this, ({ widgetName }) => widgetName === 'page');
  }

  /** The owner of the ID space: this widget or its nearest ancestor that has one. */
  $o(): Widget | null {
    return closest(this, ownsSpace);
  }

  /** A fellow by id or by a path such as `billing/name`; with `global`, any bound widget of that id will do. */
  $f<Found extends Widget = Widget>(path: string, global?: boolean): Found | undefined;
  /** All fellows, by id. */
  $f(): Record<string, Widget>;
  $f(path?: string, global?: boolean): Widget | Record<string, Widget> | undefined {
    if (path === undefined) return fellowMap(spaceOf(this));
    const step = (from: Widget | undefined, id: string) =>
      (from && findFellow(spaceOf(from), id)) ?? (global ? boundWidgets('$', id)[0] : undefined);
    return path.split('/').reduce(step, this);
  }

  /** The same as `$f()`. */
  $(): Record<string, Widget> {
    return this.$f();
  }

  beforeParentChanged_(_parent: Widget | null): void {}

  afterParentChanged_(_oldParent: Widget | null): void {}

  onChildAdded_(_child: Widget): void {}

  onChildRemoved_(_child: Widget): void {}

  onChildReplaced_(replaced: Widget, successor: Widget): void {
    this.onChildRemoved_(replaced);
    this.onChildAdded_(successor);
  }

  onChildVisible_(_child: Widget): void {}

  // ---- Drawing: how the widget becomes markup

  molds_(): Molds {
    return (this.constructor as typeof Widget).molds;
  }

  /** Pushes the widget's HTML, its children's too, onto `out`. */
  redraw(out: string[], skipper?: Skipper | null): void {
    const name = this.getMold();
    const molds = this.molds_();
    if (!molds[name] && !this.spec_.properties.get('mold')?.values) {
      warn(`${this.widgetName} has no mold ${quote(name)}, and is drawn in the default one.`);
    }
    (molds[name] ?? molds.default ?? fillSlots).call(this, out, skipper);
  }

  redrawHTML_(skipper?: Skipper | null): string {
    const out: string[] = [];
    if (skipper) this.redraw(out, skipper);
    else drawOrDefer(this, out);
    return out.join('');
  }

  /** The widget's own markup: one element, with `slot()` where children go. It is called after each change. */
  draw_(): Markup {
    return html`<div${this.rootAttrs_()}>${slot()}</div>`;
  }

  /** The name of the slot that takes `child`; `''` is the cave. */
  slotOf_(_child: Widget): string {
    return '';
  }

  drawChildren_(out: string[], slotName: string, skipper?: Skipper | null): void {
    if (this[DORMANT]) return;
    for (let child = this.firstChild; child; child = child.nextSibling) {
      if (this.slotOf_(child) === slotName && !skipper?.skipped(this, child)) drawOrDefer(child, out);
    }
  }

  override getZclass(): string {
    return this._zclass || `z-${this.widgetName}`;
  }

  /** The class of a part or a state: `z-button-icon` for `icon`. */
  $s(name: string): string {
    return `${this.getZclass()}-${name}`;
  }

  /** The states that hold. Each adds its `$s` class to the root; entries that are not text are passed over. */
  states_(): readonly (string | false | null | undefined)[] {
    return [];
  }

  /** The class that a container gives the root of a child. */
  childClass_?(child: Widget): string | false;

  domClass_(no?: Omitted): string {
    let names = no?.zclass ? '' : this.getZclass();
    if (!no?.zclass) for (const state of this.states_()) if (state) names += ` ${this.$s(state)}`;
    const given = !no?.zclass && this.parent?.childClass_?.(this);
    if (given) names += ` ${given}`;
    const sclass = !no?.sclass && this.getSclass();
    if (sclass) names += ` ${sclass}`;
    if (this.domExtraAttrs?.class) names += ` ${textOf(this.domExtraAttrs.class)}`;
    return (names + flexClass('hflex', this._hflex) + flexClass('vflex', this._vflex)).trimStart();
  }

  domStyle_(no?: Omitted): string {
    let css = flexStyle('hflex', this._hflex) + flexStyle('vflex', this._vflex);
    if (this.domExtraAttrs?.style) css += `${textOf(this.domExtraAttrs.style)};`;
    if (!no?.style && this.getStyle()) css += `${this.getStyle()};`;
    if (!no?.width && this.getWidth()) css += `width:${this.getWidth()};`;
    if (!no?.height && this.getHeight()) css += `height:${this.getHeight()};`;
    if (!no?.left && this.getLeft()) css += `left:${this.getLeft()};`;
    if (!no?.top && this.getTop()) css += `top:${this.getTop()};`;
    if (!no?.zIndex && this._zIndex >= 0) css += `z-index:${this._zIndex};`;
    return !no?.visible && !this.isVisible() ? `${css}display:none;` : css;
  }

  domTooltiptext_(): string {
    return this.getTooltiptext();
  }

  /** The attributes of the root element, each with a space before it. */
  domAttrs_(no?: Omitted): string {
    const own =
      attribute('id', !no?.id && this.uuid) +
      attribute('class', !no?.domClass && this.domClass_(no)) +
      attribute('style', !no?.domStyle && this.domStyle_(no)) +
      attribute('title', !no?.tooltiptext && this.domTooltiptext_()) +
      attribute('tabindex', !no?.tabindex && !no?.control && this.getTabindex());
    const extra = this.domExtraAttrs;
    return extra
      ? attributes(drawnAttributes(extra, (name) => !no?.control || !belongsToControl(name))) + own
      : own;
  }

  /** `domAttrs_` for a template, with `more` attributes. Where the page sets one of them too, the page wins. */
  rootAttrs_(more?: Attributes, no?: Omitted): Markup {
    return raw(more ? this.domAttrs_(no) + attributes(more).text : this.domAttrs_(no));
  }

  /** For an inner element that takes the focus: `tabindex` and what the page says for assistive technology. */
  controlAttrs_(more: Attributes = {}): Markup {
    const own = { tabindex: this.getTabindex(), ...drawnAttributes(this.domExtraAttrs, belongsToControl) };
    return raw(attributes(own).text + attributes(more));
  }

  /** The id of the sub-node `name`, and its `$s` classes. */
  partAttrs_(name: string, ...classes: string[]): Markup {
    return attributes({ id: `${this.uuid}-${name}`, class: classes.map((each) => this.$s(each)).join(' ') });
  }

  // ---- Binding: how it is tied to its DOM

  /** The widget's element, or the sub-node whose DOM id is `uuid-name`. */
  $n<Found extends HTMLElement = HTMLElement>(name?: string): Found | null {
    flush(this);
    if (!name && this[NODE]) return this[NODE] as Found;
    const desktop = this.desktop ?? this.parent?.desktop ?? currentPass()?.desktop;
    const node = elementById(name ? `${this.uuid}-${name}` : this.uuid, desktop?.[HOST]);
    if (!name && this.desktop) this[NODE] = node;
    return (node ?? (name ? sharedPart(this, name) : null)) as Found | null;
  }

  /** Forgets the element, for code that has replaced it by hand. */
  clearCache(): void {
    this[NODE] = undefined;
  }

  /** The element that holds the children. */
  getCaveNode(): HTMLElement | null {
    return this.$n('cave') ?? this.$n();
  }

  /** All that the widget has put into its parent's DOM. */
  domBounds_(): Bounds | null {
    const node = this.$n();
    return node && [node, node];
  }

  /** Binds a widget whose `redrawHTML_` other code has put into the page. */
  bind(desktop?: Desktop | null, skipper?: Skipper | null): void {
    const node = this.$n();
    if (node) applyStyles(node);
    bindParsed(this, desktop ?? this.parent?.desktop ?? desktopFor(node), skipper);
  }

  /** Unbinds the widget and its descendants, and leaves their DOM where it is. */
  unbind(skipper?: Skipper | null): void {
    unbindSubtree(this, skipper);
  }

  /**
   * Called once the DOM is in the page; binds the children. Callbacks added to `after` run when the whole
   * subtree is bound.
   */
  bind_(desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    bindWidget(this, desktop, skipper, after);
  }

  bindChildren_(desktop: Desktop, skipper: Skipper | null | undefined, after: Callbacks): void {
    bindChildren(this, desktop, skipper, after);
  }

  /** Called before the DOM leaves the page; unbinds the children. Watches and `domListen_` end by themselves. */
  unbind_(skipper?: Skipper | null, after?: Callbacks): void {
    const pass = currentPass();
    releaseWidget(this, skipper ?? pass?.skipper, after ?? pass?.after ?? []);
  }

  unbindChildren_(skipper: Skipper | null | undefined, after: Callbacks): void {
    unbindChildren(this, skipper, after);
  }

  /** Called after binding and after each repaint, to set what markup cannot say, such as `checked`. */
  afterPaint_(): void {}

  // ---- Updating: how changes reach that DOM

  /** @internal */
  [BEFORE_CHANGE](name: string): void {
    foreignDrawing.noteUnpainted?.(this, name);
  }

  /** Called by the setter of each declared property after a change, bound or not. */
  propertyChanged_(name: string): void {
    showProperty(this, name);
  }

  /** The element that `scrollTop` and `scrollLeft` move. */
  getScrollNode_(): HTMLElement | null {
    return this.getCaveNode();
  }

  /** Brings the widget's own DOM up to date with `draw_`, in place. Children and focus stay untouched. */
  repaint_(): void {
    repaint(this);
  }

  updateDomClass_(): void {
    if (this.desktop) repaintRoot(this);
  }

  updateDomStyle_(): void {
    if (this.desktop) repaintRoot(this);
  }

  updateDomContent_(): void {
    this.repaint_();
  }

  /** Unbinds, draws and binds again. Focus, caret and scroll positions stay. A number is accepted and ignored. */
  rerender(skipper?: Skipper | number | null): void {
    // Replacing DOM in the middle of a pass would pull it from under the hooks that are running.
    if (this.desktop)
      afterPass(() => this.desktop && redrawInPlace(this, typeof skipper === 'object' ? skipper : null));
  }

  /** Draws a widget with `renderdefer` now. */
  forcerender(): void {
    drawDeferred(this);
  }

  /** Puts the widget into the page in place of an element. */
  replaceHTML(target: string | Element | JQuery, desktop?: Desktop | null): void {
    const node = elementOf(target);
    if (!node) throw new ZfuseError('no-target', `replaceHTML: ${quote(target)} matches no element.`);
    if (this.desktop && node === this.$n()) return this.rerender();
    const owner = desktop ?? desktopFor(node);
    const replaced = widgetOfId(node.id);
    if (replaced?.$n() === node) replaced.unbind();
    if (this.desktop) this.removeHTML_();
    drawOver(this, [node, node]);
    bindParsed(this, owner);
  }

  /** Where a child goes that has no later sibling in its slot: into a parent, before a node or at the end. */
  slotEnd_(slotName: string): [parent: Node | null, before: Node | null] {
    return [slotName ? this.$n(slotName) : this.getCaveNode(), null];
  }

  /** Draws and binds a child that has just been linked in before `before`. */
  insertChildHTML_(child: Widget, before: Widget | null, desktop: Desktop): void {
    const slotName = this.slotOf_(child);
    let next: ChildNode | undefined;
    for (let sibling = before; sibling && !next; sibling = sibling.nextSibling) {
      if (this.slotOf_(sibling) === slotName) next = sibling.domBounds_()?.[0];
    }
    const [parent, reference] = next ? [next.parentNode, next] : this.slotEnd_(slotName);
    if (!parent) return this.rerender();
    parent.insertBefore(parse(child.redrawHTML_(), parent), reference);
    bindParsed(child, desktop);
  }

  /** Unbinds a child that is about to be unlinked, and removes its DOM. */
  removeChildHTML_(child: Widget): void {
    child.removeHTML_();
  }

  removeHTML_(): void {
    const bounds = this.domBounds_();
    this.unbind();
    if (bounds && !playExit(this, bounds)) removeBounds(bounds);
  }

  // ---- Visibility and focus

  override setVisible(visible: boolean | null, options?: SetOptions): this {
    const was = this._visible;
    const hides = was && visible != null && (!visible || String(visible) === 'false');
    if (hides && this.desktop) announce(this, 'onHide');
    storeProperty(this, 'visible', visible, options);
    if (was === this._visible) return this;
    this.parent?.onChildVisible_(this);
    if (this.desktop) playAction(this, was ? 'hide' : 'show');
    if (this.desktop && !was) announce(this, 'onShow');
    return this;
  }

  show(): this {
    return this.setVisible(true);
  }

  hide(): this {
    return this.setVisible(false);
  }

  /** False where the widget keeps `child` out of sight, as a closed groupbox does. */
  showsChild_(_child: Widget): boolean {
    return true;
  }

  /** True where the widget is in the page, and neither it nor an ancestor is hidden or closed. */
  isRealVisible(): boolean {
    return (
      !!this.desktop &&
      !closest(this, (each) => !each.isVisible() || each.parent?.showsChild_(each) === false)
    );
  }

  /** Focuses the widget, or its first descendant that can take it. Returns whether one could. */
  focus(timeout?: number): boolean {
    if (!this.isRealVisible()) return false;
    if (!timeout || timeout < 0) return this.focus_();
    return !!setTimeout(() => this.focus(), timeout);
  }

  /** Tries the widget's control, its root, its children, and last whatever else its DOM holds. */
  focus_(): boolean {
    if (tryFocus(this.$n('real')) || focusSelf(this.$n())) return true;
    if (!this.firstChild) return focusInside(this.$n());
    return childrenOf(this).some((child) => child.desktop && child.isVisible() && child.focus_());
  }

  scrollIntoView(): this {
    this.$n()?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    return this;
  }

  /** True for a widget that floats above the page, such as a popup. */
  isFloating_(): boolean {
    return false;
  }

  /** The nearest floating widget: this one or an ancestor. */
  getTopWidget(): Widget | null {
    return closest(this, (each) => each.isFloating_());
  }

  /** Brings the floating widget around this one to the front. */
  setTopmost(): void {
    this.getTopWidget()?.raise_();
  }

  /** How a floating widget comes to the front. */
  raise_(): void {
    const node = this.$n();
    if (node) raise(node);
  }

  /** What a request's `values` reports for this widget, or `undefined`. */
  formValue_(): unknown {
    const name = this.spec_.formValue;
    return name && this.get(name);
  }

  /** Called, before it is drawn, on the widget that a server sends in place of the focused `predecessor`. */
  takeOver_(_predecessor: Widget): void {}

  // ---- Events: the listeners, and the way from them to the server

  /** Listeners of higher priority run first. */
  listen(listeners: Record<string, ListenerForm<Listener<this>>> & ThisType<this>, priority = 0): this {
    for (const [name, form] of Object.entries(listeners)) {
      (this[LISTENERS] ??= new Listeners()).add(name, subscriptionOf(form, this, name), priority);
    }
    return this;
  }

  unlisten(listeners: Record<string, ListenerForm<Listener>>): this {
    for (const [name, form] of Object.entries(listeners)) {
      this[LISTENERS]?.remove(name, subscriptionOf(form, this, name));
    }
    return this;
  }

  /** Whether a listener or the server wants an event. `asapOnly` asks about the server alone; `any` counts state events. */
  isListen(name: string, options?: { any?: boolean; asapOnly?: boolean }): boolean {
    if (this[SERVER_EVENTS].includes(name)) return true;
    if (options?.asapOnly) return false;
    return !!(
      this[LISTENERS]?.of(name).length ||
      (options?.any && this.inServer && this.spec_.events.get(name)?.state)
    );
  }

  /** Sets the page's one listener for an event; `null` removes it. Also takes `[name, listener]`. */
  setListener(name: string | [string, ListenerCode], listener?: ListenerCode): this {
    if (Array.isArray(name)) return this.setListener(...name);
    const callback = listener ? functionOf(listener, `listeners.${name}`) : undefined;
    (this[LISTENERS] ??= new Listeners()).replace(name, callback && { owner: this, callback });
    return this;
  }

  setListeners(listeners: Record<string, ListenerCode> | null): this {
    for (const [name, listener] of Object.entries(listeners ?? {})) this.setListener(name, listener);
    return this;
  }

  getOn(): readonly string[] {
    return this[SERVER_EVENTS];
  }

  /** Says which events the server wants at once. */
  setOn(names: readonly string[] | null): this {
    this[SERVER_EVENTS] = names ?? [];
    return this;
  }

  fire<Data>(name: string, data?: Data, options?: EventOptions | null, timeout?: number): ZkEvent<Data> {
    return this.fireX(new ZkEvent(this, name, data, options), timeout);
  }

  /** Runs the listeners until one stops the event, and then sends it if the server wants it. */
  fireX<Fired extends ZkEvent>(event: Fired, timeout?: number): Fired {
    const { name, currentTarget } = event;
    const { desktop } = this;
    event.currentTarget = this;
    for (const entry of this[LISTENERS]?.of(name) ?? []) {
      if (!event.stopped) attempt(() => outsideBatch(() => notify(entry, name, [event])));
    }
    if (!event.stopped) desktop?.[RELAY]?.(this, event);
    if (!event.stopped && !event.auStopped) {
      const isUrgent = event.opts.toServer || (this.desktop && this[SERVER_EVENTS].includes(name));
      if (isUrgent) this.sendAU_(event, timeout);
      else if (this.desktop && this.inServer && this.spec_.events.get(name)?.state) this.sendAU_(event, -1);
    }
    event.currentTarget = currentTarget;
    return event;
  }

  /** Called on an event's target before `sender` sends it. A click goes to the nearest listening widget alone. */
  beforeSendAU_(sender: Widget, event: ZkEvent): void {
    if (CLICKS.has(event.name)) {
      event.shallStop = true;
      for (let above = sender.parent; above; above = above.parent) above.beforeChildClickSent_?.(event);
    }
    if (event.name === 'onRightClick') event.stop({ dom: true });
  }

  /** Called on the ancestors of a widget that sends a click, which then climbs no further. */
  beforeChildClickSent_?(event: ZkEvent): void;

  /** Queues an event as this widget's own. A negative timeout waits for the next request. */
  sendAU_(event: ZkEvent, timeout?: number): void {
    (event.target ?? this).beforeSendAU_(this, event);
    const { name, target, opts, domEvent } = event;
    const data = domEvent && target !== this && CLICKS.has(name) ? pointerData(domEvent, this) : event.data;
    const own = new ZkEvent(this, name, data, opts, domEvent);
    own.itemKey = event.itemKey;
    runtime.send(own, timeout);
  }

  /** Asks the server to set a property, by the event `setAttr` with `[name, value]`. By default it waits for the next request. */
  smartUpdate(name: string, value: unknown, timeout = -1): void {
    runtime.send(new ZkEvent(this, 'setAttr', [name, value]), timeout);
  }

  // ---- Mouse and keyboard: each `do…_` fires its event, and passes it to the parent unless it is stopped

  doClick_(event: WidgetPointerEvent): void {
    climb(this, 'doClick_', event);
  }

  doDoubleClick_(event: WidgetPointerEvent): void {
    climb(this, 'doDoubleClick_', event);
  }

  doRightClick_(event: WidgetPointerEvent): void {
    climb(this, 'doRightClick_', event);
  }

  /** Mouse, pen or finger: where a drag starts. */
  doPointerDown_(event: WidgetPointerEvent): void {
    dragging.api?.byPointer(this, event);
    climb(this, 'doPointerDown_', event);
  }

  doMouseDown_(event: WidgetPointerEvent): void {
    climb(this, 'doMouseDown_', event);
  }

  doMouseUp_(event: WidgetPointerEvent): void {
    climb(this, 'doMouseUp_', event);
  }

  doMouseMove_(event: WidgetPointerEvent): void {
    climb(this, 'doMouseMove_', event);
  }

  doMouseOver_(event: WidgetPointerEvent): void {
    climb(this, 'doMouseOver_', event);
  }

  doMouseOut_(event: WidgetPointerEvent): void {
    climb(this, 'doMouseOut_', event);
  }

  /** Alt+Enter picks a draggable widget up. */
  doKeyDown_(event: WidgetKeyEvent): void {
    const picksUp = event.altKey && event.key === 'Enter';
    const control = picksUp && closest(widgetOfNode(keyTarget(event.domTarget)), isDraggable);
    if (!control || control.ignoreDrag_([0, 0], event)) return climb(this, 'doKeyDown_', event);
    dragging.api?.byKeys(control, event);
    event.stop();
  }

  doKeyUp_(event: WidgetKeyEvent): void {
    climb(this, 'doKeyUp_', event);
  }

  doKeyPress_(event: WidgetKeyEvent): void {
    climb(this, 'doKeyPress_', event);
  }

  doPaste_(event: WidgetDomEvent): void {
    climb(this, 'doPaste_', event);
  }

  doFocus_(event: WidgetDomEvent): void {
    climb(this, 'doFocus_', event);
  }

  doBlur_(event: WidgetDomEvent): void {
    climb(this, 'doBlur_', event);
  }

  /** The DOM's `input` event, from one of the widget's own controls. It fires nothing and does not climb. */
  doInput_(_event: WidgetDomEvent): void {}

  /** The DOM's `select` event, when text in one of the widget's own controls is selected. It does not climb. */
  doSelect_(_event: WidgetDomEvent): void {}

  /** Called on the target after a key that no `doKeyDown_` stopped and that no input method is using. */
  afterKeyDown_(event: WidgetKeyEvent): void {
    this.parent?.afterKeyDown_(event);
  }

  /** True where clicks are to pass this widget by, as they do a disabled one. */
  shallIgnoreClick_(_event: WidgetDomEvent): boolean {
    return false;
  }

  /** Listens to a DOM node until the widget is unbound. Without `method`, `onFoo` calls `_doFoo`. */
  domListen_(node: EventTarget | JQuery, name: string, method?: string | Method): Widget {
    const called = method ?? defaultMethodFor(name);
    const subscription = { owner: this, callback: typeof called === 'function' ? called : undefined };
    listenToNode(this, { target: node, name, method: called }, (domEvent) =>
      handleDomEvent(this, name, domEvent, (event) =>
        notify(subscription, typeof called === 'string' ? called : name, [event]),
      ),
    );
    return this;
  }

  domUnlisten_(node: EventTarget | JQuery, name: string, method?: string | Method): Widget {
    unlistenToNode(this, { target: node, name, method: method ?? defaultMethodFor(name) });
    return this;
  }

  // ---- Dragging: the hooks of `draggable` and `droppable`

  /** Called once a `draggable` widget is bound. It makes the widget's `zk.Draggable`. */
  initDrag_(): void {
    void dragging.use(({ attach }) => this.desktop && attach(this));
  }

  cleanDrag_(): void {
    dragging.api?.detach(this);
  }

  getDragNode(): HTMLElement | null {
    return this.$n();
  }

  /** May change the options of the widget's `zk.Draggable`. */
  getDragOptions_<Options extends object>(options: Options): Options {
    return options;
  }

  /** Makes the element that follows the pointer, and puts it into the page. */
  cloneDrag_(drag: Drag, offset: [x: number, y: number]): HTMLElement | undefined {
    return dragging.api?.ghost(drag, offset, this.getDragMessage_());
  }

  uncloneDrag_(drag: Drag): void {
    drag.node.remove();
  }

  /** True where a press is to start no drag: on a disabled widget, in a field, or in what floats above it. */
  ignoreDrag_(_point: [x: number, y: number], event?: WidgetDomEvent): boolean {
    if (this.get('disabled') === true) return true;
    const control = event?.domTarget.closest('input,textarea,select,[contenteditable]');
    return (
      !!event && ((!!control && control !== this.$n()) || event.target.getTopWidget() !== this.getTopWidget())
    );
  }

  /** The text that follows the pointer. */
  getDragMessage_(): string | null | undefined {
    const node = this.$n();
    return node?.innerText ?? node?.textContent;
  }

  /** The widget that would take `dragged` if it were dropped here: this one, an ancestor or none. */
  getDrop_(dragged: Widget): Widget | null {
    if (this === dragged) return null;
    const accepts = takesDrop(this.getDroppable(), dragged.getDraggable());
    return accepts && this.get('disabled') !== true ? this : (this.parent?.getDrop_(dragged) ?? null);
  }

  /** Shows that something that it takes is over it, or no longer is. */
  dropEffect_(isOver: boolean): void {
    this.$n()?.classList.toggle('z-drag-over', isOver);
  }

  onDrop_(drag: Drag, event: WidgetPointerEvent): void {
    this.fire('onDrop', { ...event.data, dragged: drag.control, draggedKey: itemKeyOf(drag.control) });
  }
}
