import { tabpanels } from '../../catalog/widgets/tabs.js';
import { defineWidget, withSpec, type Widget } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { tabboxOf } from './tabbox-part.js';
import type { Tabbox } from './tabbox.js';
import { Tabpanel } from './tabpanel.js';

export class Tabpanels extends withSpec(ZulWidget, tabpanels) {
  static {
    defineWidget(tabpanels, this);
  }

  getTabbox(): Tabbox | null {
    return tabboxOf(this);
  }

  override showsChild_(child: Widget): boolean {
    return child instanceof Tabpanel && child.isSelected();
  }

  override onChildAdded_(): void {
    this.getTabbox()?.sync_();
  }

  override onChildRemoved_(child: Widget): void {
    if (child instanceof Tabpanel) child.link_(undefined, false);
    this.getTabbox()?.sync_();
  }
}
