/** A node of a tree whose siblings form a linked list. Components are such nodes. */
export interface LinkedNode<Node> {
  /** @internal */
  readonly parentLink: Node | null;
  /** @internal */
  readonly firstLink: Node | null;
  /** @internal */
  readonly nextLink: Node | null;
}

/** What holds top nodes without being a node: a page. */
export interface Roots<Node> {
  /** @internal */
  readonly firstLink: Node | null;
}

/** `top` and its descendants, parents first. Pages that they own are not entered. */
export function subtree<Node extends LinkedNode<Node>>(top: Node): Node[] {
  const all: Node[] = [];
  for (let node: Node | null = top; node;) {
    all.push(node);
    let next: Node | null = node.firstLink;
    for (let up: Node | null = node; !next && up && up !== top; up = up.parentLink) next = up.nextLink;
    node = next;
  }
  return all;
}
