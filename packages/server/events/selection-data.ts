import { snapshotOf } from '../components/snapshot.js';
import { declareEventData } from '../engine/event.js';

declareEventData({
  selectedItems: 'json',
  previousSelectedItems: 'json',
  unselectedItems: 'json',
  selectedObjects: 'json',
  previousSelectedObjects: 'json',
  unselectedObjects: 'json',
});

type Change = [now: readonly unknown[], before: readonly unknown[]];

function listsOf([now, before]: Change): unknown[] {
  const kept = new Set(now);
  return [now, before, before.filter((each) => !kept.has(each))].map((list) => snapshotOf([...list]));
}

/**
 * What an `onSelect` tells of the selection after and before it: as items, and as the objects that they stand for.
 * `source` gives an item's object, or is a model's own selection after and before.
 */
export function selectionData<Item>(
  now: readonly Item[],
  before: readonly Item[],
  source?: ((item: Item) => unknown) | Change,
): object {
  const objects: Change | undefined =
    typeof source === 'function' ? [now.map(source), before.map(source)] : source;
  const [selectedItems, previousSelectedItems, unselectedItems] = listsOf([now, before]);
  const [selectedObjects = null, previousSelectedObjects = null, unselectedObjects = null] = objects
    ? listsOf(objects)
    : [];
  return {
    selectedItems,
    previousSelectedItems,
    unselectedItems,
    selectedObjects,
    previousSelectedObjects,
    unselectedObjects,
  };
}
