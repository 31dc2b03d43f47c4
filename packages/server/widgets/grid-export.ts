import { Readable } from 'node:stream';
import type { ExportFormat } from '../../values/grid/export.js';
import type { Field } from '../../values/grid/fields.js';
import { Filedownload } from '../transfers/filedownload.js';

/** One download of a grid's items. The items are read as fast as the browser takes the file. */
export class GridExport {
  #count = 0;
  #hasFailed = false;
  #stream: Readable | undefined;

  async start(
    format: ExportFormat,
    name: string,
    columns: readonly Field[],
    batches: AsyncIterable<readonly unknown[]>,
    failed: (error: unknown) => void,
  ): Promise<void> {
    const { exportParts, EXPORT_TYPES } = await import('../../values/grid/export.js');
    this.#stream = Readable.from(exportParts(format, columns, this.#counted(batches, failed)), {
      objectMode: false,
    });
    Filedownload.save(this.#stream, EXPORT_TYPES[format], `${name}.${format}`);
  }

  async *#counted(batches: AsyncIterable<readonly unknown[]>, failed: (error: unknown) => void) {
    try {
      for await (const items of batches) {
        this.#count += items.length;
        yield items;
      }
    } catch (error) {
      if (!this.#stream?.destroyed) failed(error);
      this.#hasFailed = true;
      throw error;
    }
  }

  progress(): { count: number; isOver: boolean; hasFailed: boolean } {
    return { count: this.#count, isOver: !!this.#stream?.destroyed, hasFailed: this.#hasFailed };
  }

  /** The error breaks the connection, so that the browser keeps no half file as if it were whole. */
  cancel(): void {
    this.#stream?.destroy(new Error('The export was cancelled.'));
  }
}
