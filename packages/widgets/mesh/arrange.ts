/** One pass that puts the cells of all lines on the same columns, after any number of changes. */
import { childrenOf } from '../../core/toolkit.js';
import { isFitted, placeLines, reachOf, trackOf } from './columns-layout.js';
import type { HeaderWidget } from './header-widget.js';
import { linesIn } from './line.js';
import { contentWidths } from './measuring.js';
import type { MeshWidget } from './mesh-widget.js';

/** Setting even the same value again would restyle every cell. */
function setVariable({ style }: HTMLElement, name: string, value: string): void {
  if (style.getPropertyValue(name) !== value) style.setProperty(name, value);
}

/** Sets the tracks and places the cells. Returns whether it had to measure. */
export function arrangeColumns(mesh: MeshWidget): boolean {
  const rows = mesh.pageRows_;
  const [heads, feet] = [linesIn(mesh, 'head'), linesIn(mesh, 'foot')];
  const lines = [...heads, ...feet, ...rows];
  const headers = (mesh.head ? childrenOf(mesh.head) : []) as (HeaderWidget | undefined)[];
  const count = lines.reduce((most, line) => Math.max(most, reachOf(line).columns), headers.length);
  const indexes = Array.from({ length: count }, (_, index) => index);
  const columns = indexes.map((index) => ({
    hidden: headers[index]?._visible === false,
    frozen: index < (mesh.frozen?._columns ?? 0),
    align: headers[index]?._align,
    valign: headers[index]?._valign,
  }));
  placeLines(heads, columns, mesh.$n('head'));
  placeLines(feet, columns, mesh.$n('foot'));
  placeLines(rows, columns, mesh.rowsNode_());

  const fitted = indexes.map((index) => isFitted(headers[index], mesh._sizedByContent));
  const widths = fitted.includes(true) ? contentWidths(mesh, lines) : undefined;
  // A column would otherwise jitter while a model's rows come and go.
  if (widths && mesh._totalSize >= 0)
    mesh.widest_ = indexes.map((at) => (widths[at] = Math.max(widths[at] ?? 0, mesh.widest_?.[at] ?? 0)));
  const tracks = indexes
    .filter((index) => !columns[index]!.hidden)
    .map((index) => {
      const spans = mesh._span === 'true' || mesh._span === `${index}`;
      const grows = spans || (fitted[index]! && !mesh._span && headers[index]?._hflex !== 'min');
      return trackOf(headers[index], fitted[index] ? (widths![index] ?? 0) : undefined, grows);
    });
  const body = mesh.$n('body')!;
  setVariable(body, '--z-columns', tracks.map(({ track }) => track).join(' ') || '1fr');
  setVariable(body, '--z-least-width', `calc(${tracks.map(({ least }) => least).join(' + ') || '0px'})`);
  return !!widths;
}
