import { dataEntry, type Event } from '../engine/event.js';
import { CardlayoutBase } from './generated/cardlayout.generated.js';

export class Cardlayout extends CardlayoutBase {
  static {
    this.prototype.permissions = { onSelect: 'swipeable' };
  }

  /** Returns false at the last card. */
  next(): boolean {
    return this.select(this._selectedIndex + 1);
  }

  /** Returns false at the first card. */
  previous(): boolean {
    return this.select(this._selectedIndex - 1);
  }

  override service(event: Event): Event | null {
    if (event.name !== 'onSelect' || this.hasCard(Number(dataEntry(event, 'index'))))
      return super.service(event);
    this.smartUpdate('selectedIndex', this._selectedIndex);
    return null;
  }

  private hasCard(index: number): boolean {
    return index >= 0 && index < this.children.length;
  }

  private select(index: number): boolean {
    if (this.hasCard(index)) this.setSelectedIndex(index);
    return this.hasCard(index);
  }
}
