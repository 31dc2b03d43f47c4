import { isRecord, wrongType } from '../protocol/index.js';

export interface Option {
  label: string;
  value: unknown;
  disabled: boolean;
}

/** Reads the `items` of a selectbox. An item without a value has its label for one. */
export function readOptions(items: unknown): Option[] {
  if (items != null && !Array.isArray(items)) throw wrongType('items', 'a list', items);
  return ((items ?? []) as unknown[]).map((item, index) => {
    const { label, value = label, disabled } = isRecord(item) ? item : { label: item };
    if (/string|number/.test(typeof label)) return { label: String(label), value, disabled: !!disabled };
    throw wrongType(`items[${index}]`, 'a text, or a map with a "label"', item);
  });
}
