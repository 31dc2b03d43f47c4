/** What data binding needs of a side, beyond what the builder's `Host` gives. */
import type { BuildContext, Setting, Steps } from '../zuml/index.js';

/** Which global commands a view model hears. */
export interface Queue {
  readonly name: string;
  readonly scope: string;
}

export interface GlobalCommand {
  readonly name: string;
  readonly args: Record<string, unknown>;
}

/** Makes the row of an item in `parent`. Without `before`, the caller inserts it. */
export type RowMaker<Node> = (
  item: unknown,
  index: number,
  parent: Node | null,
  before?: Node | null,
) => Node[];

/** The model of a widget that makes its own rows, and perhaps only those in sight. */
export interface ModelPort<Node> {
  /** Shows these items. The rows of those that stay are kept and numbered anew, and the caller moves them. */
  showItems(items: readonly unknown[]): void;
  /** The rows that exist, in the order of their items. */
  rows(): readonly { readonly row: Node; readonly item: unknown; readonly index: number }[];
  /** Shows a model or a source of the side's own. */
  showModel(model: object): void;
  /** Makes the item's row anew. */
  refresh(item: unknown): void;
}

export type Listener = ((event: unknown) => unknown) | { onEvent(event: unknown): unknown };

export interface BindHost<Node> {
  /** A count that rises whenever the page subscribes to something. Only a side that stores pages has it. */
  connections?(): number;
  firstChild(node: Node): Node | null;
  nextSibling(node: Node): Node | null;
  /** Among its siblings, with its focus and what has been typed into it. */
  move(node: Node, before: Node | null): void;
  remove(node: Node): void;
  /** False once the node has left the page. */
  isAttached(node: Node): boolean;

  /** Whether an input's own constraint takes what the user has left in the property. If not, the input says why. */
  isValid(node: Node, name: string): boolean;
  focus(node: Node): void;
  getValue(node: Node, name: string): unknown;
  setValue(node: Node, setting: Setting, value: unknown): void;
  /** A listener's promise says when it is done. */
  listen(node: Node, event: string, listener: Listener): void;
  /** Lets markup from other files see a name inside `node`. */
  publish?(node: Node, name: string, value: unknown): void;

  /** Whether the side's widgets take `value` as it is, for a model. */
  isModel(value: unknown): value is object;
  /** Whether the widget makes the rows of this model itself. Otherwise the binder does. */
  makesRows(node: Node, model: unknown): boolean;
  openModel(node: Node, makeRow: RowMaker<Node> | undefined): ModelPort<Node>;
  /** The selected items of a widget that makes its own rows. `undefined` for any other. */
  selectionOf(node: Node): readonly unknown[] | undefined;
  select(node: Node, items: readonly unknown[]): void;

  /** The class or object that a name in `@init`, `@converter` or `@validator` stands for. */
  resolve(name: string, context: BuildContext<Node>): Steps<unknown>;
  format(kind: 'number' | 'date', value: unknown, format: string): string;
  parse(kind: 'number' | 'date', text: string, format: string): { value?: unknown; error?: string };

  /** A view model begins at `root`. With `push`, its changes must reach the user unasked. */
  adopt(root: Node, push: boolean): void;
  /** Fires an event at the node's widget, for client code. */
  fireAtClient(node: Node, event: string, data: unknown): void;
  /** For a queue that reaches beyond the desktop. Returns the function that unsubscribes. */
  subscribe(queue: Queue, listener: (command: GlobalCommand) => unknown): () => void;
  broadcast(queue: Queue, command: GlobalCommand): void;

  /** Runs `work` where it may change nodes, after the running handler. It may be called from anywhere. */
  post(work: () => unknown): void;
  /** The same after a delay in milliseconds. Returns the function that cancels it. */
  postLater(work: () => unknown, delay: number): () => void;
  report(error: unknown): void;
  warn(message: string): void;
}
