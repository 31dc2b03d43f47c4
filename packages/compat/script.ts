/** `dist/zk-compat.js`: all of `zk.js`, and all the names that ZK code expects. */
import '../widgets/scripts/script.js';
import { installCompat } from './everything.js';
import { addToPrototypes } from './prototypes.js';

installCompat();
addToPrototypes();
