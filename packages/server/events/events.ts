import { ZfuseError } from '../../protocol/index.js';
import type { Component } from '../engine/component.js';
import { currentExecution, requireExecution } from '../engine/context.js';
import { checkEvent, dispatch, Event, ForwardEvent } from '../engine/event.js';
import { checkEventName } from '../engine/listeners.js';
import { AuResponse } from '../engine/responses.js';
import { addEcho } from './echoes.js';

/** The ways to name an event: itself, itself with another receiver, or its parts. */
type Described = [event: Event] | [target: Component, event: Event] | Parts;
type Parts = [name: string, target: Component | null, data?: unknown];

function described(args: Described): [Event, Component | null] {
  const event = typeof args[0] === 'string' ? new Event(...(args as Parts)) : (args.at(-1) as Event);
  if (event instanceof globalThis.Event) checkEvent(event, 'Events');
  const target = typeof args[0] === 'string' || args.length === 1 ? event.target : (args[0] as Component);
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
  postEvent(...args: Described | [priority: number, ...Described]): void {
    const priority = typeof args[0] === 'number' ? (args.shift() as number) : 0;
    const [event, target] = described(args as Described);
    requireExecution('Events.postEvent').postEvent(event, priority, target);
  },

  /** Runs the event's listeners now. Await it where they may be asynchronous. */
  sendEvent(...args: Described): Promise<void> | undefined {
    const [event, target] = described(args);
    return dispatch(currentExecution()?.desktop, event, target);
  },

  /** Runs the event's listeners once the browser has shown this reply. The data stays on the server. */
  echoEvent(...args: Described): void {
    const [event, target] = described(args);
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
