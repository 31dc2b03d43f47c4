import { dataEntry, type Event } from '../engine/event.js';
import { ChosenboxBase } from './generated/chosenbox.generated.js';

export class Chosenbox extends ChosenboxBase {
  static {
    this.prototype.permissions = { ...this.prototype.permissions, onSearch: 'creatable' };
  }

  addItemToSelection(item: unknown): void {
    this.setSelectedObjects([...this.getRawValue(), item]);
  }
  removeItemFromSelection(item: unknown): void {
    this.getModel()?.removeFromSelection(item);
  }

  override service(event: Event): Event | null {
    if (event.name === 'onItemClick')
      Object.assign(Object(event.data), { value: super.itemFor(dataEntry(event, 'value')) });
    return super.service(event);
  }

  protected override takesSeveral(): boolean {
    return true;
  }

  /** Where a listener decides what may be added, the browser adds nothing by itself. */
  protected override itemFor(value: unknown): unknown {
    const mayAdd = this._creatable && !this.isListenerAvailable('onSearch');
    const isNew =
      typeof value === 'string' && value.trim() && !this.link.choices.some((one) => one.value === value);
    return mayAdd && isNew ? (this.link.itemOf(value) ?? value) : super.itemFor(value);
  }
}
