/** The transports that are made of ordinary HTTP requests. */
import { fetchText, jsonPost, messagesOf } from '../network/http.js';
import { pause, withTimeout } from '../network/retry.js';
import type { Carrier, Line } from './line.js';

export function acknowledgement({ desktop, id }: Line, wait: boolean) {
  return { desktop: id, ack: desktop.channel.inbox.ack, wait };
}

export function acknowledge(line: Line, wait: boolean, signal: AbortSignal) {
  return fetchText(line.settings.url, { ...jsonPost(line.desktop, acknowledgement(line, wait)), signal });
}

export const polling: Carrier = async ({ desktop, settings, signal }) => {
  const { delayMin = 1000, delayMax = 15_000, delayFactor = 5 } = settings;
  const start = performance.now();
  await desktop.channel.poll();
  const delay = desktop.channel.hasFailed ? delayMax : (performance.now() - start) * delayFactor;
  await pause(Math.max(delayMin, Math.min(delayMax, delay)), signal);
};

export const comet: Carrier = (line) => {
  const { desktop, settings, signal } = line;
  const { channel } = desktop;
  const ask = async (limited: AbortSignal) => {
    try {
      const messages = messagesOf(await acknowledge(line, true, limited));
      channel.receive(messages);
      // Else a server that answers at once, or repeats what is still being applied, would be asked without rest.
      if (!messages.length || channel.inbox.isBusy) await pause(200, signal);
    } catch (error) {
      if (!settings.timeout || !limited.aborted) throw error;
    }
  };
  return withTimeout(ask, signal, settings.timeout || 2 * (settings.heartbeat ?? 0));
};
