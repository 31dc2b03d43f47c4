// The bytes of a first load, and of the smallest bundle.
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { withBrowser } from './browser.mjs';
import { withServers } from './servers.mjs';
import { FORM } from './start-up-pages.mjs';

const kibibytes = (body) => gzipSync(body, { level: 9 }).length / 1024;
const sum = (sizes) => sizes.reduce((total, size) => total + size, 0);

/** With `isBare`, only the files that the HTML names get through, and the form must work with those. */
async function loadedSizes(browser, url, isBare) {
  const page = await browser.newPage();
  const html = await (await fetch(url)).text();
  const isNamed = ({ pathname }) => /^\/(zkau)?$/.test(pathname) || html.includes(pathname);
  if (isBare)
    await page.route(
      (address) => !isNamed(address),
      () => {},
    );
  const sizes = [];
  page.on('response', (response) => sizes.push(response.body().then(kibibytes)));
  await page.goto(url, { waitUntil: isBare ? 'commit' : 'networkidle' });
  await page.getByRole('button', { name: 'Save' }).waitFor();
  const before = [...sizes];
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('button', { name: 'Saved' }).waitFor();
  return Promise.all(before);
}

/** The script that the demo of a label, a textbox and a button starts with. */
async function bundleSize() {
  const { output } = await build({ root: 'demo/vite', logLevel: 'error', build: { write: false } });
  const entry = output.find(({ isEntry }) => isEntry);
  return sum(
    output
      .filter((chunk) => chunk === entry || entry.imports.includes(chunk.fileName))
      .map(({ code }) => kibibytes(code)),
  );
}

export async function firstLoad() {
  const [bare, all] = await withServers([{ 'index.zul': FORM }], ({ url }) =>
    withBrowser(async (browser) => [await loadedSizes(browser, url, true), await loadedSizes(browser, url)]),
  );
  return [
    { name: 'a form, until it responds, gzip', unit: 'KiB', value: sum(bare), atMost: 75, zk: 363 },
    { name: 'the same, requests', value: bare.length, zk: 15 },
    { name: 'the same, with all that follows its first paint', unit: 'KiB', value: sum(all) },
    { name: 'bundle of label, textbox and button, gzip', unit: 'KiB', value: await bundleSize(), atMost: 30 },
  ];
}
