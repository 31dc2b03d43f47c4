/** Keeps the heads of groups and a model of groups in step. */
import type { Component } from '../engine/component.js';
import { AbstractGroupsModel } from '../models/groups-model.js';
import { ModelView } from '../models/model-view.js';
import { isGroup } from '../models/row-shapes.js';

export function openInModel(head: Component, isOpen: boolean): void {
  for (const mesh of [head.parent, head.parent?.parent]) {
    const view = mesh && 'view' in mesh && mesh.view;
    if (!(view instanceof ModelView) || !(view.model instanceof AbstractGroupsModel)) continue;
    const entry = view.entryOf(head);
    if (entry && !entry.stale)
      view.model[isOpen ? 'addOpenGroup' : 'removeOpenGroup'](view.model.placeOf(entry.index).group);
  }
}

export function showOpenGroups({ model, entries }: ModelView): void {
  if (!(model instanceof AbstractGroupsModel)) return;
  for (const { row, index } of entries)
    if (isGroup(row) && index < model.getSize())
      row.setProperty('open', model.isGroupOpened(model.placeOf(index).group));
}
