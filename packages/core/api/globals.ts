import { exposeCoreGlobals } from './core-globals.js';
import { jq } from './jq.js';
import { zk } from './zk.js';
import { zUtl } from './zutl.js';
import { zkbind } from './zkbind.js';

/** Sets the globals that ZK code expects. `$` and `jQuery` are set only where the page has neither. */
export function exposeGlobals(): void {
  exposeCoreGlobals();
  Object.assign(globalThis, { zk, jq, zUtl, zkbind });
  if (!('$' in globalThis) && !('jQuery' in globalThis)) Object.assign(globalThis, { $: jq, jQuery: jq });
}
