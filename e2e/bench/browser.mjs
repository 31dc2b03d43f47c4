import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { browserPath } from '../../scripts/setup.mjs';

export const ZFUSE_FILES = ['dist/zk.css', 'dist/zk.js'];

export async function withBrowser(work, { limitsFrames = false } = {}) {
  // Without the limit, a frame takes as long as its work, and not as long as the screen's refresh.
  const args = [...(limitsFrames ? [] : ['--disable-frame-rate-limit']), '--js-flags=--expose-gc'];
  const browser = await chromium.launch({ executablePath: browserPath(), args });
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

export const browserVersion = () => withBrowser((browser) => browser.version());

/** A page with an empty `<main>`, a library's `files`, and a `script` of this folder. */
export async function openPage(browser, files, script) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.setContent('<!doctype html><html lang="en"><main style="height: 700px"></main>');
  const own = ['timing-page.js', script].map((name) => fileURLToPath(new URL(name, import.meta.url)));
  for (const path of [...files, ...own])
    await page[path.endsWith('.css') ? 'addStyleTag' : 'addScriptTag']({ path });
  return page;
}
