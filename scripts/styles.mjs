// Builds dist/zk.css, and dist/css/<family>.css for bundles that use few widgets.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { transform } from 'lightningcss';

const WIDGETS = 'packages/widgets';
/** Later families build on these, and win where selectors weigh the same. */
const FIRST = ['theme', 'base', 'basics', 'boxes', 'buttons', 'inputs', 'windows'];

function sheetsOf(family) {
  const names = readdirSync(`${WIDGETS}/${family}`, { recursive: true }).filter((name) =>
    name.endsWith('.css'),
  );
  return names.sort().map((name) => readFileSync(`${WIDGETS}/${family}/${name}`, 'utf8'));
}

function write(filename, sheets) {
  writeFileSync(filename, transform({ filename, code: Buffer.from(sheets.join('\n')), minify: true }).code);
}

export function buildStyles() {
  const folders = readdirSync(WIDGETS, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const families = [...new Set([...FIRST, ...folders.map(({ name }) => name).sort()])];
  mkdirSync('dist/css', { recursive: true });
  for (const family of families)
    if (sheetsOf(family).length) write(`dist/css/${family}.css`, sheetsOf(family));
  write('dist/zk.css', families.flatMap(sheetsOf));
}
