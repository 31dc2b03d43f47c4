import { tab } from '../../catalog/widgets/tabs.js';
import {
  childrenOf,
  defineWidget,
  html,
  slot,
  withSpec,
  type Markup,
  type Widget,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import { LabelImageWidget } from '../base/label-image-widget.js';
import { requestClose } from '../behaviour/closing.js';
import { itemForKey } from '../behaviour/roving-focus.js';
import { tabboxOf } from './tabbox-part.js';
import type { Tabbox } from './tabbox.js';
import type { Tabpanel } from './tabpanel.js';

export const tabsIn = (list: Widget | null | undefined): Tab[] =>
  list ? childrenOf(list).filter((child) => child instanceof Tab) : [];

const isUsable = (each: Tab) => each.isVisible() && !each.isDisabled();

export class Tab extends withSpec(LabelImageWidget, tab) {
  declare panel_: Tabpanel | undefined;

  static {
    defineWidget(tab, this);
    this.prototype.sharedParts_ = { cls: 'btn' };
  }

  getTabbox(): Tabbox | null {
    return tabboxOf(this);
  }

  getIndex(): number {
    return this.getChildIndex();
  }

  getLinkedPanel(): Tabpanel | undefined {
    return this.parent ? this.panel_ : undefined;
  }

  /** Fires `onClose`. It goes with its panel, unless a listener stops the event or the server is to decide. */
  close(): void {
    if (!requestClose(this)) return;
    const panel = this.getLinkedPanel();
    if (this.isSelected()) this.heir_()?.choose_();
    this.detach();
    panel?.detach();
  }

  /** The next tab that can be used, or else the one before. */
  heir_(): Tab | undefined {
    const all = tabsIn(this.parent);
    const index = all.indexOf(this);
    return all.slice(index + 1).find(isUsable) ?? all.slice(0, index).findLast(isUsable);
  }

  /** Selects it as the user would: the tab and then the tabbox fire `onSelect`. */
  choose_(): void {
    if (this.isSelected()) return;
    const data = { items: [this], reference: this };
    if (!this.setSelected(true).fire('onSelect', { ...data, selected: true }).stopped)
      this.getTabbox()?.fire('onSelect', data);
  }

  link_(panel: Tabpanel | undefined, isSelected: boolean): void {
    if (panel === this.panel_ && isSelected === this._selected) return;
    this.panel_ = panel;
    this._selected = isSelected;
    this.repaint_();
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    if (name === 'selected') this.getTabbox()?.sync_(this.isSelected() ? this : undefined);
    else if (this.desktop && /^(label|visible|closable)$/.test(name)) this.getTabbox()?.getTabs()?.reveal_();
  }

  override states_() {
    return [this.isSelected() && 'selected', this.isDisabled() && 'disabled'];
  }

  override draw_(): Markup {
    const isSelected = this.isSelected();
    const own = {
      role: 'tab',
      tabindex: isSelected ? 0 : -1,
      'aria-selected': `${isSelected}`,
      'aria-disabled': this.isDisabled() && 'true',
      'aria-controls': this.panel_?.uuid,
      'aria-keyshortcuts': this.isClosable() && 'Delete',
    };
    // A tab may hold no other control, so the keyboard closes it by Delete.
    const close = html`<span id="${this.uuid}-btn" class="${this.$s('button')} ${this.$s('icon')} z-tool z-tool-close" title="${message('close')}" aria-hidden="true"></span>`;
    return html`<div${this.rootAttrs_(own)}>
      <div${this.partAttrs_('cave', 'content')}><span${this.partAttrs_('cnt', 'text')}>${this.content_()}</span>${slot()}</div>
      ${this.isClosable() && close}
    </div>`;
  }

  override doClick_(event: WidgetPointerEvent, popupOnly?: boolean): void {
    if (!this.isDisabled()) {
      if (event.domTarget === this.$n('btn')) return this.close();
      this.choose_();
    }
    super.doClick_(event, popupOnly);
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    if (event.target !== this || !this.parent) return super.doKeyDown_(event);
    const orient = this.getTabbox()?.getTabs()?.isColumn_() ? 'vertical' : 'horizontal';
    const next = itemForKey(event, tabsIn(this.parent), this, { orient, isEnabled: isUsable });
    if (next) {
      next.focus();
      next.choose_();
    } else if (event.key === 'Delete' && this.isClosable() && isUsable(this)) this.close();
    else if (/^( |Enter)$/.test(event.key) && !this.isSelected() && isUsable(this)) this.choose_();
    else return super.doKeyDown_(event);
    event.stop();
  }
}
