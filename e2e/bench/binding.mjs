// Data binding: the cost of a command on a large page, and what bindings add to a page's building and to its memory.
import { clickCosts, idleHeap, pageLoadCosts } from './server.mjs';
import { withServers } from './servers.mjs';

const modelOf = (rows) => `export default class {
  rows = Array.from({ length: ${rows} }, (_, index) => ({ name: 'Field ' + index, value: String(index) }));
  status = '';
  save({ x }) { this.status = 'saved ' + x; }
}`;

const boundSite = (rows, content) => ({
  'model.server.mjs': modelOf(rows),
  'index.zul': `<window title="Order" viewModel="@id('vm') @init('model.server.mjs')">${content}
    <label value="@load(vm.status)"/><button label="Save" onClick="@command('save', x=event.x)"/></window>`,
});

const labels = (count) =>
  boundSite(count - 2, '<forEach items="@load(vm.rows)"><label value="@load(each.value)"/></forEach>');

/** Both have 101 components, and make them from an instance of the same class. */
const BOUND_FORM = boundSite(
  32,
  `<grid><rows><row forEach="@load(vm.rows)"><label value="@load(each.name)"/><textbox value="@bind(each.value)"/></row></rows></grid>`,
);
const UNBOUND_FORM = {
  'model.server.mjs': modelOf(32),
  'index.zul': `<window title="Order" apply="model.server.mjs">
    <grid><rows><row forEach="\${$composer.rows}"><label value="\${each.name}"/><textbox value="\${each.value}"/></row></rows></grid>
    <label id="out"/><button label="Save" onClick="out.setValue('saved ' + event.getX())"/></window>`,
};

export async function binding(runs) {
  const [many, few] = await withServers([labels(10_000), labels(100)], (...servers) =>
    clickCosts(runs, servers),
  );
  const forms = [BOUND_FORM, UNBOUND_FORM];
  const [bound, unbound] = await withServers(forms, (...servers) => pageLoadCosts(runs, servers));
  const [boundHeap, unboundHeap] = await withServers(forms, (...servers) =>
    Promise.all(servers.map(idleHeap)),
  );
  const figure = (name, unit, value, other, base, atMost) => ({
    name,
    unit,
    value,
    baseline: { name: other, value: base },
    atMost,
  });
  return [
    figure('CPU of a command among 10,000 bindings', 'µs', many, 'among 100', few, 1.2),
    figure('CPU of a page with 66 bindings', 'µs', bound, 'unbound', unbound, 1.5),
    figure('heap of that page when idle', 'KiB', boundHeap, 'unbound', unboundHeap, 2),
  ];
}
