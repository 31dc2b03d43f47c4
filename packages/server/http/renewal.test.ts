import { expect, test } from 'vitest';
import { Button } from '../index.js';
import { openPage, Visitor } from '../testing/site.js';

/** A visitor who has the tab's present cookies, as one who has planted them would. */
const planter = ({ origin, visitor }) =>
  Object.assign(new Visitor(origin), { cookies: new Map(visitor.cookies) });

async function sessionSeenBy(visitor, { app }) {
  return app.desktops.get((await visitor.open()).mount.desktop).session;
}

test('a renewed id comes with the reply, keeps the session, and shuts out the old one', async () => {
  const tab = await openPage(
    ({ desktop }) => new Button({ id: 'in', onClick: () => desktop.session.renewId() }),
  );
  const stranger = planter(tab);
  await tab.send(['in', 'onClick']);
  expect([...tab.visitor.cookies.keys()]).toEqual([...stranger.cookies.keys()]);
  expect(await sessionSeenBy(tab.visitor, tab)).toBe(tab.desktop.session);
  expect(await sessionSeenBy(stranger, tab)).not.toBe(tab.desktop.session);
});

test('an id that is renewed outside a request is fetched with a ticket', async () => {
  const tab = await openPage(() => new Button());
  const stranger = planter(tab);
  await tab.desktop.schedule(() => tab.desktop.session.renewId());
  const [[command, url]] = tab.desktop.pending.commands();
  expect(command).toBe('loadScript');
  await stranger.fetch('/zkau/renew?guess');
  await tab.visitor.fetch(url);
  expect(await sessionSeenBy(tab.visitor, tab)).toBe(tab.desktop.session);
  expect(await sessionSeenBy(stranger, tab)).not.toBe(tab.desktop.session);
});
