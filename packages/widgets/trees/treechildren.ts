import { treechildren } from '../../catalog/widgets/trees.js';
import { defineWidget, DORMANT, html, slot, wake, withSpec, type Markup } from '../../core/toolkit.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import { RowContainer } from '../mesh/row-container.js';
import type { Tree } from './tree.js';
import { Treeitem } from './treeitem.js';
import type { Treerow } from './treerow.js';

export class Treechildren extends withSpec(RowContainer, treechildren) {
  static {
    defineWidget(treechildren, this);
  }

  getTree(): Tree | null {
    return ifTagged(meshOf(this), 'tree');
  }

  isTopmost(): boolean {
    return this.parent?.spec_.tag === 'tree';
  }

  getLinkedTreerow(): Treerow | null {
    return (this.parent instanceof Treeitem && this.parent.treerow) || null;
  }

  /** At every level, in order. They are added to `items`. */
  getItems(items: Treeitem[] = []): Treeitem[] {
    for (let item = this.firstChild; item; item = item.nextSibling) {
      if (!(item instanceof Treeitem)) continue;
      items.push(item);
      item.treechildren?.getItems(items);
    }
    return items;
  }

  /** @internal The same without the items of branches that are still JSON. */
  madeItems_(items: Treeitem[] = []): Treeitem[] {
    for (let item = this[DORMANT] ? null : this.firstChild; item; item = item.nextSibling) {
      if (item instanceof Treeitem && items.push(item)) item.treechildren?.madeItems_(items);
    }
    return items;
  }

  override afterParentChanged_(): void {
    if (!(this.parent instanceof Treeitem) || this.parent.isOpen()) wake(this);
  }

  getItemCount(): number {
    return this.getItems().length;
  }

  override draw_(): Markup {
    return html`<div${this.rootAttrs_({ hidden: this.parent?.showsChild_(this) === false })}>${slot()}</div>`;
  }
}
