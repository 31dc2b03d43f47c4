import { bandpopup } from '../../catalog/widgets/combos.js';
import { builtIn, described, type Omitted } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Bandpopup extends described(ZulWidget, bandpopup) {
  static {
    builtIn(this);
  }

  override domClass_(no?: Omitted): string {
    return `${super.domClass_(no)} z-flow`;
  }
}
