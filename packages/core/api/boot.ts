import { mountAll } from '../mount/auto-mount.js';
import { defineElement } from '../mount/element.js';
import { beginMounting } from '../mount/progress.js';
import { ownScript } from '../packages/resources.js';
import { exposeGlobals } from './globals.js';

/**
 * What a script tag does: sets the globals, and mounts what the page declares once all its scripts have run.
 * Those mounts also wait for the promise that `prepare` may give, which must not reject.
 */
export function boot(prepare?: () => Promise<void> | undefined): void {
  const { nonce = '', src = '' } = (document.currentScript as HTMLScriptElement | null) ?? {};
  Object.assign(ownScript, { nonce, src });
  exposeGlobals();
  const endMounting = beginMounting();
  let preparing = prepare?.()?.then(() => (preparing = undefined)) as Promise<void> | undefined;
  let isStarted = false;
  let releaseElements!: () => void;
  defineElement(new Promise<void>((resolve) => (releaseElements = resolve)));
  function start(): void {
    if (isStarted) return;
    if (preparing) return void preparing.then(start);
    isStarted = true;
    mountAll();
    releaseElements();
    endMounting();
  }
  if (document.readyState === 'complete') return queueMicrotask(start);
  // A deferred script runs before `DOMContentLoaded`, and an asynchronous one may run after it.
  document.addEventListener('DOMContentLoaded', start, { once: true });
  addEventListener('load', start, { once: true });
}
