import { headWidget } from '../../catalog/widgets/mesh.js';
import { defineWidget, withSpec, type Markup, type Widget } from '../../core/toolkit.js';
import { Line } from './line.js';

/** `zul.mesh.HeadWidget`: a line of headers. */
export class HeadWidget extends withSpec(Line, headWidget) {
  /** @internal */
  declare leadPosition_: number | undefined;

  static {
    defineWidget(headWidget, this);
  }

  /** What a header shows after its label. */
  menuButton_(_header: Widget): Markup | false {
    return false;
  }

  openMenu_(_header: Widget): void {}

  /** Check marks and toggles are in the first visible column, which a header can change by coming or going. */
  override repaintCells_(): void {
    super.repaintCells_();
    const position = this.leadCell_()?.getChildIndex() ?? 0;
    if (!this.desktop || position === (this.leadPosition_ ?? 0)) return;
    this.leadPosition_ = position;
    this.getMeshWidget()?.repaintLines_();
  }

  override bind_(...args: Parameters<Widget['bind_']>): void {
    super.bind_(...args);
    this.leadPosition_ = this.leadCell_()?.getChildIndex();
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    this.repaintCells_();
    this.getMeshWidget()?.changed_();
  }
}
