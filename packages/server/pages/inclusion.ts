import { endRegionsIn } from '../../bind/index.js';
import { entriesOf, runSteps, type Steps } from '../../zuml/index.js';
import type { Component } from '../engine/component.js';
import { requireExecution } from '../engine/context.js';
import { Handler } from '../engine/execution.js';
import type { Includer } from './includer.js';
import { resolvePath } from './page-files.js';
import { pageLoaderOf } from './page-loader.js';

const loading = new WeakMap<Component, Promise<unknown>>();

function* fill(includer: Includer, uri: string, asPage: boolean, replaces: boolean): Steps {
  const earlier = loading.get(includer);
  if (earlier) yield earlier;
  const { page: outer, desktop } = includer;
  if (!outer || !desktop) return;
  if (includer.ownedPage) desktop.removePage(includer.ownedPage);
  if (replaces) {
    includer.children.clear();
    endRegionsIn(includer);
  }
  if (!uri) return;
  const path = resolvePath(includer.declaredIn ?? outer.requestPath, uri);
  const page = asPage ? desktop.addPage(path.replace(/\?.*/s, ''), includer) : outer;
  const arg = entriesOf([['includer', includer], ...(includer.dynamicProperties ?? [])]);
  yield* pageLoaderOf(desktop.webApp).expand(path, {
    page,
    parent: asPage ? null : includer,
    arg,
    ownsPage: asPage,
  });
}

/** Makes the file's components. It returns a promise only where the file awaits; the next filling waits for it. */
export function include(
  includer: Includer,
  uri: string,
  asPage: boolean,
  replaces: boolean,
): void | Promise<void> {
  const pending = runSteps(fill(includer, uri, asPage, replaces));
  if (!pending) return undefined;
  const forget = () => loading.get(includer) === over && loading.delete(includer);
  const over: Promise<unknown> = pending.then(forget, forget);
  loading.set(includer, over);
  return pending;
}

/** For a setter, which nobody awaits: what `work` leaves unfinished holds the desktop as a handler of its own. */
export function unawaited(work: () => unknown): void {
  const execution = requireExecution('An include');
  let failure: { error: unknown } | undefined;
  const held = new Handler(execution, null).start(() => {
    try {
      return work();
    } catch (error) {
      failure = { error };
      return undefined;
    }
  });
  if (failure) throw failure.error;
  if (held) execution.post(() => held);
}
