import { listcell } from '../../catalog/widgets/lists.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { meshOf } from '../mesh/line.js';
import { MeshCell } from '../mesh/mesh-cell.js';
import type { Listbox } from './listbox.js';
import type { Listheader } from './listheader.js';

export class Listcell extends withSpec(MeshCell, listcell) {
  static {
    defineWidget(listcell, this);
  }

  getListbox(): Listbox | null {
    return meshOf(this);
  }

  getListheader(): Listheader | null {
    return this.getHeaderWidget() as Listheader | null;
  }

  override repaint_(): void {
    if (this.desktop && this.getListbox()?.inSelectMold()) this.parent!.repaint_();
    else super.repaint_();
  }
}
