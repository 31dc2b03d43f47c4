/** `dist/zk.js`. */
import { boot } from '../core/api/boot.js';
import './all.js';
import { offerMarkup } from './izuml/on-demand.js';

offerMarkup();
boot();
