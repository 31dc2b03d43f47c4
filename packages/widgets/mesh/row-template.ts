import { findClass, functionOf, isCode, TreeBuilder, Widget } from '../../core/toolkit.js';
import { escapeHtml, isRecord } from '../../protocol/index.js';
import { cellValues, fieldReader, type RangeSource } from '../../values/index.js';
import type { MeshWidget } from './mesh-widget.js';

/** A function of an item and its index. A node, or a reference to such a function, is any other value. */
export type RowTemplate<Item> = ((item: Item, index: number) => unknown) | {} | null | undefined;

/** The options of a mesh that give `rowTemplate` the type of the model's items. */
export interface ModelOptions<Item> {
  model?: readonly Item[] | RangeSource<Item> | {} | null;
  rowTemplate?: RowTemplate<Item>;
}

const FIELD = /\{([\w.$]*)\}/g;
const textOf = (value: unknown) => String(value ?? '');

/** A lone `{field}` keeps its type, unless the property is text. */
function filledValue(text: string, item: unknown, type = 'string'): unknown {
  const lone = /^\{([\w.$]*)\}$/.exec(text);
  if (lone && !/string|html/.test(type)) return fieldReader(lone[1]!)(item) ?? null;
  const escape = type === 'html' ? escapeHtml : String;
  return text.replace(FIELD, (_, path: string) => escape(textOf(fieldReader(path)(item))));
}

/** Items fill declared properties only, so that data never becomes code, markup or a widget's name. */
function filled(node: unknown, item: unknown): unknown {
  if (typeof node === 'string') return filledValue(node, item);
  if (!isRecord(node)) return node;
  const properties = findClass(String(node.widget))?.prototype.spec_.properties;
  const entries = Object.entries(node).map(([name, value]) => {
    const type = properties?.get(name)?.type;
    if (name === 'children' && Array.isArray(value)) return [name, value.map((child) => filled(child, item))];
    return [
      name,
      type && type !== 'code' && typeof value === 'string' ? filledValue(value, item, type) : value,
    ];
  });
  return Object.fromEntries(entries);
}

/** Makes an item's row. A function may return a widget, a node, or a list of the cells' values. */
export function makeRow(mesh: MeshWidget, item: unknown, index: number): Widget {
  const template = mesh.getRowTemplate() ?? cellValues;
  const isFunction = typeof template === 'function' || isCode(template);
  const made = isFunction
    ? (functionOf(template, 'rowTemplate') as (item: unknown, index: number) => unknown)(item, index)
    : filled(template, item);
  if (made instanceof Widget) return made;
  if (Array.isArray(made)) return mesh.plainRow_(made.map(textOf));
  return new TreeBuilder(mesh.desktop, mesh.rowHolder_()).build([made], 'rowTemplate')[0]!;
}
