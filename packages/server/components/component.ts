import {
  capitalized,
  rootSpecs,
  type Accessors,
  type ResolvedSpec,
  type SetOptions,
  type WidgetSpec,
} from '../../catalog/index.js';
import { getOwn, type WidgetNode } from '../../protocol/index.js';
import { requireExecution } from '../engine/context.js';
import { ForwardEvent, type Event } from '../events/event.js';
import type { Template } from '../pages/templates.js';
import { applyArguments } from './arguments.js';
import { copyTree } from './clone.js';
import { Guarded } from './guarded.js';
import { handlerMethodsOf } from './handler-methods.js';
import { addFellows, checkIdFree, spaceAround } from './id-space.js';
import type { ComponentOptions } from './options.js';
import { applySpec, coerced, membersOf, propertyOf, store, type Property } from './properties.js';
import { changesOf, noteTreeChange } from './tree.js';

type Root = Accessors['zk.Widget'];
type Base = new () => Guarded & Root['methods'] & Root['values'] & Root['fields'];

/** @internal What a component holds besides its properties, fields and children. */
export interface HeldState {
  /** Names what JSON cannot hold, such as "a renderer". */
  code?: string;
  data?: Record<string, unknown>;
}

// The root's accessors sit one level below, so that `Component` can override them.
abstract class Declared extends Guarded {}
applySpec(Declared.prototype as Component, rootSpecs.widget);

/** The server's half of a widget. */
export class Component extends (Declared as unknown as Base) {
  static readonly COMPONENT_SCOPE = Guarded.COMPONENT_SCOPE;
  static readonly SPACE_SCOPE = Guarded.SPACE_SCOPE;
  static readonly PAGE_SCOPE = Guarded.PAGE_SCOPE;
  static readonly DESKTOP_SCOPE = Guarded.DESKTOP_SCOPE;
  static readonly SESSION_SCOPE = Guarded.SESSION_SCOPE;
  static readonly APPLICATION_SCOPE = Guarded.APPLICATION_SCOPE;
  static readonly REQUEST_SCOPE = Guarded.REQUEST_SCOPE;
  /** Fields that `serialize` stores besides the declared properties. */
  static readonly storedFields: readonly string[] = ['customWidgetClass', 'clientControlled'];

  /** @internal */
  declare readonly widgetSpec: WidgetSpec;
  /** @internal */
  declare readonly propertiesByField: ReadonlyMap<string, Property>;
  /** @internal */
  declare readonly propertiesByName: ReadonlyMap<string, Property>;
  /** @internal The kinds of child that have been found to fit this kind, whatever their siblings are. */
  declare readonly fittingChildren: Set<ResolvedSpec>;
  /** @internal */
  declare templates?: Map<string, Template>;

  /** @internal The setting that is read by the others, and so is applied after them. On the prototype. */
  declare lastSetting?: string;

  /** Takes a map of properties, or the main values in order, as in `new Button('Save', '/save.png')`. */
  constructor(...args: [ComponentOptions?] | unknown[]) {
    super();
    if (args.length) applyArguments(this, args);
  }

  override toString(): string {
    return `<${this.spec.tag ?? this.spec.className}${this._id ? ` id="${this._id}"` : ''}>`;
  }

  /** Sets a property by name, through its setter. Text is converted to the property's type. */
  setProperty(name: string, value: unknown): void {
    const key = this.propertiesByName.get(name)?.setter ?? `set${capitalized(name)}`;
    const setter = membersOf(this)[key] ?? propertyOf(this, name);
    (setter as (value: unknown) => void).call(this, value);
  }

  getProperty(name: string): unknown {
    return (membersOf(this)[propertyOf(this, name).getter] as () => unknown).call(this);
  }

  override setId(value: string | null, options?: SetOptions): this {
    this.checkAccess();
    const id = coerced(propertyOf(this, 'id'), value) as string;
    const space = spaceAround(this);
    if (id && space) checkIdFree(space, id, this);
    space?.fellowMap?.delete(this._id);
    super.setId(id, options);
    noteTreeChange();
    if (id && space) addFellows(space, [this]);
    return this;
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

  override isListenerAvailable(name: string, atOnce = false): boolean {
    return super.isListenerAvailable(name, atOnce) || handlerMethodsOf(this).includes(name);
  }

  override wantedEvents(): readonly string[] {
    const methods = handlerMethodsOf(this);
    if (!this.registrations) return methods;
    return methods.length ? [...new Set([...methods, ...super.wantedEvents()])] : super.wantedEvents();
  }

  /** @internal */
  widgetName(): string {
    return this.customWidgetClass ?? this.spec.tag ?? this.spec.className;
  }

  /** How a property's value travels, where that is not as it is held. */
  toWire(name: string, value: unknown): unknown {
    if (typeof value === 'bigint') return String(value);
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
    const state = this.spec.events.get(event.name)?.state;
    for (const key in state) {
      const value = getOwn(event.data as Record<string, unknown>, key);
      if (value !== undefined) this.updateFromClient(state[key]!, value);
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

  /** Holds a property's value without its setter and without a check, and tells the browser. */
  protected storeProperty(name: string, value: unknown, options?: SetOptions): void {
    store(this, propertyOf(this, name), value, options?.force);
  }
}
