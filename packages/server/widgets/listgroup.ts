import { snapshotOf, type Snapshot } from '../components/snapshot.js';
import type { Component } from '../engine/component.js';
import type { Event } from '../engine/event.js';
import { isGroupfoot, membersOfGroup } from '../models/row-shapes.js';
import { ListgroupBase } from './generated/listgroup.generated.js';
import { openInModel } from './model-groups.js';

export class Listgroup extends ListgroupBase {
  override service(event: Event): Event | null {
    const taken = super.service(event);
    if (event.name === 'onOpen') openInModel(this, this.isOpen());
    return taken;
  }

  getItems(): Snapshot<Component> {
    return snapshotOf(membersOfGroup(this, 'listitem').filter((member) => !isGroupfoot(member)));
  }
  getItemCount(): number {
    return this.getItems().length;
  }
  getListgroupfoot(): Component | null {
    return membersOfGroup(this, 'listitem').find(isGroupfoot) ?? null;
  }
}
