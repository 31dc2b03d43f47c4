import type { SetOptions } from '../../catalog/base.js';
import { layoutRegion } from '../../catalog/widgets/layouts.js';
import {
  activeElement,
  attributes,
  childrenOf,
  defineWidget,
  html,
  isAncestor,
  nodeOf,
  slot,
  storeProperty,
  withSpec,
  zWatch,
  type Markup,
  type WatchController,
  type Widget,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import { disclose, toggleOpen } from '../behaviour/disclosure.js';
import { clamp, moveByKey, moveByPointer, type Gesture } from '../behaviour/movable.js';
import { barAttributes, extentOf, growthOf } from '../behaviour/resizable.js';
import { toolButton } from '../behaviour/tool-button.js';
import { CaptionedWidget } from '../windows/captioned-widget.js';

/** The thickness of `.z-bar`. */
const BAR = 8;

/** The root is a cell of the layout's grid. It holds the region proper (`real`), its bar, and its collapsed form. */
export class LayoutRegion extends withSpec(CaptionedWidget, layoutRegion) {
  /** How much of the room of region and center the region had when it was last measured. */
  declare share_: number | undefined;

  static {
    defineWidget(layoutRegion, this);
  }

  // ---- How much room it takes, and how the user changes that

  /** `north`, `south`, `west`, `east` or `center`. */
  getPosition(): string {
    return this.spec_.tags.at(-1) ?? '';
  }

  isVertical_(): boolean {
    return /north|south/.test(this.getPosition());
  }

  isCollapsed_(): boolean {
    return !this.isOpen() && this.getPosition() !== 'center';
  }

  hasBar_(): boolean {
    return this.isSplittable() && this.isOpen() && this.getPosition() !== 'center';
  }

  size_(): string {
    return this.getSize() || (this.isVertical_() ? this.getHeight() : this.getWidth());
  }

  /** In the order of CSS. */
  margins_(): [top: number, right: number, bottom: number, left: number] {
    const given = (this.isCollapsed_() ? this.getCmargins() : this.getMargins())
      .split(',')
      .map((each) => parseInt(each) || 0);
    const [top = 0, left = top, right = left, bottom = top] = given;
    return [top, right, bottom, left];
  }

  /** Its track in the layout's grid: its size, and its margins and bar besides. */
  track_(): string {
    if (!this.isVisible()) return '0';
    const isVertical = this.isVertical_();
    const [top, right, bottom, left] = this.margins_();
    const around = (isVertical ? top + bottom : left + right) + (this.hasBar_() ? BAR : 0);
    const size = this.isCollapsed_() ? 'var(--z-control-height)' : this.size_();
    const share = +(isVertical ? this.getVflex() : this.getHflex());
    return `minmax(0,${/\d|var/.test(size) ? `calc(${size} + ${around}px)` : share ? `${share}fr` : 'auto'})`;
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    this.parent?.repaint_();
  }

  /** Its size in pixels, and the most that it could have with the center's room added. */
  extents_(): [own: number, room: number] {
    const isVertical = this.isVertical_();
    const style = getComputedStyle(nodeOf(this.parent ?? this));
    const middle = style.getPropertyValue(`grid-template-${isVertical ? 'rows' : 'columns'}`).split(' ')[1];
    const own = extentOf(nodeOf(this, 'real'), isVertical);
    return [own, own + (parseFloat(middle ?? '') || 0)];
  }

  measure_(): void {
    const [own, room] = this.extents_();
    this.share_ = own / room;
    this.repaint_();
  }

  gesture_(): Gesture {
    const [own, room] = this.extents_();
    const original = this.getSize();
    const growth = growthOf(nodeOf(this, 'real'), nodeOf(this, 'split'), this.isVertical_());
    return {
      move: (dx, dy) => {
        const change = growth(dx, dy);
        this.setSize(
          change
            ? Math.round(clamp(own + change, this.getMinsize(), Math.min(this.getMaxsize(), room)))
            : original,
        );
      },
      end: () => {
        if (this.getSize() === original) return;
        const { offsetWidth, offsetHeight } = nodeOf(this, 'real');
        this.measure_();
        this.fire('onSize', { width: `${offsetWidth}px`, height: `${offsetHeight}px`, size: this.getSize() });
      },
    };
  }

  // ---- Collapsing and drawing

  /** The first child that is not the caption. */
  getFirstChild(): Widget | undefined {
    return childrenOf(this).find((child) => !this.slotOf_(child));
  }

  override setOpen(open: boolean | null, options?: SetOptions): this {
    disclose(this, this.isOpen(), open, () => storeProperty(this, 'open', open, options));
    return this;
  }

  override showsChild_(): boolean {
    return !this.isCollapsed_() || this.isSlide();
  }

  canToggle_(): boolean {
    return this.isCollapsible() && this.isClosable() && this.getPosition() !== 'center';
  }

  /** The focus goes to the button that takes the place of the one that was used. */
  toggle_(): void {
    const hadFocus = nodeOf(this).contains(activeElement());
    this.slide_(false);
    toggleOpen(this);
    if (hadFocus) (this.isOpen() ? (this.$n('btn') ?? this.$n('split')) : this.$n('btned'))?.focus();
  }

  slide_(slide: boolean): void {
    if (slide === this.isSlide()) return;
    disclose(this, !slide, slide, () => this.setSlide(slide));
    this.fire('onSlide', { slide });
  }

  override afterPaint_(): void {
    zWatch[this.isSlide() ? 'listen' : 'unlisten']({ onFloatUp: this });
  }

  onFloatUp({ origin }: WatchController): void {
    if (!isAncestor(this, origin)) this.slide_(false);
  }

  override states_() {
    return [this.getBorder() !== 'normal' && 'noborder', this.isCollapsed_() && this.isSlide() && 'slide'];
  }

  drawToggle_(name: string, action: 'expand' | 'collapse'): Markup | false {
    const described = { 'aria-describedby': this.labelId_() };
    return this.canToggle_() && toolButton(`${this.uuid}-${name}`, 'z-borderlayout-icon', action, described);
  }

  drawBar_(): Markup {
    const canToggle = this.canToggle_();
    const own = { id: `${this.uuid}-split`, class: `${this.$s('splitter')} z-bar` };
    const classes = canToggle ? [] : ['splitter-button-disabled'];
    return html`<div${attributes({ ...own, ...barAttributes(this.isVertical_(), this.share_) })}>
      <span${this.partAttrs_('splitbtn', 'splitter-button', 'icon', ...classes)}${attributes({ title: canToggle && message('collapse') })}></span>
    </div>`;
  }

  override draw_(): Markup {
    const { uuid } = this;
    const label = this.labelId_();
    const part = (name: string, kind: string, more = '') =>
      attributes({ id: `${uuid}-${name}`, class: `${this.$s(kind)} z-region-${kind}${more}` });
    const margins = this.margins_();
    const root = {
      id: uuid,
      class: `z-region z-region-${this.getPosition()}${this.isCollapsed_() && this.isSlide() ? ' z-region-slide' : ''}`,
      style:
        (margins.some(Boolean) ? `margin:${margins.join('px ')}px;` : '') +
        (this.isVisible() ? '' : 'display:none;'),
    };
    const real = {
      id: `${uuid}-real`,
      role: label && 'group',
      'aria-labelledby': label,
      hidden: !this.showsChild_(),
      class: `${this.domClass_()} z-region-real`,
      style:
        (this.isSlide() && this.size_() ? `flex-basis:${this.size_()};` : '') +
        this.domStyle_({ width: true, height: true }),
    };
    const body = ` z-flow${this.isAutoscroll() ? ' z-region-scroll' : ''}${this.isFlex() ? ' z-region-flex' : ''}`;
    const title = this.getTitle() || this.caption?.getLabel();
    return html`<div${attributes(root)}>
      ${this.isCollapsed_() && html`<div${part('colled', 'collapsed')}>${this.drawToggle_('btned', 'expand')}<span class="${this.$s('title')}">${title}</span></div>`}
      <div${this.rootAttrs_(real, { id: true, domClass: true, domStyle: true })}>
        ${label && html`<div${part('cap', 'header')}>${this.drawHeading_()}${this.isOpen() && this.drawToggle_('btn', 'collapse')}</div>`}
        <div${part('cave', 'body', body)}>${slot()}</div>
      </div>
      ${this.hasBar_() && this.drawBar_()}
    </div>`;
  }

  override doPointerDown_(event: WidgetPointerEvent): void {
    if (this.$n('split')?.contains(event.domTarget)) moveByPointer(event, () => this.gesture_());
    super.doPointerDown_(event);
  }

  override doFocus_(event: WidgetDomEvent): void {
    if (event.domTarget === this.$n('split')) this.measure_();
    super.doFocus_(event);
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    const isOnBar = event.domTarget === this.$n('split');
    if (isOnBar && moveByKey(event, () => this.gesture_())) return;
    if (isOnBar && event.key === 'Enter' && this.canToggle_()) this.toggle_();
    else if (event.key === 'Escape' && this.isSlide()) {
      this.slide_(false);
      this.$n('btned')?.focus();
    } else return super.doKeyDown_(event);
    event.stop();
  }

  override doClick_(event: WidgetPointerEvent, popupOnly?: boolean): void {
    const isOn = (name: string) => this.$n(name)?.contains(event.domTarget);
    if (['btn', 'btned', 'splitbtn'].some(isOn)) {
      if (this.canToggle_()) this.toggle_();
    } else if (isOn('colled')) {
      if (this.isSlidable()) this.slide_(!this.isSlide());
      else if (this.canToggle_()) this.toggle_();
    }
    super.doClick_(event, popupOnly);
  }
}
