import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { AuInvoke, AuResponse, Button, Clients, Div, Events, Executions, Label, Textbox } from '../index.js';
import { openPage } from '../testing/site.js';

/** The reply to a click that runs `change` on a small page. */
async function replyTo(change) {
  const tab = await openPage((page) => [
    new Div({ id: 'p', children: ['a', 'b', 'c'].map((id) => new Label({ id, value: id })) }),
    new Div({ id: 'q' }),
    new Button({ id: 'go', onClick: () => change(Object.fromEntries(page.fellowMap), page) }),
  ]);
  return tab.click('go');
}

const label = (value) => expect.objectContaining({ widget: 'label', value });

test.each([
  ['the last value wins', ({ a }) => [1, 2].map((n) => a.setValue(n)), [['setAttr', '$a', 'value', '2']]],
  ['a value that comes back sends nothing', ({ a }) => ['x', 'a'].map((text) => (a.value = text)), []],
  [
    'changes of one component share a command',
    ({ a }) => Object.assign(a, { value: 'x', visible: false }),
    [['setAttrs', '$a', { value: 'x', visible: false }]],
  ],
  [
    'appended values all go, after those of a higher priority',
    ({ a, b }) => (a.smartUpdate('n', 1, true), a.smartUpdate('n', 2, true), b.smartUpdate('first', 0, 9)),
    [
      ['setAttr', '$b', 'first', 0],
      ['setAttr', '$a', 'n', 1],
      ['setAttr', '$a', 'n', 2],
    ],
  ],
  [
    'a removal hides changes below it',
    ({ p, a, b }) => (a.setValue('x'), b.detach(), p.detach()),
    [['rm', '$p']],
  ],
  [
    'new siblings share a command',
    ({ p, b }) => ['x', 'y'].map((text) => p.insertBefore(new Label(text), b)),
    [['addBfr', '$b', label('x'), label('y')]],
  ],
  [
    'a move carries the latest state',
    ({ q, a }) => (a.setParent(q), a.setValue('A')),
    [
      ['rm', '$a'],
      ['addChd', '$q', label('A')],
    ],
  ],
  ['what comes and goes never shows', ({ q }) => (q.appendChild(new Label('x')), q.children.clear()), []],
  [
    'a redraw covers all below it',
    ({ p, a, b }) => (a.invalidate(), b.detach(), a.setValue('x'), p.invalidate()),
    [['outer', '$p', expect.objectContaining({ children: [label('x'), label('c')] })]],
  ],
  [
    'a new uuid holds for later commands',
    ({ a }) => (a.setValue('x'), a.setUuid('mine')),
    [
      ['uuid', '$a', 'mine'],
      ['setAttr', 'mine', 'value', 'x'],
    ],
  ],
  [
    'disableClientUpdate mutes a subtree',
    ({ p, a, b }) => (p.disableClientUpdate(true), a.setValue('x'), b.detach()),
    [],
  ],
  [
    'responses replace by key, follow priority, and go with their component',
    ({ a, b }) => {
      for (const n of [1, 2]) Clients.response('key', new AuResponse('log', null, [n]));
      Executions.getCurrent().addAuResponse(null, new AuInvoke(a, 'shake', 3), 5);
      b.focus();
      b.detach();
    },
    [
      ['rm', '$b'],
      ['invoke', '$a', 'shake', 3],
      ['log', 2],
    ],
  ],
  [
    'a new listener is announced',
    ({ a }) => a.addEventListener('onClick', () => {}),
    [['setAttr', '$a', 'on', ['onClick']]],
  ],
  [
    'title, bookmark and history',
    (_, page) => (
      page.setTitle('T'),
      page.desktop.setBookmark('b'),
      page.desktop.pushHistoryState({ n: 1 }, '', '?n=1')
    ),
    [
      ['title', 'T'],
      ['bookmark', 'b', false],
      ['historyState', false, { n: 1 }, '', '?n=1'],
    ],
  ],
  [
    'Clients',
    ({ a, b }) => {
      Clients.showBusy('Wait');
      Clients.showBusy(a, 'Here');
      Clients.clearBusy(a);
      Clients.showNotification('Saved', 'warning', null, 'top_left', -1);
      Clients.wrongValue(b, 'No');
      Clients.confirmClose('Sure?');
    },
    [
      ['showBusy', 'Wait'],
      ['clearBusy', '$a'],
      ['showNotification', 'Saved', { type: 'warning', position: 'top_left' }],
      ['wrongValue', '$b', 'No'],
      ['cfmClose', 'Sure?'],
    ],
  ],
  [
    'a redirect drops the events that were posted',
    ({ a }) => {
      a.addEventListener('onLater', () => a.setValue('ran'), { deferrable: true });
      Events.postEvent('onLater', a);
      Executions.sendRedirect('/next');
    },
    [['redirect', '/next']],
  ],
  [
    'aborting drops all',
    ({ a }) => (a.setValue('x'), Executions.getCurrent().abort('Stop')),
    [['obsolete', 'Stop']],
  ],
])('%s', async (_name, change, commands) => {
  expect(await replyTo(change)).toEqual(commands);
});

test('send runs now, post after the handler, and echo after the browser has painted', async () => {
  const heard = [];
  const tab = await openPage(() => {
    const onClick = ({ target }) => {
      Events.echoEvent('onNote', target, 'echo');
      Events.postEvent('onNote', target, 'post');
      Events.sendEvent('onNote', target, 'send');
      heard.push('handler');
    };
    return new Button({ id: 'go', onClick, onNote: (event) => heard.push(event.data) });
  });
  const [[command, , name, token]] = await tab.click('go');
  expect([command, ...heard]).toEqual(['echo2', 'send', 'handler', 'post']);
  await tab.send(['go', name, { '': token }]);
  expect(heard.at(-1)).toBe('echo');
});

test('client code travels as a reference, after the script that registers it, once', async () => {
  const tab = await openPage(() => new Button({ id: 'go', onClick: () => Clients.evalJavaScript('beep()') }));
  const [[load, url], [run, { $ref }]] = await tab.click('go');
  expect([load, run]).toEqual(['loadScript', 'script']);
  const registered = {};
  const beeps = [];
  const script = await (await tab.visitor.fetch(url)).text();
  const zk = { register: (name, factory) => (registered[name] = factory) };
  runInNewContext(script, { zk, beep: () => beeps.push(1) });
  registered[$ref]()();
  expect(beeps).toEqual([1]);
  expect(await tab.click('go')).toEqual([['script', { $ref, args: [] }]]);
});

test('what the user entered is not sent back, unless a handler changes it', async () => {
  const onChange = ({ target, value }) => target.setValue(value.trim());
  const tab = await openPage(() => new Textbox({ id: 'name', onChange }));
  expect(await tab.send(['name', 'onChange', { value: 'Ada' }])).toEqual([]);
  expect(await tab.send(['name', 'onChange', { value: 'Ada ' }])).toEqual([
    ['setAttr', '$name', 'value', 'Ada'],
  ]);
});

test('the desktop and its roots hear of bookmarks, and a listener makes the browser describe itself', async () => {
  const heard = [];
  const hear = (event) => heard.push(event.getBookmark() ?? event.getTimeZone());
  const tab = await openPage(() => new Div({ onBookmarkChange: hear, onClientInfo: hear }));
  expect(tab.mount.commands).toEqual([['clientInfo']]);
  await tab.send([null, 'onBookmarkChange', { bookmark: 'b' }], [null, 'onClientInfo', { timeZone: 'UTC' }]);
  expect([...heard, tab.desktop.getBookmark()]).toEqual(['b', 'UTC', 'b']);
});
