import { tablechildren } from '../../catalog/widgets/panes.js';
import { defineWidget, withSpec, type Omitted } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Tablechildren extends withSpec(ZulWidget, tablechildren) {
  static {
    defineWidget(tablechildren, this);
  }

  override domStyle_(no?: Omitted): string {
    return `grid-area:span ${this.getRowspan()}/span ${this.getColspan()};${super.domStyle_(no)}`;
  }
}
