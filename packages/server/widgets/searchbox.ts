import type { SetOptions } from '../../catalog/index.js';
import type { ModelLike } from '../models/model-link.js';
import { SearchboxBase } from './generated/searchbox.generated.js';

export class Searchbox extends SearchboxBase {
  static {
    this.prototype.lastSetting = 'selectedItems';
  }

  /** A model that takes several items makes it `multiple`. */
  override setModel(model: ModelLike | null): this {
    super.setModel(model);
    return this.getModel()?.isMultiple() ? this.setMultiple(true) : this;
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

  override setMultiple(multiple: boolean | null, options?: SetOptions): this {
    this.assignProperty('multiple', multiple, options).getModel()?.setMultiple(this._multiple);
    return this;
  }

  protected override takesSeveral(): boolean {
    return this._multiple;
  }
}
