/** Takes an `onSelect` from a browser into a listbox or a tree. */
import { runSteps, type Steps } from '../../zuml/index.js';
import { awaited } from '../engine/awaited.js';
import { requireExecution } from '../engine/context.js';
import { dataEntry, type Event } from '../engine/event.js';
import { AuResponse } from '../engine/responses.js';
import { selectionData } from '../events/selection-data.js';
import { localText } from '../language.js';
import type { AbstractListModel } from '../models/list-model.js';
import type { ModelView } from '../models/model-view.js';
import { formatFunction } from '../regional.js';
import type { ItemWidget } from './item-widget.js';
import type { SelectWidget } from './select-widget.js';

const isOpenToUser = (item: ItemWidget) => item.isSelectable() && !item.isDisabled();

function takeItems(owner: SelectWidget, items: ItemWidget[], event: Event): void {
  const claimed = new Set([dataEntry(event, 'items')].flat());
  const chosen = items.filter((item) => claimed.has(item) && (isOpenToUser(item) || item.isSelected()));
  const allowed = new Set(owner.isMultiple() ? chosen : chosen.slice(-1));
  for (const item of items) item.takeSelected(claimed.has(item), allowed.has(item));
}

/** A selection holds its items, so one gesture could bring a whole database into memory. Tells the user of a refusal. */
function* admitsSpan(
  owner: SelectWidget,
  model: AbstractListModel,
  first: number,
  last: number,
  kept: number,
): Steps<boolean> {
  const { webApp, requestPath: path } = requireExecution('onSelect').desktop;
  const most = webApp.limits.selectedItems;
  if (kept + last - first < most) return true;
  const count = yield* awaited(model.count());
  if (Math.min(count, kept + Math.min(last + 1, count) - first) <= most) return true;
  const message = `A user selects too much of ${owner}: limits.selectedItems is ${most}.`;
  webApp.log({ level: 'warn', code: 'over-limit', message, path });
  const text = localText('tooManySelected', formatFunction('number')(most));
  owner.response(new AuResponse('alert', null, [text, null, 'warning']));
  return false;
}

/** The event's `range` has the indexes from where the gesture began to where it ended, at `reference`. */
function* takeRange(owner: SelectWidget, view: ModelView, event: Event): Steps {
  const { model } = view;
  if (!model) return;
  const [range, reference] = [dataEntry(event, 'range'), dataEntry(event, 'reference')];
  const [selected, clearFirst] = [!!(dataEntry(event, 'selected') ?? true), !!dataEntry(event, 'clearFirst')];
  // The select mold has a row for each item, and says no more than which of them are selected.
  if (range === undefined && owner.getMold() === 'select')
    return model.setSelection(
      view.entries.filter(({ row }) => row.getProperty('selected')).map(({ item }) => item),
    );
  if (!Array.isArray(range) || range.length !== 2 || !range.every(Number.isSafeInteger))
    return view.invalidate();
  const [from, to] = range;
  const entry = view.entryOf(reference);
  // The row that the user meant has been replaced since.
  if (reference === null || entry?.stale) return view.invalidate();
  // Items may have come or gone before it while the event was on its way.
  const shift = entry ? entry.index - to : 0;
  const locked = view.entries.filter(
    ({ row, item }) => owner.holdsItem(row) && !isOpenToUser(row) && !model.isSelected(item),
  );
  const [first, last] = model.isMultiple() ? [Math.min(from, to), Math.max(from, to)] : [to, to];
  try {
    if (entry && first === last) model.changeSelection([entry.item], selected, clearFirst);
    else if (!selected && clearFirst) model.clearSelection();
    else {
      const [start, end] = [Math.max(0, first + shift), last + shift];
      const kept = selected && !clearFirst ? model.getSelectionSize() : 0;
      if (yield* admitsSpan(owner, model, start, end, kept))
        yield* awaited(model.selectRange(start, end, selected, clearFirst));
    }
  } finally {
    model.changeSelection(
      locked.map(({ item }) => item),
      false,
    );
  }
}

/** The event's listeners run once the selection is complete, and find it in the event's data. */
export function takeSelection(owner: SelectWidget, event: Event): void {
  const items = owner.allItems();
  const previous = owner.getSelectedItems();
  const previousObjects = owner.getModel()?.getSelection();
  const describe = () => {
    const objects = previousObjects && owner.getModel()?.getSelection();
    Object.assign(
      event.data ?? {},
      selectionData(owner.getSelectedItems(), previous, objects && [objects, previousObjects]),
    );
  };
  takeItems(owner, items, event);
  if (!owner.view?.model) return describe();
  const { view } = owner;
  function* complete(): Steps {
    yield* takeRange(owner, view, event);
    yield* awaited(view.flush());
    describe();
  }
  requireExecution('onSelect').postHandler(() => runSteps(complete()));
}
