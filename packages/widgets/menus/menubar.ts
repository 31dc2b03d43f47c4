import { menubar } from '../../catalog/widgets/menus.js';
import {
  defineWidget,
  html,
  nodeOf,
  relatedNode,
  slot,
  withSpec,
  type Markup,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { closeOnceLeft } from './autodrop.js';
import type { MenuEntry } from './menu-entry.js';
import { entriesOf, entryAround, entryForKey, hoverEntry, openMenuOf } from './menu-navigation.js';
import { Menu } from './menu.js';

/** The bar is the one tab stop. It hands the focus to an entry, and steps aside while one has it. */
export class Menubar extends withSpec(ZulWidget, menubar) {
  /** @internal The entry that last had the focus. */
  declare current_: MenuEntry | undefined;
  /** @internal The entry under the mouse. A menu that was closed there stays closed. */
  declare hovered_: MenuEntry | false | undefined;

  static {
    defineWidget(menubar, this);
  }

  isVertical(): boolean {
    return this.getOrient() === 'vertical';
  }

  override states_() {
    return [this.getOrient(), this.isScrollable() && 'scroll', this.isAutodrop() && 'autodrop'];
  }

  override draw_(): Markup {
    const attributes = { role: 'menubar', tabindex: 0, 'aria-orientation': this.getOrient() };
    return html`<div${this.rootAttrs_(attributes)}><div${this.partAttrs_('cave', 'content')}>${slot()}</div></div>`;
  }

  override focus_(): boolean {
    const entries = entriesOf(this);
    return !!(entries.find((entry) => entry === this.current_) ?? entries[0])?.focus_();
  }

  override onChildRemoved_(): void {
    // An entry that goes while it has the focus reports no blur.
    if (this.desktop && !nodeOf(this).matches(':focus-within'))
      nodeOf(this).tabIndex = this.getTabindex() ?? 0;
  }

  override doFocus_(event: WidgetDomEvent): void {
    if (event.target === this) return void this.focus_();
    this.current_ = entryAround(this, event.target);
    nodeOf(this).tabIndex = -1;
    super.doFocus_(event);
  }

  override doBlur_(event: WidgetDomEvent): void {
    nodeOf(this).tabIndex = this.getTabindex() ?? 0;
    if (event.target !== this) super.doBlur_(event);
  }

  /** Left and right also come from inside an open menu, and then open its neighbour. */
  override doKeyDown_(event: WidgetKeyEvent): void {
    const isOwn = event.target.parent === this && event.domTarget === event.target.$n('a');
    const entry = (isOwn || /^Arrow[LR]/.test(event.key)) && entryForKey(this, event, this.getOrient());
    if (!entry) return super.doKeyDown_(event);
    const open = openMenuOf(this);
    open?.close();
    entry.focus_();
    if (open && entry instanceof Menu) entry.open({ focus: 'first' });
    event.stop();
  }

  override doMouseMove_(event: WidgetPointerEvent): void {
    const entry = event.target.parent === this && entryAround(this, event.target);
    const comesAnew = entry !== this.hovered_;
    this.hovered_ = entry;
    if (entry && comesAnew && (this.isAutodrop() || openMenuOf(this)))
      hoverEntry(entry, nodeOf(this).matches(':focus-within'));
    super.doMouseMove_(event);
  }

  override doMouseOut_(event: WidgetPointerEvent): void {
    if (!nodeOf(this).contains(relatedNode(event))) this.hovered_ = false;
    if (this.isAutodrop()) closeOnceLeft(this, () => openMenuOf(this)?.close());
    super.doMouseOut_(event);
  }
}
