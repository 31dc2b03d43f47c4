import type { SetOptions } from '../../catalog/index.js';
import { SearchboxBase } from './generated/searchbox.generated.js';

export class Searchbox extends SearchboxBase {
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
