import { offerChunk } from '../../core/packages/chunks.js';
import { dataGrid } from './mesh-parts.js';

/** Each concrete mesh calls it. The data grid builds on their bases, which therefore cannot import it. */
export function offerDataGrid(): void {
  offerChunk('@data-grid', async () => dataGrid.provide((await import('../data-grid/data-grid.js')).extend));
}
