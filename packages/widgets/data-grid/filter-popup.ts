import type { Widget, ZkEvent } from '../../core/toolkit.js';
import type { CellValue, Field } from '../../values/grid/fields.js';
import { LONGEST_SEARCH, type Filter } from '../../values/grid/query.js';
import { message } from '../../values/index.js';
import { Div, Label } from '../basics/index.js';
import { Button, Checkbox } from '../buttons/index.js';
import { Popup } from '../menus/index.js';
import { withoutFilter } from './column-actions.js';
import type { GridState } from './grid-state.js';
import { text, valueLabel } from './texts.js';
import { inputFor, valueIn } from './value-inputs.js';

interface Form {
  children: Widget[];
  /** Gives an empty filter for none, and `undefined` while an input shows an error. */
  read(): Filter | undefined;
}

function inputsForm(field: Field, filter: Filter): Form {
  const names = field.filter === 'text' ? (['contains'] as const) : (['min', 'max'] as const);
  const parts = names.map((name) => {
    const label = text(name === 'min' ? 'from' : name === 'max' ? 'to' : name);
    return {
      name,
      label,
      input: inputFor({ ...field, options: undefined }, filter[name] ?? null, label).setMaxlength(
        LONGEST_SEARCH,
      ),
    };
  });
  return {
    children: parts.flatMap(({ label, input }) => [new Label({ value: label }), input]),
    read() {
      const entries = parts.map(({ name, input }) => [name, valueIn(input, field)] as const);
      return entries.some(([, value]) => value === undefined)
        ? undefined
        : Object.fromEntries(entries.filter(([, value]) => value !== null));
    },
  };
}

function setForm(field: Field, { values }: Filter, offered: readonly CellValue[]): Form {
  const boxes = offered.map(
    (value) => new Checkbox({ label: valueLabel(field, value), checked: values?.includes(value) ?? true }),
  );
  const isAll = () => boxes.every((box) => box.isChecked());
  const all = new Checkbox({ label: message('selectAll'), checked: isAll() });
  all.listen({ onCheck: () => boxes.forEach((box) => box.setChecked(all.isChecked())) });
  for (const box of boxes) box.listen({ onCheck: () => all.setChecked(isAll()) });
  return {
    children: [all, new Div({ sclass: 'z-data-values', children: boxes })],
    read: () => (isAll() ? {} : { values: offered.filter((_, at) => boxes[at]?.isChecked()) }),
  };
}

async function offeredValues({ source, rows }: GridState, field: Field): Promise<readonly CellValue[]> {
  if (field.options)
    return /no empty/.test(field.constraint ?? '') ? field.options : [...field.options, null];
  if (source?.distinct) return source.distinct(field.field);
  return field.type === 'boolean'
    ? [true, false, null]
    : [...new Set(rows.entries().map(({ line }) => field.read(line.item)))];
}

export async function filterPopup(grid: GridState, field: Field): Promise<Popup> {
  const name = field.field;
  const filter = (Object.hasOwn(grid.view.filters, name) && grid.view.filters[name]) || {};
  const form =
    field.filter === 'set'
      ? setForm(field, filter, await offeredValues(grid, field))
      : inputsForm(field, filter);
  const take = (event: ZkEvent, chosen: Filter | undefined) => {
    event.stop();
    if (!chosen) return;
    popup.close();
    grid.mesh.$n('body')?.focus({ preventScroll: true });
    grid.changeView({
      filters: { ...withoutFilter(grid, name), ...(Object.keys(chosen).length > 0 && { [name]: chosen }) },
    });
  };
  const apply = (event: ZkEvent) => take(event, form.read());
  const buttons = [
    new Button({ label: text('clear'), listeners: { onClick: (event: ZkEvent) => take(event, {}) } }),
    new Button({ label: text('apply'), sclass: 'z-primary', listeners: { onClick: apply } }),
  ];
  const content = new Div({
    sclass: 'z-data-filter',
    children: [...form.children, new Div({ children: buttons })],
  });
  const popup = new Popup({ children: [content], listeners: { onOK: apply } });
  return popup;
}
