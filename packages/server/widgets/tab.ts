import type { SetOptions } from '../../catalog/index.js';
import { withTag } from '../components/relatives.js';
import { currentExecution } from '../engine/context.js';
import type { Event } from '../engine/event.js';
import { TabBase } from './generated/tab.generated.js';
import type { Tabbox } from './tabbox.js';
import type { Tabpanel } from './tabpanel.js';

export class Tab extends TabBase {
  /** Any value of the app's own. It stays on the server. */
  declare value: unknown;

  static override readonly storedFields = [...TabBase.storedFields, 'value'];

  static {
    this.prototype.permissions = { onClose: 'closable' };
  }

  getValue(): unknown {
    return this.value ?? null;
  }
  setValue(value: unknown): void {
    this.value = value;
  }

  getTabbox(): Tabbox | null {
    return withTag<Tabbox>(this.parent?.parent, 'tabbox');
  }
  getIndex(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }
  getLinkedPanel(): Tabpanel | null {
    return this.getTabbox()?.getTabpanels()?.getChildren<Tabpanel>().at(this.getIndex()) ?? null;
  }

  /** Selecting it deselects the others. Deselecting it selects the first. */
  override setSelected(selected: boolean | null, options?: SetOptions): this {
    const was = this._selected;
    this.assignProperty('selected', selected, options);
    if (!this._selected && was) this.siblings()[0]?.setSelected(true);
    else if (this._selected)
      for (const other of this.siblings()) if (other !== this) other.storeProperty('selected', false);
    return this;
  }

  /** Removes it with its panel. Where it was selected, its neighbour is, and `onSelect` says so. */
  close(): void {
    const [panel, tabbox, successor] = [
      this.getLinkedPanel(),
      this.getTabbox(),
      this._selected && this.successor(),
    ];
    this.detach();
    panel?.detach();
    if (!successor || !tabbox) return;
    tabbox.previousTab = this;
    for (const target of [successor, tabbox]) currentExecution()?.postEvent(tabbox.selectEvent(target));
  }

  override service(event: Event): Event | null {
    const tabbox = this.getTabbox();
    if (event.name !== 'onSelect' || !tabbox) return super.service(event);
    tabbox.previousTab = tabbox.getSelectedTab();
    super.service(event);
    return tabbox.selectEvent(this);
  }

  /** A listener keeps it open by `event.stopPropagation()`. */
  onClose(): void {
    this.close();
  }

  /** @internal The next tab that can be used, or else the one before. */
  successor(): Tab | undefined {
    const all = this.siblings();
    const index = all.indexOf(this);
    const isUsable = (tab: Tab) => tab._visible && !tab._disabled;
    return all.slice(index + 1).find(isUsable) ?? all.slice(0, index).findLast(isUsable);
  }

  private siblings(): Tab[] {
    return this.parent?.getChildren<Tab>().toArray() ?? [];
  }
}
