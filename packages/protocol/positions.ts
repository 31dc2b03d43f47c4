/** A doubly linked list. Given `null`, `next` gives the first node and `previous` the last. */
export interface Links<Node> {
  next(node: Node | null): Node | null;
  previous(node: Node | null): Node | null;
}

/**
 * Indexes for a linked list. A look-up walks from the nearer end or from the last node found, so a loop over the
 * indexes is linear even while it adds and removes nodes. Look-ups that jump about get a table.
 */
export class Positions<Node> {
  size = 0;
  readonly #links: Links<Node>;
  /** The last node found, and its index. `null` stands before the first. */
  #cursor: [node: Node | null, index: number] = [null, -1];
  #stepsSinceChange = 0;
  #table: { nodes: Node[]; indexes: Map<Node, number> } | undefined;

  constructor(links: Links<Node>) {
    this.#links = links;
    for (let node = links.next(null); node; node = links.next(node)) this.size++;
  }

  /** Call it with 1 after a node has been linked, and with -1 before one is unlinked. */
  changed(node: Node, growth: 1 | -1): void {
    const [cursor, index] = this.#cursor;
    const [before, after] = [this.#links.previous(node), this.#links.next(node)];
    if (node === cursor) this.#cursor = [before, index - 1];
    else if (cursor && (after === cursor || !before)) this.#cursor = [cursor, index + growth];
    else if (after && before !== cursor) this.#cursor = [null, -1];
    this.size += growth;
    this.#stepsSinceChange = 0;
    this.#table = undefined;
  }

  at(wanted: number): Node | null {
    if (!Number.isInteger(wanted) || wanted < 0 || wanted >= this.size) return null;
    if (this.#table) return this.#table.nodes[wanted]!;
    let [node, index] = this.#cursor;
    if (wanted < Math.abs(wanted - index)) [node, index] = [null, -1];
    if (this.size - wanted < Math.abs(wanted - index)) [node, index] = [null, this.size];
    const steps = Math.abs(wanted - index);
    for (; index < wanted; index++) node = this.#links.next(node);
    for (; index > wanted; index--) node = this.#links.previous(node);
    this.#found(node, index, steps);
    return node;
  }

  /** The node must be in the list. */
  indexOf(node: Node): number {
    if (this.#table) return this.#table.indexes.get(node)!;
    const [cursor, cursorIndex] = this.#cursor;
    let [before, after, steps]: [Node | null, Node | null, number] = [node, node, 0];
    for (; before && after && before !== cursor && after !== cursor; steps++) {
      before = this.#links.previous(before);
      after = this.#links.next(after);
    }
    let index = cursorIndex + (before === cursor ? steps : -steps);
    if (!before) index = steps - 1;
    else if (!after) index = this.size - steps;
    this.#found(node, index, steps);
    return index;
  }

  #found(node: Node | null, index: number, steps: number): void {
    this.#cursor = [node, index];
    // A table costs about as much as ten walks through the list.
    if ((this.#stepsSinceChange += steps) <= 10 * this.size) return;
    const nodes: Node[] = [];
    for (let each = this.#links.next(null); each; each = this.#links.next(each)) nodes.push(each);
    this.#table = { nodes, indexes: new Map(nodes.map((each, at) => [each, at])) };
  }
}
