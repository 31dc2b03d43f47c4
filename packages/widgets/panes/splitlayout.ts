import type { SetOptions } from '../../catalog/base.js';
import { splitlayout } from '../../catalog/widgets/panes.js';
import {
  attributes,
  defineWidget,
  html,
  nodeOf,
  partOf,
  slot,
  storeProperty,
  withSpec,
  type Markup,
  type Omitted,
  type Widget,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { ZfuseError } from '../../protocol/index.js';
import { message } from '../../values/index.js';
import { parseSizes } from '../../values/pane-sizes.js';
import { ZulWidget } from '../base/zul-widget.js';
import { disclose, toggleOpen } from '../behaviour/disclosure.js';
import { clamp, moveByKey, moveByPointer, type Gesture } from '../behaviour/movable.js';
import { barAttributes, extentOf, growthOf } from '../behaviour/resizable.js';

/** The first pane's part of the room, of 1: where the user has put the bar, and where it was last measured. */
const sharesOf = partOf((): { chosen?: number; measured?: number } => ({}));

/** Two panes with a bar between them, which the user can move. */
export class Splitlayout extends withSpec(ZulWidget, splitlayout) {
  static {
    defineWidget(splitlayout, this);
  }

  isVertical(): boolean {
    return this.getOrient() === 'vertical';
  }

  override setWidths(sizes: string | null, options?: SetOptions): this {
    return storeSizes(this, 'widths', sizes, options);
  }

  override setHeights(sizes: string | null, options?: SetOptions): this {
    return storeSizes(this, 'heights', sizes, options);
  }

  override setMinWidths(sizes: string | null, options?: SetOptions): this {
    return storeSizes(this, 'minWidths', sizes, options);
  }

  override setMinHeights(sizes: string | null, options?: SetOptions): this {
    return storeSizes(this, 'minHeights', sizes, options);
  }

  override setOpen(open: boolean | null, options?: SetOptions): this {
    const change = () => storeProperty(this, 'open', open, options);
    const pane = collapsiblePane(this);
    if (pane) disclose(pane, this.isOpen(), open, change);
    else change();
    return this;
  }

  override insertBefore(child: Widget, sibling?: Widget | null, ignoreDom?: boolean): boolean {
    if (this.nChildren > 1 && child.parent !== this)
      throw new ZfuseError(
        'bad-child',
        '<splitlayout> takes two children. Put another <splitlayout> in place of one.',
      );
    return super.insertBefore(child, sibling, ignoreDom);
  }

  override slotOf_(child: Widget): string {
    return child.previousSibling ? 'second' : 'first';
  }

  /** A child's pane depends on its sibling. */
  override onChildAdded_(): void {
    if (this.desktop) this.rerender();
  }

  override onChildRemoved_(): void {
    this.onChildAdded_();
  }

  override showsChild_(child: Widget): boolean {
    return this.isOpen() || child !== collapsiblePane(this);
  }

  override states_() {
    return [this.getOrient(), isCollapsed(this) && `without-${this.getCollapse()}`];
  }

  override domStyle_(no?: Omitted): string {
    return `--z-first:${trackOf(this, 0)};--z-second:${trackOf(this, 1)};${super.domStyle_(no)}`;
  }

  override draw_(): Markup {
    const title = this.getCollapse() !== 'none' && message(this.isOpen() ? 'collapse' : 'expand');
    const share = isCollapsed(this) ? +(this.getCollapse() === 'after') : sharesOf(this).measured;
    const pane = (name: string) =>
      html`<div id="${this.uuid}-${name}" class="${this.$s('pane')} z-flow">${slot(name)}</div>`;
    return html`<div${this.rootAttrs_()}>
      ${pane('first')}
      <div id="${this.uuid}-splitter" class="${this.$s('splitter')} z-bar"${attributes(barAttributes(this.isVertical(), share))}>
        <span${this.partAttrs_('btn', 'button')}${attributes({ title })}></span>
      </div>
      ${pane('second')}
    </div>`;
  }

  override doFocus_(event: WidgetDomEvent): void {
    if (isOnBar(this, event) && !isCollapsed(this)) {
      const [first, second] = extentsOf(this);
      sharesOf(this).measured = first / (first + second);
      this.repaint_();
    }
    super.doFocus_(event);
  }

  override doPointerDown_(event: WidgetPointerEvent): void {
    if (isOnBar(this, event) && !isCollapsed(this)) moveByPointer(event, () => gestureOf(this));
    super.doPointerDown_(event);
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    if (!isOnBar(this, event)) return super.doKeyDown_(event);
    if (event.key === 'Enter' && collapsiblePane(this)) {
      toggleOpen(this);
      event.stop();
    } else if (isCollapsed(this) || !moveByKey(event, () => gestureOf(this))) super.doKeyDown_(event);
  }

  override doClick_(event: WidgetPointerEvent, popupOnly?: boolean): void {
    const isOnGrip = isCollapsed(this) ? isOnBar(this, event) : event.domTarget === this.$n('btn');
    if (isOnGrip && collapsiblePane(this)) toggleOpen(this);
    super.doClick_(event, popupOnly);
  }
}

const isOnBar = (layout: Splitlayout, event: WidgetDomEvent) =>
  !!layout.$n('splitter')?.contains(event.domTarget);
const isCollapsed = (layout: Splitlayout) => !layout.isOpen() && layout.getCollapse() !== 'none';
const collapsiblePane = (layout: Splitlayout) =>
  ({ before: layout.firstChild, after: layout.getChildAt(1), none: null })[layout.getCollapse()];
const leastSizesOf = (layout: Splitlayout) =>
  parseSizes('', layout.isVertical() ? layout.getMinHeights() : layout.getMinWidths());

function storeSizes<Layout extends Splitlayout>(
  layout: Layout,
  name: string,
  sizes: string | null,
  options?: SetOptions,
): Layout {
  parseSizes(name, sizes);
  sharesOf(layout).chosen = undefined;
  return storeProperty(layout, name, sizes, options);
}

function extentsOf(layout: Splitlayout): [number, number] {
  const extent = (name: string) => extentOf(nodeOf(layout, name), layout.isVertical());
  return [extent('first'), extent('second')];
}

/** The grid track of a pane: by the user's choice, the layout's sizes, or else the child's flex. */
function trackOf(layout: Splitlayout, index: number): string {
  const { chosen } = sharesOf(layout);
  const sizes = parseSizes('', layout.isVertical() ? layout.getHeights() : layout.getWidths());
  const [own, other] = [sizes[index], sizes[1 - index]];
  const shareOf = (size?: string) => (size?.endsWith('%') ? parseFloat(size) : undefined);
  const flex = Number(layout.getChildAt(index)?.get(layout.isVertical() ? 'vflex' : 'hflex')) || 1;
  const share =
    chosen === undefined
      ? (shareOf(own) ?? (100 - (shareOf(other) ?? NaN) || flex))
      : 1000 * (index ? 1 - chosen : chosen);
  const isFixed = chosen === undefined && own && shareOf(own) === undefined;
  return `minmax(${leastSizesOf(layout)[index] || 0},${isFixed ? own : `${share}fr`})`;
}

function gestureOf(layout: Splitlayout): Gesture {
  const growth = growthOf(nodeOf(layout, 'first'), nodeOf(layout, 'splitter'), layout.isVertical());
  const [first, second] = extentsOf(layout);
  const [leastFirst = 0, leastSecond = 0] = leastSizesOf(layout).map((size) => parseFloat(size) || 0);
  return {
    move(dx, dy) {
      const shares = sharesOf(layout);
      shares.chosen = shares.measured =
        clamp(first + growth(dx, dy), leastFirst, first + second - leastSecond) / (first + second);
      layout.repaint_();
    },
  };
}
