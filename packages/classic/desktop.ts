import { watchHistory } from '../core/au/history.js';
import { Desktop, HOST, zk } from '../core/toolkit.js';
import { getOwn } from '../protocol/index.js';
import { addresses } from './addresses.js';
import { ClassicQueue } from './queue.js';
import { classicTransport, formOf } from './transport.js';

/** `zkdt`: the desktop of an id, which is made the first time. */
export function openDesktop(
  id: string,
  context?: string,
  update?: string,
  resource?: string,
  path?: string,
): Desktop {
  const known = getOwn(Desktop.all, id);
  if (known) return known;
  const url = update ?? addresses.update;
  Object.assign(addresses, { context, update: url, resource: resource ?? url });
  const desktop = new Desktop({ desktop: id, url, on: ['onBookmarkChange', 'onHistoryPopState'] });
  const uris = { contextURI: context, updateURI: url, resourceURI: addresses.resource };
  Object.assign(zk, uris);
  Object.assign(desktop, uris, { requestPath: path, [HOST]: document });
  Object.assign(desktop.channel, { transport: classicTransport, queue: new ClassicQueue() });
  desktop.listenToWindow_('pagehide', ({ persisted }) => {
    if (url && !persisted && !desktop.channel.signal.aborted && !Reflect.get(zk, 'keepDesktop'))
      navigator.sendBeacon(url, formOf(id, [{ name: 'rmDesktop' }]));
  });
  watchHistory(desktop);
  return desktop;
}
