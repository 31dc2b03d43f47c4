import { ZfuseError } from '../../protocol/index.js';
import { ChildList } from '../components/child-list.js';
import type { Component } from '../components/component.js';
import { missingFellow } from '../components/id-space.js';
import { select } from '../components/selectors.js';
import { AuResponse } from '../engine/responses.js';
import type { Desktop } from './desktop.js';
import type { HeadItem } from './head.js';
import { Namespace } from './namespace.js';
import { Scope } from './scope.js';

/** Root components with an ID space. Its event listeners hear the events of all its components. */
export class Page extends Namespace {
  /** @internal */
  firstLink: Component | null = null;
  /** @internal */
  declare childList?: ChildList;
  /** @internal */
  declare fellowMap?: Map<string, Component>;
  id = '';
  /** CSS declarations for the document's body. Like the next two, it counts while the page loads. */
  style = '';
  viewport = 'auto';
  /** The document's `lang`. */
  language = '';
  private titleText = '';

  /** Use `desktop.addPage`. The roots of a page with an `owner` are drawn as the owner's children. */
  constructor(
    readonly desktop: Desktop,
    readonly uuid: string,
    readonly requestPath: string,
    readonly owner: Component | null,
  ) {
    super();
  }

  enclosingScope(): Desktop {
    return this.desktop;
  }

  protected isScope(kind: number): boolean {
    return kind === Scope.PAGE_SCOPE || kind === Scope.SPACE_SCOPE;
  }

  override checkAccess(): void {
    this.desktop.checkAccess();
  }

  protected override listenersChanged(name: string): void {
    this.desktop.noteListener(name);
  }

  getId(): string {
    return this.id;
  }
  setId(id: string): void {
    const other = id && this.desktop.getPageIfAny(id);
    if (other && other !== this) throw new ZfuseError('duplicate-id', `Two pages have the id "${id}".`);
    this.id = id;
  }
  getUuid(): string {
    return this.uuid;
  }
  getDesktop(): Desktop {
    return this.desktop;
  }
  getRequestPath(): string {
    return this.requestPath;
  }
  getOwner(): Component | null {
    return this.owner;
  }
  isAlive(): boolean {
    return this.desktop.isAlive() && this.desktop.pages.includes(this);
  }
  /** Whether it is a document of its own, and not included in another. */
  isComplete(): boolean {
    return !this.owner;
  }
  getStyle(): string {
    return this.style;
  }
  setStyle(style: string): void {
    this.style = style;
  }
  getViewport(): string {
    return this.viewport;
  }
  setViewport(viewport: string): void {
    this.viewport = viewport;
  }

  get title(): string {
    return this.getTitle();
  }
  set title(title: string) {
    this.setTitle(title);
  }
  getTitle(): string {
    return this.titleText;
  }
  setTitle(title: string | null): void {
    this.checkAccess();
    const text = String(title ?? '');
    if (text === this.titleText) return;
    this.titleText = text;
    if (!this.owner) this.desktop.changes?.respond(new AuResponse('title', null, [text]), 'title');
  }

  /** Adds a script, a style, a link or a meta element to the document. */
  addHeadItem(item: HeadItem): void {
    this.checkAccess();
    this.desktop.addHeadItem(item);
  }

  get roots(): ChildList {
    return this.getRoots();
  }
  getRoots(): ChildList {
    return (this.childList ??= new ChildList(this));
  }
  getFirstRoot(): Component | null {
    return this.firstLink;
  }
  getLastRoot(): Component | null {
    return this.firstLink?.previousLink ?? null;
  }
  /** Makes `child` a root, before `next` or else last. */
  insertBefore(child: Component, next: Component | null): boolean {
    return child.setPageBefore(this, next);
  }
  appendChild(child: Component): boolean {
    return this.insertBefore(child, null);
  }
  removeComponents(): void {
    this.getRoots().clear();
  }
  invalidate(): void {
    for (const root of this.getRoots()) root.invalidate();
  }

  getFellow<T extends Component = Component>(id: string): T {
    return this.getFellowIfAny<T>(id) ?? missingFellow(id, this);
  }
  getFellowIfAny<T extends Component = Component>(id: string): T | null {
    return (this.fellowMap?.get(id) ?? null) as T | null;
  }
  hasFellow(id: string): boolean {
    return !!this.getFellowIfAny(id);
  }
  getFellows(): Component[] {
    return [...(this.fellowMap?.values() ?? [])];
  }
  getAttributeOrFellow(name: string, recurse = false): unknown {
    if (this.hasAttribute(name)) return this.getAttribute(name);
    return this.getFellowIfAny(name) ?? this.getAttribute(name, recurse);
  }
  hasAttributeOrFellow(name: string, recurse = false): boolean {
    return this.hasFellow(name) || this.hasAttribute(name, recurse);
  }

  query<T extends Component = Component>(selector: string): T | null {
    return (select(this, selector).next().value ?? null) as T | null;
  }
  queryAll<T extends Component = Component>(selector: string): T[] {
    return [...select(this, selector)] as T[];
  }
}
