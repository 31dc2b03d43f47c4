import { wrongType, ZfuseError } from '../../protocol/index.js';

interface PushOwner {
  isAlive(): boolean;
  whenDestroyed(callback: () => void): unknown;
  whenRecycled(callback: () => void): void;
}

interface Startable<Desktop> {
  start(desktop: Desktop): void;
  stop(): void;
  resume?(): void;
}

/** A push belongs to one desktop at a time. */
const started = new WeakSet<object>();

/** Keeps a desktop's push on for as long as anything needs it. The caller holds the desktop. */
export class PushControl<Desktop extends PushOwner, Push extends Startable<Desktop>> {
  current: Push | undefined;
  private readonly enablers = new Set<unknown>();

  constructor(
    private readonly desktop: Desktop,
    private readonly makeDefault: (desktop: Desktop) => Push,
  ) {
    desktop.whenDestroyed(() => this.replace(undefined));
    desktop.whenRecycled(() => this.current?.resume?.());
  }

  /** `chosen` takes the place of a push that is running. */
  hold(enabler: unknown, chosen?: Push): void {
    if (!this.desktop.isAlive()) return;
    if (chosen || !this.current) this.replace(chosen ?? this.makeDefault(this.desktop));
    this.enablers.add(enabler);
  }

  release(enabler: unknown): void {
    this.enablers.delete(enabler);
    if (!this.enablers.size) this.replace(undefined);
  }

  private replace(next: Push | undefined): void {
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

function checkUnused(push: Startable<never>): void {
  if (typeof push.start !== 'function' || typeof push.stop !== 'function')
    throw wrongType('The server push', 'true, false, or an object with start() and stop()', push);
  if (started.has(push))
    throw new ZfuseError('push-in-use', 'This server push serves another desktop. Make a new one for each.');
}
