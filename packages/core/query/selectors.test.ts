import { expect, test, vi } from 'vitest';
import { mounted } from '../../widgets/testing/page.js';
import { jq, zk, zUtl } from '../index.js';

const label = (id, value = id) => ({ widget: 'label', id, value });
const PAGE = [
  {
    widget: 'window',
    id: 'one',
    children: [label('x', 'a@b $c'), { widget: 'div', id: 'box', sclass: 'hot', children: [label('deep')] }],
  },
  {
    widget: 'window',
    id: 'two',
    children: [label('x'), { widget: 'button', id: 'ok', label: 'It\'s "ok"' }, label('größe')],
  },
];
const idsOf = (query) =>
  query
    .toArray()
    .map((node) => zk.$(node).id)
    .join(' ');

test.each([
  ['$x', 'x x'],
  ['$two $x, $one', 'one x'],
  ['@div > @label', 'deep'],
  ['$x + @div.hot', 'box'],
  ['$x ~ @label', 'größe'],
  ['$größe', 'größe'],
  ['@label:not($x)', 'deep größe'],
  ['@window:has(@button)', 'two'],
  ['@label:eq(1)', 'deep'],
  ['@window:last @label:first', 'x'],
  ['@label[value="a@b $c"]', 'x'],
  [String.raw`@button[label="It's \"ok\""]`, 'ok'],
  ['@label:contains("@b $c")', 'x'],
  ['span[id$=""], $nothing', ''],
  ['.z-window $ok', 'ok'],
])('%s finds "%s"', (selector, expected) => {
  mounted(PAGE);
  expect(idsOf(jq(selector))).toBe(expected);
});

test('every method that takes a selector understands widgets', () => {
  const { $, host } = mounted(PAGE);
  const onClick = vi.fn();
  jq(host).on('click', '@div', onClick);
  $('deep').$n().click();
  $('ok').$n().click();
  expect(onClick).toHaveBeenCalledOnce();
  const queries = [
    jq('$deep').closest('@window'),
    jq('$ok').siblings('$x'),
    jq('$ok').nextAll('@label'),
    jq('@window').has('$ok'),
    jq('$ok').add('$box'),
    jq('@label', $('box')),
    jq('$box').children('@label'),
  ];
  expect(queries.map(idsOf)).toEqual(['one', 'x', 'größe', 'two', 'box ok', 'deep', 'deep']);
});

test('$id and @name do not search the document', () => {
  mounted(PAGE);
  const searches = [Document, Element].flatMap(({ prototype }) =>
    ['querySelectorAll', 'getElementsByTagName'].map((name) => vi.spyOn(prototype, name)),
  );
  expect([idsOf(jq('$ok')), idsOf(jq('@window $deep'))]).toEqual(['ok', 'deep']);
  expect(searches.flatMap((spy) => spy.mock.calls)).toEqual([]);
  vi.restoreAllMocks();
});

test('the wrapper reads visibility and the selection', () => {
  const { $ } = mounted({
    widget: 'div',
    id: 'box',
    children: [{ widget: 'textbox', id: 'name', value: 'hello' }],
  });
  expect([zk('$name').setSelectionRange(1, 3).getSelectionRange(), zk($('name').uuid).focus()]).toEqual([
    [1, 3],
    true,
  ]);
  zk('$box').slideUp();
  expect([zk('$name').isVisible(), jq('$name').zk.isRealVisible()]).toEqual([true, false]);
});

test('the helpers of zUtl, zk and jq', () => {
  expect(zUtl.encodeXML('<a>\n b', { pre: true })).toBe('&lt;a&gt;<br/>\n&nbsp;b');
  expect(zUtl.encodeXML('😀😀😀', { maxlength: 2 })).toBe('😀😀...');
  expect(zUtl.decodeXML('&lt;b&gt;&amp;amp;&#65;')).toBe('<b>&amp;A');
  expect(zUtl.parseMap(`a=1, b='x,y', __proto__=2, c`, ',', `'"`)).toEqual(
    JSON.parse('{"a":"1","b":"x,y","__proto__":"2","c":""}'),
  );
  expect([
    zk.$default({ a: 0 }, { a: 1, b: 2 }),
    zk.parseInt('x'),
    jq.px0(-1),
    jq.type([]),
    jq.isNumeric('1e3'),
    jq.trim(null),
  ]).toEqual([{ a: 0, b: 2 }, 0, '0px', 'array', true, '']);
});

test('throttle calls at once and with the last arguments; debounce only after the pause', () => {
  vi.useFakeTimers();
  const [throttled, debounced] = [[], []];
  const calls = [zUtl.throttle((n) => throttled.push(n), 10), zUtl.debounce((n) => debounced.push(n), 10)];
  for (const n of [1, 2, 3]) for (const call of calls) call(n);
  vi.runAllTimers();
  vi.useRealTimers();
  expect([throttled, debounced]).toEqual([[1, 3], [3]]);
});
