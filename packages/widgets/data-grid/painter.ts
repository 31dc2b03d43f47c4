/** Fills the mesh's empty rows, head and foot with cells. Cells are elements and not widgets, and only those near the viewport exist. */
import { totalOf, type Line } from '../../values/grid/lines.js';
import type { Totals } from '../../values/grid/source.js';
import { message } from '../../values/index.js';
import { setAttribute } from '../behaviour/live-attributes.js';
import { ROW_NODE } from '../mesh/mesh-row.js';
import type { Column } from './column-window.js';
import { HEAD, type Position } from './cursor.js';
import { element, keepIn } from './elements.js';
import type { GridState } from './grid-state.js';
import { cellText, countText, text, valueLabel } from './texts.js';

interface Painted {
  columns: readonly Column[];
  cells: Map<string, HTMLElement>;
}

type Host = Pick<GridState, 'mesh' | 'fields' | 'view' | 'rows' | 'columns' | 'cursor' | 'unsavedIn'>;

export class Painter {
  readonly #grid: Host;
  readonly #head = element('div', { class: 'z-mesh-row', role: 'row', 'aria-rowindex': '1' });
  readonly #foot = element('div', { class: 'z-mesh-row', role: 'row' });
  readonly #painted = new WeakMap<Element, Painted>();
  /** By cell or row: what it was last filled from. */
  readonly #contents = new WeakMap<Element, readonly unknown[]>();
  readonly #rowNodes = new Map<number, HTMLElement>();
  readonly #positions = new WeakMap<Element, number>();
  #marked: HTMLElement[] = [];

  constructor(grid: Host) {
    this.#grid = grid;
  }

  cellAt({ row, column }: Position): HTMLElement | undefined {
    const [node, name] = [this.#rowNodes.get(row), this.#grid.columns.all[column]?.field.field];
    return node && name ? this.#painted.get(node)?.cells.get(name) : undefined;
  }

  positionOf(target: EventTarget | null): Position | undefined {
    const cell = target instanceof Element ? target.closest('[aria-colindex]') : null;
    const row = cell?.parentElement ? this.#positions.get(cell.parentElement) : undefined;
    return row === undefined ? undefined : { row, column: Number(cell?.getAttribute('aria-colindex')) - 1 };
  }

  paint(): void {
    const { mesh, rows, fields } = this.#grid;
    this.#rowNodes.clear();
    keepIn(mesh.$n('head'), this.#head);
    this.#paintRow(this.#head, HEAD, 'columnheader', (cell, column) => this.#fillHeader(cell, column));
    for (const { row, index, line } of rows.entries()) {
      const node = row[ROW_NODE]();
      if (node) this.#paintLine(node, index, line, row.uuid);
    }
    const totals = rows.count() ? rows.lines?.totals : undefined;
    if (totals && [...fields.keys()].some((name) => Object.hasOwn(totals, name))) {
      keepIn(mesh.$n('foot'), this.#foot);
      this.#paintRow(this.#foot, undefined, 'gridcell', (cell, column) =>
        this.#fillTotal(cell, column, totals, text('total')),
      );
    } else this.#foot.remove();
    this.#markCursor();
  }

  /** The mesh numbers its rows as if it had no head, so call this after each of its refreshes. */
  number(body: HTMLElement): void {
    const { rows, columns } = this.#grid;
    for (const [index, node] of this.#rowNodes) setAttribute(node, 'aria-rowindex', index + 2);
    setAttribute(this.#foot, 'aria-rowindex', rows.count() + 2);
    setAttribute(body, 'aria-rowcount', rows.count() + 1 + +this.#foot.isConnected);
    setAttribute(body, 'aria-colcount', columns.all.length);
  }

  remove(): void {
    this.#head.remove();
    this.#foot.remove();
  }

  /** True, once, after what a node is filled from has changed. */
  #differs(node: Element, ...contents: unknown[]): boolean {
    const before = this.#contents.get(node);
    this.#contents.set(node, contents);
    return !before || contents.some((each, at) => each !== before[at]);
  }

  /** Cells that stay are kept, so that a double click or a sideways scroll finds them in place. */
  #paintRow(
    node: HTMLElement,
    index: number | undefined,
    role: string,
    fill: (cell: HTMLElement, column: Column) => void,
  ): void {
    const { drawn, width, areCards } = this.#grid.columns;
    let painted = this.#painted.get(node);
    if (index !== undefined) {
      this.#rowNodes.set(index, node);
      this.#positions.set(node, index);
    }
    if (painted?.columns !== drawn) {
      const cells = new Map<string, HTMLElement>();
      for (const [name, cell] of painted?.cells ?? [])
        if (!drawn.some(({ field }) => field.field === name)) cell.remove();
      let [end, next] = [0, node.firstElementChild];
      for (const column of drawn) {
        const { field, start, frozen } = column;
        const cell = painted?.cells.get(field.field) ?? element('div', { role });
        cell.className = `z-data-cell z-data-${field.align}${frozen ? ` z-data-frozen-${frozen}` : ''}`;
        cell.setAttribute('aria-colindex', `${column.index + 1}`);
        setAttribute(cell, 'data-label', areCards && field.label);
        const inset =
          frozen && `;inset-inline-${frozen}:${frozen === 'start' ? start : width - start - column.width}px`;
        cell.style.cssText = areCards
          ? ''
          : `width:${column.width}px${start > end ? `;margin-inline-start:${start - end}px` : ''}${inset ?? ''}`;
        end = start + column.width;
        if (cell === next) next = next.nextElementSibling;
        else node.insertBefore(cell, next);
        cells.set(field.field, cell);
      }
      this.#painted.set(node, (painted = { columns: drawn, cells }));
    }
    for (const column of drawn) {
      const cell = painted.cells.get(column.field.field);
      if (cell) fill(cell, column);
    }
  }

  #paintLine(node: HTMLElement, index: number, line: Line, uuid: string): void {
    const { group, item, level, isOpen } = line;
    const { mesh, fields } = this.#grid;
    node.classList.toggle('z-data-group', !!group);
    setAttribute(node, 'aria-level', mesh.roles_().body === 'treegrid' && level + 1);
    setAttribute(node, 'aria-expanded', isOpen !== undefined && `${isOpen}`);
    const check =
      mesh.spec_.properties.has('checkmark') &&
      mesh.get('checkmark') &&
      !group &&
      (mesh.get('multiple') ? 'checkbox' : 'radio');
    const lead = () => {
      const indent = element('span', { class: 'z-data-indent' });
      indent.style.width = `${(group || !this.#grid.view.groups.length ? level : 0) * 20}px`;
      const hasRoomForArrow =
        isOpen !== undefined || (!this.#grid.view.groups.length && mesh.roles_().body === 'treegrid');
      const arrow =
        isOpen === undefined ? 'z-data-leaf' : `z-mesh-toggle z-tool${isOpen ? ' z-mesh-open' : ''}`;
      return [
        ...(check
          ? [
              element('span', {
                id: `${uuid}-cm`,
                class: `z-mesh-check z-mesh-${check}`,
                'aria-hidden': 'true',
              }),
            ]
          : []),
        ...(level ? [indent] : []),
        ...(hasRoomForArrow ? [element('span', { class: arrow, 'aria-hidden': 'true' })] : []),
      ];
    };
    const groupField = group && fields.get(group.field);
    const label =
      groupField && `${groupField.label}: ${valueLabel(groupField, group.value)} (${countText(group.count)})`;
    this.#paintRow(node, index, 'gridcell', (cell, column) => {
      const { field } = column;
      const leadLook = !column.index && `${level} ${isOpen} ${check}`;
      if (group) return this.#fillTotal(cell, column, group.totals, label ?? '', lead, leadLook);
      const unsaved = item === undefined ? undefined : this.#grid.unsavedIn(item, field);
      const value = unsaved ? unsaved.value : field.read(item);
      if (!this.#differs(cell, 'item', value, unsaved, leadLook, field)) return;
      const shown = cellText(field, value);
      // Another child would make the browser match the page's `:has()` rules again, as would `:empty` in our CSS.
      if (shown && cell.firstChild instanceof Text) cell.firstChild.data = shown;
      else cell.textContent = shown;
      if (leadLook) cell.prepend(...lead());
      setAttribute(cell, 'data-state', !!unsaved && (unsaved.refusal ? 'refused' : 'saving'));
      setAttribute(cell, 'aria-invalid', !!unsaved?.refusal && 'true');
      setAttribute(cell, 'title', unsaved?.refusal ?? false);
      setAttribute(cell, 'aria-readonly', !field.editable && 'true');
    });
  }

  #fillTotal(
    cell: HTMLElement,
    { field, index }: Column,
    totals: Totals,
    label: string,
    lead?: () => Node[],
    leadLook?: unknown,
  ): void {
    const total = cellText(field, totalOf(field, totals));
    const shown = index ? total : lead || !total ? label : total;
    if (!this.#differs(cell, 'total', shown, leadLook)) return;
    cell.replaceChildren(...((!index && lead?.()) || []), ...(shown ? [shown] : []));
    for (const name of ['aria-invalid', 'title']) cell.removeAttribute(name);
    setAttribute(cell, 'data-state', shown ? !index && shown === label && 'label' : 'blank');
    cell.setAttribute('aria-readonly', 'true');
  }

  #fillHeader(cell: HTMLElement, { field, index }: Column): void {
    const { view, mesh, rows } = this.#grid;
    const rank = view.sort.findIndex((key) => key.field === field.field);
    const direction = rank < 0 ? 'none' : view.sort[rank]?.descending ? 'descending' : 'ascending';
    const shownRank = view.sort.length > 1 ? rank + 1 : 0;
    const { size } = rows.selection;
    const hasCheck =
      !index && mesh.spec_.properties.has('checkmark') && mesh.get('checkmark') && mesh.get('multiple');
    const checked = !!hasCheck && (!size ? 'false' : size >= (rows.lines?.itemCount ?? 0) ? 'true' : 'mixed');
    const isFiltered = Object.hasOwn(view.filters, field.field);
    if (!this.#differs(cell, field, direction, shownRank, checked, isFiltered)) return;
    const parts = [element('span', { class: 'z-mesh-label' }, field.label)];
    if (field.sortable) parts.push(element('i', { class: 'z-mesh-sort' }));
    if (shownRank) parts.push(element('sub', { 'aria-hidden': 'true' }, `${shownRank}`));
    if (field.align === 'end') parts.reverse();
    if (checked)
      parts.unshift(
        element('span', {
          class: 'z-mesh-check z-mesh-checkbox',
          role: 'checkbox',
          'aria-checked': checked,
          'aria-label': message('selectAll'),
        }),
      );
    setAttribute(cell, 'aria-sort', field.sortable && direction);
    cell.setAttribute('aria-label', field.label);
    cell.toggleAttribute('data-filtered', isFiltered);
    cell.replaceChildren(
      element('div', {}, element('span', { class: 'z-mesh-sortable' }, ...parts)),
      element('button', {
        type: 'button',
        class: 'z-mesh-menu z-tool',
        tabindex: '-1',
        'aria-haspopup': 'menu',
        'aria-label': text('menu', field.label),
      }),
      element('span', { class: 'z-mesh-sizer' }),
    );
  }

  #markCursor(): void {
    const { cursor, mesh, columns } = this.#grid;
    const { top, bottom, start, end } = cursor.range();
    const active = this.cellAt(cursor.active);
    const marked = active ? [active] : [];
    const isRange = bottom - top > 1 || end - start > 1;
    for (const row of isRange ? this.#rowNodes.keys() : [])
      for (const { index: column } of row >= top && row < bottom ? columns.drawn : []) {
        const cell = column >= start && column < end && this.cellAt({ row, column });
        if (cell) marked.push(cell);
      }
    // Screen readers speak when the id changes. One that began with the uuid would take the cell's clicks from its row.
    const id = `cell_${mesh.uuid}_${cursor.active.row + 1}_${cursor.active.column}`;
    const inRange = new Set(isRange ? marked : []);
    for (const cell of new Set([...this.#marked, ...marked])) {
      setAttribute(cell, 'id', cell === active && id);
      setAttribute(cell, 'aria-selected', inRange.has(cell) && 'true');
      cell.toggleAttribute('data-active', cell === active);
    }
    this.#marked = marked;
    const body = mesh.$n('body');
    if (body) setAttribute(body, 'aria-activedescendant', !!active && id);
  }
}
