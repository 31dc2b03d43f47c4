/** Moves a desktop from one address to another. */
import { quote, wrongType, ZfuseError } from '../../protocol/index.js';
import { optionalMessageIn } from '../../values/optional-messages.js';
import { runSteps } from '../../zuml/index.js';
import { Dialogs, dismissDialogs } from '../dialogs/dialogs.js';
import { requireExecution } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import { AuInvoke } from '../engine/responses.js';
import { messagesOf } from '../language.js';
import { addressInBrowser, addressOf, formatAddress, parseAddress, type Address } from './addresses.js';
import { userOf } from './auth.js';
import { pageTableOf } from './page-table.js';
import { markNavitems, shownIn, showTitle, showView } from './views.js';

type HistoryChange = 'push' | 'replace' | 'none';

function setAddress(desktop: Desktop, address: Address, change: HistoryChange): void {
  desktop.requestPath = address.path;
  desktop.queryString = address.query;
  if (change !== 'none')
    desktop[change === 'push' ? 'pushHistoryState' : 'replaceHistoryState'](
      null,
      '',
      desktop.encodeURL(formatAddress(address)),
    );
}

const guardsOf = (desktop: Desktop) => desktop.pages.flatMap((page) => page.queryAll('leaveguard'));

/** Swaps the view where `address` has the same shell, and else has the browser load it. */
function go(desktop: Desktop, address: Address, change: HistoryChange): Promise<void> | void {
  const [table, shown] = [pageTableOf(desktop.webApp), shownIn(desktop)];
  const match = table?.match(address.path);
  const isOpen = !table?.signIn || match?.public || userOf(desktop.session);
  if (!shown?.outlet || !match?.file || match.shell !== shown.match.shell || !isOpen || !desktop.drawn) {
    for (const guard of guardsOf(desktop)) guard.detach();
    return requireExecution('Router').sendRedirect(change === 'none' ? null : formatAddress(address));
  }
  dismissDialogs(desktop);
  setAddress(desktop, address, change);
  shown.outlet.response('arrive', new AuInvoke(shown.outlet, 'arrive'));
  return runSteps(showView(desktop, shown.outlet, match));
}

async function mayLeave(desktop: Desktop): Promise<boolean> {
  const guard = guardsOf(desktop).find((each) => each.getProperty('active'));
  if (!guard) return true;
  const text = (key: 'question' | 'title' | 'leave' | 'stay') =>
    optionalMessageIn(messagesOf(desktop), `leave.${key}`);
  const labels = { title: text('title'), ok: text('leave'), cancel: text('stay') };
  return Dialogs.confirm(guard.getProperty('message') || text('question'), { ...labels, destructive: true });
}

/** The user has clicked a link, or with `byHistory` has gone back or forward. `url` comes from the browser. */
export async function followUser(desktop: Desktop, url: string, byHistory: boolean): Promise<void> {
  const address = addressInBrowser(desktop, url);
  const present = addressOf(desktop);
  if (!address || formatAddress(address) === formatAddress(present)) return;
  if (await mayLeave(desktop)) return go(desktop, address, byHistory ? 'none' : 'push');
  if (byHistory) setAddress(desktop, addressOf(desktop), 'push');
  markNavitems(desktop);
}

const desktopNow = (what: string) => requireExecution(`Router.${what}`).desktop;

/** The address of the running handler's page. */
export const Router = {
  /** Decoded, and without the application's prefix. */
  get path(): string {
    return desktopNow('path').requestPath;
  },

  /** The parts of the path that its pattern names: `{ id: '7' }` for `/tickets/:id`. */
  get params(): Record<string, string> {
    return { ...shownIn(desktopNow('params'))?.match.params };
  },

  /** Of a repeated parameter, the first counts. */
  get query(): Record<string, string> {
    return Object.fromEntries([...new URLSearchParams(desktopNow('query').queryString)].reverse());
  },

  /** Goes to an address of the application once the handler has ended. It does not ask about unsaved work. */
  navigate(url: string, { replace = false } = {}): void {
    const execution = requireExecution('Router.navigate');
    const { desktop } = execution;
    const address = parseAddress(String(url), addressOf(desktop));
    if (!address)
      throw wrongType('Router.navigate', 'an address of this application, such as "/tickets/7"', url);
    if (desktop.drawn) execution.postHandler(() => go(desktop, address, replace ? 'replace' : 'push'));
    else execution.sendRedirect(formatAddress(address));
  },

  /** Changes parameters of the query, and neither the page nor the history. `null` and `''` remove one. */
  setQuery(changes: Record<string, unknown>): void {
    const desktop = desktopNow('setQuery');
    const query = new URLSearchParams(desktop.queryString);
    for (const [name, value] of Object.entries(changes)) {
      if (value == null || value === '') query.delete(name);
      else query.set(name, String(value));
    }
    if (`${query}` !== desktop.queryString)
      setAddress(desktop, { path: desktop.requestPath, query: `${query}` }, 'replace');
  },

  /** Sets the title in the browser's tab. The shell's own title follows it. */
  setTitle(title: string): void {
    const desktop = desktopNow('setTitle');
    (shownIn(desktop)?.outlet?.ownedPage ?? desktop.mainPage).showTitle(String(title));
    showTitle(desktop, String(title));
  },

  /** Call it while a page is built, as for an id that does not exist. The user gets the not-found page. */
  notFound(): never {
    throw new ZfuseError('no-such-page', `There is nothing at ${quote(Router.path)}.`);
  },
} as const;
