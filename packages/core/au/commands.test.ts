import { expect, test, vi } from 'vitest';
import { mounted, served } from '../../widgets/testing/page.js';
import { jq, zk } from '../index.js';

const label = (id) => ({ widget: 'label', id, value: id });
const box = { widget: 'div', id: 'box', children: [label('a'), label('b')] };
const text = (selector) => document.querySelector(selector)?.textContent;

test.each([
  [['addChd', '$box', 'x', ['y', 'z']], 'abxyz'],
  [['addBfr', '$b', 'x', 'y'], 'axyb'],
  [['addAft', '$a', 'x', 'y'], 'axyb'],
  [['addChd', 'page', 'x'], 'abx'],
  [['outer', '$a', label('a'), 'x'], 'axb'],
  [['outer', '$a'], 'b'],
  [['rm', '$b'], 'a'],
  [['setAttr', '$a', 'value', 42], '42b'],
  [['setAttrs', '$a', { value: 'long', maxlength: 2 }], 'lo...b'],
  [['invoke', '$box', 'clear'], ''],
  [['script', 'globalThis.made = "x"; document.querySelector(".z-label").append(made)'], 'axb'],
])('%j gives %j', (command, expected) => {
  const { host, run } = mounted({ page: 'page', roots: [box] });
  run(command);
  expect(host.textContent).toBe(expected);
});

test.each([
  [['setAtr', '$a'], 'commands[0] "setAtr": there is no such command. Did you mean "setAttr"?'],
  [['constructor'], 'there is no such command'],
  ['focus', 'commands[0]: a command: expected a list'],
  [['rm', '$bx'], 'there is no widget "$bx". Did you mean'],
  [['rm', 'page'], 'the page itself takes only addChd'],
  [['setAttr', '$a', 'maxlength', 'ten'], '$a.maxlength: expected a number, got "ten"'],
  [['invoke', '$a', 'constructor'], 'label has no method "constructor"'],
  [['addChd', '$box', 'x', label('a')], 'nodes[1].id: a label has the id "a" already'],
  [['outer', '$a', { widget: 'lable' }], 'Did you mean "label"?'],
])('%j is reported, changes nothing, and the rest still run', (command, message) => {
  const { host, run, errors } = mounted({ page: 'page', roots: [box] });
  run(command, ['setAttr', '$b', 'value', '!']);
  expect([errors.pop().message, host.textContent]).toEqual([expect.stringContaining(message), 'a!']);
});

test("a command cannot reach another desktop's widget", () => {
  mounted({ ...label('a'), uuid: 'theirs' });
  const { run, errors } = mounted(label('b'));
  run(['rm', 'theirs'], ['rm', '$a']);
  expect([errors.splice(0).length, jq('$a').length]).toEqual([2, 1]);
});

test('uuid, focus, select and wrongValue act on a field', () => {
  const { $, run } = mounted({ widget: 'textbox', id: 'name', value: 'hello' });
  run(
    ['focus', '$name'],
    ['select', '$name', 1, 3],
    ['uuid', '$name', 'fresh'],
    ['wrongValue', 'fresh', '<taken>'],
  );
  expect([document.activeElement.id, zk($('name')).getSelectionRange(), text('.z-errorbox')]).toEqual([
    'fresh',
    [1, 3],
    '<taken>',
  ]);
  run(['clearWrongValue', '$name']);
  expect(text('.z-errorbox')).toBe(undefined);
});

test('notices show text as text, and go with the desktop', () => {
  const { run, desktop, $, host } = mounted(box);
  run(
    ['alert', '<a>'],
    ['showNotification', '<n>', { type: 'warning' }],
    ['showBusy', '<w>', '$box'],
    ['showBusy', '<p>'],
    ['title', '<t>'],
  );
  expect([
    text('.z-messagebox'),
    text('.z-notification-warning'),
    jq('.z-loading').text(),
    document.title,
  ]).toEqual(['<a>', '<n>', '<w><p>', '<t>']);
  run(['clearBusy', '$box']);
  expect([$('box').$n().hasAttribute('inert'), host.firstChild.hasAttribute('inert')]).toEqual([false, true]);
  desktop.unmount();
  expect(document.body.innerHTML).toBe('<div></div>');
});

test('echoes and clientInfo come back as events', async () => {
  const { run, idle, events } = served([label('a')]);
  run(['echo2', '$a', 'onLater', { n: 1 }], ['echo'], ['clientInfo']);
  await idle();
  expect(events()).toMatchObject([
    { name: 'onLater', id: 'a', data: { n: 1 } },
    { name: 'onEcho' },
    { name: 'onClientInfo', data: { desktopWidth: innerWidth } },
  ]);
});

test('going back to a bookmark or a state tells the server', async () => {
  const { run, events } = served([label('a')]);
  run(
    ['on', ['onBookmarkChange', 'onHistoryPopState']],
    ['bookmark', 'a b/ü'],
    ['historyState', true, { step: 1 }],
    ['bookmark', 'second'],
  );
  history.back();
  await vi.waitUntil(() => events().length === 2, 30_000);
  expect(events()).toMatchObject([{ data: { state: { step: 1 } } }, { data: { bookmark: 'a b/ü' } }]);
  run(['bookmark', '', true]);
});

test('cfmClose asks before leaving, until it is taken back', () => {
  const { run } = mounted(box);
  const mayLeave = () => dispatchEvent(new Event('beforeunload', { cancelable: true }));
  expect([run(['cfmClose', 'Sure?']) ?? mayLeave(), run(['cfmClose', null]) ?? mayLeave()]).toEqual([
    false,
    true,
  ]);
});

test('obsolete stops the desktop, and a farewell is sent only to one that lives', async () => {
  for (const isObsolete of [true, false]) {
    const { run, desktop, requests } = served({ desktop: 'd', farewell: true, roots: [] });
    if (isObsolete) run(['obsolete', 'Gone.']);
    expect(text('.z-error span')).toBe(isObsolete ? 'Gone.' : undefined);
    desktop.unmount();
    expect(requests).toEqual(isObsolete ? [] : [{ desktop: 'd', leave: true }]);
  }
});
