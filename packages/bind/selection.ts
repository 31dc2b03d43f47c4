/** `selectedItem`, `selectedItems` and `selectedTab`, which stand for items of the model and not for components. */
import { isIterable, type BuildContext } from '../zuml/index.js';
import { Choices, type ItemList } from './choices.js';
import { evaluate } from './evaluation.js';
import { itemsOf } from './keyed.js';
import type { Use } from './plan.js';
import { loadValue, PropertyBinding, type LoadedPlan } from './properties.js';
import type { ViewModel } from './view-model.js';

export class SelectionBinding<Node> extends PropertyBinding<Node> {
  protected readonly choices: Choices<Node>;

  constructor(
    viewModel: ViewModel<Node>,
    node: Node,
    plan: LoadedPlan,
    context: BuildContext<Node>,
    protected readonly list: ItemList<Node> | undefined,
  ) {
    super(viewModel, node, plan, context);
    this.choices = new Choices(this.binder.host, context, node, plan.setting, list);
  }

  private get isMultiple(): boolean {
    return this.plan.setting.name.endsWith('s');
  }

  /** Several items come as a set, unless the property holds an array. */
  override entered(): unknown {
    const items = this.choices.get();
    if (!this.isMultiple) return items[0] ?? null;
    const [save] = this.plan.saves;
    return save && Array.isArray(evaluate(save.value, this.context)) ? [...items] : new Set(items);
  }

  override enter(value: unknown): void {
    if (value == null) this.choices.set([]);
    else this.choices.set(this.isMultiple && isIterable(value) ? [...value] : [value]);
  }

  protected override valueFor(use: Use): unknown {
    const value = loadValue(this, this.plan, use) ?? null;
    return this.isMultiple ? itemsOf(value) : value;
  }
}

/** `selectedIndex` beside a bound `model`: the place in the view model's list, however the user has sorted the rows. */
export class IndexBinding<Node> extends SelectionBinding<Node> {
  override entered(): unknown {
    const { host } = this.binder;
    const [items, selection] = [this.list?.items, host.selectionOf(this.node)];
    return items && selection ? items.indexOf(selection[0]) : host.getValue(this.node, 'selectedIndex');
  }

  /** An index that the list no longer has selects nothing. */
  override enter(value: unknown): void {
    const { host } = this.binder;
    const [items, index] = [this.list?.items, Number(value ?? -1)];
    const isAbsent = index < 0 || (!!items && index >= items.length);
    if (isAbsent) this.choices.set([]);
    else if (items && host.selectionOf(this.node)) host.select(this.node, [items[index]]);
    else host.setValue(this.node, this.plan.setting, index);
  }
}
