// Builds dist/zk.css, dist/zk-core.css, and dist/css/<family>.css for bundles that use few widgets.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Features, transform } from 'lightningcss';
import { iconLicence, iconRules } from './icons.mjs';
import { isOptional } from './manifest.mjs';

const WIDGETS = 'packages/widgets';
/** The folders of zk-core.css. Later families build on these, and win where selectors weigh the same. */
export const CORE_STYLES = ['theme', 'base', 'basics', 'boxes', 'buttons', 'inputs', 'behaviour'];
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

/** The folders that have CSS, in the order of the cascade. */
export function styledFolders() {
  const folders = readdirSync(WIDGETS, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const ordered = new Set([...CORE_STYLES, 'windows', ...folders.map(({ name }) => name).sort()]);
  return [...ordered].filter((folder) => sheetsOf(folder).length);
}

export function stylesheetOf(folders) {
  const source = Buffer.from(folders.flatMap(sheetsOf).join('\n'));
  const { code } = transform({ filename: `${folders[0]}.css`, code: source, minify: true, ...BROWSERS });
  const css = toAscii(withUnscopedCopies(keepLightDark(`${code}`)));
  return css.includes('--z-icon:') ? ICON_NOTICE + css : css;
}

export function buildStyles() {
  mkdirSync('dist/css', { recursive: true });
  for (const folder of styledFolders()) writeFileSync(`dist/css/${folder}.css`, stylesheetOf([folder]));
  writeFileSync('dist/zk.css', stylesheetOf(styledFolders().filter((folder) => !isOptional(folder))));
  writeFileSync(
    'dist/zk-core.css',
    stylesheetOf(styledFolders().filter((folder) => CORE_STYLES.includes(folder))),
  );
  writeFileSync('dist/LICENSE-icons.txt', iconLicence());
}
