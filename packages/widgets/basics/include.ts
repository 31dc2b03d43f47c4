import { include } from '../../catalog/widgets/utilities.js';
import { builtIn, described, html, slot, type Markup } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Include extends described(ZulWidget, include) {
  static {
    builtIn(this);
  }

  override draw_(): Markup {
    const tag = this.getEnclosingTag();
    return html`<${tag}${this.rootAttrs_()}>${slot()}</${tag}>`;
  }
}
