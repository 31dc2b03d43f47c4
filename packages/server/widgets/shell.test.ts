import { expect, test } from 'vitest';
import { Rowlayout, Splitlayout } from '../index.js';
import { openMarkup, shows } from '../testing/markup.js';

const report = (expression) => `<label id="out"/><button id="ask" onClick="out.value = ${expression}"/>`;
const ask = ['ask', 'onClick'];

test('a browser cannot select a navitem that is disabled, hidden or foreign', async () => {
  const page = await openMarkup(`${report('bar.selectedItem.id')}
    <navbar id="bar">
      <navitem id="a" selected="true"/><navitem id="off" disabled="true"/>
      <nav visible="false"><navitem id="hidden"/></nav><nav><navitem id="b"/></nav>
    </navbar>
    <navbar><navitem id="foreign"/></navbar>`);
  const select = (id) => ['bar', 'onSelect', { reference: page.nodes[id].uuid }];
  expect(await page.send(...['off', 'hidden', 'foreign'].map(select), ask)).toEqual(
    expect.arrayContaining(shows('a')),
  );
  expect(await page.send(select('b'), ask)).toEqual(expect.arrayContaining(shows('b')));
});

test('a browser moves a stepbar and cards only where the user can, and only to what exists', async () => {
  const page =
    await openMarkup(`${report('[fixed.activeIndex, free.activeIndex, wizard.selectedIndex, cards.selectedIndex].join()')}
    <stepbar id="fixed"><step/><step/></stepbar><stepbar id="free" linear="false" model="\${['a', 'b']}"/>
    <cardlayout id="wizard" swipeable="false"><div/><div/></cardlayout><cardlayout id="cards"><div/><div/></cardlayout>`);
  const moves = [1, 2].flatMap((index) => [
    ...['fixed', 'free'].map((id) => [id, 'onChange', { activeIndex: index }]),
    ...['wizard', 'cards'].map((id) => [id, 'onSelect', { index }]),
  ]);
  expect(await page.send(...moves, ask)).toEqual(expect.arrayContaining(shows('0,1,0,1')));
});

test('an open drawer with a mask keeps events from the page beneath', async () => {
  const page = await openMarkup(`${report("'heard'")}<drawer id="side" visible="true"/>`);
  expect(await page.send(ask)).toEqual([]);
  expect(await page.send(['side', 'onOpen', { open: false }], ask)).toEqual(shows('heard'));
});

test('a bound navbar saves the chosen item, and a toast checks its arguments', async () => {
  const page = await openMarkup(
    `<div viewModel="@id('vm') @init('./vm.server.js')">
      <navbar id="bar" selectedItem="@bind(vm.page)"><navitem id="a" label="A"/><navitem id="b" label="B"/></navbar>
      <label id="out" value="@load(vm.page)"/>
      <button id="bad" onClick="try { Toast.show('x', 'fatal') } catch (error) { out.value = error.message }"/>
    </div>`,
    { 'vm.server.js': "export default class { page = 'A'; }" },
  );
  expect(page.nodes.a.selected).toBe(true);
  expect(await page.send(['bar', 'onSelect', { reference: page.nodes.b.uuid }])).toEqual(
    expect.arrayContaining(shows('B')),
  );
  expect(JSON.stringify(await page.send(['bad', 'onClick']))).toMatch(/Toast\.show.*fatal/);
});

test('wrong sizes are refused on the server too', () => {
  expect(() => new Splitlayout({ minWidths: 'a,b' })).toThrow(/minWidths.*"a,b"/);
  expect(() => new Rowlayout({ spacing: 'wide' })).toThrow(/spacing.*"wide"/);
});
