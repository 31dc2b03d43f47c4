import { headWidget } from '../../catalog/widgets/mesh.js';
import { defineWidget, withSpec, type Markup, type Widget } from '../../core/toolkit.js';
import { HeaderWidget } from './header-widget.js';
import { leadCellOf, RowWidget } from './row-widget.js';

/** By head: the index of its first visible column, as of the last painting. */
const leadPositions = new WeakMap<Widget, number>();
const leadPositionOf = (head: RowWidget) => leadCellOf(head)?.getChildIndex() ?? 0;

/** `zul.mesh.HeadWidget`: a row of headers. */
export class HeadWidget extends withSpec(RowWidget, headWidget) {
  static {
    defineWidget(headWidget, this);
  }

  override cellAt_(position: number): HeaderWidget | null {
    const child = this.getChildAt(position);
    return child instanceof HeaderWidget ? child : null;
  }

  /** What a header shows after its label. */
  menuButton_(_header: Widget): Markup | false {
    return false;
  }

  openMenu_(_header: Widget): void {}

  /** Check marks and toggles are in the first visible column, which a header can change by coming or going. */
  override repaintCells_(): void {
    super.repaintCells_();
    const position = leadPositionOf(this);
    if (!this.desktop || position === (leadPositions.get(this) ?? 0)) return;
    leadPositions.set(this, position);
    this.getMeshWidget()?.repaintLines_();
  }

  override bind_(...args: Parameters<Widget['bind_']>): void {
    super.bind_(...args);
    leadPositions.set(this, leadPositionOf(this));
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    this.repaintCells_();
    this.getMeshWidget()?.changed_();
  }
}
