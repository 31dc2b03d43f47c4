import { ZfuseError } from '../../protocol/index.js';
import { snapshotOf, type Snapshot } from '../components/snapshot.js';
import { AbstractTreeModel } from './tree-model.js';

/** By root. */
const models = new WeakMap<object, DefaultTreeModel<never>>();

/** A node of a `DefaultTreeModel`. One that is made without a list of children is a leaf. */
export class DefaultTreeNode<Data = unknown> {
  private parent: DefaultTreeNode<Data> | null = null;
  private readonly children: DefaultTreeNode<Data>[] | undefined;

  constructor(
    public data: Data,
    children?: Iterable<DefaultTreeNode<Data>>,
  ) {
    this.children = children && [...children];
    for (const child of this.children ?? []) child.parent = this;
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
    return snapshotOf(this.children ?? []);
  }
  getChildCount(): number {
    return this.children?.length ?? 0;
  }
  getChildAt(index: number): DefaultTreeNode<Data> | null {
    return this.children?.[index] ?? null;
  }
  isLeaf(): boolean {
    return !this.children;
  }
  getModel(): DefaultTreeModel<Data> | null {
    return this.parent?.getModel() ?? (models.get(this) as DefaultTreeModel<Data> | undefined) ?? null;
  }

  add(child: DefaultTreeNode<Data>): void {
    this.insert(child, this.getChildCount());
  }

  insert(child: DefaultTreeNode<Data>, index: number): void {
    if (!this.children)
      throw new ZfuseError('wrong-child', 'A leaf takes no children. Make the node with [].');
    if (this.isWithin(child)) throw new ZfuseError('wrong-child', 'A node cannot go into itself.');
    child.removeFromParent();
    child.parent = this;
    this.children.splice(index, 0, child);
    this.getModel()?.reload(this);
  }

  remove(child: DefaultTreeNode<Data>): void {
    if (child.parent !== this) return;
    const model = this.getModel();
    model?.changeSelection(
      model.getSelection().filter((node) => node.isWithin(child)),
      false,
    );
    this.children!.splice(this.children!.indexOf(child), 1);
    child.parent = null;
    model?.reload(this);
  }

  removeFromParent(): void {
    this.parent?.remove(this);
  }

  toString(): string {
    return String(this.data);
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
