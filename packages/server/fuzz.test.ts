import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz, jsonOf, textsOf, unlessRefused } from '../protocol/testing/fuzz.js';
import { parseUpload } from '../values/index.js';
import { parseBundle, Source } from '../zuml/index.js';
import { parseJson } from './cli/json-source.js';
import { splitUrl } from './http/exchange.js';
import { findFile } from './http/static-files.js';
import { Div, Label, Selectors } from './index.js';
import { DEFAULT_LIMITS } from './limits.js';
import { readRequest } from './requests/request-shape.js';
import { serveRequest } from './requests/requests.js';
import { openMarkup } from './testing/markup.js';
import { folderWith } from './testing/site.js';

test('selectors', () => {
  const tree = new Div({ id: 'a', children: [new Label('a'), new Div()] });
  const tokens = [
    ...'#.$@*[]=^"\'(),>+~ :-n1a',
    'label',
    '[value',
    ':nth-child(',
    ':root',
    '[parent',
    '[spec=',
    ']',
  ];
  return fuzz(textsOf(...tokens), (text) => {
    const found = unlessRefused(() => Selectors.find(tree, text)) ?? [];
    expect(new Set(found).size).toBe(found.length);
  });
});

test('the upload property', () =>
  fuzz(textsOf(...',=|.-1 /*', 'true', 'maxsize=', 'accept=', 'multiple'), (text) => {
    expect(unlessRefused(() => parseUpload(text))?.maxBytes ?? 0).toBeGreaterThanOrEqual(0);
  }));

test('message files', () =>
  fuzz(textsOf(...'=:\\{}\n\r#!. a', '\\u00', '={\n', '\n}\n'), (text) => {
    for (const key of unlessRefused(() => parseBundle(new Source('a', text)))?.keys() ?? [])
      expect(key).not.toBe('');
  }));

test('JSON files are read as JSON.parse reads them, or refused', () =>
  fuzz(fc.oneof(fc.json(), textsOf(...'{}[],:"\'\\/*-.1e (`', '"a":', 'null')), (text) => {
    const source = new Source('a', text);
    const read = unlessRefused(() => parseJson(source));
    if (read) expect(JSON.stringify(read.value)).toBe(JSON.stringify(JSON.parse(source.text)));
  }));

test('no spelling of a path finds a private file', () => {
  const secrets = ['outside.txt', 'root/WEB-INF/a', 'root/.env', 'root/a.server.js', 'root/a.zul'];
  const root = `${folderWith(Object.fromEntries([...secrets, 'root/open/a'].map((name) => [name, ''])))}/root`;
  const tokens = [
    ...'/\\.%?; a',
    '/',
    '..',
    '%2e',
    '%2F',
    '%5c',
    '%00',
    '%25',
    'open',
    'WEB-INF',
    'web-inf',
    '.env',
    'a.server.js',
    'a.zul',
    'outside.txt',
  ];
  return fuzz(textsOf(...tokens), async (text) => {
    const [path] = unlessRefused(() => splitUrl(`/${text}`, '')) ?? [];
    const found = path && (await findFile({ httpApp: { app: { root } }, request: { method: 'GET' }, path }));
    expect([undefined, '/open', '/open/a']).toContain(found?.path);
  });
});

test('requests are read or refused', () =>
  fuzz(
    fc.tuple(jsonOf('desktop', 'seq', 'ack', 'events', 'name', 'uuid', 'wait', 'leave'), fc.boolean()),
    ([json, isMerged]) => {
      const body = isMerged ? { desktop: 'd', seq: 1, events: [json], ...Object(json) } : json;
      const { events = [] } = unlessRefused(() => readRequest(body, DEFAULT_LIMITS)) ?? {};
      for (const { name } of events) expect(name).toBeTypeOf('string');
    },
  ));

const PAGE = `<textbox constraint="no empty"/><intbox/><longbox/><decimalbox/><doublebox/><datebox/><timebox/><calendar/>
  <spinner/><slider/><rating/><checkbox/><selectbox/><button upload="true"/><paging totalSize="50"/><timer/><audio/>
  <radiogroup><radio/><radio/></radiogroup><combobox><comboitem label="a"/></combobox><bandbox/>
  <tabbox><tabs><tab/><tab/></tabs><tabpanels><tabpanel/><tabpanel/></tabpanels></tabbox>
  <listbox multiple="true" mold="paging"><listhead><listheader sort="auto"/></listhead><listitem label="a"/><listitem/></listbox>
  <grid><columns><column sort="auto"/></columns><rows><row/></rows></grid>
  <tree><treechildren><treeitem label="a"/></treechildren></tree>
  <window sizable="true"/><panel/><groupbox/><hbox><div/><splitter/><div/></hbox>
  <borderlayout><west/><center/></borderlayout><menubar><menu><menupopup><menuitem/></menupopup></menu></menubar>`;

test('any data in any event of any component is taken or dropped, and fails no handler', async () => {
  const { app, mount, logs } = await openMarkup(PAGE, {}, { limits: { eventRate: 0 } });
  const desktop = app.desktops.get(mount.desktop);
  const components = Selectors.find(desktop.getFirstPage(), '*');
  const values = jsonOf('a', '2024-03-10', '1.5', '10px', 'value', ...components.map(({ uuid }) => uuid));
  const own = (spec) => [...spec.events].filter(([name]) => !new Label().spec.events.has(name));
  const kinds = components.flatMap(({ uuid, spec }) =>
    own(spec).map(([name, event]) => ({ uuid, name, event })),
  );
  const events = fc.constantFrom(...kinds).chain(({ uuid, name, event }) => {
    const keys = fc.constantFrom('', ...Object.keys(event.data ?? {}), ...(event.widgets ?? []), 'files');
    const data = fc.oneof(values, fc.array(fc.tuple(keys, values), { maxLength: 3 }).map(Object.fromEntries));
    return fc.record({ uuid: fc.constant(uuid), name: fc.constantFrom(name, name, name, 'setAttr'), data });
  });
  let [seq, taken] = [0, 0];
  await fuzz(events, async (event) => {
    await serveRequest(desktop, { seq: ++seq, ack: desktop.outbox.rid, events: [event] }, null);
    if (!logs.length) taken++;
    expect(logs.splice(0).filter(({ level }) => level === 'error')).toEqual([]);
  });
  expect(taken).toBeGreaterThan(seq / 10);
});
