import { ZfuseError } from '../../protocol/index.js';
import { isHidden } from '../events/admission.js';
import { dataEntry, Event } from '../engine/event.js';
import { selectionData } from '../events/selection-data.js';
import { NavbarBase } from './generated/navbar.generated.js';
import type { Navitem } from './navitem.js';

/** The selection is held by the navitems, and reaches the browser as their `selected`. */
export class Navbar extends NavbarBase {
  /** All its navitems, also those inside navs. */
  getItems(): Navitem[] {
    return this.queryAll<Navitem>('navitem');
  }

  get selectedItem(): Navitem | null {
    return this.getSelectedItem();
  }
  set selectedItem(item: Navitem | null) {
    this.setSelectedItem(item);
  }
  getSelectedItem(): Navitem | null {
    return this.getItems().find((item) => item.isSelected()) ?? null;
  }
  setSelectedItem(item: Navitem | null): void {
    if (item && !this.getItems().includes(item))
      throw new ZfuseError('wrong-child', `${item} is not a navitem of ${this}.`);
    if (item) item.setSelected(true);
    else this.clearSelection();
  }
  clearSelection(): void {
    this.getSelectedItem()?.setSelected(false);
  }

  override service(event: Event): Event | null {
    if (event.name !== 'onSelect') return super.service(event);
    const before = this.getSelectedItem();
    const item = this.getItems().find((each) => each === dataEntry(event, 'reference'));
    if (!item || item.isDisabled() || isHidden(item)) {
      item?.smartUpdate('selected', item === before);
      before?.smartUpdate('selected', true);
      return null;
    }
    item.updateFromClient('selected', true);
    const selection = selectionData([item], before ? [before] : [], (each) => each.getLabel());
    return new Event('onSelect', this, { items: [item], reference: item, ...selection });
  }

  /** The server hears of each selection, with or without a listener. */
  override wantedEvents(): readonly string[] {
    return [...new Set([...super.wantedEvents(), 'onSelect'])];
  }
}
