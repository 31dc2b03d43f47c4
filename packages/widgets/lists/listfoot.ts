import { listfoot } from '../../catalog/widgets/lists.js';
import { builtIn, described } from '../../core/toolkit.js';
import { Line, meshOf } from '../mesh/line.js';
import type { Listbox } from './listbox.js';

export class Listfoot extends described(Line, listfoot) {
  static {
    builtIn(this);
  }

  getListbox(): Listbox | null {
    return meshOf(this);
  }
}
