/** What widgets know of the desktop that they are in, and of its server. `mount/` and `au/` implement it. */
import {
  hasDragType,
  type Message,
  type Mount,
  type PushSettings,
  type Request,
} from '../../protocol/index.js';
import type { RequestFailure } from '../errors.js';
import { Feature } from '../packages/chunks.js';
import type { WidgetDomEvent, WidgetPointerEvent, ZkEvent } from './event.js';
import { widgetOfNode } from './lookup.js';
import type { HOST, RELAY, ROOTS } from './state.js';
import type { Drag, Widget } from './widget.js';

/** One mount, with its own server. Its first child is the page. */
export interface Desktop extends Widget {
  /** Where requests go. */
  url: string | undefined;
  /** Sent with each request. Change it to renew a token. */
  headers: Record<string, string>;
  credentials: RequestCredentials;
  uploadBytes: number | undefined;
  readonly channel: Channel;
  /** Aborts on `unmount()`. */
  readonly signal: AbortSignal;
  /** Resolves once the roots are bound and the mount's commands have run. */
  ready: Promise<Desktop>;
  /** @internal */
  [HOST]?: Node;
  /** @internal */
  [RELAY]?(widget: Widget, event: ZkEvent): void;
  /** @internal */
  readonly [ROOTS]: Set<Widget>;
  /** Listens to the window until `unmount()`, or until the result is called. */
  listenToWindow_<Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): () => void;
  /** Removes the widgets, and leaves nothing behind: no node, listener, watch, timer or request. */
  unmount(): void;
}

/** The connection between a desktop and its server: one request at a time, and messages in order. */
export interface Channel {
  transport: Transport;
  /** Unique to this mount, for `Idempotency-Key`. */
  readonly key: string;
  readonly queue: EventQueue;
  readonly inbox: Inbox;
  /** Aborts when the desktop is unmounted or the server has dropped it. */
  readonly signal: AbortSignal;
  /** Whether the latest request has failed. */
  hasFailed: boolean;
  /** True while an event is about to go or awaits its reply, or commands are waiting to run. */
  readonly isProcessing: boolean;
  /** @internal */
  readonly options: Pick<Mount, 'values' | 'timeout' | 'desktop'>;
  /** @internal Called when the user has been told that the desktop is gone, with the events that found it so. */
  onGone?(failure: RequestFailure, events: ZkEvent[]): void;
  /** A negative timeout waits for the next request. Without one, the events of one task go together. */
  send(event: ZkEvent, timeout?: number, ahead?: boolean): void;
  /** Asks for news with a request that needs no events. Resolves when it is over, however it went. */
  poll(): Promise<void>;
  /** Takes messages that came outside a reply. */
  receive(messages: readonly Message[]): void;
  /** Calls `callback` when the events that are about to go are answered, before the commands run, or have failed. */
  whenAnswered(callback: () => void): void;
  /** Tells the app or the user of a failure. A desktop that is gone stops for good. */
  fail(failure: RequestFailure, source?: 'request' | 'push', sent?: Queued[]): void;
}

export interface Queued {
  event: ZkEvent;
  /** The data as it was when the event was sent. */
  data: unknown;
  deferred: boolean;
  /** A request that carried it has failed. */
  failedOnce?: boolean;
}

/** The events of a desktop that wait for a request. */
export interface EventQueue {
  entries: Queued[];
  add(event: ZkEvent, deferred: boolean, ahead: boolean): void;
  take(): Queued[];
  /**
   * After a failed request, queues again what the user changed, since an action must not run by surprise. A change
   * is given up at its second failure, unless `isRetriable` says that the request itself was not at fault.
   */
  restoreState(entries: Queued[], isRetriable: boolean): void;
  /** True where the user has changed this property, and the server has yet to hear of it. */
  hasUnsent(widget: Widget, property: string): boolean;
}

/** Applies the messages of a desktop in the order of their `rid`, once each, whichever way they came. */
export interface Inbox {
  /** The highest `rid` applied. */
  ack: number;
  readonly isBusy: boolean;
  /** True while a message waits for an earlier one. */
  readonly hasGap: boolean;
  /** `cause` holds the events of the request that the last message answers. */
  accept(messages: readonly Message[], cause?: readonly ZkEvent[]): void;
  /** Gives up on the messages that are missing. Returns the first missing `rid`. */
  skipGap(): number;
}

export interface Delivery {
  desktop: Desktop;
  url: string;
  /** The events behind `request.events`, in the same order. */
  events: readonly ZkEvent[];
  /** 0 at first. A retry has the same request. */
  retries: number;
  signal: AbortSignal;
}

/** Carries one request, and gives the messages of its reply. It rejects with a `RequestFailure`. */
export type Transport = (request: Request, delivery: Delivery) => Promise<Message[]>;

/** What widgets ask of the layers above them. */
export interface Runtime {
  /** A desktop without a server. */
  newDesktop(): Desktop;
  send(event: ZkEvent, timeout?: number): void;
}

export const isDraggable = ({ _draggable }: Widget): boolean => !!_draggable && hasDragType(_draggable);

/** Shows a message beside a widget, or with `''` removes it. It comes with the inputs. */
export const errorboxes = new Feature<(widget: Widget, message: string) => void>('errorbox');

export const dragging = new Feature<{
  attach(widget: Widget): void;
  detach(widget: Widget): void;
  ghost(drag: Drag, offset: [number, number], message?: string | null): HTMLElement;
  byPointer(widget: Widget, press: WidgetPointerEvent): void;
  byKeys(widget: Widget, key: WidgetDomEvent): void;
}>('drag');

export const pushing = new Feature<{
  push(desktop: Desktop, settings?: PushSettings | null): void;
  group(desktop: Desktop, join?: boolean): void;
}>('push');

/** Given a desktop and the mount's `recover` as text. */
export const recovery = new Feature<(desktop: Desktop, user: string) => void>('recovery');

export let runtime: Runtime;

/** `mount/desktop.ts` calls it, which every bundle holds. */
export function setRuntime(given: Runtime): void {
  runtime = given;
}

/** The desktops of the page, oldest first. */
export const desktops = new Set<Desktop>();

export function firstDesktop(): Desktop | undefined {
  return desktops.values().next().value;
}

/** The desktop for a widget put at `node`: the one around it, else the first, else a new one without a server. */
export function desktopFor(node: Node | null): Desktop {
  return widgetOfNode(node)?.desktop ?? firstDesktop() ?? runtime.newDesktop();
}
