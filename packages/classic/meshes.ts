/** Grids, listboxes and trees whose pages and models are the server's. */
import { closest, ZkEvent, zAu, zWatch, type Widget } from '../core/toolkit.js';
import type { Line } from '../widgets/mesh/line.js';
import { scrollToRow } from '../widgets/mesh/measuring.js';
import { MeshWidget } from '../widgets/mesh/mesh-widget.js';
import { givenPaging } from '../widgets/mesh/pages.js';

/** How many rows to have rendered beyond each edge of the viewport. */
const MARGIN = 20;

const withModel = new WeakSet<Widget>();
/** The rows of a model that have their content, or have been asked for. The others are empty stand-ins. */
const loaded = new WeakSet<Widget>();

export function noteLoaded(row: Widget, isLoaded: boolean): void {
  loaded[isLoaded ? 'add' : 'delete'](row);
}

export function noteModel(mesh: Widget, hasModel: boolean): void {
  withModel[hasModel ? 'add' : 'delete'](mesh);
  if (mesh.desktop) watchViewport.call(mesh as MeshWidget);
}

/** The index of the first row that ends below `y`. */
function indexAt(rows: Line[], y: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((rows[middle]!.$n()?.getBoundingClientRect().bottom ?? 0) < y) low = middle + 1;
    else high = middle;
  }
  return low;
}

function renderRowsInView(this: MeshWidget): void {
  if (!withModel.has(this) || !this.isRealVisible()) return;
  if (this.isDue_) this.refresh_();
  const [rows, view] = [this.pageRows_, this.$n('body')?.getBoundingClientRect()];
  const [first, last] = view ? [indexAt(rows, view.top), indexAt(rows, view.bottom)] : [0, rows.length];
  const lacking = (margin: number) =>
    rows.slice(Math.max(0, first - margin), last + margin + 1).filter((row) => !loaded.has(row));
  // A drag of the scroll bar would ask for all that it passes; the reply brings us here again.
  if (!lacking(MARGIN / 4).length || this.desktop!.channel.isProcessing) return;
  const items = lacking(MARGIN);
  for (const row of items) loaded.add(row);
  zAu.send(new ZkEvent(this, 'onRender', { items }, { implicit: true }));
}

function renderSoon(this: MeshWidget): void {
  setTimeout(() => renderRowsInView.call(this));
}

function watchViewport(this: MeshWidget): void {
  if (!withModel.has(this)) return;
  const watcher: [MeshWidget, () => void] = [this, renderSoon];
  zWatch.listen({ onScroll: watcher, onSize: watcher, onShow: watcher, onResponse: watcher });
  renderSoon.call(this);
}

/** The server sends the rows of one page and no others, and its paging bar knows how many there are in all. */
const ONE_PAGE: Partial<MeshWidget> & ThisType<MeshWidget> = {
  rowCount_() {
    return givenPaging(this)?.getTotalSize() ?? this.rows_.length;
  },
  pageRange_: () => [0, Infinity],
  reveal_(index, toTop, then) {
    if (this.isDue_) this.refresh_();
    const row = this.desktop && this.rowAt_(Math.min(index, this.rows_.length - 1));
    if (!row) return;
    scrollToRow(this, row, toTop);
    then?.(row);
  },
};

/** What is below a branch is the server's to send, where the tree has a model or pages. */
function askForBranch(this: Widget, event: ZkEvent): void {
  const tree = closest(this, (each) => each instanceof MeshWidget) as MeshWidget | null;
  if (tree && (withModel.has(tree) || tree.inPagingMold())) event.addOptions({ toServer: true });
}

/** Call it for each widget that a server sends, once it has its properties. */
export function adaptMesh(widget: Widget): void {
  if (widget.spec_.tags.includes('treeitem')) widget.listen({ onOpen: askForBranch });
  if (!(widget instanceof MeshWidget)) return;
  if (widget.inPagingMold()) Object.assign(widget, ONE_PAGE);
  widget.listen({ onBind: watchViewport });
}
