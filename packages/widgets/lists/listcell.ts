import { listcell } from '../../catalog/widgets/lists.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import { CellWidget } from '../mesh/cell-widget.js';
import type { Listbox } from './listbox.js';
import type { Listheader } from './listheader.js';

export class Listcell extends withSpec(CellWidget, listcell) {
  static {
    defineWidget(listcell, this);
  }

  getListbox(): Listbox | null {
    return ifTagged(meshOf(this), 'listbox');
  }

  getListheader(): Listheader | null {
    return ifTagged(this.getHeaderWidget(), 'listheader');
  }

  override repaint_(): void {
    if (this.desktop && this.getListbox()?.inSelectMold()) this.parent?.repaint_();
    else super.repaint_();
  }
}
