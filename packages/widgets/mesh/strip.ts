import type { Line } from './line.js';
import { roomForRows } from './measuring.js';
import type { MeshWidget } from './mesh-widget.js';

/** Browsers cannot lay out much more than 17 million pixels, and draw inexactly well before that. */
const TALLEST = 6e6;
const GUESSED_ROW_HEIGHT = 34;
/** Milliseconds without scrolling, after which moving the scrollbar disturbs nothing. */
const REST = 150;

/**
 * Places the strip of rows that exist in a cave as tall as all rows, or as tall as it may be. Short scrolls
 * move the rows pixel for pixel, whatever their heights. A jump goes to the same fraction of the rows as of
 * the scrollbar. At rest the scrollbar is moved to where the rows say that it should be.
 */
export class Strip {
  /** The row at `index` has its top at `y` in the cave. `row` tells where it has gone when others are inserted. */
  #anchor: { index: number; y: number; row?: Line } = { index: 0, y: 0 };
  #rowHeight = 0;
  #scroll = 0;
  #isInView = true;
  #isPlaced = false;
  /** The element that scrolled when it was last placed. A redraw brings another. */
  #body: HTMLElement | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly mesh: MeshWidget) {}

  isInView(): boolean {
    return this.#isInView;
  }

  /** Goes on where the strip of a replaced mesh was. */
  takeOver(other: Strip): void {
    this.#anchor = other.#anchor;
    this.#rowHeight = other.#rowHeight;
    this.#scroll = other.#scroll;
    this.#isPlaced = other.#isPlaced;
  }

  /** The scroll that has just been made is no jump of the user's. */
  noteOwnScroll(): void {
    this.#scroll = this.mesh.$n('body')?.scrollTop ?? 0;
  }

  /** Scrolls to about where a row will be. */
  goTo(index: number): void {
    const body = this.mesh.desktop && this.mesh.$n('body');
    if (!body || (!this.#isPlaced && index > 0)) return;
    const range = body.scrollHeight - body.clientHeight;
    body.scrollTop = (index / Math.max(1, this.#lastTopIndex())) * range;
    this.noteOwnScroll();
    this.#anchor = { index: Math.max(0, index), y: this.#scroll };
    if (index >= this.#lastTopIndex() && index > 0)
      this.#anchor = { index: this.mesh._totalSize, y: this.#caveHeight() };
  }

  /** All rows are there, and need no placing. */
  release(): void {
    if (!this.#isPlaced) return;
    this.#isPlaced = false;
    this.#isInView = true;
    this.mesh.$n()!.classList.remove('z-mesh-virtual');
    for (const name of ['cave', 'rows']) this.mesh.$n(name)?.removeAttribute('style');
  }

  /** Returns the indexes of the first row in the viewport, and of the first one below it. */
  place(isAtRest = false): [first: number, end: number] {
    const { mesh } = this;
    const { pageRows_: rows, _totalSize: total, _offset: offset } = mesh;
    const [body, strip] = [mesh.$n('body')!, mesh.$n('rows')!];
    const isRedrawn = this.#isPlaced && body !== this.#body;
    this.#isPlaced = true;
    mesh.$n()!.classList.add('z-mesh-virtual');
    const stripHeight = strip.offsetHeight;
    this.#rowHeight ||= stripHeight / rows.length || 0;
    const height = Math.max(this.#caveHeight(), stripHeight);
    mesh.$n('cave')!.style.height = `${height}px`;

    const step = this.#step();
    // Before the first rows, a mesh without a height of its own is as flat as an empty one.
    const room = rows.length || mesh._height || mesh._vflex ? roomForRows(mesh) : innerHeight;
    // A model that has yet to count leaves nowhere to scroll to.
    if (isRedrawn && !total) return [this.#anchor.index, this.#anchor.index + Math.ceil(room / step)];
    if (isRedrawn) body.scrollTop = this.#scroll;
    this.#body = body;
    const scroll = body.scrollTop;
    const end = offset + rows.length;
    const yOf = (index: number) =>
      rows[index - offset]?.$n()?.offsetTop ??
      (index < end ? (index - offset) * step : stripHeight + (index - end) * step);
    const indexAt = (y: number) => {
      if (y < 0) return offset + Math.floor(y / step);
      if (y >= stripHeight) return end + Math.floor((y - stripHeight) / step);
      return offset + rows.findLastIndex((row) => row.$n()!.offsetTop <= y);
    };
    this.#follow(scroll, height - room, room, height);
    let top = this.#anchor.y - yOf(this.#anchor.index);
    const first = Math.max(0, Math.min(indexAt(scroll - top), total - 1));
    const last = indexAt(scroll - top + Math.max(room, 1) - 1);
    this.#isInView = first >= offset && Math.min(last, total - 1) < end;

    const isNearAnEnd = !offset || end === total || top < room || top + stripHeight + room > height;
    if (this.#isInView && (isAtRest || isNearAnEnd)) {
      const home = Math.round((offset / (total - rows.length || 1)) * (height - stripHeight));
      if (Math.abs(home - top) >= 1) body.scrollTop = scroll + home - top;
      top = home;
    }
    strip.style.top = `${top}px`;
    this.#anchor = { index: first, y: top + yOf(first), row: rows[first - offset] };
    this.noteOwnScroll();
    clearTimeout(this.#timer);
    if (!isAtRest) this.#timer = setTimeout(() => this.#rest(), REST);
    return [first, last + 1];
  }

  #rest(): void {
    const { mesh } = this;
    const body = mesh.desktop && !mesh.isDue_ && this.#isPlaced && mesh.$n('body');
    if (body === this.#body && body.offsetWidth && body.scrollTop === this.#scroll) this.place(true);
  }

  /** Moves the anchor where the user has jumped, or reached an end. */
  #follow(scroll: number, range: number, room: number, height: number): void {
    const { row } = this.#anchor;
    const distance = Math.abs(scroll - this.#scroll);
    if (row?.desktop) this.#anchor.index = row.index_;
    if (scroll <= 0) this.#anchor = { index: 0, y: 0 };
    else if ((distance && scroll >= range - 1) || this.#anchor.index >= this.mesh._totalSize)
      this.#anchor = { index: this.mesh._totalSize, y: height };
    else if (distance > 3 * room) {
      const position = (scroll / range) * this.#lastTopIndex();
      this.#anchor = { index: Math.floor(position), y: Math.round(scroll - (position % 1) * this.#step()) };
    }
  }

  #step(): number {
    return this.#rowHeight || GUESSED_ROW_HEIGHT;
  }

  #caveHeight(): number {
    return Math.min(Math.round(this.mesh._totalSize * this.#step()), TALLEST);
  }

  #lastTopIndex(): number {
    return this.mesh._totalSize - roomForRows(this.mesh) / this.#step();
  }
}
