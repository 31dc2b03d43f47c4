import { around, childWithTag } from '../components/relatives.js';
import type { Component } from '../engine/component.js';
import { groupOf } from '../models/row-shapes.js';
import { RowBase } from './generated/row.generated.js';
import type { Grid } from './grid.js';

export class Row extends RowBase {
  static override readonly storedFields = [...RowBase.storedFields, 'heldValue'];

  declare private heldValue?: unknown;

  getGrid(): Grid | null {
    return around(this, 'grid');
  }
  getGroup(): Component | null {
    return groupOf(this);
  }
  getDetailChild(): Component | null {
    return childWithTag(this, 'detail');
  }
  getIndex(): number {
    return this.getGrid()?.view?.entryOf(this)?.index ?? this.parent?.children.indexOf(this) ?? -1;
  }

  /** Any value, which stays on the server. The row of a model has its item, unless it was given another. */
  getValue<Value = unknown>(): Value {
    return (this.heldValue ?? this.getGrid()?.view?.entryOf(this)?.item ?? null) as Value;
  }
  setValue(value: unknown): void {
    this.heldValue = value;
  }
  get value(): unknown {
    return this.getValue();
  }
  set value(value: unknown) {
    this.setValue(value);
  }
}
