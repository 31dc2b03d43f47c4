/** The entry `zfuse`. */
export type { Code, Command, Message, Mount, Node, Request, WidgetNode } from '../protocol/index.js';
export { ZfuseError } from '../protocol/index.js';
export { exposeGlobals } from './api/globals.js';
export { jq } from './api/jq.js';
export { zk } from './api/zk.js';
export { zUtl } from './api/zutl.js';
export { RequestFailure, type FailureHandler } from './au/failure.js';
export type { Delivery, Transport } from './au/transport.js';
export { zAu } from './au/zau.js';
export { attributes, html, raw, slot, type Markup } from './dom/markup.js';
export type { WidgetDomEvent, WidgetKeyEvent, WidgetPointerEvent } from './events/dom-event.js';
export { ZkEvent, type EventOptions } from './events/event.js';
export { zWatch, type WatchController } from './events/watch.js';
export { Desktop } from './mount/desktop.js';
export { mount } from './mount/mount.js';
export type { Callbacks } from './widget/passes.js';
export { Skipper } from './widget/skipper.js';
export { Widget, type WidgetOptions } from './widget/widget.js';
