import { anchorchildren } from '../../catalog/widgets/layouts.js';
import { defineWidget, withSpec, type Omitted } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

function sizeStyle(name: string, anchor = ''): string {
  const number = parseFloat(anchor);
  if (Number.isNaN(number)) return '';
  return `${name}:${anchor.endsWith('%') ? `${number}%` : `calc(100% + ${number}px)`};`;
}

export class Anchorchildren extends withSpec(ZulWidget, anchorchildren) {
  static {
    defineWidget(anchorchildren, this);
  }

  override domStyle_(no?: Omitted): string {
    const [width, height] = this.getAnchor()
      .trim()
      .split(/[\s,]+/);
    return sizeStyle('width', width) + sizeStyle('height', height) + super.domStyle_(no);
  }
}
