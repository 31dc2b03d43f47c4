/** Grids, listboxes and trees whose pages and models are the server's. */
import { ZkEvent, zAu, zWatch, type Widget } from '../core/toolkit.js';
import { MeshWidget } from '../widgets/mesh/mesh-widget.js';
import { meshOf, PARTS } from '../widgets/mesh/relatives.js';
import { ChildRows } from '../widgets/mesh/sources/child-rows.js';

/** How many rows to have rendered beyond each edge of the viewport. */
const MARGIN = 20;

/** The rows of a model that have their content, or have been asked for. The others are empty stand-ins. */
const loaded = new WeakSet<Widget>();

export function noteLoaded(row: Widget, isLoaded: boolean): void {
  loaded[isLoaded ? 'add' : 'delete'](row);
}

/** The index of the first row that ends below `y`. */
function indexAt(rows: readonly Widget[], y: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((rows[middle]?.$n()?.getBoundingClientRect().bottom ?? 0) < y) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The source of a mesh from a ZK server. In the paging mold that server sends the rows of one page, and its bar knows
 * how many there are in all. With a model it sends stand-ins, and fills those that `onRender` names.
 */
class ZkServerRows extends ChildRows {
  hasModel = false;
  readonly #mesh: MeshWidget;

  constructor(mesh: MeshWidget) {
    super(mesh[PARTS].children);
    this.#mesh = mesh;
    mesh.listen({ onBind: () => this.watchViewport() });
  }

  override get holdsOnePage(): boolean {
    return this.#mesh.inPagingMold();
  }

  override count(): number {
    const bar = this.holdsOnePage && this.#mesh[PARTS].pager.givenBar();
    return bar ? bar.getTotalSize() : super.count();
  }

  watchViewport(): void {
    if (!this.hasModel || !this.#mesh.desktop) return;
    const watcher: [Widget, () => void] = [this.#mesh, this.#renderSoon];
    zWatch.listen({ onScroll: watcher, onSize: watcher, onShow: watcher, onResponse: watcher });
    this.#renderSoon();
  }

  readonly #renderSoon = () => void setTimeout(() => this.#renderRowsInView());

  #renderRowsInView(): void {
    const mesh = this.#mesh;
    if (!this.hasModel || !mesh.isRealVisible()) return;
    mesh[PARTS].refreshes.flush();
    const [rows, view] = [mesh[PARTS].pageRows, mesh.$n('body')?.getBoundingClientRect()];
    const [first, last] = view ? [indexAt(rows, view.top), indexAt(rows, view.bottom)] : [0, rows.length];
    const lacking = (margin: number) =>
      rows.slice(Math.max(0, first - margin), last + margin + 1).filter((row) => !loaded.has(row));
    // A drag of the scroll bar would ask for all that it passes; the reply brings us here again.
    if (!lacking(MARGIN / 4).length || mesh.desktop?.channel.isProcessing) return;
    const items = lacking(MARGIN);
    for (const row of items) loaded.add(row);
    zAu.send(new ZkEvent(mesh, 'onRender', { items }, { implicit: true }));
  }
}

/** The mesh's `ZkServerRows`, which it gets at the first call. */
function sourceOf(mesh: MeshWidget): ZkServerRows {
  const { source } = mesh[PARTS];
  if (source instanceof ZkServerRows) return source;
  const made = new ZkServerRows(mesh);
  mesh[PARTS].useChildRows(made);
  return made;
}

export function noteModel(mesh: Widget, hasModel: boolean): void {
  if (!(mesh instanceof MeshWidget)) return;
  const source = sourceOf(mesh);
  source.hasModel = hasModel;
  source.watchViewport();
}

/** What is below a branch is the server's to send, where the tree has a model or pages. */
function askForBranch(this: Widget, event: ZkEvent): void {
  const source = meshOf(this)?.[PARTS].source;
  if (source instanceof ZkServerRows && (source.hasModel || source.holdsOnePage))
    event.addOptions({ toServer: true });
}

/** Call it for each widget that a server sends, once it has its properties. */
export function adaptMesh(widget: Widget): void {
  if (widget.spec_.tags.includes('treeitem')) widget.listen({ onOpen: askForBranch });
  if (widget instanceof MeshWidget) sourceOf(widget);
}
