import type { Mount } from '../../protocol/index.js';
import { Channel } from '../au/channel.js';
import { zAu } from '../au/zau.js';
import { delegateEvents } from '../input/delegation.js';
import { jsonPost } from '../network/http.js';
import { desktops, firstDesktop, setRuntime } from '../widget/desktop.js';
import { findWidget, type WidgetReference } from '../widget/lookup.js';
import { defineWidget } from '../widget/registry.js';
import { HOST, RELAY, ROOTS } from '../widget/state.js';
import { zWatch } from '../widget/watch.js';
import { onceUnbound } from '../widget/while-bound.js';
import { Widget } from '../widget/widget.js';
import type * as ports from '../widget/desktop.js';
import './bundle-features.js';

let stopDelegating: (() => void) | undefined;

/** Tells the server when the page is left or unmounted, so that it can free the desktop at once. */
function announceLeaving(desktop: Desktop, url: string, id: string | undefined): void {
  const leave = () => {
    if (desktop.channel.signal.aborted) return;
    // Nobody is left to tell if this fails; the server's timeout covers that.
    fetch(desktop.url ?? url, { ...jsonPost(desktop, { desktop: id, leave: true }), keepalive: true }).catch(
      () => {},
    );
  };
  desktop.listenToWindow_('pagehide', ({ persisted }) => persisted || leave());
  onceUnbound(desktop, leave);
}

/** `zk.Desktop`: one mount, with its own server. Its first child is the page. */
export class Desktop extends Widget implements ports.Desktop {
  declare url: string | undefined;
  declare headers: Record<string, string>;
  declare credentials: RequestCredentials;
  declare uploadBytes: number | undefined;
  declare readonly channel: ports.Channel;
  declare readonly signal: AbortSignal;
  declare ready: Promise<Desktop>;
  /** @internal */
  declare [HOST]?: Node;
  /** @internal */
  declare [RELAY]?: ports.Desktop[typeof RELAY];
  /** @internal */
  declare readonly [ROOTS]: Set<Widget>;

  static {
    defineWidget({ className: 'zk.Desktop' }, this);
    setRuntime({
      newDesktop: () => new Desktop(),
      send: (event, timeout) => zAu[event.opts.sendAhead ? 'sendAhead' : 'send'](event, timeout),
    });
  }

  /** The first desktop. */
  static get _dt(): Desktop | undefined {
    return firstDesktop();
  }

  /** The desktops by id. */
  static get all(): Record<string, Desktop> {
    return Object.fromEntries([...desktops].map((desktop) => [desktop.id, desktop]));
  }

  /** The desktop of an id, a widget or an element; without one, the first. */
  static override $<Found extends Widget = Desktop>(reference?: WidgetReference): Found | null {
    const byId = [...desktops].find(({ id }) => id === reference);
    return ((reference ? (byId ?? findWidget(reference)?.desktop) : firstDesktop()) ?? null) as Found | null;
  }

  constructor(mount: Omit<Mount, 'roots'> = {}) {
    super();
    const controller = new AbortController();
    Object.assign(this, { signal: controller.signal, [ROOTS]: new Set(), desktop: this, bindLevel: 0 });
    this.id = mount.desktop ?? this.uuid;
    this.url = mount.url;
    this.headers = { ...mount.headers };
    this.credentials = mount.credentials ? 'include' : 'same-origin';
    this.uploadBytes = mount.uploadBytes;
    this.ready = Promise.resolve(this);
    this.channel = new Channel(this, mount);
    this.setOn(mount.on ?? []);
    onceUnbound(this, () => controller.abort());
    if (mount.farewell && mount.url) announceLeaving(this, mount.url, mount.desktop);
    stopDelegating ??= delegateEvents(firstDesktop);
    desktops.add(this);
  }

  listenToWindow_<Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ) {
    const remove = () => removeEventListener(type, listener);
    const release = onceUnbound(this, remove);
    addEventListener(type, listener);
    return (): void => (release(), remove());
  }

  override getCaveNode(): HTMLElement | null {
    return this.firstChild?.$n() ?? document.body;
  }

  override $f<Found extends Widget = Widget>(path: string, global?: boolean): Found | undefined;
  override $f(): Record<string, Widget>;
  override $f(path?: string, global?: boolean) {
    return Widget.prototype.$f.call(this.firstChild ?? this, ...([path, global] as unknown as []))!;
  }

  unmount(): void {
    if (!desktops.has(this)) return;
    zWatch.fireDown('onBeforeDestroy', this);
    for (const root of this[ROOTS]) root.detach();
    this.clear();
    this.unbind();
    desktops.delete(this);
    if (desktops.size) return;
    stopDelegating?.();
    stopDelegating = undefined;
  }
}
