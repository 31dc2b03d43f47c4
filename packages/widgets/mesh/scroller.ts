import { GUESSED_ROW_HEIGHT, type MeshBody } from './mesh-body.js';

/** Browsers cannot lay out much more than 17 million pixels, and draw inexactly well before that. */
const TALLEST = 6e6;
/** Milliseconds without scrolling, after which moving the scrollbar disturbs nothing. */
const REST = 150;

/** All that a scroller sees of its mesh: numbers and elements. */
export interface ScrollView {
  /** Absent while the mesh is not in the page. */
  body(): MeshBody | undefined;
  /** How many rows there are in all. */
  total(): number;
  /** The index of the first existing row, and how many follow from there. */
  offset(): number;
  length(): number;
  /** The element of the row at `offset() + position`. */
  rowElement(position: number): HTMLElement | null | undefined;
  /** The index that an element's row has now. */
  indexOf(element: HTMLElement): number | undefined;
  /** Whether the mesh has a height that does not come from its rows. */
  hasOwnHeight(): boolean;
  /** False while the rows have changed and these numbers have not yet followed. */
  isUpToDate(): boolean;
}

/**
 * Places the existing rows in a cave as tall as all rows, or as tall as it may be. Short scrolls move the rows
 * pixel for pixel, whatever their heights. A jump goes to the same fraction of the rows as of the scrollbar.
 * At rest the scrollbar is moved to where the rows say that it should be.
 */
export class Scroller {
  readonly #view: ScrollView;
  /** The row at `index` has its top at `y` in the cave. `element` tells where it has gone when others are inserted. */
  #anchor: { index: number; y: number; element?: HTMLElement | null } = { index: 0, y: 0 };
  #rowHeight = 0;
  #scroll = 0;
  #coversViewport = true;
  #isPlaced = false;
  /** The element that scrolled when the rows were last placed. A redraw brings another. */
  #placedIn: HTMLElement | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(view: ScrollView) {
    this.#view = view;
  }

  /** Whether the existing rows filled the viewport when they were last placed. */
  get coversViewport(): boolean {
    return this.#coversViewport;
  }

  /** Goes on where the scroller of a replaced mesh was. */
  takeOver(other: Scroller): void {
    this.#anchor = other.#anchor;
    this.#rowHeight = other.#rowHeight;
    this.#scroll = other.#scroll;
    this.#isPlaced = other.#isPlaced;
  }

  /** Call it after scrolling by code, so that the scroll is not taken for a jump of the user's. */
  noteOwnScroll(): void {
    this.#scroll = this.#view.body()?.node.scrollTop ?? 0;
  }

  /** Scrolls to about where a row will be. */
  goTo(index: number): void {
    const body = this.#view.body();
    if (!body || (!this.#isPlaced && index > 0)) return;
    const { node } = body;
    const lastTop = this.#lastTopIndex(body);
    node.scrollTop = (index / Math.max(1, lastTop)) * (node.scrollHeight - node.clientHeight);
    this.noteOwnScroll();
    this.#anchor = { index: Math.max(0, index), y: this.#scroll };
    if (index >= lastTop && index > 0) this.#anchor = { index: this.#view.total(), y: this.#caveHeight() };
  }

  /** Call it when all rows are there, and need no placing. */
  release(): void {
    if (!this.#isPlaced) return;
    this.#isPlaced = false;
    this.#coversViewport = true;
    const body = this.#view.body();
    body?.find()?.classList.remove('z-mesh-virtual');
    for (const name of ['cave', 'rows']) body?.find(name)?.removeAttribute('style');
  }

  /** Returns the indexes of the first row in the viewport, and of the first one below it. */
  place(body: MeshBody, isAtRest = false): [first: number, end: number] {
    const view = this.#view;
    const [total, offset, length] = [view.total(), view.offset(), view.length()];
    const [node, cave, rows] = [body.node, body.find('cave'), body.find('rows')];
    if (!cave || !rows) return [0, total];
    const isRedrawn = this.#isPlaced && node !== this.#placedIn;
    this.#isPlaced = true;
    body.find()?.classList.add('z-mesh-virtual');
    const rowsHeight = rows.offsetHeight;
    this.#rowHeight ||= rowsHeight / length || 0;
    const height = Math.max(this.#caveHeight(), rowsHeight);
    cave.style.height = `${height}px`;

    const step = this.#step();
    // Before the first rows, a mesh without a height of its own is as flat as an empty one.
    const room = length || view.hasOwnHeight() ? body.roomForRows() : innerHeight;
    // A model that has yet to count leaves nowhere to scroll to.
    if (isRedrawn && !total) return [this.#anchor.index, this.#anchor.index + Math.ceil(room / step)];
    if (isRedrawn) node.scrollTop = this.#scroll;
    this.#placedIn = node;
    const scroll = node.scrollTop;
    const end = offset + length;
    const yOf = (index: number) =>
      view.rowElement(index - offset)?.offsetTop ??
      (index < end ? (index - offset) * step : rowsHeight + (index - end) * step);
    const indexAt = (y: number) => {
      if (y < 0) return offset + Math.floor(y / step);
      if (y >= rowsHeight) return end + Math.floor((y - rowsHeight) / step);
      let index = end - 1;
      while (index >= offset && yOf(index) > y) index--;
      return index;
    };
    this.#moveAnchor(body, scroll, room, height);
    let top = this.#anchor.y - yOf(this.#anchor.index);
    const first = Math.max(0, Math.min(indexAt(scroll - top), total - 1));
    const last = indexAt(scroll - top + Math.max(room, 1) - 1);
    this.#coversViewport = first >= offset && Math.min(last, total - 1) < end;

    const isNearAnEnd = !offset || end === total || top < room || top + rowsHeight + room > height;
    if (this.#coversViewport && (isAtRest || isNearAnEnd)) {
      const home = Math.round((offset / (total - length || 1)) * (height - rowsHeight));
      if (Math.abs(home - top) >= 1) node.scrollTop = scroll + home - top;
      top = home;
    }
    rows.style.top = `${top}px`;
    this.#anchor = { index: first, y: top + yOf(first), element: view.rowElement(first - offset) };
    this.noteOwnScroll();
    clearTimeout(this.#timer);
    if (!isAtRest) this.#timer = setTimeout(() => this.#rest(), REST);
    return [first, last + 1];
  }

  #rest(): void {
    const body = this.#isPlaced && this.#view.isUpToDate() && this.#view.body();
    if (body && body.node === this.#placedIn && body.node.offsetWidth && body.node.scrollTop === this.#scroll)
      this.place(body, true);
  }

  /** Moves the anchor where the user has jumped, or reached an end. */
  #moveAnchor(body: MeshBody, scroll: number, room: number, height: number): void {
    const { element, index } = this.#anchor;
    const [total, range, distance] = [this.#view.total(), height - room, Math.abs(scroll - this.#scroll)];
    if (element) this.#anchor.index = this.#view.indexOf(element) ?? index;
    if (scroll <= 0) this.#anchor = { index: 0, y: 0 };
    else if ((distance && scroll >= range - 1) || this.#anchor.index >= total)
      this.#anchor = { index: total, y: height };
    else if (distance > 3 * room) {
      const position = (scroll / range) * this.#lastTopIndex(body);
      this.#anchor = { index: Math.floor(position), y: Math.round(scroll - (position % 1) * this.#step()) };
    }
  }

  #step(): number {
    return this.#rowHeight || GUESSED_ROW_HEIGHT;
  }

  #caveHeight(): number {
    return Math.min(Math.round(this.#view.total() * this.#step()), TALLEST);
  }

  /** The index of the first row in the viewport when the mesh is scrolled to its end. */
  #lastTopIndex(body: MeshBody): number {
    return this.#view.total() - body.roomForRows() / this.#step();
  }
}
