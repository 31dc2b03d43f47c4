import {
  activeElement,
  builtIn,
  html,
  parse,
  type Attributes,
  type Markup,
  type Widget,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { formatNumber, message } from '../../values/index.js';
import { toggleOpen } from '../behaviour/disclosure.js';
import { setAttribute } from '../behaviour/live-attributes.js';
import { pageLocale } from '../language/page-locale.js';
import type { HeaderWidget } from '../mesh/header-widget.js';
import { scrollToRow } from '../mesh/measuring.js';
import { takeKey } from './item-keys.js';
import type { ItemWidget } from './item-widget.js';
import { SelectingMesh } from './selecting-mesh.js';
import { choose, chooseItem } from './selection.js';

/** `zul.sel.SelectWidget`: the base of listbox and tree, whose items the user selects. */
export abstract class SelectWidget extends SelectingMesh {
  /** @internal The item that the keys start from. The index stands for it while it has no row. */
  declare activeItem_: ItemWidget | undefined;
  /** @internal */
  declare activeIndex_: number | undefined;
  /** @internal Where a range with Shift begins. */
  declare anchor_: { item: ItemWidget; index: number } | undefined;
  /** @internal The user has selected all, those without a row too. */
  declare isAllChosen_: boolean | undefined;
  /** @internal The state of the check mark in the head, as `aria-checked` says it. */
  declare allChecked_: string | undefined;
  /** @internal How many are selected, while it says so. */
  declare shownCount_: number | undefined;
  /** @internal A model in the browser takes the user's choices in turn. */
  declare choosing_: Promise<void> | undefined;
  /** @internal The item that shows the focus. */
  declare marked_: ItemWidget | undefined;
  /** @internal */
  declare toReveal_: ItemWidget | undefined;

  static {
    builtIn(this);
  }

  /** Selects each item that is selectable and enabled. With `notify` it fires `onSelect`. */
  selectAll(notify?: boolean): void {
    if (notify || this._totalSize >= 0) choose(this, { selected: true, clearFirst: false });
    else this.select_((item) => item.canBeChosen_() || item.isSelected());
  }

  chooseAll_(checked: boolean): void {
    choose(this, { selected: checked, clearFirst: !checked && this._totalSize >= 0 });
    this.fire('onCheckSelectAll', { checked });
  }

  override heightInRows_(): number {
    return this.getRows();
  }

  isInert_(): boolean {
    return false;
  }

  override bodyAttrs_(): Attributes {
    const isInert = this.isInert_();
    return {
      tabindex: isInert ? null : 0,
      'aria-multiselectable': this._multiple && 'true',
      'aria-disabled': isInert && 'true',
    };
  }

  override focus_(): boolean {
    const node = this.$n('body') ?? this.$n();
    node?.focus({ preventScroll: true });
    return activeElement() === node;
  }

  override headLead_(header: Widget): Markup | false {
    if (!this._checkmark) return false;
    if (!this._multiple)
      return (
        !!((header as HeaderWidget).domContent_() || header.firstChild) &&
        html`<span class="z-mesh-blank z-mesh-check"></span>`
      );
    const checked = this.allChecked_ ?? 'false';
    const classes = `${header.$s('checkable')}${checked === 'true' ? ` ${header.$s('checked')}` : ''}`;
    return html`<span id="${header.uuid}-cm" class="${classes} z-mesh-checkbox z-mesh-check" role="checkbox"
      tabindex="0" aria-checked="${checked}" aria-label="${message('selectAll')}"></span>`;
  }

  override propertyChanged_(name: string): void {
    if (name === 'multiple' || name === 'checkmark') this.repaintLines_();
    if (name === 'model') this.isAllChosen_ = this.anchor_ = this.activeIndex_ = undefined;
    if (name === 'totalSize') this.isAllChosen_ = undefined;
    super.propertyChanged_(name);
  }

  override soleChanged_(item: ItemWidget): void {
    if (this._totalSize >= 0) return;
    this.toReveal_ = item;
    this.activeItem_ = this.activeIndex_ = undefined;
  }

  override refresh_(): void {
    this.keepOne_();
    super.refresh_();
    const body = this.desktop && this.$n('body');
    if (!body) return;
    const item = this.toReveal_;
    this.toReveal_ = undefined;
    if (item?.desktop && !item.$n()?.hidden) scrollToRow(this, item);
    this.showAllChecked_();
    this.showCount_();
    if (this.activeIndex_ !== undefined) this.activate_(this.rowAt_(this.currentIndex_()) as ItemWidget);
    this.updateFormData();
  }

  /** @internal With the items that have no row. */
  selectedCount_(): number {
    return this.browserModel_?.selection.size ?? this.getSelectedItems().length + this._selectedOutside;
  }

  /** @internal Once a selected item is out of sight, the count stays until none is selected, so that nothing jumps. */
  showCount_(): void {
    const count = this._multiple && !this.isLoading_() ? this.selectedCount_() : 0;
    const isNeeded =
      this.shownCount_ || count > this.pageRows_.filter((row) => (row as ItemWidget).isSelected()).length;
    const shown = isNeeded ? count : 0;
    if (shown === (this.shownCount_ ?? 0)) return;
    this.shownCount_ = shown;
    this.repaint_();
  }

  /** @internal */
  override status_(): Markup | false {
    const count = this.shownCount_;
    const text =
      count && message('selectedCount', formatNumber(count, { format: '#,##0', locale: pageLocale() }));
    return !!text && html`<div id="${this.uuid}-count" class="z-mesh-count" role="status">${text}</div>`;
  }

  showAllChecked_(): void {
    const rows = this._checkmark && this._multiple ? this.allRows_() : [];
    const items = rows.filter((item) => item.canBeChosen_());
    const count = items.filter((item) => item.isSelected()).length;
    const outside = rows.length && this.selectedCount_() - this.getSelectedItems().length;
    const isWhole = this.isAllChosen_ || this._totalSize <= rows.length + outside;
    const state = !count && outside < 1 ? 'false' : count === items.length && isWhole ? 'true' : 'mixed';
    if (state === (this.allChecked_ ?? 'false')) return;
    this.allChecked_ = state;
    this.head?.leadCell_()?.repaint_();
  }

  /** Gives a form around it a hidden field for each selected item. */
  updateFormData(): void {
    const root = this.$n()!;
    for (const field of root.querySelectorAll(':scope > input')) field.remove();
    const name = this.getName();
    const values = name ? this.getSelectedItems().map((item) => String(item.getValue() ?? '')) : [];
    if (values.length)
      root.append(
        parse(
          html`${values.map((value) => html`<input type="hidden" name="${name}" value="${value}">`)}`.text,
        ),
      );
  }

  /** The index that the keys start from, or -1. */
  currentIndex_(): number {
    const { activeItem_: item } = this;
    if (item?.desktop && item.index_ >= 0) return (this.activeIndex_ = item.index_);
    return Math.min(this.activeIndex_ ?? this.getSelectedItem()?.index_ ?? -1, this.rowCount_() - 1);
  }

  activate_(item: ItemWidget | undefined): void {
    const mark = (each: ItemWidget | undefined, isOn: boolean) => {
      const classes = each?.desktop && each.$n()?.classList;
      if (classes)
        for (const name of ['z-mesh-active', each.rowWidget_().$s('focus')]) classes.toggle(name, isOn);
    };
    if (this.marked_ !== item) mark(this.marked_, false);
    mark((this.activeItem_ = this.marked_ = item), true);
    if (item) this.activeIndex_ = item.index_;
    setAttribute(this.$n('body')!, 'aria-activedescendant', item?.$n()?.id ?? false);
  }

  /** A right click leaves a selection alone that has the item in it. */
  itemClicked_(item: ItemWidget, event: WidgetPointerEvent, keepsSelected: boolean): void {
    const { domTarget } = event;
    if (this.isInert_() || item.isDisabled() || !this.$n('body')) return;
    if (this.isDue_) this.refresh_();
    const togglesOpen =
      domTarget === item.$n('open') || (item.groupPart_() === 'head' && !item.isSelectable());
    if (togglesOpen && !keepsSelected) toggleOpen(item);
    const tags = this.getNonselectableTags().trim();
    const control = tags && domTarget.closest(tags === '*' ? '*' : tags.replace(/\binput\b/, 'input,label'));
    if (
      domTarget === item.$n('open') ||
      (domTarget !== item.$n('cm') && item.$n()!.contains(control || null))
    )
      return;
    if (!item.$n()!.contains(activeElement())) this.focus_();
    this.activate_(item);
    const isTouch = (event.domEvent.originalEvent as PointerEvent | undefined)?.pointerType === 'touch';
    const toggles = event.ctrlKey || event.metaKey || isTouch || this._checkmark;
    if (!keepsSelected || !item.isSelected()) chooseItem(this, item, event, toggles);
  }

  isHeadCheck_({ domTarget }: WidgetDomEvent): boolean {
    return domTarget === this.head?.leadCell_()?.$n('cm') && !this.isInert_();
  }

  override doClick_(event: WidgetPointerEvent): void {
    if (this.isHeadCheck_(event)) this.chooseAll_(this.allChecked_ !== 'true');
    super.doClick_(event);
  }

  /** Shift extends the selection of items, and not that of text. */
  override doMouseDown_(event: WidgetPointerEvent): void {
    if (event.shiftKey && this._multiple && !event.domTarget.closest('input,textarea'))
      event.stop({ dom: true });
    super.doMouseDown_(event);
  }

  override doFocus_(event: WidgetDomEvent): void {
    if (event.domTarget === this.$n('body')) this.activate_(this.rowAt_(this.currentIndex_()) as ItemWidget);
    super.doFocus_(event);
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    super.doKeyDown_(event);
    if (event.stopped || this.isInert_()) return;
    if (this.isDue_) this.refresh_();
    if (event.key === ' ' && this.isHeadCheck_(event)) this.chooseAll_(this.allChecked_ !== 'true');
    else if (event.domTarget !== this.$n('body') || !takeKey(this, event)) return;
    event.stop();
  }
}
