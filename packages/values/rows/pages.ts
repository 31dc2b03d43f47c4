/** The arithmetic of paging, for bars and meshes in the browser and on the server. */
export class Pages {
  readonly #chosen: number;
  readonly #total: () => number;

  /** `chosen` may lie beyond the last page. `total` is called only where needed, since counting can be costly. */
  constructor(
    readonly size: number,
    chosen: number,
    total: () => number,
  ) {
    this.#chosen = chosen;
    this.#total = total;
  }

  /** An empty list has one page. */
  get count(): number {
    return Math.max(1, Math.ceil(this.#total() / this.size));
  }

  get active(): number {
    return this.clamp(this.#chosen);
  }

  /** The existing page that is nearest to `page`. */
  clamp(page: number): number {
    return page > 0 ? Math.min(page, this.count - 1) : 0;
  }
}

export const pageOfIndex = (index: number, size: number): number => Math.floor(index / size);

/** The indexes of the items on a page, among `total`. */
export function pageRange(page: number, size: number, total = Infinity): [start: number, end: number] {
  return [Math.min(total, page * size), Math.min(total, (page + 1) * size)];
}
