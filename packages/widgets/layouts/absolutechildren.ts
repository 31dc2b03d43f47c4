import { absolutechildren } from '../../catalog/widgets/layouts.js';
import { defineWidget, withSpec, type Omitted } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Absolutechildren extends withSpec(ZulWidget, absolutechildren) {
  static {
    defineWidget(absolutechildren, this);
  }

  override domStyle_(no?: Omitted): string {
    return `left:${this.getX()}px;top:${this.getY()}px;${super.domStyle_(no)}`;
  }
}
