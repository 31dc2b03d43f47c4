/** What `zk.js` holds beyond the core. */
import { exposeGlobals } from '../../core/api/globals.js';
import '../../core/input/drag-feature.js';
import '../../core/push/push-feature.js';
import '../../core/widget/foreign-feature.js';
import { useEveryWidget } from '../every-widget.js';
import { offerMarkup } from '../izuml/on-demand.js';

export function installEverything(): void {
  exposeGlobals();
  offerMarkup();
  useEveryWidget();
}
