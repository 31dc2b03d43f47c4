import { tree } from '../../catalog/widgets/trees.js';
import { defineWidget, withSpec, type Widget } from '../../core/toolkit.js';
import { shownKeys, treeOutline } from '../../values/index.js';
import { SELECT_PARTS } from '../lists/item-widget.js';
import { SelectWidget } from '../lists/select-widget.js';
import { offerDataGrid } from '../mesh/data-grid-offer.js';
import type { ModelOptions, Roles } from '../mesh/mesh-widget.js';
import { appended } from '../mesh/relatives.js';
import type { RowWidget } from '../mesh/row-widget.js';
import { Treecell } from './treecell.js';
import { Treechildren } from './treechildren.js';
import type { Treecols } from './treecols.js';
import type { Treefoot } from './treefoot.js';
import { Treeitem } from './treeitem.js';
import { Treerow } from './treerow.js';

const ROLES: Roles = { body: 'treegrid', row: 'row', cell: 'gridcell' };

const Base = withSpec(SelectWidget, tree);

export class Tree<Item = unknown> extends Base {
  declare treechildren: Treechildren | null | undefined;
  declare treecols: Treecols | null | undefined;
  declare treefoot: Treefoot | null | undefined;

  static {
    defineWidget(tree, this);
    offerDataGrid();
  }

  // oxlint-disable-next-line no-useless-constructor -- it infers the type of the items
  constructor(options?: ConstructorParameters<typeof Base>[0] & ModelOptions<Item>) {
    super(options);
  }

  /** At every level, in order. */
  getItems(): Treeitem[] {
    return this.treechildren?.getItems() ?? [];
  }

  getItemCount(): number {
    return this[SELECT_PARTS].positions().size;
  }

  override roles_(): Roles {
    return ROLES;
  }

  /** To select all must reach the items of closed branches too. Otherwise those are not made for this. */
  override allRows_(): Treeitem[] {
    return this.isMultiple() ? this.getItems() : (this.treechildren?.madeItems_() ?? []);
  }

  override indexedRows_(): Treeitem[] {
    return this.getItems();
  }

  override rowsInSight_(rows: readonly RowWidget[]): RowWidget[] {
    const items = rows.filter((row) => row instanceof Treeitem);
    return shownKeys(
      treeOutline(items, {
        parentOf: (item) => item.getParentItem(),
        isVisible: (item) => item._visible && !!item.parent?._visible,
        isOpen: (item) => item._open,
      }),
    );
  }

  override rowHolder_(): Widget {
    return this.treechildren ?? appended(this, new Treechildren());
  }

  override plainRow_(labels: string[]): Treeitem {
    return new Treeitem({
      children: [new Treerow({ children: labels.map((label) => new Treecell({ label })) })],
    });
  }
}
