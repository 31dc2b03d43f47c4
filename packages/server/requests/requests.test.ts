import { setImmediate as turn } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { Button, Events, Executions, Label, Sessions, Timer } from '../index.js';
import { openPage, Visitor } from '../testing/site.js';

afterEach(() => vi.useRealTimers());

/** A page whose button counts its clicks, after `work`. */
function counter(work = () => {}, options) {
  return openPage(() => {
    const count = new Label({ id: 'count', value: '0' });
    const onClick = async (event) => (await work(event), count.setValue(+count.value + 1));
    return [count, new Button({ id: 'go', onClick }), new Timer({ id: 'timer', repeats: true })];
  }, options);
}
const counted = (n) => [['setAttr', '$count', 'value', String(n)]];
const CLICK = ['go', 'onClick'];

function later(milliseconds) {
  const now = Date.now();
  vi.useFakeTimers({ toFake: ['Date'] }).setSystemTime(now + milliseconds);
}

test('a handler whose connection is cut runs once, and its reply comes with the retry', async () => {
  const finishers = [];
  const tab = await counter(() => new Promise((resolve) => finishers.push(resolve)));
  const connection = new AbortController();
  const first = tab.post([CLICK], { seq: 1, signal: connection.signal });
  await expect.poll(() => finishers.length).toBe(1);
  connection.abort();
  await expect(first).rejects.toThrow('abort');
  const retry = tab.post([CLICK], { seq: 1 });
  await expect.poll(() => tab.desktop.queue.depth).toBe(2);
  finishers[0]();
  expect(await tab.commandsOf(await retry)).toEqual(counted(1));
  expect(finishers).toHaveLength(1);
});

test('seq may skip, an old one runs nothing, and messages repeat until acknowledged', async () => {
  const tab = await counter();
  await tab.post([CLICK], { seq: 5 });
  await tab.post([CLICK], { seq: 3 });
  expect(await tab.commandsOf(await tab.post([CLICK], { seq: 9 }))).toEqual([...counted(1), ...counted(2)]);
  expect((await tab.post([], { seq: 10 })).status).toBe(204);
});

test('a handler holds its desktop across await', async () => {
  const steps = [];
  const tab = await counter(async () => (steps.push('in'), await turn(), await turn(), steps.push('out')));
  await Promise.all([
    tab.send(CLICK, CLICK),
    tab.desktop.schedule(async () => (await turn(), steps.push('scheduled'))),
  ]);
  expect(steps.join(' ').match(/in out/g)).toHaveLength(2);
});

test.each([
  [false, /^Something went wrong on the server \(reference \w+\)\.$/],
  [true, /^secret$/],
])(
  'a handler that throws is logged, and the desktop lives on (development: %s)',
  async (development, shown) => {
    const tab = await counter(({ data }) => data && Promise.reject(new Error('secret')), { development });
    const [alert] = await tab.send(['go', 'onClick', true]);
    expect(alert).toEqual(['alert', expect.stringMatching(shown), null, 'error']);
    expect(tab.logs).toMatchObject([
      { level: 'error', code: 'handler-failed', error: { message: 'secret' } },
    ]);
    expect(await tab.click('go')).toEqual(counted(1));
  },
);

test('a component cannot be changed by a stray callback or from another desktop, but by schedule', async () => {
  let fire, stray;
  const work = ({ data }) => {
    if (data) count.setValue('foreign');
    stray = new Promise((resolve) => (fire = resolve)).then(() => count.setValue('late'));
  };
  const tab = await counter(work, { development: true });
  const count = tab.desktop.getFirstPage().getFellow('count');
  const other = await tab.visitor.open();
  expect((await other.send(['go', 'onClick', true]))[0][1]).toMatch(/belongs to another desktop.*schedule/);
  await tab.click('go');
  fire();
  await expect(stray).rejects.toThrow('desktop.schedule');
  await tab.desktop.schedule(() => count.setValue('7'));
  expect(await tab.send()).toEqual(counted(7));
});

test('a session expires when its user is idle, whatever its timers do', async () => {
  const ended = [];
  const listeners = [
    { desktopCleanup: () => ended.push('desktop'), sessionCleanup: () => ended.push('session') },
  ];
  const tab = await counter(undefined, { listeners });
  later(50 * 60_000);
  await tab.click('go');
  later(50 * 60_000);
  await tab.send(['timer', 'onTimer']);
  later(11 * 60_000);
  expect((await tab.post([CLICK])).status).toBe(410);
  expect(ended.sort()).toEqual(['desktop', 'session']);
});

test('abandoned desktops and sessions are swept away', async () => {
  const { app } = await counter(undefined, { limits: { sessionTimeout: 40, desktopTimeout: 20 } });
  await expect.poll(() => app.desktops.size + app.sessions.size + app.newSessions.size).toBe(0);
});

test('the reply of a handler that ends its session still comes', async () => {
  const tab = await counter(() => (Sessions.getCurrent().invalidate(), Executions.sendRedirect('/bye')));
  expect(await tab.click('go')).toContainEqual(['redirect', '/bye']);
  expect((await tab.post([])).status).toBe(410);
});

const leave = (tab) =>
  tab.visitor.fetch('/zkau', {
    method: 'POST',
    body: JSON.stringify({ desktop: tab.mount.desktop, leave: true }),
  });

test('a farewell ends a desktop, unless it is recyclable', async () => {
  const tab = await counter(({ target }) => (target.desktop.recyclable = true));
  await leave(await tab.visitor.open());
  expect(tab.app.desktops.size).toBe(1);
  await tab.click('go');
  expect((await tab.visitor.open()).nodes.count.value).toBe('0');
  await leave(tab);
  const back = await tab.visitor.open();
  expect(await back.click('go')).toEqual(counted(2));
  const reloaded = await tab.visitor.open('/', { headers: { 'cache-control': 'max-age=0' } });
  await leave(back);
  expect((await back.post([CLICK])).status).toBe(410);
  expect(await reloaded.click('go')).toEqual(counted(3));
});

test.each([
  ['requestBytes', 200, [['go', 'onClick', 'x'.repeat(200)]]],
  ['requestEvents', 2, [CLICK, CLICK, CLICK]],
  ['dataDepth', 2, [['go', 'onClick', [[[1]]]]]],
])('a request over %s is refused by name, and runs nothing', async (name, limit, events) => {
  const tab = await counter(undefined, { limits: { [name]: limit } });
  const response = await tab.post(events);
  expect([response.status, await response.text()]).toEqual([413, expect.stringContaining(`limits.${name}`)]);
  expect(await tab.click('go')).toEqual(counted(1));
});

test('events over the rate wait, and are not lost', async () => {
  const tab = await counter(undefined, { limits: { eventRate: 1 } });
  later(0);
  await tab.send(...Array(15).fill(CLICK));
  const refused = await tab.post([CLICK], { seq: 2 });
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '5']);
  later(5000);
  expect(await tab.commandsOf(await tab.post([CLICK], { seq: 2 }))).toEqual(counted(16));
});

test('a browser that never acknowledges loses its desktop', async () => {
  const tab = await counter(undefined, { limits: { backlogBytes: 100 } });
  const statuses = [];
  for (let n = 0; n < 3; n++) statuses.push((await tab.post([CLICK])).status);
  expect(statuses).toEqual([200, 200, 410]);
});

test('handlers that feed each other are stopped', async () => {
  const tab = await counter((event) => Events.postEvent(event), { limits: { postedEvents: 20 } });
  await tab.click('go');
  expect(tab.logs).toMatchObject([{ code: 'too-many-events' }]);
});

test("a session's longest idle desktop gives way", async () => {
  const first = await counter(undefined, { limits: { desktopsPerSession: 2 } });
  const second = await first.visitor.open();
  later(1000);
  await first.click('go');
  await first.visitor.open();
  expect([(await first.post([])).status, (await second.post([])).status]).toEqual([204, 410]);
});

test('a crawler cannot push out a user, and a server full of users says so', async () => {
  const user = await counter(undefined, { limits: { sessions: 2 } });
  await user.click('go');
  for (let n = 0; n < 5; n++) await new Visitor(user.origin).open();
  await (await new Visitor(user.origin).open()).click('go');
  await expect(new Visitor(user.origin).open()).rejects.toThrow(
    '503: The server is full: limits.sessions is 2.',
  );
  expect(await user.click('go')).toEqual(counted(2));
});

test.each([
  '',
  '[]',
  '{"desktop":1}',
  '{"desktop":"d","seq":"1","events":[]}',
  '{"desktop":"d","seq":1,"events":[null]}',
])('the body %j is a bad request', async (body) => {
  const tab = await counter();
  expect((await tab.visitor.fetch('/zkau', { method: 'POST', body })).status).toBe(400);
});

test('a handler that awaits work scheduled on its own desktop does not hang', async () => {
  const tab = await counter(({ target }) => target.desktop.schedule(() => target.setLabel('later')));
  expect(await tab.click('go')).toEqual(counted(1));
  expect(await tab.send()).toEqual([['setAttr', '$go', 'label', 'later']]);
});
