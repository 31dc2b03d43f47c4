/** The keys, the mouse and the clipboard of a data grid. */
import { activeElement, attempt } from '../../core/toolkit.js';
import { delimitedLine } from '../../values/grid/delimited.js';
import type { Line } from '../../values/grid/lines.js';
import type { ViewState } from '../../values/grid/view.js';
import { cycleSort, fitColumn, moveColumn, withWidth } from './column-actions.js';
import type { Column } from './column-window.js';
import { HEAD, type Position } from './cursor.js';
import type { Editing } from './editing.js';
import { directionOf } from './elements.js';
import type { GridState } from './grid-state.js';
import { decimalSeparator } from './texts.js';

export interface InputHost extends GridState {
  positionOf(target: EventTarget | null): Position | undefined;
  /** Runs `work` once the chunk for editing is there, unless no field can be edited. Returns whether it will. */
  edit(work: (editing: Editing) => unknown): boolean;
  openMenu(column: Column): void;
  /** Shows a change without making it the view. Without one, it shows the view again. */
  preview(change?: Partial<ViewState>): void;
  /** In a listbox, the selection follows the cursor. */
  selectRow(index: number): void;
  toggleAll(): boolean;
}

const DRAG_THRESHOLD = 5;
const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

function targetOf(
  { cursor, columns, rows, mesh }: InputHost,
  key: string,
  far: boolean,
  extending: boolean,
): Position | undefined {
  let { row, column } = extending ? cursor.corner : cursor.active;
  const [lastRow, lastColumn] = [rows.count() - 1, columns.all.length - 1];
  const height = mesh.rowAt_(rows.span().offset)?.$n()?.offsetHeight || 34;
  const page = Math.max(1, Math.floor((mesh.$n('body')?.clientHeight ?? 0) / height) - 2);
  if (key in STEPS) column += (STEPS[key] ?? 0) * (far ? lastColumn : 1);
  else if (key === 'ArrowDown') row = far ? lastRow : row + 1;
  else if (key === 'ArrowUp') row = far ? 0 : row - 1;
  else if (key === 'PageDown') row += page;
  else if (key === 'PageUp') row = Math.max(0, row - page);
  else if (key === 'Home') [row, column] = [far ? 0 : row, 0];
  else if (key === 'End') [row, column] = [far ? lastRow : row, lastColumn];
  else return undefined;
  return { row: Math.max(HEAD, Math.min(row, lastRow)), column: Math.max(0, Math.min(column, lastColumn)) };
}

function headKey(grid: InputHost, column: Column, key: string, event: KeyboardEvent): boolean {
  const step = STEPS[key];
  if (key === ' ' && !column.index && grid.toggleAll()) return true;
  if (key === 'Enter' || key === ' ') cycleSort(grid, column, event.shiftKey);
  else if ((key === 'ArrowDown' && event.altKey) || key === 'ContextMenu') grid.openMenu(column);
  else if (!step || !event.shiftKey) return false;
  else if (event.ctrlKey || event.metaKey) moveColumn(grid, column, column.index + step);
  else grid.changeView(withWidth(grid, column, column.width + 10 * step));
  return true;
}

function cellKey(grid: InputHost, column: Column, key: string, event: KeyboardEvent): boolean {
  const line = grid.rows.lineAt(grid.cursor.active.row);
  const { editable, type } = column.field;
  const turns = !column.index && !event.shiftKey && key === (line?.isOpen ? 'ArrowLeft' : 'ArrowRight');
  if (
    line?.isOpen !== undefined &&
    (turns || (key === 'Enter' && (line.group || !editable)) || (key === ' ' && line.group))
  ) {
    grid.toggle(line);
    return true;
  }
  // AltGr, which types characters, comes as Ctrl with Alt.
  if ((event.ctrlKey && !event.altKey) || event.metaKey) {
    const letter = key.toLowerCase();
    if (letter === 'z' || letter === 'y')
      return grid.edit((editing) => editing.undo(letter === 'y' || event.shiftKey));
    if (letter === 'd') return grid.edit((editing) => editing.fillDown());
    if (letter !== 'a' || (grid.mesh.spec_.properties.has('multiple') && grid.mesh.get('multiple')))
      return false;
    grid.cursor.moveTo({ row: 0, column: 0 });
    grid.cursor.moveTo({ row: grid.rows.count() - 1, column: grid.columns.all.length - 1 }, true);
    grid.paint();
    return true;
  }
  if (key === 'Delete' || key === 'Backspace') return grid.edit((editing) => editing.clear());
  if (line?.item === undefined) return false;
  if (key === 'Escape' && grid.unsavedIn(line.item, column.field)?.refusal)
    return grid.edit((editing) => editing.discard());
  const isTyped = [...key].length === 1 && key !== ' ' && type !== 'boolean';
  const opens = isTyped || key === 'Enter' || key === 'F2' || (key === ' ' && type === 'boolean');
  return !!editable && opens && grid.edit((editing) => editing.open(isTyped ? key : undefined));
}

function takeKey(grid: InputHost, body: HTMLElement, event: KeyboardEvent): boolean {
  const isMirrored = event.key in STEPS && directionOf(body) < 0;
  const key = isMirrored ? (event.key === 'ArrowLeft' ? 'ArrowRight' : 'ArrowLeft') : event.key;
  const { active } = grid.cursor;
  const column = grid.columns.all[active.column];
  if (!column) return false;
  if ((active.row === HEAD ? headKey : cellKey)(grid, column, key, event)) return true;
  const target = !event.altKey && targetOf(grid, key, event.ctrlKey || event.metaKey, event.shiftKey);
  if (!target) return false;
  grid.goTo(target, event.shiftKey);
  if (!event.shiftKey && target.row !== active.row) grid.selectRow(target.row);
  return true;
}

/** Follows the pointer until it is let go. `end` gets no event where the drag was given up. */
function track(move: (event: PointerEvent) => void, end: (event?: PointerEvent) => void): void {
  const controller = new AbortController();
  const options = { signal: controller.signal, capture: true };
  const finish = (event?: PointerEvent) => {
    controller.abort();
    end(event);
  };
  addEventListener('pointermove', move, options);
  addEventListener('pointerup', finish, options);
  addEventListener('pointercancel', () => finish(), options);
  addEventListener('keydown', ({ key }) => key === 'Escape' && finish(), options);
}

function copy(grid: InputHost, event: ClipboardEvent): void {
  const { top, bottom, start, end } = grid.cursor.range();
  if (top === HEAD) return;
  const columns = grid.columns.all.slice(start, end);
  const point = decimalSeparator();
  const textOf = (lines: Line[]) =>
    lines
      .filter(({ item }) => item !== undefined)
      .map(({ item }) =>
        delimitedLine(
          columns.map(({ field }) => (grid.unsavedIn(item, field) ?? { value: field.read(item) }).value),
          '\t',
          point,
        ),
      )
      .join('')
      .replace(/\r\n$/, '');
  const known = grid.rows.knownLines(top, bottom);
  event.preventDefault();
  if (known) event.clipboardData?.setData('text/plain', textOf(known));
  else
    attempt(() =>
      grid.rows
        .fetchLines(top, bottom)
        .then((lines) => (lines.length ? navigator.clipboard.writeText(textOf(lines)) : undefined)),
    );
}

/** Listens until `signal` is aborted. */
export function listenToUser(grid: InputHost, body: HTMLElement, signal: AbortSignal): void {
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => unknown,
    node: Element = body,
  ) =>
    node.addEventListener(
      name,
      (event) => grid.mesh.$n()?.matches('.z-listbox-disabled') || Reflect.apply(listener, node, [event]),
      { signal },
    );
  const isOn = ({ target }: Event, selector: string) =>
    target instanceof Element && !!target.closest(selector);
  const placeOf = ({ target }: Event) => {
    const position = grid.positionOf(target);
    const column = position && grid.columns.all[position.column];
    return column && { position, column };
  };
  let wasDragged = false;

  function dragHeader(down: PointerEvent, column: Column): void {
    const resizes = isOn(down, '.z-mesh-sizer');
    const widthAt = ({ clientX }: PointerEvent) =>
      withWidth(grid, column, column.width + (clientX - down.clientX) * directionOf(body));
    let over: HTMLElement | undefined;
    track(
      (event) => {
        wasDragged ||= Math.abs(event.clientX - down.clientX) > (resizes ? 0 : DRAG_THRESHOLD);
        if (!wasDragged) return;
        if (resizes) return grid.preview(widthAt(event));
        const index = grid.positionOf(event.target)?.column ?? column.index;
        over?.removeAttribute('data-drop');
        over = index === column.index ? undefined : grid.cellAt({ row: HEAD, column: index });
        over?.setAttribute('data-drop', index < column.index ? 'before' : 'after');
      },
      (event) => {
        over?.removeAttribute('data-drop');
        if (!wasDragged) return;
        if (!event) grid.preview();
        else if (resizes) grid.changeView(widthAt(event));
        else moveColumn(grid, column, grid.positionOf(over ?? null)?.column ?? column.index);
      },
    );
  }

  on('keydown', (event) => {
    if (event.target !== body || event.isComposing || !takeKey(grid, body, event)) return;
    event.preventDefault();
    event.stopPropagation();
  });
  on('pointerdown', (event) => {
    const place = placeOf(event);
    wasDragged = false;
    if (!place || event.button) return;
    const { position, column } = place;
    grid.cursor.moveTo(position, event.shiftKey && position.row !== HEAD);
    grid.paint();
    if (position.row === HEAD) return isOn(event, 'button, .z-mesh-check') || dragHeader(event, column);
    if (event.pointerType === 'touch') return;
    const extend = ({ target }: PointerEvent) => {
      const [corner, last] = [grid.positionOf(target), grid.cursor.corner];
      if (corner && (corner.row !== last.row || corner.column !== last.column)) grid.goTo(corner, true);
    };
    track(extend, () => {});
  });
  on('click', (event) => {
    const place = placeOf(event);
    if (!place || wasDragged) return;
    const line = grid.rows.lineAt(place.position.row);
    if (line && (line.group || isOn(event, '.z-mesh-toggle'))) grid.toggle(line);
    else if (place.position.row !== HEAD || isOn(event, '.z-mesh-sizer')) return;
    else if (isOn(event, 'button')) grid.openMenu(place.column);
    else if (isOn(event, '.z-mesh-check')) grid.toggleAll();
    else cycleSort(grid, place.column, event.shiftKey);
    event.stopPropagation();
  });
  on('dblclick', (event) => {
    const place = placeOf(event);
    if (!place) return;
    const isItem = grid.rows.lineAt(place.position.row)?.item !== undefined;
    if (isOn(event, '.z-mesh-sizer')) fitColumn(grid, place.column);
    if (!isItem || (place.column.field.editable && grid.edit((editing) => editing.open())))
      event.stopPropagation();
  });
  // Browsers send these to the document where the focus is not in a field.
  const { documentElement } = body.ownerDocument;
  on('copy', (event) => activeElement() === body && copy(grid, event), documentElement);
  on(
    'paste',
    (event) => {
      const pasted = activeElement() === body && event.clipboardData?.getData('text/plain');
      if (pasted && grid.edit((editing) => editing.paste(pasted))) event.preventDefault();
    },
    documentElement,
  );
}
