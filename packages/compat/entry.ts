/** The entry `zfuse/compat`: every widget, the globals, and all the names that ZK code expects. */
import { exposeGlobals } from '../core/index.js';
import '../widgets/all.js';
import { installCompat } from './install.js';
import { addToPrototypes } from './prototypes.js';

if (typeof document !== 'undefined') {
  installCompat();
  addToPrototypes();
  exposeGlobals();
}
