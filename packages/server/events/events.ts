import { ZfuseError } from '../../protocol/index.js';
import type { Component } from '../engine/component.js';
import { currentExecution, requireExecution } from '../engine/context.js';
import { checkEvent, dispatch, Event, ForwardEvent } from '../engine/event.js';
import { checkEventName } from '../engine/listeners.js';
import { AuResponse } from '../engine/responses.js';
import { addEcho } from './echoes.js';

/** The ways to name an event: itself, itself with another receiver, or its parts. */
type EventArguments = [event: Event] | [target: Component, event: Event] | Parts;
type Parts = [name: string, target: Component | null, data?: unknown];

const isParts = (args: EventArguments): args is Parts => typeof args[0] === 'string';

function readArguments(args: EventArguments): [Event, Component | null] {
  const event = isParts(args) ? new Event(...args) : args.length === 1 ? args[0] : args[1];
  if (event instanceof globalThis.Event) checkEvent(event, 'Events');
  const target = isParts(args) || args.length === 1 ? event.target : args[0];
  checkEventName(event.name);
  target?.checkAccess();
  return [event, target];
}

const NAMES = [
  'onClick', 'onRightClick', 'onDoubleClick', 'onMouseOver', 'onMouseOut', 'onOK', 'onCancel', 'onCtrlKey',
  'onChange', 'onChanging', 'onError', 'onFocus', 'onBlur', 'onCheck', 'onSelect', 'onSelection', 'onOpen',
  'onClose', 'onDrop', 'onMove', 'onSize', 'onMaximize', 'onMinimize', 'onScroll', 'onScrolling', 'onSort',
  'onPaging', 'onTimer', 'onUpload', 'onCreate', 'onFulfill', 'onUser', 'onNotify', 'onClientInfo',
  'onBookmarkChange', 'onHistoryPopState', 'onPiggyback',
] as const; // prettier-ignore

type Snake<Text> = Text extends `${infer Head}${infer Rest}`
  ? `${Head extends Lowercase<Head> ? '' : '_'}${Uppercase<Head>}${Snake<Rest>}`
  : '';
type Constants = { [Name in (typeof NAMES)[number] as Name extends 'onOK' ? 'ON_OK' : Snake<Name>]: Name };

const constants = Object.fromEntries(
  NAMES.map((name) => [name.replace(/[A-Z]+/g, '_$&').toUpperCase(), name]),
) as Constants;

export const Events = {
  ...constants,

  /** Runs the event's listeners after the current handler. Higher priorities go first. */
  postEvent(...args: EventArguments | [priority: number, ...EventArguments]): void {
    const priority = typeof args[0] === 'number' ? Number(args.shift()) : 0;
    const [event, target] = readArguments(args as EventArguments);
    requireExecution('Events.postEvent').postEvent(event, priority, target);
  },

  /** Runs the event's listeners now. Await it where they may be asynchronous. */
  sendEvent(...args: EventArguments): Promise<void> | undefined {
    const [event, target] = readArguments(args);
    return dispatch(currentExecution()?.desktop, event, target);
  },

  /** Runs the event's listeners once the browser has shown this reply. The data stays on the server. */
  echoEvent(...args: EventArguments): void {
    const [event, target] = readArguments(args);
    const desktop = target?.desktop;
    if (!desktop) throw new ZfuseError('not-attached', `To echo ${event.name}, give it a target on a page.`);
    const token = addEcho(desktop, { event, target });
    new AuResponse('echo2', target, [target, event.name, token]).send(desktop);
  },

  /** The event that a chain of forwards began with. */
  getRealOrigin(event: Event): Event {
    return event instanceof ForwardEvent ? Events.getRealOrigin(event.origin) : event;
  },

  isValid: (name: string): boolean => /^on[A-Z]/.test(name),
};
