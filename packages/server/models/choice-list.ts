import { wrongType } from '../../protocol/index.js';
import { childItemsOf, entryOf, isSearchSource, labelOf } from '../../values/choices.js';
import type { Steps } from '../../zuml/index.js';
import { awaited } from '../engine/awaited.js';
import type { Component } from '../engine/component.js';
import { DefaultTreeNode } from './default-tree-model.js';
import { renderedLabel, type LabelRenderer } from './label-list.js';
import type { ListDataEvent } from './list-model.js';
import { ModelLink } from './model-link.js';
import { AbstractTreeModel } from './tree-model.js';

/** An item as the browser gets it. */
export interface SentChoice {
  label: string;
  value: string | number;
  disabled?: boolean;
  children?: SentChoice[];
}

interface ChoiceOwner extends Component {
  getLabelField(): string;
}

/** The most items that go to a browser. A longer list needs `getSubModel`. */
const MOST_ITEMS = 20_000;
/** A user may choose from a list that later searches have replaced on the server. So many lists still count. */
const KEPT_LISTS = 4;

/** Gives a chooser its model's items, or those that a search finds, and finds the items for a browser's values. */
export class ChoiceList extends ModelLink {
  choices: SentChoice[] = [];
  selected: SentChoice[] = [];
  renderer: LabelRenderer | null = null;
  private text = '';
  private isStale = true;
  private count = 0;
  /** The items that can be chosen, by value. The newest list is first. */
  private offers: Map<unknown, unknown>[] = [];
  private readonly numbers = new WeakMap<object, string>();
  private lastNumber = 0;

  constructor(
    protected override readonly owner: ChoiceOwner,
    private readonly isTree: boolean,
    private readonly show: (hasNewItems: boolean) => void,
  ) {
    super(owner);
  }

  search(text: string): void {
    if (!isSearchSource(this.model)) return;
    this.text = text;
    this.isStale = true;
    this.invalidate();
  }

  /** The item that the browser knows by `value`, if it is selected or on offer. */
  itemOf(value: unknown): unknown {
    const selected = this.model?.getSelection().find((item) => this.valueFor(item) === value);
    return selected ?? this.offers.find((offer) => offer.has(value))?.get(value);
  }

  protected note({ type }: ListDataEvent): void {
    // A tree model tells of new nodes as a change of state.
    if (type === 'state' && !(this.model instanceof AbstractTreeModel)) return;
    this.isStale = true;
    this.offers.length = Math.min(this.offers.length, 1);
  }

  protected *update(): Steps {
    const { model, version, isStale } = this;
    if (isStale) {
      const offer = new Map<unknown, unknown>();
      this.count = 0;
      const choices = yield* this.describeAll(yield* this.topItems(), offer);
      if (version !== this.version) return;
      this.offers = [offer, ...this.offers.slice(0, isSearchSource(model) ? KEPT_LISTS - 1 : 0)];
      this.choices = choices;
      this.isStale = false;
    }
    this.selected = model?.getSelection().map((item, index) => this.describe(item, index)) ?? [];
    this.show(isStale);
  }

  private *topItems(): Steps<readonly unknown[]> {
    const { model } = this;
    if (isSearchSource(model)) return [...(yield* awaited(model.getSubModel(this.text, -1)))];
    if (model instanceof AbstractTreeModel) return yield* awaited(model.getChildren(model.getRoot()));
    const total = model ? yield* awaited(model.count()) : 0;
    return model && total ? yield* awaited(model.range(0, Math.min(total, MOST_ITEMS + 1))) : [];
  }

  private *childrenOf(item: unknown): Steps<readonly unknown[]> {
    const { model } = this;
    if (model instanceof AbstractTreeModel)
      return model.isLeaf(item) ? [] : yield* awaited(model.getChildren(item));
    return childItemsOf(item);
  }

  private *describeAll(items: readonly unknown[], offer?: Map<unknown, unknown>): Steps<SentChoice[]> {
    if ((this.count += items.length) > MOST_ITEMS)
      throw wrongType(`${this.owner} model`, `${MOST_ITEMS} items at most, or getSubModel(text)`, this.count);
    const choices: SentChoice[] = [];
    for (const [index, item] of items.entries()) {
      const choice = this.describe(item, index);
      const children = this.isTree ? yield* this.childrenOf(item) : [];
      if (entryOf(item, 'disabled') || !this.model?.isSelectable(item)) choice.disabled = true;
      const open = choice.disabled ? undefined : offer;
      if (children.length) choice.children = yield* this.describeAll(children, open);
      else open?.set(choice.value, item);
      choices.push(choice);
    }
    return choices;
  }

  private describe(item: unknown, index: number): SentChoice {
    const shown = renderedLabel(this.owner, this.renderer, item, index);
    const label = labelOf(shown instanceof DefaultTreeNode ? shown.data : shown, this.owner.getLabelField());
    return { label, value: this.valueFor(item) };
  }

  private valueFor(item: unknown): string | number {
    const key = entryOf(item, 'value') ?? entryOf(item, 'id') ?? this.model?.keyOf(item);
    if (typeof key !== 'object' || !key) return typeof key === 'number' ? key : String(key);
    const number = this.numbers.get(key) ?? `#${++this.lastNumber}`;
    this.numbers.set(key, number);
    return number;
  }
}
