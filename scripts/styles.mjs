// Builds dist/zk.css, and dist/css/<family>.css for bundles that use few widgets.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { transform } from 'lightningcss';
import { iconLicence, iconRules } from './icons.mjs';

const WIDGETS = 'packages/widgets';
/** Later families build on these, and win where selectors weigh the same. */
const FIRST = ['theme', 'base', 'basics', 'boxes', 'buttons', 'inputs', 'windows'];
const ICON_NOTICE = '/*! Icons: Lucide (ISC, MIT). See LICENSE-icons.txt. */';

function sheetsOf(family) {
  const names = readdirSync(`${WIDGETS}/${family}`, { recursive: true }).filter((name) =>
    name.endsWith('.css'),
  );
  const sheets = names.sort().map((name) => readFileSync(`${WIDGETS}/${family}/${name}`, 'utf8'));
  return family === 'icons' ? [...sheets, iconRules()] : sheets;
}

/**
 * An app's bundler may rewrite `light-dark(a, b)` for older browsers. The result has no colour in a page that sets no
 * `color-scheme`, and cannot change below the root. With its comma hidden in a variable, the function is left alone.
 */
const keepLightDark = (css) => css.replace(/(light-dark\([^,()]+),/g, '$1 var(--z-comma,,) ');

/** Escapes keep the text whole in a page of any encoding. */
const toAscii = (css) => css.replace(/\P{ASCII}/gu, (letter) => `\\${letter.codePointAt(0).toString(16)} `);

function write(filename, sheets) {
  const { code } = transform({ filename, code: Buffer.from(sheets.join('\n')), minify: true });
  const css = toAscii(keepLightDark(`${code}`));
  writeFileSync(filename, css.includes('--z-icon:') ? ICON_NOTICE + css : css);
}

export function buildStyles() {
  const folders = readdirSync(WIDGETS, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const families = [...new Set([...FIRST, ...folders.map(({ name }) => name).sort()])];
  mkdirSync('dist/css', { recursive: true });
  for (const family of families)
    if (sheetsOf(family).length) write(`dist/css/${family}.css`, sheetsOf(family));
  write('dist/zk.css', families.flatMap(sheetsOf));
  writeFileSync('dist/LICENSE-icons.txt', iconLicence());
}
