import type { Accessors, SetOptions } from '../../catalog/index.js';
import { wrongType } from '../../protocol/index.js';
import { readOptions } from '../../values/index.js';
import { mixIn } from '../components/mixin.js';
import type { Event } from '../engine/event.js';
import { selectionData } from '../events/selection-data.js';
import { LabelList, type LabelRenderer } from '../models/label-list.js';
import { modelHolder, withModel } from '../models/with-model.js';
import { SelectboxBase } from './generated/selectbox.generated.js';

export class Selectbox extends withModel<
  typeof SelectboxBase,
  Accessors['zul.wgt.Selectbox']['options'],
  LabelRenderer,
  LabelList
>(SelectboxBase) {
  static {
    mixIn(this, modelHolder);
  }

  /** Whether the index was set before the model's items were known, and so wins over the model's empty selection. */
  declare private isIndexNewer?: boolean;

  override setItems(items: unknown, options?: SetOptions): this {
    readOptions(items);
    return this.assignProperty('items', items, options);
  }

  override getSelectedIndex(): number {
    this.link?.flush();
    return this._selectedIndex;
  }

  override setSelectedIndex(index: number | null, options?: SetOptions): this {
    this.assignProperty('selectedIndex', index, options);
    this.isIndexNewer = !this.link?.items.length;
    if (!this.isIndexNewer) this.model?.setSelection(this.objectsAt(this._selectedIndex));
    return this;
  }

  /** The selected item of the model, or else the value of the selected one of `items`. */
  getSelectedObject(): unknown {
    return this.objectsAt(this.getSelectedIndex())[0] ?? null;
  }

  override makeLink(): LabelList {
    return new LabelList(this, (labels) => {
      if (labels) this.setItems(labels);
      const index = this.link?.items.findIndex((item) => this.model?.isSelected(item)) ?? -1;
      if (index < 0 && this.isIndexNewer) this.setSelectedIndex(this._selectedIndex);
      else this.assignProperty('selectedIndex', index);
    });
  }

  override service(event: Event): Event | null {
    if (event.name !== 'onSelect') return super.service(event);
    const data = event.data as { selectedIndex: number; value?: unknown };
    const option = readOptions(this._items)[data.selectedIndex];
    if (data.selectedIndex !== -1 && (!option || option.disabled))
      throw wrongType('selectedIndex', 'that of an item that can be chosen', data.selectedIndex);
    const [now, before] = [this.objectsAt(data.selectedIndex), this.objectsAt(this._selectedIndex)];
    Object.assign(
      data,
      { value: now[0] },
      selectionData(now, before, (item) => item),
    );
    return super.service(event);
  }

  private objectsAt(index: number): unknown[] {
    const all = this.link?.model ? this.link.items : readOptions(this._items).map(({ value }) => value);
    return index < 0 ? [] : all.slice(index, index + 1);
  }
}
