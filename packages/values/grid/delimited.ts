/** CSV, and the text with tabs that spreadsheets put on the clipboard. */
import type { CellValue } from './fields.js';

/** A spreadsheet runs text that starts like a formula. An apostrophe before it keeps it text. */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/;

function cellText(value: CellValue, separator: string, point: string): string {
  if (typeof value === 'number') return `${value}`.replace('.', point);
  if (typeof value !== 'string') return `${value ?? ''}`;
  const text = FORMULA.test(value) ? `'${value}` : value;
  return text.includes(separator) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const delimitedLine = (values: readonly CellValue[], separator: string, point = '.'): string =>
  `${values.map((value) => cellText(value, separator, point)).join(separator)}\r\n`;

/** Reads the clipboard's text as rows of cells. It takes back the apostrophe that `delimitedLine` adds. */
export function readPasted(text: string): string[][] {
  const rows: string[][] = [];
  const cell = /(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/y;
  for (let row: string[] = [], match; (match = cell.exec(text));) {
    const [, quoted, plain = '', end] = match;
    const value = quoted?.replaceAll('""', '"') ?? plain;
    row.push(value.startsWith("'") && FORMULA.test(value.slice(1)) ? value.slice(1) : value);
    if (end === '\t') continue;
    rows.push(row);
    row = [];
    if (cell.lastIndex >= text.length) break;
  }
  return rows;
}
