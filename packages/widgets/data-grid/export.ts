/** The chunk for exports. A server streams its own items, and the browser writes those that it has. */
import { report } from '../../core/toolkit.js';
import { isRecord } from '../../protocol/index.js';
import { EXPORT_TYPES, exportParts, type ExportFormat } from '../../values/grid/export.js';
import type { Field } from '../../values/grid/fields.js';
import { batchesOf } from '../../values/grid/source.js';
import { queryOf, shownNames } from '../../values/grid/view.js';
import { element } from './elements.js';
import type { GridState, Notice } from './grid-state.js';
import { RemoteSource } from './remote-source.js';
import { countText, text } from './texts.js';

/** In milliseconds. */
const [PROGRESS_INTERVAL, LONGEST_TASK, LINK_LIFETIME] = [400, 30, 60_000];

interface Job {
  format: ExportFormat;
  columns: Field[];
  signal: AbortSignal;
  progress(count: number): void;
}

const running = new WeakMap<GridState, AbortController>();
const pause = (delay = 0) => new Promise((resolve) => setTimeout(resolve, delay));

async function exportOnServer(
  grid: GridState,
  source: RemoteSource,
  { format, columns, signal, progress }: Job,
): Promise<void> {
  signal.addEventListener('abort', () => void source.ask({ ask: 'cancel' }).catch(report));
  await source.ask({
    ask: 'export',
    format,
    columns: columns.map(({ field }) => field),
    query: queryOf(grid.view),
  });
  while ((await pause(PROGRESS_INTERVAL), !signal.aborted && grid.mesh.desktop)) {
    const state = await source.ask({ ask: 'progress' });
    if (isRecord(state) && state.hasFailed)
      return grid.notify('export failure', { text: text('exportFailed'), isError: true });
    if (!isRecord(state) || state.isOver) return;
    progress(Number(state.count));
  }
}

/** Each part goes into a `Blob`, which the browser keeps outside the page's memory. */
async function exportHere(grid: GridState, { format, columns, signal, progress }: Job): Promise<void> {
  const { source, rows, view, mesh } = grid;
  async function* batches() {
    const all = source
      ? batchesOf(source, queryOf(view))
      : [((await rows.lines?.slice(0, Infinity)) ?? []).map(({ item }) => item)];
    let [count, rested] = [0, performance.now()];
    for await (const items of all) {
      if (signal.aborted) return;
      yield items;
      count += items.length;
      if (performance.now() - rested < LONGEST_TASK) continue;
      progress(count);
      await pause();
      rested = performance.now();
    }
  }
  const parts: Blob[] = [];
  for await (const part of exportParts(format, columns, batches()))
    parts.push(new Blob([typeof part === 'string' ? part : new Uint8Array(part)]));
  if (signal.aborted) return;
  const href = URL.createObjectURL(new Blob(parts, { type: EXPORT_TYPES[format] }));
  element('a', { href, download: `${mesh.getId() || 'export'}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFETIME);
}

/** Exports the visible columns of all items that pass the filters, in their order. It takes the place of a running export. */
export async function exportRows(grid: GridState, format: ExportFormat): Promise<void> {
  const controller = new AbortController();
  running.get(grid)?.abort();
  running.set(grid, controller);
  const cancel = () => {
    controller.abort();
    grid.notify('export');
  };
  const [total, actions]: [string, Notice['actions']] = [
    countText(grid.rows.lines?.itemCount ?? 0),
    [[text('cancel'), cancel]],
  ];
  const job: Job = {
    format,
    columns: shownNames(grid.view).flatMap((name) => grid.fields.get(name) ?? []),
    signal: controller.signal,
    progress: (count) =>
      controller.signal.aborted ||
      grid.notify('export', { text: text('exporting', countText(count), total), actions }),
  };
  grid.notify('export failure');
  job.progress(0);
  try {
    await (grid.source instanceof RemoteSource
      ? exportOnServer(grid, grid.source, job)
      : exportHere(grid, job));
  } catch (error) {
    grid.notify('export failure', { text: text('exportFailed'), isError: true });
    report(error);
  }
  if (running.get(grid) !== controller) return;
  running.delete(grid);
  grid.notify('export');
}
