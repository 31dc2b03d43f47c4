/** `dist/zk-classic.js`: all of `zk.js`, and the adapter to a ZK Java server. */
import '../widgets/scripts/script.js';
import { exposeClassicGlobals } from './globals.js';

exposeClassicGlobals();
