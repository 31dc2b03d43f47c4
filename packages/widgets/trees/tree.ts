import { tree } from '../../catalog/widgets/trees.js';
import { builtIn, described, type Widget } from '../../core/toolkit.js';
import { SelectWidget } from '../lists/select-widget.js';
import type { Line } from '../mesh/line.js';
import type { ModelOptions } from '../mesh/row-template.js';
import type { Roles } from '../mesh/drawn-mesh.js';
import { Treecell } from './treecell.js';
import { Treechildren } from './treechildren.js';
import type { Treecols } from './treecols.js';
import type { Treefoot } from './treefoot.js';
import { Treeitem } from './treeitem.js';
import { Treerow } from './treerow.js';

const ROLES: Roles = { body: 'treegrid', row: 'row', cell: 'gridcell' };

const Base = described(SelectWidget, tree);

export class Tree<Item = unknown> extends Base {
  declare treechildren: Treechildren | null | undefined;
  declare treecols: Treecols | null | undefined;
  declare treefoot: Treefoot | null | undefined;

  static {
    builtIn(this);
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
    return this.itemIndexes_().size;
  }

  override roles_(): Roles {
    return ROLES;
  }

  override allRows_(): Treeitem[] {
    return this.getItems();
  }

  override rowsInSight_(rows: readonly Line[]): Line[] {
    const inSight = new Set<Line>();
    for (const item of rows as Treeitem[]) {
      const above = item.getParentItem();
      const isShown =
        item._visible && item.parent!._visible && (!above || (above._open && inSight.has(above)));
      if (isShown) inSight.add(item);
    }
    return [...inSight];
  }

  override rowHolder_(): Widget {
    if (!this.treechildren) this.appendChild(new Treechildren());
    return this.treechildren!;
  }

  override plainRow_(labels: string[]): Treeitem {
    return new Treeitem({
      children: [new Treerow({ children: labels.map((label) => new Treecell({ label })) })],
    });
  }
}
