import type { SetOptions } from '../../catalog/base.js';
import { combobox } from '../../catalog/widgets/combos.js';
import {
  childrenOf,
  defineWidget,
  html,
  partOf,
  slot,
  storeProperty,
  withSpec,
  type Attributes,
  type Content,
  type Widget,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { message, SingleChoice, type ConstraintContext } from '../../values/index.js';
import type { CloseCause } from '../behaviour/anchored-popup.js';
import { itemForKey } from '../behaviour/roving-focus.js';
import { itemForTyping } from '../behaviour/type-ahead.js';
import { isOnPart } from '../inputs/field-buttons.js';
import { inputOf } from '../inputs/input-node.js';
import { BY_USER, ComboWidget } from './combo-widget.js';
import { Comboitem } from './comboitem.js';
import { afterInput, complete, isStanding, startsLike, type Completion } from './completion.js';

function showChoice(box: Combobox, item: Comboitem | null): void {
  box.chosen_ = box.marked_ = item ?? undefined;
  if (item || box.desktop) box.setValue(item?.getLabel() ?? '');
  for (const each of box.getItems()) each.repaint_();
}

const choiceOf = partOf(
  (box: Combobox) =>
    new SingleChoice<Comboitem>({
      itemAt(index) {
        const child = box.getChildAt(index);
        return child instanceof Comboitem ? child : null;
      },
      choose: (item) => showChoice(box, item),
    }),
);

/** The value is text, and the selected item is the one with that label. Typing, keys and clicks lead to an item. */
export class Combobox extends withSpec(ComboWidget, combobox) {
  /** The item last selected. It decides between items that have the same label. */
  declare chosen_: Comboitem | undefined;
  /** The item that is highlighted in the list. */
  declare marked_: Comboitem | undefined;
  declare completion_: Completion | undefined;
  declare isListStale_: boolean | undefined;

  static {
    defineWidget(combobox, this);
  }

  // ---- The items

  getItems(): Comboitem[] {
    return childrenOf(this).filter((child) => child instanceof Comboitem);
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
    storeProperty(this, 'selectedIndex', index, options);
    // The value of a combobox that is not drawn yet may have come first, and stays until the index has an item.
    const isChosen = this._selectedIndex >= 0 && choiceOf(this).chooseIndex(this._selectedIndex);
    if (this._selectedIndex < 0) choiceOf(this).cancel();
    if (!isChosen) showChoice(this, null);
    this._selectedIndex = -1;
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
    const [before, node] = [this.marked_, inputOf(this)];
    this.marked_ = item;
    if (item && this.closePopup_) node.setAttribute('aria-activedescendant', item.uuid);
    else node.removeAttribute('aria-activedescendant');
    if (item === before) return;
    for (const each of [before, item]) each?.repaint_();
    if (this.closePopup_) item?.scrollIntoView();
  }

  // ---- Typing and choosing

  /** Completes the typed text again, since the items have changed or more was typed. */
  suggest_(): void {
    const [node, completion] = [inputOf(this), this.completion_];
    if (isStanding(node, completion))
      complete(node, completion, this.itemLike_(completion.typed)?.getLabel());
    this.mark_(this.itemLike_(this.getText()));
  }

  /** A server replaces items one by one, so the list is looked at once they have all come. */
  itemsChanged_(): void {
    choiceOf(this).catchUp();
    if (!this.desktop || this.isListStale_) return;
    this.isListStale_ = true;
    queueMicrotask(() => {
      this.isListStale_ = false;
      if (this.desktop && this.completion_) this.suggest_();
      this.repaint_();
    });
  }

  override onChildAdded_(): void {
    this.itemsChanged_();
  }

  override onChildRemoved_(): void {
    this.itemsChanged_();
  }

  override takeOver_(predecessor: Widget): void {
    super.takeOver_(predecessor);
    if (predecessor instanceof Combobox) this.completion_ = predecessor.completion_;
  }

  override doInput_(event?: WidgetDomEvent): void {
    const input: Partial<InputEvent> | undefined = event?.domEvent.originalEvent;
    const completes = input && this.isAutocomplete() && !input.isComposing;
    this.completion_ = completes ? afterInput(inputOf(this), input, this.completion_) : undefined;
    this.suggest_();
    super.doInput_();
  }

  /** A search is for what was typed, and not for its completion. */
  override fireText_(name: string, data: object, toServer?: boolean): void {
    const completion = this.completion_;
    const isSearch = name === 'onChanging' && isStanding(inputOf(this), completion);
    super.fireText_(name, isSearch ? { ...data, value: completion.typed } : data, toServer);
  }

  /** Puts an item's label into the input, where it is not yet committed. */
  propose_(item: Comboitem): void {
    this.completion_ = undefined;
    inputOf(this).value = item.getLabel();
    this.mark_(item);
  }

  override updateChange_(keepsText = false): boolean {
    if (!this.desktop) return true;
    const [text, prevSeld, chosen] = [this.getText(), this.getSelectedItem(), this.chosen_];
    const like = this.itemLike_(text);
    const mendsCase = this.isAutocomplete() || this.constraint_?.strict;
    if (!keepsText && mendsCase && this.isEdited_() && like?.getLabel().length === text.length)
      this.propose_(like);
    if (!keepsText) this.completion_ = undefined;
    this.chosen_ = this.itemOf_(this.getText(), this.marked_);
    const before = this.getValue();
    const isValid = super.updateChange_(keepsText);
    if (!isValid) this.chosen_ = chosen;
    const reference = this.getSelectedItem();
    // The server may find an item for a text that came faster than its search.
    if (reference !== prevSeld || (this._remoteSearch && this.getValue() !== before)) {
      const [selectedIndex, value] = [this.getSelectedIndex(), reference?.getValue()];
      this.fire('onSelect', {
        items: reference ? [reference] : [],
        reference,
        prevSeld,
        selectedIndex,
        value,
      });
    }
    this.repaint_();
    return isValid;
  }

  override afterClose_(cause: CloseCause): void {
    if (cause === 'escape' && !this.isInstantSelect()) this.showValue_();
    super.afterClose_(cause);
  }

  override takeKey_(event: WidgetKeyEvent): boolean {
    const { key } = event;
    const [items, isList] = [this.getItems().filter((item) => item.isChoosable_()), this.isReadonly()];
    // An item that is marked for its first letters alone is the next one to go to.
    const current = this.marked_?.getLabel() === this.getText() ? this.marked_ : undefined;
    const moves = !event.shiftKey && (isList || key.startsWith('Arrow'));
    let item = moves ? itemForKey(event, items, current, { wrap: false }) : undefined;
    if (item && !current && !isList) item = this.marked_ ?? item;
    if (isList) item ??= itemForTyping(this, event, items, current, (each) => each.getLabel());
    if (item) {
      if (this.isAutodrop()) this.open(BY_USER);
      this.propose_(item);
      if (!isList) this.select();
      if (this.isInstantSelect()) this.updateChange_();
    } else if (isList && key === ' ' && !this.isOpen()) this.open(BY_USER);
    else {
      if (key === 'Tab') this.close(BY_USER);
      return super.takeKey_(event);
    }
    return true;
  }

  override doMouseDown_(event: WidgetPointerEvent): void {
    if (isOnPart(this, event, 'pp')) event.stop({ dom: true });
    super.doMouseDown_(event);
  }

  override doClick_(event: WidgetPointerEvent): void {
    const item = event.target;
    if (item instanceof Comboitem && !item.isDisabled()) {
      this.focus();
      this.propose_(item);
      this.updateChange_();
      this.close(BY_USER);
    }
    super.doClick_(event);
  }

  override doBlur_(event: WidgetDomEvent): void {
    if (this.isReadonly()) this.updateChange_();
    super.doBlur_(event);
  }
}
