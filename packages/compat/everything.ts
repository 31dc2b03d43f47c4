/** The last chunk of `zk-loader.js`, and what `zk.js` fetches for `zk.load('zk.compat')`. */
export { installEverything } from '../widgets/scripts/everything.js';
export { installCompat } from './install.js';
