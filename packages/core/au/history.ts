/** Bookmarks and history entries, and the events that say that the user has moved among them. */
import type { Desktop } from '../widget/desktop.js';
import { ZkEvent } from '../widget/event.js';

function currentBookmark(): string {
  const name = location.hash.slice(1);
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

export function setBookmark(name: string, replace?: boolean): void {
  if (name === currentBookmark()) return;
  const url = location.pathname + location.search + (name && `#${encodeURIComponent(name)}`);
  history[replace ? 'replaceState' : 'pushState'](replace ? history.state : null, '', url);
}

export function setHistoryState(
  replace: boolean,
  state: unknown,
  title?: string | null,
  url?: string | null,
): void {
  history[replace ? 'replaceState' : 'pushState'](state, '', url);
  if (title) document.title = title;
}

/** Fires the desktop's history events. A server never sees the bookmark of the first URL, so it is told at once. */
export function watchHistory(desktop: Desktop): void {
  const fireBookmark = () =>
    desktop.fireX(new ZkEvent(desktop, 'onBookmarkChange', { bookmark: currentBookmark() }));
  desktop.listenToWindow_('hashchange', fireBookmark);
  desktop.listenToWindow_('popstate', ({ state }) =>
    desktop.fire('onHistoryPopState', { state, url: location.href }),
  );
  if (location.hash) fireBookmark();
}
