import { expect, test, vi } from 'vitest';
import {
  deserialize,
  Grid,
  GroupsModelArray,
  Listbox,
  serialize,
  SimpleGroupsModel,
  WrongValueException,
} from '../index.js';
import { openMarkup } from '../testing/markup.js';
import { openPage } from '../testing/site.js';

const fields = [
  { field: 'name', editable: true, constraint: 'no empty' },
  { field: 'pay', type: 'number' },
];
const people = () => [
  { id: 1, name: 'Ada', pay: 1 },
  { id: 2, name: 'Bob', pay: 2 },
  { id: 3, name: 'Bea', pay: 3 },
];

async function withGrid(options) {
  let list;
  const tab = await openPage(() => [
    (list = new Listbox({ id: 'list', fields, model: people(), ...options })),
  ]);
  const send = (name, data) => tab.send(['list', name, data]);
  const ask = async (request, name = 'onQuery') =>
    (await send(name, { id: 1, request })).find((command) => command[2] === 'takeAnswer')?.[4];
  return { tab, list, send, ask };
}

test('the server checks each edit again, and a listener may refuse one', async () => {
  const onCellEdit = ({ value }) => {
    if (value === 'Eve') throw new WrongValueException('Not her.');
  };
  const { ask, list } = await withGrid({ onCellEdit });
  const changes = [
    [1, 'pay', 1, 9],
    [1, 'name', 'Ada', null],
    [1, 'name', 'Ada', 7],
    [1, 'name', 'Ada', 'Eve'],
    [1, 'name', 'Old', 'Al'],
    [9, 'name', 'x', 'y'],
    [2, 'name', 'Bob', 'Bo'],
  ];
  const outcomes = await ask(
    { changes: changes.map(([key, field, old, value]) => ({ key, field, old, value })) },
    'onEdit',
  );
  const refused = { refusal: expect.any(String) };
  expect(outcomes).toEqual([
    refused,
    refused,
    refused,
    { refusal: 'Not her.' },
    { conflict: true, item: { $key: 1, name: 'Ada', pay: 1 } },
    {},
    { item: { $key: 2, name: 'Bo', pay: 2 } },
  ]);
  expect(list.getModel().getElementAt(0)).toEqual(people()[0]);
});

test('"all but these" follows the filter, and reads nothing until the code asks', async () => {
  const range = vi.fn((_offset, _limit, { search }) =>
    people().filter(({ name }) => name.startsWith(search)),
  );
  const { send, list } = await withGrid({ multiple: true, model: { count: () => 3, range } });
  await send('onViewChange', { viewState: { search: 'B' } });
  await send('onSelect', { values: [], allBut: [2] });
  expect(range).not.toHaveBeenCalled();
  const selected = [];
  for await (const { name } of list.eachSelected()) selected.push(name);
  expect(selected).toEqual(['Bea']);
});

test('an export is read only as it is downloaded, and a cancel ends it', async () => {
  let hasEnded = false;
  async function* scan() {
    try {
      for (;;) yield (await new Promise(setImmediate), people());
    } finally {
      hasEnded = true;
    }
  }
  const { tab, send, ask } = await withGrid({ model: { count: () => 3, range: people, scan } });
  const commands = await send('onQuery', {
    id: 1,
    request: { ask: 'export', format: 'csv', columns: ['name'] },
  });
  expect(await ask({ ask: 'progress' })).toMatchObject({ count: 0, isOver: false });
  const response = await tab.visitor.fetch(commands.find(([name]) => name === 'download')[1]);
  expect((await ask({ ask: 'progress' })).count).toBeGreaterThan(0);
  await ask({ ask: 'cancel' });
  await expect(response.text()).rejects.toThrow();
  await vi.waitFor(() => expect(hasEnded).toBe(true));
});

test('a grid with fields is stored with its view', () => {
  const copy = deserialize(serialize(new Grid({ fields, model: people(), viewState: { search: 'a' } })));
  expect([copy.getQuery().search, copy.getModel().getSize()]).toEqual(['a', 3]);
});

test('a model of groups makes heads, members and feet, and follows a closed group', async () => {
  let list;
  const model = new SimpleGroupsModel([['a', 'b'], ['c']], ['One', 'Two'], ['End']);
  const tab = await openPage(() => [(list = new Listbox({ model }))]);
  const shown = () =>
    list
      .getItems()
      .map((item) => `${item.spec.tag} ${item.label}`)
      .join();
  expect(shown()).toBe('listgroup One,listitem a,listitem b,listgroupfoot End,listgroup Two,listitem c');
  tab.nodes.head = { uuid: list.getGroups()[0].uuid };
  await tab.send(['head', 'onOpen', { open: false }]);
  expect([model.isGroupOpened(0), shown()]).toEqual([false, 'listgroup One,listgroup Two,listitem c']);
});

test('GroupsModelArray groups by a comparator, and templates make the rows', async () => {
  const model = new GroupsModelArray(people(), (one, other) => one.name[0].localeCompare(other.name[0]));
  expect([model.getGroupCount(), model.getChildCount(1), model.getGroup(1).name]).toEqual([2, 2, 'Bob']);
  const { labels } =
    await openMarkup(`<zscript>const model = new SimpleGroupsModel([['a']], ['One'], [1]);</zscript>
    <grid model="\${model}">
      <template name="model"><row><label value="\${each}"/></row></template>
      <template name="model:group"><group><label value="Head \${each}"/></group></template>
      <template name="model:groupfoot"><groupfoot><label value="Foot \${each}"/></groupfoot></template>
    </grid>`);
  expect(labels).toEqual(['Head One', 'a', 'Foot 1']);
});

test('a bound list that changes is reloaded, and gives its new items', async () => {
  const tab = await openMarkup(`<zscript>
      class People {
        fields = [{ field: 'name' }];
        people = [{ id: 1, name: 'Ada' }];
        add() { this.people.push({ id: 2, name: 'Bob' }); }
        replace() { this.people = [{ id: 1, name: 'Bea' }]; }
      }
    </zscript>
    <div viewModel="@id('vm') @init(People)">
      <listbox id="list" fields="\${vm.fields}" model="@load(vm.people)"/>
      <button id="add" onClick="@command('add')"/><button id="replace" onClick="@command('replace')"/>
    </div>`);
  const request = { ask: 'range', offset: 0, limit: 10, query: {} };
  const names = async () =>
    (await tab.send(['list', 'onQuery', { id: 1, request }]))
      .find((command) => command[2] === 'takeAnswer')[4]
      .map(({ name }) => name);
  expect(await names()).toEqual(['Ada']);
  expect(await tab.send(['add', 'onClick'])).toContainEqual(['invoke', '$list', 'reload']);
  expect(await names()).toEqual(['Ada', 'Bob']);
  await tab.send(['replace', 'onClick']);
  expect(await names()).toEqual(['Bea']);
});

test('the format of a date field cannot ask for a time, which the field does not keep', () => {
  const withFormat = (format) => () => new Grid({ fields: [{ field: 'due', type: 'date', format }] });
  for (const format of ['HH:mm', 'd.M.y h a', 'medium+short'])
    expect(withFormat(format)).toThrow('fields[0].format shows a time');
  for (const format of ['short', 'medium', "d MMM y 'this month'"]) expect(withFormat(format)).not.toThrow();
});
