import type { Code, ItemKey } from '../../../protocol/index.js';
import { zAu } from '../../au/zau.js';
import { declareLayer } from '../../classes/object.js';
import { attempt } from '../../errors.js';
import { pointerData } from '../../events/dom-event.js';
import { ZkEvent, type EventOptions } from '../../events/event.js';
import {
  isSame,
  notify,
  subscriptionOf,
  type Listener,
  type ListenerForm,
  type Subscription,
} from '../../events/listeners.js';
import { functionOf } from '../code.js';
import type { Widget } from '../widget.js';
import { UpdatingLayer } from './updating.js';

interface Entry extends Subscription {
  priority: number;
  /** It came from `setListener`, whose next call replaces it. */
  replaceable?: boolean;
}

type ListenerCode = Listener | Code | string | null;

/** Lists are replaced and never changed, so that a listener may listen and unlisten while one is being run. */
function update(widget: EventLayer, name: string, drop: (entry: Entry) => boolean, added?: Entry): void {
  const entries = widget.listeners_?.get(name)?.filter((entry) => !drop(entry)) ?? [];
  if (added) entries.push(added);
  entries.sort((one, other) => other.priority - one.priority);
  (widget.listeners_ ??= new Map()).set(name, entries);
}

const CLICKS = new Set(['onClick', 'onDoubleClick', 'onRightClick']);

/** A widget's listeners, and the way from them to the server. */
export class EventLayer extends UpdatingLayer {
  /** True for a widget that a server sent, and so keeps informed of state events. */
  declare inServer: boolean;
  /** @internal */
  declare listeners_: Map<string, Entry[]> | undefined;
  /** @internal */
  declare _on: readonly string[];
  /** @internal Of a row that a model has made: its item's key. */
  declare itemKey_: ItemKey | undefined;

  static {
    declareLayer(this);
    Object.assign(this.prototype, { inServer: false, _on: [] });
  }

  /** Listeners of higher priority run first. */
  listen(listeners: Record<string, ListenerForm<Listener<this>>> & ThisType<this>, priority = 0): this {
    for (const [name, form] of Object.entries(listeners)) {
      update(this, name, () => false, { ...subscriptionOf(form, this, name), priority });
    }
    return this;
  }

  unlisten(listeners: Record<string, ListenerForm>): this {
    for (const [name, form] of Object.entries(listeners)) {
      const subscription = subscriptionOf(form, this, name);
      update(this, name, (entry) => isSame(entry, subscription));
    }
    return this;
  }

  /** Whether a listener or the server wants an event. `asapOnly` asks about the server alone; `any` counts state events. */
  isListen(name: string, options?: { any?: boolean; asapOnly?: boolean }): boolean {
    if (this._on.includes(name)) return true;
    if (options?.asapOnly) return false;
    return !!(
      this.listeners_?.get(name)?.length ||
      (options?.any && this.inServer && this.spec_.events.get(name)?.state)
    );
  }

  /** Sets the page's one listener for an event; `null` removes it. Also takes `[name, listener]`. */
  setListener(name: string | [string, ListenerCode], listener?: ListenerCode): this {
    if (Array.isArray(name)) return this.setListener(...name);
    const callback = listener ? functionOf(listener, `listeners.${name}`) : undefined;
    const entry = callback && { owner: this, callback, priority: 0, replaceable: true };
    update(this, name, ({ replaceable }) => !!replaceable, entry);
    return this;
  }

  setListeners(listeners: Record<string, ListenerCode> | null): this {
    for (const [name, listener] of Object.entries(listeners ?? {})) this.setListener(name, listener);
    return this;
  }

  /** Says which events the server wants at once. */
  setOn(names: readonly string[] | null): this {
    this._on = names ?? [];
    return this;
  }

  fire<Data>(
    this: Widget,
    name: string,
    data?: Data,
    options?: EventOptions | null,
    timeout?: number,
  ): ZkEvent<Data> {
    return this.fireX(new ZkEvent(this, name, data, options), timeout);
  }

  /** Runs the listeners until one stops the event, and then sends it if the server wants it. */
  fireX<Fired extends ZkEvent>(this: Widget, event: Fired, timeout?: number): Fired {
    const { name, currentTarget } = event;
    const { desktop } = this;
    event.currentTarget = this;
    for (const entry of this.listeners_?.get(name) ?? []) {
      if (!event.stopped) attempt(() => notify(entry, name, [event]));
    }
    if (!event.stopped) desktop?.relay_?.(this, event);
    if (!event.stopped && !event.auStopped) {
      const isUrgent = event.opts.toServer || (this.desktop && this._on.includes(name));
      if (isUrgent) this.sendAU_(event, timeout);
      else if (this.desktop && this.inServer && this.spec_.events.get(name)?.state) this.sendAU_(event, -1);
    }
    event.currentTarget = currentTarget;
    return event;
  }

  /** Called on an event's target before `sender` sends it. A click goes to the nearest listening widget alone. */
  beforeSendAU_(_sender: Widget, event: ZkEvent): void {
    if (CLICKS.has(event.name)) event.shallStop = true;
    if (event.name === 'onRightClick') event.stop({ dom: true });
  }

  /** Queues an event as this widget's own. A negative timeout waits for the next request. */
  sendAU_(this: Widget, event: ZkEvent, timeout?: number): void {
    (event.target ?? this).beforeSendAU_(this, event);
    const { name, target, opts, domEvent } = event;
    const data = domEvent && target !== this && CLICKS.has(name) ? pointerData(domEvent, this) : event.data;
    const own = new ZkEvent(this, name, data, opts, domEvent);
    own.itemKey = event.itemKey;
    zAu[opts.sendAhead ? 'sendAhead' : 'send'](own, timeout);
  }

  /** Asks the server to set a property, by the event `setAttr` with `[name, value]`. By default it waits for the next request. */
  smartUpdate(this: Widget, name: string, value: unknown, timeout = -1): void {
    zAu.send(new ZkEvent(this, 'setAttr', [name, value]), timeout);
  }
}
