import { Positions, ZfuseError } from '../../protocol/index.js';
import { snapshotOf, type Snapshot } from '../components/snapshot.js';
import { AbstractTreeModel } from './tree-model.js';

/** By root. */
const models = new WeakMap<object, DefaultTreeModel<never>>();

/** A node's entry among its parent's children. */
interface Link<Data> {
  readonly node: DefaultTreeNode<Data>;
  previous: Link<Data> | null;
  next: Link<Data> | null;
}

/** A node of a `DefaultTreeModel`. One that is made without a list of children is a leaf. */
export class DefaultTreeNode<Data = unknown> {
  private parent: DefaultTreeNode<Data> | null = null;
  readonly #isLeaf: boolean;
  // The children are a linked list, so that one comes or goes at the same cost however many there are.
  #first: Link<Data> | null = null;
  #last: Link<Data> | null = null;
  #knownPositions: Positions<Link<Data>> | undefined;
  #ownLink: Link<Data> | undefined;

  constructor(
    public data: Data,
    children?: Iterable<DefaultTreeNode<Data>>,
  ) {
    this.#isLeaf = !children;
    for (const child of children ?? []) this.#link(child, null);
  }

  getData(): Data {
    return this.data;
  }
  setData(data: Data): void {
    this.data = data;
    this.getModel()?.notifyChange(this);
  }
  getParent(): DefaultTreeNode<Data> | null {
    return this.parent;
  }
  getChildren(): Snapshot<DefaultTreeNode<Data>> {
    const children: DefaultTreeNode<Data>[] = [];
    for (let link = this.#first; link; link = link.next) children.push(link.node);
    return snapshotOf(children);
  }
  getChildCount(): number {
    return this.#first ? this.#positions.size : 0;
  }
  getChildAt(index: number): DefaultTreeNode<Data> | null {
    return (this.#first && this.#positions.at(index)?.node) ?? null;
  }
  isLeaf(): boolean {
    return this.#isLeaf;
  }
  getModel(): DefaultTreeModel<Data> | null {
    return this.parent?.getModel() ?? (models.get(this) as DefaultTreeModel<Data> | undefined) ?? null;
  }

  add(child: DefaultTreeNode<Data>): void {
    this.insert(child, this.getChildCount());
  }

  insert(child: DefaultTreeNode<Data>, index: number): void {
    if (this.#isLeaf) throw new ZfuseError('wrong-child', 'A leaf takes no children. Make the node with [].');
    if (this.isWithin(child)) throw new ZfuseError('wrong-child', 'A node cannot go into itself.');
    child.removeFromParent();
    this.#link(child, this.#positions.at(index < 0 ? Math.max(0, this.getChildCount() + index) : index));
    this.getModel()?.reload(this);
  }

  remove(child: DefaultTreeNode<Data>): void {
    if (child.parent !== this) return;
    const model = this.getModel();
    if (model && !model.isSelectionEmpty()) model.changeSelection(child.#subtree(), false);
    const link = child.#ownLink!;
    this.#knownPositions?.changed(link, -1);
    this.#join(link.previous, link.next);
    child.parent = null;
    child.#ownLink = undefined;
    model?.reload(this);
  }

  removeFromParent(): void {
    this.parent?.remove(this);
  }

  toString(): string {
    return String(this.data);
  }

  get #positions(): Positions<Link<Data>> {
    return (this.#knownPositions ??= new Positions<Link<Data>>({
      next: (link) => (link ? link.next : this.#first),
      previous: (link) => (link ? link.previous : this.#last),
    }));
  }

  #link(node: DefaultTreeNode<Data>, next: Link<Data> | null): void {
    const link = { node, previous: next ? next.previous : this.#last, next };
    node.parent = this;
    node.#ownLink = link;
    this.#join(link.previous, link);
    this.#join(link, next);
    this.#knownPositions?.changed(link, 1);
  }

  /** Makes two children neighbours. `null` is the start or the end. */
  #join(before: Link<Data> | null, after: Link<Data> | null): void {
    if (before) before.next = after;
    else this.#first = after;
    if (after) after.previous = before;
    else this.#last = before;
  }

  #subtree(): DefaultTreeNode<Data>[] {
    const nodes: DefaultTreeNode<Data>[] = [this];
    for (const node of nodes) for (let link = node.#first; link; link = link.next) nodes.push(link.node);
    return nodes;
  }

  private isWithin(node: DefaultTreeNode<Data>): boolean {
    return node === this || !!this.parent?.isWithin(node);
  }
}

/** A tree in memory. Each change of a node reaches the components that show it. */
export class DefaultTreeModel<Data = unknown> extends AbstractTreeModel<DefaultTreeNode<Data>> {
  constructor(root: DefaultTreeNode<Data>) {
    super(root);
    models.set(root, this as never);
  }

  getChildren(parent: DefaultTreeNode<Data>): DefaultTreeNode<Data>[] {
    return parent.getChildren();
  }
  isLeaf(node: DefaultTreeNode<Data>): boolean {
    return node.isLeaf();
  }
}

/** What an item is shown and sorted by, for want of a template or a comparator. */
export const dataOf = (item: unknown): unknown => (item instanceof DefaultTreeNode ? item.data : item);
