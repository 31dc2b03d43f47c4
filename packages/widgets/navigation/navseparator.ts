import { navseparator } from '../../catalog/widgets/navigation.js';
import { defineWidget, html, withSpec, type Markup } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Navseparator extends withSpec(ZulWidget, navseparator) {
  static {
    defineWidget(navseparator, this);
  }

  override draw_(): Markup {
    return html`<li${this.rootAttrs_({ 'aria-hidden': 'true' })}></li>`;
  }
}
