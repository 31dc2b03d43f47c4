import { onTestFinished, vi } from 'vitest';
import { zk } from '../../core/index.js';
import '../all.js';

/** Collects what the engine reports. What a test leaves in the list fails it. */
export function collectErrors() {
  const errors = [];
  const previous = zk.setErrorHandler((error) => errors.push(error));
  onTestFinished(() => {
    zk.setErrorHandler(previous);
    if (errors.length) throw errors[0];
  });
  return errors;
}

/** Mounts JSON until the test ends. `$` finds a widget by id, and `run` applies commands as a server would. */
export function mounted(json) {
  const host = document.body.appendChild(document.createElement('div'));
  const errors = collectErrors();
  onTestFinished(() => host.remove());
  const desktop = zk.mount(host, json);
  onTestFinished(() => desktop.unmount());
  const run = (...commands) => desktop.channel.receive([{ commands }]);
  return { host, desktop, errors, run, $: (id) => desktop.$f(id, true) };
}

/** Mounts JSON before a stand-in for `fetch`. `answer(request)` gives commands, a `Response`, or a promise of one. */
export function served(json, answer = () => []) {
  const requests = [];
  vi.stubGlobal('fetch', async (url, init) => {
    const request = JSON.parse(init.body);
    requests.push(request);
    const result = await answer(request, { url, ...init });
    return result instanceof Response ? result : Response.json({ commands: result ?? [] });
  });
  onTestFinished(() => vi.unstubAllGlobals());
  const page = mounted({ url: '/au', ...(json.roots ? json : { roots: [json].flat() }) });
  const idle = () => vi.waitUntil(() => !page.desktop.channel.isProcessing, { interval: 1, timeout: 30_000 });
  return { ...page, requests, idle, events: () => requests.flatMap(({ events }) => events) };
}

/** Replaces the text of a field as typing would, and stays in it. */
export function type(node, text) {
  node.focus();
  node.value = text;
  node.dispatchEvent(new InputEvent('input', { bubbles: true }));
}

const KEY_CODES = {
  Enter: 13,
  Escape: 27,
  Tab: 9,
  ' ': 32,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
};

/** Presses a key in the focused element. Returns whether its default action stands. */
export function press(key, init = {}) {
  const keyCode = KEY_CODES[key] ?? key.toUpperCase().charCodeAt(0);
  const event = new KeyboardEvent('keydown', { key, keyCode, bubbles: true, cancelable: true, ...init });
  return document.activeElement.dispatchEvent(event);
}
