/** The tools above the rows, and the notices below them. */
import type { Field } from '../../values/grid/fields.js';
import { LONGEST_SEARCH, type Filter } from '../../values/grid/query.js';
import { message } from '../../values/index.js';
import { toggleIn, withoutFilter } from './column-actions.js';
import { button, element, isolated, keepIn } from './elements.js';
import type { GridState, Notice } from './grid-state.js';
import { cellText, countText, text, valueLabel } from './texts.js';

/** Milliseconds that a search waits for more typing. */
const SEARCH_DELAY = 200;

function filterText(field: Field, { contains, min, max, values }: Filter): string {
  const parts = [
    contains && `“${contains}”`,
    min !== undefined && `≥ ${cellText(field, min)}`,
    max !== undefined && `≤ ${cellText(field, max)}`,
    values &&
      (values.length > 3 || !values.length
        ? `(${values.length})`
        : values.map((value) => valueLabel(field, value)).join(', ')),
  ];
  return `${field.label}: ${parts.filter(Boolean).join(' ')}`;
}

export class Bars {
  readonly #grid: GridState;
  readonly #search = element('input', {
    class: 'z-field z-textbox',
    type: 'search',
    maxlength: `${LONGEST_SEARCH}`,
    placeholder: text('search'),
    'aria-label': text('search'),
  });
  readonly #chips = element('span', { class: 'z-data-chips' });
  readonly #count = element('span', { class: 'z-data-count', role: 'status' });
  readonly #tools: Record<string, HTMLElement>;
  readonly #top: HTMLElement;
  readonly #bottom = isolated(element('div', { class: 'z-data-notices', 'aria-live': 'polite' }));
  readonly #notices = new Map<
    string,
    { node: HTMLElement; label: HTMLElement; actions: Notice['actions'] }
  >();
  #shownView: unknown;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(grid: GridState, openMenu: (name: 'columns' | 'export', at: HTMLElement) => void) {
    this.#grid = grid;
    const popup = { 'aria-haspopup': 'menu' };
    const columns = button(message('columns'), (at) => openMenu('columns', at), popup);
    const exports = button(text('export'), (at) => openMenu('export', at), popup);
    this.#tools = { search: this.#search, columns, export: exports };
    this.#top = isolated(
      element('div', { class: 'z-data-tools' }, this.#search, this.#chips, this.#count, columns, exports),
    );
    this.#search.addEventListener('input', () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => {
        this.#timer = undefined;
        grid.changeView({ search: this.#search.value });
      }, SEARCH_DELAY);
    });
  }

  paint(): void {
    const { mesh, rows, view } = this.#grid;
    const tools = mesh.getTools().split(/[\s,]+/);
    keepIn(mesh.$n('top'), this.#top);
    keepIn(mesh.$n('bottom'), this.#bottom);
    for (const [name, node] of Object.entries(this.#tools))
      node.toggleAttribute('hidden', !tools.includes(name));
    const count = rows.lines
      ? text('rows', countText(rows.lines.itemCount))
      : mesh._loadFailed
        ? ''
        : message('loading');
    if (this.#count.textContent !== count) this.#count.textContent = count;
    if (view !== this.#shownView) this.#showView();
    this.#top.toggleAttribute(
      'hidden',
      !tools.some((name) => name in this.#tools) && !this.#chips.firstChild,
    );
  }

  #showView(): void {
    const grid = this.#grid;
    const { view, fields } = grid;
    this.#shownView = view;
    if (!this.#timer && this.#search.value !== view.search) this.#search.value = view.search;
    const chip = (label: string, remove: () => void) =>
      button(label, () => (remove(), grid.mesh.$n('body')?.focus()), {
        class: 'z-data-chip',
        'aria-label': text('remove', label),
      });
    this.#chips.replaceChildren(
      ...view.groups.map((name) =>
        chip(text('group', fields.get(name)?.label), () => toggleIn(grid, 'groups', name)),
      ),
      ...Object.entries(view.filters).flatMap(([name, filter]) => {
        const field = fields.get(name);
        return field
          ? chip(filterText(field, filter), () => grid.changeView({ filters: withoutFilter(grid, name) }))
          : [];
      }),
    );
  }

  /** The buttons stay while `actions` is the same list, so that progress does not take them from under the pointer. */
  notify(topic: string, notice?: Notice): void {
    let shown = this.#notices.get(topic);
    if (!notice || shown?.actions !== notice.actions) {
      if (shown?.node.matches(':focus-within')) this.#grid.mesh.$n('body')?.focus();
      shown?.node.remove();
      this.#notices.delete(topic);
      shown = undefined;
    }
    if (!notice) return;
    if (!shown) {
      const label = element('span', {});
      const node = element(
        'div',
        {},
        label,
        ...(notice.actions ?? []).map(([name, action]) => button(name, action)),
      );
      this.#notices.set(topic, (shown = { node, label, actions: notice.actions }));
      this.#bottom.append(node);
    }
    shown.node.classList.toggle('z-data-error', !!notice.isError);
    shown.label.textContent = notice.text;
  }

  remove(): void {
    clearTimeout(this.#timer);
    this.#top.remove();
    this.#bottom.remove();
  }
}
