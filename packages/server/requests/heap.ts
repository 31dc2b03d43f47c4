import { constants, PerformanceObserver } from 'node:perf_hooks';
import { getHeapStatistics } from 'node:v8';
import type { WebApp } from '../engine/web-app.js';

/** The capacity never falls below this, since so few desktops cannot be what fills the heap. */
const FEWEST = 10;

/**
 * Keeps `app.capacity` at the number of desktops that fit into `limits.heapBytes`, if further ones weigh as
 * much as the present. Only a full collection tells what is in use. Returns the function that stops it.
 */
export function watchHeap(app: WebApp, onChange: () => void): () => void {
  const observer = new PerformanceObserver((list) => {
    const kinds = list.getEntries().map((entry): number => Reflect.get(entry, 'detail').kind);
    if (!kinds.includes(constants.NODE_PERFORMANCE_GC_MAJOR)) return;
    const share = getHeapStatistics().used_heap_size / app.limits.heapBytes;
    app.capacity = share < 0.5 ? Infinity : Math.max(FEWEST, Math.floor(app.desktops.size / share));
    onChange();
  });
  observer.observe({ entryTypes: ['gc'] });
  return () => observer.disconnect();
}
