import { zAu } from '../au/zau.js';
import { exposePackages } from '../packages/namespace.js';
import { zWatch } from '../widget/watch.js';
import { jq } from './jq.js';
import { zk } from './zk.js';
import { zUtl } from './zutl.js';

/** Sets the globals that ZK code expects. `$` and `jQuery` are set only where the page has neither. */
export function exposeGlobals(): void {
  exposePackages();
  Object.assign(globalThis, { zk, jq, zAu, zWatch, zUtl });
  if (!('$' in globalThis) && !('jQuery' in globalThis)) Object.assign(globalThis, { $: jq, jQuery: jq });
}
