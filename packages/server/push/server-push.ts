import {
  checkPushSettings,
  isRecord,
  wrongType,
  type PushSettings,
  type PushTransport,
} from '../../protocol/index.js';
import { activate, deactivate, isActivated } from '../engine/activation.js';
import { Clients } from '../engine/clients.js';
import type { Desktop, Scheduler, ServerPush } from '../engine/desktop.js';
import type { Event, EventListener } from '../engine/event.js';
import { AuResponse } from '../engine/responses.js';
import { withRoute } from '../route-key.js';

/** The settings of a built-in push, in milliseconds. The server fills in the rest. */
export type PushOptions = Omit<PushSettings, 'url' | 'requests'>;

/** Below the idle timeouts of common proxies. */
export const HEARTBEAT = 25_000;

const FALLBACKS: PushTransport[] = ['websocket', 'sse', 'comet', 'polling'];

/** The push that zfuse's own browser code carries out. */
export class BuiltInPush implements ServerPush {
  readonly options: PushOptions & { transports: PushTransport[] };
  private desktop: Desktop | undefined;

  constructor(options: PushOptions = {}, first: PushTransport = 'websocket') {
    if (!isRecord(options as unknown)) throw wrongType('push', 'an object of settings', options);
    checkPushSettings(options);
    const transports = options.transports ?? FALLBACKS.slice(FALLBACKS.indexOf(first));
    this.options = { ...options, transports };
  }

  /** @internal What the browser is told. */
  settingsFor(desktop: Desktop): PushSettings {
    const { contextPath, webApp } = desktop;
    const { transports } = this.options;
    const possible = transports.filter((name) => name !== 'websocket' || webApp.sockets);
    return {
      heartbeat: HEARTBEAT,
      ...this.options,
      transports: possible.length ? possible : FALLBACKS.slice(1),
      url: contextPath + withRoute(desktop, '/zkau'),
      requests: webApp.sockets === 'push-only' ? false : undefined,
    };
  }

  start(desktop: Desktop): void {
    this.desktop = desktop;
    this.startClientPush();
  }

  stop(): void {
    if (this.desktop?.isAlive()) this.stopClientPush();
  }

  resume(): void {
    if (this.getStartScript()) this.startClientPush();
  }

  /** Client code to run in place of the built-in start, or `null`. */
  getStartScript(): string | null {
    return null;
  }

  /** The same for the end. */
  getStopScript(): string | null {
    return null;
  }

  protected startClientPush(): void {
    const script = this.getStartScript();
    if (script) Clients.evalJavaScript(script);
    else if (this.desktop) this.tell(this.settingsFor(this.desktop));
  }

  protected stopClientPush(): void {
    const script = this.getStopScript();
    if (script) Clients.evalJavaScript(script);
    else this.tell(null);
  }

  schedule(task: EventListener, event: Event, scheduler: Scheduler): Promise<void> {
    return scheduler.schedule(task, event);
  }

  /** Resolves with false where the time has passed, or the push has never started. */
  activate(timeout = 0): Promise<boolean> {
    return this.desktop ? activate(this.desktop, timeout) : Promise.resolve(false);
  }

  /** With `stop`, push is turned off too. Returns whether it was. */
  deactivate(stop = false): boolean {
    return !!this.desktop && deactivate(this.desktop, stop);
  }

  /** True between `Executions.activate` and `deactivate`. */
  isActive(): boolean {
    return !!this.desktop && isActivated(this.desktop);
  }

  /** A page that is still loading has the settings in its mount instead. */
  private tell(settings: PushSettings | null): void {
    const { desktop } = this;
    if (desktop?.drawn && desktop.isAlive()) new AuResponse('push', null, [settings]).send(desktop, 'push');
  }
}

/** What the browser is told of the desktop's push, if that is a built-in one. */
export function pushSettingsOf(desktop: Desktop): PushSettings | undefined {
  const push = desktop.getServerPush();
  return push instanceof BuiltInPush && !push.getStartScript() ? push.settingsFor(desktop) : undefined;
}

/** Each of these falls back to those below it, unless `transports` says otherwise. */
export class WebSocketServerPush extends BuiltInPush {
  constructor(options?: PushOptions) {
    super(options, 'websocket');
  }
}

export class SseServerPush extends BuiltInPush {
  constructor(options?: PushOptions) {
    super(options, 'sse');
  }
}

export class CometServerPush extends BuiltInPush {
  constructor(options?: PushOptions) {
    super(options, 'comet');
  }
}

export class PollingServerPush extends BuiltInPush {
  /** A negative number stands for the default. */
  constructor(min = -1, max = -1, factor = -1) {
    const given = (value: number) => (value < 0 ? undefined : value);
    super({ delayMin: given(min), delayMax: given(max), delayFactor: given(factor) }, 'polling');
  }
}
