import type { SetOptions } from '../../catalog/base.js';
import { selectWidget } from '../../catalog/widgets/lists.js';
import { declareLayer, described, treeVersion } from '../../core/toolkit.js';
import type { Line } from '../mesh/line.js';
import { MeshWidget } from '../mesh/mesh-widget.js';
import type { ItemWidget } from './item-widget.js';

/** The part of `SelectWidget` that code uses to read and set the selection. Each item knows whether it is selected. */
export abstract class SelectingMesh extends described(MeshWidget, selectWidget) {
  /** @internal Without `multiple`, the item that was last known to be the selected one. */
  declare sole_: ItemWidget | undefined;
  /** @internal Many items are being set, and the result is known to be right. */
  declare isChoosing_: boolean | undefined;
  /** @internal */
  declare knownIndexes_: [version: number, indexes: Map<ItemWidget | null, number>] | undefined;

  static {
    declareLayer(this);
  }

  abstract override allRows_(): ItemWidget[];

  getSelectedItems(): ItemWidget[] {
    return this.allRows_().filter((item) => item.isSelected());
  }

  itemIterator(options?: { skipHidden?: boolean }): ReturnType<MeshWidget['getBodyWidgetIterator']> {
    return this.getBodyWidgetIterator(options);
  }

  getSelectedItem(): ItemWidget | null {
    return this.getSelectedItems()[0] ?? null;
  }

  /** The selected items of a model in the browser, with a row or without. */
  getSelectedObjects(): unknown[] {
    return [...(this.browserModel_?.selection.values() ?? [])];
  }

  override formValue_(): unknown {
    const model = this.browserModel_;
    const values = model
      ? [...model.selection.keys()]
      : this.getSelectedItems().map((item) => item.getValue() ?? item.getLabel());
    return this._multiple ? values : (values[0] ?? null);
  }

  indexOfItem(item: ItemWidget | null): number {
    if (!item || this._totalSize < 0) return this.itemIndexes_().get(item) ?? -1;
    if (this.isDue_) this.refresh_();
    return item.index_;
  }

  /** @internal Kept until a widget comes, goes or moves. */
  itemIndexes_(): Map<ItemWidget | null, number> {
    if (this.knownIndexes_?.[0] !== treeVersion())
      this.knownIndexes_ = [treeVersion(), new Map(this.allRows_().map((item, index) => [item, index]))];
    return this.knownIndexes_[1];
  }

  override getSelectedIndex(): number {
    return this.indexOfItem(this.getSelectedItem());
  }

  /** An index that comes before the items waits for them. */
  override setSelectedIndex(index: number | null, options?: SetOptions): this {
    super.setSelectedIndex(index, options);
    const item = this.allRows_()[this._selectedIndex - (this._totalSize < 0 ? 0 : this._offset)];
    if (!item && this._selectedIndex >= 0 && !this.desktop) return this;
    this._selectedIndex = -1;
    return this.setSelectedItem(item ?? null);
  }

  setSelectedItem(item: ItemWidget | null): this {
    return this.select_((each) => each === item);
  }

  selectItem(item: ItemWidget | null): this {
    return this.setSelectedItem(item);
  }

  toggleItemSelection(item: ItemWidget): void {
    item.setSelected(!item.isSelected());
  }

  clearSelection(): void {
    this.setSelectedItem(null);
  }

  select_(isWanted: (item: ItemWidget) => boolean): this {
    this.browserModel_?.clearSelection();
    this.schedule_();
    this.whileChoosing_(() => this.allRows_().forEach((item) => item.setSelected(isWanted(item))), false);
    for (const item of this.getSelectedItems()) this.selectionChanged_(item);
    return this;
  }

  /** What the user has chosen is in sight already. */
  whileChoosing_(change: () => void, isInSight = true): void {
    this.isChoosing_ = true;
    change();
    this.isChoosing_ = false;
    if (isInSight) this.sole_ = this._multiple ? undefined : (this.getSelectedItem() ?? undefined);
  }

  /** Code or a server has set an item's `selected`. */
  selectionChanged_(item: ItemWidget): void {
    if (this.isChoosing_) return;
    const model = this.browserModel_;
    if (model) {
      const data = model.itemOf(item);
      if (item.isSelected() && !this._multiple) model.selection.clear();
      if (item.isSelected()) model.selection.set(model.keyOf(data), data);
      else model.selection.delete(model.keyOf(data));
    }
    if (!this._multiple && item.isSelected()) this.keepOne_(item);
  }

  /** Without `multiple`, the newly selected item deselects the others, and is brought into view. */
  keepOne_(newest?: ItemWidget): void {
    const before = this.sole_;
    const selected = this._multiple ? [] : this.getSelectedItems();
    const sole = newest ?? (before && selected.findLast((item) => item !== before)) ?? selected[0];
    this.whileChoosing_(() => selected.forEach((item) => item.setSelected(item === sole)));
    if (sole && sole !== before) this.soleChanged_(sole);
  }

  abstract soleChanged_(item: ItemWidget): void;

  override afterCompose_(): void {
    if (this._selectedIndex >= 0) this.setSelectedIndex(this._selectedIndex);
    this.keepOne_();
    this.sole_ = undefined;
  }

  override rowMade_(row: Line, data: unknown): void {
    const [item, model] = [row as ItemWidget, this.browserModel_!];
    item.setValue(item.getValue() ?? model.keyOf(data)).setSelected(model.selection.has(model.keyOf(data)));
  }
}
