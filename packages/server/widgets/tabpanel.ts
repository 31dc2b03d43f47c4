import { withTag } from '../components/relatives.js';
import { TabpanelBase } from './generated/tabpanel.generated.js';
import type { Tab } from './tab.js';
import type { Tabbox } from './tabbox.js';

export class Tabpanel extends TabpanelBase {
  getTabbox(): Tabbox | null {
    return withTag<Tabbox>(this.parent?.parent, 'tabbox');
  }
  getIndex(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }
  getLinkedTab(): Tab | null {
    return this.getTabbox()?.getTabs()?.getChildren<Tab>().at(this.getIndex()) ?? null;
  }
  /** @internal */
  override hidesChildren(): boolean {
    return !this.isSelected();
  }
  isSelected(): boolean {
    return !!this.getLinkedTab()?.isSelected();
  }
}
