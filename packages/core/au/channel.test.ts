import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { served, type } from '../../widgets/testing/page.js';
import { zAu, zk, zWatch } from '../index.js';

const out = { widget: 'label', id: 'out' };
const save = { widget: 'button', id: 'save', on: ['onClick'] };
const name = { widget: 'textbox', id: 'name' };
const show = (text) => ['setAttr', '$out', 'value', text];
const status = (code, headers) => new Response(null, { status: code, headers });
const namesIn = ({ events }) => events.map((event) => event.name).join(' ');
const notice = (selector) => document.querySelector(selector)?.textContent;

function gate() {
  let open;
  return [new Promise((resolve) => (open = resolve)), open];
}

function enter(widget, text) {
  type(widget.$n(), text);
  widget.$n().blur();
}

describe('requests', () => {
  test('one is in flight, and what comes meanwhile goes together', async () => {
    const [held, release] = gate();
    const seen = [];
    const answer = (_, { headers }) => (seen.push(headers.get('X-Token')), held);
    const { $, requests, idle } = served(
      { desktop: 'd', headers: { 'X-Token': 't' }, roots: [{ ...out, uuid: 'u' }] },
      answer,
    );
    const send = (event, data) => zAu.send(new zk.Event($('out'), event, data));
    send('onA', { at: new Date(0), widget: $('out') });
    await vi.waitUntil(() => requests.length);
    send('onB');
    send('onC');
    zAu.sendAhead(new zk.Event(null, 'onFirst'));
    expect(zAu.processing()).toBe(true);
    release();
    await idle();
    expect(requests[0]).toEqual({
      desktop: 'd',
      seq: 1,
      ack: 0,
      events: [{ name: 'onA', uuid: 'u', id: 'out', data: { at: '1970-01-01T00:00:00.000Z', widget: 'u' } }],
    });
    expect([requests[1].seq, namesIn(requests[1]), seen]).toEqual([2, 'onFirst onB onC', ['t', 't']]);
  });

  test('state events wait for the next request, where the last of each field goes', async () => {
    const { $, requests, idle } = served([name, save]);
    enter($('name'), 'a');
    enter($('name'), 'b');
    await Promise.resolve();
    expect([requests, zAu.processing()]).toEqual([[], false]);
    $('save').$n().click();
    await idle();
    expect(requests.map(({ events }) => events.map((event) => event.data.value ?? event.name))).toEqual([
      ['b', 'onClick'],
    ]);
  });

  test('values has each input with an id, by a path where spaces share the id', async () => {
    const space = (id, value) => ({ widget: 'window', id, children: [{ ...name, value }] });
    const inner = [
      space('billing', 'B'),
      space('shipping', 'S'),
      { widget: 'checkbox', id: '__proto__', checked: true },
      { widget: 'textbox' },
      save,
    ];
    const answer = () => [
      ['setAttr', '$shipping/name', 'value', 'new'],
      ['focus', '$name'],
    ];
    const { $, requests, idle, errors } = served(
      { values: true, roots: [{ widget: 'window', id: 'main', children: inner }] },
      answer,
    );
    enter($('main/billing/name'), 'typed');
    $('save').$n().click();
    await idle();
    expect(Object.entries(requests[0].values)).toEqual([
      ['billing/name', 'typed'],
      ['shipping/name', 'S'],
      ['__proto__', true],
    ]);
    expect([namesIn(requests[0]), $('main/shipping/name').getValue()]).toEqual(['onClick', 'new']);
    expect(errors.pop().message).toBe(
      'commands[1] "focus": "$name" is ambiguous. Write "$billing/name" or "$shipping/name".',
    );
  });

  test.each([false, true])(
    'a reply does not undo what the user changed meanwhile (values: %s)',
    async (values) => {
      const [held, release] = gate();
      const form = { widget: 'div', id: 'form', children: [name, { widget: 'checkbox', id: 'box' }] };
      const { $, requests, idle } = served({ values, roots: [form, save] }, () => held);
      $('save').$n().click();
      await vi.waitUntil(() => requests.length);
      enter($('name'), 'mine');
      $('box').$n('real').click();
      release([
        ['setAttr', '$name', 'value', 'stale'],
        ['outer', '$form', form],
        ['setAttr', '$box', 'checked', false],
      ]);
      await idle();
      expect([$('name').getText(), $('box').$n('real').checked]).toEqual(['mine', true]);
    },
  );

  test('beforeSend chooses the URL, and the watches and callbacks come in order', async () => {
    const seen = [];
    const { $, idle } = served([out, save], (_, { url }) => (seen.push(url), [show('done')]));
    const spy = vi.spyOn(zAu, 'beforeSend').mockImplementation((url, event) => `${url}?${event.name}`);
    const note = [{}, (controller) => seen.push(`${controller.name} ${$('out').getValue()}`)];
    const watches = { onSend: note, onCommandReady: note, onResponse: note };
    zWatch.listen(watches);
    onTestFinished(() => (spy.mockRestore(), zWatch.unlisten(watches)));
    zk.afterAuResponse(() => seen.push('after'));
    $('save').$n().click();
    await idle();
    expect(seen).toEqual(['onSend ', '/au?onClick', 'onCommandReady ', 'onResponse done', 'after']);
  });

  test('a slow request shows the busy notice, unless it is ignorable', async () => {
    let [held, release] = gate();
    const { $, idle, requests } = served([save], () => held);
    zk.procDelay = 0;
    onTestFinished(() => (zk.procDelay = 900));
    for (const ignorable of [false, true]) {
      $('save').fire('onClick', null, { ignorable });
      await vi.waitUntil(() => requests.pop());
      expect(notice('.z-loading')).toBe(ignorable ? undefined : 'Processing…');
      release();
      await idle();
      [held, release] = gate();
    }
  });
});

describe('order', () => {
  test('messages apply once each, by rid, and a gap is asked for', async () => {
    const seen = [];
    zAu.cmd0.note = (text) => seen.push(text);
    const message = (rid) => ({ rid, commands: [['note', rid]] });
    const answer = ({ events }) => Response.json(events.length ? message(3) : [1, 2, 3].map(message));
    const { $, requests, desktop } = served([save], answer);
    desktop.channel.receive([message(1), message(1)]);
    $('save').$n().click();
    await vi.waitUntil(() => seen.length === 3, 30_000);
    expect([seen, requests[1], desktop.channel.inbox.ack]).toEqual([
      [1, 2, 3],
      { seq: 2, ack: 1, events: [] },
      3,
    ]);
  });

  test('a command that returns a promise holds back later commands and messages', async () => {
    const [held, release] = gate();
    zAu.cmd1.hold = (widget) => (widget.setValue('held'), held);
    const { run, $, idle } = served([out]);
    run(['hold', '$out'], show('second'));
    run(show('third'));
    expect([$('out').getValue(), zAu.processing()]).toEqual(['held', true]);
    release();
    await idle();
    expect($('out').getValue()).toBe('third');
  });
});

describe('failures', () => {
  test.each([520, 521, 522, 523, 524, 530])("a CDN's status %i is retried", async (code) => {
    const replies = [() => status(code), () => [show('done')]];
    const { $ } = served([out, save], () => replies.shift()());
    $('save').$n().click();
    await vi.waitFor(() => expect($('out').getValue()).toBe('done'), { timeout: 5000 });
  });

  test('a retry repeats the request behind a notice, and obeys Retry-After', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const keys = new Set();
    const replies = [
      () => Promise.reject(new TypeError('offline')),
      () => status(502),
      () => status(429, { 'Retry-After': '60' }),
      () => [show('done')],
    ];
    const { $, requests } = served(
      [out, save],
      (_, { headers }) => (keys.add(headers.get('Idempotency-Key')), replies.shift()()),
    );
    $('save').$n().click();
    await vi.advanceTimersByTimeAsync(59_000);
    expect([requests.length, notice('.z-notices')]).toEqual([3, 'Reconnecting…']);
    await vi.advanceTimersByTimeAsync(2000);
    await vi.waitUntil(() => $('out').getValue());
    expect([requests, keys.size, notice('.z-notices')]).toEqual([Array(4).fill(requests[0]), 1, undefined]);
  });

  test.each([
    [() => status(500), 'answered 500'],
    [() => new Response('Your token is too old.\nat line 3', { status: 403 }), 'Your token is too old. ('],
    [
      () => new Response('<html>Oops', { headers: { 'Content-Type': 'text/html' } }),
      '"<html>Oops" (text/html)',
    ],
    [() => Response.json({ error: 'no' }), 'not with {"commands"'],
  ])(
    'a bad reply (%#) names its cause; the typed text goes again and the click does not',
    async (reply, cause) => {
      const { $, requests, idle, errors } = served([name, save, out], ({ seq }) =>
        seq === 1 ? reply() : [],
      );
      enter($('name'), 'kept');
      $('save').$n().click();
      await idle();
      expect(errors.pop().message).toContain(cause);
      zAu.send(new zk.Event($('out'), 'onNext'));
      await idle();
      expect([requests[1].seq, namesIn(requests[1])]).toEqual([2, 'onChange onNext']);
    },
  );

  test('desktops that reconnect share one notice', async () => {
    const pages = [1, 2].map(() => served(save, () => status(503, { 'Retry-After': '60' })));
    const failures = vi.fn();
    zAu.onError(failures);
    onTestFinished(() => zAu.unError(failures));
    for (const { $ } of pages) $('save').$n().click();
    await vi.waitUntil(() => failures.mock.calls.length === 2);
    expect(notice('.z-notices')).toBe('Reconnecting…');
    pages[0].desktop.unmount();
    await new Promise((resolve) => setTimeout(resolve));
    expect(notice('.z-notices')).toBe('Reconnecting…');
    pages[1].desktop.unmount();
    await vi.waitUntil(() => !notice('.z-notices'));
  });

  test('a page that was opened as a file says that it needs a server, and does not retry', async () => {
    vi.stubGlobal('location', new URL('file:///site/index.html'));
    const { $, requests, idle, errors } = served(save, () => Promise.reject(new TypeError('refused')));
    $('save').$n().click();
    await idle();
    expect(errors.splice(0).map(({ message }) => message)).toEqual([
      expect.stringContaining('opened as a file'),
    ]);
    expect(requests).toHaveLength(1);
  });

  test('410 ends the desktop with one notice', async () => {
    const { $, requests, idle } = served([save], () => status(410));
    for (let clicks = 0; clicks < 2; clicks++) {
      $('save').$n().click();
      await idle();
    }
    expect([requests.length, notice('.z-notices')]).toEqual([1, 'This page has expired.Reload']);
  });

  test('onError takes a failure over, whether called or assigned', async () => {
    const seen = [];
    const called = (failure) => void seen.push(failure.code);
    zAu.onError(called);
    zAu.onError = (_, code) => !!seen.push(code);
    onTestFinished(() => (zAu.unError(called), (zAu.onError = null)));
    const { $, idle } = served([save], () => status(403));
    $('save').$n().click();
    await idle();
    expect(seen).toEqual(['bad-reply', 403]);
  });
});
