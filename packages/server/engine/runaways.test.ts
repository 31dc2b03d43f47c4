import { once } from 'node:events';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { Button, Clients, Event, EventQueues, Label, Window } from '../index.js';
import { openMarkup } from '../testing/markup.js';
import { folderWith, openPage, startSite, Visitor } from '../testing/site.js';

const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });
const messages = ({ logs }, wanted) =>
  logs.filter(({ code }) => code === wanted).map(({ message }) => message);
const forever = () => new Promise(() => {});

describe('what waits for a stalled reader', () => {
  const text = (index) => `${index}`.padEnd(10_000, 'x');

  test.each([
    [
      'values of client code',
      (data) => Clients.evalJavaScript({ source: 'f(x)', parameters: ['x'], args: [data] }),
    ],
    ['the source of client code', (data) => Clients.evalJavaScript(`f("${data}")`)],
    ['notifications', (data) => Clients.showNotification(data)],
    ['appended updates', (data, label) => label.smartUpdate('value', data, { append: true })],
  ])('is bounded in bytes: %s', async (_, tell) => {
    let queue;
    const build = ({ desktop }) => {
      const label = new Label({ id: 'out' });
      queue = EventQueues.lookup('news', 'application');
      queue.subscribe(({ data }) => (desktop.queryString ? label.setValue(data) : tell(data, label)));
      return label;
    };
    const tab = await openPage(build, { limits: { backlogBytes: 400_000 } });
    const merging = await tab.visitor.open('/?merges');
    const socket = new WebSocket(`${tab.origin}/zkau?desktop=${tab.mount.desktop}&ack=0`, {
      headers: { cookie: tab.visitor.cookie },
    });
    onTestFinished(() => socket.terminate());
    await once(socket, 'open');
    for (let index = 0; index < 200; index++) {
      await queue.publish(new Event('onNews', null, text(index)));
      await new Promise(setImmediate);
    }
    await eventually(() =>
      expect(messages(tab, 'over-limit')).toEqual([expect.stringContaining('backlogBytes')]),
    );
    expect((await tab.post([])).status).toBe(410);
    expect(await merging.send()).toEqual([['setAttr', '$out', 'value', text(199)]]);
  });

  test('one command above the bound still reaches a browser that keeps up', async () => {
    const onClick = () => Clients.log(text(1));
    const tab = await openPage(() => new Button({ id: 'go', onClick }), { limits: { backlogBytes: 5000 } });
    for (const _ of [1, 2]) expect(await tab.click('go')).toEqual([['log', text(1)]]);
  });

  test('events behind a listener that hangs are bounded in bytes too', async () => {
    let queue;
    const build = () => void (queue = EventQueues.lookup('news', 'application')).subscribe(forever);
    const tab = await openPage(build, { limits: { waitingEventBytes: 100_000 } });
    for (let index = 0; index < 30; index++) {
      await queue.publish(new Event('onNews', null, { lines: [text(index)] }));
      await new Promise(setImmediate);
    }
    expect(messages(tab, 'over-limit')).toEqual([expect.stringContaining('waitingEventBytes')]);
    expect(tab.desktop.isAlive()).toBe(false);
  });
});

describe('a handler that awaits for ever', () => {
  const limits = { desktopTimeout: 400, sessionTimeout: 400 };
  const isEmpty = ({ app }) => expect([app.desktops.size, app.sessions.size]).toEqual([0, 0]);

  test('keeps its desktop while the client waits, and is then given up by name', async () => {
    const onClick = vi.fn(forever);
    const ending = vi.fn();
    const tab = await openPage(() => new Button({ id: 'go', onClick }));
    tab.desktop.whenDestroyed(ending);
    const client = new AbortController();
    const answer = tab.post([['go', 'onClick']], { signal: client.signal }).catch(() => {});
    await eventually(() => expect(onClick).toHaveBeenCalled());
    Object.assign(tab.app.limits, { desktopTimeout: 1, sessionTimeout: 1 });
    await new Promise((resolve) => setTimeout(resolve, 10));
    expect(tab.desktop.isAlive()).toBe(true);
    client.abort();
    await answer;
    // Any request checks the time of its session, as the sweep does.
    await eventually(async () => expect((await tab.visitor.fetch('/'), tab.desktop.isAlive())).toBe(false));
    await eventually(() => expect(ending).toHaveBeenCalledOnce());
    expect(messages(tab, 'handler-hung')).toEqual([expect.stringMatching(/onClick for .*go/)]);
  });

  test('in a page that is loading does not keep the session', async () => {
    const root = folderWith({ 'index.zul': '<zscript>await new Promise(() => {})</zscript>' });
    const site = await startSite({ root, limits });
    const client = new AbortController();
    const answer = new Visitor(site.origin).fetch('/', { signal: client.signal }).catch(() => {});
    await eventually(() => expect(site.app.desktops.size).toBe(1));
    client.abort();
    await answer;
    await eventually(() => isEmpty(site));
    await eventually(() => expect(messages(site, 'handler-hung')).toEqual([expect.stringContaining('page')]));
  });
});

describe('a double click', () => {
  test.each([
    ['opens a modal window', (button) => button.page.roots.add(new Window({ mode: 'highlighted' }))],
    ['disables its button', (button) => button.setDisabled(true)],
    ['hides its button', (button) => button.setVisible(false)],
  ])('whose first half %s runs once, and logs nothing', async (_, act) => {
    const onClick = vi.fn(({ target }) => void act(target));
    const tab = await openPage(() => new Button({ id: 'go', onClick }));
    await tab.send(['go', 'onClick'], ['go', 'onClick']);
    await tab.click('go');
    expect([onClick.mock.calls.length, tab.logs]).toEqual([1, []]);
    await tab.click('go');
    expect(messages(tab, 'event-dropped')).toHaveLength(1);
  });
});

describe('nesting that keeps each limit and would fill the stack', () => {
  const inside = (count, start, end, content) => start.repeat(count) + content + end.repeat(count);
  const APPLY = '<apply templateURI="part.zul"/>';

  test.each([
    ['includes', inside(200, '<div>', '</div>', '<include src="part.zul"/>')],
    ['templates', inside(200, '<zk>', '</zk>', APPLY)],
    ['loops', inside(900, '<zk forEach="1">', '</zk>', APPLY)],
    ['composers', inside(200, '<div apply="${composer}">', '</div>', APPLY)],
    ['macros', `<?component name="part" macroURI="part.zul"?>${inside(200, '<div>', '</div>', '<part/>')}`],
  ])('of %s ends with an error that has a place', async (_, part) => {
    const index = `<zscript>var composer = { doAfterCompose() {} }</zscript>${APPLY}`;
    await expect(openMarkup(index, { 'part.zul': part })).rejects.toThrow(
      /\.zul:1:\d+: .*nest (too deeply|more)/,
    );
  });

  test('a recursion that fits still runs', async () => {
    const part = `<zk>${inside(20, '<zk>', '</zk>', '')}<apply if="\${n lt 90}" templateURI="part.zul" n="\${n + 1}"/>
      <label if="\${n eq 90}" value="end"/></zk>`;
    const { labels } = await openMarkup('<apply templateURI="part.zul" n="${1}"/>', { 'part.zul': part });
    expect(labels).toEqual(['end']);
  });
});
