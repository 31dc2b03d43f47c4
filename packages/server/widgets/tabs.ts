import { withTag } from '../components/relatives.js';
import type { Component } from '../engine/component.js';
import { TabsBase } from './generated/tabs.generated.js';
import type { Tab } from './tab.js';
import type { Tabbox } from './tabbox.js';

/** Keeps exactly one of its tabs selected. */
export class Tabs extends TabsBase {
  getTabbox(): Tabbox | null {
    return withTag<Tabbox>(this.parent, 'tabbox');
  }

  override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    const tab = withTag<Tab>(child, 'tab');
    if (tab?.isSelected() || this.firstChild === this.lastChild) tab?.setSelected(true);
    this.getTabbox()?.selectAwaited();
  }

  override beforeChildRemoved(child: Component): void {
    super.beforeChildRemoved(child);
    const tab = withTag<Tab>(child, 'tab');
    if (tab?.isSelected())
      (tab.successor() ?? withTag<Tab>(tab.nextSibling ?? tab.previousSibling, 'tab'))?.setSelected(true);
  }
}
