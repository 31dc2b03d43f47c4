/** The chunk with the menus and the filter's popup. Each is made anew when it opens. */
import { Lazy } from '../../core/packages/lazy.js';
import { attempt, type Widget, type ZkEvent } from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import { Menuitem, Menupopup, Menuseparator, type Popup } from '../menus/index.js';
import { fitColumn, freezeColumn, moveColumn, toggleIn } from './column-actions.js';
import type { Column } from './column-window.js';
import { HEAD } from './cursor.js';
import { filterPopup } from './filter-popup.js';
import type { GridState } from './grid-state.js';
import { text } from './texts.js';

const exports = new Lazy(() => import('./export.js'));

/** By grid: the popup that it opened last. */
const popups = new WeakMap<GridState, Popup>();

const keepInside = (event: ZkEvent) => event.stop({ propagation: true });

function open(grid: GridState, popup: Popup, at: HTMLElement | undefined): void {
  popups.get(grid)?.detach();
  popups.set(grid, popup);
  popup.listen({ onClick: keepInside, onDoubleClick: keepInside });
  grid.mesh.appendChild(popup);
  popup.open(at, null, at?.matches('button') ? 'after_end' : 'after_start', { focus: 'first' });
}

const entry = (label: string, onClick: () => void, options?: { checked?: boolean; disabled?: boolean }) =>
  new Menuitem({ label, checkmark: options?.checked !== undefined, ...options, listeners: { onClick } });

function menuOf(...sections: (Widget | false)[][]): Menupopup {
  const filled = sections
    .map((section) => section.filter((each) => each !== false))
    .filter(({ length }) => length);
  return new Menupopup({
    children: filled.flatMap((section, at) => (at ? [new Menuseparator(), ...section] : section)),
  });
}

export function openColumnMenu(grid: GridState, column: Column): void {
  const { view, columns, source } = grid;
  const { field, index } = column;
  const name = field.field;
  const header = () => grid.cellAt({ row: HEAD, column: index });
  const sortEntry = (descending: boolean) =>
    field.sortable &&
    entry(message(descending ? 'sortDescending' : 'sortAscending'), () =>
      grid.changeView({ sort: [{ field: name, descending }] }),
    );
  const freezeEntry = (side: 'start' | 'end') => {
    const list = side === 'start' ? 'frozenStart' : 'frozenEnd';
    const checked = view[list].includes(name);
    return (
      !columns.areCards &&
      entry(
        text(side === 'start' ? 'freezeStart' : 'freezeEnd'),
        () => freezeColumn(grid, column, checked ? undefined : side),
        { checked },
      )
    );
  };
  const openFilter = async () => {
    const popup = await filterPopup(grid, field);
    open(grid, popup, header());
    popup.$n()?.querySelector('input')?.focus();
  };
  const menu = menuOf(
    [sortEntry(false), sortEntry(true)],
    [
      field.filter !== 'none' && entry(text('filter'), () => attempt(openFilter)),
      field.groupable &&
        !!source?.summarize &&
        entry(text('group', field.label), () => toggleIn(grid, 'groups', name), {
          checked: view.groups.includes(name),
        }),
    ],
    [freezeEntry('start'), freezeEntry('end')],
    [
      entry(text('moveBack'), () => moveColumn(grid, column, index - 1), { disabled: !index }),
      entry(text('moveOn'), () => moveColumn(grid, column, index + 1), {
        disabled: index === columns.all.length - 1,
      }),
      !columns.areCards && entry(text('fit'), () => fitColumn(grid, column)),
      entry(text('hide'), () => toggleIn(grid, 'hidden', name), { disabled: columns.all.length < 2 }),
    ],
  );
  grid.mesh.$n('body')?.focus({ preventScroll: true });
  open(grid, menu, header());
}

export function openColumnsMenu(grid: GridState, at: HTMLElement): void {
  const { view, fields } = grid;
  const entries = view.order.map((name) => {
    const checked = !view.hidden.includes(name);
    return entry(fields.get(name)?.label || name, () => toggleIn(grid, 'hidden', name), {
      checked,
      disabled: checked && view.hidden.length === fields.size - 1,
    });
  });
  open(grid, menuOf(entries), at);
}

export function openExportMenu(grid: GridState, at: HTMLElement): void {
  const start = (format: 'csv' | 'xlsx') => () =>
    attempt(async () => (await exports.load()).exportRows(grid, format));
  open(grid, menuOf([entry('CSV', start('csv')), entry('Excel (XLSX)', start('xlsx'))]), at);
}
