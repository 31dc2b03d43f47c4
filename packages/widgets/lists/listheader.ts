import { listheader } from '../../catalog/widgets/lists.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import { SortWidget } from '../mesh/sort-widget.js';
import type { Listbox } from './listbox.js';

export class Listheader extends withSpec(SortWidget, listheader) {
  static {
    defineWidget(listheader, this);
  }

  getListbox(): Listbox | null {
    return ifTagged(meshOf(this), 'listbox');
  }
}
