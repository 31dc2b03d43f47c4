/** `dist/zk.js`. */
import { boot } from '../core/api/boot.js';
import { useEveryWidget } from './every-widget.js';
import { offerMarkup } from './izuml/on-demand.js';
import { offerLanguages } from './language/on-demand.js';

useEveryWidget();
offerMarkup();
boot(offerLanguages);
