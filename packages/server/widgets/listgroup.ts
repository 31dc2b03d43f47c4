import { snapshotOf, type Snapshot } from '../components/snapshot.js';
import type { Component } from '../engine/component.js';
import { isGroupfoot, membersOfGroup } from '../models/row-shapes.js';
import { ListgroupBase } from './generated/listgroup.generated.js';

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
