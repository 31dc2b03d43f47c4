/** The chunk for editing: one cell at a time, or a range by pasting, filling and clearing. */
import { readPasted } from '../../values/grid/delimited.js';
import type { CellValue, Field } from '../../values/grid/fields.js';
import type { Change } from '../../values/grid/source.js';
import { CellEditor } from './cell-editor.js';
import { Changes } from './changes.js';
import { HEAD, type Position } from './cursor.js';
import type { GridState } from './grid-state.js';
import { readCell, text } from './texts.js';

export class Editing {
  readonly changes: Changes;
  readonly #grid: GridState;
  #editor: CellEditor | undefined;

  constructor(grid: GridState) {
    this.#grid = grid;
    this.changes = new Changes(grid);
  }

  #shownValue(item: unknown, field: Field): CellValue {
    return (this.#grid.unsavedIn(item, field) ?? { value: field.read(item) }).value;
  }

  /** A change is made over the value that is on its way, or else over the item's. */
  #changeOf(item: unknown, field: Field, value: CellValue): Change {
    const unsaved = this.#grid.unsavedIn(item, field);
    const old = unsaved && !unsaved.refusal ? unsaved.value : field.read(item);
    return { key: this.#grid.keyOf(item), field: field.field, value, old };
  }

  /** A cell that gets its saved value back only loses its refusal. */
  async #save(changes: readonly Change[]): Promise<void> {
    const same = changes.filter(({ key, field, value, old }) => {
      const known = this.#grid.fields.get(field);
      return value === old && known && this.changes.unsavedIn(key, known)?.refusal;
    });
    if (same.length) this.changes.discard(same);
    const real = changes.filter(({ value, old }) => value !== old);
    if (real.length) await this.changes.save(real);
  }

  #activeCell(): { item: unknown; field: Field } | undefined {
    const { rows, columns, cursor } = this.#grid;
    const [item, field] = [rows.lineAt(cursor.active.row)?.item, columns.all[cursor.active.column]?.field];
    return item === undefined || !field ? undefined : { item, field };
  }

  /** Edits the active cell. `typed` takes the place of its text. */
  open(typed?: string): void {
    const grid = this.#grid;
    if (this.#editor && typed) return this.#editor.type(typed);
    const active = this.#activeCell();
    if (!active?.field.editable || this.#editor?.commit() === false) return;
    const { item, field } = active;
    if (field.type === 'boolean')
      return void this.#save([this.#changeOf(item, field, !this.#shownValue(item, field))]);
    // What the user saw is noted now, so that a change pushed meanwhile is a conflict.
    const change = this.#changeOf(item, field, null);
    const position = () => ({
      row: grid.rows.indexOfKey(change.key),
      column: grid.columns.all.findIndex((column) => column.field === field),
    });
    grid.goTo(grid.cursor.active);
    const host = {
      cell: () => (position().row < 0 ? undefined : grid.cellAt(position())),
      part: (name: string) => grid.mesh.$n(name),
      ended: (value: CellValue | undefined, key?: KeyboardEvent) => {
        this.#editor = undefined;
        if (key) grid.mesh.$n('body')?.focus({ preventScroll: true });
        if (value !== undefined) void this.#save([{ ...change, value }]);
        if (key) grid.goTo(this.#after(position().row < 0 ? grid.cursor.active : position(), key));
      },
    };
    this.#editor = new CellEditor(host, field, this.#shownValue(item, field), typed);
  }

  /** Enter goes down, and Tab to the next editable cell. Shift turns them round. */
  #after({ row, column }: Position, { key, shiftKey }: KeyboardEvent): Position {
    const step = shiftKey ? -1 : 1;
    const nextRow = Math.max(0, Math.min(row + step, this.#grid.rows.count() - 1));
    if (key !== 'Tab') return { row: key === 'Enter' ? nextRow : row, column };
    const editable = this.#grid.columns.all.filter(({ field }) => field.editable).map(({ index }) => index);
    if (shiftKey) editable.reverse();
    const next = editable.find((index) => (index - column) * step > 0);
    if (next !== undefined || nextRow === row) return { row, column: next ?? column };
    return { row: nextRow, column: editable[0] ?? column };
  }

  follow(): void {
    this.#editor?.follow();
    this.changes.dropArrived();
  }

  cancel(): void {
    this.#editor?.end();
  }

  /** The grid is leaving the page, or is drawn anew. What has been typed is saved if it is valid. */
  suspend(): void {
    if (this.#editor?.commit() === false) this.cancel();
  }

  undo(isRedo: boolean): Promise<void> {
    return this.changes.undo(isRedo);
  }

  discard(): void {
    const active = this.#activeCell();
    if (active) this.changes.discard([{ key: this.#grid.keyOf(active.item), field: active.field.field }]);
  }

  async #itemsIn(top: number, bottom: number): Promise<unknown[]> {
    const lines =
      top === HEAD ? [] : await this.#grid.rows.fetchLines(top, Math.min(bottom, this.#grid.rows.count()));
    return lines.map(({ item }) => item).filter((item) => item !== undefined);
  }

  #editableIn(start: number, end: number): Field[] {
    return this.#grid.columns.all
      .slice(start, end)
      .map(({ field }) => field)
      .filter(({ editable }) => editable);
  }

  async clear(): Promise<void> {
    const { top, bottom, start, end } = this.#grid.cursor.range();
    const items = await this.#itemsIn(top, bottom);
    await this.#save(
      items.flatMap((item) => this.#editableIn(start, end).map((field) => this.#changeOf(item, field, null))),
    );
  }

  /** Copies the range's first row into its others. A range of one row takes the row above it. */
  async fillDown(): Promise<void> {
    const { top, bottom, start, end } = this.#grid.cursor.range();
    const [first, ...items] = await this.#itemsIn(bottom - top > 1 ? top : Math.max(HEAD, top - 1), bottom);
    const fields = this.#editableIn(start, end);
    await this.#save(
      items.flatMap((item) =>
        fields.map((field) => this.#changeOf(item, field, this.#shownValue(first, field))),
      ),
    );
  }

  /** The text is repeated to fill a larger range. Text that is no value of its column stays in the cell, as refused. */
  async paste(pasted: string): Promise<void> {
    const grid = this.#grid;
    const table = readPasted(pasted);
    const { top, bottom, start, end } = grid.cursor.range();
    const width = table.reduce((most, cells) => Math.max(most, cells.length), 0);
    const items = await this.#itemsIn(top, Math.max(bottom, top + table.length));
    if (!items.length) return;
    const columns = grid.columns.all.slice(start, Math.max(end, start + width));
    const changes = items.flatMap((item, row) =>
      columns.flatMap(({ field }, column) => {
        const given = table[row % table.length]?.[column % width];
        if (given === undefined) return [];
        const value = readCell(field, given);
        return this.#changeOf(item, field, value === undefined ? given : value);
      }),
    );
    const isCut = items.length < table.length || columns.length < width;
    grid.notify('range', isCut ? { text: text('cut'), isError: true } : undefined);
    await this.#save(changes);
  }
}
