import type { MeshRow } from '../mesh-row.js';
import { numberSpan, type RowSource, type RowSpan } from './row-source.js';

/** The source of a mesh whose model is on the server, which makes the rows of a span and sends them as children. */
export class ServerRows implements RowSource {
  readonly isPartial = true;
  readonly holdsOnePage = false;
  readonly isImmediate = false;
  readonly isStale = false;
  readonly version = 0;

  constructor(
    /** The span that the server has last announced. */
    readonly span: () => RowSpan,
    readonly load: RowSource['load'],
  ) {}

  count(): number {
    return this.span().total;
  }

  number<Row extends MeshRow>(rows: readonly Row[]): Row[] {
    return numberSpan(rows, this.span());
  }

  sortsOnServer(): boolean {
    return true;
  }

  arrivesSorted(): boolean {
    return true;
  }

  sort(): boolean {
    return false;
  }

  sortables(): readonly object[] {
    return [];
  }
}
