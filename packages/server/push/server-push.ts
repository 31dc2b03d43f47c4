import {
  checkPushSettings,
  isRecord,
  wrongType,
  type PushSettings,
  type PushTransport,
} from '../../protocol/index.js';
import { AuResponse } from '../engine/responses.js';
import { withRoute } from '../route-key.js';
import type { Desktop } from '../scopes/desktop.js';

/** Gets the changes of one desktop to its browser. All but `onUpdate` run as handlers of that desktop. */
export interface ServerPush {
  start(desktop: Desktop): void;
  /** Push was turned off, or the desktop has ended. */
  stop(): void;
  /** The desktop was recycled, so a new browser shows it. */
  resume?(): void;
  /** A request is about to be answered. */
  onPiggyback?(): void;
  /** Changes wait for the browser, which `desktop.channel.poll()` fetches there. */
  onUpdate?(): void;
}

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
    this.tell(this.settingsFor(desktop));
  }

  stop(): void {
    this.tell(null);
  }

  /** True between `Executions.activate` and `deactivate`. */
  isActive(): boolean {
    return !!this.desktop?.activated;
  }

  /** A page that is still loading has the settings in its mount instead. */
  private tell(settings: PushSettings | null): void {
    const { desktop } = this;
    if (desktop?.drawn && desktop.isAlive()) new AuResponse('push', null, [settings]).send(desktop, 'push');
  }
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
