import { listfoot } from '../../catalog/widgets/lists.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { Line, meshOf } from '../mesh/line.js';
import type { Listbox } from './listbox.js';

export class Listfoot extends withSpec(Line, listfoot) {
  static {
    defineWidget(listfoot, this);
  }

  getListbox(): Listbox | null {
    return meshOf(this);
  }
}
