import { ZfuseError, type Links } from '../../protocol/index.js';
import { pageOfIndex, SingleChoice, type RowEntry } from '../../values/index.js';
import { snapshotOf, type Snapshot } from '../components/snapshot.js';
import type { Component } from '../engine/component.js';
import type { Event } from '../engine/event.js';
import { ItemIndex } from '../models/item-index.js';
import type { ModelLike } from '../models/model-link.js';
import type { Renderer } from '../models/model-view.js';
import { hasTag } from '../models/row-shapes.js';
import { SelectWidgetBase } from './generated/select-widget.generated.js';
import type { ItemWidget } from './item-widget.js';
import { takeSelection } from './user-selection.js';

/** The base of listbox and tree. With a model the selection is the model's, and the items only show it. */
export abstract class SelectWidget extends SelectWidgetBase {
  /** Present while markup builds the component, since that sets `selectedIndex` before there are items. */
  declare private waitingIndex?: SingleChoice<number>;

  /** @internal Absent until it is needed. Subclasses tell it of each item that comes or goes. */
  declare knownItems?: ItemIndex<ItemWidget>;

  /** @internal The order of the items. */
  abstract itemLinks(): Links<ItemWidget>;

  private itemIndex(): ItemIndex<ItemWidget> {
    void this.view?.flush();
    return (this.knownItems ??= new ItemIndex(this.itemLinks()));
  }

  /** @internal */
  allItems(): ItemWidget[] {
    return this.allRows().filter((row) => hasTag<ItemWidget>(row, this.shape.row));
  }

  /** @internal */
  holdsItem(component: Component | null | undefined): component is ItemWidget {
    return hasTag<ItemWidget>(component, this.shape.row) && component.getMeshWidget() === this;
  }

  getItemCount(): number {
    return this.getModel()?.getSize() ?? this.itemIndex().positions.size;
  }

  getIndexOfItem(item: Component | null): number {
    const entry = this.view?.entryOf(item);
    if (entry) return entry.index;
    const { positions } = this.itemIndex();
    return this.holdsItem(item) ? positions.indexOf(item) : -1;
  }

  /** With a model, only an item that has a row. */
  getItemAtIndex(index: number): ItemWidget | null {
    const { positions } = this.itemIndex();
    if (!this.getModel()) return positions.at(+index);
    const row = this.view?.entryAt(index)?.row;
    return this.holdsItem(row) ? row : null;
  }

  getItemRenderer(): Renderer<ItemWidget> | null {
    return this.view?.getRenderer() ?? null;
  }

  setItemRenderer<Row extends ItemWidget, Item>(renderer: Renderer<Row, Item> | null): void {
    this.modelView().setRenderer(renderer as Renderer | null);
  }

  override setModel(model: ModelLike | null | undefined): this {
    super.setModel(model);
    if (this._multiple) this.getModel()?.setMultiple(true);
    return this.assignProperty('multiple', this.getModel()?.isMultiple() ?? this._multiple);
  }

  override setMultiple(multiple: boolean | null): this {
    this.assignProperty('multiple', multiple);
    const model = this.getModel();
    if (model) model.setMultiple(this._multiple);
    else if (!this._multiple) for (const item of this.getSelectedItems().slice(1)) item.showSelected(false);
    return this;
  }

  getSelectedItems(): Snapshot<ItemWidget> {
    return snapshotOf(this.itemIndex().selectedItems());
  }
  getSelectedItem(): ItemWidget | null {
    return this.itemIndex().selectedItems(1)[0] ?? null;
  }
  get selectedItem(): ItemWidget | null {
    return this.getSelectedItem();
  }
  set selectedItem(item: ItemWidget | null) {
    this.setSelectedItem(item);
  }
  getSelectedCount(): number {
    return this.getModel()?.getSelectionSize() ?? this.itemIndex().selected.size;
  }

  override getSelectedIndex(): number {
    const [item, model] = [this.getSelectedItem(), this.getModel()];
    if (item) return this.getIndexOfItem(item);
    return model && !model.isSelectionEmpty() ? model.indexOf(model.getSelection()[0]) : -1;
  }

  override setSelectedIndex(given: number | null): this {
    const index = Number(given ?? -1);
    if (this.waitingIndex) this.waitingIndex.defer(index);
    else this.choiceByIndex().chooseIndex(index);
    return this;
  }

  /** It chooses among indexes, since an item of a model may have no row. An index that has no item is an error. */
  private choiceByIndex(): SingleChoice<number> {
    return new SingleChoice({
      itemAt: (index) => {
        if (Number.isInteger(index) && index < this.getItemCount()) return index;
        throw new ZfuseError('no-item', `${this} has no item ${index} among its ${this.getItemCount()}.`);
      },
      choose: (index) => {
        const model = this.getModel();
        if (index === null) return this.clearSelection();
        if (!model) return this.setSelectedItem(this.getItemAtIndex(index));
        model.setSelection([model.getElementAt(index)]);
        this.scrollToIndex(index);
      },
    });
  }

  /** Selects the item alone, and turns to its page. */
  setSelectedItem(item: ItemWidget | null): void {
    this.changeSelection(item ? [item] : [], true, true);
    const place = item && this.inPagingMold() && !this.getModel() ? this.shownRows().indexOf(item) : -1;
    if (place >= 0) this.setActivePage(pageOfIndex(place, this.getPageSize()));
  }
  selectItem(item: ItemWidget | null): void {
    this.setSelectedItem(item);
  }
  setSelectedItems(items: Iterable<ItemWidget>): void {
    this.changeSelection([...items], true, true);
  }
  addItemToSelection(item: ItemWidget): void {
    this.changeSelection([item], true, false);
  }
  removeItemFromSelection(item: ItemWidget): void {
    this.changeSelection([item], false, false);
  }
  toggleItemSelection(item: ItemWidget): void {
    this.changeSelection([item], !item.isSelected(), false);
  }
  clearSelection(): void {
    this.changeSelection([], true, true);
  }

  /** The selected items of a model. After the user's "select all" with `fields`, they are read from the source in batches. */
  async *eachSelected(): AsyncGenerator<unknown> {
    yield* this.gridService()?.selectedItems() ?? this.getModel()?.getSelection() ?? [];
  }

  /** With a source, await it. */
  selectAll(): unknown {
    if (!this._multiple) throw new ZfuseError('bad-call', `${this} selects all only with multiple="true".`);
    const model = this.getModel();
    if (model) return model.selectRange(0, Infinity, true);
    return this.setSelectedItems(this.allItems().filter((item) => item.isSelectable()));
  }

  private changeSelection(items: ItemWidget[], selected: boolean, clearFirst: boolean): void {
    const stranger = items.find((item) => item?.getMeshWidget?.() !== this);
    if (stranger !== undefined) throw new ZfuseError('no-item', `${stranger} is not an item of ${this}.`);
    const model = this.getModel();
    if (model) {
      // A row that is still being made is not known yet, and gets the model's selection afterwards.
      const data = items.flatMap((item) => this.view?.entryOf(item) ?? []).map(({ item }) => item);
      model.changeSelection(data, selected, clearFirst);
      return void this.view?.flush();
    }
    const isOnlyOne = selected && !this._multiple;
    const chosen = new Set(isOnlyOne ? items.slice(-1) : items);
    if (clearFirst || isOnlyOne)
      for (const item of this.itemIndex().selected) if (!chosen.has(item)) item.showSelected(false);
    for (const item of chosen) item.showSelected(selected);
  }

  override rowsShown(entries: readonly RowEntry<unknown, Component>[], total: number): void {
    super.rowsShown(entries, total);
    const model = this.getModel();
    const inRows = entries.filter(({ item }) => model?.isSelected(item)).length;
    this.setSelectedOutside(Math.max(0, (model?.getSelectionSize() ?? 0) - inRows));
    if (!model) return;
    this.assignProperty('multiple', model.isMultiple());
    for (const { item, row } of entries) {
      if (!hasTag<ItemWidget>(row, this.shape.row)) continue;
      if (row.getValue() == null) row.heldValue = item;
      if (!model.isSelectable(item)) row.setSelectable(false);
      row.showSelected(model.isSelected(item));
    }
  }

  override beforeCompose(): void {
    this.waitingIndex = this.choiceByIndex();
  }

  override afterCompose(): unknown {
    const { waitingIndex } = this;
    this.waitingIndex = undefined;
    waitingIndex?.catchUp();
    return super.afterCompose();
  }

  override service(event: Event): Event | null {
    const grid = this.gridService();
    if (event.name === 'onSelect' && grid) grid.takeSelection(event);
    else if (event.name === 'onSelect') takeSelection(this, event);
    return super.service(event);
  }
}
