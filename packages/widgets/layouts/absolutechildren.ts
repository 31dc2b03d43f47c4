import { absolutechildren } from '../../catalog/widgets/layouts.js';
import { builtIn, described, type Omitted } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Absolutechildren extends described(ZulWidget, absolutechildren) {
  static {
    builtIn(this);
  }

  override domStyle_(no?: Omitted): string {
    return `left:${this.getX()}px;top:${this.getY()}px;${super.domStyle_(no)}`;
  }
}
