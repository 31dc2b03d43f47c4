import type { SetOptions } from '../../catalog/base.js';
import { splitter } from '../../catalog/widgets/boxes.js';
import {
  attributes,
  defineWidget,
  html,
  nodeOf,
  storeProperty,
  withSpec,
  type Markup,
  type Omitted,
  type Widget,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import { ZulWidget } from '../base/zul-widget.js';
import { disclose, toggleOpen } from '../behaviour/disclosure.js';
import { clamp, moveByKey, moveByPointer, type Gesture } from '../behaviour/movable.js';
import { barAttributes, extentOf, growthOf } from '../behaviour/resizable.js';
import { holdPanes, isPane } from './panes.js';

/** Shares the room of a box between the children before and after it. */
export class Splitter extends withSpec(ZulWidget, splitter) {
  /** How much of the two neighbours' room the first had when it was last measured. */
  declare share_: number | undefined;

  static {
    defineWidget(splitter, this);
    this.prototype.sharedParts_ = { icon: 'btn' };
  }

  /** That of its box. */
  getOrient(): string {
    return this.isVertical() ? 'vertical' : 'horizontal';
  }

  isVertical(): boolean {
    return this.parent?.get('orient') !== 'horizontal';
  }

  override setOpen(open: boolean | null, options?: SetOptions): this {
    const change = () => storeProperty(this, 'open', open, options);
    const pane = this.collapsible_();
    if (pane) disclose(pane, this.isOpen(), open, change);
    else change();
    return this;
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    if (name === 'open' || name === 'collapse') this.parent?.onChildVisible_(this);
  }

  collapsible_(): Widget | null {
    return { before: this.previousSibling, after: this.nextSibling, none: null }[this.getCollapse()];
  }

  hidden_(): Widget | null {
    return this.isOpen() ? null : this.collapsible_();
  }

  /** The nearest children on both sides that take room. Absent where there is nothing to share. */
  panes_(): [Widget, Widget] | undefined {
    const [before, after] = (['previousSibling', 'nextSibling'] as const).map((side) => {
      let pane = this[side];
      while (pane && (pane instanceof Splitter || !isPane(pane))) pane = pane[side];
      return pane;
    });
    return before && after && !this.hidden_() ? [before, after] : undefined;
  }

  measure_(): void {
    const [before, after = 0] = this.panes_()?.map((pane) => extentOf(nodeOf(pane), this.isVertical())) ?? [];
    this.share_ = before === undefined ? undefined : before / (before + after);
    this.repaint_();
  }

  gesture_([before, after]: [Widget, Widget]): Gesture {
    const isVertical = this.isVertical();
    const growth = growthOf(nodeOf(before), nodeOf(this), isVertical);
    const [first, second] = [extentOf(nodeOf(before), isVertical), extentOf(nodeOf(after), isVertical)];
    const resize = holdPanes(this.parent ?? this, isVertical, (child) => !(child instanceof Splitter));
    return {
      move(dx, dy) {
        const change = clamp(growth(dx, dy), -first, second);
        resize(before, first + change);
        resize(after, second - change);
      },
      end: () => this.measure_(),
    };
  }

  toggle_(): void {
    toggleOpen(this);
  }

  override states_() {
    return [
      this.getOrient(),
      'outer',
      ...(this.isOpen() || this.getCollapse() === 'none' ? [] : ['collapsed', this.getCollapse()]),
    ];
  }

  override domClass_(no?: Omitted): string {
    return `${super.domClass_(no)} z-bar`;
  }

  override draw_(): Markup {
    const title = this.getCollapse() !== 'none' && message(this.isOpen() ? 'collapse' : 'expand');
    const share = this.isOpen() ? this.share_ : +(this.getCollapse() === 'after');
    const pointsBack = (this.getCollapse() === 'before') === this.isOpen();
    const way = this.isVertical() ? (pointsBack ? 'up' : 'down') : pointsBack ? 'left' : 'right';
    const look = title ? `z-icon-caret-${way}` : this.$s('button-disabled');
    return html`<div${this.rootAttrs_(barAttributes(this.isVertical(), share))}>
      <span id="${this.uuid}-btn" class="${this.$s('button')} ${this.$s('icon')} ${look}"${attributes({ title })}></span>
    </div>`;
  }

  override doPointerDown_(event: WidgetPointerEvent): void {
    const panes = this.panes_();
    if (panes) moveByPointer(event, () => this.gesture_(panes));
    super.doPointerDown_(event);
  }

  override doFocus_(event: WidgetDomEvent): void {
    this.measure_();
    super.doFocus_(event);
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    const panes = this.panes_();
    if (event.key === 'Enter' && this.collapsible_()) {
      this.toggle_();
      event.stop();
    } else if (!panes || !moveByKey(event, () => this.gesture_(panes))) super.doKeyDown_(event);
  }

  /** All of a collapsed bar opens it. */
  override doClick_(event: WidgetPointerEvent, popupOnly?: boolean): void {
    if (this.collapsible_() && (!this.isOpen() || event.domTarget === this.$n('btn'))) this.toggle_();
    super.doClick_(event, popupOnly);
  }
}
