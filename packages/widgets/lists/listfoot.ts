import { listfoot } from '../../catalog/widgets/lists.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import { RowWidget } from '../mesh/row-widget.js';
import type { Listbox } from './listbox.js';

export class Listfoot extends withSpec(RowWidget, listfoot) {
  static {
    defineWidget(listfoot, this);
  }

  getListbox(): Listbox | null {
    return ifTagged(meshOf(this), 'listbox');
  }
}
