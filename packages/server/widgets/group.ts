import { snapshotOf, type Snapshot } from '../components/snapshot.js';
import type { Component } from '../engine/component.js';
import { isGroupfoot, membersOfGroup } from '../models/row-shapes.js';
import { GroupBase } from './generated/group.generated.js';

export class Group extends GroupBase {
  getItems(): Snapshot<Component> {
    return snapshotOf(membersOfGroup(this, 'row').filter((member) => !isGroupfoot(member)));
  }
  getItemCount(): number {
    return this.getItems().length;
  }
  getGroupfoot(): Component | null {
    return membersOfGroup(this, 'row').find(isGroupfoot) ?? null;
  }
}
