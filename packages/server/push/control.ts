import { wrongType, ZfuseError, type PushSettings } from '../../protocol/index.js';
import type { Desktop } from '../scopes/desktop.js';
import { BuiltInPush, type ServerPush } from './server-push.js';

/** A push belongs to one desktop at a time. */
const started = new WeakSet<ServerPush>();

/** Keeps a desktop's push on for as long as anything needs it. The caller holds the desktop. */
export class PushControl {
  current: ServerPush | undefined;
  private readonly enablers = new Set<unknown>();

  constructor(private readonly desktop: Desktop) {
    desktop.whenDestroyed(() => this.replace(undefined));
    desktop.whenRecycled(() => this.current?.resume?.());
  }

  /** Those of a built-in push. */
  get settings(): PushSettings | undefined {
    return this.current instanceof BuiltInPush ? this.current.settingsFor(this.desktop) : undefined;
  }

  /** `chosen` takes the place of a push that is running. */
  hold(enabler: unknown, chosen?: ServerPush): void {
    if (!this.desktop.isAlive()) return;
    if (chosen || !this.current) this.replace(chosen ?? this.desktop.webApp.makePush(this.desktop));
    this.enablers.add(enabler);
  }

  release(enabler: unknown): void {
    this.enablers.delete(enabler);
    if (!this.enablers.size) this.replace(undefined);
  }

  private replace(next: ServerPush | undefined): void {
    const previous = this.current;
    if (next === previous) return;
    if (next) checkUnused(next);
    this.current = next;
    if (previous) started.delete(previous);
    previous?.stop();
    if (next) started.add(next);
    next?.start(this.desktop);
  }
}

function checkUnused(push: ServerPush): void {
  if (typeof push.start !== 'function' || typeof push.stop !== 'function')
    throw wrongType('The server push', 'true, false, or an object with start() and stop()', push);
  if (started.has(push))
    throw new ZfuseError('push-in-use', 'This server push serves another desktop. Make a new one for each.');
}

/** Sends what scheduled work has changed, or else keeps it within bounds. The caller holds the desktop's queue. */
export function pushChanges(desktop: Desktop): void {
  desktop.link?.flush();
  if (!desktop.pending || !desktop.drawn) return;
  desktop.pending.bound(desktop.webApp.limits.backlogUpdates);
  try {
    desktop.push?.current?.onUpdate?.();
  } catch (error) {
    desktop.webApp.log({ level: 'error', code: 'push-failed', message: String(error), error });
  }
}
