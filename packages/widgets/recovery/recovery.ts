/** The mount's `recover`: a desktop that its server has lost comes back, with what the user had entered. */
import { RequestFailure } from '../../core/errors.js';
import { mountSource } from '../../core/mount/auto-mount.js';
import { checkStatus, fetchText } from '../../core/network/http.js';
import { pause, withRetries } from '../../core/network/retry.js';
import { texts } from '../../core/notices/texts.js';
import { outdatedHandlers } from '../../core/packages/lazy.js';
import { attempt, HOST, onceUnbound, type Desktop, type ZkEvent } from '../../core/toolkit.js';
import { Entries } from './entries.js';
import { leaveHandover, takeHandover } from './handover.js';
import { announceReturn } from './notice.js';

/** How often in a row a page comes back without its user having touched it. */
const MOST_RETURNS = 3;

const isAction = ({ target, name, opts }: ZkEvent) =>
  !opts.implicit && !target?.spec_.events.get(name)?.automatic;

function cameByHistory(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'back_forward';
}

function whenVisible(signal: AbortSignal): Promise<unknown> | undefined {
  if (!document.hidden) return undefined;
  return new Promise((resolve) =>
    document.addEventListener('visibilitychange', resolve, { once: true, signal }),
  );
}

/** A reload while the server is away would end on the browser's error page. */
function whenReachable(url: string, { credentials, signal }: Desktop): Promise<unknown> {
  const ask = async () =>
    checkStatus(await fetchText(url, { method: 'HEAD', redirect: 'manual', credentials, signal }));
  // A refusal, such as a redirect to sign in, is for the page itself to show.
  return withRetries(ask, signal).catch(() => {});
}

class Recovery {
  private readonly entries: Entries;
  /** A page that is part of another is mounted anew, since a reload would cost its host's state. */
  private readonly holder: HTMLElement | undefined;
  private returns = 0;
  private isTouched = false;

  constructor(
    private readonly desktop: Desktop,
    private readonly user: string,
  ) {
    const { channel, [HOST]: host } = desktop;
    this.entries = new Entries(desktop);
    this.holder = host?.parentElement?.dataset.zkSrc ? host.parentElement : undefined;
    channel.onGone = (failure, events) => attempt(() => this.comeBack(failure, events));
    const renew = () => (
      channel.fail(new RequestFailure('gone', texts.expired, 410, { retryAfter: 0 })),
      true
    );
    outdatedHandlers.add(renew);
    onceUnbound(desktop, () => outdatedHandlers.delete(renew));
    desktop.listenToWindow_('pagehide', () => this.handOver());
    for (const type of ['keydown', 'pointerdown']) {
      const note = ({ isTrusted }: Event) => (this.isTouched ||= isTrusted);
      addEventListener(type, note, true);
      onceUnbound(desktop, () => removeEventListener(type, note, true));
    }
  }

  private get address(): string {
    return this.holder ? `${location.href} ${this.holder.dataset.zkSrc}` : location.href;
  }

  takeOver(): void {
    const { entries, returns, user } = takeHandover(this.address) ?? {};
    if (!entries || (returns === undefined && !cameByHistory())) return;
    const own = user === this.user ? entries : [];
    const misplaced = this.entries.restore(own);
    if (returns === undefined) return;
    this.returns = returns;
    announceReturn(this.desktop, own, misplaced);
  }

  private handOver(): boolean {
    const entries = this.entries.collect();
    const isGone = this.desktop.channel.signal.aborted;
    const returns = isGone ? (this.isTouched ? 1 : this.returns + 1) : undefined;
    return (
      (isGone || entries.length > 0) && leaveHandover(this.address, { user: this.user, entries, returns })
    );
  }

  /** Otherwise the notice stays, whose Reload keeps the entries too. */
  private async comeBack({ details: { retryAfter } }: RequestFailure, events: ZkEvent[]): Promise<void> {
    const { desktop, holder, isTouched } = this;
    this.entries.keepUnsent(events);
    const isInvited = retryAfter !== undefined && (isTouched || this.returns < MOST_RETURNS);
    if (!isInvited && !(isTouched && events.some(isAction))) return;
    const source = holder?.dataset.zkSrc;
    await pause(retryAfter ?? 0, desktop.signal, false);
    await whenVisible(desktop.signal);
    await whenReachable(source ?? location.href, desktop);
    if (desktop.signal.aborted || !this.handOver()) return;
    if (!holder) return location.reload();
    desktop.unmount();
    await mountSource(holder, source!);
  }
}

export function recover(desktop: Desktop, user: string): void {
  new Recovery(desktop, user).takeOver();
}
