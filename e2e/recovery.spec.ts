import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startZfuse } from './support/processes.js';
import { BRISK, expect, idle, test, zfuse } from './support/push-site.js';
import { accessibilityProblems } from './support/test.js';

const FORM = `<vlayout>
  <zscript>desktop.enableServerPush(true)</zscript>
  <textbox id="name" placeholder="Name"/><intbox placeholder="Age"/><textbox id="note" placeholder="Note"/>
  <textbox id="secret" type="password" placeholder="Password"/>
  <n:input xmlns:n="native" type="file" aria-label="Photo"/>
  <checkbox id="news" label="News"/>
  <radiogroup id="size"><radio label="S" checked="true"/><radio label="L"/></radiogroup>
  <slider id="volume" maxpos="10" step="3"/><rating id="stars" rating="1"/>
  <button label="Save" onClick="out.value = [name.value, note.value, secret.value, news.checked, size.selectedIndex, volume.curpos, stars.rating].join()"/>
  <label id="out"/>
</vlayout>`;

const RETURNED = /was loaded again/;

/** Counts the desktops that the server starts from now on. */
function countDesktops({ app }) {
  const count = { value: 0 };
  app.addListener({ desktopInit: () => count.value++ });
  return count;
}

test('after a restart the page comes back unasked, with all entries but the password and the file @core', async ({
  page,
  $,
}) => {
  const root = mkdtempSync(join(tmpdir(), 'zfuse-e2e-'));
  writeFileSync(join(root, 'index.zul'), FORM);
  let server = await startZfuse(root, '--csp');
  try {
    await page.goto(server.url);
    await $('$name').fill('Ada <b>');
    await page.getByPlaceholder('Age').fill('many');
    await $('$secret').fill('hunter2');
    await page.evaluate(() => void zk.$('$secret').setType('text'));
    await page.getByLabel('Photo').setInputFiles('LICENSE');
    await page.getByLabel('News').check();
    await page.getByLabel('L', { exact: true }).check();
    await $('$volume').click({ position: { x: 198, y: 12 } });
    await $('$stars .z-rating-icon').nth(3).click();
    await $('$note').fill('half a sen');
    await page.addInitScript(() => (window.handedOver = JSON.stringify({ ...sessionStorage })));

    await server.stop();
    await expect(page.getByText('Reconnecting…')).toBeVisible();
    server = await startZfuse(root, '--csp', '--port', new URL(server.url).port);
    await expect(page.getByText(RETURNED)).toContainText('What you typed is back, except passwords.', {
      timeout: 20_000,
    });
    const handedOver = await page.evaluate('handedOver');
    expect(handedOver).toContain('Ada');
    expect(handedOver).not.toMatch(/hunter2|LICENSE/);
    expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
    await expect(page.getByPlaceholder('Age')).toHaveValue('many');
    await page.keyboard.type('tence');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect($('$out')).toHaveText('Ada <b>,half a sentence,,true,1,10,4');
  } finally {
    await server.stop();
    rmSync(root, { recursive: true });
  }
});

/** An editor of one of two records, and a field that Go empties. */
function editor(page) {
  const { Button, Textbox } = zfuse;
  const [name, line] = [new Textbox({ id: 'name', value: 'first' }), new Textbox({ id: 'line' })];
  for (const field of [name, line]) field.setPlaceholder(field.id);
  const next = new Button({ id: 'next', label: 'Next', onClick: () => name.setValue('second') });
  page.roots.addAll([
    name,
    line,
    next,
    new Button({ id: 'go', label: 'Go', onClick: () => line.setValue('') }),
  ]);
}

test('an action on an expired page brings it back, and is not run by surprise', async ({
  serve,
  page,
  $,
}) => {
  const site = await serve({ richlets: { '/': editor } });
  const desktop = await site.open();
  await $('$line').fill('unsent');
  desktop.session.invalidate();
  await $('$go').click();
  await expect(page.getByText(RETURNED)).toBeVisible();
  await idle(page);
  await expect($('$line')).toHaveValue('unsent');
});

test('an edit never lands in another record, and what was sent does not return', async ({
  serve,
  page,
  $,
}) => {
  const site = await serve({ richlets: { '/': editor } });
  const desktop = await site.open();
  await $('$line').fill('sent');
  await $('$go').click();
  await $('$next').click();
  await expect($('$name')).toHaveValue('second');
  await $('$name').fill('second, edited');
  desktop.session.invalidate();
  await $('$go').click();
  await expect(page.getByLabel('could not be put back')).toHaveValue('second, edited');
  await expect($('$name')).toHaveValue('first');
  await expect($('$line')).toHaveValue('');
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('a scale that has shrunk and a field that has become read-only take no entry', async ({
  serve,
  page,
  $,
}) => {
  let isChanged = false;
  const form = ({ roots }) =>
    roots.addAll([
      new zfuse.Slider({ id: 'volume', curpos: 5, maxpos: isChanged ? 50 : 100 }),
      new zfuse.Textbox({ id: 'note', readonly: isChanged }),
    ]);
  const site = await serve({
    push: BRISK,
    richlets: { '/': (each) => (form(each), each.desktop.enableServerPush(true)) },
  });
  const desktop = await site.open();
  await page.getByRole('slider').press('End');
  await $('$note').fill('late');
  isChanged = true;
  desktop.destroy();
  await expect(page.getByLabel('could not be put back')).toHaveValue('late');
  await expect(page.getByRole('slider')).toHaveValue('5');
  await expect($('$note')).toHaveValue('');
});

test("an idle page waits for Reload, which keeps the user's entries from another user", async ({
  serve,
  page,
  $,
}) => {
  let user = 'ada';
  const site = await serve({ push: BRISK, authenticate: () => user });
  const loads = countDesktops(site);
  await site.open();
  for (const [next, text] of [
    ['ada', 'mine'],
    ['bob', ''],
  ]) {
    await $('$text').fill('mine');
    user = next;
    for (const session of site.app.sessions.values()) session.invalidate();
    await page.getByRole('button', { name: 'Reload' }).click();
    await expect(page.getByText(RETURNED)).toBeVisible();
    await expect($('$text')).toHaveValue(text);
  }
  expect(loads.value).toBe(3);
});

test('a page that keeps losing its desktop comes back three times, and then waits', async ({
  serve,
  page,
}) => {
  const site = await serve({ push: { ...BRISK, transports: ['polling'] } });
  const loads = countDesktops(site);
  site.app.addListener({ executionCleanup: ({ desktop }) => desktop.outbox.seq && desktop.destroy() });
  await page.goto(site.proxy.url);
  await expect.poll(() => loads.value).toBe(4);
  await expect(page.getByRole('button', { name: 'Reload' })).toBeVisible();
  await expect(once(page, 'request', { signal: AbortSignal.timeout(500) })).rejects.toThrow();
  expect(loads.value).toBe(4);
});

test('Back brings the entries back, and an ordinary visit does not', async ({ serve, page, $ }) => {
  const site = await serve();
  await site.open();
  await $('$text').fill('typed');
  await site.open(page, '/?elsewhere');
  await page.goBack();
  await expect($('$text')).toHaveValue('typed');
  await site.open(page, '/?elsewhere');
  await site.open();
  await expect($('$text')).toHaveValue('');
});

test('a page inside another is mounted anew, and its host stays as it is', async ({ serve, page, $ }) => {
  const host = '<script src="/zkau/web/zk.js"></script><input id="own"><div data-zk-src="/"></div>';
  const routes = { '/host': (_, response) => response.setHeader('content-type', 'text/html').end(host) };
  const site = await serve({ routes, push: BRISK });
  const desktop = await site.open(page, '/host');
  await page.locator('#own').fill("the host's");
  await $('$text').fill('typed');
  desktop.destroy();
  await expect(page.getByText(RETURNED)).toBeVisible();
  await expect($('$text')).toHaveValue('typed');
  await expect(page.locator('#own')).toHaveValue("the host's");
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('with recover: false nothing is stored, and the notice stays', async ({ serve, page, $ }) => {
  const site = await serve({ recover: false, push: BRISK });
  const desktop = await site.open();
  await $('$text').fill('typed');
  desktop.destroy();
  await expect(page.getByRole('alert')).toContainText('expired');
  await site.open(page, '/?elsewhere');
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
});

test('texts that were sent to an expired page are shown to be copied', async ({ serve, page, $ }) => {
  const chat = ({ roots }) => roots.addAll([new zfuse.Textbox({ id: 'line', onSend() {} })]);
  const site = await serve({ richlets: { '/': chat } });
  const desktop = await site.open();
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/zkau**', (route) => held.then(() => route.continue()));
  await $('$line').pressSequentially('one\ntwo\nhalf');
  desktop.session.invalidate();
  release();
  await expect(page.getByLabel('could not be put back')).toHaveValue('one\ntwo');
  await expect($('$line')).toHaveValue('half');
});
