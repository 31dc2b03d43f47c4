/** Form-encoded requests, and replies that are JavaScript. */
import { checkStatus, fetchText } from '../core/network/http.js';
import { texts } from '../core/notices/texts.js';
import { RequestFailure, type Transport, type ZkEvent } from '../core/toolkit.js';
import { isRecord, quote, type EventMessage } from '../protocol/index.js';
import { toCommand } from './commands.js';
import { evaluate, type WireCommand } from './wire.js';

/** Without events, the request only asks for updates. */
export function formOf(desktop: string, messages: EventMessage[], events: readonly ZkEvent[] = []) {
  const form = new URLSearchParams({ dtid: desktop });
  (messages.length ? messages : [{ name: 'dummy' }]).forEach(({ name, uuid, data }, index) => {
    form.set(`cmd_${index}`, name);
    if (events[index]?.opts.implicit ?? !events[index]) form.set(`opt_${index}`, 'i');
    if (uuid) form.set(`uuid_${index}`, uuid);
    if (data !== undefined) form.set(`data_${index}`, JSON.stringify(data));
  });
  return form;
}

function commandsIn([{ url, status, redirected }, text]: [Response, string]): WireCommand[] {
  if (!text.trim() && !redirected) return [];
  let cause = '';
  try {
    const reply = /^\s*\{/.test(text) && evaluate(text);
    if (isRecord(reply) && Array.isArray(reply.rs ?? [])) return (reply.rs ?? []) as WireCommand[];
  } catch (error) {
    cause = ` ${error}`;
  }
  if (redirected) throw new RequestFailure('sign-in', texts.signInNeeded, 302, { signInUrl: url });
  const problem = `${url} answered with ${quote(text.trim())}, not with {"rs": […]}.${cause}`;
  throw new RequestFailure('bad-reply', problem, status);
}

/** A retry has the same `ZK-SID`, which the server answers with its last reply. So `rid` adds nothing. */
export const classicTransport: Transport = async (request, { desktop, url, events, retries, signal }) => {
  const answer = await fetchText(url, {
    method: 'POST',
    credentials: desktop.credentials,
    headers: {
      'Content-Type': 'application/x-www-form-urlencoded;charset=UTF-8',
      ...desktop.headers,
      'ZK-SID': `${request.seq}`,
    },
    body: `${formOf(desktop.id, request.events, events)}`,
    // A redirect to a login page of another origin looks like a network error, unless it is not followed.
    redirect: retries ? 'manual' : 'follow',
    signal,
  });
  checkStatus(answer);
  const commands = commandsIn(answer);
  const error = Number(answer[0].headers.get('ZK-Error'));
  // For a desktop that is gone, the commands say what the app wants done: a message, or a redirect.
  if (error === 410 && !commands.length) throw new RequestFailure('gone', texts.expired, error);
  if (error && !commands.length)
    throw new RequestFailure('bad-reply', `${url} answered ZK-Error ${error}.`, error);
  return commands.length ? [{ commands: commands.map(toCommand) }] : [];
};
