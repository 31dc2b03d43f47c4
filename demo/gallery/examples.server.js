import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('examples/', import.meta.url);
/** These come first, and the other folders follow by name. */
const ORDER = [
  ...[
    'basics',
    'buttons',
    'inputs',
    'numbers',
    'dates',
    'combos',
    'choosers',
    'choices',
    'pickers',
    'uploads',
    'editor',
  ],
  ...['grids', 'lists', 'trees', 'charts', 'portal'],
  ...['forms', 'boxes', 'layouts', 'panes', 'shell', 'navigation', 'windows', 'tabs', 'menus', 'notices'],
];

const rank = (family) => (ORDER.includes(family) ? ORDER.indexOf(family) : ORDER.length);

export const families = readdirSync(FOLDER).sort((one, other) => rank(one) - rank(other));

/** An example is a .zul file whose first line is `<!-- Title: one sentence. -->`. */
function readExample(family, file) {
  const text = readFileSync(new URL(`${family}/${file}`, FOLDER), 'utf8');
  const [line, title, summary] = /^<!-- (.+?): (.+) -->\r?\n/.exec(text) ?? [];
  if (!line) throw new Error(`${family}/${file} must start with <!-- Title: one sentence. -->`);
  const markup = text.slice(line.length).trimEnd();
  const needsServer = /<\?|<zscript|<include|name="on[A-Z]|\s(on[A-Z]\w+|forward|upload)=/.test(markup);
  return { family, name: file.replace('.zul', ''), title, summary, markup, needsServer };
}

export function examplesOf(family) {
  const files = readdirSync(new URL(family, FOLDER)).filter((file) => file.endsWith('.zul'));
  return files.map((file) => readExample(family, file));
}
