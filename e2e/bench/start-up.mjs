// How soon a page from the Node server shows, beside a static copy of its own DOM.
import { withBrowser } from './browser.mjs';
import { inTurns, median } from './figures.mjs';
import { withServers } from './servers.mjs';
import { PAGES } from './start-up-pages.mjs';

const SLOW_NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6e6 / 8,
  uploadThroughput: 750e3 / 8,
};

/** Runs in the page: milliseconds from the navigation to the end of the first frame that has the widgets. */
function timeFirstFrame() {
  window.shown = new Promise((resolve) => {
    const look = () =>
      requestAnimationFrame(() =>
        document.readyState !== 'loading' && document.querySelector('.z-page')
          ? setTimeout(() => resolve(performance.now()))
          : look(),
      );
    look();
  });
}

const settle = (page) => page.waitForFunction(() => !window.zk?.mounting, null, { polling: 50 });

/** The DOM as it is once the page has loaded, with zk.css and no script. */
async function staticCopy(browser, url) {
  const page = await browser.newPage();
  await page.goto(url);
  await settle(page);
  const html = await page.evaluate(() => {
    const sheet = document.querySelector('link[href$="/zk.css"]').outerHTML;
    return `<!doctype html><html lang="en"><meta charset="utf-8">${sheet}<body class="z-body">${document.querySelector('.z-page').outerHTML}`;
  });
  await page.close();
  return html;
}

async function openTimed(browser, network) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.addInitScript(timeFirstFrame);
  if (network)
    await (await page.context().newCDPSession(page)).send('Network.emulateNetworkConditions', network);
  return page;
}

async function timeOf(page, url) {
  await page.goto('about:blank');
  await page.goto(url, { waitUntil: 'commit' });
  return page.evaluate(() => window.shown);
}

async function cold(browser, urls, runs) {
  return inTurns(runs, urls, async (url) => {
    const page = await openTimed(browser, SLOW_NETWORK);
    return timeOf(page, url).finally(() => page.close());
  });
}

/** The first visits fill the browser's caches, of files and of compiled code. */
async function cached(browser, urls, runs) {
  const page = await openTimed(browser);
  const visit = (url) => timeOf(page, url).finally(() => settle(page));
  await inTurns(3, urls, visit);
  return inTurns(runs, urls, visit).finally(() => page.close());
}

const figure = (screen, way, name, atMost) => (runs) =>
  withServers([{ 'index.zul': PAGES[screen] }], ({ url, write }) =>
    withBrowser(
      async (browser) => {
        write('copy.html', await staticCopy(browser, url));
        const [value, copy] = (await way(browser, [url, `${url}/copy.html`], runs)).map(median);
        return [{ name, unit: 'ms', value, baseline: { name: 'static copy', value: copy }, atMost }];
      },
      { limitsFrames: true },
    ),
  );

const cachedFigure = (screen) => [
  `start-${screen.replaceAll(' ', '-')}`,
  figure(screen, cached, `start: ${screen}, cached`, /sign-in|admin/.test(screen) ? 1.6 : 1.5),
];

export const startUp = {
  'start-cold': figure('sign-in', cold, 'start: sign-in, cold, at 1.6 Mbit/s and 150 ms', 1.5),
  ...Object.fromEntries(Object.keys(PAGES).map(cachedFigure)),
};
