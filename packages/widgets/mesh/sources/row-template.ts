import { findClass, functionOf, isCode, warn, Widget } from '../../../core/toolkit.js';
import { escapeHtml, isRecord, textOf, type Code } from '../../../protocol/index.js';
import { cellValues, fieldReader, formatted } from '../../../values/index.js';
import { pageLocale } from '../../language/page-locale.js';

/** A node of mount JSON, with `{field}` in its texts. */
export interface TemplateNode {
  readonly widget: string;
  readonly [name: string]: unknown;
}

/** A function of an item and its index, a reference to such a function, or a node. */
export type RowTemplate<Item> =
  ((item: Item, index: number) => unknown) | Code | TemplateNode | null | undefined;

/** How a mesh makes a row from what a template gives. */
export interface RowFactory {
  fromLabels(labels: string[]): Widget;
  fromNode(node: unknown): Widget | undefined;
}

/** `{price}`, `{price,number}` or `{price,number,0.00}`, as in Java's `MessageFormat`. */
const FIELD = /\{([\w.$]*)(?:, *(number|date|time)(?:, *([^{}]*))?)?\}/g;

/** A lone `{field}` keeps its type, unless the property is text. */
function filledValue(text: string, item: unknown, type = 'string'): unknown {
  const lone = /^\{([\w.$]*)\}$/.exec(text)?.[1];
  if (lone !== undefined && !/string|html/.test(type)) return fieldReader(lone)(item) ?? null;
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

function fieldsIn(node: unknown, key = ''): string[] {
  if (typeof node !== 'string')
    return Object.entries(node ?? {}).flatMap(([name, each]) => fieldsIn(each, name));
  return /^(label|value|checked|\d*)$/.test(key)
    ? [...node.matchAll(FIELD)].map(([, path = '']) => path)
    : [];
}

const childNodesOf = (node: unknown): unknown[] | undefined =>
  isRecord(node) && Array.isArray(node.children) ? node.children : undefined;

/** The fields that a column's cell shows, where the template is a node. */
export function fieldsShown(template: unknown, column: number): string[] {
  const treerow = childNodesOf(template)?.find((child) => isRecord(child) && child.widget === 'treerow');
  const cells = childNodesOf(treerow ?? template);
  return fieldsIn(cells ? cells[column] : isRecord(template) && template.label);
}

/** Makes an item's row. A function may return a widget, a node, or a list of the cells' values. */
export function makeRow(
  given: unknown,
  item: unknown,
  index: number,
  factory: RowFactory,
): Widget | undefined {
  const template = given ?? cellValues;
  const isFunction = typeof template === 'function' || isCode(template);
  const made: unknown = isFunction
    ? Reflect.apply(functionOf(template, 'rowTemplate'), undefined, [item, index])
    : filled(template, item);
  if (made instanceof Widget) return made;
  return Array.isArray(made) ? factory.fromLabels(made.map(textOf)) : factory.fromNode(made);
}
