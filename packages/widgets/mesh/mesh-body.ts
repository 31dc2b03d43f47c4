export const heightOf = (node: Element | null | undefined): number =>
  node?.getBoundingClientRect().height ?? 0;
export const widthOf = (node: Element | null | undefined): number => node?.getBoundingClientRect().width ?? 0;

/** The height of a row, where there is none to measure and the theme does not say. */
export const GUESSED_ROW_HEIGHT = 34;

/** The element of a mesh that scrolls, in which head and foot stick. Only a mesh that needs its sizes reads layout. */
export class MeshBody {
  constructor(
    readonly node: HTMLElement,
    /** Finds a sub-node of the mesh, or without a name its root. */
    readonly find: (name?: string) => HTMLElement | null,
  ) {}

  /** The height that head and foot leave to the rows. */
  roomForRows(): number {
    return this.node.clientHeight - heightOf(this.find('head')) - heightOf(this.find('foot'));
  }

  /** The average height of `rows`, or for want of rows that of the theme. */
  rowHeight(rows: readonly (Element | null)[]): number {
    const sum = rows.reduce((total, row) => total + heightOf(row), 0);
    return (
      sum / rows.length ||
      parseFloat(getComputedStyle(this.node).getPropertyValue('--z-control-height')) ||
      GUESSED_ROW_HEIGHT
    );
  }

  /** Makes the body as high as `count` rows like `samples`. A count of 0 takes that back. */
  fitRows(count: number, samples: readonly (Element | null)[]): void {
    const { node } = this;
    if (count)
      node.style.height = `${count * this.rowHeight(samples) + node.offsetHeight - this.roomForRows()}px`;
    else if (node.style.height) node.style.height = '';
  }

  /** Scrolls the mesh, and not the page, just enough to show a row; or with `toTop` until the row is the first. */
  scrollTo(row: Element | null, toTop?: boolean): void {
    const box = row?.getBoundingClientRect();
    if (!box) return;
    const above = box.top - this.node.getBoundingClientRect().top - heightOf(this.find('head'));
    this.node.scrollTop += toTop
      ? above
      : Math.min(above, Math.max(0, above + box.height - this.roomForRows()));
  }
}
