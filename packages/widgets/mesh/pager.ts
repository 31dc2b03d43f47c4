/** The mesh's one seam to the paging bar: no other file of the mesh imports `Paging` at run time. */
import { widgetOfUuid, type Widget } from '../../core/toolkit.js';
import { FOLLOWERS, Paging, type PageFollower } from './paging.js';

export interface PagerHost extends PageFollower {
  /** The parent of the bars, and the widget among whose fellows `paginal` is looked up. */
  readonly owner: Widget;
  paginal(): string;
  rowCount(): number;
  pageSize(): number;
  activePage(): number;
  turnTo(page: number): void;
}

/** Ties a mesh to the bars that turn its pages: those that it makes itself, or one that it is given. */
export class Pager {
  readonly #host: PagerHost;
  /** The bars that it has made, with the side of each. */
  readonly #sides = new Map<Paging, string>();
  #givenChild: Paging | undefined;
  #rowHeight: number | undefined;

  constructor(host: PagerHost) {
    this.#host = host;
  }

  get hasGivenChild(): boolean {
    return !!this.#givenChild;
  }

  /** A bar that the mesh did not make, and whose page and page size therefore count: `paginal`, or a child. */
  givenBar(): Paging | undefined {
    const name = this.#host.paginal();
    const named = name && (this.#host.owner.$f(name, true) ?? widgetOfUuid(name));
    return named instanceof Paging ? named : this.#givenChild;
  }

  /** The slot of a child that is a bar. */
  slotOf(child: Widget, position: string): string | undefined {
    if (!(child instanceof Paging)) return undefined;
    return (this.#sides.get(child) ?? position) === 'top' ? 'top' : 'bottom';
  }

  noteChild(child: Widget, isPresent: boolean): void {
    if (child instanceof Paging && !this.#sides.has(child)) this.#givenChild = isPresent ? child : undefined;
  }

  /** Makes, updates and removes bars for a `pagingPosition`, or for none. Returns the bar that turns the pages. */
  arrange(position: string | undefined): Paging | undefined {
    const host = this.#host;
    const given = position ? this.givenBar() : undefined;
    const sides = position === 'both' ? ['top', 'bottom'] : position ? [position] : [];
    if (given) sides.length = given.parent === host.owner ? sides.length - 1 : 0;
    for (const [bar, side] of this.#sides) {
      if (sides.includes(side) && bar.parent === host.owner) continue;
      bar.detach();
      this.#sides.delete(bar);
    }
    if (given) (given[FOLLOWERS] ??= new Set()).add(host);
    given?.setTotalSize(host.rowCount());
    const bars = sides.map((side) => {
      const bar = [...this.#sides].find(([, each]) => each === side)?.[0] ?? this.#addBar(side);
      return bar.setTotalSize(host.rowCount()).setPageSize(host.pageSize()).setActivePage(host.activePage());
    });
    return given ?? bars[0];
  }

  /** How many rows fit into `room`. Each page is judged by the same row, or a new size could lead to yet another. */
  fittingSize(room: number, measureRow: () => number): number {
    return Math.max(1, Math.floor(room / (this.#rowHeight ??= measureRow())));
  }

  #addBar(side: string): Paging {
    const bar = new Paging({ detailed: true, autohide: true });
    bar.listen({ onPaging: () => this.#host.turnTo(bar.getActivePage()) });
    this.#sides.set(bar, side);
    this.#host.owner.appendChild(bar);
    return bar;
  }
}
