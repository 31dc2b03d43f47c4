/** Events that the browser was asked to send back. Only a token travels, and the event stays here. */
import type { Event } from '../engine/event.js';
import type { Component } from '../engine/component.js';
import type { Desktop } from '../engine/desktop.js';
import { randomId } from '../random-id.js';

interface Echo {
  event: Event;
  target: Component;
}

const byDesktop = new WeakMap<Desktop, Map<unknown, Echo>>();

/** Returns the token. */
export function addEcho(desktop: Desktop, added: Echo): string {
  const echoes = byDesktop.get(desktop) ?? new Map<unknown, Echo>();
  for (const [token, echo] of echoes) if (echo.target.desktop !== desktop) echoes.delete(token);
  const token = randomId(6);
  byDesktop.set(desktop, echoes.set(token, added));
  return token;
}

export function takeEcho(desktop: Desktop, token: unknown): Echo | undefined {
  const echoes = byDesktop.get(desktop);
  const echo = echoes?.get(token);
  echoes?.delete(token);
  return echo;
}

export const awaitsEcho = (desktop: Desktop): boolean =>
  [...(byDesktop.get(desktop)?.values() ?? [])].some(({ target }) => target.desktop === desktop);
