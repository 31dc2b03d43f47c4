import { menuseparator } from '../../catalog/widgets/menus.js';
import { defineWidget, html, withSpec, type Markup, type Widget } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { menubarOf } from './menu-entry.js';

export class Menuseparator extends withSpec(ZulWidget, menuseparator) {
  static {
    defineWidget(menuseparator, this);
  }

  /** True in a `menupopup`. */
  isPopup(): boolean {
    return !!this.parent?.isFloating_();
  }

  getMenubar(): Widget | null {
    return menubarOf(this);
  }

  override draw_(): Markup {
    return html`<div${this.rootAttrs_({ role: 'separator' })}></div>`;
  }
}
