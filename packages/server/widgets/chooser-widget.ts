import { isDeepStrictEqual } from 'node:util';
import type { SetOptions } from '../../catalog/index.js';
import { wrongType, type WidgetNode } from '../../protocol/index.js';
import { childItemsOf, isSearchSource, listOf } from '../../values/choices.js';
import { parseConstraint } from '../../values/index.js';
import type { HeldState } from '../engine/component.js';
import { dataEntry, type Event } from '../engine/event.js';
import type { Page } from '../engine/page.js';
import { WrongValueException } from '../engine/responses.js';
import { selectionData } from '../events/selection-data.js';
import { messagesOf } from '../language.js';
import { ChoiceList } from '../models/choice-list.js';
import type { LabelRenderer } from '../models/label-list.js';
import type { AbstractListModel } from '../models/list-model.js';
import { ListModelList } from '../models/list-model-list.js';
import { modelOf, type ModelLike } from '../models/model-link.js';
import { heldModel, restoredModel } from '../models/stored-models.js';
import { ChooserWidgetBase } from './generated/chooser-widget.generated.js';

/** The model holds the selection. Reading it throws a `WrongValueException` while the constraint fails. */
export class ChooserWidget extends ChooserWidgetBase {
  declare private choiceList?: ChoiceList;
  /** The values that the browser shows as selected, as JSON. */
  declare private shownValues?: string;

  protected get link(): ChoiceList {
    return (this.choiceList ??= new ChoiceList(this, this.spec.tags.includes('cascader'), (hasNewItems) =>
      this.showChoices(hasNewItems),
    ));
  }

  protected takesSeveral(): boolean {
    return false;
  }

  override getModel(): AbstractListModel | null {
    return this.link.model;
  }

  /** A model without a selection of its own keeps what it can of the present one. */
  override setModel(given: ModelLike | null): this {
    const before = this.link.model;
    const model = given == null ? null : modelOf(given, `${this} model`);
    if (this.takesSeveral()) model?.setMultiple(true);
    if (isSearchSource(model) || isSearchSource(before)) this.setRemoteSearch(isSearchSource(model));
    if (model?.isSelectionEmpty() && before && !before.isSelectionEmpty()) {
      // Neither what a search has found, nor a list that came after the selection, says what may be selected.
      const keepsAll = this._remoteSearch || (before instanceof ListModelList && !before.getSize());
      const isListed = (item: unknown) => model instanceof ListModelList && model.indexOf(item) >= 0;
      model.setSelection(before.getSelection().filter((item) => keepsAll || isListed(item)));
    }
    this.link.setModel(model);
    return this;
  }

  getItemRenderer(): LabelRenderer | null {
    return this.link.renderer;
  }
  setItemRenderer(renderer: LabelRenderer | null): void {
    this.link.renderer = renderer;
    this.link.connect();
  }

  override setLabelField(field: string | null, options?: SetOptions): this {
    this.assignProperty('labelField', field, options).link.connect();
    return this;
  }

  override setConstraint(constraint: string | null, options?: SetOptions): this {
    parseConstraint(constraint ?? '');
    return this.assignProperty('constraint', constraint, options);
  }

  /** The chosen items, with no check. */
  getRawValue(): unknown[] {
    return [...(this.link.model?.getSelection() ?? [])];
  }

  override getSelectedObjects(): unknown[] {
    const problem = this.desktop?.drawn && this.problem();
    if (problem) throw new WrongValueException(this, problem);
    return this.getRawValue();
  }

  override setSelectedObjects(items: unknown): this {
    const list = listOf(items, `${this} selection`);
    if (!this.link.model) this.setModel([]);
    this.link.model?.setSelection(list);
    return list.length ? this.setErrorMessage('') : this;
  }

  clearSelection(): void {
    this.setSelectedObjects([]);
  }

  isValid(): boolean {
    return !this.problem();
  }

  private problem(): string | undefined {
    const text = this.getRawValue().length ? 'chosen' : '';
    return parseConstraint(this._constraint).check(text, { messages: messagesOf() });
  }

  // ---- The browser

  private showChoices(hasNewItems: boolean): void {
    const { choices, selected } = this.link;
    const values = JSON.stringify(selected.map(({ value }) => value));
    if (hasNewItems) this.smartUpdate('model', choices);
    // An echo could undo what the user has chosen since.
    if (values !== this.shownValues || (hasNewItems && !this._remoteSearch))
      this.smartUpdate('selectedObjects', selected);
    this.shownValues = values;
  }

  override renderProperties(node: WidgetNode): void {
    Object.assign(node, { model: this.link.choices, selectedObjects: this.link.selected });
  }

  override toWire(name: string, value: unknown): unknown {
    if (name === 'selectedObjects') return this.link.selected;
    return name === 'labelField' ? 'label' : super.toWire(name, value);
  }

  override service(event: Event): Event | null {
    const value = dataEntry(event, 'value');
    if (event.name === 'onSearching') this.link.search(String(value ?? ''));
    if (event.name !== 'onSelect') return super.service(event);
    if (!Array.isArray(value) || (value.length > 1 && !this.takesSeveral()))
      throw wrongType('value', this.takesSeveral() ? 'a list' : 'a list of one value at most', value);
    const [before, items] = [this.getRawValue(), value.map((each) => this.itemFor(each))];
    this.shownValues = JSON.stringify(value);
    this.setSelectedObjects(items);
    Object.assign(
      Object(event.data),
      selectionData(items, before, (item) => item),
    );
    return event;
  }

  protected itemFor(value: unknown): unknown {
    const item = this.link.itemOf(value);
    if (item === undefined) throw wrongType('value', 'that of an item that can be chosen', value);
    return item;
  }

  // ---- Life cycle

  override onPageAttached(page: Page, oldPage: Page | null): void {
    if (page !== oldPage) this.link.connect();
  }
  override onPageDetached(): void {
    this.link.connect();
  }

  override heldState(): HeldState {
    const { model, renderer } = this.link;
    const held = heldModel(this, model, renderer);
    // Added tags and the leaves of a tree are selected, but are not among the model's items.
    return held.data ? { data: { ...held.data, selection: this.getRawValue() } } : held;
  }

  override restoreState({ model, selection }: Record<string, unknown>): void {
    const list = restoredModel(model);
    const withDescendants = (item: unknown): unknown[] => [
      item,
      ...childItemsOf(item).flatMap(withDescendants),
    ];
    const items = list.toArray().flatMap(withDescendants);
    const own = (copy: unknown) => items.find((item) => isDeepStrictEqual(item, copy)) ?? copy;
    this.setModel(list);
    list.setSelection(listOf(selection, 'selection').map(own));
  }

  override afterClone(original: this): void {
    this.choiceList = this.shownValues = undefined;
    this.setItemRenderer(original.getItemRenderer());
    this.setModel(original.getModel());
  }
}
