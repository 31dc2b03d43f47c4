import { accessibilityProblems, expect, test } from './support/test.js';

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const field = (label, markup) => `<formfield label="${label}">${markup}</formfield>`;

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

async function pointIn(locator, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width * across, y: y + height * down };
}

test('tags, a searched source and a cascader work by keyboard', async ({ page, zul, $ }) => {
  const tell = 'onSelect="out.value = self.selectedObjects.join()"';
  await zul(`<zscript>
      const people = { getSubModel: async (text) => ['Ada', 'Bo'].filter((name) => text ? name.startsWith(text) : false) };
      const places = [{ label: 'France', children: ['Lyon', 'Paris'] }];
    </zscript><label id="out"/>
    ${field('Tags', `<chosenbox model="\${['São', 'b']}" creatable="true" separator="," constraint="no empty" ${tell}/>`)}
    ${field('Person', `<searchbox model="\${people}" ${tell}/>`)}
    ${field('Town', `<cascader model="\${places}" ${tell}/>`)}`);
  await page.getByRole('combobox', { name: 'Tags' }).pressSequentially('sao,new');
  expect(await accessibilityProblems(page)).toEqual([]);
  await press(page, 'Enter');
  await expect($('$out')).toHaveText('São,new');
  await press(page, 'Backspace', 'Backspace');
  await expect(page.getByText('Enter a value.')).toBeVisible();
  await press(page, 'Tab', 'B');
  await expect(page.getByRole('option')).toHaveText(['Bo']);
  await press(page, 'Enter');
  await expect($('$out')).toHaveText('Bo');
  await expect(page.getByRole('combobox', { name: 'Person' })).toHaveValue('Bo');
  await press(page, 'Tab', 'ArrowDown', 'ArrowRight', 'ArrowDown');
  expect(await accessibilityProblems(page)).toEqual([]);
  await press(page, 'Enter');
  await expect($('$out')).toHaveText('Paris');
  await expect(page.getByRole('combobox', { name: 'Town' })).toHaveValue('France / Paris');
});

test('pickers bring their values to the server', async ({ page, zul, $ }) => {
  const tell = 'onChange="out.value = self.text"';
  await zul(`<label id="out"/>
    ${field('Time', `<timepicker format="HH:mm" min="09:00" max="10:00" interval="1800" ${tell}/>`)}
    ${field('Days', `<daterangebox format="yyyy-MM-dd" value="2024-12-02/2024-12-03" constraint="no sun" ${tell}/>`)}
    ${field('Colour', `<colorbox ${tell}/>`)}
    ${field('Price', `<rangeslider id="price" endValue="50" step="10" onRangeValueChange="out.value = self.startValue + '-' + self.endValue"/>`)}`);
  await page.getByRole('combobox', { name: 'Time' }).click();
  await expect(page.getByRole('option')).toHaveText(['09:00', '09:30', '10:00']);
  await press(page, 'ArrowDown', 'ArrowDown', 'Enter');
  await expect($('$out')).toHaveText('09:30');
  await press(page, 'Tab', 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(page.getByRole('gridcell', { name: /Sunday, December 8/ })).toBeDisabled();
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole('gridcell', { name: /December 5,/ }).click();
  await expect($('$out')).toHaveText('2024-12-05 – 2024-12-09');
  await page.getByLabel('Choose colour').fill('#ff0000');
  await expect($('$out')).toHaveText('#ff0000');
  await drag(page, await pointIn(page.getByRole('slider', { name: 'To' })), await pointIn($('$price'), 0.77));
  await expect($('$out')).toHaveText('0-80');
  await page.getByRole('slider', { name: 'From' }).press('End');
  await expect($('$out')).toHaveText('80-80');
});

test('dropped files and a signature are uploaded', async ({ page, zul, $ }) => {
  await zul(`<label id="out"/>
    <dropupload id="drop" maxsize="1" onUpload="out.value = event.medias.map((media) => media.name).join()"/>
    <signature id="sign" onSave="out.value = event.media.name"/>`);
  const dataTransfer = await page.evaluateHandle((pixel) => {
    const transfer = new DataTransfer();
    const bytes = Uint8Array.from(atob(pixel), (char) => char.charCodeAt(0));
    transfer.items.add(new File([bytes], 'a.png', { type: 'image/png' }));
    transfer.items.add(new File(['x'.repeat(2000)], 'big.txt'));
    transfer.items.add(new File(['x'], 'b.txt'));
    return transfer;
  }, PIXEL);
  await $('$drop').dispatchEvent('drop', { dataTransfer });
  await expect($('$out')).toHaveText('a.png,b.txt');
  await expect(page.getByText('big.txt is larger than 1 KB.')).toBeVisible();
  await expect($('$drop').locator('canvas')).toHaveCount(1);
  await expect(page.getByRole('img', { name: 'Uploaded' })).toHaveCount(2);
  await drag(page, await pointIn($('$sign'), 0.2, 0.5), await pointIn($('$sign'), 0.7, 0.3));
  await page.getByRole('button', { name: 'Save' }).click();
  await expect($('$out')).toHaveText('signature.png');
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('an editor formats, links and cleans pasted text under the strict policy', async ({ page, mount }) => {
  await mount({ widget: 'tbeditor', id: 'text', value: '<p style="color:red" onclick="x()">a</p>' });
  const [editor, value] = [
    page.getByRole('textbox', { name: 'Text' }),
    () => page.evaluate(() => zk.$('$text').getValue()),
  ];
  await editor.click();
  await page.getByRole('button', { name: 'Bold' }).click();
  await press(page, 'b', 'Control+b');
  await editor.evaluate((node) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData(
      'text/html',
      '<style>p{}</style><i style="top:0">c</i><img src=x onerror=x()><a href="javascript:x()">d</a>',
    );
    node.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await page.getByRole('button', { name: 'Link' }).click();
  await page.keyboard.type('a.org\n');
  await editor.blur();
  expect(await value()).toBe(
    '<p>a<strong>b</strong><em>c</em>d<a href="https://a.org">https://a.org</a></p>',
  );
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('a chart follows its model and theme, and takes clicks and keys', async ({ page, zul, $ }) => {
  await zul(`<zscript>const model = new SimplePieModel(); model.setValue('a', 1);</zscript><label id="out"/>
    <chart id="chart" type="bar" title="Counts" model="\${model}" onClick="out.value = event.data.value; model.setValue('a', 7)"/>`);
  const canvas = $('$chart').locator('canvas');
  const middle = () =>
    canvas.evaluate((node) =>
      node
        .getContext('2d')
        .getImageData(node.width / 2 + 15, node.height / 2, 1, 1)
        .data.join(),
    );
  await expect.poll(middle).toBe('59,91,219,255');
  await page.evaluate(() => (document.documentElement.dataset.zTheme = 'dark'));
  await expect.poll(middle).toBe('143,165,255,255');
  await page.evaluate(() => delete document.documentElement.dataset.zTheme);
  await canvas.click();
  await expect($('$out')).toHaveText('1');
  await expect(page.getByRole('table', { name: 'Counts' }).getByRole('cell')).toHaveText('7');
  await press(page, 'ArrowRight', 'Enter');
  await expect($('$out')).toHaveText('7');
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('panels move by mouse and by keyboard', async ({ page, zul, $ }) => {
  await zul(`<label id="out"/>
    <portallayout onPortalMove="out.value = [left, right].map((column) => column.children.toArray().map((panel) => panel.title).join('')).join()">
      <portalchildren id="left"><panel title="A"/><panel title="B"/></portalchildren>
      <portalchildren id="right"><panel title="C"/></portalchildren>
    </portallayout>`);
  await drag(page, await pointIn(page.getByText('A', { exact: true })), await pointIn($('$right'), 0.5, 0.9));
  await expect($('$out')).toHaveText('B,CA');
  await press(page, 'ArrowUp', 'ArrowLeft');
  await expect($('$out')).toHaveText('AB,C');
  await expect(page.getByRole('button', { name: /Move A/ })).toBeFocused();
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('an upload is cancelled from its row, and a chart is changed by push', async ({ page, zul, $ }) => {
  await zul(`<zscript>const model = new SimplePieModel(); desktop.enableServerPush(true);</zscript>
    <dropupload id="drop"/><chart model="\${model}"/>
    <button label="Later" onClick="setTimeout(() => model.setValue('a', 42), 100)"/>`);
  await page.route(/upload&/, () => {});
  await $('$drop')
    .locator('input')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await expect(page.getByRole('progressbar', { name: 'a.txt' })).toBeVisible();
  await page.getByRole('button', { name: 'Cancel upload' }).press('Enter');
  await expect(page.getByRole('listitem')).toHaveCount(0);
  await expect(page.getByRole('button', { name: /Drop files/ })).toBeFocused();
  await page.getByRole('button', { name: 'Later' }).click();
  await expect(page.getByRole('cell')).toHaveText('42');
});
