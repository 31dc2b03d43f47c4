import { once } from 'node:events';
import { createServer } from 'node:http';
import * as zfuse from '../../dist/esm/server/index.js';
import { FaultyProxy } from '../../packages/server/testing/proxy.js';
import { test as base, idle } from './test.js';

export { expect, idle } from './test.js';
export { zfuse };

export const TRANSPORTS = ['websocket', 'sse', 'comet', 'polling'];

/** Settings under which a test need not wait long for a poll or a retry. */
export const BRISK = { delayMin: 20, delayMax: 200, retryDelay: 50 };

/** Shows the events of the queue `news` in `$out`, and notes its button's events in `heard`. */
function newsPage(page, site) {
  const { Button, EventQueues, Label, Textbox } = zfuse;
  const out = new Label({ id: 'out' });
  const button = new Button({ id: 'go', label: 'Go', onClick: () => out.setValue('clicked') });
  button.addEventListener('onNumber', ({ data }) => site.heard.push(data));
  page.roots.addAll([out, button, new Textbox({ id: 'text' })]);
  EventQueues.lookup('news', 'application').subscribe(({ data }) => out.setValue(data));
}

export const test = base.extend({
  /** Runs a server in the test's own process, so that the test can reach its desktops, behind a faulty proxy. */
  async serve({ page }, use) {
    const stops = [];
    await use(async (options) => {
      const site = { heard: [], logs: [] };
      const richlets = { '/': (each) => newsPage(each, site) };
      const handler = zfuse.createHandler({
        richlets,
        csp: true,
        logger: (entry) => site.logs.push(entry),
        ...options,
      });
      const server = createServer(handler);
      handler.attach(server);
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const proxy = await new FaultyProxy().start(`http://127.0.0.1:${server.address().port}`);
      stops.push(async () => (proxy.stop(), server.close(), await handler.close()));
      const { app } = handler;
      return Object.assign(site, {
        app,
        proxy,
        publish: (text) =>
          zfuse.EventQueues.lookup('news', app).publish(new zfuse.Event('onNews', null, text)),
        /** Returns the page's desktop on the server. */
        async open(tab = page, path = '/') {
          await tab.goto(proxy.url + path);
          await idle(tab);
          return app.desktops.get(await tab.evaluate(() => zk.Desktop._dt.id));
        },
      });
    });
    for (const tab of page.context().pages()) await tab.close();
    for (const stop of stops) await stop();
  },
});
