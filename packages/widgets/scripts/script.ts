/** `dist/zk.js`. */
import { boot } from '../../core/api/boot.js';
import { defineElement } from '../../core/mount/element.js';
import { Lazy } from '../../core/packages/lazy.js';
import { setPackageSource } from '../../core/packages/loading.js';
import { offerLanguages } from '../language/on-demand.js';
import { installEverything } from './everything.js';
import { linkChunks } from './linker.js';

installEverything();
const compat = new Lazy(() => import('../../compat/everything.js'));
for (const name of ['zk.fmt', 'zk.eff', 'zk.compat'])
  setPackageSource(name, async () => (await compat.load()).installCompat());
defineElement(boot(offerLanguages));
linkChunks();
