import { treeVersion, ZkEvent, type Widget } from '../../core/toolkit.js';
import { PARTS } from '../mesh/relatives.js';
import { Cursor } from './cursor.js';
import type { KeyHost } from './item-keys.js';
import { isItem, type ItemWidget } from './item-widget.js';
import type { SelectWidget } from './select-widget.js';
import { Selection } from './selection.js';

/** The state that a listbox or a tree has beyond that of a mesh. As `MeshParts` does, it wires the parts to the widget. */
export class SelectParts {
  readonly selection: Selection;
  readonly cursor = new Cursor();
  readonly keys: KeyHost;
  /** The item that the next refresh scrolls to. */
  toReveal: ItemWidget | undefined;
  /** The state of the check mark in the head, as `aria-checked` says it. */
  allChecked: 'true' | 'false' | 'mixed' = 'false';
  /** How many items the status line says are selected, or 0 while there is no such line. */
  shownCount = 0;
  readonly #mesh: SelectWidget;
  #positions: { version: number; byItem: Map<Widget | null, number> } | undefined;

  constructor(mesh: SelectWidget) {
    const parts = () => mesh[PARTS];
    this.#mesh = mesh;
    this.selection = new Selection({
      source: () => parts().source,
      items: () => mesh.allRows_(),
      selectedItems: () => mesh.getSelectedItems(),
      itemAt: (index) => mesh.indexedRows_()[index - parts().span.offset],
      isMultiple: () => mesh._multiple,
      selectOnly: (item) => mesh.setSelectedItem(item),
      changed: () => mesh.schedule_(),
      currentChanged: (item) => mesh.soleChanged_(item),
      fireSelect: (data, toServer) =>
        mesh.fireOnSelect(data.reference, new ZkEvent(mesh, 'onSelect', data, { toServer })),
    });
    this.keys = {
      selection: this.selection,
      count: () => mesh.rowCount_(),
      items: () => parts().rows.filter(isItem),
      itemAt: (index) => mesh.rowAt_(index),
      activeIndex: () => mesh.currentIndex_(),
      pageRange: () => mesh.pageRange_(),
      itemsPerScreen() {
        const [body, first] = [parts().body(), parts().pageRows[0]?.$n() ?? null];
        return body ? Math.max(1, Math.round(body.roomForRows() / body.rowHeight([first]))) : 1;
      },
      goTo: (index, then) => {
        this.cursor.moveTo(index);
        mesh.reveal_(index, false, (item) => {
          if (!isItem(item)) return;
          mesh.activate_(item);
          // A mesh that is as tall as its rows is scrolled by what is around it.
          if (!parts().source.isPartial) item.scrollIntoView();
          then(item);
        });
      },
      selectAll() {
        if (mesh.isMultiple()) mesh.chooseAll_(true);
        return mesh.isMultiple();
      },
    };
  }

  /** The place of each existing item among them all. It is kept until a widget comes, goes or moves. */
  positions(): ReadonlyMap<Widget | null, number> {
    if (this.#positions?.version !== treeVersion()) {
      const byItem = new Map(this.#mesh.indexedRows_().map((item, index) => [item, index]));
      this.#positions = { version: treeVersion(), byItem };
    }
    return this.#positions.byItem;
  }
}
