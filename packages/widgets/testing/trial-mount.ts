/** Mounts one widget at a time, and checks each time that nothing of it stays. */
import { afterAll, beforeAll, expect, vi } from 'vitest';
import { zk } from '../../core/index.js';
import { pageAround } from './catalog-nodes.js';
import './optional-families.js';
import { domPicture } from './dom-picture.js';

/** Those of the window and the document. */
let listeners = [];

function trackListeners(target) {
  const { addEventListener, removeEventListener } = target;
  target.addEventListener = (type, listener, options) => {
    listeners.push({ type, listener, signal: options?.signal });
    addEventListener.call(target, type, listener, options);
  };
  target.removeEventListener = (type, listener, options) => {
    listeners = listeners.filter((each) => each.type !== type || each.listener !== listener);
    removeEventListener.call(target, type, listener, options);
  };
}

beforeAll(() => {
  vi.useFakeTimers({ now: new Date('2025-06-15T12:00:00Z') });
  // jsdom plays nothing.
  for (const method of ['play', 'pause', 'load']) HTMLMediaElement.prototype[method] = async () => {};
  // Its selector engines add listeners of their own when they are first used.
  document.body.matches(':hover');
  getComputedStyle(document.body);
  [window, document].forEach(trackListeners);
});
afterAll(() => vi.useRealTimers());

/** A model's rows come after a chain of promises, and a request that nobody answers ends after a timer. */
async function settle() {
  await vi.advanceTimersByTimeAsync(0);
  await vi.runOnlyPendingTimersAsync();
}

/** `use` gets a function that sets a property, if it is given one, and returns a picture of the DOM. */
export async function withWidget(spec, properties, use) {
  const before = document.body.innerHTML;
  const desktop = zk.mount(document.body, pageAround(spec, properties));
  const widget = zk.$('subject');
  try {
    return await use(async (name, value) => {
      if (name) widget.set(name, value);
      await settle();
      return domPicture();
    });
  } finally {
    desktop.unmount();
    await settle();
    const left = [
      document.body.innerHTML.replace(before, ''),
      ...listeners.splice(0).map(({ type, signal }) => !signal?.aborted && `a ${type} listener`),
      vi.getTimerCount() && 'a timer',
      (widget.desktop || zk.$('subject')) && 'the widget',
    ].filter(Boolean);
    vi.clearAllTimers();
    expect.soft(left, `left by ${JSON.stringify(properties)}`).toEqual([]);
  }
}

const pictures = new Map();

/** The DOM of a widget that is mounted with these properties. */
export async function pictureOf(spec, properties) {
  const key = JSON.stringify([spec.tag, properties], (_, value) =>
    typeof value === 'function' ? `${value}` : value,
  );
  if (!pictures.has(key)) pictures.set(key, await withWidget(spec, properties, (look) => look()));
  return pictures.get(key);
}
