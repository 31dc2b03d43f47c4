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

function write(filename, sheets) {
  const { code } = transform({ filename, code: Buffer.from(sheets.join('\n')), minify: true });
  writeFileSync(filename, code.includes('--z-icon:') ? ICON_NOTICE + code : code);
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
