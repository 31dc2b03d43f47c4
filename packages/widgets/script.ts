/** `dist/zk.js`. */
import { boot } from '../core/api/boot.js';
import './all.js';

boot();
