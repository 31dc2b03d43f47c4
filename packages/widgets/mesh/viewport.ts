import { activeElement, report, zWatch } from '../../core/toolkit.js';
import { RENDERED_WHOLE } from '../../values/index.js';
import { setAttribute } from '../behaviour/live-attributes.js';
import type { Line } from './line.js';
import type { MeshWidget } from './mesh-widget.js';
import { Strip } from './strip.js';

/** How many rows to ask for beyond each edge, where they come at once and where they must be fetched. */
const [NEAR, FAR] = [4, 30];

/** Asks for the rows that the viewport or the page needs, one request at a time. */
export class Viewport {
  readonly #strip: Strip;
  #isLoading = false;
  /** The last request, with the state that it was to change. Asking the same again would be in vain. */
  #asked = '';
  #failedHere = false;
  #awaited: { index: number; show(row: Line): void } | undefined;

  constructor(private readonly mesh: MeshWidget) {
    this.#strip = new Strip(mesh);
    zWatch.listen({ onScroll: [mesh, () => mesh.isDue_ || this.update()] });
  }

  takeOver(other: Viewport): void {
    this.#strip.takeOver(other.#strip);
  }

  /** Another model has come. */
  restart(): void {
    this.#asked = '';
    this.#awaited = undefined;
    this.mesh.setLoadFailed(false);
    this.#strip.goTo(0);
  }

  retry(): void {
    this.#asked = '';
    this.mesh.setLoadFailed(false);
    void this.#load(...((this.mesh._totalSize < 0 ? [0, FAR] : this.#needs().ask) as [number, number]));
  }

  /** Calls `show` once the row exists in its place. A later call replaces an earlier one that still waits. */
  reveal(index: number, show: (row: Line) => void): void {
    this.#awaited = { index, show };
    this.update();
  }

  /** Called after each refresh and each scroll. */
  update(): void {
    const { mesh } = this;
    if (!mesh.desktop) return;
    this.#showAwaited();
    const { need, ask } = this.#needs();
    const [first, last] = [mesh.pageRows_[0]?.index_ ?? 0, mesh.pageRows_.at(-1)?.index_ ?? -1];
    const isCovered = !mesh.isLoading_() && (need[0] >= need[1] || (first <= need[0] && last + 1 >= need[1]));
    const isBusy = !isCovered && !mesh._loadFailed && !mesh.browserModel_?.isImmediate;
    if (mesh.$n('body')) setAttribute(mesh.$n('body')!, 'aria-busy', isBusy && 'true');
    if (isCovered) this.#asked = '';
    if (isCovered && this.#failedHere) this.#fail(false);
    if (isCovered || this.#isLoading) return;
    const asked = `${[ask, first, last, mesh._totalSize, mesh.browserModel_?.version]}`;
    if (asked === this.#asked) return this.#fail(true);
    this.#asked = asked;
    void this.#load(...ask);
  }

  #showAwaited(): void {
    const { mesh } = this;
    const awaited = this.#awaited;
    if (!awaited || mesh.isLoading_()) return;
    const index = Math.min(awaited.index, mesh._totalSize - 1);
    const row = mesh.pageRows_.find(({ index_ }) => index_ === index);
    if (row || index < 0) this.#awaited = undefined;
    this.#needs();
    if (!row || !this.#strip.isInView()) this.#strip.goTo(index);
    if (!row) return;
    this.#needs();
    awaited.show(row);
    this.#strip.noteOwnScroll();
  }

  #needs(): Record<'need' | 'ask', [start: number, end: number]> {
    const { mesh } = this;
    const total = mesh.isLoading_() ? Infinity : mesh._totalSize;
    const isWhole =
      mesh.inPagingMold() ||
      !mesh.$n('body') ||
      (mesh._totalSize <= RENDERED_WHOLE && total <= RENDERED_WHOLE);
    if (isWhole) {
      const [start, end] = mesh.pageRange_();
      this.#strip.release();
      return { need: [start, Math.min(end, total)], ask: [start, Math.min(end, total)] };
    }
    const start = Math.max(0, Math.min(this.#awaited?.index ?? mesh._offset, total - 1));
    // A hidden mesh has no viewport, and is content with any rows.
    if (!mesh.$n('body')!.offsetWidth)
      return { need: [start, Math.min(total, start + 1)], ask: [start, Math.min(total, start + FAR)] };
    const [first, end] = this.#strip.place();
    const margin = mesh.browserModel_?.isImmediate ? NEAR : FAR;
    const around = (rows: number): [number, number] => [
      Math.max(0, first - rows),
      Math.min(total, end + rows),
    ];
    return { need: around(margin / 2), ask: around(margin) };
  }

  #fail(failed: boolean): void {
    this.#failedHere = failed;
    if (failed) this.#awaited = undefined;
    this.mesh.setLoadFailed(failed);
  }

  async #load(start: number, end: number): Promise<void> {
    const { mesh } = this;
    const held = mesh.$n()!.querySelector('.z-dragged') ?? activeElement();
    const kept = mesh.rows_.find((row) => row.$n()?.contains(held));
    this.#isLoading = true;
    await mesh.loadRows_(start, end - start, kept).catch(report);
    this.#isLoading = false;
    mesh.refresh_();
  }
}
