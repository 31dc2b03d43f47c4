import { tablelayout } from '../../catalog/widgets/panes.js';
import { defineWidget, withSpec, type Omitted } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

/** Puts its children into the cells of a table, row by row. */
export class Tablelayout extends withSpec(ZulWidget, tablelayout) {
  static {
    defineWidget(tablelayout, this);
  }

  override domStyle_(no?: Omitted): string {
    return `--z-columns:${this.getColumns()};${super.domStyle_(no)}`;
  }
}
