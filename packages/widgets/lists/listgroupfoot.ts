import { listgroupfoot } from '../../catalog/widgets/lists.js';
import { builtIn, described } from '../../core/toolkit.js';
import { Listitem } from './listitem.js';

/** The last item of a group. */
export class Listgroupfoot extends described(Listitem, listgroupfoot) {
  static {
    builtIn(this);
  }

  override groupPart_() {
    return 'foot' as const;
  }
}
