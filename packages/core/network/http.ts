import { isRecord, messageOf, quote, type Message } from '../../protocol/index.js';
import { RequestFailure } from '../errors.js';
import { texts } from '../notices/texts.js';
import type { Desktop, Transport } from '../widget/desktop.js';

/** With 520 to 530, a CDN says that it cannot reach the server. */
const RETRIED = /408|429|50[234]|52.|530/;

/** Desktops whose URL is known to redirect to a proper reply. */
const redirecting = new WeakSet<Desktop>();

function retryAfter({ headers }: Response): number | undefined {
  const value = headers.get('Retry-After') ?? '';
  const delay = /^\d+$/.test(value) ? +value * 1000 : Date.parse(value) - Date.now();
  return delay >= 0 ? delay : undefined;
}

function isMessage(value: unknown): value is Message {
  if (!isRecord(value)) return false;
  const { rid, commands } = value;
  const isEmpty = rid == null && commands == null && Object.keys(value).some((key) => key !== 'seq');
  return !isEmpty && (rid == null || Number.isSafeInteger(rid)) && Array.isArray(commands ?? []);
}

/** The messages in a body or a frame, or `undefined` where it is not this JSON. */
export function parseMessages(text: string): Message[] | undefined {
  try {
    const messages: unknown[] = [JSON.parse(text)].flat();
    return messages.every(isMessage) ? messages : undefined;
  } catch {
    return undefined;
  }
}

/** Throws the failure that a response's status stands for, if any. The first line of a plain text is its reason. */
export function checkStatus([response, text]: [Response, string]): void {
  const { status, url } = response;
  const answered = `${url} answered ${status} ${response.statusText}`.trim();
  const details = { retryAfter: retryAfter(response) };
  if (RETRIED.test(`${status}`)) throw new RequestFailure('unreachable', `${answered}.`, status, details);
  if (status === 410) throw new RequestFailure('gone', texts.expired, status, details);
  if (status === 401 || response.type === 'opaqueredirect') {
    throw new RequestFailure('sign-in', texts.signInNeeded, status || 302);
  }
  if (response.ok || response.redirected) return;
  const reason =
    response.headers.get('Content-Type')?.startsWith('text/plain') && /.{1,200}/.exec(text.trim());
  throw new RequestFailure('bad-reply', reason ? `${reason[0]} (${answered})` : `${answered}.`, status);
}

/** `fetch` and the body's text. Trouble on the way to a server is an `unreachable` failure. */
export async function fetchText(url: string, init: RequestInit): Promise<[Response, string]> {
  // Bad headers are the page's fault, and no retry would mend them.
  const headers = new Headers(init.headers);
  try {
    const response = await fetch(url, { ...init, headers });
    return [response, await response.text()];
  } catch (error) {
    if (globalThis.location?.protocol === 'file:' && !/^https?:/i.test(url)) {
      throw new RequestFailure('bad-reply', `${url} needs a server, but this page was opened as a file.`);
    }
    throw new RequestFailure('unreachable', `${url} cannot be reached: ${messageOf(error)}`);
  }
}

export function messagesOf([response, text]: [Response, string]): Message[] {
  checkStatus([response, text]);
  const messages = text.trim() ? parseMessages(text) : [];
  if (messages && response.ok) return messages;
  const { url, status } = response;
  if (response.redirected) throw new RequestFailure('sign-in', texts.signInNeeded, 302, { signInUrl: url });
  const type = response.headers.get('Content-Type') ?? 'no type';
  const cause = `${url} answered with ${quote(text.trim())} (${type}), not with {"commands": […]}.`;
  throw new RequestFailure('bad-reply', cause, status);
}

export function jsonPost(desktop: Desktop, body: object, headers?: Record<string, string>): RequestInit {
  return {
    method: 'POST',
    credentials: desktop.credentials,
    headers: {
      'Content-Type': 'application/json',
      Accept: 'application/json',
      ...desktop.headers,
      ...headers,
    },
    body: JSON.stringify(body),
  };
}

export const httpTransport: Transport = async (request, { desktop, url, retries, signal }) => {
  // A redirect to a login page of another origin looks like a network error, unless it is not followed.
  const redirect = retries && !redirecting.has(desktop) ? 'manual' : 'follow';
  const init = jsonPost(desktop, request, { 'Idempotency-Key': `${desktop.channel.key}-${request.seq}` });
  const answer = await fetchText(url, { ...init, redirect, signal });
  const messages = messagesOf(answer);
  if (answer[0].redirected) redirecting.add(desktop);
  return messages;
};
