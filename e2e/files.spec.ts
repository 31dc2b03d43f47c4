import { readFileSync } from 'node:fs';
import { accessibilityProblems, expect, test } from './support/test.js';

const file = (name, size, mimeType = 'text/plain') => ({ name, mimeType, buffer: Buffer.alloc(size, 'x') });
const LIST = `out.value = event.medias.map((media) => media.name + ':' + media.getByteData().length).join(' ')`;

async function choose(page, button, files) {
  const chooser = page.waitForEvent('filechooser');
  await button.click();
  await (await chooser).setFiles(files);
}

test('of two good files and one too large, two arrive, one is refused, and the page lives @core', async ({
  page,
  zul,
  $,
}) => {
  await zul(`<button id="up" label="Upload" upload="true,multiple=true,maxsize=2" onUpload="${LIST}"/>
    <label id="out"/><button id="ping" label="Ping" onClick="out.value = 'alive'"/>`);
  await choose(page, $('$up'), [file('a.txt', 1), file('<b>.txt', 2049), file('é.txt', 2048)]);
  await expect($('$out')).toHaveText('a.txt:1 é.txt:2048');
  await expect(page.getByRole('alert')).toHaveText('<b>.txt is larger than 2 KB.');
  await $('$ping').click();
  await expect($('$out')).toHaveText('alive');
});

test('an upload shows its progress, can be cancelled alone, and outlives a redraw @chromium', async ({
  page,
  zul,
  $,
}) => {
  await zul(`<fileupload id="up" label="Upload" upload="true,multiple=true" onUpload="${LIST}"/>
    <label id="out"/><button id="redraw" label="Redraw" onClick="up.invalidate(); out.value = 'redrawn'"/>`);
  const devtools = await page.context().newCDPSession(page);
  const throttle = (uploadThroughput) =>
    devtools.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    });
  await throttle(100_000);
  await choose(page, $('$up'), [file('film.mp4', 15_000_000), file('note.txt', 5)]);
  const bar = page.getByRole('progressbar', { name: 'film.mp4' });
  await expect.poll(() => bar.evaluate((node) => node.value)).toBeGreaterThan(0);
  expect(await accessibilityProblems(page)).toEqual([]);
  await $('$redraw').click();
  await expect($('$out')).toHaveText('redrawn');
  await page.getByRole('button', { name: 'Cancel upload: film.mp4' }).click();
  await expect($('$out')).toHaveText('note.txt:5');
  await expect(page.locator('.z-notice')).toHaveCount(0);
});

test('a handler awaits a file from a dialog, and hands it back as a download', async ({ page, zul, $ }) => {
  await zul(
    `<button id="go" label="Go" onClick="Filedownload.save(await Fileupload.get(), 'copie é.txt')"/>`,
  );
  await $('$go').click();
  const download = page.waitForEvent('download');
  await choose(page, page.getByRole('button', { name: 'Choose file' }), file('a.txt', 3));
  expect((await download).suggestedFilename()).toBe('copie é.txt');
  expect(readFileSync(await (await download).path(), 'utf8')).toBe('xxx');
  await expect(page.locator('.z-messagebox-window')).toHaveCount(0);
});

test('any server can take uploads, and its refusal is shown in its own words', async ({
  page,
  mount,
  site,
  $,
}) => {
  const posts = [];
  site.routes['/files'] = (request, response) => {
    posts.push([new URL(request.url, site.url).searchParams.get('id'), request.headers['x-token']]);
    request
      .resume()
      .on('end', () => response.writeHead(422, { 'Content-Type': 'text/plain' }).end('Disk full.'));
  };
  await mount({
    url: '/files?v=1',
    headers: { 'X-Token': 't' },
    roots: [{ widget: 'fileupload', id: 'up', label: 'Upload' }],
  });
  await choose(page, $('$up'), file('a.txt', 1));
  await expect(page.getByRole('alert')).toHaveText('Disk full.');
  expect(posts).toEqual([['up', 't']]);
});

test('without a server a listener gets the files, and unmounting leaves no input', async ({
  page,
  mount,
  $,
}) => {
  await mount({ url: undefined, roots: [{ widget: 'fileupload', id: 'up', label: 'Upload' }] });
  await page.evaluate(
    () =>
      void zk
        .$('$up')
        .listen({ onUpload: async ({ data }) => zk.$('$up').setLabel(await data.files[0].text()) }),
  );
  await choose(page, $('$up'), file('a.txt', 2));
  await expect($('$up')).toHaveText('xx');
  await page.evaluate(() => zk.$('$up').desktop.unmount());
  await expect(page.locator('input')).toHaveCount(0);
});

test('a toolbarbutton and a menuitem upload too', async ({ page, zul, $ }) => {
  await zul(`<toolbar><toolbarbutton id="tool" label="Tool" upload="true" onUpload="${LIST}"/></toolbar><label id="out"/>
    <menubar><menu id="menu" label="File"><menupopup><menuitem id="item" label="Import" upload="true" onUpload="${LIST}"/></menupopup></menu></menubar>`);
  await choose(page, $('$tool'), file('a.txt', 1));
  await expect($('$out')).toHaveText('a.txt:1');
  await $('$menu').click();
  await choose(page, $('$item'), file('b.txt', 2));
  await expect($('$out')).toHaveText('b.txt:2');
});

test('a refusal names the accepted types, covers no control, and goes at the next click', async ({
  page,
  zul,
  $,
}) => {
  await zul(`<toolbar><toolbarbutton id="up" label="Import" upload="true,accept=.csv|image/*"/>
    <toolbarbutton forEach="1,2,3,4,5,6,7,8,9" label="Action \${each}"/></toolbar>`);
  await choose(page, $('$up'), [file('a.txt', 1)]);
  const refusal = page.getByRole('alert');
  await expect(refusal).toHaveText('a.txt is not of an accepted type. Accepted: .csv, image/*');
  const button = await $('$up').boundingBox();
  expect((await refusal.boundingBox()).y).toBeGreaterThanOrEqual(button.y + button.height);
  await page.getByRole('button', { name: 'Action 1' }).click();
  await expect(refusal).toBeHidden();
});
