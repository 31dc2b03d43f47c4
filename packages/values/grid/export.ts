/** Writes items to a file as they come, so that the memory needed does not depend on their number. */
import { writeXlsxStream } from 'hucre/xlsx';
import { delimitedLine } from './delimited.js';
import { isDay, type Field } from './fields.js';

export const EXPORT_TYPES = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

export type ExportFormat = keyof typeof EXPORT_TYPES;
type Batches = AsyncIterable<readonly unknown[]>;

/** Without the byte order mark, Excel would not read it as UTF-8. */
async function* csv(columns: readonly Field[], batches: Batches): AsyncGenerator<string> {
  yield `\uFEFF${delimitedLine(
    columns.map(({ label }) => label),
    ',',
  )}`;
  for await (const items of batches)
    yield items
      .map((item) =>
        delimitedLine(
          columns.map(({ read }) => read(item)),
          ',',
        ),
      )
      .join('');
}

/** Only patterns of digits mean the same to a spreadsheet. */
function numberFormatOf({ type, format = '' }: Field): string | undefined {
  if (type === 'date') return 'yyyy-mm-dd';
  return type === 'number' && /^[$€£]?[#0,.]+%?$/.test(format) ? format : undefined;
}

async function* xlsx(columns: readonly Field[], batches: Batches): AsyncGenerator<Uint8Array> {
  async function* rows() {
    for await (const items of batches)
      for (const item of items)
        yield columns.map(({ read, type }) => {
          const value = read(item);
          return type === 'date' && isDay(value) ? new Date(value) : value;
        });
  }
  const reader = writeXlsxStream(rows(), {
    name: 'Sheet1',
    freezePane: { rows: 1 },
    columns: columns.map((field) => ({
      header: field.label,
      width: (field.width ?? 140) / 7,
      numFmt: numberFormatOf(field),
    })),
  }).getReader();
  try {
    for (let part; !(part = await reader.read()).done;) yield part.value;
  } finally {
    await reader.cancel().catch(() => {});
  }
}

/** The parts of the file. Ending the iteration stops the reading of `batches`. */
export const exportParts = (
  format: ExportFormat,
  columns: readonly Field[],
  batches: Batches,
): AsyncGenerator<string | Uint8Array> => (format === 'csv' ? csv : xlsx)(columns, batches);
