import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { jq, zAu, ZkEvent } from '../core/index.js';
import { CalendarDay } from '../protocol/index.js';
import { type } from '../widgets/testing/page.js';
import { classicPage, idle, widget } from './testing/server.js';

const save = widget('wgt.Button', 'save', { $onClick: true });
const enter = (input, text) => (type(input.getInputNode(), text), input.getInputNode().blur());
const names = (events) => events.map(([name, uuid]) => `${name} ${uuid}`);

describe('flags', () => {
  test('a state flag holds for later widgets of the class, and waits for the next request', async () => {
    const first = widget('inp.Textbox', 'a', { $$onChange: false });
    const { $, sent } = await classicPage([first, widget('inp.Textbox', 'b'), save]);
    enter($('b'), 'Ada');
    expect(await sent()).toEqual([]);
    $('save').$n().click();
    expect(await sent()).toMatchObject([
      ['onChange', 'b', { value: 'Ada' }],
      ['onClick', 'save', {}],
    ]);
  });

  test('a deferrable listener waits, and the server can add and withdraw listeners', async () => {
    const { $, sent, run } = await classicPage([widget('wgt.Button', 'b', { $onClick: false }), save]);
    $('b').$n().click();
    expect(await sent()).toEqual([]);
    run(['setAttr', { $u: 'b' }, '$onClick', true]);
    $('b').$n().click();
    expect(names(await sent())).toEqual(['onClick b', 'onClick b']);
    run(['setAttr', { $u: 'b' }, '$onClick', null]);
    $('b').$n().click();
    $('save').$n().click();
    expect(names(await sent())).toEqual(['onClick save']);
  });

  test('a flag of the class does not count as a listener', async () => {
    const menu = widget('menu.Menu', 'm', { $$onClick: false }, [widget('menu.Menupopup', 'p')]);
    const { $ } = await classicPage([widget('menu.Menubar', 'bar', {}, [menu])]);
    $('m').$n('a').click();
    expect($('p').isOpen()).toBe(true);
  });

  test('a state event that the server does not know stays in the browser', async () => {
    const { $, sent } = await classicPage([widget('db.Datebox', 'd'), save]);
    $('d').fire('onOpen', { open: true });
    $('save').$n().click();
    expect(names(await sent())).toEqual(['onClick save']);
  });

  test('a newer event replaces a waiting one where the class allows it', async () => {
    const flags = { $onAny: true, $$0onAny: true, $onNext: true, $$1onNext: true };
    const { $, sent } = await classicPage([widget('wgt.Span', 's', flags)]);
    ['onAny', 'onNext', 'onNext', 'onAny', 'onNext'].forEach((name, index) => $('s').fire(name, index));
    expect((await sent()).map(([, , data]) => data[''])).toEqual([2, 3, 4]);
  });
});

describe('data', () => {
  test.each([
    ['wgt.Checkbox', {}, 'onCheck', { checked: true, indeterminate: false }, { '': true }],
    ['wgt.Checkbox', {}, 'onCheck', { checked: false, indeterminate: true }, { '': null }],
    ['wgt.Selectbox', {}, 'onSelect', { selectedIndex: 0, value: 'a' }, { '': 0 }],
    ['inp.Slider', {}, 'onScroll', { pos: 0 }, { '': 0 }],
    ['inp.Slider', { mode: 'decimal' }, 'onScroll', { pos: 0.5 }, { decimal: 0.5 }],
    ['inp.Longbox', {}, 'onChange', { value: 7 }, { value: '7' }],
    ['inp.Decimalbox', {}, 'onChange', { value: null }, { value: null }],
    ['inp.Intbox', {}, 'onError', { value: '1', message: '' }, { value: '1' }],
    ['mesh.Paging', {}, 'onPaging', { activePage: 2 }, { '': 2 }],
    ['wnd.Window', {}, 'onZIndex', { zIndex: 1800 }, { '': 1800 }],
    ['wgt.Div', {}, 'onClick', { x: 1.6, ctrlKey: false, altKey: true }, { x: 2, altKey: true }],
    ['wgt.Div', {}, 'onOwn', { x: 1.6, ctrlKey: false }, { x: 1.6, ctrlKey: false }],
    ['wgt.Div', {}, 'onOwn', [1, 'a&b=c'], { '': [1, 'a&b=c'] }],
    [
      'db.Datebox',
      { timeZone: 'Asia/Tokyo' },
      'onChange',
      { value: new CalendarDay('2024-03-05T00:00') },
      { value: '2024.3.4.15.0.0.0', z$dateKeys: ['value'] },
    ],
  ])('%s %j sends %s %j', async (className, properties, name, data, expected) => {
    const { $, sent } = await classicPage([widget(className, 'w', { ...properties, [`$${name}`]: true })]);
    $('w').fire(name, data);
    expect(await sent()).toEqual([[name, 'w', expected]]);
  });

  test('a radio speaks for its group, which may come later in the page', async () => {
    const { $, sent } = await classicPage([
      widget('wgt.Radio', 'r', { $$onCheck: false, radiogroup: { $u: 'g' } }),
      widget('wgt.Radiogroup', 'g', { $onCheck: true }),
    ]);
    $('r').$n('real').click();
    expect(await sent()).toEqual([['onCheck', 'r', { '': true }]]);
  });

  test("turning a calendar's page moves its value, unless the constraint forbids that day", async () => {
    const value = jq.j2d('2023.1.31.0.0.0.0');
    const properties = { $onChange: true, value, defaultTzone: 'UTC', constraint: 'before 20230310' };
    const { $, sent } = await classicPage([widget('db.Calendar', 'c', properties)]);
    $('c').$n('right').click();
    $('c').$n('right').click();
    expect(await sent()).toMatchObject([['onChange', 'c', { value: '2023.2.28.0.0.0.0' }]]);
  });

  test('dates survive the wire', () => {
    const dates = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
    fc.assert(
      fc.property(dates, (date) => +jq.j2d(jq.d2j(date)) === +date),
      { seed: 9 },
    );
    expect(jq.j2d('2020.3.5.9.30.0.0').toJSON()).toBe('2020-03-05T09:30:00.000Z');
    expect(() => jq.j2d('soon')).toThrow('"soon" is not a date');
  });
});

describe('requests', () => {
  const click = async ({ $ }) => ($('save').$n().click(), idle());

  test('a retry repeats the body and the ZK-SID, and the next request counts on', async () => {
    const answers = [new Response('', { status: 503 })];
    const page = await classicPage([save], () => answers.shift());
    await click(page);
    await click(page);
    expect(page.requests.map(({ sid }) => sid)).toEqual(['1', '1', '2']);
    expect(page.requests[1]).toEqual(page.requests[0]);
    expect(page.requests[0].body).toMatch(/^dtid=desk&cmd_0=onClick&uuid_0=save&data_0=/);
  });

  test('a reply may hold functions and dates', async () => {
    const reply = `{"rs":[["setAttrs",[{$u:'d'},["_value",jq.j2d('2024.3.5.20.0.0.0'),
      "override",["twice",function (n) { return 2 * n; }]]]]],"rid":7}`;
    const date = widget('db.Datebox', 'd', { format: 'yyyy-MM-dd HH', timeZone: 'GMT+8' });
    const page = await classicPage([save, date], () => reply);
    await click(page);
    expect([page.$('d').getText(), page.$('d').twice(4)]).toEqual(['2024-03-06 04', 8]);
  });

  test('a desktop that is gone says so and sends no more', async () => {
    const body = '{"rs":[["obsolete",["desk","Too late"]]]}';
    const page = await classicPage([save], () => new Response(body, { headers: { 'ZK-Error': '410' } }));
    await click(page);
    expect(jq('.z-error').text()).toContain('Too late');
    await click(page);
    expect(page.requests).toHaveLength(1);
  });

  test('a page in place of a reply is named, and not run', async () => {
    const page = await classicPage([save], () => '<html>Maintenance');
    await click(page);
    expect(page.errors.splice(0)[0].message).toContain('"<html>Maintenance", not with {"rs"');
  });

  test('polling asks for updates until it is stopped', async () => {
    const stop = [
      ['setAttr', [{ $u: 'save' }, 'label', 'pushed']],
      ['script', ["zk.cpsp.stop('desk')"]],
    ];
    const answers = [[], stop];
    const start = "zk.load('zk.cpsp');zk.afterLoad(function(){zk.cpsp.start('desk',1,2,1)})";
    const page = await classicPage([save], () => answers.shift(), ['script', JSON.stringify([start])]);
    await expect.poll(() => page.text('save'), { timeout: 30_000 }).toBe('pushed');
    zAu.send(new ZkEvent(page.$('save'), 'onLast'), 30);
    await idle();
    expect(page.requests.map(({ body }) => body)).toEqual([
      'dtid=desk&cmd_0=dummy&opt_0=i',
      'dtid=desk&cmd_0=dummy&opt_0=i',
      'dtid=desk&cmd_0=onLast&uuid_0=save',
    ]);
  });
});
