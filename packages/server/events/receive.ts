import { quote, ZfuseError, type EventMessage } from '../../protocol/index.js';
import type { Component } from '../components/component.js';
import type { Execution } from '../engine/execution.js';
import { transfersOf } from '../media/transfers.js';
import type { Desktop } from '../scopes/desktop.js';
import { isClientControlled, whyImpossible, whyNoDrop } from './admission.js';
import { DESKTOP_EVENTS } from './desktop-events.js';
import { Event } from './event.js';
import { checkData, unwrapped } from './event-data.js';

function drop(desktop: Desktop, target: Component | null, name: string, reason: string): null {
  const message = `Dropped ${quote(name)} for ${target ?? 'the desktop'}: ${reason}.`;
  desktop.webApp.log({ level: 'warn', code: 'event-dropped', message, path: desktop.requestPath });
  return target && restoreState(target, name);
}

/** The browser may show a state that the server did not take, so it gets the server's back. */
function restoreState(target: Component, name: string): null {
  for (const property of Object.values(target.spec.events.get(name)?.state ?? {}))
    target.smartUpdate(property, target.toWire(property, Reflect.get(target, `_${property}`)));
  return null;
}

/** The second click of a double click comes with the first or with the next request, whatever the first has done. */
function repeatsLastEvent({ lastHeard, outbox }: Desktop, target: Component): boolean {
  return outbox.seq - (lastHeard?.get(target) ?? -Infinity) <= 1;
}

function desktopEvent(desktop: Desktop, name: string, data: unknown): Event | null {
  const spec = DESKTOP_EVENTS.get(name);
  if (!spec && !desktop.isListenerAvailable(name)) return drop(desktop, null, name, 'nothing listens to it');
  const event = new Event(name, null, checkData(desktop, spec, data));
  if (name === 'onBookmarkChange') desktop.currentBookmark = Reflect.get(event, 'bookmark') ?? '';
  if (!spec?.automatic) desktop.session.lastUsed = Date.now();
  return event;
}

function componentEvent(desktop: Desktop, target: Component, name: string, data: unknown): Event | null {
  const reason = whyImpossible(target, name);
  const spec = target.spec.events.get(name);
  if (reason && spec && repeatsLastEvent(desktop, target)) return restoreState(target, name);
  if (reason) return drop(desktop, target, name, reason);
  if (!spec?.automatic) (desktop.lastHeard ??= new WeakMap()).set(target, desktop.outbox.seq);
  if (!spec?.automatic) desktop.session.lastUsed = Date.now();
  const checked =
    spec && name === 'onUpload' ? transfersOf(desktop).claim(data) : checkData(desktop, spec, data);
  const dragged = (checked as { dragged?: Component } | null)?.dragged ?? null;
  const refusal = name === 'onDrop' && whyNoDrop(target, dragged);
  return refusal ? drop(desktop, target, name, refusal) : target.service(new Event(name, target, checked));
}

/** A widget's `smartUpdate`. Any widget may disable itself; all else needs `clientControlled`, and is never trusted text. */
function takeProperty(execution: Execution, target: Component, data: unknown): void {
  const [name, value] = (Array.isArray(data) ? data : []) as [string, unknown];
  const type = target.spec.properties.get(name)?.type;
  if (type && name === 'disabled' && value === true) {
    if (!target.getProperty(name)) (execution.disabledByBrowser ??= new Set()).add(target);
  } else if (!type || /^(html|code|url|media)$/.test(type) || !isClientControlled(target)) {
    return void drop(execution.desktop, target, 'setAttr', `the browser may not set ${quote(name)}`);
  }
  target.updateFromClient(name, value);
}

/** Takes one event from a browser: checks it, lets its component take the state, and posts it. */
export function receive(execution: Execution, { name, uuid, data: sent }: EventMessage): void {
  const { desktop } = execution;
  const target = uuid ? desktop.getComponentByUuidIfAny(uuid) : null;
  // An event that crossed its component's removal on the wire is nobody's fault.
  if (execution.voided || (uuid && !target)) return;
  const data = unwrapped(sent);
  const echo = desktop.echoes?.get(data as string);
  if (echo) {
    desktop.echoes!.delete(data as string);
    return execution.postEvent(echo.event, 0, echo.target);
  }
  try {
    if (target && name === 'setAttr') return takeProperty(execution, target, data);
    const event = target ? componentEvent(desktop, target, name, data) : desktopEvent(desktop, name, data);
    if (event) execution.postEvent(event);
  } catch (error) {
    if (!(error instanceof ZfuseError) || error.code !== 'wrong-type') throw error;
    drop(desktop, target, name, error.message);
  }
}
