/** The built-in menu of a column. It is the only file of the mesh that imports the menus. */
import { childrenOf, type Widget } from '../../../core/toolkit.js';
import { message } from '../../../values/index.js';
import { Menuitem } from '../../menus/menuitem.js';
import { Menupopup } from '../../menus/menupopup.js';
import { Menuseparator } from '../../menus/menuseparator.js';
import type { SortWidget } from '../sort-widget.js';

function sortEntries(header: SortWidget): Widget[] {
  return (['sortAscending', 'sortDescending'] as const)
    .filter((way) => header.get(way) !== 'none')
    .map(
      (way) =>
        new Menuitem({
          label: message(way),
          listeners: { onClick: () => header.sort(way === 'sortAscending') },
        }),
    );
}

function columnEntries(head: Widget): Widget[] {
  const columns = childrenOf(head);
  const hiddenColumns = () => columns.filter((column) => !column.isVisible());
  return columns.map((column, index) => {
    const onCheck = () => {
      column.setVisible(!column.isVisible());
      head.fire('onColVisible', { column, hidden: hiddenColumns() });
    };
    const checked = column.isVisible();
    // With the last column, the way to this menu would go.
    const disabled = checked && hiddenColumns().length === columns.length - 1;
    const label = `${column.get('label') || index + 1}`;
    return new Menuitem({
      label,
      checkmark: true,
      autocheck: true,
      checked,
      disabled,
      listeners: { onCheck },
    });
  });
}

/** A menu that sorts by `header`, and with `hidingHead` also shows and hides the columns of that head. */
export function makeColumnMenu(header: SortWidget, hidingHead: Widget | undefined): Menupopup {
  const [sorts, columns] = [sortEntries(header), hidingHead ? columnEntries(hidingHead) : []];
  const separator = sorts.length && columns.length ? [new Menuseparator()] : [];
  return new Menupopup({ children: [...sorts, ...separator, ...columns] });
}
