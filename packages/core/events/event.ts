import { isRecord, type ItemKey } from '../../protocol/index.js';
import { declareFieldFree } from '../classes/field-guard.js';
import { declareBuiltIn } from '../classes/frames.js';
import { membersOf } from '../classes/types.js';
import { ZkObject } from '../classes/object.js';
import { itemKeyOf } from '../widget/family.js';
import type { Widget } from '../widget/widget.js';

export interface EventOptions {
  /** Sends it even when the server did not ask for it. */
  toServer?: boolean;
  /** No user caused it. */
  implicit?: boolean;
  /** Shows no busy notice while it is under way. */
  ignorable?: boolean;
  /** Waits for the next request. */
  defer?: boolean;
  /** Goes before the events that are waiting. */
  sendAhead?: boolean;
}

export interface StopOptions {
  /** Later listeners, ancestors and the server do not get the event. */
  propagation?: boolean;
  /** The browser's default action does not happen. */
  dom?: boolean;
  /** The server does not get the event. */
  au?: boolean;
  /** Takes back the stops named. */
  revoke?: boolean;
}

export type DomEvent = JQuery.TriggeredEvent;

/** `zk.Event`. The entries of a map in `data` can also be read from the event itself. */
export class ZkEvent<Data = unknown> extends ZkObject {
  declare target: Widget | null;
  /** The widget whose listeners are running. */
  declare currentTarget: Widget | null;
  declare name: string;
  declare data: Data;
  declare opts: EventOptions;
  declare domEvent: DomEvent | undefined;
  declare domTarget: HTMLElement | undefined;
  /** Where it began in a row of a model in the browser: the key of that row's item. */
  declare itemKey: ItemKey | undefined;
  declare stopped: boolean;
  declare domStopped: boolean;
  declare auStopped: boolean;
  /** A server has taken the event, so it climbs no further. */
  declare shallStop: boolean | undefined;

  static {
    declareFieldFree(this);
    declareBuiltIn(this.prototype);
  }

  constructor(
    target: Widget | null,
    name: string,
    data?: Data,
    opts?: EventOptions | null,
    domEvent?: DomEvent,
  ) {
    super(target, name, data, opts, domEvent);
  }

  override $init(
    target: Widget | null,
    name: string,
    data: Data,
    opts?: EventOptions,
    domEvent?: DomEvent,
  ): void {
    const domTarget = domEvent?.originalEvent?.composedPath()[0] ?? domEvent?.target;
    Object.assign(this, { target, currentTarget: target, name, data, opts: opts ?? {}, domEvent, domTarget });
    this.stopped = this.domStopped = this.auStopped = false;
    const itemKey = itemKeyOf(target);
    if (itemKey !== undefined) this.itemKey = itemKey;
    if (!isRecord(data)) return;
    for (const key of Object.keys(data)) if (!(key in this)) membersOf(this)[key] = data[key];
  }

  /** Without options, stops propagation and the browser's default action. */
  stop(options: StopOptions = { propagation: true, dom: true }): void {
    const stops = !options.revoke;
    if (options.propagation) this.stopped = stops;
    if (options.dom) this.domStopped = stops;
    if (options.au) this.auStopped = stops;
  }

  addOptions(options: EventOptions): void {
    this.opts = { ...this.opts, ...options };
  }
}
