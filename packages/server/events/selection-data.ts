import { snapshotOf } from '../components/snapshot.js';
import { declareEventData } from './event.js';

declareEventData({
  selectedItems: 'json',
  previousSelectedItems: 'json',
  unselectedItems: 'json',
  selectedObjects: 'json',
  previousSelectedObjects: 'json',
  unselectedObjects: 'json',
});

/** What an `onSelect` tells of the selection after and before it: as items, and as the objects that they stand for. */
export function selectionData<Item>(now: Item[], before: Item[], objectOf: (item: Item) => unknown): object {
  const gone = before.filter((item) => !now.includes(item));
  return {
    selectedItems: snapshotOf(now),
    previousSelectedItems: snapshotOf(before),
    unselectedItems: snapshotOf(gone),
    selectedObjects: snapshotOf(now.map(objectOf)),
    previousSelectedObjects: snapshotOf(before.map(objectOf)),
    unselectedObjects: snapshotOf(gone.map(objectOf)),
  };
}
