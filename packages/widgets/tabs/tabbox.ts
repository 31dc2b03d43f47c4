import type { SetOptions } from '../../catalog/base.js';
import { tabbox } from '../../catalog/widgets/tabs.js';
import {
  childrenOf,
  defineWidget,
  partOf,
  storeProperty,
  withSpec,
  zWatch,
  type Omitted,
  type Widget,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { SingleChoice } from '../../values/index.js';
import { ZulWidget } from '../base/zul-widget.js';
import { tabsIn, type Tab } from './tab.js';
import { Tabpanel } from './tabpanel.js';
import { Tabpanels } from './tabpanels.js';
import { Tabs } from './tabs.js';

const choiceOf = partOf(
  (box: Tabbox) =>
    new SingleChoice<Tab>({
      itemAt: (index) => tabsIn(box.getTabs())[index],
      choose: (tab) => box.sync_(tab ?? undefined),
    }),
);

/** Pairs tabs and panels by their places, and keeps one pair selected. */
export class Tabbox extends withSpec(ZulWidget, tabbox) {
  declare selected_: Tab | undefined;

  static {
    defineWidget(tabbox, this);
  }

  getTabs(): Tabs | undefined {
    return childrenOf(this).find((child) => child instanceof Tabs);
  }

  getTabpanels(): Tabpanels | undefined {
    return childrenOf(this).find((child) => child instanceof Tabpanels);
  }

  getToolbar(): Widget | undefined {
    return childrenOf(this).find((child) => child.spec_.tags.includes('toolbar'));
  }

  isVertical(): boolean {
    return /left|right|vertical/.test(this.getOrient());
  }

  isHorizontal(): boolean {
    return !this.isVertical();
  }

  isBottom(): boolean {
    return this.getOrient() === 'bottom';
  }

  isRight(): boolean {
    return this.getOrient() === 'right';
  }

  inAccordionMold(): boolean {
    return this.getMold() === 'accordion';
  }

  getSelectedTab(): Tab | undefined {
    return this.selected_;
  }

  setSelectedTab(tab: Tab | null): this {
    tab?.setSelected(true);
    return this;
  }

  getSelectedPanel(): Tabpanel | undefined {
    return this.selected_?.getLinkedPanel();
  }

  setSelectedPanel(panel: Tabpanel | null): this {
    return this.setSelectedTab(panel?.getLinkedTab() ?? null);
  }

  override getSelectedIndex(): number {
    return this.selected_?.getIndex() ?? -1;
  }

  override setSelectedIndex(index: number | null, options?: SetOptions): this {
    storeProperty(this, 'selectedIndex', index, options);
    choiceOf(this).chooseIndex(this._selectedIndex);
    this._selectedIndex = -1;
    return this;
  }

  /** Links tabs and panels and selects `wanted`, or else the last that says it is selected. Call it after any change of either. */
  sync_(wanted?: Tab): void {
    if (choiceOf(this).catchUp()) return;
    const [list, panelList] = [this.getTabs(), this.getTabpanels()];
    const tabs = tabsIn(list);
    const panels = panelList ? childrenOf(panelList).filter((child) => child instanceof Tabpanel) : [];
    const selected = wanted ?? tabs.findLast((tab) => tab._selected) ?? tabs[0];
    const shown = panels.find((panel) => panel.isSelected());
    const next = selected && panels[tabs.indexOf(selected)];
    if (shown?.desktop && shown !== next) zWatch.fireDown('onHide', shown);
    const isNew = selected !== this.selected_;
    this.selected_ = selected;
    tabs.forEach((tab, index) => tab.link_(panels[index], tab === selected));
    panels.forEach((panel, index) => panel.link_(tabs[index], panel === next));
    if (next?.desktop && shown !== next) zWatch.fireDown('onShow', next);
    if (isNew) list?.reveal_();
  }

  override onChildAdded_(): void {
    this.sync_();
  }

  override onChildRemoved_(): void {
    this.sync_();
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    if (name === 'maximalHeight') this.sync_();
    if (/^(mold|orient|tabscroll)$/.test(name)) this.getTabs()?.repaint_();
  }

  override states_() {
    const side = this.isVertical() ? (this.isRight() ? 'right' : 'left') : this.isBottom() ? 'bottom' : 'top';
    return [
      this.inAccordionMold() ? 'accordion' : side,
      !this.isTabscroll() && 'wrap',
      this.isMaximalHeight() && 'maximal',
    ];
  }

  override domStyle_(no?: Omitted): string {
    const spacing = this.getPanelSpacing();
    return (spacing && `--z-panel-spacing:${spacing};`) + super.domStyle_(no);
  }

  override doClick_(event: WidgetPointerEvent, popupOnly?: boolean): void {
    const step = +(event.domTarget === this.$n('right')) - +(event.domTarget === this.$n('left'));
    if (step) this.getTabs()?.scrollPage_(step);
    else super.doClick_(event, popupOnly);
  }
}
