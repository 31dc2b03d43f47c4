/** Importing it defines the widgets that `zk.js` does not hold, and the data grid, so that a test can mount them at once. */
import { extend } from '../data-grid/data-grid.js';
import { dataGrid } from '../mesh/mesh-parts.js';

import.meta.glob('../*/index.ts', { eager: true });
dataGrid.provide(extend);
