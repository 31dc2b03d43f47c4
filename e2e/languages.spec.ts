import { readFileSync } from 'node:fs';
import { pageWith } from './support/json-site.js';
import { expect, idle, test } from './support/test.js';

const inLanguage = (tag, head) =>
  pageWith({ widget: 'window', title: 'A', closable: true }, head).replace('lang="en"', `lang="${tag}"`);
const closeButton = (page) => page.locator('.z-window-close');

/** Holds a language's file back until the result is called. */
function holdBack(site, language) {
  const path = `/dist/locales/${language}.js`;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  site.routes[path] = async (_request, response) => {
    await released;
    response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(readFileSync(`.${path}`));
  };
  return release;
}

test("the page's mounts wait for its language, under a policy with a nonce", async ({ page, site }) => {
  site.policy = "script-src 'nonce-abc'; require-trusted-types-for 'script'; trusted-types zfuse";
  site.routes['/'] = inLanguage('ja-JP').replaceAll('<script ', '<script nonce="abc" ');
  const release = holdBack(site, 'ja');
  await page.goto(site.url, { waitUntil: 'domcontentloaded' });
  expect(await page.evaluate(() => [zk.mounting, !!zk.$('@window')])).toEqual([true, false]);
  release();
  await expect(closeButton(page)).toHaveAccessibleName('閉じる');
});

test('of two switches the last wins, whichever file comes first', async ({ page, site }) => {
  site.routes['/'] = inLanguage('en');
  const release = holdBack(site, 'de');
  await page.goto(site.url);
  await page.evaluate(() => (zk.setLocale('de'), zk.setLocale('en-GB')));
  release();
  await idle(page);
  await expect(page.locator('html')).toHaveAttribute('lang', 'en-GB');
  await expect(closeButton(page)).toHaveAccessibleName('Close');
  await page.evaluate(() => zk.setLocale('de'));
  await expect(closeButton(page)).toHaveAccessibleName('Schließen');
  await page.evaluate(() => zk.setMessages({ close: 'Zu' }));
  await expect(closeButton(page)).toHaveAccessibleName('Zu');
});

test('a page whose language cannot be loaded works in English', async ({ page, site }) => {
  site.routes['/'] = inLanguage('fr');
  site.routes['/dist/locales/fr.js'] = (_request, response) => response.writeHead(404).end();
  await page.goto(site.url);
  await expect(closeButton(page)).toHaveAccessibleName('Close');
  await expect(page.evaluate(() => zk.setLocale('fr'))).rejects.toThrow('fr.js could not be loaded');
});

test("a server's page brings its language", async ({ page, zul }) => {
  await zul('<?page lang="es"?><window title="A" closable="true"/>');
  await expect(closeButton(page)).toHaveAccessibleName('Cerrar');
});
