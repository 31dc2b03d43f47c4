import { attempt } from '../errors.js';

const waiting: (() => void)[] = [];
let mounts = 0;

/** `zk.mounting`. */
export function isMounting(): boolean {
  return mounts > 0;
}

/** Counts as mounting until the result is called. */
export function beginMounting(): () => void {
  mounts++;
  return () => {
    if (!--mounts) for (const callback of waiting.splice(0)) attempt(callback);
  };
}

/** `zk.afterMount`: runs `callback` once no mount is under way, which may be now. */
export function afterMount(callback: () => void): void {
  if (mounts) waiting.push(callback);
  else attempt(callback);
}
