import { columnchildren } from '../../catalog/widgets/panes.js';
import { defineWidget, withSpec, type Omitted } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

/** A column. Its layout makes a grid track of its `width`. */
export class Columnchildren extends withSpec(ZulWidget, columnchildren) {
  static {
    defineWidget(columnchildren, this);
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    if (name === 'width') this.parent?.repaint_();
  }

  override domStyle_(no?: Omitted): string {
    return super.domStyle_({ ...no, width: true });
  }
}
