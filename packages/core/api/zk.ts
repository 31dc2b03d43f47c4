import { messageOf, version } from '../../protocol/index.js';
import { afterAuResponse, settings } from '../au/zau.js';
import { define } from '../classes/define.js';
import { $extends } from '../classes/extend.js';
import { copy, $default, get, set } from '../classes/members.js';
import { ZkObject } from '../classes/object.js';
import { augment, override } from '../classes/override.js';
import { attributes, html, raw, slot } from '../dom/markup.js';
import { trackDrag } from '../dom/pointer-drag.js';
import { floatBeside } from '../dom/top-layer.js';
import { setErrorHandler } from '../errors.js';
import { mountAll } from '../mount/auto-mount.js';
import { Desktop } from '../mount/desktop.js';
import { create, mount } from '../mount/mount.js';
import { Page } from '../mount/page.js';
import { afterMount, isMounting } from '../mount/progress.js';
import { dismissErrors, showError } from '../notices/error-box.js';
import { showProgress } from '../notices/progress.js';
import { texts } from '../notices/texts.js';
import { adoptRoot, $import } from '../packages/namespace.js';
import { loadCSS } from '../packages/resources.js';
import { batch } from '../widget/batch.js';
import { addDataHandler } from '../widget/client-attributes.js';
import { register } from '../widget/code.js';
import { ZkEvent } from '../widget/event.js';
import { Macro } from '../widget/macro.js';
import { Native } from '../widget/native.js';
import { nodeOf, partOf } from '../widget/parts.js';
import { storeProperty } from '../widget/properties.js';
import { defineWidget, use } from '../widget/registry.js';
import { Skipper } from '../widget/skipper.js';
import { childrenOf, closest, descendantsOf } from '../widget/tree.js';
import { focusState } from '../widget/view-state.js';
import { onceUnbound, whileBound } from '../widget/while-bound.js';
import { Widget } from '../widget/widget.js';
import { wrap } from './wrapper.js';
import * as loading from '../packages/loading.js';

export type DataHandler = (this: Widget, widget: Widget, value: unknown) => void;

let endProcessing: (() => void) | undefined;

const members = {
  Object: ZkObject,
  Widget,
  Desktop,
  Page,
  Native,
  Macro,
  Event: ZkEvent,
  Skipper,
  $extends,
  define,
  override,
  augment,

  $package: loading.$package,
  $import,
  load: loading.load,
  isLoaded: loading.isLoaded,
  setLoaded: loading.setLoaded,
  setPackageSource: loading.setPackageSource,
  depends: loading.depends,
  afterLoad: loading.afterLoad,
  loadScript: loading.loadScript,
  loadCSS,
  /** How many packages and scripts are on their way. */
  get loading(): number {
    return loading.loading();
  },

  mount,
  mountAll,
  create,
  register,
  use,
  afterMount,
  afterAuResponse,
  addDataHandler: (name: string, handler: DataHandler | string): void => addDataHandler(name, handler),
  get mounting(): boolean {
    return isMounting();
  },

  $: Widget.$,
  get currentFocus(): Widget | null {
    return focusState.currentFocus;
  },
  set currentFocus(widget) {
    focusState.currentFocus = widget;
  },
  get currentModal(): Widget | null {
    return focusState.currentModal;
  },
  /** True where the main pointer is a finger. */
  get mobile(): boolean {
    return !!globalThis.matchMedia?.('(pointer: coarse)').matches;
  },
  version: version(),

  defineWidget,
  storeProperty,
  batch,
  nodeOf,
  partOf,
  whileBound,
  onceUnbound,
  trackDrag,
  floatBeside,
  childrenOf,
  descendantsOf,
  closest,

  html,
  raw,
  slot,
  attributes,

  copy,
  $default,
  set,
  get,
  $void: (): false => false,
  /** 0 for text that is no number. */
  parseInt: (text: unknown, radix = 10): number => parseInt(String(text), radix) || 0,
  parseFloat: (text: unknown): number => parseFloat(String(text)) || 0,

  texts,
  log: (...values: unknown[]): void => console.log('%s', ...values),
  error: (error: unknown): void => void showError(messageOf(error)),
  errorDismiss: dismissErrors,
  setErrorHandler,
  /** Milliseconds that a request may take before the busy notice shows. */
  get procDelay(): number {
    return settings.procDelay;
  },
  set procDelay(delay) {
    settings.procDelay = delay;
  },
  /** Shows the busy notice after `delay`, until `endProcessing`. */
  startProcessing(delay = 0): void {
    endProcessing ??= showProgress(texts.processing, delay);
  },
  endProcessing(): void {
    endProcessing?.();
    endProcessing = undefined;
  },
};

/** The `zk` object. Called with a selector, it wraps the elements. */
export const zk = Object.defineProperties(wrap, Object.getOwnPropertyDescriptors(members)) as typeof wrap &
  typeof members;

adoptRoot('zk', zk);
