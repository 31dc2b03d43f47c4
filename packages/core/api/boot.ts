import { mountAll } from '../mount/auto-mount.js';
import { beginMounting } from '../mount/progress.js';
import { ownScript } from '../packages/resources.js';
import { exposeCoreGlobals } from './core-globals.js';

/**
 * What a script tag does: sets the globals, and mounts what the page declares once all its scripts have run.
 * Those mounts also wait for the promise that `prepare` may give, which must not reject. Resolves once they have begun.
 */
export function boot(prepare: () => Promise<void> | undefined): Promise<void> {
  const { nonce = '', src = '' }: { nonce?: string; src?: string } = document.currentScript ?? {};
  Object.assign(ownScript, { nonce, src });
  exposeCoreGlobals();
  const endMounting = beginMounting();
  let preparing: Promise<unknown> | undefined = prepare()?.then(() => (preparing = undefined));
  let isStarted = false;
  return new Promise((resolve) => {
    function start(): void {
      if (isStarted) return;
      if (preparing) return void preparing.then(start);
      isStarted = true;
      mountAll();
      resolve();
      endMounting();
    }
    if (document.readyState === 'complete') return queueMicrotask(start);
    // A deferred script runs before `DOMContentLoaded`, and an asynchronous one may run after it.
    document.addEventListener('DOMContentLoaded', start, { once: true });
    addEventListener('load', start, { once: true });
  });
}
