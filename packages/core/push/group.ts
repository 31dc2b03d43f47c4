import type { Desktop } from '../widget/desktop.js';
import { ZkEvent } from '../widget/event.js';

const bells = new WeakMap<Desktop, BroadcastChannel>();

/** The `group` command: joins the desktops of this tab's frames, or has the others fetch their changes. */
export function group(desktop: Desktop, join?: boolean): void {
  const { channel } = desktop;
  if (!join) return bells.get(desktop)?.postMessage(0);
  // `frameElement` is null below a page of another origin, so this is the highest window within reach.
  let top: Window & { zfuseTab?: string } = window;
  while (top.frameElement) top = top.parent;
  const tab = (top.zfuseTab ??= channel.key);
  const bell = new BroadcastChannel(tab);
  bells.set(desktop, bell);
  bell.onmessage = () => void channel.poll();
  channel.signal.addEventListener('abort', () => bell.close());
  channel.send(new ZkEvent(desktop, 'onGroup', { tab }, { implicit: true, ignorable: true }));
}
