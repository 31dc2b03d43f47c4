// @vitest-environment jsdom
import { afterEach, describe, expect, test, vi } from 'vitest';
import { zkbind } from '../core/api/zkbind.js';
import { pageOf, SIDES } from './testing/sides.js';

afterEach(() => vi.restoreAllMocks());

describe.each(Object.entries(SIDES))('on the side of the %s', (_side, openOn) => {
  /** `vm` is the first instance of the class. */
  async function open(markup, Model, attributes) {
    const instances = [];
    const Recorded = {
      [Model.name]: class extends Model {
        constructor() {
          super();
          instances.push(this);
        }
      },
    }[Model.name];
    const page = await openOn(pageOf(markup, attributes), Recorded);
    return Object.assign(page, { vm: instances[0], instances });
  }

  describe('properties', () => {
    test('load, save and convert, and a setter has the last word', async () => {
      const page = await open(
        `<textbox id="name" value="@bind(vm.name) @converter(vm.upper)"/><intbox id="age" value="@bind(vm.age)"/>
        <textbox id="price" value="@bind(vm.price) @converter('formattedNumber', format='#,##0.00')"/>
        <label value="@init(vm.name)"/><label value="@load(vm.name += vm.age)" ca:title="@load(vm.price)"/><label value="@load(vmsgs[price])"/>`,
        class {
          name = 'Ada';
          price = 1234.5;
          #age = 120;
          upper = { coerceToUi: (text) => text.toUpperCase(), coerceToBean: (text) => text.toLowerCase() };
          getAge() {
            return this.#age;
          }
          setAge(age) {
            this.#age = Math.min(age, 120);
          }
        },
      );
      expect(page.texts('input')).toEqual(['ADA', '120', '1,234.50']);
      await page.enter('$name', 'BoB');
      await page.enter('$age', '500');
      await page.enter('$price', '7');
      expect([page.texts('input'), page.texts()]).toEqual([
        ['BOB', '120', '7.00'],
        ['Ada', 'bob120', ''],
      ]);
      expect(page.node('.z-label:eq(1)').title).toBe('7');
      await page.enter('$price', 'seven');
      expect([page.vm.price, page.texts()[2] !== '']).toEqual([7, true]);
    });

    test('a command runs in the documented order', async () => {
      const log = [];
      const page = await open(
        `<textbox id="a" value="@save(vm.a, before='go') @validator(vm.check)"/><textbox value="@save(vm.b, after={'other', 'go'}) @validator(vm.check)"/>
        <label value="@load(vm.note('load before'), before='go')"/><label value="@load(vm.note('load after'), after='go')"/>
        <button onClick="@command('go', text=vm.a) @global-command('hear', from=event.name)"/>`,
        class {
          #a = '';
          get a() {
            return this.#a;
          }
          set a(value) {
            this.#a = value;
            log.push('save before');
          }
          set b(_) {
            log.push('save after');
          }
          async check({ values, command, addError }) {
            log.push(`validate ${Object.keys(values).sort()} for ${command}`);
            if (!values.a) addError('needed');
          }
          note(text) {
            log.push(text);
          }
          go({ text }) {
            log.push(`go ${text}`);
          }
          other() {}
          hear({ from }) {
            log.push(from);
          }
        },
      );
      const validations = ['validate a,b for go', 'validate a,b for go'];
      await page.click('@button');
      expect(log.splice(0)).toEqual(validations);
      await page.enter('$a', 'x');
      await page.click('@button');
      expect(log).toEqual([
        ...validations,
        'save before',
        'load before',
        'go x',
        'save after',
        'load after',
        'onClick',
      ]);
    });

    test('a refused entry stays in its field until the model is assigned', async () => {
      const page = await open(
        `<label value="@load(vmsgs[age])"/><label value="@load(vmsgs.texts['young'][0])"/><label value="@load(empty vmsgs.texts)"/>
        <intbox id="age" value="@bind(vm.age) @validator(vm.atLeast, min=18)"/><button onClick="@command('reset')"/>`,
        class {
          age = 36;
          atLeast({ value, args, addError }) {
            if (value < args.min) addError(`${args.min}, not ${value} of ${this.age}`, 'young');
          }
          reset() {
            this.age = 36;
          }
        },
      );
      await page.enter('$age', '7');
      expect([page.texts('input'), page.texts()]).toEqual([
        ['7'],
        ['18, not 7 of 36', '18, not 7 of 36', 'false'],
      ]);
      await page.click('@button');
      expect([page.texts('input'), page.texts()]).toEqual([['36'], ['', '', 'true']]);
    });

    test('a property that only loads is put back by an assignment, and dates and flags are saved', async () => {
      const page = await open(
        `<textbox id="note" value="@load(vm.note)"/><button onClick="@command('clear')"/><h:b xmlns:h="xhtml" textContent="@load(vm.day.date)"/>
        <datebox format="yyyy-MM-dd" value="@bind(vm.day)"/><checkbox checked="@bind(vm.flag)"/>`,
        class {
          note = '';
          day = new Date(2024, 0, 5);
          flag = false;
          clear() {
            this.note = '';
            this.day.setDate(20);
          }
        },
      );
      await page.enter('$note', 'typed');
      await page.enter('.z-datebox input', '2024-03-07');
      await page.click('.z-checkbox input');
      expect([page.texts('b'), page.vm.flag]).toEqual([['7'], true]);
      await page.click('@button');
      expect(page.texts('input').slice(0, 2)).toEqual(['', '2024-03-20']);
    });

    test('@ref names a path, for reading and for writing', async () => {
      const page = await open(
        `<div p="@ref(vm.person)" first="@ref(vm.person.first)"><textbox value="@bind(first)"/><label value="@load(p.first)"/></div>`,
        class {
          person = { first: 'Ada' };
        },
      );
      await page.enter('input', 'Bo');
      expect(page.texts()).toEqual(['Bo']);
      page.vm.person = { first: 'Cy' };
      await page.settle();
      expect([page.texts(), page.texts('input')]).toEqual([['Cy'], ['Cy']]);
    });

    test('slips name their place and the nearest name', async () => {
      const page = await open(
        `\n<label value="@load(vm.nmae)"/><textbox value="@bind(vm.person.first)"/><button onClick="@command(vm.next)"/>`,
        class Orders {
          name = '';
          person = null;
          next = 'sav';
          save() {}
        },
      );
      await page.enter('input', 'x');
      await page.click('@button');
      expect(page.problems()).toEqual([
        expect.stringContaining(':2:21: Orders has no property "nmae". Did you mean "name"?'),
        expect.stringContaining(':2:54: Cannot save vm.person.first, since vm.person is null.'),
        expect.stringContaining(':2:99: Orders has no command "sav". Did you mean "save"?'),
      ]);
    });
  });

  describe('changes are found', () => {
    class Money {
      #cents = 0;
      add() {
        this.#cents++;
      }
      get cents() {
        return this.#cents;
      }
    }
    let outside;
    class State {
      deep = { inner: { text: 'a' } };
      list = ['a'];
      rows = [{ n: 1 }];
      map = new Map([['k', 'a']]);
      set = new Set();
      record = { k: 'a' };
      date = new Date(2020, 0, 1);
      money = new Money();
      get sum() {
        return this.rows.reduce((sum, { n }) => sum + n, 0);
      }
      get outside() {
        return outside;
      }
      run() {
        return this.work(this);
      }
    }
    const NOTICED = [
      ['vm.deep.inner.text', (vm) => (vm.deep.inner.text = 'b'), 'b'],
      ['vm.deep.inner.text', (vm) => (vm.deep = { inner: { text: 'b' } }), 'b'],
      ['vm.list[0]', (vm) => (vm.list[0] = 'b'), 'b'],
      ['vm.list[1]', (vm) => vm.list.push('b'), 'b'],
      ['vm.list.length', (vm) => (vm.list.length = 0), '0'],
      ["vm.list.join('')", (vm) => vm.list.unshift('b'), 'ba'],
      ['empty vm.list', (vm) => vm.list.pop(), 'true'],
      ['vm.sum', (vm) => vm.rows[0].n++, '2'],
      ['vm.sum', (vm) => vm.rows.push({ n: 5 }), '6'],
      ["vm.map['k']", (vm) => vm.map.set('k', 'b'), 'b'],
      ['vm.map.size()', (vm) => vm.map.clear(), '0'],
      ["vm.set.has('x')", (vm) => vm.set.add('x'), 'true'],
      ['vm.record.added', (vm) => (vm.record.added = 'b'), 'b'],
      ['vm.date.fullYear', (vm) => vm.date.setFullYear(2021), '2021'],
      ['vm.undeclared', (vm) => (vm.undeclared = 'b'), 'b'],
    ];
    const RECHECKED = [
      ['vm.money.cents', (vm) => vm.money.add(), '1'],
      ['vm.outside', () => (outside = 'b'), 'b'],
      ['vm.record.k', (vm) => delete vm.record.k, ''],
    ];

    test.each([...NOTICED, ...RECHECKED])(
      'in a command, after an await: %s by %s',
      async (expression, change, text) => {
        outside = 'a';
        const page = await open(
          `<label value="@load(${expression})"/><button onClick="@command('run')"/>`,
          State,
        );
        page.vm.work = async (vm) => void (await null, change(vm));
        await page.click('@button');
        expect([page.texts(), page.problems()]).toEqual([[text], []]);
      },
    );

    test.each(NOTICED)(
      'from outside, with no turn to prompt it: %s by %s',
      async (expression, change, text) => {
        const page = await open(`<label value="@load(${expression})"/>`, State);
        // On the server the component itself is read, since asking for news would be a turn.
        const label = page.desktop?.getFirstPage().getFellow('root').firstChild ?? page.widget('.z-label');
        change(page.vm);
        await vi.waitFor(() => expect(label.getValue()).toBe(text), { interval: 1 });
      },
    );

    test('a #private field that a timer changes is polled', async () => {
      const page = await open('<label value="@load(vm.money.cents)"/>', State);
      const label = page.desktop?.getFirstPage().getFellow('root').firstChild ?? page.widget('.z-label');
      const { money } = page.vm;
      for (const text of ['1', '2']) {
        money.add();
        await vi.waitFor(() => expect(label.getValue()).toBe(text), { timeout: 30_000 });
      }
    });

    test('watched state is the same objects, and still plain data', async () => {
      const rows = [{ n: 1, when: new Date(0), tags: new Set(['a']) }];
      const copy = structuredClone(rows);
      const page = await open(
        '<label value="@load(vm.text)"/>',
        class {
          rows = rows;
          get text() {
            return this.rows.map((row) => [row.n, +row.when, ...row.tags]).join();
          }
        },
      );
      expect([page.vm.rows === rows, page.vm.rows.includes(rows[0])]).toEqual([true, true]);
      expect(structuredClone(rows)).toEqual(copy);
      expect([JSON.stringify(rows), Object.keys(rows[0])]).toEqual([
        JSON.stringify(copy),
        Object.keys(copy[0]),
      ]);
      rows[0].tags.add('b');
      await page.settle();
      expect(page.texts()).toEqual(['1,0,a,b']);
    });

    test('a page that has ended hears nothing, and its view models are destroyed', async () => {
      const [shared, log] = [{ n: 0 }, []];
      const page = await open(
        `<label value="@load(vm.n)"/><if test="@load(vm.open)"><div viewModel="@id('inner') @init(Model, name='inner')"/></if>`,
        class {
          open = true;
          shared = shared;
          async init({ name = 'outer' }) {
            this.name = await name;
          }
          afterCompose() {
            log.push(`composed ${this.name}`);
          }
          destroy() {
            log.push(`destroyed ${this.name}`);
          }
          get n() {
            log.push('read');
            return this.shared.n;
          }
        },
      );
      page.vm.open = false;
      await page.settle();
      await page.close();
      expect(log.splice(0).filter((entry) => entry !== 'read')).toEqual([
        'composed inner',
        'composed outer',
        'destroyed inner',
        'destroyed outer',
      ]);
      shared.n++;
      await new Promise((resolve) => setTimeout(resolve));
      expect(log).toEqual([]);
    });

    test('a getter that makes new objects each time does not rebuild its rows at each event', async () => {
      const page = await open(
        `<div children="@load(vm.views)"><template name="children"><textbox value="@load(each.text)"/></template></div><button onClick="@command('idle')"/>`,
        class {
          items = ['a'];
          get views() {
            return this.items.map((text) => ({ text }));
          }
          idle() {}
        },
      );
      const input = page.node('input');
      await page.click('@button');
      expect(page.node('input')).toBe(input);
    });
  });

  describe('lists', () => {
    class Shop {
      items = ['pen', 'ink', 'pad'].map((title) => ({ title, toString: () => title }));
      selected = this.items[1];
      picked = new Set([this.items[0], this.items[2]]);
    }
    const row = (tag, name = 'model') =>
      `<template name="${name}"><${tag} label="@load(each.title)"/></template>`;

    test.each([
      ['listbox', row('listitem'), '.z-listitem'],
      ['radiogroup', row('radio'), '.z-radio input'],
      ['radiogroup', '', '.z-radio input'],
      [
        'tabbox',
        row('tab', 'model:tab') + '<template name="model:tabpanel"><tabpanel/></template>',
        '.z-tab',
      ],
      ['tabbox', '', '.z-tab'],
    ])('%s binds its selection both ways (%#)', async (tag, template, itemSelector) => {
      const attribute = tag === 'tabbox' ? 'selectedTab' : 'selectedItem';
      const page = await open(
        `<${tag} id="list" model="@load(vm.items)" ${attribute}="@bind(vm.selected)">${template}</${tag}>`,
        Shop,
      );
      const { vm } = page;
      const index = () => page.widget('$list').getSelectedIndex();
      expect(index()).toBe(1);
      await page.click(`${itemSelector}:eq(2)`);
      expect(vm.selected).toBe(vm.items[2]);
      vm.items.reverse();
      await page.settle();
      expect(index()).toBe(0);
      vm.items.push((vm.selected = { title: 'cap' }));
      await page.settle();
      expect([index(), page.nodes(itemSelector).length, page.problems()]).toEqual([3, 4, []]);
    });

    test('a selectbox and a combobox follow the texts of their items', async () => {
      const page = await open(
        `<selectbox model="@load(vm.items)" selectedItem="@bind(vm.selected)"><template name="model"><label value="@load(each.title)"/></template></selectbox>
        <combobox model="@load(vm.items)" selectedItem="@bind(vm.selected)">${row('comboitem')}</combobox>`,
        Shop,
      );
      const select = page.node('select');
      expect([select.selectedOptions[0].text, page.texts('input')]).toEqual(['ink', ['ink']]);
      select.selectedIndex = [...select.options].findIndex(({ text }) => text === 'pad');
      select.dispatchEvent(new Event('input', { bubbles: true }));
      await page.settle();
      expect([page.vm.selected.title, page.texts('input')]).toEqual(['pad', ['pad']]);
      page.vm.items[0].title = 'nib';
      page.vm.items.reverse();
      await page.settle();
      expect([page.texts('option').filter(Boolean), page.node('select').selectedOptions[0].text]).toEqual([
        ['pad', 'ink', 'nib'],
        'pad',
      ]);
      await page.enter('input', 'ink');
      expect(page.vm.selected.title).toBe('ink');
    });

    test.each([
      ['listbox', '', '.z-listitem'],
      ['tabbox', '', '.z-tab'],
      ['radiogroup', '', '.z-radio input'],
    ])('%s binds selectedIndex, which may fall out of the list', async (tag, _, itemSelector) => {
      const page = await open(
        `<${tag} id="list" model="@load(vm.items)" selectedIndex="@bind(vm.index)"/>`,
        class {
          items = ['a', 'b', 'c'];
          index = 1;
        },
      );
      expect(page.widget('$list').getSelectedIndex()).toBe(1);
      await page.click(`${itemSelector}:eq(2)`);
      expect(page.vm.index).toBe(2);
      page.vm.items.pop();
      await page.settle();
      expect([page.nodes(itemSelector).length, page.problems()]).toEqual([2, []]);
    });

    test('a listbox in the select mold, and one with pages, follow their model', async () => {
      const page = await open(
        `<listbox mold="select" model="@load(vm.items)" selectedItem="@bind(vm.selected)">${row('listitem')}</listbox>
        <listbox mold="paging" pageSize="2" activePage="@bind(vm.page)" model="@load(vm.items)">${row('listitem')}</listbox>`,
        class extends Shop {
          page = 1;
        },
      );
      const shown = () => [
        page.texts('option').join(),
        page.node('select').selectedOptions[0].text,
        page.texts('.z-listcell'),
      ];
      expect(shown()).toEqual(['pen,ink,pad', 'ink', ['pad']]);
      page.vm.items.unshift(page.vm.items.pop());
      page.vm.page = 0;
      await page.settle();
      expect(shown()).toEqual(['pad,pen,ink', 'ink', ['pad', 'pen']]);
    });

    test('a long list has rows only for what is in sight', async () => {
      const page = await open(
        `<listbox rows="5" model="@load(vm.found)">${row('listitem')}</listbox>`,
        class {
          search = '';
          items = Array.from({ length: 20_000 }, (_, index) => ({ title: `n${index}` }));
          get found() {
            return this.items.filter(({ title }) => title.includes(this.search));
          }
        },
      );
      expect(page.nodes('.z-listitem').length).toBeLessThan(200);
      page.vm.search = 'n1999';
      await page.settle();
      expect(page.texts('.z-listitem')).toHaveLength(11);
    });

    test('several items are selected as a set, and children without a model by their values', async () => {
      const page = await open(
        `<listbox multiple="true" checkmark="true" model="@load(vm.items)" selectedItems="@bind(vm.picked)">${row('listitem')}</listbox>
        <radiogroup selectedItem="@bind(vm.size)"><radio value="S"/><radio value="L"/></radiogroup>`,
        class extends Shop {
          size = 'L';
        },
      );
      expect([
        page.texts('.z-listitem-selected'),
        page.nodes('.z-radio input').map(({ checked }) => checked),
      ]).toEqual([
        ['pen', 'pad'],
        [false, true],
      ]);
      await page.click('.z-listitem:eq(0)');
      await page.click('.z-radio input');
      expect([page.vm.picked, page.vm.size]).toEqual([new Set([page.vm.items[2]]), 'S']);
    });

    const field = '<textbox value="@bind(each.title)"/><label value="@load(forEachStatus.index)"/>';
    test.each([
      `<grid model="@load(vm.items)"><template name="model"><row>${field}</row></template></grid>`,
      `<div children="@load(vm.items)"><template name="children"><div>${field}</div></template></div>`,
      `<forEach items="@load(vm.items)">${field}</forEach>`,
    ])('a moved row keeps its focus and typing, and the others their elements (%#)', async (markup) => {
      const page = await open(markup, Shop);
      const others = page.nodes('input').slice(1);
      page.type('input', 'typing');
      page.vm.items.push(page.vm.items.shift());
      await page.settle();
      expect([page.texts('input'), page.texts()]).toEqual([
        ['ink', 'pad', 'typing'],
        ['0', '1', '2'],
      ]);
      expect(document.activeElement).toBe(page.node('input:eq(2)'));
      expect(others.every((input) => input.isConnected)).toBe(true);
      document.activeElement.blur();
      await page.settle();
      expect(page.vm.items[2].title).toBe('typing');
    });

    test("a map's entries are read and written, and a row changes its template", async () => {
      const page = await open(
        `<grid model="@load(vm.stock) @template(each.value gt 0 ? 'some' : 'none')">
          <template name="some" var="entry"><row><label value="@load(entry.key)"/><intbox value="@bind(entry.value)"/></row></template>
          <template name="none"><row><label value="no \${each.key}"/></row></template></grid>`,
        class {
          stock = new Map([
            ['pen', 1],
            ['ink', 0],
          ]);
        },
      );
      expect(page.texts()).toEqual(['pen', 'no ink']);
      await page.enter('input', '0');
      page.vm.stock.set('ink', 4).set('pad', 2);
      await page.settle();
      expect([page.texts(), page.texts('input'), page.vm.stock.get('pen')]).toEqual([
        ['no pen', 'ink', 'pad'],
        ['4', '2'],
        0,
      ]);
    });
  });

  describe('forms', () => {
    class Person {
      #name = 'Ada';
      address = { city: 'Leeds' };
      tags = ['a'];
      country = COUNTRIES[0];
      get name() {
        return this.#name;
      }
      set name(name) {
        this.#name = name;
      }
      get title() {
        return `${this.name} of ${this.address.city}`;
      }
    }
    const COUNTRIES = [{ name: 'UK' }, { name: 'NO' }];
    const schema = {
      '~standard': {
        validate: async ({ name }) =>
          name ? {} : { issues: [{ message: 'name needed', path: [{ key: 'name' }] }] },
      },
    };
    class Editor {
      person = new Person();
      countries = COUNTRIES;
      schema = schema;
      saves = 0;
      tag({ form }) {
        form.tags.push('b');
      }
      save() {
        this.saves++;
      }
      cancel({ status }) {
        status.reset();
      }
      short({ value, addError }) {
        if (value.length > 5) addError('too long');
      }
    }
    const FORM = `<div form="@id('fx') @load(vm.person) @save(vm.person, before='save') @validator(vm.schema)">
      <textbox id="name" value="@bind(fx.name)"/><textbox id="city" value="@bind(fx.address.city) @validator(vm.short)"/>
      <radiogroup model="@load(vm.countries)" selectedItem="@bind(fx.country)"/>
      <label value="@load(fx.title += ' ' += fx.tags)"/><label value="@load(fxStatus.dirty)"/><label value="@load(vmsgs['name'])"/>
      <button id="tag" onClick="@command('tag', form=fx)"/><button id="cancel" onClick="@command('cancel', status=fxStatus)"/></div>
      <label value="@load(vm.person.title += ' ' += vm.person.tags)"/><button id="save" onClick="@command('save')"/>`;

    test('nested objects and lists are drafts until the command', async () => {
      const page = await open(FORM, Editor);
      const { address, tags } = page.vm.person;
      await page.enter('$name', '');
      await page.enter('$city', 'York');
      await page.click('$tag');
      await page.click('.z-radio input:eq(1)');
      await page.click('$save');
      expect(page.texts()).toEqual([' of York a,b', 'true', 'name needed', 'Ada of Leeds a']);
      await page.enter('$name', 'Bo');
      await page.click('$save');
      expect(page.texts()).toEqual(['Bo of York a,b', 'false', '', 'Bo of York a,b']);
      const { person, saves } = page.vm;
      expect([
        person.address === address,
        person.tags === tags,
        person.country === COUNTRIES[1],
        saves,
      ]).toEqual([true, true, true, 1]);
      expect([COUNTRIES, page.problems()]).toEqual([[{ name: 'UK' }, { name: 'NO' }], []]);
    });

    test('a refused field stops the save, a reset discards all, and untouched fields follow the original', async () => {
      const page = await open(FORM, Editor);
      await page.enter('$name', 'Bo');
      await page.enter('$name', 'Ada');
      expect(page.texts()[1]).toBe('false');
      await page.enter('$name', 'Bo');
      await page.enter('$city', 'Llanelli');
      await page.click('$save');
      expect(page.vm.saves).toBe(0);
      await page.click('$cancel');
      expect([page.texts('.z-textbox'), page.texts()[1]]).toEqual([['Ada', 'Leeds'], 'false']);
      await page.enter('$name', 'Bo');
      page.vm.person.address.city = 'Hull';
      await page.settle();
      expect(page.texts('.z-textbox')).toEqual(['Bo', 'Hull']);
    });

    test("an input's own constraint stops the save", async () => {
      const page = await open(FORM.replace('id="city"', 'id="city" constraint="no empty"'), Editor);
      await page.enter('$city', '');
      await page.click('$save');
      expect(page.vm.saves).toBe(0);
    });
  });

  test('client code calls and hears only the commands that the class lists', async () => {
    const page = await open(
      '<label value="@load(vm.count)"/>',
      class Counter {
        static toServerCommands = ['add'];
        static toClientCommands = ['add'];
        count = 0;
        add({ by }) {
          return (this.count += by);
        }
        wipe() {
          this.count = -1;
        }
      },
    );
    const heard = [];
    zkbind
      .$(page.node('.z-label'))
      .after('add', (result) => heard.push(result, ...page.texts()))
      .command('add', { by: 2 })
      .command('wipe');
    await page.settle();
    expect([heard, page.vm.count]).toEqual([[2, '2'], 2]);
    expect(page.problems()).toEqual([expect.stringContaining('"wipe", which Counter does not list')]);
  });

  test('a global command reaches the view models of its queue', async () => {
    const inner = (id, queue = '') =>
      `<div viewModel="@id('${id}') @init(Model)" ${queue}><label value="@load(${id}.heard += vm.heard)"/></div>`;
    const page = await open(
      `<button onClick="@global-command('hear')"/>${inner('a')}${inner('b', `binder="@init(queueName='other')"`)}`,
      class {
        heard = 0;
        hear() {
          this.heard++;
        }
      },
    );
    await page.click('@button');
    expect(page.texts()).toEqual(['11', '01']);
  });
});
