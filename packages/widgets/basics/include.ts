import { include } from '../../catalog/widgets/utilities.js';
import { defineWidget, html, slot, withSpec, type Markup } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Include extends withSpec(ZulWidget, include) {
  static {
    defineWidget(include, this);
  }

  override draw_(): Markup {
    const tag = this.getEnclosingTag();
    return html`<${tag}${this.rootAttrs_()}>${slot()}</${tag}>`;
  }
}
