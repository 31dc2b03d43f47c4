import { searchbox } from '../../catalog/widgets/choosers.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { changeOpen } from '../behaviour/field-popup.js';
import type { Choice } from './choice.js';
import { ChooserWidget, hasValueOf } from './chooser-widget.js';

/** A list to choose from, which typing narrows. */
export class Searchbox extends withSpec(ChooserWidget, searchbox) {
  static {
    defineWidget(searchbox, this);
  }

  override getSelectedItem(): unknown {
    return this.getSelectedObjects()[0] ?? null;
  }
  override setSelectedItem(item: unknown): this {
    return this.setSelectedObjects(item == null ? [] : [item]);
  }
  override getSelectedItems(): unknown[] {
    return this.getSelectedObjects();
  }
  override setSelectedItems(items: unknown): this {
    return this.setSelectedObjects(items);
  }

  override takesSeveral_(): boolean {
    return this.isMultiple();
  }

  override placeholder_(): string {
    return (this.isOpen() && this.getSearchMessage()) || super.placeholder_();
  }

  override choose_(choice: Choice): void {
    const selection = this.selection_();
    const others = selection.filter((each) => !hasValueOf(choice)(each));
    const isSelected = others.length < selection.length;
    this.cursor_ = choice;
    if (this.isMultiple()) return this.select_(isSelected ? others : [...others, choice]);
    if (!isSelected) this.select_([choice]);
    if (this.isAutoclose()) changeOpen(this, false);
  }
}
