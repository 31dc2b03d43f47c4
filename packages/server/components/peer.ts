import { eventProblem } from '../../catalog/index.js';
import { wrongType } from '../../protocol/index.js';
import { ClientCode, type CodeKind, type CodeSource } from '../client-code/client-code.js';
import { currentExecution } from '../engine/context.js';
import { AuResponse } from '../engine/responses.js';
import { checkSendable } from '../sendable.js';
import { UNKNOWN, type UpdateOptions } from '../engine/update-set.js';
import { warnOnce } from '../engine/warnings.js';
import { checkEventName } from '../events/event.js';
import { randomId } from '../random-id.js';
import type { Component } from './component.js';
import { changesOf } from './tree.js';
import { TreeNode } from './tree-node.js';

/** The maps of a node that hold what the client namespace sets. */
export type ClientMap = 'listeners' | 'overrides' | 'attributes';
type ClientEntry = ClientCode | string;

/** The part of a component that keeps its widget up to date. */
export abstract class Peer extends TreeNode {
  /** @internal A uuid, its number in the desktop's registry, or 0 for none yet. */
  declare identity: number | string;
  /** @internal */
  declare clientMaps?: Partial<Record<ClientMap, Map<string, ClientEntry>>>;
  /** @internal */
  declare customWidgetClass?: string;

  constructor() {
    super();
    this.identity = 0;
  }

  get uuid(): string {
    const page = this.pageLink;
    if (page) return page.desktop.registry.uuidOf(this.identity);
    return (this.identity ||= `z${randomId(8, 'hex')}`) as string;
  }
  getUuid(): string {
    return this.uuid;
  }
  /** Chooses the widget's DOM id. */
  setUuid(this: Component, uuid: string): void {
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
  invalidate(this: Component): void {
    this.checkAccess();
    changesOf(this)?.tree.invalidate(this);
  }
  isInvalidated(this: Component): boolean {
    return !this.desktop?.drawn || !!this.desktop.pending?.tree.isInvalidated(this);
  }

  /** Sets a property of the widget. The last value of a name wins, unless `true` or `append` is given. */
  smartUpdate(
    this: Component,
    name: string,
    value: unknown,
    options?: UpdateOptions | boolean | number,
  ): void {
    this.checkAccess();
    checkSendable(value, `${this} ${name}`);
    if (typeof options === 'boolean') options = { append: options };
    if (typeof options === 'number') options = { priority: options };
    changesOf(this)?.update(this, name, value ?? null, UNKNOWN, options);
  }
  clearSmartUpdates(this: Component): void {
    this.checkAccess();
    changesOf(this)?.forget(this);
  }

  /** Sends a command, if the component is on a page. */
  response(...args: [AuResponse] | [key: string | null, AuResponse, priority?: number]): void {
    this.checkAccess();
    if (this.pageLink) currentExecution()!.addAuResponse(...args);
  }
  focus(this: Component): void {
    this.response('focus', new AuResponse('focus', this, [this]));
  }
  setFocus(this: Component, focus: boolean | string): void {
    if (String(focus) === 'true') this.focus();
  }

  /**
   * For the rest of this execution, keeps changes of it and its descendants from the browser, which has made
   * them itself. Returns the previous setting.
   */
  disableClientUpdate(this: Component, disable: boolean): boolean {
    this.checkAccess();
    const execution = currentExecution();
    const before = !!execution?.muted?.delete(this);
    if (execution && disable) (execution.muted ??= new Set()).add(this);
    return before;
  }

  protected override listenersChanged(name: string): void {
    const { desktop } = this;
    warnOfSlip(this as Peer as Component, name);
    if (!desktop?.drawn) return;
    desktop.noteListener(name);
    (this as Peer as Component).smartUpdate('on', this.wantedEvents());
  }

  getWidgetClass(): string {
    return this.customWidgetClass ?? this.spec.className;
  }
  /** Draws it with another class of the browser's, such as `acme.Loud`. */
  setWidgetClass(this: Component, className: string | null): void {
    if ((className || undefined) === this.customWidgetClass) return;
    this.invalidate();
    this.customWidgetClass = className || undefined;
  }

  /** `code` is the body of `function (event)`. Here and below, `null` removes; the earlier text is returned. */
  setWidgetListener(this: Component, name: string, code: CodeSource | null): string | null {
    return setClientEntry(this, 'listeners', checkEventName(name), compiled('listener', code));
  }
  /** `code` is an expression: a function for a method, which may call `this.$name`, or a field's value. */
  setWidgetOverride(this: Component, name: string, code: CodeSource | null): string | null {
    return setClientEntry(this, 'overrides', name, compiled('expression', code));
  }
  /** Sets an attribute of the widget's element. One whose name starts with `on` is code, like a listener. */
  setWidgetAttribute(this: Component, name: string, value: CodeSource | number | boolean | null) {
    if (!/^[a-z_:][\w:.-]*$/i.test(name)) throw wrongType(`${this}`, "an attribute's name", name);
    const isCode = /^on/i.test(name);
    const entry = isCode ? compiled('listener', value as CodeSource) : value == null ? null : String(value);
    return setClientEntry(this, 'attributes', name, entry);
  }
  setClientAttribute(this: Component, name: string, value: CodeSource | null): string | null {
    return this.setWidgetAttribute(name, value);
  }
  setClientDataAttribute(this: Component, name: string, value: string | null): string | null {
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
}

function warnOfSlip(component: Component, event: string): void {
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

function setClientEntry(component: Component, kind: ClientMap, name: string, entry: ClientEntry | null) {
  component.checkAccess();
  const map = ((component.clientMaps ??= {})[kind] ??= new Map());
  const previous = map.get(name) as ClientEntry | undefined;
  if (entry === null) map.delete(name);
  else map.set(name, entry);
  const changes = changesOf(component);
  if (changes && JSON.stringify(previous ?? null) !== JSON.stringify(entry))
    changes.merge(component, kind, name, entry);
  return textOf(previous);
}
