/**
 * In a batch, each changed widget paints once, at the end. An app's code sees no difference: inside its methods and
 * listeners setters paint at once, and `$n()` first paints what its widget has put off.
 */
import { appCallDepth } from '../classes/frames.js';
import { attempt } from '../errors.js';

const deferred = new Map<object, () => void>();
/** While a batch is open: how many methods of the app were running when it began. */
let openedAt: number | undefined;

function withBatch<Result>(depth: number | undefined, work: () => Result): Result {
  const outer = openedAt;
  openedAt = depth;
  try {
    return work();
  } finally {
    openedAt = outer;
  }
}

const isBatching = () => openedAt !== undefined && openedAt === appCallDepth();

/** `zk.batch`: runs `work`, and paints each widget that it changes once, when it returns. */
export function batch<Result>(work: () => Result): Result {
  if (isBatching()) return work();
  try {
    return withBatch(appCallDepth(), work);
  } finally {
    flushAll();
  }
}

/** Runs `work` with the DOM up to date, and with setters that paint at once. */
export function outsideBatch<Result>(work: () => Result): Result {
  flushAll();
  return withBatch(undefined, work);
}

/** In a batch, keeps `task` for its end, once for each `key`, and returns true. Otherwise the caller is to act now. */
export function deferInBatch(key: object, task: () => void): boolean {
  if (isBatching()) deferred.set(key, task);
  else deferred.delete(key);
  return isBatching();
}

/** Runs now what was put off under `key`. */
export function flush(key: object): void {
  const task = deferred.size ? deferred.get(key) : undefined;
  if (!task) return;
  deferred.delete(key);
  withBatch(undefined, () => attempt(task));
}

function flushAll(): void {
  for (const key of deferred.keys()) flush(key);
}
