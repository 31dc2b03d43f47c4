// Builds dist/zk.css, and dist/css/<family>.css for bundles that use few widgets.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Features, transform } from 'lightningcss';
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

/** Firefox before 146 has no `@scope`, so it gets each scoped rule with the scope written out. No such rule may nest. */
const withUnscopedCopies = (css) =>
  css.replace(/@scope ?\(([^{]+)\)\{((?:[^{}]+\{[^{}]*\})+)\}/g, (block, scope, rules) => {
    return `${block}@supports (-moz-orient:block){${rules.replaceAll(':scope', `:is(${scope})`)}}`;
  });

const version = (major, minor = 0) => (major << 16) | (minor << 8);

/** The oldest browsers that the README names. They get vendor prefixes, and no other rewriting. */
const BROWSERS = {
  targets: { chrome: version(123), firefox: version(128), safari: version(17, 5), ios_saf: version(17, 5) },
  exclude: Features.Nesting | Features.Selectors | Features.Colors | Features.LogicalProperties,
};

function write(filename, sheets) {
  const { code } = transform({ filename, code: Buffer.from(sheets.join('\n')), minify: true, ...BROWSERS });
  const css = toAscii(withUnscopedCopies(keepLightDark(`${code}`)));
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
