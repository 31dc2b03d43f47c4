import { hasDragType, quote, takesDrop } from '../../protocol/index.js';
import type { Component } from '../engine/component.js';
import { currentExecution } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import type { Execution } from '../engine/execution.js';
import { floatingWindows, mayPredateModal } from './window-stack.js';

/** Only the server causes these, so listening to them does not open them to browsers. */
const SERVER_EVENTS = new Set(['onCreate', 'onFulfill', 'onPiggyback']);

const ADVICE = 'If client code changes that, set clientControlled="true" on it';

const disabledByBrowser = new WeakMap<Execution, Set<Component>>();

/** The browser has disabled the component in this request, so its later events in the same request still count. */
export function noteDisabledByBrowser(execution: Execution, component: Component): void {
  disabledByBrowser.set(execution, (disabledByBrowser.get(execution) ?? new Set<Component>()).add(component));
}

/** `tried` holds the popups that lead here, since they may open each other in a circle. */
export function isHidden(component: Component, tried?: Set<Component>): boolean {
  for (let up: Component | null = component; up; up = up.holder) {
    if (up.isConcealed()) return true;
    if (up.canBeOpened)
      return !!up.holder && isHidden(up.holder, tried) && !up.canBeOpened(tried ?? new Set());
  }
  return false;
}

export function isClientControlled(component: Component): boolean {
  for (let up: Component | null = component; up; up = up.holder) if (up.clientControlled) return true;
  return false;
}

function isCovered(component: Component, desktop: Desktop): boolean {
  const windows = floatingWindows(desktop);
  const modal = windows.findLastIndex((window) => window.blocksInput() && !isHidden(window));
  if (modal < 0) return false;
  for (let up: Component | null = component; up; up = up.holder)
    if (up.floatsAboveModals() || windows.includes(up, modal)) return false;
  return true;
}

/** A modal window takes the focus, and what the user had entered beneath it comes with the next request. */
function predatesModal(component: Component, name: string, desktop: Desktop): boolean {
  return mayPredateModal(desktop) && (name === 'onBlur' || !!component.spec.events.get(name)?.state);
}

/** Why no user can have caused this event, or `undefined` where one can. */
export function refusalReason(component: Component, name: string): string | undefined {
  const { page } = component;
  if (!page) return 'it is on no page';
  const declared = component.spec.events.get(name);
  const heard = declared || component.isListenerAvailable(name) || page.isListenerAvailable(name);
  if (!heard || SERVER_EVENTS.has(name)) return 'it takes no such event from a browser';
  if (declared?.automatic || component.awaitsEvent(name)) return undefined;
  const covered = isCovered(component, page.desktop) && !predatesModal(component, name, page.desktop);
  // With `autodisable`, a button is disabled by the very click that is still to be heard.
  const execution = currentExecution();
  const disabled =
    component.heldFlag('disabled') && !(execution && disabledByBrowser.get(execution)?.has(component));
  const state =
    (disabled && 'disabled') ||
    component.restrictionOn(name) ||
    (isHidden(component) ? 'hidden' : covered && 'under a modal window');
  if (!state || isClientControlled(component)) return undefined;
  return `it is ${state}. ${ADVICE}`;
}

/** `undefined` where the server has never set it, and so leaves it to client code. */
const dragTypesOf = (component: Component, field: '_draggable' | '_droppable') =>
  Object.hasOwn(component, field) ? component[field] : undefined;

/** `dragged` is `null` where the server does not know the widget, as for one of another mount. */
export function dropRefusalReason(target: Component, dragged: Component | null): string | undefined {
  const hasOwnRule = target.customWidgetClass || target.getWidgetOverride('getDrop_');
  if (hasOwnRule || isClientControlled(target)) return undefined;
  const taken = dragTypesOf(target, '_droppable') ?? 'true';
  if (!hasDragType(taken)) return `it is not droppable. ${ADVICE}`;
  if (!dragged || isClientControlled(dragged)) return undefined;
  const type = dragTypesOf(dragged, '_draggable');
  const state =
    (type !== undefined && !hasDragType(type) && 'not draggable') ||
    (dragged.heldFlag('disabled') && 'disabled') ||
    (isHidden(dragged) && 'hidden');
  if (state) return `the dragged ${dragged} is ${state}. ${ADVICE}`;
  if (type === undefined || takesDrop(taken, type)) return undefined;
  return `it does not take ${dragged}, whose type is ${quote(type)}. ${ADVICE}`;
}
