import { describe, expect, it, vi } from 'vitest';
import { jq, zk } from '../core/index.js';
import { formatNumber, parseConstraint, parseNumber } from '../values/index.js';
import { mounted, press, served, type } from './testing/page.js';

const node = (widget, id, more = {}, ...children) => ({ widget, id, ...more, children });
const labels = (...ids) => ids.map((id) => node('label', id, { value: id }));
const mouse = (target, name) => target.dispatchEvent(new MouseEvent(name, { bubbles: true }));
const leave = (input) => input.blur();

describe('parts', () => {
  it('keeps one separator between each two children of a box', () => {
    const { $ } = mounted(node('hbox', 'box', {}, ...labels('a', 'b', 'c')));
    const order = () => [...$('box').$n().children].map((each) => each.textContent || '|').join('');
    const [a, c] = [$('a'), $('c')];
    expect([order(), a.$n('chdex'), jq('@box').length]).toEqual(['a|b|c', a.$n(), 1]);
    c.detach();
    expect(order()).toBe('a|b');
    $('box').appendChild(a);
    $('box').insertBefore(c, a);
    expect(order()).toBe('b|c|a');
  });

  it("gives a child its container's class for as long as it is there", () => {
    const { $ } = mounted(node('div', 'outer', {}, node('vlayout', 'list', {}, ...labels('a'))));
    expect(jq('.z-vlayout-inner')[0]).toBe($('a').$n());
    $('outer').appendChild($('a'));
    expect(jq('.z-vlayout-inner').length).toBe(0);
  });

  it('finds the select mold as @select, and has no option for a hidden item', () => {
    const items = ['a', 'b'].map((id) => node('listitem', id, { label: id }));
    const { $ } = mounted(node('listbox', 'list', { mold: 'select' }, ...items));
    const counts = () => ['@select', '@option', 'option.z-option'].map((each) => jq(each).length);
    $('a').setVisible(false);
    expect(counts()).toEqual([1, 1, 1]);
    $('a').setVisible(true);
    expect(counts()).toEqual([1, 2, 2]);
    $('list').setMold('default');
    expect(counts()).toEqual([0, 0, 0]);
  });

  it("toggles a branch by the row's icon", () => {
    const branch = node('treeitem', 'top', { label: 'top' }, node('treechildren', 'below'));
    const { $ } = mounted(node('tree', 'tree', {}, node('treechildren', 'all', {}, branch)));
    $('top').treerow.$n('icon').click();
    expect([$('top').isOpen(), $('top').isSelected(), jq('.z-tree-close').length]).toEqual([false, false, 1]);
  });

  it('counts z-indexes for windows, and gives a modal one its mask', () => {
    const { $ } = mounted([
      node('window', 'a', { mode: 'overlapped' }),
      node('window', 'b', { mode: 'overlapped' }),
    ]);
    const order = (id) => +$(id).$n().style.getPropertyValue('--z-order');
    expect(order('b')).toBeGreaterThan(order('a'));
    $('a').setTopmost();
    expect($('a').getZIndex()).toBeGreaterThan(order('b'));
    $('b').doModal();
    expect([$('a').$n('mask'), $('b').$n('mask').className]).toEqual([null, 'z-modal-mask']);
  });
});

describe('behaviour', () => {
  it('runs a script that is added later', () => {
    const content = vi.fn();
    const { $ } = mounted(node('div', 'box'));
    $('box').appendChild(zk.Widget.newInstance('script', { content }));
    expect(content).toHaveBeenCalledOnce();
  });

  it("asks the server's constraint once about an untouched field", async () => {
    const { $, events, idle } = served(node('textbox', 'name', { constraint: 'server' }));
    for (let visit = 0; visit < 2; visit++) {
      $('name').focus();
      leave($('name').$n());
      await idle();
    }
    expect(events().map(({ name }) => name)).toEqual(['onChange']);
  });

  it('selects the row of a cell that sends its own click, and says so first', async () => {
    const item = node('listitem', 'item', {}, node('listcell', 'cell', { on: ['onClick'] }));
    const { $, events, idle } = served(node('listbox', 'list', { on: ['onSelect'] }, item));
    $('cell').$n().click();
    await idle();
    expect(events().map(({ name }) => name)).toEqual(['onSelect', 'onClick']);
  });

  it('stripes the visible rows, after one is hidden and after setSpans', async () => {
    const rows = ['a', 'b', 'c', 'd'].map((id) => node('row', id, {}, { widget: 'label', value: id }));
    const { $ } = mounted(node('grid', 'grid', {}, node('rows', 'rows', {}, ...rows)));
    $('a').setVisible(false);
    $('c').setSpans('2');
    await Promise.resolve();
    expect(jq('.z-grid-odd').text()).toBe('c');
  });

  it('closes a submenu, and not its own menu, when the mouse rests on a disabled item', async () => {
    const sub = node('menu', 'sub', { label: 'Sub' }, node('menupopup', 'inner'));
    const popup = node(
      'menupopup',
      'popup',
      {},
      sub,
      node('menuitem', 'off', { label: 'Off', disabled: true }),
    );
    const { $ } = mounted(node('menubar', 'bar', {}, node('menu', 'top', { label: 'Top' }, popup)));
    $('top').open();
    $('sub').open();
    mouse($('off').$n('a'), 'mousemove');
    await vi.waitUntil(() => !$('sub').isOpen(), { timeout: 30_000 });
    expect($('top').isOpen()).toBe(true);
  });

  it('lets a native textarea follow its text after the user has typed', () => {
    const { $ } = mounted(node('native', 'notes', { tag: 'textarea', text: 'first' }));
    type($('notes').$n(), 'mine');
    expect($('notes').setText('theirs').$n().value).toBe('theirs');
  });

  it('joins a title and a caption', () => {
    const { $ } = mounted(
      node('panel', 'panel', { title: 'Title' }, node('caption', 'cap', { label: 'Caption' })),
    );
    expect($('cap').$n().textContent).toBe('Title - Caption');
    $('panel').setTitle('Other');
    $('cap').setVisible(false);
    expect($('panel').$n('title').textContent).toBe('Other');
  });

  it("turns pages by the keys of the paging's input", () => {
    const { $ } = mounted(node('paging', 'bar', { totalSize: 50, pageSize: 10, detailed: true }));
    $('bar').$n('real').focus();
    const pages = ['End', 'ArrowDown', 'PageUp', 'Home', 'ArrowUp', 'PageDown'].map(
      (key) => (press(key), $('bar').getActivePage()),
    );
    expect([pages, $('bar').$n('info').textContent]).toEqual([[4, 3, 2, 0, 1, 2], '[ 21 - 30 / 50 ]']);
  });

  it('reads a percent sign without a format, and groups a negative number as a positive one', () => {
    expect([parseNumber('100%', 'long').value, parseNumber('12.5%', 'double').value]).toEqual([1, 0.125]);
    expect(formatNumber(-1234, { format: '#,##0;(#)', locale: 'en' })).toBe('(1,234)');
  });

  it('takes the days of "between" in either order', () => {
    expect(parseConstraint('between 20241231 and 20240101')).toMatchObject({
      after: '2024-01-01',
      before: '2024-12-31',
    });
  });

  it('refuses other separators in a strict datebox', () => {
    const { $ } = mounted(node('datebox', 'day', { format: 'yyyy/MM/dd', lenient: false }));
    const isTaken = (text) => (type($('day').$n('real'), text), $('day').validate());
    expect(['2024-03-05', '2024.03.05', '2024/3/5'].map(isTaken)).toEqual([false, false, true]);
  });

  it("drops a combobutton's popup from the arrow, and closes it on any click", () => {
    const onClick = vi.fn();
    const { $ } = mounted(node('combobutton', 'more', { autodrop: true }, node('popup', 'popup')));
    const button = $('more').listen({ onClick });
    const steps = [
      ['real', 'mouseover'],
      ['btn', 'mouseover'],
      ['btn', 'click'],
      ['btn', 'click'],
      ['real', 'click'],
    ];
    const states = steps.map(([part, name]) => (mouse(button.$n(part), name), button.isOpen()));
    expect(states).toEqual([false, true, false, true, false]);
    expect(onClick).not.toHaveBeenCalled();
  });
});
