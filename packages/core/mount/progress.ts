import { attempt } from '../errors.js';

const waiting: (() => void)[] = [];
let mounts = 0;
/** Set by `zk-loader.js`: loads what counts as mounting, but can wait until the page's mounts are done. */
let lastStep: (() => Promise<unknown>) | undefined;

/** `zk.mounting`. */
export function isMounting(): boolean {
  return mounts > 0;
}

/** Counts as mounting until the result is called. */
export function beginMounting(): () => void {
  mounts++;
  return () => {
    if (mounts === 1 && lastStep) {
      const step = lastStep;
      lastStep = undefined;
      const end = beginMounting();
      attempt(() => step().finally(end));
    }
    if (!--mounts) for (const callback of waiting.splice(0)) attempt(callback);
  };
}

/** Runs `step` when the mounts under way are done. `zk.mounting` stays true until it is done too. */
export function endMountingWith(step: () => Promise<unknown>): void {
  lastStep = step;
}

/** `zk.afterMount`: runs `callback` once no mount is under way, which may be now. */
export function afterMount(callback: () => void): void {
  if (mounts) waiting.push(callback);
  else attempt(callback);
}
