import type { SetOptions } from '../../catalog/base.js';
import { combobox } from '../../catalog/widgets/combos.js';
import { declareLayer } from '../../core/classes/object.js';
import { childrenOf, described, html, slot, type Attributes, type Content } from '../../core/toolkit.js';
import { message, type ConstraintContext } from '../../values/index.js';
import { ComboWidget } from './combo-widget.js';
import type { Comboitem } from './comboitem.js';
import { startsLike } from './completion.js';

/**
 * @layer The part of `Combobox` that lists its items. The value is text, and the selected item is the one with
 * that label. `_selectedIndex` waits for its item.
 */
export class ItemLayer extends described(ComboWidget, combobox) {
  /** Tell items of one label apart: the one last selected, and the one that the text in the input came from. */
  declare chosen_: Comboitem | undefined;
  declare marked_: Comboitem | undefined;

  static {
    declareLayer(this);
  }

  getItems(): Comboitem[] {
    return childrenOf(this) as Comboitem[];
  }

  /** The item labelled `text`: the `preferred` one, or else the first that can be chosen. */
  itemOf_(text: string, preferred?: Comboitem): Comboitem | undefined {
    if (preferred?.parent === this && preferred.getLabel() === text) return preferred;
    return this.getItems().find((item) => text && item.getLabel() === text && item.isChoosable_());
  }

  /** The item that `text` names in any letter case, or else the first that starts so. */
  itemLike_(text: string): Comboitem | undefined {
    const like = this.getItems().filter(
      (item) => text && item.isChoosable_() && startsLike(item.getLabel(), text),
    );
    return (
      this.itemOf_(text, this.marked_) ??
      like.find((item) => item.getLabel().length === text.length) ??
      like[0]
    );
  }

  getSelectedItem(): Comboitem | null {
    return this.itemOf_(this.getValue(), this.chosen_) ?? null;
  }

  override getSelectedIndex(): number {
    return this.getSelectedItem()?.getChildIndex() ?? -1;
  }

  override setSelectedIndex(index: number | null, options?: SetOptions): this {
    super.setSelectedIndex(index, options);
    const item = this.getChildAt(this._selectedIndex) as Comboitem | null;
    if (item) this._selectedIndex = -1;
    this.chosen_ = this.marked_ = item ?? undefined;
    if (item || this.desktop) this.setValue(item?.getLabel() ?? '');
    for (const each of this.getItems()) each.repaint_();
    return this;
  }

  override constraintContext_(): ConstraintContext {
    return {
      ...super.constraintContext_(),
      listed: this._remoteSearch || !!this.itemOf_(this.getText(), this.marked_),
    };
  }

  /** The message for a text that is no item's label. */
  validateStrict(text: string): string | null {
    return this.itemOf_(text) ? null : message('notInList');
  }

  override inputAttrs_(): Attributes {
    return {
      'aria-controls': `${this.uuid}-cave`,
      'aria-autocomplete': !this.isReadonly() && (this.isAutocomplete() ? 'both' : 'list'),
      ...super.inputAttrs_(),
    };
  }

  override popupContent_(): Content {
    const isEmpty = !this.getItems().some((item) => item.isVisible());
    return html`<div${this.partAttrs_('emptySearchMessage', 'emptySearchMessage')} role="status">
        ${isEmpty && (this.getEmptySearchMessage() || (this.isOpen() && message('noResults')))}
      </div>
      <div${this.partAttrs_('cave', 'content')} role="listbox" aria-label="${this.getPlaceholder() || message('openList')}">${slot()}</div>`;
  }

  override syncPopup_(): void {
    const wasOpen = this.closePopup_;
    super.syncPopup_();
    this.mark_(
      this.isEdited_() ? this.itemLike_(this.getText()) : this.itemOf_(this.getText(), this.chosen_),
    );
    if (!wasOpen && this.closePopup_) this.marked_?.scrollIntoView();
  }

  /** Highlights the item that the text leads to. */
  mark_(item?: Comboitem): void {
    const [before, node] = [this.marked_, this.getInputNode()!];
    this.marked_ = item;
    if (item && this.closePopup_) node.setAttribute('aria-activedescendant', item.uuid);
    else node.removeAttribute('aria-activedescendant');
    if (item === before) return;
    for (const each of [before, item]) each?.repaint_();
    if (this.closePopup_) item?.scrollIntoView();
  }
}
