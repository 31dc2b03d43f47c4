import {
  builtIn,
  type Widget,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import type { CloseCause } from '../behaviour/anchored-popup.js';
import { itemForKey } from '../behaviour/roving-focus.js';
import { itemForTyping } from '../behaviour/type-ahead.js';
import { isOnPart } from '../inputs/field-buttons.js';
import { BY_USER } from './combo-widget.js';
import { Comboitem } from './comboitem.js';
import { afterInput, complete, isStanding, type Completion } from './completion.js';
import { ItemLayer } from './item-layer.js';

/** Typing, keys and clicks lead to an item, and a commit selects it. */
export class Combobox extends ItemLayer {
  declare completion_: Completion | undefined;
  declare isListStale_: boolean | undefined;

  static {
    builtIn(this);
  }

  /** Completes the typed text again, since the items have changed or more was typed. */
  suggest_(): void {
    const [node, completion] = [this.getInputNode() as HTMLInputElement, this.completion_];
    if (isStanding(node, completion))
      complete(node, completion, this.itemLike_(completion.typed)?.getLabel());
    this.mark_(this.itemLike_(this.getText()));
  }

  /** A server replaces items one by one, so the list is looked at once they have all come. */
  itemsChanged_(): void {
    if (this._selectedIndex >= 0 && this._selectedIndex < this.nChildren)
      this.setSelectedIndex(this._selectedIndex);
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
    this.completion_ = (predecessor as Combobox).completion_;
  }

  override doInput_(event?: WidgetDomEvent): void {
    const input = event?.domEvent.originalEvent as InputEvent | undefined;
    const completes = input && this.isAutocomplete() && !input.isComposing;
    this.completion_ = completes
      ? afterInput(this.getInputNode() as HTMLInputElement, input, this.completion_)
      : undefined;
    this.suggest_();
    super.doInput_();
  }

  /** A search is for what was typed, and not for its completion. */
  override fireText_(name: string, data: object, toServer?: boolean): void {
    const completion = this.completion_;
    const isSearch = name === 'onChanging' && isStanding(this.getInputNode() as HTMLInputElement, completion);
    super.fireText_(name, isSearch ? { ...data, value: completion.typed } : data, toServer);
  }

  /** Puts an item's label into the input, where it is not yet committed. */
  propose_(item: Comboitem): void {
    this.completion_ = undefined;
    this.getInputNode()!.value = item.getLabel();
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
