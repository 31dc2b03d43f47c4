import { div } from '../../catalog/widgets/basics.js';
import { defineWidget, withSpec, type Omitted } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Div extends withSpec(ZulWidget, div) {
  static {
    defineWidget(div, this);
  }

  override domStyle_(no?: Omitted): string {
    const align = this.getAlign();
    return (align && `text-align:${align};`) + super.domStyle_(no);
  }
}
