/** `selectedItem`, `selectedItems` and `selectedTab`, which stand for items of the model and not for components. */
import { isIterable, type BuildContext } from '../zuml/index.js';
import { Choices, type ItemList } from './choices.js';
import { evaluate } from './evaluation.js';
import { itemsOf } from './keyed.js';
import type { Use } from './plan.js';
import { loadValue, PropertyBinding, type LoadedPlan } from './properties.js';
import type { ViewModel } from './view-model.js';

export class SelectionBinding<Node> extends PropertyBinding<Node> {
  private readonly choices: Choices<Node>;

  constructor(
    viewModel: ViewModel<Node>,
    node: Node,
    plan: LoadedPlan,
    context: BuildContext<Node>,
    list: ItemList<Node> | undefined,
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
