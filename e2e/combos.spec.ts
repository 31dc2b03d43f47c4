import { accessibilityProblems, expect, idle, test } from './support/test.js';

const log = (text) => `out.setValue(out.getValue() + ${text} + ";")`;
const out = '<button label="Next"/><label id="out"/>';
const fruit = `<comboitem label="Apple"/><comboitem label="Banana" disabled="true"/>
  <comboitem label="Cherry" description="Red"/><comboitem label="Chestnut"/>`;
const onSelect = `onSelect='${log('self.getSelectedIndex() + self.getValue()')}'`;
const combobox = (attributes, items = fruit) =>
  `<label for="c" value="Fruit"/><combobox id="c" ${attributes}>${items}</combobox>${out}`;

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test('completion keeps the letters of a text that leaves the list, and can be deleted @core', async ({
  page,
  zul,
  $,
}) => {
  await zul(combobox(`autodrop="true" ${onSelect}`));
  const input = page.getByRole('combobox');
  await input.pressSequentially('ch');
  await expect(input).toHaveValue('Cherry');
  await expect(page.getByRole('option', { selected: true })).toContainText('Cherry');
  expect(await accessibilityProblems(page)).toEqual([]);
  await input.pressSequentially('ai');
  await expect(input).toHaveValue('chai');
  await input.clear();
  await input.pressSequentially('a');
  await press(page, 'Backspace');
  await expect(input).toHaveValue('A');
  await input.fill('chestnut');
  await press(page, 'Tab');
  await expect(page.getByRole('button', { name: 'Next' })).toBeFocused();
  await expect($('$out')).toHaveText('3Chestnut;');
});

test('without instantSelect, Enter selects and Escape takes back', async ({ page, zul, $ }) => {
  await zul(
    combobox(`instantSelect="false" ${onSelect} onOK='${log('"ok"')}' onCancel='${log('"cancel"')}'`),
  );
  await page.getByRole('button', { name: 'Open list' }).click();
  await press(page, 'ArrowDown', 'ArrowDown', 'Enter', 'Alt+ArrowDown', 'ArrowDown');
  await expect(page.getByRole('combobox')).toHaveValue('Chestnut');
  await press(page, 'Escape', 'Enter');
  await expect($('$out')).toHaveText('2Cherry;ok;');
  await expect(page.getByRole('combobox')).toHaveValue('Cherry');
});

test('a read-only one is a list, in which items of one label stay apart', async ({ page, zul, $ }) => {
  await zul(combobox(`readonly="true" selectedIndex="4" ${onSelect}`, `${fruit}<comboitem label="Apple"/>`));
  await page.getByRole('combobox').click();
  await expect(page.getByRole('option').last()).toHaveAttribute('aria-selected', 'true');
  await page.getByText('Banana').click({ force: true });
  await page.getByRole('option').first().click();
  await expect(page.getByRole('option')).toHaveCount(0);
  await press(page, 'c', 'End');
  await expect($('$out')).toHaveText('0Apple;2Cherry;4Apple;');
});

test('strict refuses other text, and takes any letter case', async ({ page, zul, $ }) => {
  await zul(combobox(`constraint="strict" autocomplete="false" ${onSelect}`));
  await page.getByRole('combobox').fill('Banana');
  await press(page, 'Tab');
  await expect($('.z-errorbox')).toHaveText('Choose a value from the list.');
  await page.getByRole('combobox').fill('APPLE');
  await press(page, 'Tab');
  await expect($('$out')).toHaveText('0Apple;');
  await expect($('.z-errorbox')).toHaveCount(0);
});

test('items that come late keep the text, the focus and the open list', async ({ page, site, mount }) => {
  const towns = ['Bergen', 'Berlin', 'Bern'];
  let release;
  const held = new Promise((resolve) => (release = resolve));
  site.answer = async ({ events }) => {
    await held;
    const { value } = events.at(-1).data;
    const found = towns.filter((town) => town.toLowerCase().startsWith(value));
    return [
      ['invoke', '$c', 'clear'],
      ['addChd', '$c', found.map((label) => ({ widget: 'comboitem', label }))],
    ];
  };
  await mount({
    widget: 'combobox',
    id: 'c',
    autodrop: true,
    emptySearchMessage: 'No town',
    on: ['onChanging'],
  });
  const input = page.getByRole('combobox');
  await input.pressSequentially('be');
  await expect(page.getByText('No town')).toBeVisible();
  await expect.poll(() => site.requests.length).toBe(1);
  await input.pressSequentially('rl');
  release();
  await expect(page.getByRole('option')).toHaveText(['Berlin']);
  await expect(input).toHaveValue('Berlin');
  await page.keyboard.type('x');
  await expect(page.getByText('No town')).toBeVisible();
  await expect(input).toHaveValue('berlx');
});

test('a model is searched as one types, and takes the selection', async ({ page, zul, $ }) => {
  await zul(`<zscript>const towns = new SimpleListModel(['Bergen', 'Berlin', 'Oslo']);</zscript>
    ${combobox(`model="\${towns}" autodrop="true" constraint="strict" onSelect='${log('towns.getSelection()')}'`, '')}`);
  await page.getByRole('combobox').pressSequentially('ber');
  await expect(page.getByRole('option')).toHaveText(['Bergen', 'Berlin']);
  await idle(page);
  await page.getByRole('option').last().click();
  await expect($('$out')).toHaveText('Berlin;');
  await expect(page.getByRole('combobox')).toHaveValue('Berlin');
});

test('a list in a clipped modal window is wholly visible, and goes with its owner @core', async ({
  page,
  zul,
  $,
}) => {
  await zul(`<window mode="modal" title="Pick" height="110px" style="overflow:hidden">
    <combobox id="c" popupWidth="150%">${fruit}</combobox></window>`);
  await page.getByRole('button', { name: 'Open list' }).click();
  const [list, field, frame] = await Promise.all(
    ['.z-combobox-popup', '$c', '@window'].map((each) => $(each).boundingBox()),
  );
  expect(list.y + list.height).toBeGreaterThan(frame.y + frame.height);
  expect(list.width).toBeCloseTo(field.width * 1.5, 0);
  await page.getByText('Chestnut').click({ trial: true });
  await page.evaluate(() => void zk.$('$c').rerender());
  await expect(page.getByText('Chestnut')).toBeVisible();
  await page.evaluate(() => zk.$('$c').detach());
  await expect(page.locator('.z-floating')).toHaveCount(0);
});

test('keys lead into a bandbox popup and back, and its content is not the field', async ({
  page,
  zul,
  $,
}) => {
  await zul(`<bandbox id="b" readonly="true" placeholder="Who" onOpen='${log('event.isOpen()')}' onBlur='${log('"blur"')}'>
    <bandpopup><textbox id="t" placeholder="Name" onOK="b.setValue(self.getValue()); b.close()"/></bandpopup></bandbox>${out}`);
  await page.getByRole('combobox').focus();
  await press(page, 'ArrowDown', 'ArrowDown');
  await expect($('$t')).toBeFocused();
  expect(await accessibilityProblems(page)).toEqual([]);
  await press(page, 'A', 'Enter');
  await expect(page.getByRole('combobox')).toHaveValue('A');
  await expect(page.getByRole('combobox')).toBeFocused();
  await press(page, 'Alt+ArrowDown', 'Tab', 'Escape');
  await expect($('$out')).toHaveText('true;true;false;');
});
