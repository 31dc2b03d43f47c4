import { expect, test } from 'vitest';
import { Bandbox, Bandpopup, Combobox, Comboitem, Radio, Radiogroup } from '../index.js';
import { openMarkup, shows } from '../testing/markup.js';

const out = '<label id="out"/>';
const button = (id, code) => `<button id="${id}" onClick='${code}'/>`;
const people = `<zscript>const people = new ListModelList([{ name: 'Ada' }, { name: 'Bob' }]);</zscript>`;
const choose = (item) => [
  ['c', 'onChange', { value: item.label }],
  ['c', 'onSelect', { items: [item.uuid], reference: item.uuid }],
];

test('a group that is on no page has one choice too', () => {
  const [first, second] = [new Radio({ checked: true }), new Radio({ checked: true })];
  const group = new Radiogroup({ children: [first, second] });
  const outside = new Radio({ radiogroup: group });
  expect([group.getSelectedIndex(), first.isChecked(), outside.getRadiogroup()]).toEqual([1, false, group]);
  expect(() => group.setSelectedIndex(2)).toThrow('<radiogroup> has 2 items, and none at index 2.');
  expect(() => group.setSelectedItem(new Radio())).toThrow('is not an item of');
});

test('a radio holds any object, which stays on the server', async () => {
  const tab =
    await openMarkup(`${people}<radiogroup onCheck="out.setValue(self.selectedItem.value.name)" id="g">
    <radio id="r" value="\${people.get(1)}"/></radiogroup>${out}`);
  expect(tab.html).not.toContain('Bob');
  const told = ['g', 'onCheck', { reference: tab.uuid('r') }];
  expect(await tab.send(told)).toEqual([]);
  expect(await tab.send(['r', 'onCheck', { checked: true }], told)).toEqual(shows('Bob'));
});

test('a radiogroup shows a model, and shares its selection', async () => {
  const tab = await openMarkup(`${people}<radiogroup id="g" model="\${people}">
    <template name="model"><radio id="\${each.name}" label="\${each.name}"/></template></radiogroup>
    ${button('read', 'out.setValue(people.getSelection()[0].name)')}
    ${button('write', 'people.addToSelection(people.get(0))')}${out}`);
  expect(await tab.send(['Bob', 'onCheck', { checked: true }], ['read', 'onClick'])).toEqual(shows('Bob'));
  expect(await tab.click('write')).toContainEqual(['setAttr', '$Ada', 'checked', true]);
});

test('a selectbox shows a model by its template, and follows it', async () => {
  const tab = await openMarkup(`${people}<selectbox id="s" model="\${people}" selectedIndex="0"
      onSelect="out.setValue(event.getUnselectedObjects()[0].name + people.getSelection()[0].name)">
    <template name="model">Dr \${each.name}</template></selectbox>
    ${button('add', 'people.add(0, { name: "Cy" })')}${out}`);
  expect(tab.nodes.s).toMatchObject({ items: ['Dr Ada', 'Dr Bob'], selectedIndex: 0 });
  expect(await tab.send(['s', 'onSelect', { selectedIndex: 1 }])).toEqual(shows('AdaBob'));
  const items = ['Dr Cy', 'Dr Ada', 'Dr Bob'];
  expect(await tab.click('add')).toEqual([['setAttrs', '$s', { items, selectedIndex: 2 }]]);
});

test('a combobox takes its value from the selection of its model, and gives it back', async () => {
  const tab = await openMarkup(`${people}<zscript>people.addToSelection(people.get(0))</zscript>
    <combobox id="c" model="\${people}" onSelect="out.setValue(event.getSelectedObjects()[0].name + people.isSelected(people.get(1)))">
    <template name="model"><comboitem label="\${each.name}"/></template></combobox>
    ${button('clear', 'people.clearSelection()')}${out}`);
  expect(tab.nodes.c.value).toBe('Ada');
  expect(await tab.send(...choose(tab.nodes.c.children[1]))).toEqual(shows('Bobtrue'));
  expect(await tab.click('clear')).toEqual([['setAttr', '$c', 'value', '']]);
});

test('a search may be asynchronous, and leaves the text alone', async () => {
  const tab = await openMarkup(`<zscript>const found = new ListModelList();
    found.getSubModel = async (text) => (text ? [text + '1', text + '2'] : []);</zscript>
    <combobox id="c" model="\${found}"/>`);
  const commands = await tab.send(['c', 'onChanging', { value: 'x' }]);
  expect(commands.map(([name]) => name)).toEqual(['addChd']);
  expect(JSON.stringify(commands)).toMatch(/"x1".*"x2"/);
});

test('a search that finds the selected item leaves a refused text alone', async () => {
  const tab =
    await openMarkup(`<zscript>const towns = new SimpleListModel(['Bern']); towns.addToSelection('Bern')</zscript>
    <combobox id="c" model="\${towns}" constraint="strict"/>`);
  expect(tab.nodes.c.value).toBe('Bern');
  await tab.send(['c', 'onError', { value: 'x', message: 'No' }]);
  expect(JSON.stringify(await tab.send(['c', 'onChanging', { value: 'B' }]))).not.toContain('setAttr');
});

test('items of one label stay apart', () => {
  const box = new Combobox({ children: [new Comboitem('A'), new Comboitem('A')] });
  box.setSelectedIndex(1);
  expect([box.getValue(), box.getSelectedIndex(), box.clone().getSelectedIndex()]).toEqual(['A', 1, 1]);
  box.setValue('B');
  expect(box.getSelectedItem()).toBeNull();
});

test('a bandbox takes one popup', () => {
  const [box, popup] = [new Bandbox(), new Bandpopup()];
  box.appendChild(popup);
  expect(box.getDropdown()).toBe(popup);
  expect(() => box.appendChild(new Bandpopup())).toThrow('takes one <bandpopup> only');
});

test.each([
  ['<slider id="x" maxpos="9"/>', 'onScroll', { pos: 10 }, 'curpos', 0],
  ['<rating id="x"/>', 'onChange', { rating: 6 }, 'rating', 0],
  ['<rating id="x" readonly="true"/>', 'onChange', { rating: 2 }, 'rating', 0],
  [`<selectbox id="x" items="\${['a']}"/>`, 'onSelect', { selectedIndex: 1 }, 'selectedIndex', -1],
  [
    '<radiogroup disabled="true"><radio id="x"/></radiogroup>',
    'onCheck',
    { checked: true },
    'checked',
    false,
  ],
  [
    '<combobox id="x" readonly="true"><comboitem label="a"/></combobox>',
    'onChange',
    { value: 'b' },
    'value',
    '',
  ],
  ['<bandbox id="x" readonly="true"/>', 'onChange', { value: 'b' }, 'value', ''],
])('%s refuses what no user could enter', async (markup, name, data, property, value) => {
  const tab = await openMarkup(markup);
  const [[command, , ...rest]] = await tab.send(['x', name, data]);
  expect(command === 'setAttr' ? Object.fromEntries([rest]) : rest[0]).toMatchObject({ [property]: value });
  expect(tab.logs.map(({ code }) => code)).toContain('event-dropped');
});
