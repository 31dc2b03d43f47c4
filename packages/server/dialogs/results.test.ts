import { expect, test, vi } from 'vitest';
import { openMarkup, shows } from '../testing/markup.js';

function nodesIn(commands, widget) {
  const found = [];
  JSON.stringify(commands, (_, node) => (node?.widget === widget && found.push(node), node));
  return found;
}

const EDITOR = `<window id="editor" closable="true">
  <button id="done" onClick="Dialogs.close(arg.name + '!')"/>
</window>`;

test('a dialog takes arguments, and gives its result or null', async () => {
  const page = await openMarkup(
    `<label id="out"/><button id="edit" onClick="out.value = String(await Dialogs.open('WEB-INF/editor.zul', { name: 'Ada' }))"/>`,
    { 'WEB-INF/editor.zul': EDITOR },
  );
  await page.click('edit');
  expect(await page.click('done')).toEqual(expect.arrayContaining([['rm', '$editor'], ...shows('Ada!')]));
  await page.click('edit');
  expect(await page.send(['editor', 'onClose'])).toEqual(expect.arrayContaining(shows('null')));
});

test('a destructive question has its own labels, and starts on the safe one', async () => {
  const page = await openMarkup(
    `<label id="out"/><button id="ask" onClick="out.value = String(await Dialogs.confirm('Sure?', { ok: 'Delete', cancel: 'Keep', destructive: true }))"/>`,
  );
  const commands = await page.click('ask');
  const [remove, keep] = nodesIn(commands, 'button');
  expect([remove.label, keep.label]).toEqual(['Delete', 'Keep']);
  expect(remove.sclass).toContain('z-danger');
  expect(commands).toContainEqual(['focus', keep.uuid]);
  page.nodes.remove = remove;
  expect(await page.click('remove')).toEqual(expect.arrayContaining(shows('true')));
});

test('long work shows its progress, and stops when the user cancels', async () => {
  const page = await openMarkup(`<label id="out"/>
    <button id="run" onClick="out.value = String(await Dialogs.progress('Importing', async ({ report }) => { for (;;) await report(0.25, 'Row 1'); }))"/>
    <button id="short" onClick="out.value = await Dialogs.progress('Counting', async () => 'done')"/>`);
  const heard = [];
  const hears = (text) =>
    vi.waitUntil(
      async () => (heard.push(...(await page.send())), JSON.stringify(heard).includes(text)),
      20_000,
    );
  [page.nodes.cancel] = nodesIn(await page.click('run'), 'button');
  await hears('Row 1');
  expect(JSON.stringify(heard)).toMatch(/"value"[,:]25\b/);
  heard.push(...(await page.click('cancel')));
  await hears('"$out","value","null"');
  await page.click('short');
  await hears('"$out","value","done"');
  expect(page.logs).toEqual([]);
});

test('one call marks every wrong field that the user can reach, and focuses the first', async () => {
  const page =
    await openMarkup(`<label id="out"/><button id="save" onClick="out.value = String(form.check())"/>
    <formlayout id="form">
      <textbox value="fine" constraint="no empty"/><textbox id="a" constraint="no empty"/><intbox id="b" constraint="no empty"/>
      <textbox constraint="no empty" disabled="true"/><div visible="false"><textbox constraint="no empty"/></div>
    </formlayout>`);
  expect(await page.click('save')).toEqual([
    ...shows('false'),
    ['wrongValue', '$a', 'Enter a value.'],
    ['wrongValue', '$b', 'Enter a value.'],
    ['focus', '$a'],
  ]);
});

test("a bound form's command marks all fields, and a validator's message goes to the field of its key", async () => {
  const page = await openMarkup(
    `<div viewModel="@id('vm') @init('vm.server.js')" form="@id('fx') @load(vm.person) @save(vm.person, before='save') @validator(vm.check)">
      <formfield id="cityField"><textbox id="city" value="@bind(fx.address.city)"/></formfield>
      <textbox id="a" value="@bind(fx.a)" constraint="no empty"/><textbox id="b" value="@bind(fx.b)" constraint="no empty"/>
      <button id="save" onClick="@command('save')"/>
    </div>`,
    {
      'vm.server.js': `export default class {
        person = { a: '', b: '', address: { city: '' } };
        check({ value, addError }) { if (!value.address.city) addError('Name a city.', 'address.city'); }
        save() {}
      }`,
    },
  );
  expect(await page.click('save')).toEqual([
    ['setAttr', '$cityField', 'errorMessage', 'Name a city.'],
    ['wrongValue', '$a', 'Enter a value.'],
    ['wrongValue', '$b', 'Enter a value.'],
    ['focus', '$city'],
  ]);
  expect(await page.send(['city', 'onChange', { value: 'Leeds' }])).toEqual([
    ['setAttr', '$cityField', 'errorMessage', ''],
  ]);
});
