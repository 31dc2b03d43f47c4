import { span } from '../../catalog/widgets/basics.js';
import { defineWidget, html, slot, withSpec, type Markup } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Span extends withSpec(ZulWidget, span) {
  static {
    defineWidget(span, this);
  }

  override draw_(): Markup {
    return html`<span${this.rootAttrs_()}>${slot()}</span>`;
  }
}
