import { setTimeout as delay } from 'node:timers/promises';
import { expect, idle, test } from './support/test.js';

const field = { widget: 'textbox', id: 'name' };
const push = (page, ...commands) =>
  page.evaluate((each) => zk.Desktop._dt.channel.receive([{ commands: each }]), commands);

test('a late echo of onChanging loses no character, and a correction of a committed value applies @core', async ({
  page,
  site,
  mount,
  $,
}) => {
  site.answer = async ({ events }) => {
    await delay(500);
    return events.map(({ name, data }) => [
      'setAttr',
      '$name',
      'value',
      name === 'onChange' ? data.value.toUpperCase() : data.value,
    ]);
  };
  await mount({ ...field, on: ['onChanging', 'onChange'] });
  await $('$name').click();
  for (const [index, word] of ['one ', 'two ', 'three'].entries()) {
    await page.keyboard.type(word, { delay: 150 });
    await expect.poll(() => site.requests.length).toBeGreaterThan(index);
  }
  await idle(page);
  await expect($('$name')).toHaveValue('one two three');
  await $('$name').blur();
  await expect($('$name')).toHaveValue('ONE TWO THREE');
});

test('an answer to the very text that is typed may rewrite it', async ({ page, site, mount, $ }) => {
  site.answer = ({ events }) => [['setAttr', '$name', 'value', events[0].data.value.toUpperCase()]];
  await mount({ ...field, on: ['onChanging'] });
  await $('$name').fill('abc');
  await expect($('$name')).toHaveValue('ABC');
  await idle(page);
});

for (const how of ['outer', 'rerender']) {
  test(`focus, caret, typed text and scroll outlast ${how}`, async ({ page, mount, $ }) => {
    const list = {
      widget: 'div',
      id: 'list',
      height: '100px',
      style: 'overflow:auto',
      children: [{ widget: 'div', height: '900px' }],
    };
    const form = { widget: 'window', id: 'form', children: [field, list] };
    await mount(form);
    await $('$list').evaluate((node) => node.scrollTo(0, 300));
    await expect($('$list')).toHaveJSProperty('scrollTop', 300);
    await $('$name').fill('hello world');
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await page.evaluate(() => (window.old = document.activeElement).setSelectionRange(2, 5));
    await push(page, how === 'outer' ? ['outer', '$form', form] : ['invoke', '$form', 'rerender']);
    expect(await page.evaluate(() => old.isConnected)).toBe(false);
    await page.keyboard.type('y');
    await expect($('$name')).toHaveValue('hey world');
    await expect($('$list')).toHaveJSProperty('scrollTop', 300);
    await $('$name').blur();
    expect(await page.evaluate(() => zk.$('$name').getValue())).toBe('hey world');
  });
}

test("focus, caret and a listbox's scroll outlast the server's redraw of their window @core", async ({
  page,
  zul,
  $,
}) => {
  await zul(`<window id="form" onOK="self.invalidate()"><textbox id="name"/>
    <listbox id="list" height="150px">${'<listitem label="Row"/>'.repeat(60)}</listbox></window>`);
  const body = $('$list .z-listbox-body');
  await body.evaluate((node) => node.scrollTo(0, 300));
  await expect(body).toHaveJSProperty('scrollTop', 300);
  await $('$name').pressSequentially('held');
  const old = await $('$name').elementHandle();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Enter');
  await expect.poll(() => old.evaluate((node) => node.isConnected)).toBe(false);
  await page.keyboard.type('lo worl');
  await expect($('$name')).toHaveValue('hello world');
  await expect(body).toHaveJSProperty('scrollTop', 300);
});

test('a push leaves a composition intact, and the Enter that ends it is no onOK @chromium', async ({
  page,
  site,
  mount,
  $,
}) => {
  const form = { widget: 'div', id: 'form', children: [{ ...field, on: ['onOK'] }] };
  await mount(form);
  await $('$name').click();
  const input = await page.context().newCDPSession(page);
  await input.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  await push(page, ['setAttr', '$name', 'value', 'pushed'], ['outer', '$form', { ...form, sclass: 'fresh' }]);
  await input.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await input.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await input.send('Input.insertText', { text: '日本' });
  await expect($('$form')).toHaveClass(/fresh/);
  await expect($('$name')).toHaveValue('日本');
  expect(site.events).toEqual([]);
  await page.keyboard.press('Enter');
  await expect.poll(() => site.events.map(({ name }) => name)).toEqual(['onChange', 'onOK']);
});

for (const values of [false, true]) {
  test(`Enter and a click carry the final text ${values ? 'in values' : 'as state events'}`, async ({
    page,
    site,
    mount,
    $,
  }) => {
    await mount({
      values,
      roots: [
        { ...field, on: ['onOK'] },
        { widget: 'button', id: 'save', label: 'Save', on: ['onClick'] },
      ],
    });
    await $('$name').click();
    await page.keyboard.type('Ada\n');
    await idle(page);
    await page.keyboard.type(' L');
    await $('$save').click();
    await idle(page);
    const seen = site.requests.map((request) => [
      request.values?.name ?? request.events[0].data.value,
      request.events.at(-1).name,
    ]);
    expect(seen).toEqual([
      ['Ada', 'onOK'],
      ['Ada L', 'onClick'],
    ]);
  });
}

for (const [name, onChange] of Object.entries({
  redraws: 'p.invalidate()',
  moves: "self.setStyle('margin-bottom: 200px')",
})) {
  test(`a slow click counts although the reply to the blur ${name} the button @core`, async ({
    page,
    zul,
    $,
  }) => {
    await zul(`<vlayout id="p"><textbox id="name" onChange="${onChange}"/>
      <button id="save" label="Save" onClick="out.value = 'Saved ' + name.value"/><label id="out"/></vlayout>`);
    await $('$name').fill('Ada');
    await $('$save').hover();
    await page.evaluate(() => {
      const { fetch } = window;
      window.answered = new Promise(
        (resolve) => (window.fetch = (...args) => fetch(...args).finally(resolve)),
      );
    });
    await page.mouse.down();
    await page.evaluate(() => window.answered.then(() => new Promise((resolve) => setTimeout(resolve, 50))));
    await page.mouse.up();
    await expect($('$out')).toHaveText('Saved Ada');
  });
}
