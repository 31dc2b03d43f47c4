import { childMade } from '../components/relatives.js';
import type { Component } from '../engine/component.js';
import { groupOf, hasTag } from '../models/row-shapes.js';
import { ListitemBase } from './generated/listitem.generated.js';
import type { Listbox } from './listbox.js';
import type { Listgroup } from './listgroup.js';

export class Listitem extends ListitemBase {
  getListbox(): Listbox | null {
    return hasTag<Listbox>(this.parent, 'listbox') ? this.parent : null;
  }
  getMeshWidget(): Listbox | null {
    return this.getListbox();
  }
  getListgroup(): Listgroup | null {
    return groupOf(this);
  }

  firstCell(make: boolean): Component | null {
    return make ? childMade(this, 'listcell') : this.firstChild;
  }
}
