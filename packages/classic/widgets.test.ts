import { describe, expect, test } from 'vitest';
import { jq, zk } from '../core/index.js';
import { type } from '../widgets/testing/page.js';
import { classicPage, idle, widget } from './testing/server.js';

const label = (uuid) => widget('wgt.Label', uuid, { value: uuid });

describe('trees', () => {
  test('a class that we lack is a placeholder with one warning, and its children work', async () => {
    const portal = (uuid, children) =>
      widget('zkmax.goldenlayout.GoldenLayout', uuid, { orient: 'x' }, children);
    const button = widget('wgt.Button', 'b', { $onClick: true });
    const { $, text, warnings, sent } = await classicPage([portal('p', [button]), portal('q', [])]);
    expect(text('q')).toBe('zkmax.goldenlayout.GoldenLayout is not supported');
    expect(warnings()).toHaveLength(1);
    $('b').$n().click();
    expect(await sent()).toHaveLength(1);
  });

  test('an unknown property or a refused value warns once, and a hint never', async () => {
    const odd = { glow: 1, maxlength: -4, _hint: 1, z$rod: true, $ZKBINDER$: true, value: 'shown' };
    const { run, text, warnings } = await classicPage([widget('wgt.Label', 'a', odd)]);
    expect(text('a')).toBe('shown');
    run(['setAttr', { $u: 'a' }, 'glow', 2]);
    expect(warnings()).toEqual([expect.stringContaining('"glow"'), expect.stringContaining('maxlength')]);
  });

  test("an app's class gets what it has no setter for as fields", async () => {
    zk.$package('zshop').Cart = zk.$extends(zul.wgt.Div, {});
    const { $, warnings } = await classicPage([widget('zshop.Cart', 'c', { lines: 3, _sum: 9 })]);
    expect([$('c').lines, $('c')._sum, warnings()]).toEqual([3, 9, []]);
  });

  test('the blanks between widgets are drawn once, whatever is redrawn', async () => {
    const second = widget('wgt.Label', 'b', { value: 'b', prolog: ' ' });
    const { $, text } = await classicPage([widget('wgt.Div', 'd', {}, [label('a'), second])]);
    for (const uuid of ['b', 'd', 'b']) {
      $(uuid).rerender();
      expect(text('d')).toBe('a b');
    }
  });

  test('molds, locales and models of choices are translated', async () => {
    const items = ['x', 'y'].map((uuid) => widget('inp.Comboitem', uuid, { label: 'Same' }));
    const { $, warnings } = await classicPage([
      widget('box.Box', 'box', {}, [], 'horizontal'),
      widget('tab.Tabbox', 'tabs', {}, [], 'accordion-lite'),
      widget('wgt.Button', 'button', {}, [], 'trendy'),
      widget('inp.Doublebox', 'n', { format: '#,##0.0', _value: 1234.5, localizedSymbols: '["de_DE",{}]' }),
      widget('inp.Combobox', 'combo', { _value: 'Same', selectedItemUuid_: 'y' }, items),
      widget('wgt.Selectbox', 'select', { selectedIndex: 1, items: ['one', 'two'] }),
    ]);
    expect([$('box').getOrient(), $('tabs').getMold(), $('n').getText()]).toEqual([
      'horizontal',
      'accordion',
      '1.234,5',
    ]);
    expect([$('combo').getSelectedItem().uuid, $('select').$n().value, warnings()]).toEqual([
      'y',
      'two',
      [expect.stringContaining('no mold "trendy"')],
    ]);
  });

  test("Java's constraints are checked here where they can be, and else at once by the server", async () => {
    const constraint = () => new zul.inp.SimpleConstraint(0x100, '[a-z]+', 'Small letters, please');
    const { $, sent } = await classicPage([
      widget('inp.Textbox', 'here', { z$al: { constraint } }),
      widget('inp.Textbox', 'there', { constraint: '[s' }),
    ]);
    for (const uuid of ['here', 'there']) type($(uuid).$n(), 'X');
    document.activeElement.blur();
    expect($('here').getErrorMessage()).toBe('Small letters, please');
    expect(await sent()).toMatchObject([['onChange', 'there', { value: 'X' }]]);
  });

  test('a deferred include puts its page into its markup, in time for the next command', async () => {
    const include = widget('wgt.Include', 'inc', {
      _xcnt: '<nav>(<div id="inner"></div>)</nav><script>window.ran = jq("#inc nav").length</script>',
      _childjs: () => zkmx([0, 'inner', { dt: 'desk', ow: 'inc' }, {}, [label('part')]]),
    });
    const { $, run } = await classicPage([]);
    run(['addChd', 'page', [include]], ['setAttr', { $u: 'part' }, 'value', 'later']);
    expect([jq('#inc nav').text(), $('part').parent.parent.parent, window.ran]).toEqual([
      '(later)',
      $('inc'),
      1,
    ]);
    run(['outer', { $u: 'inner' }, [[0, 'inner', {}, {}, [label('anew')]]]]);
    expect(jq('#inc nav').text()).toBe('(anew)');
  });

  test('in a page of native HTML each widget takes the place of its element', async () => {
    const { $, run } = await classicPage([]);
    $('page').detach();
    document.body.insertAdjacentHTML('beforeend', '<p>1<i id="a"></i>2<i id="b"></i>3</p>');
    zkdt('desk');
    for (const uuid of ['a', 'b']) zkmx(label(uuid));
    await idle();
    expect([jq('p').text(), $('a').$f('b')]).toEqual(['1a2b3', $('b')]);
    run(['addChd', 'page', [label('c')]]);
    expect($('c').parent).toBe($('a').parent);
  });
});

describe('commands', () => {
  test('what names no widget here, or no command, stops nothing', async () => {
    const { run, text, warnings } = await classicPage([label('a')]);
    run(['rm', 'gone'], ['setAttr', { $u: 'gone' }, 'value', ''], ['dance'], ['invoke', { $u: 'a' }, 'sing']);
    run(['addAft', 'a', [label('b')], [label('c')]]);
    expect([text('page'), warnings().length]).toEqual(['abc', 2]);
  });

  test('notices take the arguments of ZK', async () => {
    const { $, run } = await classicPage([widget('inp.Textbox', 'a'), widget('inp.Textbox', 'b')]);
    run(['wrongValue', { $u: 'a' }, 'First', 'b', 'Second'], ['clearWrongValue', { $u: 'a' }]);
    expect([$('a').getErrorMessage(), $('b').getErrorMessage()]).toEqual(['', 'Second']);
    run(['showNotification', '<b>Saved</b> &amp; sent', 'info', 'page', null, null, null, -1, false]);
    run(['alert', 'Broken', 'Sorry', 'ERROR'], ['showBusy', 'Wait']);
    expect(jq('.z-notification').text()).toBe('Saved & sent');
    expect(jq('.z-alert-error').text()).toContain('Broken');
    expect(jq('body').text()).toContain('Wait');
    run(['clearBusy']);
    expect(jq('body').text()).not.toContain('Wait');
  });

  test('a message box is an alert dialog, described by its text', async () => {
    const listeners = { onBind: "zul.wnd.Messagebox.onBind(this, '')" };
    const text = widget('wgt.Label', 'text', { value: 'Sure?', listeners });
    const { $, run } = await classicPage([]);
    run(['addChd', 'page', [widget('wnd.Window', 'box', { mode: 'highlighted' }, [text])]]);
    expect($('box').$n().matches('[role=alertdialog][aria-describedby=text]')).toBe(true);
  });

  test('the server hears what it asks about', async () => {
    const { run, sent } = await classicPage([label('a')]);
    run(
      ['clientInfo', 'desk'],
      ['visibilityChange', 'desk'],
      ['echo2', { $u: 'a' }, 'onLater'],
      ['echo', 'desk'],
    );
    const [info, ...rest] = await sent();
    expect(info[2][''].slice(4, 10)).toEqual([innerWidth, innerHeight, 0, 0, '1.0', 'landscape']);
    expect(rest).toEqual([
      ['onVisibilityChange', null, { hidden: document.hidden, visibilityState: document.visibilityState }],
      ['echo', 'a', { '': ['onLater'] }],
      ['dummy', null],
    ]);
  });
});
