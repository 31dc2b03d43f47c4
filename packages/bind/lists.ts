/** `model` and `children`. */
import { ZfuseError } from '../protocol/index.js';
import { runSteps, toText, type BuildContext, type Steps } from '../zuml/index.js';
import { Choices, type ItemList } from './choices.js';
import { itemsOf } from './keyed.js';
import { saveEventsOf, type Use } from './plan.js';
import { AttributeBinding, loadValue, type LoadedPlan } from './properties.js';
import { Region, type PartSpec } from './region.js';
import { Rows, RowSlot } from './rows.js';
import { buildMarkup, ItemTemplates, statusOf, type ItemStatus } from './templates.js';
import type { ViewModel } from './view-model.js';
import { haveSameItems } from './watching/contents.js';
import { expose, isListModel, isObject } from './watching/observer.js';

/** A place where each item gets nodes. */
interface Outlet {
  /** The child that takes them, where that is not the widget itself. */
  readonly holder?: string;
  /** Follows the template's name. */
  readonly suffix?: string;
  readonly fallback: string;
}

const CHILDREN: readonly Outlet[] = [{ fallback: '<label value="@load(each)"/>' }];

/** The widgets whose items the binder makes, unless the side does that for this model. */
const OUTLETS: Readonly<Record<string, readonly Outlet[]>> = {
  radiogroup: [{ fallback: '<radio label="@load(each)"/>' }],
  combobox: [{ fallback: '<comboitem label="@load(each)"/>' }],
  tabbox: [
    { holder: 'tabs', suffix: ':tab', fallback: '<tab label="@load(each)"/>' },
    {
      holder: 'tabpanels',
      suffix: ':tabpanel',
      fallback: '<tabpanel><label value="@load(each)"/></tabpanel>',
    },
  ],
  // It has a text for each item, and no node.
  selectbox: [],
};

/** The widgets whose `model` can be bound although they have no such property. */
export const takesBoundModel = (tags: readonly string[]): boolean =>
  tags.some((tag) => Object.hasOwn(OUTLETS, tag));

interface ListState {
  /** A model that the widget takes as it is. */
  readonly model?: object;
  readonly items: readonly unknown[];
  /** Whether the widget makes the rows. */
  readonly isOwn: boolean;
  /** Otherwise: for each item, the name of its template, or in a selectbox its text. */
  readonly names: readonly string[];
  /** What a list model has selected, where the binder makes the items. */
  readonly selection?: readonly unknown[];
}

export class ListBinding<Node> extends AttributeBinding<Node, ListState> implements ItemList<Node> {
  /** What is shown, unless the widget has been given a model. */
  items: readonly unknown[] | undefined = [];
  /** Called when the items have changed. */
  changed: (() => void) | undefined;
  private readonly templates: ItemTemplates<Node>;
  private readonly outlets: readonly Outlet[] | undefined;
  private regions: Region<Node>[] | undefined;
  /** Where the widget makes the rows. */
  private own: Rows<Node> | undefined;
  /** The value of the last `@init`, or load with a command. */
  private held: unknown = null;
  private given: unknown;
  private readonly choices: Choices<Node>;

  constructor(viewModel: ViewModel<Node>, node: Node, plan: LoadedPlan, context: BuildContext<Node>) {
    super(viewModel, node, plan, context);
    const spec = context.host.specOf(node);
    const { name } = plan.setting;
    this.templates = new ItemTemplates(context, name, plan.template);
    this.choices = new Choices(this.binder.host, context, node, plan.setting, this);
    this.outlets = name === 'children' ? CHILDREN : spec.tags.map((tag) => OUTLETS[tag]).find(Boolean);
    if (name === 'model' && this.outlets)
      for (const event of saveEventsOf(spec, 'selectedItem'))
        this.binder.host.listen(node, event, () => this.tellModel());
  }

  override rows(): Iterable<readonly [Node, unknown]> {
    if (this.own) return this.own.port.rows().map(({ row, item }) => [row, item]);
    return this.regions?.flatMap((region) => [...region.rows()]) ?? [];
  }

  itemNodes(): (readonly [Node, unknown])[] | undefined {
    const region = this.own ? undefined : this.regions?.[0];
    return region && [...region.rows()];
  }

  /** A model is followed from then on, as it would be without a binding. Other lists are copied. */
  loadOnce(use: Use): Steps | void {
    const value = loadValue(this, this.plan, use);
    this.held = isListModel(value) || this.binder.host.isModel(value) ? value : itemsOf(value);
    return this.plan.load ? undefined : this.start();
  }

  protected read(): ListState {
    const { plan, node, binder } = this;
    const value = (this.given = plan.load ? loadValue(this, plan, plan.load) : this.held);
    const isOwn =
      plan.setting.name === 'model' && (!!this.own || !this.outlets || binder.host.makesRows(node, value));
    if (isOwn && binder.host.isModel(value)) return { model: value, items: [], isOwn, names: [] };
    const items = itemsOf(value);
    if (isOwn) return { items, isOwn, names: [] };
    const nameOf = (item: unknown, index: number) => {
      const status = statusOf(item, index, items.length);
      return this.outlets?.length ? this.templates.nameFor(status) : this.textOf(status);
    };
    const selection = isListModel(value) ? [...value.getSelection()] : undefined;
    return { items, isOwn, names: items.map(nameOf), selection };
  }

  protected override essenceOf({ model, items, names, selection = [] }: ListState): unknown {
    return model ? [model] : names.length ? [...items, ...names, ...selection] : items;
  }

  protected override isShown(essence: unknown, shown: unknown): boolean {
    return Array.isArray(essence) && Array.isArray(shown) && haveSameItems(essence, shown);
  }

  protected *show(state: ListState): Steps {
    const hasTexts = !state.isOwn && !this.outlets?.length;
    // A selectbox knows its choice only by an index, which the new items may give to another.
    const selection = state.selection?.length
      ? state.selection
      : hasTexts && this.items?.length && this.choices.get();
    this.items = state.model ? undefined : state.items;
    if (state.isOwn) this.showInWidget(state);
    else if (hasTexts)
      this.binder.host.setValue(this.node, { ...this.plan.setting, name: 'items' }, state.names);
    else yield* this.makeItems(state);
    if (selection && this.plan.setting.name === 'model') this.choices.set(selection);
    this.changed?.();
  }

  private showInWidget({ model, items }: ListState): void {
    // The widget may take over from the binder, as when a combobox's `null` is followed by a model.
    for (const region of this.regions?.splice(0) ?? []) void runSteps(region.show([]));
    this.own ??= new Rows(this.binder, this.node, this.context, this.place, this.templates);
    if (model) this.own.showModel(model);
    else this.own.showItems(items);
  }

  private *makeItems({ items, names }: ListState): Steps {
    const { outlets = [], templates } = this;
    const regions = (this.regions ??= []);
    for (const [at, outlet] of outlets.entries()) {
      const region = (regions[at] ??= yield* this.openRegion(outlet));
      const parts = items.map((item, index): PartSpec<Node> => {
        const [status, name] = [statusOf(item, index, items.length), `${names[index]}${outlet.suffix ?? ''}`];
        return {
          item,
          variant: [name],
          status,
          build: (place) => templates.build(name, status, place, outlet.fallback),
        };
      });
      yield* region.show(parts);
    }
  }

  private *openRegion({ holder: tag }: Outlet): Steps<Region<Node>> {
    const { context, binder, node } = this;
    let holder = tag ? binder.host.firstChild(node) : node;
    while (tag && holder && !context.host.specOf(holder).tags.includes(tag))
      holder = binder.host.nextSibling(holder);
    if (!holder) {
      const slot = new RowSlot<Node>(null, false);
      yield* buildMarkup(`<${tag}/>`, context.inside(node, slot));
      holder = slot.made[0] ?? null;
    }
    if (!isObject(holder)) throw new ZfuseError('bad-binding', 'There is no place for the items.');
    return new Region(binder.host, holder, context.inside(holder));
  }

  /** The values of the labels that the item's template makes. They are thrown away, and this binding reads in their place. */
  private textOf(status: ItemStatus): string {
    const { templates, context, node } = this;
    if (!templates.exists) {
      expose(status.each);
      return toText(status.each);
    }
    const slot = new RowSlot<Node>(null, true);
    void runSteps(templates.build(templates.nameFor(status), status, context.inside(node, slot)));
    return slot.made
      .map((label) => toText(this.binder.host.getValue(label, 'value')))
      .join('')
      .trim();
  }

  private tellModel(): void {
    if (!this.own && isListModel(this.given)) this.given.setSelection(this.choices.get());
  }
}
