// The same table and form, and the same changes to them, by zfuse, by hand and by w2ui.
const host = document.querySelector('main');
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const HEADS = ['number', 'name', 'action'];

function zfuse() {
  zk.mount(host, { widget: 'div', id: 'screen' });
  const screen = zk.$('$screen');
  const { A, Button, Label } = zul.wgt;
  const { Column, Columns, Grid, Row, Rows } = zul.grid;
  const row = (number, name) =>
    new Row({
      children: [new Label({ value: number }), new Label({ value: name }), new A({ label: 'edit' })],
    });
  const line = (index) => [
    new Label({ value: `field ${index}` }),
    new zul.inp.Textbox({ value: `${index}`, hflex: '1' }),
    new Button({ label: 'save' }),
  ];
  let rows;
  return {
    table(count) {
      rows = times(count, (index) => row(index, `name ${index}`));
      const head = new Columns({ children: HEADS.map((label) => new Column({ label })) });
      screen.appendChild(new Grid({ children: [head, new Rows({ children: rows })] }));
    },
    form(count) {
      const children = times(count, (index) => new zul.box.Hlayout({ children: line(index) }));
      screen.appendChild(new zul.box.Vlayout({ children }));
    },
    rename: (index, name) => rows[index].getChildAt(1).setValue(name),
    prepend: (names) =>
      names.forEach((name, index) => rows[0].parent.insertBefore(row(index, name), rows[0])),
    clear: () => screen.clear(),
  };
}

function byHand() {
  const screen = host.appendChild(Object.assign(document.createElement('div'), { className: 'z-page' }));
  const cells = (number, name) => [`<span>${number}</span>`, `<span>${name}</span>`, '<a>edit</a>'];
  const row = (number, name) => `<tr><td>${cells(number, name).join('</td><td>')}</td></tr>`;
  const line = (index) =>
    `<span>field ${index}</span><input style="flex: 1" value="${index}"><button>save</button>`;
  let rows;
  return {
    table(count) {
      const body = times(count, (index) => row(index, `name ${index}`)).join('');
      screen.innerHTML = `<table style="table-layout: fixed; width: 100%">${body}</table>`;
      rows = [...screen.firstChild.rows];
    },
    form(count) {
      screen.innerHTML = times(count, (index) => `<div style="display: flex">${line(index)}</div>`).join('');
    },
    rename: (index, name) => (rows[index].cells[1].firstChild.firstChild.data = name),
    prepend: (names) =>
      names.forEach((name, index) => rows[0].insertAdjacentHTML('beforebegin', row(index, name))),
    clear: () => screen.replaceChildren(),
  };
}

function peer() {
  const record = (number, name) => ({ recid: name, number, name, action: '<a>edit</a>' });
  const field = (index) => ({
    field: `f${index}`,
    type: 'text',
    html: { label: `field ${index}`, attr: 'style="width: 80%"', text: '<button>save</button>' },
  });
  let widget;
  return {
    table(count) {
      const columns = HEADS.map((text) => ({ field: text, text, size: '33%' }));
      const records = times(count, (index) => record(index, `name ${index}`));
      // Below `vs_start` records, it draws them all, as the other two do.
      widget = new w2grid({ name: 'table', columns, records, vs_start: 2 * count });
      widget.render(host);
    },
    form(count) {
      const values = Object.fromEntries(times(count, (index) => [`f${index}`, index]));
      widget = new w2form({ name: 'form', fields: times(count, field), record: values, focus: -1 });
      widget.render(host);
    },
    rename(index, name) {
      widget.records[index].name = name;
      widget.refreshCell(widget.records[index].recid, 'name');
    },
    prepend: (names) =>
      widget.add(
        names.map((name, index) => record(index, name)),
        true,
      ),
    clear() {
      widget?.destroy();
      widget = undefined;
    },
  };
}

const MAKERS = { zfuse, 'by hand': byHand, w2ui: peer };
const sides = {};
const shows = (text) => () => host.textContent.includes(text);

/** Each takes a side and a size, and returns a time. */
const WORK = {
  table: (side, size) => timeUntil(shows(`name ${size - 1}`), () => side.table(size)),
  form: (side, size) => timeUntil(shows(`field ${size - 1}`), () => side.form(size)),
  update(side, size) {
    side.table(size);
    const renameEveryTenth = () => times(size / 10, (index) => side.rename(index * 10, `changed ${index}`));
    return timeUntil(shows(`changed ${size / 10 - 1}`), renameEveryTenth);
  },
  insert(side, size) {
    side.table(size);
    const names = times(size / 5, (index) => `added ${index}`);
    return timeUntil(shows(names.at(-1)), () => side.prepend(names));
  },
  clear(side, size) {
    side.table(size);
    return timeUntil(() => !host.textContent, side.clear);
  },
};

window.measure = async (name, work, size) => {
  const side = (sides[name] ??= MAKERS[name]());
  const time = await WORK[work](side, size);
  side.clear();
  gc();
  return time;
};

/** Of one length on either page, as a longer selector takes longer to read. */
const labelId = (index) => `w${String(index).padStart(6, '0')}`;

window.mountLabels = (count) => {
  const children = times(count, (index) => ({ widget: 'label', id: labelId(index), value: 'x' }));
  zk.mount(host, { widget: 'div', visible: false, children });
};

/** Microseconds for one `jq('$id')`, over ids from all parts of the page. */
window.timeLookUps = (count) => {
  const selectors = times(100, (index) => `$${labelId((index * count) / 100)}`);
  const start = performance.now();
  for (let round = 0; round < 1000; round++)
    for (const selector of selectors) if (jq(selector).length !== 1) throw new Error(`No ${selector}.`);
  return (performance.now() - start) / 100;
};
