import { rootSpecs, type ResolvedSpec } from '../../../catalog/base.js';
import { wrongType, ZfuseError } from '../../../protocol/index.js';
import { declareLayer, ZkObject } from '../../classes/object.js';
import type { Desktop } from '../../mount/desktop.js';
import { playAction, withExit } from '../action.js';
import { boundWidgets, isWidget } from '../bound-index.js';
import { described } from '../described.js';
import { childrenOf, closest, isAncestor, link, positionsIn, unlink } from '../family.js';
import { fellowMap, findFellow, ownsSpace, spaceOf } from '../id-space.js';
import { keepViewState } from '../view-state.js';
import type { Widget } from '../widget.js';

function checkChild(parent: Widget, child: unknown): void {
  if (!isWidget(child)) throw wrongType(`a child of ${parent.widgetName}`, 'a widget', child);
  if (child === parent || (child.firstChild && isAncestor(child, parent))) {
    throw new ZfuseError('bad-child', `A ${child.widgetName} cannot go into itself or its own descendant.`);
  }
}

function attach(parent: Widget, child: Widget, before: Widget | null, ignoreDom?: boolean): void {
  link(parent, child, before);
  if (parent.desktop && !ignoreDom) parent.insertChildHTML_(child, before, parent.desktop);
}

function detach(child: Widget, ignoreDom?: boolean): void {
  const parent = child.parent;
  if (ignoreDom) child.unbind();
  else if (parent?.desktop) parent.removeChildHTML_(child);
  else if (child.desktop) child.removeHTML_();
  if (parent) unlink(child);
}

/** A widget's place among widgets. */
export class TreeLayer extends described(ZkObject, rootSpecs.widget) {
  declare readonly spec_: ResolvedSpec;
  /** The name among its fellows, or `''`. */
  declare id: string;
  /** Set while the widget is bound, that is, in the page. */
  declare desktop: Desktop | null;
  declare parent: Widget | null;
  declare firstChild: Widget | null;
  declare lastChild: Widget | null;
  declare previousSibling: Widget | null;
  declare nextSibling: Widget | null;
  declare nChildren: number;

  static {
    declareLayer(this);
    const links = ['desktop', 'parent', 'firstChild', 'lastChild', 'previousSibling', 'nextSibling'];
    Object.assign(this.prototype, { id: '', nChildren: 0 }, ...links.map((name) => ({ [name]: null })));
  }

  /** Returns false where `child` is in that place already. */
  appendChild(this: Widget, child: Widget, ignoreDom?: boolean): boolean {
    return this.insertBefore(child, null, ignoreDom);
  }

  /** Appends where `sibling` is not a child of this widget. */
  insertBefore(this: Widget, child: Widget, sibling?: Widget | null, ignoreDom?: boolean): boolean {
    checkChild(this, child);
    const before = sibling?.parent === this ? sibling : null;
    const oldParent = child.parent;
    if (oldParent === this && (child === before || child.nextSibling === before)) return false;
    if (oldParent !== this) child.beforeParentChanged_(this);
    if (oldParent || child.desktop) {
      keepViewState(child, () => {
        detach(child);
        oldParent?.onChildRemoved_(child);
        attach(this, child, before, ignoreDom);
      });
    } else {
      attach(this, child, before, ignoreDom);
      if (child._action && child.desktop && child.isVisible()) playAction(child, 'show');
    }
    if (oldParent !== this) child.afterParentChanged_(oldParent);
    this.onChildAdded_(child);
    return true;
  }

  removeChild(this: Widget, child: Widget, ignoreDom?: boolean): boolean {
    if (child?.parent !== this) return false;
    child.beforeParentChanged_(null);
    withExit(child, () => detach(child, ignoreDom));
    child.afterParentChanged_(this);
    this.onChildRemoved_(child);
    return true;
  }

  detach(this: Widget): void {
    if (this.parent) this.parent.removeChild(this);
    else withExit(this, () => detach(this));
  }

  clear(this: Widget): void {
    for (const child of childrenOf(this).reverse()) this.removeChild(child);
  }

  /** Appends each of `children`. */
  setChildren(children: readonly Widget[] | null): this {
    const self = this as unknown as Widget;
    if (children) for (const child of children) self.appendChild(child);
    return this;
  }

  /** Puts `successor` in this widget's place. */
  replaceWidget(this: Widget, successor: Widget): void {
    if (successor === this) return;
    const { parent, desktop } = this;
    if (parent) checkChild(parent, successor);
    successor.detach();
    if (!parent) return void (desktop && successor.replaceHTML(this.$n()!, desktop));
    const before = this.nextSibling;
    this.beforeParentChanged_(null);
    detach(this);
    this.afterParentChanged_(parent);
    successor.beforeParentChanged_(parent);
    attach(parent, successor, before);
    successor.afterParentChanged_(null);
    parent.onChildReplaced_(this, successor);
  }

  getChildAt(index: number): Widget | null {
    const positions = positionsIn(this as TreeLayer as Widget);
    if (positions) return positions.at(+index);
    let child = index >= 0 ? this.firstChild : null;
    while (child && index-- > 0) child = child.nextSibling;
    return child;
  }

  getChildIndex(): number {
    const positions = positionsIn(this.parent);
    if (positions) return positions.indexOf(this as TreeLayer as Widget);
    let index = 0;
    for (let sibling = this.previousSibling; sibling; sibling = sibling.previousSibling) index++;
    return index;
  }

  getPage(this: Widget): Widget | null {
    return closest(this, ({ widgetName }) => widgetName === 'page');
  }

  /** The owner of the ID space: this widget or its nearest ancestor that has one. */
  $o(this: Widget): Widget | null {
    return closest(this, ownsSpace);
  }

  /** A fellow by id or by a path such as `billing/name`; with `global`, any bound widget of that id will do. */
  $f<Found extends Widget = Widget>(this: Widget, path: string, global?: boolean): Found | undefined;
  /** All fellows, by id. */
  $f(this: Widget): Record<string, Widget>;
  $f(this: Widget, path?: string, global?: boolean): Widget | Record<string, Widget> | undefined {
    if (path === undefined) return fellowMap(spaceOf(this));
    const step = (from: Widget | undefined, id: string) =>
      (from && findFellow(spaceOf(from), id)) ?? (global ? boundWidgets('$', id)[0] : undefined);
    return path.split('/').reduce(step, this);
  }

  /** The same as `$f()`. */
  $(this: Widget): Record<string, Widget> {
    return this.$f();
  }

  beforeParentChanged_(_parent: Widget | null): void {}

  afterParentChanged_(_oldParent: Widget | null): void {}

  onChildAdded_(_child: Widget): void {}

  onChildRemoved_(_child: Widget): void {}

  onChildReplaced_(replaced: Widget, successor: Widget): void {
    this.onChildRemoved_(replaced);
    this.onChildAdded_(successor);
  }

  onChildVisible_(_child: Widget): void {}
}
