import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startZfuse } from './support/processes.js';
import { accessibilityProblems, expect, idle, test as base } from './support/test.js';

const test = base.extend({
  /** Runs `zfuse serve` on a folder of its own, which `zfuse init` has filled. */
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async serve({}, use) {
    const root = mkdtempSync(join(tmpdir(), 'zfuse-e2e-'));
    execFileSync(process.execPath, ['dist/esm/server/cli/main.js', 'init', root]);
    const write = (name, text) => writeFileSync(join(root, name), text);
    let server;
    await use(async (files, ...flags) => {
      for (const [name, text] of Object.entries(files)) write(name, text);
      server = await startZfuse(root, ...flags);
      return Object.assign(server, { write });
    });
    await server?.stop();
    rmSync(root, { recursive: true });
  },
});

/** Its handler says when it starts, and ends once the file `go` exists. */
const SLOW = `<zk><zscript>import { existsSync } from 'node:fs';</zscript><label id="out" value="0"/>
  <button id="slow" label="Slow"><attribute name="onClick">
    console.log('handler started');
    while (!existsSync(desktop.webApp.root + '/go')) await new Promise((resolve) => setTimeout(resolve, 10));
    out.value = Number(out.value) + 1;
  </attribute></button></zk>`;

test('the application that init writes works under a strict policy @core', async ({ page, serve }) => {
  await page.goto((await serve({}, '--csp')).url);
  await page.getByRole('button', { name: 'Greet' }).click();
  await expect(page.locator('.z-errorbox')).toHaveText('Enter a value.');
  await page.getByLabel('Your name').fill('Ada');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Hello, Ada!')).toBeVisible();
});

test('a handler whose connection is cut runs once, and its reply arrives', async ({ page, serve, $ }) => {
  const server = await serve({ 'index.zul': SLOW });
  const sockets = [];
  const proxy = createServer((socket) => {
    const onward = connect(new URL(server.url).port, '127.0.0.1');
    for (const end of [socket, onward]) sockets.push(end.on('error', () => {}));
    socket.pipe(onward).pipe(socket);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const cut = () => sockets.splice(0).forEach((socket) => socket.destroy());
  await page.goto(`http://127.0.0.1:${proxy.address().port}`);
  await $('$slow').click();
  await expect.poll(() => server.output).toContain('handler started');
  cut();
  server.write('go', '');
  await expect($('$out')).toHaveText('1');
  await idle(page);
  expect(server.output.match(/handler started/g)).toHaveLength(1);
  proxy.close();
  cut();
});

test('on SIGTERM a running handler still gets its reply out', async ({ page, serve, $ }) => {
  const server = await serve({ 'index.zul': SLOW });
  await page.goto(server.url);
  await $('$slow').click();
  await expect.poll(() => server.output).toContain('handler started');
  const stopped = server.stop();
  await expect
    .poll(() =>
      fetch(server.url).then(
        ({ ok }) => ok,
        () => false,
      ),
    )
    .toBe(false);
  server.write('go', '');
  await expect($('$out')).toHaveText('1');
  await stopped;
});

test('--watch reloads the page when it or a server module is saved', async ({ page, serve, $ }) => {
  const markup = (text) =>
    `<zk><zscript>import { word } from './word.server.js';</zscript><label id="out" value="${text} \${word}"/></zk>`;
  const server = await serve(
    { 'index.zul': markup('one'), 'word.server.js': 'export const word = "old";' },
    '--watch',
    '--csp',
  );
  await page.goto(server.url);
  await expect($('$out')).toHaveText('one old');
  server.write('index.zul', markup('two'));
  await expect($('$out')).toHaveText('two old');
  server.write('word.server.js', 'export const word = "new";');
  await expect($('$out')).toHaveText('two new');
});

test('a page of a listed origin mounts two pages, with their client code', async ({
  page,
  serve,
  site,
  $,
}) => {
  const { url } = await serve({
    'WEB-INF/zfuse.config.mjs': `export default { origins: ['${site.url}'] };`,
    'part.zul': `<button xmlns:w="client" label="Go" w:onClick="this.setSclass('used')" onClick="self.label = param.name"/>`,
  });
  const holder = (name) =>
    `<div crossorigin="use-credentials" data-zk-src="${url}/part.zul?name=${name}"></div>`;
  site.policy = '';
  site.routes['/'] =
    `<!doctype html><script src="${url}/zkau/web/zk.js"></script>${holder('a')}${holder('b')}`;
  await page.goto(site.url);
  await expect($('@button')).toHaveCount(2);
  for (const button of await $('@button').all()) await button.click();
  await expect(page.locator('.used')).toHaveText(['a', 'b']);
});

test('events forged for disabled and hidden components are dropped and logged', async ({
  page,
  zul,
  zfuseServer,
  $,
}) => {
  const hit = `onClick="out.value += self.id"`;
  await zul(
    `<label id="out"/><button id="off" disabled="true" ${hit}/><div visible="false"><button id="away" ${hit}/></div><button id="fine" ${hit}/>`,
  );
  await page.evaluate(() =>
    ['$off', '$away', '$fine'].forEach((id) => zAu.send(new zk.Event(zk.$(id), 'onClick'))),
  );
  await expect($('$out')).toHaveText('fine');
  await expect
    .poll(() => zfuseServer.output)
    .toMatch(/id="off">: it is disabled[^]*id="away">: it is hidden/);
});

test('a message box is answered by keyboard, and the handler goes on', async ({ page, zul, $ }) => {
  await zul(`<label id="out"/><button id="ask" label="Delete"
    onClick="out.value = await Messagebox.show('Delete the order of 5 March? This cannot be undone.', 'Orders', Messagebox.YES | Messagebox.CANCEL, Messagebox.QUESTION)"/>`);
  for (const [key, answer] of [
    ['Enter', '16'],
    ['Escape', '2'],
  ]) {
    await $('$ask').click();
    await expect(page.getByRole('alertdialog').getByRole('button', { name: 'Yes' })).toBeFocused();
    expect(await accessibilityProblems(page)).toEqual([]);
    await page.keyboard.press(key);
    await expect($('$out')).toHaveText(answer);
  }
});

test('going back tells the server its bookmark, and leaving ends the desktop', async ({
  page,
  zul,
  zfuseServer,
  $,
}) => {
  await zul(`<div onBookmarkChange="out.value = event.bookmark"><label id="out"/>
    <zscript>desktop.whenDestroyed(() => console.log('desktop ended')); let step = 0;</zscript>
    <button id="next" label="Next" onClick="desktop.setBookmark('step ' + ++step)"/></div>`);
  for (const step of [1, 2]) {
    await $('$next').click();
    await expect(page).toHaveURL(new RegExp(`#step%20${step}$`));
  }
  await page.goBack();
  await expect($('$out')).toHaveText('step 1');
  await page.reload();
  await expect($('$out')).toHaveText('step 1');
  await expect.poll(() => zfuseServer.output).toContain('desktop ended');
});

test('on SIGTERM a connection that a browser opened in advance holds nothing up', async ({ serve }) => {
  const server = await serve({});
  const socket = connect(new URL(server.url).port, '127.0.0.1').on('error', () => {});
  await once(socket, 'connect');
  await fetch(server.url);
  expect(await server.stop()).toBe(0);
});

test('on SIGTERM an upload gets 503, and half a request holds nothing up', async ({ serve, request }) => {
  const server = await serve({ 'index.zul': '<button upload="true"/>' });
  const page = await request.get(server.url, { headers: { accept: 'application/json' } });
  const { desktop, roots } = await page.json();
  const [upload, half] = [0, 1].map(() =>
    connect(new URL(server.url).port, '127.0.0.1').on('error', () => {}),
  );
  half.write('GET / HT');
  const head = [
    `POST /zkau?upload&desktop=${desktop}&uuid=${roots[0].uuid} HTTP/1.1`,
    'Host: localhost',
    `Cookie: ${page.headers()['set-cookie'].split(';')[0]}`,
    'Content-Type: multipart/form-data; boundary=b',
    'Content-Length: 10000000',
    'Expect: 100-continue',
  ];
  upload.write(`${head.join('\r\n')}\r\n\r\n`);
  await once(upload, 'data');
  const stopped = server.stop();
  expect(String(await once(upload, 'data'))).toMatch(/^HTTP\/1.1 503/);
  expect(await stopped).toBe(0);
});

test('a second signal names what it cuts off, and leaves no upload on disk @chromium', async ({
  page,
  serve,
  $,
}) => {
  const server = await serve({
    'index.zul': `<button id="up" label="Up" upload="true"
      onUpload="console.log('stored at ' + event.media.content.file); await new Promise(() => {})"/>`,
  });
  await page.goto(server.url);
  const chooser = page.waitForEvent('filechooser');
  await $('$up').click();
  await (await chooser).setFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await expect.poll(() => server.output).toContain('stored at');
  const [, file] = /stored at (.*)/.exec(server.output);
  void server.stop();
  await expect.poll(() => server.output).toMatch(/onUpload for .*up.* delays the stop/);
  expect(existsSync(file)).toBe(true);
  expect([await server.stop(), existsSync(file)]).toEqual([1, false]);
  await expect.poll(() => server.output).toContain('Stopped before a POST request was answered');
});
