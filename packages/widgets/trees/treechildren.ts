import { treechildren } from '../../catalog/widgets/trees.js';
import { defineWidget, html, slot, withSpec, type Markup } from '../../core/toolkit.js';
import { meshOf } from '../mesh/line.js';
import { RowHolder } from '../mesh/row-holder.js';
import type { Tree } from './tree.js';
import type { Treeitem } from './treeitem.js';
import type { Treerow } from './treerow.js';

export class Treechildren extends withSpec(RowHolder, treechildren) {
  static {
    defineWidget(treechildren, this);
  }

  getTree(): Tree | null {
    return meshOf(this);
  }

  isTopmost(): boolean {
    return this.parent?.spec_.tag === 'tree';
  }

  getLinkedTreerow(): Treerow | null {
    return (this.parent as Treeitem | null)?.treerow ?? null;
  }

  /** At every level, in order. They are added to `items`. */
  getItems(items: Treeitem[] = []): Treeitem[] {
    for (let item = this.firstChild as Treeitem | null; item; item = item.nextSibling as Treeitem | null) {
      items.push(item);
      item.treechildren?.getItems(items);
    }
    return items;
  }

  getItemCount(): number {
    return this.getItems().length;
  }

  override draw_(): Markup {
    return html`<div${this.rootAttrs_({ hidden: this.parent?.showsChild_(this) === false })}>${slot()}</div>`;
  }
}
