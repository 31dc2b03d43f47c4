import { once } from 'node:events';
import { transfersOf } from '../transfers/transfers.js';
import { existsSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { Button, Clients } from '../index.js';
import { requestHead, sendRaw, startPost } from '../testing/raw-http.js';
import { openPage, Visitor } from '../testing/site.js';

const uploadPath = (tab) => `/zkau?upload&desktop=${tab.mount.desktop}&uuid=${tab.uuid('go')}`;
const PART = '--b\r\ncontent-disposition: form-data; name="file"; filename="a"\r\n\r\nabc';

test.each([
  ['an upload before its file', uploadPath, '--b'],
  ['an upload within its file', uploadPath, PART],
  ['a request of events', () => '/zkau', '{"desktop":'],
])('closing answers %s with 503, and ends its connection', async (_kind, pathOf, start) => {
  let arrived = 0;
  const authenticate = () => (arrived++, true);
  const tab = await openPage(() => new Button({ id: 'go', upload: 'true' }), { authenticate });
  const { socket, answer } = startPost(tab.origin, pathOf(tab), {
    cookie: tab.visitor.cookie,
    connection: 'keep-alive',
    'content-type': 'multipart/form-data; boundary=b',
    'content-length': 1_000_000,
  });
  socket.write(start);
  await vi.waitUntil(() => arrived === 2, 10_000);
  await tab.handler.close();
  expect(await answer).toMatch(/^HTTP\/1.1 503 [^]*The server is stopping\.$/);
  expect(tab.logs).toEqual([]);
});

test('closing ends an event stream whose reader has stalled', async () => {
  let stream;
  const authenticate = (_request, response) => ((stream = response), true);
  const { origin, mount, visitor, desktop, handler } = await openPage(() => [], { authenticate });
  const head = requestHead('GET', `/zkau?desktop=${mount.desktop}&ack=0`, { cookie: visitor.cookie });
  sendRaw(origin, head).socket.pause();
  await vi.waitUntil(() => desktop.link, 10_000);
  await desktop.schedule(() => Clients.log('x'.repeat(12_000_000)));
  await handler.close();
  expect(stream.writableLength).toBeGreaterThan(0);
  await once(stream, 'close');
});

test('a page whose hooks still run when the server closes starts no session', async () => {
  let admit;
  const authenticate = ({ headers }) => !headers.slow || new Promise((resolve) => (admit = resolve));
  const { origin, handler, app } = await openPage(() => [], { authenticate });
  const late = new Visitor(origin, { slow: 'yes' }).fetch('/');
  await vi.waitUntil(() => admit, 10_000);
  await handler.close();
  admit(true);
  expect([(await late).status, app.sessions.size]).toEqual([503, 0]);
});

test('past its timeout, closing names the running handler, and cleans up without it', async () => {
  let finish;
  const ended = [];
  const onClick = () => new Promise((resolve) => (finish = resolve));
  const listeners = [{ desktopCleanup: (desktop) => ended.push(desktop.id) }];
  const tab = await openPage(() => new Button({ id: 'go', upload: 'true', onClick }), { listeners });
  const idle = await new Visitor(tab.origin).open();
  const body = new FormData();
  body.set('file', new Blob(['a']));
  await tab.visitor.fetch(uploadPath(tab), { method: 'POST', body });
  const [{ content }] = transfersOf(tab.desktop).arrived.values();
  const click = tab.click('go');
  await vi.waitUntil(() => finish, 10_000);
  await expect(tab.handler.close({ timeout: 20 })).rejects.toThrow('within 20 ms');
  expect([existsSync(content.file), ended]).toEqual([false, [idle.mount.desktop]]);
  expect(tab.logs).toMatchObject([
    { code: 'cut-off', path: '/', message: expect.stringMatching(/onClick for .*go/) },
  ]);
  finish();
  await click;
});
