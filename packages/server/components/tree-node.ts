import type { ResolvedSpec } from '../../catalog/index.js';
import { checkAccess } from '../engine/context.js';
import { EventScope } from '../events/event-scope.js';
import type { Desktop } from '../scopes/desktop.js';
import type { Page } from '../scopes/page.js';
import { Scope } from '../scopes/scope.js';
import { ChildList } from './child-list.js';
import type { Component } from './component.js';
import { missingFellow, spaceAround, spaceWithin } from './id-space.js';
import { select } from './selectors.js';
import { place } from './tree.js';

/** The part of a component that has a place in a tree and in an ID space. */
export abstract class TreeNode extends EventScope {
  /** What the catalog declares of it, with all that is inherited. */
  declare readonly spec: ResolvedSpec;
  /** @internal */
  declare parentLink: Component | null;
  /** @internal */
  declare pageLink: Page | null;
  /** @internal */
  declare nextLink: Component | null;
  /** @internal */
  declare previousLink: Component | null;
  /** @internal Like those below, it is on the prototype until it is needed. */
  declare firstLink: Component | null;
  /** @internal */
  declare childList?: ChildList;
  /** @internal */
  declare fellowMap?: Map<string, Component>;
  /** The page whose roots it shows. See `desktop.addPage`. */
  declare ownedPage?: Page;

  static {
    this.prototype.firstLink = null;
  }

  constructor() {
    super();
    // Field initialisers that serve many classes are several times slower than assignments.
    this.parentLink = this.pageLink = this.nextLink = this.previousLink = null;
  }

  private get self(): Component {
    return this as TreeNode as Component;
  }

  enclosingScope(): Scope | null {
    return this.parentLink ?? this.pageLink;
  }
  protected isScope(kind: number): boolean {
    return kind === Scope.COMPONENT_SCOPE || (kind === Scope.SPACE_SCOPE && !!this.spec.idSpace);
  }
  override checkAccess(): void {
    const page = this.pageLink;
    if (page) checkAccess(page.desktop, this);
  }

  get parent(): Component | null {
    return this.parentLink;
  }
  set parent(parent: Component | null) {
    this.setParent(parent);
  }
  get page(): Page | null {
    return this.pageLink;
  }
  set page(page: Page | null) {
    this.setPage(page);
  }
  get desktop(): Desktop | null {
    return this.pageLink?.desktop ?? null;
  }
  /** @internal The parent of its widget, which for a root of an included page is the page's owner. */
  get holder(): Component | null {
    return this.parentLink ?? this.pageLink?.owner ?? null;
  }
  get children(): ChildList {
    return (this.childList ??= new ChildList(this.self));
  }
  get firstChild(): Component | null {
    return this.firstLink;
  }
  get lastChild(): Component | null {
    return this.firstLink?.previousLink ?? null;
  }
  get nextSibling(): Component | null {
    return this.nextLink;
  }
  get previousSibling(): Component | null {
    return this.previousLink?.nextLink ? this.previousLink : null;
  }
  get root(): Component {
    let root = this.self;
    while (root.parentLink) root = root.parentLink;
    return root;
  }
  /** Itself or its nearest ancestor that has an ID space, or else its page. */
  get spaceOwner(): Component | Page | null {
    const space = spaceWithin(this.self);
    return 'spec' in space && !space.spec.idSpace ? null : space;
  }

  getParent(): Component | null {
    return this.parent;
  }
  getPage(): Page | null {
    return this.page;
  }
  getDesktop(): Desktop | null {
    return this.desktop;
  }
  getChildren<T extends Component = Component>(): ChildList<T> {
    return this.children as ChildList<T>;
  }
  getFirstChild(): Component | null {
    return this.firstChild;
  }
  getLastChild(): Component | null {
    return this.lastChild;
  }
  getNextSibling(): Component | null {
    return this.nextSibling;
  }
  getPreviousSibling(): Component | null {
    return this.previousSibling;
  }
  getRoot(): Component {
    return this.root;
  }
  getSpaceOwner(): Component | Page | null {
    return this.spaceOwner;
  }

  /** Every way to add a child comes through here. Returns false where the child is in that place already. */
  insertBefore(child: Component, next: Component | null): boolean {
    return place(child, this as TreeNode as Component, null, next ?? null);
  }
  appendChild(child: Component): boolean {
    return this.insertBefore(child, null);
  }
  removeChild(child: Component): boolean {
    return child.parentLink === this.self && place(child, null, null, null);
  }
  setParent(parent: Component | null): void {
    if (!parent) this.detach();
    else if (parent !== this.parentLink) parent.appendChild(this.self);
  }
  /** Makes it a root of `page`. */
  setPage(page: Page | null): void {
    if (!page) this.detach();
    else if (this.parentLink || page !== this.pageLink) this.setPageBefore(page, null);
  }
  setPageBefore(page: Page, next: Component | null): boolean {
    return place(this.self, null, page, next ?? null);
  }
  detach(): void {
    if (this.parentLink) this.parentLink.removeChild(this.self);
    else place(this.self, null, null, null);
  }

  /** @internal With 1 after a child has been linked, and with -1 before one is unlinked. A move is both. */
  childLinked(_child: Component, _growth: 1 | -1): void {}

  /** Throw here to refuse a child. It is also called for a move among the children. */
  beforeChildAdded(_child: Component, _next: Component | null): void {}
  beforeChildRemoved(_child: Component): void {}
  onChildAdded(_child: Component): void {}
  onChildRemoved(_child: Component): void {}
  onPageAttached(_page: Page, _oldPage: Page | null): void {}
  onPageDetached(_oldPage: Page): void {}

  /** With `recurse`, the spaces around this one are searched too. */
  getFellowIfAny<T extends Component = Component>(id: string, recurse = false): T | null {
    for (let space: Component | Page | null = spaceWithin(this.self); space;) {
      const fellow = space.fellowMap?.get(id) ?? ('spec' in space && id && space._id === id ? space : null);
      if (fellow || !recurse) return fellow as T | null;
      space = 'spec' in space && space.spec.idSpace ? spaceAround(space) : null;
    }
    return null;
  }
  getFellow<T extends Component = Component>(id: string, recurse = false): T {
    return this.getFellowIfAny<T>(id, recurse) ?? missingFellow(id, spaceWithin(this.self));
  }
  hasFellow(id: string, recurse = false): boolean {
    return !!this.getFellowIfAny(id, recurse);
  }
  getFellows(): Component[] {
    const space = spaceWithin(this.self);
    const owner = 'spec' in space && space.spec.idSpace && space._id ? [space] : [];
    return [...owner, ...(space.fellowMap?.values() ?? [])];
  }

  /** At each level outwards, an attribute comes before a fellow. */
  getAttributeOrFellow(name: string, recurse = false): unknown {
    if (this.hasAttribute(name)) return this.getAttribute(name);
    const fellow = this.spec.idSpace || !this.enclosingScope() ? this.getFellowIfAny(name) : null;
    if (fellow || !recurse) return fellow;
    return (this.parentLink ?? this.pageLink)?.getAttributeOrFellow(name, true) ?? null;
  }
  hasAttributeOrFellow(name: string, recurse = false): boolean {
    return this.hasAttribute(name, recurse) || this.getAttributeOrFellow(name, recurse) !== null;
  }

  /** The first match among itself and its descendants, such as `query('window #name')`. */
  query<T extends Component = Component>(selector: string): T | null {
    return (select(this.self, selector).next().value ?? null) as T | null;
  }
  queryAll<T extends Component = Component>(selector: string): T[] {
    return [...select(this.self, selector)] as T[];
  }
}
