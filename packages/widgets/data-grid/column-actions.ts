/** What the user does to a column, by mouse, key or menu. */
import { clampedWidth } from '../../values/grid/view.js';
import type { Column } from './column-window.js';
import { HEAD } from './cursor.js';
import type { GridState } from './grid-state.js';

const without = (names: readonly string[], name: string) => names.filter((each) => each !== name);

/** Upwards, downwards, and then not at all. With `adding`, the other columns go on sorting. */
export function cycleSort(grid: GridState, { field: { field, sortable } }: Column, adding: boolean): void {
  if (!sortable) return;
  const { sort } = grid.view;
  const own = sort.find((key) => key.field === field);
  const next = own?.descending ? [] : [{ field, descending: !!own }];
  grid.changeView({
    sort: !adding ? next : own ? sort.flatMap((key) => (key === own ? next : key)) : [...sort, ...next],
  });
}

export const withWidth = ({ view }: GridState, { field }: Column, width: number) => ({
  widths: { ...view.widths, [field.field]: clampedWidth(width) },
});

/** Fits the header and the rows that exist. */
export function fitColumn(grid: GridState, column: Column): void {
  const rows = [HEAD, ...grid.rows.entries().flatMap(({ index, line }) => (line.group ? [] : index))];
  const cells = rows.flatMap((row) => grid.cellAt({ row, column: column.index }) ?? []);
  for (const cell of cells) cell.style.width = 'max-content';
  const widths = cells.map((cell, at) => Math.ceil(cell.getBoundingClientRect().width) + (at ? 0 : 20));
  grid.changeView(withWidth(grid, column, Math.max(...widths)));
}

function follow(grid: GridState, name: string): void {
  const column = grid.columns.all.findIndex(({ field }) => field.field === name);
  if (column >= 0) grid.goTo({ row: HEAD, column });
}

const frozenAt = ({ view }: GridState, name: string, side: Column['frozen']) => ({
  frozenStart: [...without(view.frozenStart, name), ...(side === 'start' ? [name] : [])],
  frozenEnd: [...without(view.frozenEnd, name), ...(side === 'end' ? [name] : [])],
});

export function freezeColumn(grid: GridState, { field: { field } }: Column, side: Column['frozen']): void {
  grid.changeView(frozenAt(grid, field, side));
  follow(grid, field);
}

/** The column takes the place of the one at `index`, and is frozen if that one is. */
export function moveColumn(grid: GridState, column: Column, index: number): void {
  const [target, name] = [grid.columns.all[index], column.field.field];
  if (!target || index === column.index) return;
  const order = without(grid.view.order, name);
  order.splice(order.indexOf(target.field.field) + +(index > column.index), 0, name);
  grid.changeView({ order, ...frozenAt(grid, name, target.frozen) });
  follow(grid, name);
}

/** Adds a field to the hidden or the grouping ones, or takes it from them. */
export function toggleIn(grid: GridState, list: 'hidden' | 'groups', name: string): void {
  const names = grid.view[list];
  grid.changeView({
    [list]: names.includes(name) ? without(names, name) : [...names, name],
    ...(list === 'groups' && { open: [] }),
  });
}

export function withoutFilter({ view }: GridState, name: string) {
  return Object.fromEntries(Object.entries(view.filters).filter(([each]) => each !== name));
}
