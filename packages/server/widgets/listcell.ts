import type { Component } from '../engine/component.js';
import { hasTag } from '../models/row-shapes.js';
import { ListcellBase } from './generated/listcell.generated.js';
import type { Listbox } from './listbox.js';

export class Listcell extends ListcellBase {
  getListbox(): Listbox | null {
    const list = this.parent?.parent;
    return hasTag<Listbox>(list, 'listbox') ? list : null;
  }
  getColumnIndex(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }
  getListheader(): Component | null {
    return this.getListbox()?.headers()[this.getColumnIndex()] ?? null;
  }
}
