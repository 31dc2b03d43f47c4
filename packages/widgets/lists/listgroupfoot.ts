import { listgroupfoot } from '../../catalog/widgets/lists.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { Listitem } from './listitem.js';

/** The last item of a group. */
export class Listgroupfoot extends withSpec(Listitem, listgroupfoot) {
  static {
    defineWidget(listgroupfoot, this);
  }

  override groupPart_() {
    return 'foot' as const;
  }
}
