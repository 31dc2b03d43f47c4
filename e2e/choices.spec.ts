import { accessibilityProblems, expect, idle, test } from './support/test.js';

const log = (text) => `out.setValue(out.getValue() + ${text} + ";")`;
const out = '<label id="out"/>';
const lastEvents = (site) => site.requests.at(-1).events.map(({ id, name }) => `${id} ${name}`);

test('a checkbox goes round its states by click and Space, in each mold', async ({ page, zul, $ }) => {
  await zul(`<checkbox id="three" mold="tristate" label="Three" onCheck='${log('self.getState()')}'/>
    <checkbox mold="switch" label="Switch"/><checkbox id="bold" mold="toggle" label="Bold"/>${out}`);
  await page.getByText('Three').click();
  await expect(page.getByLabel('Three')).toBeChecked({ indeterminate: true });
  await page.keyboard.press('Space');
  await page.keyboard.press('Space');
  await expect($('$out')).toHaveText('INDETERMINATE;CHECKED;UNCHECKED;');
  await page.getByRole('switch').click();
  await expect(page.getByRole('switch')).toBeChecked();
  await $('$bold').click();
  await expect($('$bold')).toHaveClass(/z-checkbox-toggle-on/);
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('arrows move among the enabled radios of a group, wherever they are', async ({ page, zul, $ }) => {
  await zul(`<radio id="far" label="Far" radiogroup="g"/>
    <radiogroup id="g" selectedIndex="0" onCheck='${log('event.getTarget().getId() + self.getSelectedIndex()')}'>
      <radio id="a" label="A"/><radio label="B" disabled="true"/><div><radio id="c" label="C"/></div>
    </radiogroup><radiogroup><radio label="Other" checked="true"/></radiogroup>${out}`);
  await page.keyboard.press('Tab');
  await expect(page.getByLabel('A', { exact: true })).toBeFocused();
  for (const expected of ['c2;', 'c2;far3;']) {
    await page.keyboard.press('ArrowDown');
    await expect($('$out')).toHaveText(expected);
  }
  await expect($('.z-radio-on')).toHaveText(['Far', 'Other']);
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('a slider follows keys, presses and drags, also right to left', async ({ page, site, mount, $ }) => {
  const slider = { widget: 'slider', width: 218, curpos: 33, step: 5, on: ['onScroll'] };
  await mount([
    { ...slider, id: 'one', pageIncrement: 20, attributes: { 'aria-label': 'One' } },
    { ...slider, id: 'two', attributes: { 'aria-label': 'Two', dir: 'rtl' } },
  ]);
  const press = async (key, value) => {
    await page.getByLabel('One').press(key);
    await expect(page.getByLabel('One')).toHaveValue(value);
  };
  await press('ArrowLeft', '30');
  await press('ArrowRight', '35');
  await press('PageUp', '55');
  await press('End', '100');
  await $('$one').click({ position: { x: 20, y: 12 } });
  await expect(page.getByLabel('One')).toHaveValue('80');

  await $('$two').click({ position: { x: 49, y: 12 } });
  await expect(page.getByLabel('Two')).toHaveValue('80');
  await expect(page.getByLabel('Two')).toBeFocused();
  const { x, y } = await $('$two').boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 109, y, { steps: 3 });
  await expect($('.z-slider-popup')).toHaveText('50');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(page.getByLabel('Two')).toHaveValue('80');
  await idle(page);
  expect(site.requests.at(-1).events.at(-1)).toMatchObject({ id: 'two', data: { pos: 80 } });
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('a rating takes keys, and a second click clears it', async ({ page, zul, $ }) => {
  await zul(
    `<label for="r" value="Taste"/><rating id="r" rating="2" onChange='${log('event.getRating()')}'/>${out}`,
  );
  await page.getByLabel('Taste').press('ArrowRight');
  await expect(page.getByLabel('Taste')).toHaveAttribute('aria-valuetext', '3 of 5');
  await $('.z-rating-icon:eq(2)').click();
  await expect($('$out')).toHaveText('3;0;');
});

test('named choices take part in a form, in its reset, and in values', async ({ page, site, mount, $ }) => {
  const radios = ['S', 'M'].map((label) => ({ widget: 'radio', label }));
  const fields = [
    { widget: 'checkbox', id: 'gift', label: 'Gift', value: 'yes' },
    { widget: 'radiogroup', id: 'size', selectedIndex: 0, children: radios, on: ['onCheck'] },
    { widget: 'selectbox', id: 'land', items: ['Peru', { label: 'Chile', value: 'cl' }] },
    { widget: 'slider', id: 'level', curpos: 7, step: 5 },
    { widget: 'rating', id: 'stars', rating: 1 },
  ].map((field) => ({ ...field, name: field.id }));
  await mount({ values: true, roots: [{ widget: 'native', tag: 'form', children: fields }] });
  const sent = () => page.evaluate(() => String(new URLSearchParams(new FormData(document.forms[0]))));
  const first = 'size=S&level=7&stars=1';
  expect(await sent()).toBe(first);
  await page.getByText('Gift').click();
  await $('$land').selectOption('Chile');
  await $('$level input').press('End');
  await $('.z-rating-icon:eq(3)').click();
  await page.getByLabel('M').click();
  await idle(page);
  expect(await sent()).toBe('gift=yes&size=M&land=cl&level=100&stars=4');
  expect(lastEvents(site).at(-1)).toBe('size onCheck');
  expect(site.requests.at(-1).values).toEqual({ gift: true, size: 'M', land: 'cl', level: 100, stars: 4 });
  await page.evaluate(() => document.forms[0].reset());
  await expect.poll(sent).toBe(first);
  await expect($('.z-radio-on,.z-checkbox-on')).toHaveText(['S']);
});

test('Down and Up move a vertical slider and rating their own way @core', async ({ page, mount }) => {
  await mount([
    { widget: 'slider', orient: 'vertical', curpos: 6, maxpos: 10, step: 3 },
    { widget: 'rating', orient: 'vertical', rating: 3 },
  ]);
  for (const [index, expected] of ['9 10 10 9 6', '4 5 5 4 3'].entries()) {
    const [range, values] = [page.getByRole('slider').nth(index), []];
    for (const way of ['Down', 'Down', 'Down', 'Up', 'Up']) {
      await range.press(`Arrow${way}`);
      values.push(await range.inputValue());
    }
    expect(values.join(' ')).toBe(expected);
  }
});

test('a checkbox stands on the line with or without a label @core', async ({ zul, $ }) => {
  await zul(`<div><checkbox id="bare"/><checkbox id="named" label="Named"/><label value="Text"/></div>`);
  const topOf = async (id) => (await $(`$${id} input`).boundingBox()).y;
  expect(await topOf('bare')).toBeCloseTo(await topOf('named'), 0);
});

test('a narrow cell does not break the word of a button', async ({ zul, $ }) => {
  const buttons = `<button label="Remove"/><toolbarbutton label="Remove"/><checkbox mold="toggle" label="Remove"/>`;
  await zul(`<grid width="300px"><columns>${'<column width="50px"/>'.repeat(3)}</columns>
    <rows><row id="row">${buttons}</row></rows></grid>`);
  for (const kind of ['button', 'toolbarbutton', 'checkbox'])
    expect((await $(`$row .z-${kind}`).boundingBox()).height, kind).toBeLessThan(36);
});
