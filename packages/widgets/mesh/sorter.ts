import type { RowSource, SortOrder } from './sources/row-source.js';

/** What the sorter needs of a column's header. */
export interface SortColumn {
  order(ascending: boolean): SortOrder;
  /** The direction that the header shows. It is `natural` once the header has left the mesh. */
  direction(): 'natural' | 'ascending' | 'descending';
  clearDirection(): void;
}

/** Remembers a sort that the browser has made, and repeats it for later rows and models while its header shows it. */
export class Sorter {
  #applied: { column: SortColumn; sorted: WeakSet<object> } | undefined;

  /** Returns false where the source cannot sort. */
  sort(source: RowSource, column: SortColumn, ascending: boolean): boolean {
    if (!source.sort(column.order(ascending))) return false;
    this.#applied = { column, sorted: new WeakSet(source.sortables()) };
    return true;
  }

  forget(): void {
    this.#applied = undefined;
  }

  /** The values in `rows` may have changed, so the next `keepSorted` sorts again. */
  invalidate(rows: readonly object[]): void {
    for (const row of rows) this.#applied?.sorted.delete(row);
  }

  keepSorted(source: RowSource): void {
    if (!this.#applied) return;
    const { column, sorted } = this.#applied;
    const direction = column.direction();
    const ascending = direction === 'ascending';
    const { way } = column.order(ascending);
    if (direction === 'natural' || way === 'none' || source.arrivesSorted(way)) this.forget();
    else if (!source.sortables().every((each) => sorted.has(each)) && !this.sort(source, column, ascending))
      column.clearDirection();
  }
}
