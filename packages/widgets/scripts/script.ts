/** `dist/zk.js`. */
import { boot } from '../../core/api/boot.js';
import { defineElement } from '../../core/mount/element.js';
import { offerLanguages } from '../language/on-demand.js';
import { installEverything } from './everything.js';
import { linkChunks } from './linker.js';

installEverything();
defineElement(boot(offerLanguages));
linkChunks();
