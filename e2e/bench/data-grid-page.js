// The three grids of data-grid.mjs, each with columns as data.
const host = document.querySelector('main');

const GRIDS = {
  zfuse(model, names) {
    const fields = names.map((field) => ({
      field,
      width: 120,
      groupable: true,
      type: typeof model[0][field] === 'number' ? 'number' : 'text',
    }));
    zk.mount(host, { widget: 'grid', id: 'grid', height: 700, fields, model, tools: '' });
    const grid = zk.$('$grid');
    return {
      filter: (field, contains) => grid.setViewState({ filters: contains ? { [field]: { contains } } : {} }),
      group: (field) => grid.setViewState({ groups: [field] }),
      edit: (id, field, value) => grid.updateItem({ ...model[id], [field]: value }),
      scroller: () => grid.$n('body'),
    };
  },

  // Its groups are in the paid edition.
  'AG Grid'(rowData, names) {
    const columnDefs = names.map((field) => ({ field, width: 120, filter: true }));
    const api = agGrid.createGrid(host, {
      rowData,
      columnDefs,
      rowHeight: 34,
      animateRows: false,
      getRowId: ({ data }) => `${data.id}`,
    });
    return {
      filter: (field, filter) =>
        api.setFilterModel(filter ? { [field]: { filterType: 'text', type: 'contains', filter } } : null),
      edit: (id, field, value) => api.getRowNode(`${id}`).setDataValue(field, value),
    };
  },

  Tabulator(data, names) {
    const columns = names.map((field) => ({ field, title: field, width: 120 }));
    const table = new Tabulator(host, { data, columns, height: 700, rowHeight: 34, groupStartOpen: false });
    return {
      filter: (field, text) => (text ? table.setFilter(field, 'like', text) : table.clearFilter()),
      group: (field) => table.setGroupBy(field),
      edit: (id, field, value) => table.updateData([{ id, [field]: value }]),
    };
  },
};

const shows = (text) => host.textContent.includes(text);

function makeItems(count, columns) {
  const numbers = Array.from({ length: columns - 3 }, (_, at) => `n${at}`);
  return Array.from({ length: count }, (_, id) => ({
    id,
    code: `end${id}.`,
    team: `team ${id % 50}.`,
    ...Object.fromEntries(numbers.map((name, at) => [name, (id * 31 + at * 17) % 1000])),
  }));
}

async function open(name, count, columns) {
  const items = makeItems(count, columns);
  let grid;
  await timeUntil(
    () => shows('end10.'),
    () => (grid = GRIDS[name](items, Object.keys(items[0]))),
  );
  return grid;
}

window.measure = async (name, count) => {
  const grid = await open(name, count, 10);
  const edit = await timeUntil(
    () => shows('changed'),
    () => grid.edit(5, 'code', 'changed'),
  );
  const filter = await timeUntil(
    () => shows('end177.'),
    () => grid.filter('code', '77'),
  );
  await timeUntil(
    () => shows('end10.'),
    () => grid.filter('code', ''),
  );
  const group =
    grid.group &&
    (await timeUntil(
      () => shows('team 1.') && !shows('end10.'),
      () => grid.group('team'),
    ));
  return { filter, group, 'one-cell edit': edit };
};

/** The mean time of a frame that scrolls by 100 pixels. */
window.scrollFrame = async (columns, way) => {
  const scroller = (await open('zfuse', 5000, columns)).scroller();
  await rest();
  const start = performance.now();
  for (let step = 0; step < 200; step++) {
    scroller[way] += 100;
    await frame();
  }
  if (scroller[way] < 15_000) throw new Error(`It did not scroll: ${scroller[way]}`);
  return (performance.now() - start) / 200;
};
