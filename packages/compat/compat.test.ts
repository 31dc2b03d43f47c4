import { expect, test } from 'vitest';
import { jq, zAu, zk, zUtl } from '../core/index.js';
import { mounted, press } from '../widgets/testing/page.js';
import './entry.js';

const point = (node, type, clientX, clientY = 0) =>
  node.dispatchEvent(new MouseEvent(type, { bubbles: true, clientX, clientY }));

test('a widget with its own redraw keeps its element, its children and what its setters did', () => {
  zk.$package('own').Box = zk.$extends(zul.wgt.Groupbox, {
    redraw(out) {
      out.push('<div', this.domAttrs_(), '><h2>', zUtl.encodeXML(this.getTitle()), '</h2>');
      for (let child = this.firstChild; child; child = child.nextSibling) {
        out.push('<p>');
        child.redraw(out);
        out.push('</p>');
      }
      out.push('</div>');
    },
  });
  const { $ } = mounted({
    widget: 'own.Box',
    id: 'box',
    title: 'one',
    children: [{ widget: 'label', id: 'in', value: 'a' }],
  });
  const [root, inner] = [$('box').$n(), $('in').$n()];
  jq(root).prepend('<b>mine</b>');
  $('box').setTitle('two');
  $('in').setValue('b');
  expect([$('box').$n(), $('in').$n(), root.isConnected, root.textContent]).toEqual([
    root,
    inner,
    true,
    'minetwob',
  ]);
});

test('nodes and classes that other code added or removed stay so', () => {
  const { $ } = mounted({
    widget: 'button',
    id: 'b',
    label: 'one',
    iconSclass: 'z-icon-check',
    sclass: 'drawn',
  });
  const node = $('b').$n();
  jq(node).removeClass('drawn').prepend('<i class="mine"></i>').find('.z-icon-check').remove();
  $('b').setDisabled(true).setLabel('two');
  expect([node.isConnected, node.innerHTML, node.matches('.drawn')]).toEqual([
    true,
    '<i class="mine"></i>two',
    false,
  ]);
});

test('a method that a mesh has too does not make a subclass of rows one', () => {
  zk.$package('own').Rows = zk.$extends(zul.grid.Rows, { refresh_() {} });
  const { $ } = mounted({
    widget: 'grid',
    id: 'g',
    children: [{ widget: 'own.Rows', children: [{ widget: 'row', id: 'r', children: ['a'] }] }],
  });
  expect($('r').getMeshWidget()).toBe($('g'));
});

test('a draggable snaps, and goes back when the drag is given up', () => {
  const { $ } = mounted({ widget: 'div', id: 'd' });
  const node = $('d').$n();
  const drag = new zk.Draggable($('d'), node, { snap: 20, constraint: 'horizontal' });
  point(node, 'pointerdown', 0);
  point(node, 'pointermove', 47, 30);
  expect([node.style.left, node.style.top]).toEqual(['40px', '0px']);
  press('Escape');
  drag.destroy();
  point(node, 'pointerdown', 0);
  point(node, 'pointermove', 47);
  expect(node.style.left).toBe('0px');
});

test("a widget's drag goes through its hooks and zk.DnD", () => {
  const { $ } = mounted({
    roots: [
      { widget: 'div', id: 'a', draggable: 'true' },
      { widget: 'div', id: 'b', droppable: 'true' },
    ],
  });
  const calls = [];
  for (const name of ['cloneDrag_', 'uncloneDrag_'])
    $('a').setOverride(name, function (...args) {
      calls.push(name);
      return this[`$${name}`](...args);
    });
  $('b').listen({ onDrop: () => calls.push('drop') });
  const original = zk.augment(zk.DnD, { getDropTarget: () => $('b') });
  for (const [type, x] of [
    ['pointerdown', 0],
    ['pointermove', 9],
    ['pointerup', 9],
  ])
    point($('a').$n(), type, x);
  Object.assign(zk.DnD, original);
  expect(calls).toEqual(['cloneDrag_', 'uncloneDrag_', 'drop']);
});

test('wrongValue puts an error box on any widget, and a click on it is none on that widget', async () => {
  const { $ } = mounted({ roots: ['a', 'b'].map((id) => ({ widget: 'button', id })) });
  await new Promise((resolve) => setTimeout(resolve));
  const clicks = [];
  $('a').listen({ onClick: () => clicks.push('a') });
  for (const id of 'ab') zAu.cmd0.wrongValue($(id), `<${id}>`);
  expect(jq('@errorbox').text()).toBe('<a><b>');
  zk.$('@errorbox').$n('cls').click();
  expect([jq('@errorbox').text(), clicks]).toEqual(['<b>', []]);
  $('b').detach();
  expect(jq('.z-errorbox')).toHaveLength(0);
});

test('a constraint class takes rules of its own, and bounds that change', () => {
  const Even = zk.$extends(zul.inp.SimpleConstraint, {
    parseConstraint_(rule) {
      if (rule === 'even') this.even = true;
      else this.$supers('parseConstraint_', arguments);
    },
  });
  const even = new Even('even, no negative: below');
  expect([even.even, even.getFlags(), even.validate(null, -1)]).toEqual([
    true,
    { NO_NEGATIVE: true },
    'below',
  ]);
  const range = new zul.inp.SimpleSpinnerConstraint('min 1 max 5');
  range.setMax(9);
  expect([0, 7, 10].map((value) => !!range.validate(null, value))).toEqual([true, false, true]);
});

test('a popup closes when its closing effect says so', () => {
  const { $ } = mounted({ widget: 'popup', id: 'p' });
  $('p').setOverride('closeAnima_', () => {});
  $('p').open();
  press('Escape');
  expect($('p').isOpen()).toBe(true);
  $('p').afterCloseAnima_();
  expect($('p').isOpen()).toBe(false);
});

test('jq inserts widgets, and zk.$ takes any object with an id', () => {
  const { host } = mounted({ widget: 'div' });
  const [first, second] = ['1', '2'].map((value) => new zul.wgt.Label({ value }));
  jq(host).append(second);
  jq(second).before(first);
  expect([host.textContent, zk.$(jq({ id: first.uuid }))]).toEqual(['12', first]);
  for (const each of [first, second]) each.detach();
});

test('numbers are rounded and scaled exactly', () => {
  const long = new zk.Long('9007199254740993');
  long.scale(2);
  expect([
    `${long}`,
    `${zk.fmt.Number.setScale('2.345', 2, 6)}`,
    zk.fmt.Number.rounding('1995', 3, 4),
  ]).toEqual(['900719925474099300', '2.34', '200']);
  expect([zUtl.getWeekOfYear(2021, 0, 3, 1, 4), zUtl.getWeekOfYear(2021, 0, 3, 0, 1)]).toEqual([53, 2]);
});
