import { KeyIndex } from '../../values/index.js';
import { runSteps, type Steps } from '../../zuml/index.js';
import { awaited } from '../engine/awaited.js';
import { AbstractListModel, type Comparator } from './list-model.js';

/**
 * A tree whose children are asked for when a node is first opened. To components it is the list of the nodes
 * that are in sight, so a tree scrolls and selects as a list does.
 */
export abstract class AbstractTreeModel<Node = unknown> extends AbstractListModel<Node> {
  private readonly loaded = new Map<Node, Node[]>();
  private readonly opened = new Set<Node>();
  private nodes: Node[] = [];
  private levels: number[] = [];
  readonly #index = new KeyIndex<Node>((node) => this.keyOf(node));
  private version = 1;
  private listedVersion = 0;
  private comparator: Comparator<Node> | undefined;

  /** The root itself is not shown. */
  constructor(private readonly root: Node) {
    super();
  }

  abstract getChildren(parent: Node): readonly Node[] | PromiseLike<readonly Node[]>;
  abstract isLeaf(node: Node): boolean;

  getRoot(): Node {
    return this.root;
  }
  getSize(): number {
    return this.nodes.length;
  }
  getElementAt(index: number): Node {
    return this.nodes[index]!;
  }
  override indexOf(node: Node): number {
    return this.#index.find(this.nodes, this.keyOf(node));
  }
  getLevelAt(index: number): number {
    return this.levels[index] ?? 0;
  }

  isObjectOpened(node: Node): boolean {
    return this.opened.has(node);
  }
  getOpenObjects(): Node[] {
    return [...this.opened];
  }
  addOpenObject(node: Node): void {
    this.opened.add(node);
    this.relist();
  }
  removeOpenObject(node: Node): void {
    this.opened.delete(node);
    this.relist();
  }
  clearOpen(): void {
    this.opened.clear();
    this.relist();
  }

  /** Asks for the node's children again. */
  reload(parent: Node = this.root): void {
    this.loaded.delete(parent);
    this.relist();
  }

  /** Sorts the children of each node, those that are loaded later too. */
  override sort(comparator: Comparator<Node>): void {
    this.comparator = comparator;
    for (const children of this.loaded.values()) children.sort(comparator);
    this.relist();
  }

  override count(): number | Promise<number> {
    return runSteps(this.list());
  }

  private relist(): void {
    this.version++;
    this.fireEvent({ type: 'state' });
  }

  private *list(): Steps<number> {
    while (this.listedVersion !== this.version) {
      const { version } = this;
      const [nodes, levels]: [Node[], number[]] = [[], []];
      yield* this.visit(this.root, 0, nodes, levels);
      this.listedVersion = version;
      this.replace(nodes, levels);
    }
    return this.nodes.length;
  }

  private *visit(parent: Node, level: number, nodes: Node[], levels: number[]): Steps {
    let children = this.loaded.get(parent);
    if (!children) {
      children = [...(yield* awaited(this.getChildren(parent)))];
      this.loaded.set(parent, this.comparator ? children.sort(this.comparator) : children);
    }
    for (const node of children) {
      nodes.push(node);
      levels.push(level);
      if (this.opened.has(node) && !this.isLeaf(node)) yield* this.visit(node, level + 1, nodes, levels);
    }
  }

  /** Tells of the part between what stays the same at both ends. */
  private replace(nodes: Node[], levels: number[]): void {
    const old = this.nodes;
    const shorter = Math.min(old.length, nodes.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old[head] === nodes[head]) head++;
    while (head + tail < shorter && old.at(-1 - tail) === nodes.at(-1 - tail)) tail++;
    [this.nodes, this.levels] = [nodes, levels];
    this.#index.forget();
    const [removed, added] = [old.length - head - tail, nodes.length - head - tail];
    if (removed || added) this.fireEvent({ type: 'splice', index: head, removed, added });
  }
}
