import { bandpopup } from '../../catalog/widgets/combos.js';
import { defineWidget, withSpec, type Omitted } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Bandpopup extends withSpec(ZulWidget, bandpopup) {
  static {
    defineWidget(bandpopup, this);
  }

  override domClass_(no?: Omitted): string {
    return `${super.domClass_(no)} z-flow`;
  }
}
