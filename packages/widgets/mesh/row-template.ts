import { findClass, functionOf, isCode, TreeBuilder, warn, Widget } from '../../core/toolkit.js';
import { escapeHtml, isRecord, textOf } from '../../protocol/index.js';
import { cellValues, fieldReader, formatted, type RangeSource } from '../../values/index.js';
import { pageLocale } from '../language/page-locale.js';
import type { MeshWidget } from './mesh-widget.js';

/** A function of an item and its index. A node, or a reference to such a function, is any other value. */
export type RowTemplate<Item> = ((item: Item, index: number) => unknown) | {} | null | undefined;

/** The options of a mesh that give `rowTemplate` the type of the model's items. */
export interface ModelOptions<Item> {
  model?: readonly Item[] | RangeSource<Item> | {} | null;
  rowTemplate?: RowTemplate<Item>;
}

/** `{price}`, `{price,number}` or `{price,number,0.00}`, as in Java's `MessageFormat`. */
const FIELD = /\{([\w.$]*)(?:, *(number|date|time)(?:, *([^{}]*))?)?\}/g;

/** A lone `{field}` keeps its type, unless the property is text. */
function filledValue(text: string, item: unknown, type = 'string'): unknown {
  const lone = /^\{([\w.$]*)\}$/.exec(text);
  if (lone && !/string|html/.test(type)) return fieldReader(lone[1]!)(item) ?? null;
  const escape = type === 'html' ? escapeHtml : String;
  return text.replace(FIELD, (_, path: string, kind?: 'number' | 'date' | 'time', format?: string) => {
    const value = fieldReader(path)(item);
    return escape(kind ? formatted(value, kind, { format, locale: pageLocale() }, warn) : textOf(value));
  });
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

/** The fields that a column's cell shows, where the template is a node. */
export function fieldsShown(mesh: MeshWidget, column: number): string[] {
  type Node = { widget?: string; label?: string; children?: Node[] };
  const row = mesh.getRowTemplate() as Node | null;
  const cells = (row?.children?.find((child) => child.widget === 'treerow') ?? row)?.children;
  const fieldsIn = (node: unknown, key?: string): string[] => {
    if (typeof node !== 'string')
      return Object.entries(node ?? {}).flatMap(([name, each]) => fieldsIn(each, name));
    return /^(label|value|checked|\d*)$/.test(key ?? '')
      ? [...node.matchAll(FIELD)].map((match) => match[1]!)
      : [];
  };
  return fieldsIn(cells ? cells[column] : row?.label);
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
