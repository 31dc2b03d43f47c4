import { isRecord } from '../../protocol/index.js';
import type { Component } from '../engine/component.js';
import { changesOf } from '../engine/tree.js';
import { ItemWidgetBase } from './generated/item-widget.generated.js';
import type { SelectWidget } from './select-widget.js';

/** The base of listitem and treeitem. Its label and image are those of its first cell. */
export abstract class ItemWidget extends ItemWidgetBase {
  static override readonly storedFields = [...ItemWidgetBase.storedFields, 'heldValue'];

  /** @internal A value that is no text or number, and so stays on the server. */
  declare heldValue?: unknown;

  /** Takes a map of properties, or a label and a value. */
  constructor(options?: ConstructorParameters<typeof ItemWidgetBase>[0] | object, value?: unknown) {
    super((isRecord(options) ? options : { label: options, value }) as never);
  }

  abstract getMeshWidget(): SelectWidget | null;
  /** @internal */
  abstract firstCell(make: boolean): Component | null;

  getIndex(): number {
    return this.getMeshWidget()?.getIndexOfItem(this) ?? -1;
  }

  override getLabel(): string {
    return String(this.firstCell(false)?.getProperty('label') ?? '');
  }
  override setLabel(label: string | null): this {
    this.firstCell(true)?.setProperty('label', label);
    return this;
  }
  override getImage(): string {
    return (this.firstCell(false)?.getProperty('image') ?? '') as string;
  }
  override setImage(image: string | null): this {
    this.firstCell(true)?.setProperty('image', image);
    return this;
  }

  /** The row of a model has its item as its value, unless it was given another. */
  override getValue<Value = unknown>(): Value {
    return (this.heldValue ?? this._value) as Value;
  }
  override setValue(value: unknown): this {
    const travels = /string|number|boolean/.test(typeof value);
    this.assignProperty('value', travels ? value : null);
    if (!travels || this.heldValue != null) this.heldValue = travels ? undefined : value;
    return this;
  }

  /** ZK's older name for `selectable`. */
  isCheckable(): boolean {
    return this.isSelectable();
  }
  setCheckable(checkable: boolean | null): this {
    return this.setSelectable(checkable);
  }

  override setSelected(given: boolean | null): this {
    const [owner, selected] = [this.getMeshWidget(), String(given) === 'true'];
    if (!owner) this.assignProperty('selected', given);
    else if (selected) owner.addItemToSelection(this);
    else owner.removeItemFromSelection(this);
    return this;
  }

  /** @internal Changes this item alone. */
  showSelected(selected: boolean): void {
    this.assignProperty('selected', selected);
    this.getMeshWidget()?.knownItems?.noteSelected(this);
  }

  /** @internal The browser shows `claimed`, and is told only if the item is to be otherwise. */
  takeSelected(claimed: boolean, selected: boolean): void {
    if (claimed === selected && selected === this._selected) return;
    this.assignProperty('selected', claimed);
    changesOf(this)?.forget(this, 'selected');
    this.showSelected(selected);
  }
}
