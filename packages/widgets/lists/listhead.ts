import { listhead } from '../../catalog/widgets/lists.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { ColumnMenuWidget } from '../mesh/column-menu-widget.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import type { Listbox } from './listbox.js';

export class Listhead extends withSpec(ColumnMenuWidget, listhead) {
  static {
    defineWidget(listhead, this);
  }

  getListbox(): Listbox | null {
    return ifTagged(meshOf(this), 'listbox');
  }
}
