// The three grids of grids.mjs, each set up as its own documentation recommends for a long list.
const FIELDS = ['id', 'name', 'city', 'team', 'status', 'units', 'price', 'stock', 'rating', 'code'];
const WIDTH = 120;
const host = document.querySelector('main');

function makeItems(count) {
  let seed = 1;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const word = () => String.fromCharCode(...Array.from({ length: 7 }, () => 97 + random(26)));
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: word(),
    city: word(),
    team: `team ${random(50)}`,
    status: ['new', 'open', 'done'][random(3)],
    units: random(1000),
    price: random(1e6) / 100,
    stock: random(500),
    rating: random(5),
    code: `end${id}.`,
  }));
}

const GRIDS = {
  zfuse(model) {
    const headers = FIELDS.map((label) => ({
      widget: 'listheader',
      label,
      width: WIDTH,
      sort: `auto(${label})`,
    }));
    const children = [{ widget: 'listhead', children: headers }];
    zk.mount(host, { widget: 'listbox', id: 'list', height: 700, model, children });
    const list = zk.$('$list');
    return {
      sort: (field) => list.head.getChildAt(FIELDS.indexOf(field)).sort(true),
      jump: (index) => list.scrollToIndex(index),
      scroller: () => list.$n('body'),
    };
  },

  'AG Grid'(rowData) {
    const columnDefs = FIELDS.map((field) => ({ field, width: WIDTH }));
    const api = agGrid.createGrid(host, { rowData, columnDefs, rowHeight: 34, animateRows: false });
    return {
      sort: (colId) =>
        api.applyColumnState({ state: [{ colId, sort: 'asc' }], defaultState: { sort: null } }),
      jump: (index) => api.ensureIndexVisible(index),
      scroller: () => host.querySelector('.ag-grid-viewport, .ag-body-viewport'),
    };
  },

  Tabulator(data) {
    const columns = FIELDS.map((field) => ({ field, title: field, width: WIDTH }));
    const table = new Tabulator(host, { data, columns, height: 700, rowHeight: 34 });
    const scroller = () => host.querySelector('.tabulator-tableholder');
    return {
      sort: (field) => table.setSort(field, 'asc'),
      jump: () => (scroller().scrollTop = scroller().scrollHeight),
      scroller,
    };
  },
};

const timeUntilShown = (text, action) => timeUntil(() => host.textContent.includes(text), action);

window.measure = async (name, count) => {
  const items = makeItems(count);
  const least = (field) => items.reduce((one, other) => (other[field] < one[field] ? other : one)).code;
  const [cheapest, firstByName] = [least('price'), least('name')];
  let grid;
  const firstRows = await timeUntilShown('end10.', () => (grid = GRIDS[name](items)));
  await rest();
  const nodes = host.querySelectorAll('*').length;

  const frames = [];
  for (let step = 0; step < 200; step++) {
    const start = performance.now();
    grid.scroller().scrollTop += 100;
    await frame();
    frames.push(performance.now() - start);
  }
  await rest();
  if (!/end[5-9]\d\d\./.test(host.textContent))
    throw new Error(`${name} did not scroll: ${host.textContent.match(/end\d+/)}`);
  frames.sort((one, other) => one - other);

  const jump = await timeUntilShown(`end${count - 1}.`, () => grid.jump(count - 1));
  await timeUntilShown('end0.', () => (grid.scroller().scrollTop = 0));
  return {
    'first rows': firstRows,
    'sort numbers': await timeUntilShown(cheapest, () => grid.sort('price')),
    'sort text': await timeUntilShown(firstByName, () => grid.sort('name')),
    'jump to end': jump,
    'frame, mean': frames.reduce((sum, each) => sum + each) / frames.length,
    'frame, 95%': frames[Math.floor(frames.length * 0.95)],
    'DOM nodes': nodes,
  };
};
