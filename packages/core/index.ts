/** The entry `zfuse`. */
export type { EventSpec, PropertySpec, SetOptions, WidgetSpec } from '../catalog/base.js';
export {
  ZfuseError,
  type Code,
  type Command,
  type Message,
  type Mount,
  type Node,
  type Request,
  type WidgetNode,
} from '../protocol/index.js';
export { exposeGlobals } from './api/globals.js';
export { jq } from './api/jq.js';
export { zk } from './api/zk.js';
export { zUtl } from './api/zutl.js';
export { zAu } from './au/zau.js';
export { Toast } from './dialogs/toast.js';
export { attributes, html, raw, slot, type Markup } from './dom/markup.js';
export { trackDrag } from './dom/pointer-drag.js';
export { floatBeside } from './dom/top-layer.js';
export { RequestFailure } from './errors.js';
export { Desktop } from './mount/desktop.js';
export { defineMountElement, type MountElement, type MountEventDetail } from './mount/element.js';
export { mount } from './mount/mount.js';
export type { FailureHandler } from './network/failure.js';
export { Lazy } from './packages/lazy.js';
export { batch } from './widget/batch.js';
export type { Callbacks } from './widget/binding.js';
export { register } from './widget/code.js';
export type { Delivery, Transport } from './widget/desktop.js';
export {
  ZkEvent,
  type EventOptions,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from './widget/event.js';
export { Macro } from './widget/macro.js';
export { Native } from './widget/native.js';
export { nodeOf, partOf } from './widget/parts.js';
export { storeProperty } from './widget/properties.js';
export { defineWidget, use, withSpec } from './widget/registry.js';
export { Skipper } from './widget/skipper.js';
export { childrenOf, closest, descendantsOf } from './widget/tree.js';
export { zWatch, type WatchController } from './widget/watch.js';
export { onceUnbound, whileBound } from './widget/while-bound.js';
export { Widget, type WidgetOptions } from './widget/widget.js';
