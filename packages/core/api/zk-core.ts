/** The members of `zk` that `zk-loader.js` has from the start. `zk.ts` adds the rest to the same object. */
import { messageOf, version, ZfuseError } from '../../protocol/index.js';
import { afterAuResponse, settings } from '../au/zau.js';
import type { Method } from '../classes/types.js';
import { setErrorHandler } from '../errors.js';
import { mountAll } from '../mount/auto-mount.js';
import { Desktop } from '../mount/desktop.js';
import { create, mount } from '../mount/mount.js';
import { Page } from '../mount/page.js';
import { afterMount, isMounting } from '../mount/progress.js';
import { dismissErrors, showError } from '../notices/error-box.js';
import { texts } from '../notices/texts.js';
import * as loading from '../packages/loading.js';
import { adoptRoot, $import } from '../packages/namespace.js';
import { loadCSS } from '../packages/resources.js';
import { register } from '../widget/code.js';
import { ZkEvent } from '../widget/event.js';
import { focusState } from '../widget/view-state.js';
import { Widget } from '../widget/widget.js';

const members = {
  Widget,
  Desktop,
  Page,
  Event: ZkEvent,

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
  afterMount,
  afterAuResponse,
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

  texts,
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
};

let call: Method = () => {
  throw new ZfuseError('no-jq', 'zk(…) is not there yet. Call it in zk.afterMount, or use zk.js.');
};

export const zkCore = withMembers((target: unknown): unknown => call(target), members);
adoptRoot('zk', zkCore);

/** Unlike `Object.assign`, it keeps getters and setters. */
function withMembers<Target extends object, Added extends object>(
  target: Target,
  added: Added,
): Target & Added {
  return Object.defineProperties(target, Object.getOwnPropertyDescriptors(added)) as Target & Added;
}

/** Gives `zk` its other members, and says what a call of it does. */
export function completeZk<Call extends Method, Added extends object>(
  onCall: Call,
  added: Added,
): Call & typeof members & Added;
export function completeZk(onCall: Method, added: object): object {
  call = onCall;
  return withMembers(zkCore, added);
}
