import { around, childMade, childWithTag } from '../components/relatives.js';
import type { Component } from '../engine/component.js';
import { AbstractTreeModel } from '../models/tree-model.js';
import { TreeitemBase } from './generated/treeitem.generated.js';
import type { Tree } from './tree.js';
import type { Treechildren } from './treechildren.js';

export class Treeitem extends TreeitemBase {
  getTree(): Tree | null {
    return around(this, 'tree');
  }
  getMeshWidget(): Tree | null {
    return this.getTree();
  }
  getTreerow(): Component | null {
    return childWithTag(this, 'treerow');
  }
  getTreechildren(): Treechildren | null {
    return childWithTag(this, 'treechildren');
  }
  /** `null` also for the items of a model, which are all siblings. */
  getParentItem(): Treeitem | null {
    const above = this.parent?.parent;
    return above instanceof Treeitem ? above : null;
  }
  getLevel(): number {
    return (this.getParentItem()?.getLevel() ?? -1) + 1 + this._depth;
  }
  override isContainer(): boolean {
    return this._container || !!this.getTreechildren();
  }
  isEmpty(): boolean {
    return !this._container && !this.getTreechildren()?.firstChild;
  }

  firstCell(make: boolean): Component | null {
    return make ? childMade(childMade(this, 'treerow'), 'treecell') : (this.getTreerow()?.firstChild ?? null);
  }

  /** @internal */
  override childLinked(child: Component, growth: 1 | -1): void {
    this.getTree()?.childLinked(child, growth);
  }

  override setOpen(open: boolean | null): this {
    const view = this.getTree()?.view;
    const entry = view?.entryOf(this);
    const model = view?.model;
    this.assignProperty('open', open);
    if (!entry || !(model instanceof AbstractTreeModel)) return this;
    if (this._open) model.addOpenObject(entry.item);
    else model.removeOpenObject(entry.item);
    return this;
  }

  /** @internal Leaves the model as it is. */
  showOpen(open: boolean): void {
    this.assignProperty('open', open);
  }
}
