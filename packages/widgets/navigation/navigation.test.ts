import { expect, test, vi } from 'vitest';
import { setLocale } from '../index.js';
import { mounted, served } from '../testing/page.js';
import './index.js';

const item = (id, more) => ({ widget: 'navitem', id, label: id, ...more });
const nav = (id, ...children) => ({ widget: 'nav', id, label: id, children });

test('a click selects one navitem of the whole bar, and a disabled one is passed over', async () => {
  const children = [
    item('home', { selected: true }),
    item('off', { disabled: true }),
    nav('sales', item('orders', { uuid: 'o' })),
  ];
  const { $, events, idle } = served({
    widget: 'navbar',
    id: 'bar',
    orient: 'vertical',
    on: ['onSelect'],
    children,
  });
  for (const id of ['off', 'orders', 'orders']) $(id).$n('real').click();
  await idle();
  expect([$('home').isSelected(), $('bar').getSelectedItem().id]).toEqual([false, 'orders']);
  expect(events().map(({ name, data }) => [name, data.reference])).toEqual([['onSelect', 'o']]);
});

test.each([true, false])('with autoclose %s, opening a nav decides on its siblings alone', (autoclose) => {
  const { $ } = mounted({
    widget: 'navbar',
    orient: 'vertical',
    autoclose,
    children: [nav('one'), nav('two', nav('inner'))],
  });
  for (const id of ['one', 'two', 'inner']) $(id).$n('real').click();
  expect(['one', 'two', 'inner'].map((id) => $(id).isOpen())).toEqual([!autoclose, true, true]);
});

test('only a stepbar that is not linear follows clicks, and next and back stop at the ends', () => {
  const { $, host } = mounted({
    widget: 'stepbar',
    id: 'bar',
    model: ['One', 'Two', { title: 'Three', error: true }],
  });
  const [bar, onChange] = [$('bar'), vi.fn()];
  bar.listen({ onChange });
  bar.lastChild.$n('content').click();
  expect([bar.back(), bar.next(), bar.firstChild.isComplete()]).toEqual([false, true, true]);
  bar.setLinear(false).lastChild.$n('content').click();
  expect([bar.next(), bar.firstChild.isComplete()]).toEqual([false, false]);
  expect(onChange.mock.calls.map(([event]) => event.data.activeIndex)).toEqual([1, 2]);
  expect(host.querySelector('[aria-current=step]').textContent).toMatch(/Three\s*\(has an error\)/);
  expect(() => bar.setModel([{ name: 'x' }])).toThrow(/model\[0\].*a title/);
  expect(bar.nChildren).toBe(3);
});

test("an optional widget's texts follow the language, there and back", async () => {
  const { host } = mounted({ widget: 'stepbar', activeIndex: 1, model: ['One', 'Two'] });
  await setLocale('de');
  expect(host.textContent).toContain('abgeschlossen');
  await setLocale('en');
  expect(host.textContent).toContain('completed');
});
