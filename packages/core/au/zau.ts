import { attempt, warn } from '../errors.js';
import { errorPages, failureHandlers, type FailureHandler } from '../network/failure.js';
import { desktops, type Desktop } from '../widget/desktop.js';
import type { ZkEvent } from '../widget/event.js';
import { closest } from '../widget/tree.js';
import { zWatch } from '../widget/watch.js';
import { cmd0, cmd1 } from './commands.js';

/** `procDelay`: milliseconds that a request may take before the busy notice shows. */
export const settings = { procDelay: 900 };

const responseCallbacks: (() => void)[] = [];
let assignedHandler: FailureHandler | null = null;

/** `zk.afterAuResponse`: runs `callback` once, after the commands of the next reply. */
export function afterAuResponse(callback: () => void): void {
  responseCallbacks.push(callback);
}

export function afterResponse(): void {
  zWatch.fire('onResponse');
  for (const callback of responseCallbacks.splice(0)) attempt(callback);
}

/** A widget that has left the page can only belong to the page's one desktop. */
function desktopsOf({ target }: ZkEvent): Desktop[] {
  const own = closest(target, (each) => each.desktop)?.desktop;
  const served = (own ? [own] : [...desktops]).filter(({ url }) => url);
  return target && served.length > 1 ? [] : served;
}

function send(event: ZkEvent, timeout: number | undefined, ahead: boolean): void {
  const served = desktopsOf(event);
  if (!served.length && event.opts.toServer)
    warn(`${event.name} is not sent: its target is in no mount with a "url".`);
  for (const { channel } of served) channel.send(event, timeout, ahead);
}

function pageSetter(pages: Map<number, string>) {
  return function setPage(
    status: number | string | Record<number, string | null>,
    url?: string | null,
  ): void {
    if (typeof status === 'object') for (const entry of Object.entries(status)) setPage(...entry);
    else if (url == null) pages.delete(+status);
    else pages.set(+status, url);
  };
}

/** `zAu`: the way to the server. */
export const zAu = {
  cmd0,
  cmd1,
  /** A negative timeout waits for the next request. An event without a target goes to each desktop. */
  send: (event: ZkEvent, timeout?: number): void => send(event, timeout, false),
  /** Like `send`, before the events that are waiting. */
  sendAhead: (event: ZkEvent, timeout?: number): void => send(event, timeout, true),
  /** True while an event is about to go or awaits its reply. */
  processing: (): boolean => [...desktops].some(({ channel }) => channel.isProcessing),
  /** Override it to see each event before it goes. It returns the URL of the request. */
  beforeSend: (url: string, _event: ZkEvent, _desktop: Desktop): string => url,
  /** Call it to add a handler of failed requests, or assign one. A handler returns true to take a failure over. */
  get onError(): (handler: FailureHandler) => void {
    return (handler) => void (typeof handler === 'function' && failureHandlers.add(handler));
  },
  set onError(handler: FailureHandler | null) {
    if (assignedHandler) failureHandlers.delete(assignedHandler);
    if ((assignedHandler = handler)) failureHandlers.add(handler);
  },
  unError: (handler: FailureHandler): void => void failureHandlers.delete(handler),
  /** Goes to `url` when a request ends with `status`. `''` reloads the page, and `null` undoes it. */
  setErrorURI: pageSetter(errorPages.request),
  getErrorURI: (status: number): string | undefined => errorPages.request.get(+status),
  setPushErrorURI: pageSetter(errorPages.push),
  getPushErrorURI: (status: number): string | undefined => errorPages.push.get(+status),
};
