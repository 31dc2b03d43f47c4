/** `zWatch`: events of the whole page. */
import { attempt } from '../errors.js';
import { outsideBatch } from './batch.js';
import { isSame, notify, subscriptionOf, type ListenerForm, type Subscription } from './listeners.js';
import { isWidget } from './lookup.js';
import { observeSize, SIZE_WATCHES, unobserveSize } from './sizes.js';
import { isAncestor } from './tree.js';
import type { Widget } from './widget.js';

export interface WatchController {
  name: string;
  origin: Widget | null;
  /** Calls the listeners of `owner` now, ahead of their turn; without one, all that are left. */
  fire(owner?: object): void;
  /** The same for a widget and its descendants. */
  fireDown(widget?: Widget): void;
}

export interface WatchOptions {
  /** Children before parents. */
  reverse?: boolean;
  /** Milliseconds to wait first. */
  timeout?: number;
}

type Watcher = (controller: WatchController, ...args: never[]) => unknown;
type Watches = Record<string, ListenerForm<Watcher>>;

const subscriptions = new WeakMap<object, Map<string, Subscription[]>>();
/** The owners that are told, by watch. An unbound widget is not among them, and so can be collected. */
const active = new Map<string, Set<object>>();
const FOR_VISIBLE = new Set([...SIZE_WATCHES, 'onShow', 'onHide']);

const levelOf = (owner: object) => (isWidget(owner) ? owner.bindLevel : -1);
const isWithin = (origin: Widget, owner: object) => isWidget(owner) && isAncestor(origin, owner);

function refresh(owner: object, isActive = !isWidget(owner) || !!owner.desktop): void {
  let wantsSizes = false;
  for (const [name, list] of subscriptions.get(owner) ?? []) {
    const owners = active.get(name) ?? new Set();
    if (isActive && list.length) {
      active.set(name, owners.add(owner));
      wantsSizes ||= SIZE_WATCHES.includes(name);
    } else if (owners.delete(owner) && !owners.size) active.delete(name);
  }
  if (wantsSizes) observeSize(owner, isWidget(owner) ? owner.$n() : null, fireSizes);
  else unobserveSize(owner);
}

function change(watches: Watches, keep: boolean): void {
  for (const [name, form] of Object.entries(watches)) {
    const subscription = subscriptionOf(form, form, name);
    const { owner } = subscription;
    const byName = subscriptions.get(owner) ?? new Map<string, Subscription[]>();
    const others = byName.get(name)?.filter((each) => !isSame(each, subscription)) ?? [];
    subscriptions.set(owner, byName.set(name, keep ? [...others, subscription] : others));
    refresh(owner);
  }
}

function tell(
  name: string,
  owners: object[],
  origin: Widget | null,
  options?: WatchOptions | null,
  args: unknown[] = [],
) {
  const direction = options?.reverse || name === 'onFitSize' ? -1 : 1;
  const pending = new Set(owners.sort((one, other) => direction * (levelOf(one) - levelOf(other))));
  function tellWhere(test: (owner: object) => boolean): void {
    for (const owner of pending) {
      if (!test(owner) || !pending.delete(owner) || !active.get(name)?.has(owner)) continue;
      if (FOR_VISIBLE.has(name) && isWidget(owner) && !owner.isRealVisible()) continue;
      for (const subscription of subscriptions.get(owner)?.get(name) ?? []) {
        const hasOnlyListeners =
          !subscription.callback && isWidget(owner) && !(name in owner) && owner.isListen(name);
        if (!hasOnlyListeners) attempt(() => notify(subscription, name, [controller, options, ...args]));
        // A widget that is shown or hidden has fired that event itself.
        else if (owner !== origin || !/^on(Show|Hide)$/.test(name)) owner.fire(name);
      }
    }
  }
  const controller: WatchController = {
    name,
    origin,
    fire: (first) => tellWhere((owner) => !first || owner === first),
    fireDown: (first) => tellWhere((owner) => !first || isWithin(first, owner)),
  };
  if (owners.length) outsideBatch(() => controller.fire());
}

function broadcast(
  name: string,
  origin: Widget | null,
  down: boolean,
  options?: WatchOptions | null,
  args?: unknown[],
) {
  const run = () => {
    const owners = [...(active.get(name) ?? [])];
    tell(
      name,
      down && origin ? owners.filter((owner) => isWithin(origin, owner)) : owners,
      origin,
      options,
      args,
    );
  };
  if (options?.timeout != null && options.timeout >= 0) setTimeout(run, options.timeout);
  else if (active.has(name)) run();
}

function fireSizes(owners: object[]): void {
  for (const name of SIZE_WATCHES) tell(name, [...owners], null);
}

export const zWatch = {
  /** A widget is told only while it is bound, so `unbind_` need not unlisten. */
  listen: (watches: Watches): void => change(watches, true),
  unlisten: (watches: Watches): void => change(watches, false),
  unlistenAll(name: string): void {
    for (const owner of active.get(name) ?? []) {
      subscriptions.get(owner)?.set(name, []);
      refresh(owner);
    }
  },
  /** Tells every listener, parents before children. */
  fire(name: string, origin?: Widget | null, options?: WatchOptions | null, ...args: unknown[]): void {
    broadcast(name, origin ?? null, false, options, args);
  },
  /** Tells `origin` and its descendants. */
  fireDown(name: string, origin?: Widget | null, options?: WatchOptions | null, ...args: unknown[]): void {
    broadcast(name, origin ?? null, true, options, args);
  },
};

/** Fires the size watches of a widget and its descendants. */
export function fireSized(widget: Widget): void {
  for (const name of SIZE_WATCHES) zWatch.fireDown(name, widget);
}

export function resumeWatches(widget: Widget): void {
  if (subscriptions.has(widget)) refresh(widget, true);
}

export function suspendWatches(widget: Widget): void {
  if (subscriptions.has(widget)) refresh(widget, false);
}
