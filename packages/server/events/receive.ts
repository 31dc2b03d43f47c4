import { quote, ZfuseError, type EventMessage } from '../../protocol/index.js';
import { Component } from '../engine/component.js';
import { AuRequest, type Desktop } from '../engine/desktop.js';
import { dataEntry, Event } from '../engine/event.js';
import type { Execution } from '../engine/execution.js';
import { transfersOf } from '../transfers/transfers.js';
import { dropRefusalReason, isClientControlled, noteDisabledByBrowser, refusalReason } from './admission.js';
import { DESKTOP_EVENTS } from './desktop-events.js';
import { takeEcho } from './echoes.js';
import { checkData, unwrapped } from './event-data.js';

function drop(desktop: Desktop, target: Component | null, name: string, reason: string): null {
  const message = `Dropped ${quote(name)} for ${target ?? 'the desktop'}: ${reason}.`;
  desktop.webApp.log({ level: 'warn', code: 'event-dropped', message, path: desktop.requestPath });
  return target && restoreState(target, name);
}

/** The browser may show a state that the server did not take, so it gets the server's back. */
function restoreState(target: Component, name: string): null {
  for (const property of Object.values(target.spec.events.get(name)?.state ?? {}))
    target.smartUpdate(property, target.toWire(property, target.heldValueOf(property)));
  return null;
}

/** By component, the `seq` of the last request that brought an event of the user's for it. */
const lastUserEvents = new WeakMap<Component, number>();

/** Whether this may be the second click of a double click. The first may have disabled the target, so refusing it is not logged. */
function repeatsLastEvent({ outbox }: Desktop, target: Component): boolean {
  const age = outbox.seq - (lastUserEvents.get(target) ?? -Infinity);
  return age === 0 || age === 1;
}

function desktopEvent(desktop: Desktop, name: string, data: unknown): Event | null {
  const spec = DESKTOP_EVENTS.get(name);
  if (!spec && !desktop.isListenerAvailable(name)) return drop(desktop, null, name, 'nothing listens to it');
  const event = new Event(name, null, checkData(desktop, spec, data));
  if (name === 'onBookmarkChange') desktop.noteBookmark(String(dataEntry(event, 'bookmark') ?? ''));
  if (name === 'onHistoryPopState')
    desktop.noteHistory(dataEntry(event, 'state'), String(dataEntry(event, 'url') ?? ''));
  if (!spec?.automatic) desktop.session.lastUsed = Date.now();
  return event;
}

function componentEvent(desktop: Desktop, target: Component, name: string, data: unknown): Event | null {
  const reason = refusalReason(target, name);
  const spec = target.spec.events.get(name);
  if (reason && spec && repeatsLastEvent(desktop, target)) return restoreState(target, name);
  if (reason) return drop(desktop, target, name, reason);
  if (!spec?.automatic) {
    lastUserEvents.set(target, desktop.outbox.seq);
    desktop.session.lastUsed = Date.now();
  }
  const checked = spec?.files ? transfersOf(desktop).claim(data) : checkData(desktop, spec, data);
  const event = new Event(name, target, checked);
  if (spec?.dragged) {
    const dragged = dataEntry(event, spec.dragged);
    const refusal = dropRefusalReason(target, dragged instanceof Component ? dragged : null);
    if (refusal) return drop(desktop, target, name, refusal);
  }
  return target.service(event);
}

/** A widget's `smartUpdate`. Any widget may disable itself; all else needs `clientControlled`, and is never trusted text. */
function takeProperty(execution: Execution, target: Component, data: unknown): null {
  const [name, value] = Array.isArray(data) ? data : [];
  const type = target.spec.properties.get(name)?.type;
  if (type && name === 'disabled' && value === true) {
    if (!target.heldFlag('disabled')) noteDisabledByBrowser(execution, target);
  } else if (!type || /^(html|code|url|media)$/.test(type) || !isClientControlled(target)) {
    return drop(execution.desktop, target, 'setAttr', `the browser may not set ${quote(name)}`);
  }
  target.updateFromClient(name, value);
  return null;
}

/** Checks an event and lets its component take the state. Returns the event for the listeners, or `null` for none. */
function admit(execution: Execution, target: Component | null, name: string, data: unknown): Event | null {
  const { desktop } = execution;
  try {
    if (!target) return desktopEvent(desktop, name, data);
    return name === 'setAttr'
      ? takeProperty(execution, target, data)
      : componentEvent(desktop, target, name, data);
  } catch (error) {
    if (!(error instanceof ZfuseError) || error.code !== 'wrong-type') throw error;
    return drop(desktop, target, name, error.message);
  }
}

/** Handles one event from a browser, from its checks to its last listener. It returns a promise where one awaits. */
export function receive(
  execution: Execution,
  { name, uuid, data: sent }: EventMessage,
): Promise<void> | void {
  const { desktop } = execution;
  const target = uuid ? desktop.getComponentByUuidIfAny(uuid) : null;
  // An event that crossed its component's removal on the wire is nobody's fault.
  if (execution.voided || (uuid && !target)) return;
  const data = unwrapped(sent);
  const echo = takeEcho(desktop, data);
  if (echo) return execution.deliver(echo.event, echo.target);
  const isTaken = desktop.services?.some(
    (one) => one.service(new AuRequest(desktop, target, name, data)) === true,
  );
  if (isTaken) return void (target && restoreState(target, name));
  const event = admit(execution, target, name, data);
  if (event) return execution.deliver(event);
}
