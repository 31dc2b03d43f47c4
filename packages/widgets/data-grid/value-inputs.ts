/** The input widget of each type of field. */
import { NORMALISERS, type CellValue, type Field } from '../../values/grid/fields.js';
import { Combobox, Comboitem } from '../combos/index.js';
import { Datebox } from '../dates/index.js';
import { Textbox, type InputWidget } from '../inputs/index.js';
import { Doublebox } from '../numbers/index.js';

/** A number shows without its format, which might round it. */
export function inputFor(
  { type, format, options }: Pick<Field, 'type' | 'format' | 'options'>,
  value: CellValue,
  label: string,
): InputWidget {
  const inputAttributes = { 'aria-label': label };
  if (type === 'number')
    return new Doublebox({ inputAttributes, value: typeof value === 'number' ? value : null });
  if (type === 'date')
    return new Datebox({ inputAttributes, format, value: value ? new Date(`${value}T00:00`) : null });
  const own = { inputAttributes, value: `${value ?? ''}` };
  return options
    ? new Combobox({ ...own, children: options.map((option) => new Comboitem({ label: option })) })
    : new Textbox(own);
}

/** Gives `undefined`, and the input shows why, where its text is not valid. */
export function valueIn(input: InputWidget, { type }: Field): CellValue | undefined {
  return input.validate() ? NORMALISERS[type](input.get('value')) : undefined;
}
