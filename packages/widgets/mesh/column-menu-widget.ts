import { columnMenuWidget } from '../../catalog/widgets/mesh.js';
import {
  childrenOf,
  defineWidget,
  html,
  widgetOfUuid,
  withSpec,
  type Markup,
  type Widget,
} from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import { Menuitem } from '../menus/menuitem.js';
import { Menupopup } from '../menus/menupopup.js';
import { Menuseparator } from '../menus/menuseparator.js';
import { HeadWidget } from './head-widget.js';
import type { SortWidget } from './sort-widget.js';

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
  const columns = childrenOf(head) as SortWidget[];
  const hiddenColumns = () => columns.filter((column) => !column.isVisible());
  return columns.map((column, index) => {
    const onCheck = () => {
      column.setVisible(!column.isVisible());
      head.fire('onColVisible', { column, hidden: hiddenColumns() });
    };
    const checked = column.isVisible();
    // With the last column, the way to this menu would go.
    const disabled = checked && hiddenColumns().length === columns.length - 1;
    const label = column.getLabel() || `${index + 1}`;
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

/** `zul.mesh.ColumnMenuWidget`: a head whose headers may each have a menu. */
export class ColumnMenuWidget extends withSpec(HeadWidget, columnMenuWidget) {
  /** @internal */
  declare menu_: Menupopup | undefined;

  static {
    defineWidget(columnMenuWidget, this);
  }

  override menuButton_(header: Widget): Markup | false {
    return (
      !/^(none|)$/.test(this.getMenupopup()) &&
      html`<button type="button" id="${header.uuid}-btn" class="${header.$s('button')} z-mesh-menu z-tool"
        aria-haspopup="menu" aria-label="${message('columns')}"></button>`
    );
  }

  /** The built-in menu is made for each opening, and so is never out of date. */
  override openMenu_(header: Widget): void {
    const name = this.getMenupopup();
    const menu =
      name === 'auto' ? this.makeMenu_(header as SortWidget) : (this.$f(name, true) ?? widgetOfUuid(name));
    if (menu instanceof Menupopup)
      menu.open(header.$n('btn'), null, 'after_end', { sendOnOpen: true, focus: 'first' });
  }

  makeMenu_(header: SortWidget): Menupopup {
    const [sorts, columns] = [sortEntries(header), this.isColumnshide() ? columnEntries(this) : []];
    const line = sorts.length && columns.length ? [new Menuseparator()] : [];
    this.menu_?.detach();
    this.parent!.appendChild((this.menu_ = new Menupopup({ children: [...sorts, ...line, ...columns] })));
    return this.menu_;
  }
}
