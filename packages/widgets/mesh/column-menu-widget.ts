import { columnMenuWidget } from '../../catalog/widgets/mesh.js';
import {
  attempt,
  defineWidget,
  Feature,
  html,
  widgetOfUuid,
  withSpec,
  type Markup,
  type Widget,
} from '../../core/toolkit.js';
import { ZfuseError } from '../../protocol/index.js';
import { message } from '../../values/index.js';
import type { Menupopup } from '../menus/menupopup.js';
import type { makeColumnMenu } from './column-menu/menu.js';
import { HeadWidget } from './head-widget.js';
import { ifTagged } from './relatives.js';
import { SortWidget } from './sort-widget.js';

const hasMenu = (head: ColumnMenuWidget) => !/^(none|)$/.test(head.getMenupopup());

/** By head: the built-in menu that it opened last. */
const menus = new WeakMap<Widget, Menupopup>();

/** The mesh's one seam to the menus. Where nothing has provided it, the built-in menu is fetched when it first opens. */
export const columnMenu = new Feature<typeof makeColumnMenu>(
  'column-menu',
  async () => (await import('./column-menu/chunk.js')).makeColumnMenu,
);

/** `zul.mesh.ColumnMenuWidget`: a head whose headers may each have a menu. */
export class ColumnMenuWidget extends withSpec(HeadWidget, columnMenuWidget) {
  static {
    defineWidget(columnMenuWidget, this);
  }

  override states_() {
    return [hasMenu(this) && 'menupopup'];
  }

  override menuButton_(header: Widget): Markup | false {
    return (
      hasMenu(this) &&
      html`<button type="button" id="${header.uuid}-btn" class="${header.$s('button')} z-mesh-menu z-tool"
        aria-haspopup="menu" aria-label="${message('columns')}"></button>`
    );
  }

  /** The built-in menu is made for each opening, and so is never out of date. */
  override openMenu_(header: Widget): void {
    const name = this.getMenupopup();
    const open = (menu: Menupopup | null) =>
      menu?.open(header.$n('btn'), null, 'after_end', { sendOnOpen: true, focus: 'first' });
    const openBuiltIn = () => header instanceof SortWidget && header.desktop && open(this.makeMenu_(header));
    if (name !== 'auto') open(ifTagged(this.$f(name, true) ?? widgetOfUuid(name), 'menupopup'));
    else attempt(() => columnMenu.use(openBuiltIn));
  }

  makeMenu_(header: SortWidget): Menupopup {
    const makeMenu = columnMenu.api;
    if (!makeMenu) throw new ZfuseError('bad-call', 'makeMenu_: the menu is not loaded yet. Call openMenu_.');
    const menu = makeMenu(header, this.isColumnshide() ? this : undefined);
    menus.get(this)?.detach();
    menus.set(this, menu);
    this.parent?.appendChild(menu);
    return menu;
  }
}
