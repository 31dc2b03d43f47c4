/* oxlint-disable typescript/no-unsafe-declaration-merging -- `applySpec` adds the members of the interface. */
import {
  capitalized,
  eventProblem,
  rootSpecs,
  type Accessors,
  type FlagName,
  type ResolvedSpec,
  type SetOptions,
  type ValueTypes,
  type WidgetSpec,
  type ZkWidgetFields,
  type ZkWidgetMethods,
  type ZkWidgetValues,
} from '../../catalog/index.js';
import { CalendarDay, getOwn, isRecord, wrongType, type WidgetNode } from '../../protocol/index.js';
import type { Arguments } from '../../zuml/index.js';
import { ClientCode, type CodeKind, type CodeSource } from '../client-code/client-code.js';
import { randomId } from '../random-id.js';
import { checkSendable, withOwnJson } from '../sendable.js';
import { select } from '../tree/select.js';
import { UNKNOWN, type UpdateOptions } from '../updates/update-set.js';
import { checkAccess, currentExecution, requireExecution } from './context.js';
import type { Desktop } from './desktop.js';
import {
  dataEntry,
  declareEvent,
  ForwardEvent,
  type Event,
  type EventListener,
  type EventWith,
  type UploadEvent,
} from './event.js';
import { handlerMethodsOf } from './handler-methods.js';
import { addFellows, checkIdFree, missingFellow, spaceAround, spaceWithin } from './id-space.js';
import { journalOf } from './keeping.js';
import {
  addListener,
  checkEventName,
  hasListener,
  listenersNamed,
  removeListener,
  urgentEvents,
  type ListenerArguments,
  type ListenerOptions,
  type Registration,
} from './listeners.js';
import type { Page } from './page.js';
import {
  callMethod,
  coerced,
  defineProperties,
  isSameValue,
  membersOf,
  propertyOf,
  unknownProperty,
  type Property,
  type PropertyOwner,
} from './properties.js';
import { AuResponse } from './responses.js';
import { Scope } from './scope.js';
import { changesOf, ChildList, moveComponent, noteTreeChange } from './tree.js';
import { warnOnce } from './warnings.js';

/** A method, so that a listener may name a more exact type of event. */
type Listener<E> = { onEvent(event: E): unknown };
type Given<E> = Listener<E> | Listener<E>['onEvent'];

type EventOf<Spec> = Spec extends { data: infer Data extends Record<string, keyof ValueTypes> }
  ? EventWith<{ [Key in keyof Data]: ValueTypes[Data[Key]] }>
  : Event;

type EventsOf<Spec> = (Spec extends { events: infer Own } ? Own : unknown) &
  (Spec extends { extends: infer Base } ? EventsOf<Base> : unknown);

/** What a constructor takes besides properties: children, and listeners such as `onClick`, typed by the catalog. */
export type ComponentOptions<
  Properties = Accessors['zk.Widget']['options'],
  Spec = WidgetSpec,
> = Properties & {
  [Name in keyof EventsOf<Spec>]?: Given<
    EventsOf<Spec>[Name] extends { files: string } ? UploadEvent : EventOf<EventsOf<Spec>[Name]>
  >;
} & {
  children?: Iterable<Component>;
  [listener: `on${Capitalize<string>}`]: Given<Event>;
};

/** Markup that can be made into components again and again, as for each row of a model. */
export interface Template {
  /** The attributes of `<template>` other than its name. */
  readonly parameters: Readonly<Record<string, unknown>>;
  /**
   * Makes the components in `parent`, before `before` or else last, and returns the top ones. Expressions and
   * handlers see `variables`; `each` and `forEachStatus` also go by the names in `var` and `status`. The result
   * is a promise only where the markup awaits.
   */
  create(parent: Component | null, before?: Component | null, variables?: Arguments): Component[];
}

/** @internal What a component holds besides its properties, fields and children. */
export interface HeldState {
  /** Names what JSON cannot hold, such as "a renderer". */
  code?: string;
  data?: Record<string, unknown>;
}

/** The maps of a node that hold what the client namespace sets. */
export type ClientMap = 'listeners' | 'overrides' | 'attributes';
type ClientEntry = ClientCode | string;

export interface Component extends ZkWidgetMethods, ZkWidgetValues, ZkWidgetFields {}

/** The server's half of a widget. */
export class Component extends Scope implements PropertyOwner {
  /** Fields that `serialize` stores besides the declared properties. */
  static readonly storedFields: readonly string[] = ['customWidgetClass', 'clientControlled'];

  // These are the same for all instances of a class, and are held by its prototype.

  /** What the catalog declares of it, with all that is inherited. */
  declare readonly spec: ResolvedSpec;
  /** @internal */
  declare readonly widgetSpec: WidgetSpec;
  /** @internal */
  declare readonly propertiesByField: ReadonlyMap<string, Property>;
  /** @internal */
  declare readonly propertiesByName: ReadonlyMap<string, Property>;
  /** @internal The kinds of child that have been found to fit this kind, whatever their siblings are. */
  declare readonly fittingChildren: Set<ResolvedSpec>;
  /** @internal A property whose setter reads other properties, and so is applied after them. */
  declare lastSetting?: string;
  /** @internal By event, the flag that lets a user cause it, such as `closable`. */
  declare permissions?: Readonly<Record<string, FlagName>>;

  // The constructor sets five of these. The others are added when first needed, to keep components small.

  /** @internal */
  declare parentLink: Component | null;
  /** @internal */
  declare pageLink: Page | null;
  /** @internal */
  declare nextLink: Component | null;
  /** @internal */
  declare previousLink: Component | null;
  /** @internal */
  declare firstLink: Component | null;
  /** @internal */
  declare childList?: ChildList;
  /** @internal */
  declare fellowMap?: Map<string, Component>;
  /** The page whose roots it shows. See `desktop.addPage`. */
  declare ownedPage?: Page;
  /** @internal A uuid, its number in the desktop's registry, or 0 for none yet. */
  declare identity: number | string;
  /** @internal */
  declare clientMaps?: Partial<Record<ClientMap, Map<string, ClientEntry>>>;
  /** @internal */
  declare customWidgetClass?: string;
  /** @internal */
  declare registrations?: readonly Registration<EventListener>[];
  /** @internal */
  declare templates?: Map<string, Template>;
  /** Accepts events for it and its descendants even while the server holds them hidden or disabled. */
  declare clientControlled?: boolean;

  static {
    this.prototype.firstLink = null;
  }

  /** Takes a map of properties, or the main values in order, as in `new Button('Save', '/save.png')`. */
  constructor(...args: [ComponentOptions?] | unknown[]) {
    super();
    this.parentLink = this.pageLink = this.nextLink = this.previousLink = null;
    this.identity = 0;
    if (args.length) applyArguments(this, args);
  }

  override toString(): string {
    return `<${this.spec.tag ?? this.spec.className}${this._id ? ` id="${this._id}"` : ''}>`;
  }

  // Properties

  /** Sets a property by name, through its setter. Text is converted to the property's type. */
  setProperty(name: string, value: unknown): void {
    const key = this.propertiesByName.get(name)?.setter ?? `set${capitalized(name)}`;
    if (!(key in this)) throw unknownProperty(this, name);
    callMethod(this, key, value);
  }

  getProperty(name: string): unknown {
    return callMethod(this, propertyOf(this, name).getter);
  }

  setId(value: string | null, options?: SetOptions): this {
    this.checkAccess();
    const id = String(coerced(propertyOf(this, 'id'), value));
    const space = spaceAround(this);
    if (id && space) checkIdFree(space, id, this);
    space?.fellowMap?.delete(this._id);
    this.assignProperty('id', id, options);
    noteTreeChange();
    if (id && space) addFellows(space, [this]);
    return this;
  }

  /** ZK's other name for `setSclass`. */
  setClass(sclass: string | null): void {
    this.setSclass(sclass);
  }

  addSclass(name: string): void {
    this.setSclass([...new Set(`${this._sclass} ${name}`.split(/\s+/))].join(' ').trim());
  }

  removeSclass(name: string): void {
    const removed = name.split(/\s+/);
    this.setSclass(
      this._sclass
        .split(/\s+/)
        .filter((kept) => !removed.includes(kept))
        .join(' '),
    );
  }

  /**
   * @internal What the generated setter does: converts and checks the value, holds it, and tells the browser.
   * A class that writes the setter of one of its own properties by hand calls this in place of `super`.
   */
  assignProperty(name: string, value: unknown, options?: SetOptions): this {
    this.storeProperty(name, coerced(propertyOf(this, name), value), options);
    return this;
  }

  /** Holds a property's value without its setter and without a check, and tells the browser. */
  protected storeProperty(name: string, value: unknown, options?: SetOptions): void {
    const { field } = propertyOf(this, name);
    this.checkAccess();
    journalOf(this.desktop)?.property(this, name);
    const previous = membersOf(this)[field];
    if (!options?.force && isSameValue(previous, value)) return;
    membersOf(this)[field] = value;
    const changes = changesOf(this);
    if (!changes) return;
    const known = !options?.force && (typeof previous !== 'object' || previous === null);
    changes.update(this, name, this.toWire(name, value), known ? this.toWire(name, previous) : UNKNOWN);
  }

  /** @internal A property's value as it is held, without its getter. `undefined` where the class has no such property. */
  heldValueOf(name: string): unknown {
    const property = this.propertiesByName.get(name);
    return property && membersOf(this)[property.field];
  }

  /** @internal The same for one of the catalog's flags, whose name the compiler checks. */
  heldFlag(name: FlagName): boolean | undefined {
    const value = this.heldValueOf(name);
    return typeof value === 'boolean' ? value : undefined;
  }

  // The tree and the ID space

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
    return (this.childList ??= new ChildList(this));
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
    let root = this.parentLink;
    while (root?.parentLink) root = root.parentLink;
    return root ?? this;
  }
  /** Itself or its nearest ancestor that has an ID space, or else its page. */
  get spaceOwner(): Component | Page | null {
    const space = spaceWithin(this);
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
  /** The owner of the space in which its own id counts. */
  getSpaceOwnerOfParent(): Component | Page | null {
    return this.parentLink ? this.parentLink.spaceOwner : this.pageLink;
  }

  /** Every way to add a child comes through here. Returns false where the child is in that place already. */
  insertBefore(child: Component, next: Component | null): boolean {
    return moveComponent(child, this, null, next ?? null);
  }
  appendChild(child: Component): boolean {
    return this.insertBefore(child, null);
  }
  removeChild(child: Component): boolean {
    return child.parentLink === this && moveComponent(child, null, null, null);
  }
  setParent(parent: Component | null): void {
    if (!parent) this.detach();
    else if (parent !== this.parentLink) parent.appendChild(this);
  }
  /** Makes it a root of `page`. */
  setPage(page: Page | null): void {
    if (!page) this.detach();
    else if (this.parentLink || page !== this.pageLink) this.setPageBefore(page, null);
  }
  setPageBefore(page: Page, next: Component | null): boolean {
    return moveComponent(this, null, page, next ?? null);
  }
  detach(): void {
    if (this.parentLink) this.parentLink.removeChild(this);
    else moveComponent(this, null, null, null);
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
    for (let space: Component | Page | null = spaceWithin(this); space;) {
      const fellow = space.fellowMap?.get(id) ?? ('spec' in space && id && space._id === id ? space : null);
      if (fellow || !recurse) return fellow as T | null;
      space = 'spec' in space && space.spec.idSpace ? spaceAround(space) : null;
    }
    return null;
  }
  getFellow<T extends Component = Component>(id: string, recurse = false): T {
    return this.getFellowIfAny<T>(id, recurse) ?? missingFellow(id, spaceWithin(this));
  }
  hasFellow(id: string, recurse = false): boolean {
    return !!this.getFellowIfAny(id, recurse);
  }
  getFellows(): Component[] {
    const space = spaceWithin(this);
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
    return (select<Component>(this, selector).next().value ?? null) as T | null;
  }
  queryAll<T extends Component = Component>(selector: string): T[] {
    return [...select<Component>(this, selector)] as T[];
  }

  // Markup, clones and stored trees

  /** A deep copy with the same ids, attributes and listeners, and with no parent or page. */
  clone(): this {
    return copyTree(this);
  }

  /** Called on a fresh clone, once it has its children. Mend fields that refer to the original's parts. */
  afterClone(_original: this): void {}

  /** @internal For `serialize`. */
  heldState(): HeldState {
    return {};
  }

  /** @internal Takes the `data` of `heldState`, once the stored tree has all its components. */
  restoreState(_data: Record<string, unknown>): void {}

  /** Markup calls it first, with the path of its file. The component's attributes and children follow. */
  beforeCompose(_path: string): void {}

  /** Markup calls it once the component has its attributes, templates and children. It may be asynchronous. */
  afterCompose(): unknown {
    return undefined;
  }

  /** What `<template name="…">` inside its element defined. */
  getTemplate(name: string): Template | null {
    return this.templates?.get(name) ?? null;
  }

  /** `null` removes. Returns the template that it replaces. */
  setTemplate(name: string, template: Template | null): Template | null {
    const previous = this.getTemplate(name);
    if (template) (this.templates ??= new Map()).set(name, template);
    else this.templates?.delete(name);
    return previous;
  }

  // Listeners

  addEventListener<E = Event>(name: string, listener: EventListener<E>, options?: ListenerOptions): boolean;
  addEventListener<E = Event>(priority: number, name: string, listener: EventListener<E>): boolean;
  addEventListener(...args: ListenerArguments<EventListener>): boolean {
    return addListener(this, args, (name) => this.listenersChanged(name));
  }
  removeEventListener<E = Event>(name: string, listener: EventListener<E>): boolean {
    return removeListener(this, name, listener, () => this.listenersChanged(name));
  }
  getEventListeners(name: string): EventListener[] {
    return listenersNamed(this, name);
  }
  /** With `atOnce`, deferrable listeners do not count. */
  isListenerAvailable(name: string, atOnce = false): boolean {
    return hasListener(this, name, atOnce) || handlerMethodsOf(this).includes(name);
  }
  /** The events that the browser must send at once. */
  wantedEvents(): readonly string[] {
    const methods = handlerMethodsOf(this);
    return this.registrations ? [...new Set([...methods, ...urgentEvents(this)])] : methods;
  }

  /** Called when the events that the browser must send at once have changed. */
  protected listenersChanged(name: string): void {
    const { desktop } = this;
    warnOfMisspeltEvent(this, name);
    if (!desktop?.drawn) return;
    desktop.noteListener(name);
    this.smartUpdate('on', this.wantedEvents());
  }

  /**
   * Posts `targetEvent` to `target` whenever `name` comes here. Without a target it goes to the space owner;
   * a function finds the target when the event comes. Returns the function that ends the forwarding.
   */
  addForward(
    name: string | null,
    target: Component | ((source: Component) => Component | null) | null,
    targetEvent: string,
    data?: unknown,
  ): () => void {
    const forward = (origin: Event) => {
      const source = origin.target ?? this;
      const owner = source.spaceOwner;
      const found = typeof target === 'function' ? target(source) : target;
      const receiver = found ?? (owner instanceof Component ? owner : source.root);
      requireExecution('A forward').postEvent(new ForwardEvent(targetEvent, receiver, origin, data));
    };
    this.addEventListener(name ?? 'onClick', forward);
    return () => this.removeEventListener(name ?? 'onClick', forward);
  }

  // The widget in the browser

  get uuid(): string {
    const page = this.pageLink;
    if (page) return page.desktop.registry.uuidOf(this.identity);
    return String((this.identity ||= `z${randomId(8, 'hex')}`));
  }
  getUuid(): string {
    return this.uuid;
  }
  /** Chooses the widget's DOM id. */
  setUuid(uuid: string): void {
    if (!/^[a-z]\w*$/i.test(uuid ?? '')) throw wrongType(`${this} uuid`, 'letters, digits and _', uuid);
    this.checkAccess();
    const [old, registry] = [this.uuid, this.desktop?.registry];
    if (old === uuid) return;
    registry?.checkFree(uuid, this);
    registry?.remove(this);
    this.identity = uuid;
    registry?.add(this);
    changesOf(this)?.tree.rename(this, old);
  }
  /** In a command or in data, a component is its uuid. */
  toJSON(): string {
    return this.uuid;
  }

  /** Redraws it and its descendants. Changes of properties and children need no such call. */
  invalidate(): void {
    this.checkAccess();
    changesOf(this)?.tree.invalidate(this);
  }
  isInvalidated(): boolean {
    return !this.desktop?.drawn || !!this.desktop.pending?.tree.isInvalidated(this);
  }

  /** Sets a property of the widget. The last value of a name wins, unless `true` or `append` is given. */
  smartUpdate(name: string, value: unknown, options?: UpdateOptions | boolean | number): void {
    this.checkAccess();
    value = withOwnJson(value);
    checkSendable(value, `${this} ${name}`);
    if (typeof options === 'boolean') options = { append: options };
    if (typeof options === 'number') options = { priority: options };
    changesOf(this)?.update(this, name, value ?? null, UNKNOWN, options);
  }
  /** Drops the pending update of one property, or of all. */
  clearSmartUpdate(name?: string): void {
    this.checkAccess();
    changesOf(this)?.forget(this, name);
  }
  clearSmartUpdates(): void {
    this.clearSmartUpdate();
  }

  /** Sends a command, if the component is on a page. */
  response(...args: [AuResponse] | [key: string | null, AuResponse, priority?: number]): void {
    this.checkAccess();
    if (this.pageLink) requireExecution('A response').addAuResponse(...args);
  }
  focus(): void {
    this.response('focus', new AuResponse('focus', this, [this]));
  }
  setFocus(focus: boolean | string): void {
    if (String(focus) === 'true') this.focus();
  }

  /**
   * For the rest of this execution, keeps changes of it and its descendants from the browser, which has made
   * them itself. Returns the previous setting.
   */
  disableClientUpdate(disable: boolean): boolean {
    this.checkAccess();
    const execution = currentExecution();
    const before = !!execution?.muted?.delete(this);
    if (execution && disable) (execution.muted ??= new Set()).add(this);
    return before;
  }

  getWidgetClass(): string {
    return this.customWidgetClass ?? this.spec.className;
  }
  /** Draws it with another class of the browser's, such as `acme.Loud`. */
  setWidgetClass(className: string | null): void {
    if ((className || undefined) === this.customWidgetClass) return;
    this.invalidate();
    this.customWidgetClass = className || undefined;
  }

  /** `code` is the body of `function (event)`. Here and below, `null` removes; the earlier text is returned. */
  setWidgetListener(name: string, code: CodeSource | null): string | null {
    return this.setClientEntry('listeners', checkEventName(name), compiled('listener', code));
  }
  /** `code` is an expression: a function for a method, which may call `this.$name`, or a field's value. */
  setWidgetOverride(name: string, code: CodeSource | null): string | null {
    return this.setClientEntry('overrides', name, compiled('expression', code));
  }
  /** Sets an attribute of the widget's element. One whose name starts with `on` is code, like a listener. */
  setWidgetAttribute(name: string, value: CodeSource | number | boolean | null) {
    if (!/^[a-z_:][\w:.-]*$/i.test(name)) throw wrongType(`${this}`, "an attribute's name", name);
    if (value == null) return this.setClientEntry('attributes', name, null);
    const entry = /^on/i.test(name) ? compiled('listener', value as CodeSource) : String(value);
    return this.setClientEntry('attributes', name, entry);
  }
  setClientAttribute(name: string, value: CodeSource | null): string | null {
    return this.setWidgetAttribute(name, value);
  }
  setClientDataAttribute(name: string, value: string | null): string | null {
    return this.setWidgetAttribute(`data-${name}`, value);
  }

  getWidgetListener(name: string): string | null {
    return textOf(this.clientMaps?.listeners?.get(name));
  }
  getWidgetOverride(name: string): string | null {
    return textOf(this.clientMaps?.overrides?.get(name));
  }
  getWidgetAttribute(name: string): string | null {
    return textOf(this.clientMaps?.attributes?.get(name));
  }

  private setClientEntry(kind: ClientMap, name: string, entry: ClientEntry | null): string | null {
    this.checkAccess();
    journalOf(this.desktop)?.unrepeatable(this, `got the client code or attribute "${name}" from a handler`);
    const map = ((this.clientMaps ??= {})[kind] ??= new Map<string, ClientEntry>());
    const previous = map.get(name);
    if (entry === null) map.delete(name);
    else map.set(name, entry);
    const changes = changesOf(this);
    if (changes && JSON.stringify(previous ?? null) !== JSON.stringify(entry))
      changes.merge(this, kind, name, entry);
    return textOf(previous);
  }

  /** @internal */
  widgetName(): string {
    return this.customWidgetClass ?? this.spec.tag ?? this.spec.className;
  }

  /** How a property's value travels, where that is not as it is held. */
  toWire(name: string, value: unknown): unknown {
    if (typeof value === 'bigint') return String(value);
    if (typeof value === 'object') return withOwnJson(value);
    const desktop = this.pageLink?.desktop;
    if (typeof value !== 'string' || !desktop?.contextPath) return value;
    const type = this.spec.properties.get(name)?.type;
    return type === 'url' || type === 'media' ? desktop.encodeURL(value) : value;
  }

  /** Add to the node here what is not a declared property. */
  renderProperties(_node: WidgetNode): void {}

  /**
   * Takes an event from the browser, before its listeners do: a state event sets the properties that the
   * catalog names. Throw to refuse it. Return another event to have that one heard, or `null` for none.
   */
  service(event: Event): Event | null {
    for (const [key, name] of Object.entries(this.spec.events.get(event.name)?.state ?? {})) {
      const value = dataEntry(event, key);
      if (value !== undefined) this.updateFromClient(name, value);
    }
    return event;
  }

  /** Sets a property that the browser has already. It is sent back only if the setter made another value of it. */
  updateFromClient(name: string, value: unknown): void {
    const property = propertyOf(this, name);
    this.setProperty(name, value);
    const held = this.toWire(name, membersOf(this)[property.field]);
    const agrees = held === value || JSON.stringify(held) === JSON.stringify(coerced(property, value));
    if (agrees) changesOf(this)?.forget(this, name);
    else this.smartUpdate(name, held);
  }

  // What a user can do with it. `events/admission` asks these for each event.

  setClientControlled(controlled: boolean | string): void {
    this.clientControlled = String(controlled) === 'true';
  }

  /** Whether the user cannot see it or its descendants. A popup, which the browser shows, says no. */
  isConcealed(): boolean {
    return !this._visible;
  }

  /** @internal Whether the browser shows none of its children, as for a closed group box. */
  hidesChildren(): boolean {
    return this.heldFlag('open') === false;
  }

  /** @internal Only popups define it: whether the user can open this one although its parent is hidden. */
  canBeOpened?(tried: Set<Component>): boolean;

  /** Whether its descendants can be used above a modal window that does not hold them, as a popup's can. */
  floatsAboveModals(): boolean {
    return false;
  }

  /** Whether it is a window that keeps the user from all beneath it. */
  blocksInput(): boolean {
    return false;
  }

  /** Whether it takes this event even when it is hidden or disabled, as an open popup does that of its closing. */
  awaitsEvent(_name: string): boolean {
    return false;
  }

  /** What besides `disabled` bars the user from this event, as words that follow "it is", or `undefined` where nothing does. */
  restrictionOn(name: string): string | undefined {
    const permission = getOwn(this.permissions, name);
    if (permission && !this.heldFlag(permission)) return `not ${permission}`;
    const edits = name === 'onChanging' || !!this.spec.events.get(name)?.state;
    return this.heldFlag('readonly') && edits ? 'read-only' : undefined;
  }
}

function warnOfMisspeltEvent(component: Component, event: string): void {
  const problem = eventProblem(component.spec, event);
  const execution = problem && currentExecution();
  if (!execution) return;
  const file = execution.composedPath ? ` in ${execution.composedPath.slice(1)}` : '';
  warnOnce(execution.desktop, 'unknown-event', `A listener of ${component}${file}: ${problem}`);
}

function compiled(kind: CodeKind, code: CodeSource | null): ClientCode | null {
  return code == null || code === '' ? null : new ClientCode(kind, code);
}

function textOf(entry: ClientEntry | undefined): string | null {
  return entry instanceof ClientCode ? entry.source : (entry ?? null);
}

/** The properties that a constructor's plain arguments set. A class uses the first list whose first property it has. */
const MAIN_VALUES = [
  ['label', 'image'],
  ['value'],
  ['title', 'border', 'closable'],
  ['src'],
  ['delay'],
  ['curpos'],
];

/** The settings in the order in which they are applied: the class's `lastSetting` comes last. */
export function inOrder<Setting>(
  component: Component,
  settings: readonly Setting[],
  nameOf: (setting: Setting) => string,
): readonly Setting[] {
  const last = settings.length > 1 && component.lastSetting;
  return last
    ? settings.toSorted((one, other) => +(nameOf(one) === last) - +(nameOf(other) === last))
    : settings;
}

function applyOption(component: Component, name: string, value: unknown): void {
  if (name === 'children') component.children.addAll(value as Iterable<Component>);
  else if (/^on[A-Z]/.test(name)) component.addEventListener(name, value as EventListener);
  else if (value !== undefined) component.setProperty(name, value);
}

function argumentName({ spec: { properties, text }, constructor }: Component, index: number): string {
  const main =
    text && !properties.has('label') ? [text] : MAIN_VALUES.find(([first = '']) => properties.has(first));
  const name = main?.[index];
  if (name) return name;
  throw wrongType(`new ${constructor.name}(…)`, 'a map of properties', `argument ${index + 1}`);
}

function applyArguments(component: Component, args: unknown[]): void {
  if (isRecord(args[0])) {
    for (const [name, value] of inOrder(component, Object.entries(args[0]), ([name]) => name))
      applyOption(component, name, value);
  } else {
    for (const [index, value] of args.entries())
      if (value !== undefined) component.setProperty(argumentName(component, index), value);
  }
}

/** The fields that a clone does not copy: they tie a component to its place and to its children. */
const LINKS = new Set(
  'parentLink pageLink nextLink previousLink firstLink childList knownItems fellowMap ownedPage identity'.split(
    ' ',
  ),
);

/** Copies containers, and shares all else. `copies` also keeps cycles finite. */
function copyValue(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (copies.has(value)) return copies.get(value);
  if (value instanceof CalendarDay) return new CalendarDay(value);
  if (value instanceof Date) return new Date(value);
  const mapped = (entry: unknown) => (copies.has(entry) ? copies.get(entry) : entry);
  if (value instanceof Map) return new Map([...value].map(([key, entry]) => [key, mapped(entry)]));
  if (value instanceof Set) return new Set([...value].map(mapped));
  if (Array.isArray(value)) return value.map(mapped);
  return isRecord(value) ? { ...value } : value;
}

/** Makes an empty copy of each component. Constructors run, so that private fields exist, and children that they make are removed. */
function copyShape(original: Component, copies: Map<unknown, unknown>): void {
  const copy: Component = Reflect.construct(original.constructor, []);
  while (copy.firstLink) moveComponent(copy.firstLink, null, null, null);
  copy.fellowMap &&= undefined;
  copies.set(original, copy);
  for (let child = original.firstLink; child; child = child.nextLink) copyShape(child, copies);
}

/** Fields that point at components inside the copied tree point at their copies afterwards. */
function copyTree<T extends Component>(top: T): T {
  const copies = new Map<Component, Component>();
  copyShape(top, copies);
  for (const [original, copy] of copies) {
    for (const [key, value] of Object.entries(original))
      if (!LINKS.has(key)) membersOf(copy)[key] = copyValue(value, copies);
    const { clientMaps = {} } = copy;
    for (const [kind, map] of Object.entries(clientMaps)) membersOf(clientMaps)[kind] = new Map(map);
    if (copy._id && !copy.spec.idSpace) addFellows(copy, [copy]);
  }
  for (const [{ parentLink }, copy] of copies) {
    const parent = parentLink && copies.get(parentLink);
    if (parent) moveComponent(copy, parent, null, null);
  }
  for (const [original, copy] of copies) copy.afterClone(original);
  return copies.get(top) as T;
}

/** Gives a class its spec: the accessors of the spec's own properties, and those of its events' data. */
export function applySpec(prototype: Component, spec: WidgetSpec): void {
  defineProperties(prototype, spec);
  Object.assign(prototype, { widgetSpec: spec, fittingChildren: new Set() });
  Object.values(spec.events ?? {}).forEach(declareEvent);
}

applySpec(Component.prototype, rootSpecs.widget);
