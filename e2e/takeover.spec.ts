import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startZfuse } from './support/processes.js';
import { expect, test } from './support/test.js';

const MODEL = `export default class {
  count = 0;
  person = { name: '' };
  items = Array.from({ length: 40 }, (_, id) => ({ id }));
  add() { this.count++; }
  keep() {}
}`;

const markup = (title) => `<window title="${title}" viewModel="@id('vm') @init('./desk.server.mjs')">
  <tabbox><tabs><tab label="First"/><tab label="Second"/></tabs><tabpanels><tabpanel/><tabpanel>
    <listbox id="list" height="120px" model="@load(vm.items)">
      <template name="model"><listitem label="@load('Item ' += each.id)"/></template></listbox>
  </tabpanel></tabpanels></tabbox>
  <div form="@id('fx') @load(vm.person) @save(vm.person, before='keep')">
    <textbox placeholder="Name" value="@bind(fx.name)"/><textbox placeholder="Note" onOK="@command('add')"/></div>
  <button label="Add" onClick="@command('add')"/><button label="Keep" onClick="@command('keep')"/>
  <label value="@load(vm.count += ' by ' += vm.person.name)"/></window>`;

test('a page outlives a killed server and a deployment, with all that its user sees @chromium', async ({
  page,
}) => {
  const folder = mkdtempSync(join(tmpdir(), 'zfuse-takeover-'));
  const root = join(folder, 'site');
  mkdirSync(root);
  writeFileSync(join(root, 'desk.server.mjs'), MODEL);
  let server;
  async function deploy(title) {
    if (server) process.kill(server.pid, 'SIGKILL');
    await server?.exited;
    writeFileSync(join(root, 'index.zul'), markup(title));
    server = await startZfuse(
      root,
      '--state',
      join(folder, 'state'),
      '--port',
      server ? new URL(server.url).port : '0',
    );
  }
  try {
    await deploy('Monday');
    await page.goto(server.url);
    let loads = 0;
    page.on('load', () => loads++);
    const [note, item] = [page.getByPlaceholder('Note'), page.getByRole('option', { name: 'Item 20' })];
    const scrolled = () => page.evaluate(() => zk.$('$list').$n('body').scrollTop);
    await page.getByRole('tab', { name: 'Second' }).click();
    await page.evaluate(
      () => (zk.$('$list').$n('body').scrollTop = 20 * zk.$('$list').firstChild.$n().offsetHeight),
    );
    await item.click();
    await page.getByPlaceholder('Name').fill('Ann');
    await page.getByRole('button', { name: 'Add' }).click();
    await expect(page.getByText('1 by')).toBeVisible();
    await note.pressSequentially('draft');
    await note.press('ArrowLeft');
    const top = await scrolled();

    for (const [count, title] of [
      [2, 'Monday'],
      [3, 'Tuesday'],
    ]) {
      await deploy(title);
      await note.press('Enter');
      await expect(page.getByText(`${count} by`)).toBeVisible();
      await expect(page.getByText(title)).toBeVisible();
      await expect(note).toBeFocused();
      expect(await note.evaluate(({ value, selectionStart }) => [value, selectionStart])).toEqual([
        'draft',
        4,
      ]);
      await expect(item).toHaveAttribute('aria-selected', 'true');
      await expect(item).toBeInViewport();
      await expect.poll(scrolled).toBe(top);
    }
    await page.getByRole('button', { name: 'Keep' }).click();
    await expect(page.getByText('3 by Ann')).toBeVisible();
    expect(loads).toBe(0);
  } finally {
    await server?.stop();
    rmSync(folder, { recursive: true });
  }
});
