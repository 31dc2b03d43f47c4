import { span } from '../../catalog/widgets/basics.js';
import { builtIn, described, html, slot, type Markup } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Span extends described(ZulWidget, span) {
  static {
    builtIn(this);
  }

  override draw_(): Markup {
    return html`<span${this.rootAttrs_()}>${slot()}</span>`;
  }
}
