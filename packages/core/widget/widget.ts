import type { Accessors, SetOptions } from '../../catalog/base.js';
import { quote, ZfuseError } from '../../protocol/index.js';
import { get, setProperty } from '../classes/members.js';
import { overrideMember } from '../classes/override.js';
import { membersOf } from '../classes/types.js';
import { raise } from '../dom/top-layer.js';
import { warn } from '../errors.js';
import { zWatch } from '../events/watch.js';
import { playAction } from './action.js';
import { addToIndex, removeFromIndex } from './bound-index.js';
import {
  listenByAttributes,
  mergeAttributes,
  runDataHandlers,
  type ClientAttributes,
} from './client-attributes.js';
import { memberOf } from './code.js';
import { closest } from './family.js';
import { elementsOf, findWidget, type WidgetReference } from './find.js';
import { focusFirst } from './focus.js';
import { enterSpace, leaveSpace } from './id-space.js';
import { DraggingLayer } from './layers/dragging.js';
import { redrawInPlace } from './layers/updating.js';
import { keysInOrder, type NodeOptions } from './options.js';
import { builtIn, findClass, nameClass, registerClass, type WidgetClass } from './registry.js';

export type WidgetOptions = Accessors['zk.Widget']['options'] & NodeOptions;

/** Two copies of zfuse in one page must not make the same DOM id. */
const UUID_PREFIX = `z${Math.random().toString(36).slice(2, 5)}_`;
let lastUuid = 0;

function announce(widget: Widget, name: 'onShow' | 'onHide'): void {
  widget.fire(name);
  zWatch.fireDown(name, widget);
}

/** `zk.Widget`. The tree, drawing, binding, updating and events each have a layer of their own, in `layers/`. */
export class Widget extends DraggingLayer {
  /** The dotted name of the class, such as `zul.wgt.Button`. */
  declare className: string;

  static {
    builtIn(this);
  }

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
  override $init(options?: object): void {
    nameClass(this.constructor as WidgetClass);
    this.uuid = (options as NodeOptions | undefined)?.uuid ?? Widget.nextUuid();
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
    if (this.parent?.drawn_) this.parent.repaint_();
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
    if (this.desktop) listenByAttributes(this);
    if (this.desktop && attributes) runDataHandlers(this, attributes);
    return this;
  }

  override setVisible(visible: boolean | null, options?: SetOptions): this {
    const was = this._visible;
    const hides = was && (visible as unknown) != null && (!visible || (visible as unknown) === 'false');
    if (hides && this.desktop) announce(this, 'onHide');
    super.setVisible(visible, options);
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

  focus_(): boolean {
    return focusFirst(this);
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

  /** @internal The same, where `predecessor` has been scrolled. */
  takeScroll_?(predecessor: Widget): void;

  /** @internal Its children in the order of their JSON, where the user has sorted them. `revise` is about to change them. */
  childrenToRevise_?(): Widget[];
}
