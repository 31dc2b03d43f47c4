import { AbstractListModel, type Comparator } from './list-model.js';
import type { ModelView } from './model-view.js';

/** Shows a view model's array, map or set. A column sorts this copy, and so leaves the view model's order alone. */
export class BoundListModel extends AbstractListModel {
  private items: unknown[] = [];
  private comparator: Comparator<unknown> | undefined;

  getSize(): number {
    return this.items.length;
  }
  getElementAt(index: number): unknown {
    return this.items[index];
  }

  /** With the `view` that shows it, the rows of the items that stay are kept. */
  replace(items: readonly unknown[], view: ModelView | undefined): void {
    this.items = this.comparator ? items.toSorted(this.comparator) : [...items];
    const present = new Set(this.selection.size ? items : []);
    for (const item of this.selection.keys()) if (!present.has(item)) this.selection.delete(item);
    view?.rearrange(this.items);
    this.fireEvent({ type: view ? 'state' : 'reset' });
  }

  override sort(comparator: Comparator<unknown>): void {
    this.comparator = comparator;
    this.replace(this.items, undefined);
  }
}
