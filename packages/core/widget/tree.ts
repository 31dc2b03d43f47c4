/** The links between widgets. Nothing here touches the DOM or calls a hook. */
import { Positions } from '../../protocol/index.js';
import { POSITIONS } from './state.js';

export interface TreeNode<Node> {
  parent: Node | null;
  firstChild: Node | null;
  lastChild: Node | null;
  previousSibling: Node | null;
  nextSibling: Node | null;
  nChildren: number;
  /** @internal */
  [POSITIONS]?: Positions<Node>;
}

/** A node of a tree whose nodes are all of the type `Node`, whichever subclass of that it is itself. */
export type Member<Node> = TreeNode<Node> & NoInfer<Node>;

/** So few children are quicker to count than to index. */
const FEW_CHILDREN = 32;

let version = 0;

/** Changes whenever any widget gets another place, so that what was found in a tree can be kept until then. */
export const treeVersion = (): number => version;

export function link<Node extends TreeNode<Node>>(
  parent: Member<Node>,
  child: Member<Node>,
  before: Node | null,
): void {
  const previous = before ? before.previousSibling : parent.lastChild;
  child.parent = parent;
  child.previousSibling = previous;
  child.nextSibling = before;
  if (previous) previous.nextSibling = child;
  else parent.firstChild = child;
  if (before) before.previousSibling = child;
  else parent.lastChild = child;
  parent.nChildren++;
  parent[POSITIONS]?.changed(child, 1);
  version++;
}

export function unlink<Node extends TreeNode<Node>>(child: Member<Node>): void {
  const { parent, previousSibling, nextSibling } = child;
  if (!parent) return;
  parent[POSITIONS]?.changed(child, -1);
  version++;
  if (previousSibling) previousSibling.nextSibling = nextSibling;
  else parent.firstChild = nextSibling;
  if (nextSibling) nextSibling.previousSibling = previousSibling;
  else parent.lastChild = previousSibling;
  const unlinked: TreeNode<Node> = child;
  unlinked.parent = unlinked.previousSibling = unlinked.nextSibling = null;
  parent.nChildren--;
}

function positionsIn<Node extends TreeNode<Node>>(
  parent: TreeNode<Node> | null,
): Positions<Node> | undefined {
  if (!parent || parent.nChildren < FEW_CHILDREN) return undefined;
  return (parent[POSITIONS] ??= new Positions<Node>({
    next: (child) => (child ? child.nextSibling : parent.firstChild),
    previous: (child) => (child ? child.previousSibling : parent.lastChild),
  }));
}

export function childAt<Node extends TreeNode<Node>>(parent: TreeNode<Node>, index: number): Node | null {
  const positions = positionsIn(parent);
  if (positions) return positions.at(+index);
  let child = index >= 0 ? parent.firstChild : null;
  while (child && index-- > 0) child = child.nextSibling;
  return child;
}

export function indexOf<Node extends TreeNode<Node>>(child: Member<Node>): number {
  const positions = positionsIn<Node>(child.parent);
  if (positions) return positions.indexOf(child);
  let index = 0;
  for (let sibling: Node | null = child.previousSibling; sibling; sibling = sibling.previousSibling) index++;
  return index;
}

export function childrenOf<Node extends TreeNode<Node>>(parent: TreeNode<Node>): Node[] {
  const children: Node[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** The descendants in document order. `enter` can keep the walk out of a widget's children. */
export function* descendantsOf<Node extends TreeNode<Node>>(
  root: TreeNode<Node>,
  enter?: (node: NoInfer<Node>) => boolean,
): Generator<Node> {
  for (let node = root.firstChild; node;) {
    yield node;
    let next: Node | null = !enter || enter(node) ? node.firstChild : null;
    for (let at: Node | null = node; !next && at && at !== root; at = at.parent) next = at.nextSibling;
    node = next;
  }
}

/** The first of `start` and its ancestors that passes `test`. */
export function closest<Node extends TreeNode<Node>, Found extends Node>(
  start: Member<Node> | null | undefined,
  test: (node: NoInfer<Node>) => node is Found,
): Found | null;
export function closest<Node extends TreeNode<Node>>(
  start: Member<Node> | null | undefined,
  test: (node: NoInfer<Node>) => unknown,
): Node | null;
export function closest<Node extends TreeNode<Node>>(
  start: Node | null | undefined,
  test: (node: Node) => unknown,
): Node | null {
  while (start && !test(start)) start = start.parent;
  return start ?? null;
}

/** A widget counts as its own ancestor, and `null` as everyone's. */
export function isAncestor<Node extends TreeNode<Node>>(
  ancestor: object | null | undefined,
  node: Member<Node> | null | undefined,
): boolean {
  return !ancestor || !!closest<Node>(node, (each) => each === ancestor);
}
