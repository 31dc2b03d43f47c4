import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '../testing/site.js';
import { runCommand } from './commands.js';

async function check(files, ...names) {
  const root = folderWith(files);
  const lines = [];
  for (const method of ['log', 'error'])
    vi.spyOn(console, method).mockImplementation((text) =>
      lines.push(text.split('\n')[0].replace(`${root}/`, '')),
    );
  onTestFinished(() => vi.restoreAllMocks());
  return [
    await runCommand(['check', ...(names.length ? names : ['']).map((name) => join(root, name))]),
    ...lines,
  ];
}

test('bindings are compared with the source of their class, which is not run', async () => {
  const files = {
    'a.zul': `<div viewModel="@id('vm') @init('a.server.js')">
<button onClick="@command(vm.ready ? 'save' : 'sav')" label="@load(vm.late += vm.total)"/>
<if test="@load(not empty vm.itmes)"><label value="@load(vm.items, after='reset')"/></if>
<div viewModel="@id('other') @init('a.server.js#Other')" onClick="@command('unknown')"/>
<div viewModel="@id('none') @init('b.server.js')"/><label value="@save(vm.items)"/></div>`,
    'a.server.js': `import Far from 'far'; throw new Error('never run');
      class Base { save() { this.late = 1; } }
      export class Other extends Far {}
      export default class Orders extends Base { items = []; isReady() {} get total() {} }`,
  };
  expect(await check(files)).toEqual([
    1,
    expect.stringMatching(/^a.zul:5:66: The user cannot change "value" of <label>/),
    'a.zul:2:27: Orders has no command "sav". Did you mean "save"?',
    'a.zul:3:17: Orders has no property "itmes". Did you mean "items"?',
    'a.zul:3:74: Orders has no command "reset".',
    'a.zul:5:35: There is no file "b.server.js".',
    '1 file checked, 4 errors, 1 warning.',
  ]);
});

test('a sound folder passes, and its other JSON files are left alone', async () => {
  const files = {
    'a.zul': '<window apply="a.server.js"><textbox maxlength="${n}"/><include src="/parts/b.zul"/></window>',
    'parts/b.zul': '<zscript>throw new Error("never run")</zscript>',
    'a.server.js': '',
    'ui.json': Buffer.from('\ufeff{"roots": ["a", {"widget": "acme.Own", "any": 1}]}', 'utf16le'),
    'data.json': '{"a": 1}',
    'WEB-INF/zk-label.properties': 'a=b',
  };
  expect(await check(files)).toEqual([0, '4 files checked, no errors.']);
});

test("the project's own pages pass", async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await runCommand(['check', 'demo']);
  expect(log.mock.lastCall[0]).toMatch(/, no errors\.$/);
});

test('all the errors of a page are listed', async () => {
  const page = `<div>\n<buton/>\n<textbox id="a" rows="x"/>\n<label id="a" onClick="int n = 1"/>\n<caption/>\n<include src="no.zul"/></div>`;
  expect(await check({ 'a.zul': page })).toEqual([
    1,
    'a.zul:2:1: <buton> is not a widget. Did you mean <button>?',
    'a.zul:3:17: <textbox> rows: expected a number, got "x"',
    expect.stringMatching(/^a.zul:4:28: This looks like Java/),
    'a.zul:4:8: The id "a" is taken in this ID space.',
    expect.stringMatching(/^a.zul:5:1: <caption> cannot go into <div>/),
    'a.zul:6:15: There is no file "no.zul".',
    '1 file checked, 6 errors.',
  ]);
});

test.each([
  [
    '{"roots": [{"widget": "textbox",\n  "maxlength": "ten"}]}',
    'a.json:2:3: roots[0].maxlength: expected a number, got "ten"',
  ],
  ['{"widget": "buton"}', 'node.widget: "buton" is not a widget. Did you mean "button"?'],
  ['{"widget": "button", "lable": "a"}', 'Did you mean "label"?'],
  ['{"widget": "a", "href": "javascript:f()"}', 'is refused'],
  ['{"widget": "label", "children": ["a"]}', 'takes no children'],
  ['[{"widget": "a", "id": "x"}, {"widget": "a", "id": "x"}]', 'roots[1].id: "x" is used twice.'],
  ['{"roots": [], "ulr": "/"}', 'Did you mean "url"?'],
  ['{"widget": "button."}', 'is not a widget'],
  ['{"roots": {}}', 'roots: expected a list'],
  ['{"a": 1}', 'the mount: expected'],
  ['{"roots": [1,]}', '1:13: This is not valid JSON: a comma has no value after it.'],
  ['{roots: []}', '1:2: This is not valid JSON: put text and keys in double quotes.'],
  ['{"roots": [NaN]}', '1:12: This is not valid JSON: it has no NaN. Write null, or leave the entry out.'],
  ['{"roots": [-Infinity]}', 'it has no -Infinity'],
  ['```json\n{"roots": []}\n```', 'remove the lines of backticks'],
  ['{"widget": "ｂｕｔｔｏｎ"}', 'Did you mean "button"?'],
  ['{“roots”: []}', 'use straight double quotes'],
  ['{"roots": [] // none\n}', 'it has no comments'],
  ['{"roots": [], "roots": []}', 'is given twice'],
  ['{"roots":\u00a0[]}', '1:10: This is not valid JSON: this is not an ordinary space.'],
  ['{"roots": []}\n{}', '2:1: This is not valid JSON: expected the end of the file.'],
  ['', 'it ends too soon'],
])('the mount %j is refused', async (json, message) => {
  expect(await check({ 'a.json': json }, 'a.json')).toEqual([
    1,
    expect.stringContaining(message),
    '1 file checked, 1 error.',
  ]);
});

test("a slip in an event's name is a warning, and an event of the application's own is none", async () => {
  const files = {
    'a.json': '{"widget": "button", "on": ["onSave",\n"click"], "listeners": {\n"onclick": {"$ref": "f"}}}',
    'b.zul': '<button xmlns:w="client" onSave="" onCreate=""\nonClik="f()"\nw:onFocs="f()"/>',
  };
  expect(await check(files)).toEqual([
    0,
    'a.json:2:1: node.on: there is no event "click". Did you mean "onClick"?',
    'a.json:3:1: node.listeners: there is no event "onclick". Did you mean "onClick"?',
    'b.zul:2:1: <button>: there is no event "onClik". Did you mean "onClick"?',
    'b.zul:3:1: <button>: there is no event "onFocs". Did you mean "onFocus"?',
    '2 files checked, no errors, 4 warnings.',
  ]);
});

test('an empty page is an error', async () => {
  expect((await check({ 'a.zul': '\n' }))[1]).toContain('The file is empty.');
});

test('a file that is not there is an error', async () => {
  expect(await check({}, 'a.zul')).toEqual([1, 'a.zul: there is no such file.', '0 files checked, 1 error.']);
});

test("nesting is judged as the server and the browser would, by the folder's own limits", async () => {
  const files = {
    'WEB-INF/zfuse.config.mjs': 'export default { limits: { expressionDepth: 2 } };',
    'a.json': `${'{"widget": "div", "children": [\n'.repeat(250)}"text"${']}'.repeat(250)}`,
    'b.zul': `${'<div>\n'.repeat(300)}${'</div>'.repeat(300)}`,
    'c.zul': '<label value="${((1))}"/>',
  };
  expect(await check(files)).toEqual([
    1,
    'a.json:251:1: A browser draws no nodes that nest over 250 deep.',
    expect.stringMatching(/^b.zul:251:1: Widgets nest more than 250 levels deep/),
    expect.stringMatching(/^c.zul:1:19: An expression nests more than 2 levels deep/),
    '3 files checked, 3 errors.',
  ]);
});
