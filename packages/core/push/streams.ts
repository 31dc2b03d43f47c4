/** The transports that stay open. */
import { PING, timerDelay, wrongType, type Message } from '../../protocol/index.js';
import { report, RequestFailure } from '../errors.js';
import { parseMessages } from '../network/http.js';
import { backoff, pause } from '../network/retry.js';
import type { Carrier, Line } from './line.js';
import { acknowledge, acknowledgement } from './requests.js';

/** How long a connection may take to open. A proxy that buffers or swallows it gives no other sign. */
const OPENING = 5000;

function addressOf({ desktop, id = '', settings }: Line): URL {
  const url = new URL(settings.url, document.baseURI);
  url.searchParams.set('desktop', id);
  url.searchParams.set('ack', `${desktop.channel.inbox.ack}`);
  return url;
}

/** Hands on the frames of `source` until it ends or falls silent, and then fetches what was missed. */
async function follow(
  line: Line,
  source: WebSocket | EventSource,
  take: (frame: string) => void,
  onEnd?: () => void,
) {
  const { desktop, settings, signal } = line;
  const { heartbeat } = settings;
  let hasWorked = false;
  await new Promise<void>((resolve) => {
    let timer = setTimeout(end, OPENING);
    function end() {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      removeEventListener('pagehide', end);
      source.close();
      resolve();
    }
    function hear() {
      hasWorked = true;
      clearTimeout(timer);
      if (heartbeat) timer = setTimeout(end, timerDelay(2 * heartbeat + OPENING));
    }
    signal.addEventListener('abort', end);
    // An open connection would keep the page out of the back-forward cache.
    addEventListener('pagehide', end);
    if (signal.aborted) end();
    Object.assign(source, {
      onopen: () => heartbeat || hear(),
      onmessage: ({ data }: MessageEvent<string>) => (hear(), take(data)),
      onerror: end,
      onclose: end,
    });
  });
  onEnd?.();
  if (!hasWorked) throw new RequestFailure('bad-reply', `${source.url} could not be opened.`);
  await pause(backoff(0), signal);
  // A stream tells no status. A request does, and waits for a server that is away.
  if (!signal.aborted) await desktop.channel.poll();
}

function messagesIn(frame: string): Message[] {
  const messages = parseMessages(frame);
  if (!messages) report(wrongType('a pushed message', '{"commands": […]}', frame));
  return messages ?? [];
}

function receive(line: Line, frame: string): void {
  if (frame === PING) acknowledge(line, false, line.signal).catch(() => {});
  else line.desktop.channel.receive(messagesIn(frame));
}

export const sse: Carrier = (line) =>
  follow(
    line,
    new EventSource(addressOf(line), { withCredentials: line.desktop.credentials === 'include' }),
    (frame) => receive(line, frame),
  );

export const websocket: Carrier = (line) => {
  const { desktop, settings } = line;
  const { channel } = desktop;
  const socket = new WebSocket(addressOf(line).href.replace(/^http/, 'ws'));
  if (settings.requests === false) return follow(line, socket, (frame) => receive(line, frame));
  const { transport } = channel;
  let awaited: number | undefined;
  let answer: ((reply?: Message[]) => void) | undefined;

  channel.transport = async (request, delivery) => {
    let reply: Message[] | undefined;
    if (socket.readyState === 1 && delivery.url === desktop.url && !delivery.retries) {
      const giveUp = () => answer?.();
      awaited = request.seq;
      socket.send(JSON.stringify(request));
      delivery.signal.addEventListener('abort', giveUp);
      reply = await new Promise((resolve) => (answer = resolve));
      delivery.signal.removeEventListener('abort', giveUp);
    }
    // The same `seq` runs once, whichever way it comes.
    return reply ?? transport(request, delivery);
  };

  function take(frame: string) {
    if (frame === PING) return socket.send(JSON.stringify(acknowledgement(line, false)));
    const messages = messagesIn(frame);
    if (awaited && messages.some(({ seq }) => seq === awaited)) answer?.(messages);
    else channel.receive(messages);
  }

  return follow(line, socket, take, () => {
    channel.transport = transport;
    answer?.();
  });
};
