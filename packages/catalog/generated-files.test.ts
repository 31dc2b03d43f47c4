import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { referencePage } from '../../scripts/reference-page.mjs';
import { zulSchema } from '../../scripts/xsd.mjs';
import { SPECIAL_ELEMENTS } from '../zuml/index.js';
import { allSpecs } from './index.js';

test('docs/reference.md is what `npm run reference` writes', () => {
  expect(readFileSync('docs/reference.md', 'utf8')).toBe(referencePage());
});

test('the reference has each widget, with its comments', () => {
  const page = referencePage();
  expect(allSpecs().filter(({ tag }) => tag && !page.includes(`\n### ${tag}\n`))).toEqual([]);
  expect(page).toContain('| `instant` | boolean |  | Commits whenever the typing pauses. |');
});

const schema = zulSchema();

/** What the XML Schema says against pages, which are given by name. */
async function complaints(pages) {
  const xml = Object.entries(pages).map(([name, markup]) => ({
    fileName: name.replaceAll('/', '-'),
    contents: `<zk xmlns="http://www.zkoss.org/2005/zul">${markup.replace(/<\?xml .*?\?>/, '')}</zk>`,
  }));
  const { errors } = await validateXML({ xml, schema, maxMemoryPages: 4096 });
  return errors.map(({ rawMessage }) => rawMessage).filter((message) => message.includes(' error '));
}

test('the XML Schema accepts the demo pages that use no tags of their own', async () => {
  const pages = readdirSync('demo', { recursive: true })
    .filter((name) => name.endsWith('.zul'))
    .map((name) => [name, readFileSync(`demo/${name}`, 'utf8')])
    .filter(([, markup]) => !markup.includes('<?component'));
  expect(pages.length).toBeGreaterThan(40);
  expect(await complaints(Object.fromEntries(pages))).toEqual([]);
});

test('the XML Schema refuses a wrong tag, child or value', async () => {
  const pages = {
    tag: '<div><buton/></div>',
    child: '<tabbox><label/></tabbox>',
    choice: '<window mode="modul"/>',
    number: '<textbox rows="many"/>',
  };
  const messages = await complaints(pages);
  for (const name of Object.keys(pages))
    expect(messages.join('\n')).toMatch(new RegExp(`^${name}:1: .*error`, 'm'));
});

test('the XML Schema knows the elements that make no widget', () => {
  for (const name of SPECIAL_ELEMENTS.keys()) expect(schema).toContain(`<xs:element name="${name}">`);
});
