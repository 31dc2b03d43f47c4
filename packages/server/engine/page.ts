import { getOwn, ZfuseError } from '../../protocol/index.js';
import type { HeadItem } from '../client-code/head.js';
import { select } from '../tree/select.js';
import type { Component, Template } from './component.js';
import type { Desktop } from './desktop.js';
import type { Event, EventListener } from './event.js';
import { missingFellow } from './id-space.js';
import {
  addListener,
  hasListener,
  listenersNamed,
  removeListener,
  urgentEvents,
  type ListenerArguments,
  type ListenerOptions,
  type Registration,
} from './listeners.js';
import { callMethod } from './properties.js';
import { AuResponse } from './responses.js';
import { Scope } from './scope.js';
import { ChildList } from './tree.js';

type Callable = (...args: never[]) => unknown;

/** Gives a meaning to names that have no other, in expressions and scripts. `null` means none. */
export type VariableResolver = ((name: string) => unknown) | { resolveVariable(name: string): unknown };

/** Gives functions to expressions. For `${name(…)}` the prefix is `''`; a record's keys are `name` or `prefix:name`. */
export type FunctionMapper =
  | { resolveFunction(prefix: string, name: string): Callable | null | undefined }
  | Readonly<Record<string, Callable>>;

type Named = [name: string] | [component: Component | null, name: string];

function firstOf<T>(sources: readonly T[] | undefined, ask: (source: T) => unknown): unknown {
  for (const source of sources ?? []) {
    const value = ask(source);
    if (value != null) return value;
  }
  return null;
}

/** Root components with an ID space. Its event listeners hear the events of all its components. */
export class Page extends Scope {
  /** @internal */
  firstLink: Component | null = null;
  /** @internal */
  declare childList?: ChildList;
  /** @internal */
  declare fellowMap?: Map<string, Component>;
  /** @internal */
  declare registrations?: readonly Registration<EventListener>[];
  /** The latest comes first. */
  declare private resolvers?: readonly VariableResolver[];
  declare private mappers?: readonly FunctionMapper[];
  declare private templates?: Map<string, Template>;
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
    /** What the paths in its handlers are relative to. */
    public requestPath: string,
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
    return hasListener(this, name, atOnce);
  }
  /** The events that the browser must send at once. */
  wantedEvents(): readonly string[] {
    return urgentEvents(this);
  }
  protected listenersChanged(name: string): void {
    this.desktop.noteListener(name);
  }

  getId(): string {
    return this.id;
  }
  /** Throws once the browser shows the page. */
  setId(id: string): void {
    if (id !== this.id && this.desktop.drawn && this.firstLink)
      throw new ZfuseError(
        'page-shown',
        `A page's id cannot change once it is shown. Set it in <?page id="…"?>.`,
      );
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
    const { webApp } = this.desktop;
    const text = String(title ?? '');
    this.showTitle(
      webApp.titleExpressions && text.includes('${') ? webApp.markup.evaluateText(this, text) : text,
    );
  }
  /** @internal Takes the text as it is. */
  showTitle(text: string): void {
    this.checkAccess();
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
    return (select<Component>(this, selector).next().value ?? null) as T | null;
  }
  queryAll<T extends Component = Component>(selector: string): T[] {
    return [...select<Component>(this, selector)] as T[];
  }

  // Script variables, resolvers, functions and templates

  /** Runs code as if it were a `<zscript>` inside `scope`. It returns a promise only where the code awaits. */
  interpret(language: string | null, code: string, scope?: Component | Page | null): void | Promise<void> {
    if (language && !/^(javascript|js)$/i.test(language))
      throw new ZfuseError('unsupported', `Scripts are JavaScript, not ${language}.`);
    this.checkAccess();
    return this.desktop.webApp.markup.interpret(this, scope && 'spec' in scope ? scope : null, code);
  }
  getZScriptLanguage(): string {
    return 'JavaScript';
  }
  /** What a script has declared, as a component or the page sees it, or `null`. */
  getZScriptVariable<T = unknown>(...args: Named): T | null {
    const [component, name] = args.length === 2 ? args : [null, args[0]];
    return this.desktop.webApp.markup.scriptVariable(this, component, name) as T | null;
  }
  getZScriptFunction(...args: Named): ((...args: unknown[]) => unknown) | null {
    const found = this.getZScriptVariable<() => unknown>(...args);
    return typeof found === 'function' ? found : null;
  }
  getZScriptClass(name: string): unknown {
    return this.getZScriptFunction(name);
  }
  /** What `${name}` gives at the top of the page. */
  getXelVariable(name: string): unknown;
  /** With a `base`, a member of that object. With `ignoreExecution`, only the page's resolvers are asked. */
  getXelVariable(context: unknown, base: unknown, name: string, ignoreExecution?: boolean): unknown;
  getXelVariable(first: unknown, base?: unknown, name = String(first), ignoreExecution = false): unknown {
    if (base != null) return (base instanceof Map ? base.get(name) : Reflect.get(Object(base), name)) ?? null;
    return ignoreExecution ? this.resolveVariable(name) : this.desktop.webApp.markup.variable(this, name);
  }

  /** The variables of older ZK are the page's attributes, which scripts and expressions see by name. */
  getNamespace(): this {
    return this;
  }
  setVariable(name: string, value: unknown): void {
    this.setAttribute(name, value);
  }
  unsetVariable(name: string): void {
    this.removeAttribute(name);
  }
  /** An attribute, a fellow, or what a resolver gives. */
  getVariable(name: string): unknown {
    return this.getAttributeOrFellow(name) ?? this.resolveVariable(name);
  }
  containsVariable(name: string): boolean {
    return this.hasAttribute(name) || this.getVariable(name) !== null;
  }

  addVariableResolver(resolver: VariableResolver): boolean {
    if (this.hasVariableResolver(resolver)) return false;
    this.resolvers = [resolver, ...(this.resolvers ?? [])];
    return true;
  }
  removeVariableResolver(resolver: VariableResolver): boolean {
    const had = this.hasVariableResolver(resolver);
    this.resolvers = this.resolvers?.filter((other) => other !== resolver);
    return had;
  }
  hasVariableResolver(resolver: VariableResolver): boolean {
    return !!this.resolvers?.includes(resolver);
  }
  /** @internal */
  resolveVariable(name: string): unknown {
    return firstOf(this.resolvers, (one) =>
      typeof one === 'function' ? one(name) : one.resolveVariable(name),
    );
  }

  addFunctionMapper(mapper: FunctionMapper | null): boolean {
    if (!mapper || this.hasFunctionMapper(mapper)) return false;
    this.mappers = [mapper, ...(this.mappers ?? [])];
    return true;
  }
  removeFunctionMapper(mapper: FunctionMapper): boolean {
    const had = this.hasFunctionMapper(mapper);
    this.mappers = this.mappers?.filter((other) => other !== mapper);
    return had;
  }
  hasFunctionMapper(mapper: FunctionMapper): boolean {
    return !!this.mappers?.includes(mapper);
  }
  /** One mapper that stands for all that were added. */
  getFunctionMapper(): { resolveFunction(prefix: string, name: string): unknown } | null {
    return this.mappers?.length
      ? { resolveFunction: (prefix, name) => this.resolveFunction(prefix, name) }
      : null;
  }
  /** @internal */
  resolveFunction(prefix: string, name: string): unknown {
    return firstOf(this.mappers, (one) =>
      'resolveFunction' in one
        ? callMethod(one, 'resolveFunction', prefix, name)
        : getOwn(one, prefix ? `${prefix}:${name}` : name),
    );
  }

  addTemplate(name: string, template: Template): void {
    (this.templates ??= new Map()).set(name, template);
  }
  removeTemplate(name: string): void {
    this.templates?.delete(name);
  }
  getTemplate(name: string): Template | null {
    return this.templates?.get(name) ?? null;
  }
}

/** Fills a new page. It runs inside an execution of the page's desktop, and may be asynchronous. */
export interface Richlet {
  service(page: Page): unknown;
}

/** The base of a richlet that is a class. The option `richlets` takes the class or an instance. */
export abstract class GenericRichlet implements Richlet {
  /** Called once, before the first page. It may be asynchronous. */
  init(_webApp: Desktop['webApp']): unknown {
    return undefined;
  }

  abstract service(page: Page): unknown;
}

/** Where pages come from: richlets, markup files. The HTTP handler asks each of `app.pageSources` in turn. */
export interface PageSource {
  /**
   * The builder of the page at `path`, or `undefined` where this source has none. `path` is decoded, starts
   * with `/` and has no `.` or `..` step. A folder is asked for as `/folder/`, then as `/folder/index.zul`.
   */
  find(path: string): Richlet | undefined | Promise<Richlet | undefined>;
}
