// The bytes of a first load, and how far a script made for the one page would bring them down.
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { withBrowser } from './browser.mjs';
import { withServers } from './servers.mjs';

const FORM = `<window title="Order" border="normal"><vlayout>
  <textbox/><datebox/><combobox><comboitem label="Post"/></combobox><checkbox label="Gift"/>
  <listbox><listhead><listheader label="Item"/></listhead><listitem label="Tea"/></listbox>
  <button label="Save"/></vlayout></window>`;

const CLASSES = [...new Set(FORM.match(/(?<=<)\w+/g))].map((tag) => tag[0].toUpperCase() + tag.slice(1));

const kibibytes = (body) => gzipSync(body, { level: 9 }).length / 1024;

async function loadedSizes(browser, url) {
  const page = await browser.newPage();
  const sizes = [];
  page.on('response', (response) =>
    sizes.push(response.body().then((body) => ({ url: response.url(), size: kibibytes(body) }))),
  );
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.getByRole('button', { name: 'Save' }).waitFor();
  return Promise.all(sizes);
}

/** The size of `zk.js` if it held only these widget classes. */
async function scriptSize(classes) {
  const onlyThose = (code, id) =>
    id.endsWith('/every-widget.ts')
      ? code.replace('...Object.values(classes)', classes.map((name) => `classes.${name}`).join())
      : null;
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    define: { ZFUSE_VERSION: '""' },
    resolve: { alias: { '../push/load.js': '../push/load-bundled.js' } },
    plugins: [{ name: 'only-those', transform: onlyThose }],
    build: {
      write: false,
      target: 'es2022',
      lib: { entry: 'packages/widgets/script.ts', formats: ['iife'], name: 'zfuse' },
    },
  });
  return kibibytes(output[0].code);
}

export async function firstLoad() {
  const loaded = await withServers([{ 'index.zul': FORM }], ({ url }) =>
    withBrowser((browser) => loadedSizes(browser, url)),
  );
  const value = loaded.reduce((sum, { size }) => sum + size, 0);
  const rest = value - loaded.find(({ url }) => url.includes('zk.js')).size;
  return [
    { name: 'first load of a form, gzip', unit: 'KiB', value, atMost: 120, zk: 363 },
    {
      name: "the same, if `zk.js` held only the form's widgets",
      unit: 'KiB',
      value: rest + (await scriptSize(CLASSES)),
    },
    { name: 'the same, if it held no widget', unit: 'KiB', value: rest + (await scriptSize([])) },
    { name: 'first load, requests', value: loaded.length, atMost: 4, zk: 15 },
  ];
}
