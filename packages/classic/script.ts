/** `dist/zk-classic.js`: all of `zk-compat.js`, and the adapter to a ZK Java server. */
import '../compat/script.js';
import { exposeClassicGlobals } from './globals.js';

exposeClassicGlobals();
