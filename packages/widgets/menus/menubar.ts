import { menubar } from '../../catalog/widgets/menus.js';
import {
  afterPass,
  defineWidget,
  html,
  nodeOf,
  relatedNode,
  slot,
  withSpec,
  zWatch,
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
    this.prototype.sharedParts_ = { body: 'cave' };
  }

  isVertical(): boolean {
    return this.getOrient() === 'vertical';
  }

  override states_() {
    return [this.getOrient(), this.isScrollable() && 'scroll', this.isAutodrop() && 'autodrop'];
  }

  override draw_(): Markup {
    const attributes = { role: 'menubar', tabindex: 0, 'aria-orientation': this.getOrient() };
    const arrow = (side: string) =>
      this.isScrollable() &&
      !this.isVertical() &&
      html`<span id="${this.uuid}-${side}" class="${this.$s(side)} ${this.$s('scrollable')} z-tool" aria-hidden="true" hidden></span>`;
    return html`<div${this.rootAttrs_(attributes)}>
      ${arrow('left')}<div${this.partAttrs_('cave', 'content')}>${slot()}</div>${arrow('right')}
    </div>`;
  }

  override afterPaint_(): void {
    if (!this.isScrollable()) return;
    zWatch.listen({ onSize: [this, this.checkScrollable], onResponse: [this, this.checkScrollable] });
    afterPass(() => this.checkScrollable());
  }

  /** Shows the arrows of a scrollable bar while its entries do not fit. */
  checkScrollable(): void {
    const [cave, left, right] = ['cave', 'left', 'right'].map((name) => this.$n(name));
    if (!cave || !left || !right) return;
    left.hidden = right.hidden = cave.scrollWidth <= cave.clientWidth + left.offsetWidth + right.offsetWidth;
  }

  override doClick_(event: WidgetPointerEvent, popupOnly?: boolean): void {
    const way = +(event.domTarget === this.$n('right')) - +(event.domTarget === this.$n('left'));
    if (!way) return super.doClick_(event, popupOnly);
    const cave = nodeOf(this, 'cave');
    cave.scrollLeft += (way * cave.clientWidth) / (getComputedStyle(cave).direction === 'rtl' ? -2 : 2);
  }

  /** A press on an arrow would focus an entry, and so scroll back to it. */
  override doMouseDown_(event: WidgetPointerEvent): void {
    if (event.domTarget.matches('.z-tool') && event.target === this) event.stop({ dom: true });
    super.doMouseDown_(event);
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
