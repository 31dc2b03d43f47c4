import { zAu } from '../au/zau.js';
import { exposePackages } from '../packages/namespace.js';
import { zWatch } from '../widget/watch.js';
import { zkCore } from './zk-core.js';

/** Sets the globals that need no jQuery. */
export function exposeCoreGlobals(): void {
  exposePackages();
  Object.assign(globalThis, { zk: zkCore, zAu, zWatch });
}
