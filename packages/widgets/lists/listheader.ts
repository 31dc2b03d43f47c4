import { listheader } from '../../catalog/widgets/lists.js';
import { builtIn, described } from '../../core/toolkit.js';
import { SortWidget } from '../mesh/sort-widget.js';
import { meshOf } from '../mesh/line.js';
import type { Listbox } from './listbox.js';

export class Listheader extends described(SortWidget, listheader) {
  static {
    builtIn(this);
  }

  getListbox(): Listbox | null {
    return meshOf(this);
  }
}
