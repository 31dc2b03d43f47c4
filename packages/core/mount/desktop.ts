import { resolveSpec, rootSpecs } from '../../catalog/base.js';
import type { Mount } from '../../protocol/index.js';
import { Channel } from '../au/channel.js';
import { jsonPost } from '../au/http.js';
import { delegateEvents } from '../events/delegation.js';
import type { ZkEvent } from '../events/event.js';
import { zWatch } from '../events/watch.js';
import { findWidget, type WidgetReference } from '../widget/find.js';
import { builtIn } from '../widget/registry.js';
import { onceUnbound } from '../widget/while-bound.js';
import { Widget } from '../widget/widget.js';
import { bareDesktop, desktops, firstDesktop } from './desktops.js';

let stopDelegating: (() => void) | undefined;

/** `zk.Desktop`: one mount, with its own server. Its first child is the page. */
export class Desktop extends Widget {
  /** Where requests go. */
  declare url: string | undefined;
  /** Sent with each request. Change it to renew a token. */
  declare headers: Record<string, string>;
  declare credentials: RequestCredentials;
  declare uploadBytes: number | undefined;
  declare readonly channel: Channel;
  /** Aborts on `unmount()`. */
  declare readonly signal: AbortSignal;
  /** Resolves once the roots are bound and the mount's commands have run. */
  declare ready: Promise<Desktop>;
  /** @internal A node of the tree that holds the mount: the document, a shadow tree or a detached one. */
  declare host_: Node | undefined;
  /** @internal Hears each event after the listeners of a widget, and before the server. */
  declare relay_: ((widget: Widget, event: ZkEvent) => void) | undefined;
  /** @internal Bound widgets that have no parent. */
  declare readonly roots_: Set<Widget>;

  static {
    Object.assign(this.prototype, {
      spec_: resolveSpec({ className: 'zk.Desktop', extends: rootSpecs.widget }),
    });
    builtIn(this);
    bareDesktop.make = () => new Desktop();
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
    Object.assign(this, { signal: controller.signal, roots_: new Set(), desktop: this, bindLevel: 0 });
    this.id = mount.desktop ?? this.uuid;
    this.url = mount.url;
    this.headers = { ...mount.headers };
    this.credentials = mount.credentials ? 'include' : 'same-origin';
    this.uploadBytes = mount.uploadBytes;
    this.ready = Promise.resolve(this);
    this.channel = new Channel(this, mount);
    this.setOn(mount.on ?? []);
    onceUnbound(this, () => controller.abort());
    if (mount.farewell && mount.url) this.promiseFarewell_(mount.desktop);
    stopDelegating ??= delegateEvents(firstDesktop);
    desktops.add(this);
  }

  /** @internal */
  promiseFarewell_(id: string | undefined): void {
    const leave = () => {
      if (this.channel.signal.aborted) return;
      // Nobody is left to tell if this fails; the server's timeout covers that.
      fetch(this.url!, { ...jsonPost(this, { desktop: id, leave: true }), keepalive: true }).catch(() => {});
    };
    this.listenToWindow_('pagehide', ({ persisted }) => persisted || leave());
    onceUnbound(this, leave);
  }

  /** Listens to the window until `unmount()`, or until the result is called. */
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

  /** Removes the widgets, and leaves nothing behind: no node, listener, watch, timer or request. */
  unmount(): void {
    if (!desktops.has(this)) return;
    zWatch.fireDown('onBeforeDestroy', this);
    for (const root of this.roots_) root.detach();
    this.clear();
    this.unbind();
    desktops.delete(this);
    if (desktops.size) return;
    stopDelegating?.();
    stopDelegating = undefined;
  }
}
