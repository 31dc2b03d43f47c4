import { rowchildren } from '../../catalog/widgets/panes.js';
import { defineWidget, withSpec, type Omitted } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Rowchildren extends withSpec(ZulWidget, rowchildren) {
  static {
    defineWidget(rowchildren, this);
  }

  override domStyle_(no?: Omitted): string {
    return `--z-span:${this.getColspan()};--z-offset:${this.getOffset()};${super.domStyle_(no)}`;
  }
}
