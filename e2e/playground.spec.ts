import { examplesOf, families } from '../demo/gallery/examples.server.js';
import { startZfuse } from './support/processes.js';
import { expect, test } from './support/test.js';

let server;
test.beforeAll(async () => (server = await startZfuse('demo', '--csp')));
test.afterAll(() => server.stop());

const ready = (page) => page.locator('main[data-ready]').waitFor({ state: 'attached' });

async function open(page, query = '') {
  await page.goto(`${server.url}/gallery/playground${query}`);
  await ready(page);
  return {
    editor: page.getByLabel('Source text'),
    problem: page.locator('#problem'),
    button: (name) => page.frameLocator('iframe').getByRole('button', { name }),
  };
}

test('it shows edits and the wire, and keeps the last good widgets after a mistake', async ({ page }) => {
  const { editor, problem, button } = await open(page, '?example=buttons/button');
  await expect(button('Print')).toBeVisible();
  await editor.fill('<button id="go" label="Go"/>');
  await button('Go').click();
  await expect(page.getByRole('log')).toContainText(
    /"name": "onClick".*"id": "go"[^]*The server got onClick of go/,
  );
  await page.getByLabel('JSON').check();
  await expect(editor).toHaveValue(/"label": "Go"/);
  await editor.fill('{"widget": "textbox", "rows": "ten"}');
  await expect(problem).toContainText('rows: expected a number');
  await expect(button('Go')).toBeVisible();
  await page.getByLabel('Markup').click();
  await expect(problem).toContainText('Mend this before you switch');
  await expect(page.getByLabel('JSON')).toBeChecked();
  await editor.fill('{"widget": "button", "label": "Stop"}');
  await expect(button('Stop')).toBeVisible();
  await expect(problem).toBeEmpty();
});

test('each mistake gets a message with its line', async ({ page }) => {
  const { editor, problem } = await open(page);
  async function check(cases) {
    for (const [text, message] of cases) {
      await editor.fill(text);
      await expect(problem).toContainText(message);
    }
  }
  await check([
    ['<div>\n<buton/></div>', 'markup:2:1'],
    ['<div>\n<button lable="x"/></div>', /markup:2:9: .*"lable"\. Did you mean/],
    ['<div><a id="x"/>\n<a id="x"/></div>', /markup:2:1: The id "x" is used twice/],
    ['<div>\n<listitem/></div>', /markup:2:1: .*listitem/],
    ['<div>\n<button popup="nope"/></div>', 'markup:2: popup: no widget has the id "nope".'],
  ]);
  await page.getByLabel('JSON').check();
  await expect(editor).toHaveValue(/"popup"/);
  await check([
    ['{"widget": "window",\n"border": normal}', /^json:2:11: Expected a value .* normal/],
    ['{"widget": "div", "children": [\n{"widget": "textbx"}]}', /^json:2: .*"textbx" is not a widget/],
    ['{"roots": [{"widget": "button",\n\n"lable": "x"}]}', /^json:3: .*"lable"/],
    ['[{"widget": "a", "id": "x"},\n{"widget": "a", "id": "x"}]', /^json:2: .*has the id "x"/],
    ['["a",\n]', /^json:2:1: Expected a value/],
  ]);
});

test('listeners work in both forms, and a modal window covers only the stage', async ({ page }) => {
  const { editor, button } = await open(page, '?example=windows/window');
  await page.getByLabel('JSON').check();
  await expect(editor).toHaveValue(/"listeners"/);
  await button('Change…').click();
  await button('Cancel').click();
  await expect(button('Cancel')).toBeHidden();
  await editor.fill(
    '{"widget": "window", "mode": "modal", "children": [{"widget": "button", "label": "In"}]}',
  );
  await expect(button('In')).toBeVisible();
  await page.keyboard.type('  ');
  await expect(editor).toHaveValue(/\} {2}$/);
  await editor.click();
});

test('an edit outlasts a reload, Back and a switch of form', async ({ page }) => {
  const { editor, button } = await open(page);
  await page.getByLabel('JSON').check();
  await expect(editor).toHaveValue(/^\{/);
  await editor.fill((await editor.inputValue()).replace('"Book"', '"Pay ${1} #{2} & <go>"'));
  await page.reload();
  await expect(button('Pay ${1} #{2} & <go>')).toBeVisible();
  await page.getByLabel('Markup').check();
  await expect(editor).toHaveValue(/^<window/);
  await editor.fill((await editor.inputValue()).replace('Pay', 'Sign'));
  await page.getByRole('link', { name: 'Overview' }).click();
  await page.goBack();
  await expect(button('Sign ${1} #{2} & <go>')).toBeVisible();
  await page.getByRole('button', { name: 'Start over' }).click();
  await expect(button('Book')).toBeVisible();
});

test('each example of the gallery runs when pasted, in both forms and translated @slow', async ({ page }) => {
  test.slow();
  const texts = [];
  for (const family of families) {
    await page.goto(`${server.url}/gallery/${family}`);
    await ready(page);
    const jsons = await page.locator('pre.json').allTextContents();
    for (const [index, { name, markup }] of examplesOf(family).entries())
      texts.push([`${family}/${name}`, 'markup', markup], [`${family}/${name}`, 'json', jsons[index]]);
  }
  await open(page);
  const problems = await page.frames()[1].evaluate(async (all) => {
    const { show } = await window.stage;
    const shownText = () => document.querySelector('.stage').textContent;
    return all.flatMap(([name, form, text]) => {
      const first = show(form, text, () => {});
      const before = shownText();
      const second =
        first.translate && show(form === 'json' ? 'markup' : 'json', first.translate(), () => {});
      const changes = shownText() === before ? [] : [`shows "${shownText()}" for "${before}"`];
      return [...first.problems, ...(second?.problems ?? []), ...changes].map(
        (problem) => `${name} ${form} ${problem}`,
      );
    });
  }, texts);
  // The gallery offers no link to the playground for these.
  const refusals = ['basics/reuse', 'choosers/cascader', 'charts/categories'].map((name) =>
    expect.stringMatching(`^${name} markup markup:\\d+:\\d+: .* works in a page of the server's`),
  );
  expect(problems).toEqual(refusals);
});

test('a handler for the Node server is named in a note, and its event is sent', async ({ page }) => {
  const { editor, button } = await open(page);
  await editor.fill('<div>\n<button label="Ask" onClick="await Messagebox.show(1)"/></div>');
  await expect(page.locator('#note')).toContainText('Line 2: onClick is code for the Node server.');
  await button('Ask').click();
  await expect(page.getByRole('log')).toContainText('The server got onClick');
});
