import type { Component } from '../components/component.js';
import { snapshotOf, type Snapshot } from '../components/snapshot.js';
import { ListgroupBase } from '../generated/listgroup.generated.js';
import { isGroupfoot, membersOfGroup } from '../models/row-shapes.js';

export class Listgroup extends ListgroupBase {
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
