/** Makes the rows of a widget that has a model of its own, and moves them when their items move. */
import { ZfuseError } from '../protocol/index.js';
import { runSteps, type BuildContext, type Place } from '../zuml/index.js';
import { Binding, type Binder } from './binder.js';
import type { ModelPort, RowMaker } from './host.js';
import { matchKeys, unmoved } from './keyed.js';
import { statusOf, type ItemStatus, type ItemTemplates } from './templates.js';
import { isObject } from './watching/observer.js';

/** The slot of such a row. Its widget holds on to the top node, which so cannot come and go by a binding. */
export class RowSlot<Node> {
  readonly made: Node[] = [];

  constructor(
    readonly before: Node | null,
    readonly isDetached: boolean,
  ) {}
}

/** Tells when an item's `@template` gives another name. */
class TemplateChoice<Node> extends Binding<Node, string> {
  private isStarted = false;

  constructor(
    binder: Binder<Node>,
    readonly node: Node,
    context: BuildContext<Node>,
    readonly place: Place,
    protected readonly read: () => string,
    private readonly changed: () => void,
  ) {
    super(binder, context);
  }

  protected show(): void {
    if (this.isStarted) this.changed();
    this.isStarted = true;
  }
}

export class Rows<Node> {
  readonly port: ModelPort<Node>;
  private readonly statuses = new WeakMap<object, ItemStatus>();
  private total = Infinity;

  constructor(
    private readonly binder: Binder<Node>,
    widget: Node,
    private readonly context: BuildContext<Node>,
    private readonly place: Place,
    private readonly templates: ItemTemplates<Node>,
  ) {
    this.port = binder.host.openModel(widget, templates.exists ? this.make : undefined);
  }

  showModel(model: object): void {
    this.total = Infinity;
    this.port.showModel(model);
  }

  showItems(items: readonly unknown[]): void {
    const { port } = this;
    const old = port.rows().map(({ row }) => row);
    this.total = items.length;
    port.showItems(items);
    const kept = port.rows();
    const matches = matchKeys(
      old,
      kept.map(({ row }) => row),
    );
    const staying = unmoved(matches);
    let next: Node | null = null;
    for (const [at, { row, item, index }] of [...kept.entries()].reverse()) {
      if (!staying.has(matches[at] ?? -1)) this.binder.host.move(row, next);
      if (isObject(row)) Object.assign(this.statuses.get(row) ?? {}, statusOf(item, index, items.length));
      next = row;
    }
  }

  private readonly make: RowMaker<Node> = (item, index, parent, before) => {
    const { binder, context, templates } = this;
    const status = statusOf(item, index, this.total);
    const slot = new RowSlot(before ?? null, before === undefined);
    if (runSteps(templates.build(templates.nameFor(status), status, context.inside(parent, slot))))
      throw new ZfuseError('bad-template', 'The template of a row cannot await.');
    const [row] = slot.made;
    if (!isObject(row)) return [];
    this.statuses.set(row, status);
    if (templates.isChosen) {
      const [read, remake] = [() => templates.nameFor(status), () => this.port.refresh(item)];
      new TemplateChoice(binder, row, context, this.place, read, remake).start();
    }
    return slot.made;
  };
}
