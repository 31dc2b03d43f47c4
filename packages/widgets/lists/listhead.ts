import { listhead } from '../../catalog/widgets/lists.js';
import { builtIn, described } from '../../core/toolkit.js';
import { ColumnMenuWidget } from '../mesh/column-menu-widget.js';
import { meshOf } from '../mesh/line.js';
import type { Listbox } from './listbox.js';

export class Listhead extends described(ColumnMenuWidget, listhead) {
  static {
    builtIn(this);
  }

  getListbox(): Listbox | null {
    return meshOf(this);
  }
}
