import type { Accessors } from '../../catalog/index.js';
import { create } from '../components/classes.js';
import { mixIn } from '../components/mixin.js';
import { snapshotOf, type Snapshot } from '../components/snapshot.js';
import { itemHolder, withItems } from '../components/with-items.js';
import type { Component } from '../engine/component.js';
import { requireExecution } from '../engine/context.js';
import { dataEntry, Event } from '../engine/event.js';
import { coerced, propertyOf } from '../engine/properties.js';
import { treeVersion } from '../engine/tree.js';
import { ModelView, type Renderer } from '../models/model-view.js';
import { modelHolder, withModel } from '../models/with-model.js';
import { subtree } from '../tree/nodes.js';
import { RadiogroupBase } from './generated/radiogroup.generated.js';
import { Radio, radiosNear } from './radio.js';

const Base = withModel<
  typeof RadiogroupBase,
  Accessors['zul.wgt.Radiogroup']['options'],
  Renderer<Radio>,
  ModelView<Radio>
>(RadiogroupBase);

/** The choice lives in the radios. */
export class Radiogroup extends withItems<typeof Base, Radio>(Base) {
  static {
    mixIn(this, modelHolder);
    mixIn(this, itemHolder);
  }

  declare private knownItems?: { version: number; radios: Snapshot<Radio> };

  /** Its radios at any depth, and then those elsewhere that name it. */
  getItems(): Snapshot<Radio> {
    return snapshotOf(this.indexedItems());
  }

  /** @internal */
  override indexedItems(): Snapshot<Radio> {
    if (!this.composing) void this.link?.flush();
    if (this.knownItems?.version === treeVersion()) return this.knownItems.radios;
    const all = new Set([
      ...subtree<Component>(this),
      ...radiosNear(this).filter((radio) => radio._radiogroup),
    ]);
    const radios = snapshotOf(
      [...all].filter((each): each is Radio => each instanceof Radio && each.getRadiogroup() === this),
    );
    this.knownItems = { version: treeVersion(), radios };
    return radios;
  }
  appendItem(label: string, value?: unknown): Radio {
    const radio = create<Radio>('radio', { label, value });
    this.appendChild(radio);
    return radio;
  }

  getSelectedItem(): Radio | null {
    return this.getItems().find((radio) => radio.isChecked()) ?? null;
  }
  setSelectedItem(radio: Radio | null): void {
    this.setSelectedIndex(this.indexOfItem(radio));
  }
  override getSelectedIndex(): number {
    return this.getItems().findIndex((radio) => radio.isChecked());
  }
  override setSelectedIndex(given: number | null): this {
    const index = Number(coerced(propertyOf(this, 'selectedIndex'), given));
    if (this.composing) this.composing.defer(index);
    else if (index < 0) this.getSelectedItem()?.setChecked(false);
    else this.getItemAtIndex(index).setChecked(true);
    return this;
  }

  override makeLink(): ModelView<Radio> {
    return new ModelView<Radio>(this, {
      tag: 'radio',
      fill: (radio, item) => radio.setLabel(String(item ?? '')).setValue(item),
      shown: (entries) => {
        const selected = entries.find(({ item }) => this.model?.isSelected(item));
        for (const entry of entries) entry.row.setChecked(entry === selected);
      },
    });
  }

  /** @internal Keeps the model's selection level with a radio that has changed. */
  noteCheck(radio: Radio): void {
    const entry = this.link?.entryOf(radio);
    if (entry && radio.isChecked() !== this.model?.isSelected(entry.item))
      this.model?.changeSelection([entry.item], radio.isChecked());
  }

  override afterCompose(): void {
    this.endComposing();
    // Radios that came earlier in the page could not find the group.
    this.getItems()
      .findLast((radio) => radio.isChecked())
      ?.joinGroup();
  }

  override onChildAdded(child: Component): void {
    for (const each of subtree(child)) if (each instanceof Radio) each.joinGroup();
  }

  /** Its listeners hear an event whose target is the radio. The radio's own event has set the state. */
  override service(event: Event): Event | null {
    if (event.name !== 'onCheck') return super.service(event);
    const radio = this.getSelectedItem();
    if (!radio || radio !== dataEntry(event, 'reference')) {
      radio?.setChecked(true, { force: true });
      return null;
    }
    const data = {
      checked: true,
      selectedIndex: this.getSelectedIndex(),
      value: radio.getValue(),
      reference: radio,
    };
    requireExecution('onCheck').postEvent(new Event('onCheck', radio, data), 0, this);
    return null;
  }
}
