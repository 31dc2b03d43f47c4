import { warnOnce } from '../engine/warnings.js';
import type { Accessors, SetOptions } from '../../catalog/index.js';
import { isRecord, wrongType, type WidgetNode } from '../../protocol/index.js';
import { parseConstraint, type ConstraintContext } from '../../values/index.js';
import { runSteps, type Steps } from '../../zuml/index.js';
import { create } from '../components/classes.js';
import { mixIn } from '../components/mixin.js';
import { itemHolder, withItems } from '../components/with-items.js';
import { awaited } from '../engine/awaited.js';
import { requireExecution } from '../engine/context.js';
import { dataEntry, type Event } from '../engine/event.js';
import { coerced, propertyOf } from '../engine/properties.js';
import type { ChildList } from '../engine/tree.js';
import { selectionData } from '../events/selection-data.js';
import type { ModelLike } from '../models/model-link.js';
import type { Renderer } from '../models/model-view.js';
import { SearchView } from '../models/search-view.js';
import { modelHolder, withModel } from '../models/with-model.js';
import { Comboitem } from './comboitem.js';
import { ComboboxBase } from './generated/combobox.generated.js';

const Base = withModel<
  typeof ComboboxBase,
  Accessors['zul.inp.Combobox']['options'],
  Renderer<Comboitem>,
  SearchView<Comboitem>
>(ComboboxBase);

/** The value is text, and the selected item is the one with that label. */
export class Combobox extends withItems<typeof Base, Comboitem>(Base) {
  static {
    mixIn(this, modelHolder);
    mixIn(this, itemHolder);
  }

  /** The selected item. The value alone does not say which it is where several have the same label. */
  declare private chosen?: Comboitem | null;
  /** The model has a selection that the value stands for. */
  declare private followsModel?: boolean;

  /** ZK's combobox is a kind of textbox, and so has `rows`. Its field always has one. */
  setRows(rows: number | string): void {
    if (Number(rows) !== 1 && this.desktop)
      warnOnce(this.desktop, 'one-row', `${this} has one row of text, so rows="${rows}" changes nothing.`);
  }

  getItems(): ChildList<Comboitem> {
    this.catchUp();
    return this.getChildren();
  }
  appendItem(label: string): Comboitem {
    const item = create<Comboitem>('comboitem', { label });
    this.appendChild(item);
    return item;
  }

  getSelectedItem(): Comboitem | null {
    this.catchUp();
    return this.shownSelection();
  }
  setSelectedItem(item: Comboitem | null): void {
    const index = this.indexOfItem(item);
    const before = this.getSelectedItem();
    this.chosen = item;
    this.setRawValue(item?.getLabel() ?? '');
    if (item !== before && (this.isAmbiguous(item) || this.isAmbiguous(before)))
      this.smartUpdate('selectedIndex', index);
  }
  override getSelectedIndex(): number {
    return this.getSelectedItem()?.getIndex() ?? -1;
  }
  override setSelectedIndex(given: number | null): this {
    const index = Number(coerced(propertyOf(this, 'selectedIndex'), given));
    if (this.composing && index >= this.getItemCount()) this.composing.defer(index);
    else this.setSelectedItem(index < 0 ? null : this.getItemAtIndex(index));
    return this;
  }

  override setRawValue(value: unknown, options?: SetOptions): this {
    // The model's earlier changes must not undo this one.
    this.catchUp();
    const before = this._value;
    super.setRawValue(value, options);
    if (before !== this._value) this.chosen = this.shownSelection();
    this.tellModel();
    return this;
  }

  override setModel(model: ModelLike | null): void {
    const wasSearchable = this.link?.isSearchable;
    this.followsModel = false;
    this.linkModel(model);
    this.setRemoteSearch(!!this.link?.isSearchable);
    if (!wasSearchable !== !this.link?.isSearchable) this.listenersChanged('onChanging');
  }

  override makeLink(): SearchView<Comboitem> {
    return new SearchView<Comboitem>(this, {
      tag: 'comboitem',
      fill: (row, item) => row.setLabel(String(item ?? '')).setValue(item),
      shown: (entries) => {
        const selected = entries.find(({ item }) => this.model?.isSelected(item));
        // The same value again would replace what the user is typing over it.
        if (selected?.row.getLabel() === this._value && !this.isAmbiguous(selected.row)) {
          this.chosen = selected.row;
          this.followsModel = true;
        } else if (selected) this.setSelectedItem(selected.row);
        else if (this.followsModel && this.model?.isSelectionEmpty()) this.setSelectedItem(null);
      },
    });
  }

  override renderProperties(node: WidgetNode): void {
    const item = this.shownSelection();
    if (item && this.isAmbiguous(item)) node.selectedIndex = item.getIndex();
  }

  override wantedEvents(): readonly string[] {
    const wanted = super.wantedEvents();
    return this.link?.isSearchable ? [...new Set([...wanted, 'onChanging', 'onChange'])] : wanted;
  }

  /** A read-only combobox is a list to choose from. */
  override restrictionOn(name: string): string | undefined {
    return name === 'onChange' || name === 'onSelect' ? undefined : super.restrictionOn(name);
  }

  override service(event: Event): Event | null {
    const data = isRecord(event.data) ? event.data : {};
    if (event.name === 'onChanging') this.link?.search(String(data.value ?? ''));
    if (event.name === 'onChange') return this.takeChange(event);
    if (event.name !== 'onSelect') return super.service(event);
    let item = data.reference instanceof Comboitem ? data.reference : null;
    if (data.reference && !item) return null;
    if (!item && this._remoteSearch) {
      // The browser did not have the items for its text yet.
      item = this.shownSelection();
      if (!item && !data.prevSeld) return null;
      if (item)
        Object.assign(data, {
          items: [item],
          reference: item,
          selectedIndex: item.getIndex(),
          value: item.getValue(),
        });
    }
    // The `onChange` before it was refused, or the list has changed since.
    if (item && (item.parent !== this || !item.isChoosable() || item.getLabel() !== this._value)) return null;
    this.chosen = item;
    this.tellModel();
    const own = (row: unknown) =>
      this.getChildren<Comboitem>()
        .toArray()
        .filter((each) => each === row);
    Object.assign(
      data,
      selectionData(own(this.shownSelection()), own(data.prevSeld), (row) => this.objectOf(row)),
    );
    return event;
  }

  /** A fast typist commits a text before it has been searched for. The listeners then wait for that search. */
  private takeChange(event: Event): Event | null {
    const value = dataEntry(event, 'value');
    if (this._readonly && !this.itemOf(value)) throw wrongType('value', 'the label of an item', value);
    if (!this.link?.isSearchable || !value || this.itemOf(value)) return super.service(event);
    const execution = requireExecution('onChange');
    execution.postHandler(() => runSteps(this.searchAndChange(event)));
    return null;
  }

  private *searchAndChange(event: Event): Steps {
    const data = isRecord(event.data) ? event.data : {};
    const text = String(data.value);
    this.link?.search(text);
    yield* awaited(this.link?.flush());
    const constraint = this._constraint;
    const mendsCase =
      this._autocomplete ||
      (typeof constraint === 'string' && !!constraint && parseConstraint(constraint).strict);
    const isLike = (item: Comboitem) =>
      item.isChoosable() && item.getLabel().toLowerCase() === text.toLowerCase();
    const like = mendsCase && !this.itemOf(text) && this.getItems().toArray().find(isLike);
    if (like) data.value = like.getLabel();
    const heard = super.service(event);
    if (like) this.smartUpdate('value', data.value);
    if (heard) requireExecution('onChange').postEvent(heard);
  }

  protected override constraintContext(value: unknown): ConstraintContext {
    this.catchUp();
    // A search may have taken the selected item out of the list.
    const isListed = value === this.chosen?.getLabel() || !!this.itemOf(value);
    return { ...super.constraintContext(value), listed: isListed };
  }

  /** The selected one among the present children, whatever the model has yet to change. */
  private shownSelection(): Comboitem | null {
    const { chosen } = this;
    return chosen?.parent === this && chosen.getLabel() === this._value ? chosen : this.itemOf(this._value);
  }

  /** Makes the items of the model now, unless markup has yet to give the template. */
  private catchUp(): void {
    if (!this.composing) void this.link?.flush();
  }

  private objectOf(row: Comboitem): unknown {
    const entry = this.link?.entryOf(row);
    return entry ? entry.item : row.getValue();
  }

  private itemOf(text: unknown): Comboitem | null {
    const items = this.getChildren<Comboitem>().toArray();
    return (!!text && items.find((item) => item.getLabel() === text && item.isChoosable())) || null;
  }

  /** Whether the browser would take its label for another item's, or for none. */
  private isAmbiguous(item: Comboitem | null): boolean {
    return !!item && item !== this.itemOf(item.getLabel());
  }

  private tellModel(): void {
    const { model, link } = this;
    // A search may find nothing. Other models without rows have yet to give them.
    if (!model || !link || !(link.entries.length || link.isSearching)) return;
    const entry = link.entryOf(this.shownSelection());
    this.followsModel = !!entry;
    if (entry ? !model.isSelected(entry.item) : !model.isSelectionEmpty())
      model.setSelection(entry ? [entry.item] : []);
  }
}
