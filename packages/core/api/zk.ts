import { define } from '../classes/define.js';
import { $extends } from '../classes/extend.js';
import { copy, $default, get, set } from '../classes/members.js';
import { ZkObject } from '../classes/object.js';
import { augment, override } from '../classes/override.js';
import { Toast } from '../dialogs/toast.js';
import { attributes, html, raw, slot } from '../dom/markup.js';
import { trackDrag } from '../dom/pointer-drag.js';
import { floatBeside } from '../dom/top-layer.js';
import { showProgress } from '../notices/progress.js';
import { texts } from '../notices/texts.js';
import { Lazy } from '../packages/lazy.js';
import { batch } from '../widget/batch.js';
import { addDataHandler } from '../widget/client-attributes.js';
import { Macro } from '../widget/macro.js';
import { Native } from '../widget/native.js';
import { nodeOf, partOf } from '../widget/parts.js';
import { storeProperty } from '../widget/properties.js';
import { defineWidget, use } from '../widget/registry.js';
import { Skipper } from '../widget/skipper.js';
import { childrenOf, closest, descendantsOf } from '../widget/tree.js';
import { onceUnbound, whileBound } from '../widget/while-bound.js';
import type { Widget } from '../widget/widget.js';
import { wrap } from './wrapper.js';
import { completeZk } from './zk-core.js';

export type DataHandler = (this: Widget, widget: Widget, value: unknown) => void;

let endProcessing: (() => void) | undefined;

const members = {
  Object: ZkObject,
  Native,
  Macro,
  Skipper,
  Toast,
  $extends,
  define,
  override,
  augment,

  use,
  addDataHandler: (name: string, handler: DataHandler | string): void => addDataHandler(name, handler),

  Lazy,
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

  log: (...values: unknown[]): void => console.log('%s', ...values),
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
export const zk = completeZk(wrap, members);
