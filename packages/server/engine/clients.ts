import { ClientCode, type CodeSource } from '../client-code/client-code.js';
import { Component } from './component.js';
import { requireExecution } from './context.js';
import { AuResponse } from './responses.js';

type NotificationType = 'info' | 'success' | 'warning' | 'error';

export interface NotificationOptions {
  type?: NotificationType | null;
  /** The component that it points at. */
  target?: Component | null;
  position?: string | null;
  /** In milliseconds. Without one, it stays until a click. */
  duration?: number;
  closable?: boolean;
}

type NotificationArguments =
  | [options?: NotificationOptions]
  | [closable: boolean]
  | [target: Component, closable?: boolean]
  | [
      type: NotificationType | null,
      target?: Component | null,
      position?: string | null,
      duration?: number,
      closable?: boolean,
    ];

function notificationOptions(args: NotificationArguments): NotificationOptions {
  const [first, second, position, duration, closable] = args;
  if (typeof first === 'boolean') return { closable: first };
  if (first instanceof Component)
    return { target: first, closable: typeof second === 'boolean' ? second : undefined };
  if (typeof first === 'object' && first) return first;
  return { type: first, target: typeof second === 'boolean' ? null : second, position, duration, closable };
}

/** Commands with one key and one component replace each other. */
function send(command: string, args: unknown[], target: Component | null = null, key: string | null = null) {
  const { desktop } = requireExecution(`Clients.${command}`);
  target?.checkAccess();
  new AuResponse(command, target, args).send(desktop, key);
}

const encoded = (url: string) => requireExecution('Clients').encodeURL(url);

function scroll(method: 'scrollTo' | 'scrollBy', x: number, y: number): void {
  Clients.evalJavaScript({ source: `window.${method}(x, y)`, parameters: ['x', 'y'], args: [x, y] });
}

/** Commands for the browser of the running handler. They follow the changes to components in its reply. */
export const Clients = {
  NOTIFICATION_TYPE_INFO: 'info',
  NOTIFICATION_TYPE_WARNING: 'warning',
  NOTIFICATION_TYPE_ERROR: 'error',

  response: (...args: [AuResponse] | [key: string | null, AuResponse]): void =>
    requireExecution('Clients.response').addAuResponse(...args),

  /** The source is trusted. Pass users' values apart: `{ source: 'f(x)', parameters: ['x'], args: [x] }`. */
  evalJavaScript: (code: CodeSource): void => send('script', [new ClientCode('script', code)]),

  loadScript: (url: string): void => send('loadScript', [encoded(url)]),
  loadCSS: (url: string, id?: string, media?: string): void => send('loadCSS', [encoded(url), id, media]),

  alert: (message: unknown, title?: string | null, type?: string | null): void =>
    send('alert', [String(message), title, /error|warning|info/i.exec(type ?? '')?.[0].toLowerCase()]),

  log: (...values: unknown[]): void => send('log', values),
  print: (): void => send('print', [], null, 'print'),

  /** Has the browser ask before the page is left; `null` stops that. */
  confirmClose: (message: string | null): void => send('cfmClose', [message || null], null, 'cfmClose'),

  /** Blocks the desktop, or one component, until `clearBusy`. */
  showBusy(...args: [message?: string | null] | [target: Component | null, message: string | null]): void {
    const [first, second] = args;
    const target = first instanceof Component ? first : null;
    const message = target || args.length === 2 ? second : first;
    send('showBusy', target ? [message, target] : [message], target, 'busy');
  },
  clearBusy: (target: Component | null = null): void =>
    send('clearBusy', target ? [target] : [], target, 'busy'),

  showNotification(message: unknown, ...args: NotificationArguments): void {
    const given = Object.entries(notificationOptions(args));
    const wanted = given.filter(([name, value]) => value != null && !(name === 'duration' && value <= 0));
    const options: NotificationOptions = Object.fromEntries(wanted);
    send('showNotification', [String(message), options], options.target);
  },

  wrongValue: (target: Component, message: string): void =>
    send('wrongValue', [target, String(message)], target, 'wrongValue'),

  clearWrongValue(...targets: (Component | Iterable<Component>)[]): void {
    for (const target of targets.flatMap((entry) => (entry instanceof Component ? [entry] : [...entry])))
      send('clearWrongValue', [target], target, 'wrongValue');
  },

  focus: (target: Component): void => target.focus(),
  scrollIntoView: (target: Component): void => send('scrollIntoView', [target], target, 'scrollIntoView'),
  scrollTo: (x: number, y: number): void => scroll('scrollTo', x, y),
  scrollBy: (x: number, y: number): void => scroll('scrollBy', x, y),
} as const;
