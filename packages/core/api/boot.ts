import { mountAll } from '../mount/auto-mount.js';
import { beginMounting } from '../mount/progress.js';
import { ownScript } from '../packages/resources.js';
import { exposeGlobals } from './globals.js';

/** What a script tag does: sets the globals, and mounts what the page declares once all its scripts have run. */
export function boot(): void {
  const { nonce = '', src = '' } = (document.currentScript as HTMLScriptElement | null) ?? {};
  Object.assign(ownScript, { nonce, src });
  exposeGlobals();
  const endMounting = beginMounting();
  let isStarted = false;
  function start() {
    if (isStarted) return;
    isStarted = true;
    mountAll();
    endMounting();
  }
  if (document.readyState === 'complete') return queueMicrotask(start);
  // A deferred script runs before `DOMContentLoaded`, and an asynchronous one may run after it.
  document.addEventListener('DOMContentLoaded', start, { once: true });
  addEventListener('load', start, { once: true });
}
