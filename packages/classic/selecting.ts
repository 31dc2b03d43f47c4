/** ZK's settings for what a click selects, which our listbox and tree lack. */
import type { WithOriginals } from '../core/classes/override.js';
import { childrenOf, type Widget, type WidgetPointerEvent } from '../core/toolkit.js';
import type { ItemWidget } from '../widgets/lists/item-widget.js';
import { Listgroup } from '../widgets/lists/listgroup.js';
import type { SelectWidget } from '../widgets/lists/select-widget.js';

type Setting = 'rightSelect' | 'selectOnHighlightDisabled' | 'groupSelect';

const settingsOf = new WeakMap<Widget, Partial<Record<Setting, boolean>>>();

function itemClicked(
  this: WithOriginals<SelectWidget>,
  item: ItemWidget,
  event: WidgetPointerEvent,
  isRight: boolean,
): void {
  const { rightSelect = true, selectOnHighlightDisabled } = settingsOf.get(this) ?? {};
  const hasHighlighted = selectOnHighlightDisabled && !isRight && !!getSelection()?.toString();
  if ((rightSelect || !isRight) && !hasHighlighted) this.$itemClicked_(item, event, isRight);
}

function markGroup(mesh: Widget, child: Widget): void {
  const { groupSelect } = settingsOf.get(mesh) ?? {};
  if (child instanceof Listgroup && groupSelect !== undefined) child.setSelectable(groupSelect);
}

function childAdded(this: WithOriginals<SelectWidget>, child: Widget): void {
  markGroup(this, child);
  this.$onChildAdded_(child);
}

/** The translation of one of the settings. */
export const selectionSetting = (name: Setting) => (value: boolean, mesh: Widget) => {
  if (!settingsOf.has(mesh)) mesh.setOverrides({ itemClicked_: itemClicked, onChildAdded_: childAdded });
  settingsOf.set(mesh, { ...settingsOf.get(mesh), [name]: value });
  for (const child of childrenOf(mesh)) markGroup(mesh, child);
};
