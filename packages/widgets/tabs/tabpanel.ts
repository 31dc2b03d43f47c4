import { tabpanel } from '../../catalog/widgets/tabs.js';
import { defineWidget, html, slot, wake, withSpec, type Markup, type Omitted } from '../../core/toolkit.js';
import { ContainerWidget } from '../base/container-widget.js';
import type { Tab } from './tab.js';
import { tabboxOf } from './tabbox-part.js';
import type { Tabbox } from './tabbox.js';

export class Tabpanel extends withSpec(ContainerWidget, tabpanel) {
  declare tab_: Tab | undefined;
  declare isShown_: boolean | undefined;

  static {
    defineWidget(tabpanel, this);
    this.prototype.sharedParts_ = { cave: '' };
  }

  getTabbox(): Tabbox | null {
    return tabboxOf(this);
  }

  getIndex(): number {
    return this.getChildIndex();
  }

  getLinkedTab(): Tab | undefined {
    return this.tab_;
  }

  isSelected(): boolean {
    return !!this.isShown_;
  }

  link_(tab: Tab | undefined, isShown: boolean): void {
    if (isShown || this.getTabbox()?.isMaximalHeight()) wake(this);
    if (tab === this.tab_ && isShown === this.isShown_) return;
    this.tab_ = tab;
    this.isShown_ = isShown;
    this.repaint_();
  }

  override states_() {
    return ['content'];
  }

  override domClass_(no?: Omitted): string {
    return `${super.domClass_(no)} z-flow`;
  }

  /** The focus goes to the content before the panel itself. */
  override focus_(): boolean {
    for (let child = this.firstChild; child; child = child.nextSibling) if (child.focus()) return true;
    return super.focus_();
  }

  override draw_(): Markup {
    const own = {
      role: 'tabpanel',
      tabindex: 0,
      'aria-labelledby': this.tab_?.uuid,
      hidden: !this.isSelected(),
    };
    return html`<div${this.rootAttrs_(own)}>${slot()}</div>`;
  }
}
