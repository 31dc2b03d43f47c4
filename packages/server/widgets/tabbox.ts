import type { SetOptions } from '../../catalog/index.js';
import { ZfuseError } from '../../protocol/index.js';
import { SingleChoice } from '../../values/index.js';
import { childWithTag } from '../components/relatives.js';
import type { Component } from '../engine/component.js';
import { Event } from '../engine/event.js';
import { coerced, propertyOf } from '../engine/properties.js';
import { selectionData } from '../events/selection-data.js';
import { TabboxBase } from './generated/tabbox.generated.js';
import type { Tab } from './tab.js';
import type { Tabpanel } from './tabpanel.js';
import type { Tabs } from './tabs.js';

/** The selection is held by the tabs, and reaches the browser as their `selected`. */
export class Tabbox extends TabboxBase {
  /** Keeps a `selectedIndex` that was set before its tab came. */
  declare private choice?: SingleChoice<Tab>;

  /** @internal The tab that was selected before the user's last choice. */
  declare previousTab?: Tab | null;

  getTabs(): Tabs | null {
    return childWithTag<Tabs>(this, 'tabs');
  }
  getTabpanels(): Component | null {
    return childWithTag(this, 'tabpanels');
  }
  getToolbar(): Component | null {
    return childWithTag(this, 'toolbar');
  }

  get selectedTab(): Tab | null {
    return this.getSelectedTab();
  }
  set selectedTab(tab: Tab) {
    this.setSelectedTab(tab);
  }
  getSelectedTab(): Tab | null {
    return this.allTabs().find((tab) => tab.isSelected()) ?? null;
  }
  setSelectedTab(tab: Tab): void {
    if (tab?.getTabbox?.() !== this) throw new ZfuseError('wrong-child', `${tab} is not a tab of ${this}.`);
    tab.setSelected(true);
  }

  get selectedPanel(): Tabpanel | null {
    return this.getSelectedPanel();
  }
  set selectedPanel(panel: Tabpanel) {
    this.setSelectedPanel(panel);
  }
  getSelectedPanel(): Tabpanel | null {
    return this.getSelectedTab()?.getLinkedPanel() ?? null;
  }
  setSelectedPanel(panel: Tabpanel): void {
    if (panel?.getTabbox?.() !== this)
      throw new ZfuseError('wrong-child', `${panel} is not a panel of ${this}.`);
    panel.getLinkedTab()?.setSelected(true);
  }

  override getSelectedIndex(): number {
    return this.allTabs().findIndex((tab) => tab.isSelected());
  }
  /** An index that has no tab yet takes effect when it gets one. */
  override setSelectedIndex(index: number | null, _options?: SetOptions): this {
    const choice = new SingleChoice<Tab>({
      itemAt: (place) => this.allTabs()[place],
      choose: (tab) => tab?.setSelected(true),
    });
    this.choice = choice.chooseIndex(Number(coerced(propertyOf(this, 'selectedIndex'), index)))
      ? undefined
      : choice;
    return this;
  }

  isVertical(): boolean {
    return /left|right|vertical/.test(this._orient);
  }
  isHorizontal(): boolean {
    return !this.isVertical();
  }
  inAccordionMold(): boolean {
    return this._mold === 'accordion';
  }

  override service(event: Event): Event | null {
    return event.name === 'onSelect' ? this.selectEvent(this) : super.service(event);
  }

  /** @internal */
  selectEvent(target: Component): Event {
    const tab = this.getSelectedTab();
    const [items, before] = [tab ? [tab] : [], this.previousTab ? [this.previousTab] : []];
    const selection = selectionData(items, before, (each) => each.getValue());
    return new Event('onSelect', target, { items, reference: tab, ...selection });
  }

  override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    this.selectAwaited();
  }

  /** @internal */
  selectAwaited(): void {
    if (this.choice?.catchUp()) this.choice = undefined;
  }

  override afterClone(original: this): void {
    const index = original.choice?.pending;
    if (index !== undefined) this.setSelectedIndex(index);
  }

  private allTabs(): Tab[] {
    return this.getTabs()?.getChildren<Tab>().toArray() ?? [];
  }
}
