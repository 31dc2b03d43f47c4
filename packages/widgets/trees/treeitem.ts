import { treeitem } from '../../catalog/widgets/trees.js';
import {
  attributes,
  defineWidget,
  html,
  slot,
  wake,
  withSpec,
  type Attributes,
  type Desktop,
  type Markup,
  type Skipper,
  type Widget,
} from '../../core/toolkit.js';
import { ItemWidget } from '../lists/item-widget.js';
import { BRANCH, ROW_NODE, type CellLike } from '../mesh/mesh-row.js';
import { appended, ifTagged, nameChild } from '../mesh/relatives.js';
import { leadCellOf } from '../mesh/row-widget.js';
import type { Tree } from './tree.js';
import { Treecell } from './treecell.js';
import type { Treechildren } from './treechildren.js';
import { Treerow } from './treerow.js';

/** Holds a row and the branch below it. As in ZK, `$n()` is the row's element, which shows the item's state. */
export class Treeitem extends withSpec(ItemWidget, treeitem) {
  declare treerow: Treerow | null | undefined;
  declare treechildren: Treechildren | null | undefined;

  static {
    defineWidget(treeitem, this);
  }

  getTree(): Tree | null {
    return ifTagged(this.getMeshWidget(), 'tree');
  }

  getParentItem(): Treeitem | null {
    const above = this.parent?.parent;
    return above instanceof Treeitem ? above : null;
  }

  getLevel(): number {
    return (this.getParentItem()?.getLevel() ?? -1) + 1 + this._depth;
  }

  override isContainer(): boolean {
    return this._container || !!this.treechildren;
  }

  isEmpty(): boolean {
    return !this._container && !this.treechildren?.firstChild;
  }

  getFirstCell(): Treecell | null {
    return ifTagged(this.cellAt_(0), 'treecell');
  }

  override firstCell_(): Treecell {
    const row = this.treerow ?? new Treerow();
    if (!row.parent) this.insertBefore(row, this.firstChild);
    return this.getFirstCell() ?? appended(row, new Treecell());
  }

  override cells_(): (CellLike | undefined)[] {
    return this.treerow?.cells_() ?? [];
  }

  override cellAt_(position: number): Widget | null {
    return this.treerow?.getChildAt(position) ?? null;
  }

  /** @internal */
  override [ROW_NODE](): HTMLElement | null {
    return this.treerow?.$n() ?? null;
  }

  /** @internal */
  [BRANCH](): Widget | null | undefined {
    return this.treechildren;
  }

  override rowWidget_(): Widget {
    return this.treerow ?? this;
  }

  override isExpandable_(): boolean {
    return this.isContainer();
  }

  /** The items of a model are all siblings, and tell their levels by `depth`. */
  override itemAbove_(): Treeitem | null {
    for (let above = this._depth ? this.previousSibling : null; above; above = above.previousSibling)
      if (above instanceof Treeitem && above._depth < this._depth) return above;
    return this.getParentItem();
  }

  override showsChild_(child: Widget): boolean {
    return child !== this.treechildren || this.isOpen();
  }

  override lineAttrs_(): Attributes {
    const expanded = this.isContainer() && `${this.isOpen()}`;
    return { ...super.lineAttrs_(), 'aria-level': this.getLevel() + 1, 'aria-expanded': expanded };
  }

  override lead_(): Markup {
    const level = this.getLevel();
    const indent = attributes({
      class: 'z-tree-line z-tree-spacer',
      style: `--z-level:${level + +!this.isContainer()}`,
    });
    const { uuid } = this.rowWidget_();
    const look = this.isOpen()
      ? 'z-tree-open z-icon-caret-down z-mesh-open'
      : 'z-tree-close z-icon-caret-right';
    const toggle =
      this.isContainer() &&
      html`<span id="${uuid}-open" class="z-tree-icon" aria-hidden="true"><span id="${uuid}-icon" class="${look} z-mesh-toggle z-tool"></span></span>`;
    return html`${super.lead_()}<span${indent}></span>${toggle}`;
  }

  override $n<Found extends HTMLElement = HTMLElement>(name?: string): Found | null {
    if (name === 'cave') return super.$n<Found>(name);
    const own = (this.treerow?.desktop ? this.treerow : undefined)?.$n<Found>(name);
    return own ?? (name ? null : (super.$n<Found>('cave') ?? super.$n<Found>()));
  }

  override domBounds_(): ReturnType<Widget['domBounds_']> {
    const node = this.$n('cave');
    return node ? [node, node] : super.domBounds_();
  }

  override draw_(): Markup {
    return html`<div id="${this.uuid}-cave" class="z-treeitem">${slot()}</div>`;
  }

  /** The row comes first, in whichever order the children were added. */
  override drawChildren_(out: string[], _slotName: string, skipper?: Skipper | null): void {
    for (const child of [this.treerow, this.treechildren])
      if (child && !skipper?.skipped(this, child)) out.push(child.redrawHTML_());
  }

  override insertChildHTML_(child: Widget, _before: Widget | null, desktop: Desktop): void {
    nameChild(this, child, true);
    super.insertChildHTML_(child, (child === this.treerow && this.treechildren) || null, desktop);
  }

  override repaint_(): void {
    if (!this.desktop) return;
    for (const part of [this.treerow, leadCellOf(this), this.treechildren]) part?.repaint_();
    this.afterPaint_();
  }

  override propertyChanged_(name: string): void {
    if (name === 'open' && this.isOpen() && this.treechildren) wake(this.treechildren);
    super.propertyChanged_(name);
  }

  override onChildAdded_(child: Widget): void {
    nameChild(this, child, true);
    this.repaint_();
  }

  override onChildRemoved_(child: Widget): void {
    nameChild(this, child, false);
    this.repaint_();
  }
}
