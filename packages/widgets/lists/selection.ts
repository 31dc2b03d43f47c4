/** What a gesture of the user's does to the selection. */
import { report, type WidgetKeyEvent, type WidgetPointerEvent } from '../../core/toolkit.js';
import type { ItemWidget } from './item-widget.js';
import type { SelectWidget } from './select-widget.js';

export interface Choice {
  /** The indexes from where the gesture began to where it ended. Without them it means all items. */
  range?: [from: number, to: number];
  selected: boolean;
  clearFirst: boolean;
  reference?: ItemWidget;
}

function selectInModel(
  mesh: SelectWidget,
  items: readonly unknown[],
  { selected, clearFirst }: Choice,
): void {
  const model = mesh.browserModel_!;
  if (clearFirst) model.clearSelection();
  for (const item of items)
    if (selected) model.selection.set(model.keyOf(item), item);
    else model.selection.delete(model.keyOf(item));
  for (const row of mesh.allRows_()) {
    const key = model.keyOf(model.itemOf(row));
    if (!row.canBeChosen_() && !row.isSelected()) model.selection.delete(key);
    row.setSelected(model.selection.has(key));
  }
}

/**
 * A model in the browser holds the selection by key. It follows at once, so that the click's own request has it,
 * unless the items of a long range must be fetched.
 */
function chooseInModel(
  mesh: SelectWidget,
  start: number,
  end: number,
  choice: Choice,
  done: () => void,
): void {
  const model = mesh.browserModel_!;
  const { version } = model;
  const known = !choice.selected && choice.clearFirst ? [] : model.knownItemsIn(start, end);
  const take = (items: readonly unknown[]) => {
    if (mesh.browserModel_ !== model) return;
    // Indexes mean other items once the model has been sorted or filtered.
    selectInModel(mesh, version === model.version ? items : [], choice);
    mesh.schedule_();
    done();
  };
  if (known && !mesh.choosing_) return take(known);
  const turn: Promise<void> = (mesh.choosing_ = Promise.resolve(mesh.choosing_)
    .then(() => known ?? model.fetchItemsIn(start, end))
    .then(take)
    .catch(report)
    .then(() => {
      if (mesh.choosing_ === turn) mesh.choosing_ = undefined;
    }));
}

export function choose(
  mesh: SelectWidget,
  choice: Choice,
  event?: WidgetKeyEvent | WidgetPointerEvent,
): void {
  const { range, selected, clearFirst, reference } = choice;
  const [first, last] = range ? [Math.min(...range), Math.max(...range)] : [-1, Infinity];
  const isPart = mesh._totalSize >= 0;
  const isInside = (item: ItemWidget) => item.index_ >= first && item.index_ <= last && item.canBeChosen_();
  const wanted = (item: ItemWidget) => (isInside(item) ? selected : !clearFirst && item.isSelected());
  const changed = mesh.allRows_().filter((item) => wanted(item) !== item.isSelected());
  // Rows that do not exist may be selected too.
  if (!changed.length && !(isPart && mesh.isMultiple())) return;
  mesh.isAllChosen_ = !range && selected;
  // The count and the head's check mark may change although no row does.
  mesh.schedule_();
  mesh.whileChoosing_(() => changed.forEach((item) => item.setSelected(!item.isSelected())));

  const part = isPart && { range: range ?? [0, mesh._totalSize - 1], selected, clearFirst };
  const { ctrlKey, shiftKey, metaKey, altKey } = event ?? {};
  const keys = event && { ctrlKey, shiftKey, metaKey, altKey };
  const announce = (more: object, toServer?: boolean) =>
    mesh.fire(
      'onSelect',
      { items: mesh.getSelectedItems(), reference, ...keys, ...part, ...more },
      { toServer },
    );
  const model = mesh.browserModel_;
  if (!model) return void announce({}, isPart);
  chooseInModel(mesh, Math.max(first, 0), Math.min(last + 1, mesh._totalSize), choice, () =>
    announce({ values: [...model.selection.keys()] }),
  );
}

/** Selects for a click or a key: Shift extends from the anchor, and `toggles` leaves the other items alone. */
export function chooseItem(
  mesh: SelectWidget,
  item: ItemWidget,
  event: WidgetKeyEvent | WidgetPointerEvent,
  toggles: boolean,
): void {
  const { index_: index } = item;
  const isMultiple = mesh.isMultiple();
  const anchor = mesh.anchor_?.item.desktop ? mesh.anchor_.item.index_ : mesh.anchor_?.index;
  const extending = isMultiple && event.shiftKey && anchor !== undefined && anchor >= 0;
  if (!extending) mesh.anchor_ = { item, index };
  if (!item.canBeChosen_() && !extending) return;
  const selected = extending || !(isMultiple && toggles && item.isSelected());
  const clearFirst = !(isMultiple && toggles);
  choose(mesh, { range: [extending ? anchor : index, index], selected, clearFirst, reference: item }, event);
}
