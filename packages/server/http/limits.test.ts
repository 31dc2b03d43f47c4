import { once } from 'node:events';
import { transfersOf } from '../transfers/transfers.js';
import express from 'express';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Button, Clients, createHandler, Div } from '../index.js';
import { openMarkup } from '../testing/markup.js';
import { startPost } from '../testing/raw-http.js';
import { handlerFor, listen, openPage, startSite, Visitor } from '../testing/site.js';

const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });

test.each([{ 'content-length': 9999 }, { 'transfer-encoding': 'chunked' }])(
  'a body that trickles in is refused by name (%o)',
  async (headers) => {
    const { origin } = await startSite({ limits: { slowRequest: 50 } });
    const { socket, answer } = startPost(origin, '/zkau', headers);
    const timer = setInterval(() => socket.write('1\r\n \r\n'), 20);
    onTestFinished(() => clearInterval(timer));
    expect(await answer).toMatch(/^HTTP\/1.1 408 [^]*limits.slowRequest is 50/);
  },
);

test('an upload that stalls is refused, and leaves room for the next', async () => {
  const limits = { slowRequest: 500, files: 1 };
  const tab = await openPage(() => new Button({ id: 'up', upload: 'true' }), { limits });
  const path = `/zkau?upload&desktop=${tab.mount.desktop}&uuid=${tab.uuid('up')}`;
  const headers = { cookie: tab.visitor.cookie, 'content-type': 'multipart/form-data; boundary=b' };
  const { socket, answer } = startPost(tab.origin, path, { ...headers, 'content-length': 9999 });
  socket.write('--b\r\ncontent-disposition: form-data; name="file"; filename="a.txt"\r\n\r\nstart');
  expect(await answer).toMatch(/^HTTP\/1.1 408/);
  await eventually(() => expect(transfersOf(tab.desktop).arriving).toBe(0));
});

test("a slow request for the host's own route is the host's affair", async () => {
  const { handler } = handlerFor({ limits: { slowRequest: 200 } });
  const host = express().use(handler);
  const origin = await listen(host.post('/own', express.text(), ({ body }, response) => response.end(body)));
  const own = startPost(origin, '/own', { 'content-length': 4, 'content-type': 'text/plain' });
  for (let round = 0; round < 2; round++) await startPost(origin, '/zkau', { 'content-length': 4 }).answer;
  own.socket.write('late');
  expect(await own.answer).toMatch(/^HTTP\/1.1 200 [^]*late/);
});

test('requests behind a running handler are bounded, and counted', async () => {
  const gate = new EventTarget();
  const onClick = () => once(gate, 'open');
  const tab = await openPage(() => new Button({ id: 'go', onClick }), { limits: { waitingRequests: 1 } });
  const answers = [];
  for (const events of [[['go', 'onClick']], []]) {
    answers.push(tab.post(events));
    await eventually(() => expect(tab.app.getCounters().queueDepth).toBe(answers.length));
  }
  const refused = await tab.post([]);
  expect([refused.status, await refused.text()]).toEqual([429, expect.stringContaining('waitingRequests')]);
  const { handlerTime } = tab.app.getCounters();
  gate.dispatchEvent(new Event('open'));
  expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([204, 204]);
  expect(tab.app.getCounters()).toMatchObject({ sessions: 1, desktops: 1, queueDepth: 0, executions: 3 });
  expect(tab.app.getCounters().handlerTime).toBeGreaterThan(handlerTime);
});

test("a session's surplus of held connections is told to poll", async () => {
  const first = await openPage(() => [], { limits: { heldConnections: 1 } });
  const stream = ({ visitor, mount }) => visitor.fetch(`/zkau?desktop=${mount.desktop}&ack=0`);
  const held = await stream(first);
  const refused = await stream(await first.visitor.open());
  expect([held.status, refused.status]).toEqual([200, 409]);
  expect(await refused.text()).toContain('limits.heldConnections is 1');
  await held.body.cancel();
});

test.each([
  ['an include', '<include src="index.zul"/>'],
  ['a macro', '<?component name="again" macroURI="index.zul"?><again/>'],
])('%s of itself stops at includeDepth', async (_, markup) => {
  const opening = openMarkup('', { 'index.zul': markup }, { limits: { includeDepth: 3 } });
  await expect(opening).rejects.toThrow('more than 3 deep (limits.includeDepth)');
});

test('nestings that are each within their limit, and together overflow the stack, fail with a place', async () => {
  const markup = `${'<zk>'.repeat(900)}<include src="index.zul"/>${'</zk>'.repeat(900)}`;
  await expect(openMarkup('', { 'index.zul': markup })).rejects.toThrow(/index.zul:1:\d+: .*nest too deeply/);
});

const nested = (open, close, levels, inside = '') => open.repeat(levels) + inside + close.repeat(levels);

test.each([
  ['markupDepth', 5, (levels) => nested('<zk>', '</zk>', levels - 1)],
  ['markupDepth', 1000, (levels) => nested('<zk forEach="1">', '</zk>', levels - 1)],
  ['expressionDepth', 5, (levels) => `\${${nested('(', ')', levels - 1, '1')}}`],
  ['expressionDepth', 500, (levels) => `\${${nested('c:int(', ')', levels - 1, '1')}}`],
  ['widgetDepth', 5, (levels) => nested('<div><zk>', '</zk></div>', levels - 1, 'text')],
  ['widgetDepth', 250, (levels) => nested('<div>', '</div>', levels)],
])('a page may reach a %s of %i, and past it learns its place', async (name, most, pageOf) => {
  const open = (levels) => openMarkup(pageOf(levels), {}, { limits: { [name]: most } });
  await open(most);
  await expect(open(most + 1)).rejects.toThrow(
    new RegExp(`index.zul:1:\\d+: .* more than ${most} levels deep.*limits.${name}`),
  );
});

test.each(['<zk forEach="${[1, 2, 3]}"/>', '<forEach begin="1" end="3"/>'])(
  '%s obeys loopTurns',
  async (loop) => {
    const open = (loopTurns) => openMarkup(loop, {}, { limits: { loopTurns } });
    await open(3);
    await expect(open(2)).rejects.toThrow('more than 2 turns (limits.loopTurns)');
  },
);

test('a depth that the call stack or a browser would not take cannot be set', () => {
  for (const name of ['markupDepth', 'expressionDepth', 'widgetDepth'])
    expect(() => createHandler({ limits: { [name]: 1001 } })).toThrow(/expected \d+ at most, got 1001/);
});

test('widgets that code nests too deeply are named, and not sent to a browser that would refuse them', async () => {
  function build() {
    let inner = new Button();
    for (let level = 0; level < 100_000; level++) inner = new Div({ children: [inner] });
    return new Div({ id: 'well', children: [inner] });
  }
  await expect(openPage(build, { development: true })).rejects.toThrow(
    'more than 250 levels deep at <div> inside <div id="well"> (limits.widgetDepth)',
  );
});

test('scripts of client code give way past clientCodeBytes', async () => {
  let count = 0;
  const onClick = () => Clients.evalJavaScript(`console.log(${count++})`);
  const tab = await openPage(() => new Button({ id: 'go', onClick }), { limits: { clientCodeBytes: 1 } });
  const urls = [(await tab.click('go'))[0][1], (await tab.click('go'))[0][1]];
  const statuses = await Promise.all(urls.map(async (url) => (await tab.visitor.fetch(url)).status));
  expect(statuses).toEqual([404, 200]);
});

test('a page is invited back after a restart and while its session lives, but not after that', async () => {
  const tab = await openPage(() => []);
  const invitation = async () => {
    const { status, headers } = await tab.post([]);
    return [status, headers.get('retry-after')];
  };
  tab.desktop.destroy();
  expect(await invitation()).toEqual([410, '0']);
  tab.desktop.session.invalidate();
  expect(await invitation()).toEqual([410, null]);
  tab.visitor.origin = (await startSite()).origin;
  expect(await invitation()).toEqual([410, '0']);
});

test('the health route needs no user, shows counters only where asked, and fails on stopping', async () => {
  const health = ({ origin }) => new Visitor(origin).fetch('/zkau/health');
  const site = await startSite({ authenticate: () => null });
  expect(await (await health(site)).json()).toEqual({ status: 'ok' });
  expect(await (await health(await startSite({ publicCounters: true }))).json()).toMatchObject({
    sessions: 0,
  });
  await site.handler.close();
  expect((await health(site)).status).toBe(503);
});
