// @vitest-environment jsdom
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzing } from '../protocol/testing/fuzz.js';
import { pageOf, SIDES } from './testing/sides.js';

const PAGE = pageOf(`
  <template name="leaf"><label value="@load(node.text)"/></template>
  <template name="branch"><apply template="leaf" node="@ref(node)"/><div children="@load(node.parts)"/></template>
  <if test="@load(vm.flag)"><label value="on"/><if test="@load(not empty vm.items)"><label value="some"/></if></if>
  <forEach items="@load(vm.items)" var="item">
    <if test="@load(item.n gt 1)"><label value="@load(forEachStatus.index += ':' += forEachStatus.last)"/></if>
    <forEach items="@load(item.parts)"><label value="@load(item.text += each)"/></forEach>
    <apply template="@load(item.n mod 2 eq 0 ? 'leaf' : 'branch')" node="@ref(item)"/>
  </forEach>
  <choose><when test="@load(vm.sum gt 8)"><label value="many"/></when><when test="@load(vm.flag)"/><otherwise><label value="few"/></otherwise></choose>
  <label value="between"/>
  <forEach begin="1" end="@load(vm.items.length)"><label value="\${each}"/></forEach>
  <label forEach="@load(vm.byName)" if="@load(each.value ne 0)" value="@load(each.key += each.value)"/>
  <listbox model="@load(vm.large) @template(each.n gt 2 ? 'bold' : 'model')" selectedItem="@bind(vm.selected)">
    <template name="model"><listitem label="@load(each.text += forEachStatus.index)"/></template>
    <template name="bold"><listitem label="@load('*' += each.text)"/></template>
  </listbox>
  <radiogroup model="@load(vm.items)" selectedItem="@bind(vm.selected)"><template name="model"><radio label="@load(each.text)"/></template></radiogroup>
  <label value="@load(vm.sum += '/' += vm.selected.text)"/>`);

const itemOf = (text, n) => ({ text, n, parts: [] });

class Model {
  /** The state of the next instance. */
  static next;
  static last;
  flag = false;
  items = [itemOf('a', 1), itemOf('b', 2), itemOf('c', 3)];
  byName = new Map([['a', 1]]);
  selected = null;

  constructor() {
    Model.last = Object.assign(this, Model.next);
  }
  get sum() {
    return this.items.reduce((sum, { n }) => sum + n, 0);
  }
  get large() {
    return this.items.filter(({ n }) => n > 0);
  }
}

const at = ({ items }, index) => items[index % items.length] ?? itemOf('', 0);
const CHANGES = {
  toggle: (vm) => (vm.flag = !vm.flag),
  insert: (vm, i, j) => vm.items.splice(i, 0, itemOf(`n${j}`, j % 4)),
  remove: (vm, i) => vm.items.splice(i % 4, 1),
  replace: (vm, i, j) => (vm.items[Math.min(i, vm.items.length)] = itemOf(`r${j}`, j % 4)),
  move: (vm, i, j) => vm.items.splice(j, 0, ...vm.items.splice(i % 4, 1)),
  reverse: (vm) => vm.items.reverse(),
  sort: (vm) => (vm.items = vm.items.toSorted((one, other) => one.n - other.n)),
  truncate: (vm, i) => (vm.items.length = Math.min(i, vm.items.length)),
  count: (vm, i, j) => (at(vm, i).n = j % 4),
  rename: (vm, i, j) => (at(vm, i).text = `t${j}`),
  addPart: (vm, i, j) => at(vm, i).parts.unshift(j % 2),
  dropPart: (vm, i) => at(vm, i).parts.pop(),
  select: (vm, i) => (vm.selected = vm.items[i] ?? null),
  put: (vm, i, j) => vm.byName.set(`k${i % 3}`, j % 3),
  drop: (vm, i) => vm.byName.delete(`k${i % 3}`),
};

const change = fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), fc.nat(6), fc.nat(6));
const rounds = fc.array(fc.array(change, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 6 });

const shown = (page) => ({
  labels: page.texts(),
  rows: page.texts('.z-listitem'),
  selectedRows: page.texts('.z-listitem-selected'),
  radios: page.nodes('.z-radio').map((radio) => [radio.textContent, radio.querySelector('input').checked]),
  problems: page.problems(),
});

test.each(Object.entries(SIDES))(
  'on the side of the %s, any run of changes equals a fresh render',
  async (_, open) => {
    const property = fc.asyncProperty(rounds, async (lists) => {
      Model.next = undefined;
      const page = await open(PAGE, Model);
      const vm = Model.last;
      for (const changes of lists) {
        for (const [name, i, j] of changes) CHANGES[name](vm, i, j);
        await page.settle();
      }
      const updated = shown(page);
      await page.close();
      Model.next = structuredClone({ ...vm });
      const fresh = await open(PAGE, Model);
      const expected = { ...shown(fresh), problems: [] };
      await fresh.close();
      expect(updated).toEqual(expected);
    });
    await fc.assert(property, fuzzing(30));
  },
);
