import Ajv from 'ajv';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import signUp from '../../../demo/signup/form.json';
import { mountSchema } from '../../catalog/schema.js';
import { Label } from '../../widgets/index.js';
import { collectErrors, mounted } from '../../widgets/testing/page.js';
import { jq, zk } from '../index.js';

const inDiv = (...children) => ({ roots: [{ widget: 'div', children }] });
const isValid = new Ajv({ strict: false }).compile(mountSchema());

function warnings() {
  const spy = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.flat();
}

describe('bad JSON', () => {
  const SHAPE_ERRORS = [
    [
      inDiv('a', { widget: 'buton' }),
      'roots[0].children[1].widget: "buton" is not a widget. Did you mean "button"?',
    ],
    [
      inDiv({ widget: 'textbox', maxlength: 'ten' }),
      'roots[0].children[0].maxlength: expected a number, got "ten"',
    ],
    [{ widget: 'button', type: 'sumbit' }, /^node\.type: .* Did you mean "submit"\?/],
    [
      inDiv({ widget: 'label', children: ['x'] }),
      'children[0].children[0]: <label> cannot go into <label>, which takes no children.',
    ],
    [inDiv(null), 'roots[0].children[0]: expected a node'],
    [inDiv({ label: 'x' }), 'roots[0].children[0].widget: expected a tag'],
    [{ widget: 'div', children: 'x' }, 'node.children: expected a list, got "x"'],
    [{ widget: 'div', on: 'onClick' }, 'node.on: expected a list of event names'],
    [{ widget: 'div', uuid: '"><b' }, 'node.uuid: expected letters'],
    [{ roots: [], headers: { a: 1 } }, 'headers: expected a map of strings'],
    [{ root: [] }, 'roots: expected a list of nodes'],
  ];
  const OTHER_ERRORS = [
    [
      inDiv({ widget: 'label', id: 'a' }, { widget: 'span', id: 'a' }),
      'roots[0].children[1].id: roots[0].children[0] has the id "a" already',
    ],
    [
      inDiv({ widget: 'label', uuid: 'u' }, { widget: 'span', uuid: 'u' }),
      'roots[0].children[1].uuid: "u" is used twice.',
    ],
    [inDiv({ widget: 'caption' }), '<caption> cannot go into <div>. It belongs in <window>'],
    [
      { widget: 'div', listeners: { onClick: { $ref: 'alert' } } },
      'node.listeners.onClick: no function "alert" is registered.',
    ],
    [{ widget: 'div', listeners: { onClick: 'if (' } }, /^node\.listeners\.onClick: /],
    [{ widget: 'div', attributes: { 'a b': 1 } }, 'node.attributes: "a b" is not the name of an attribute.'],
    [{ widget: 'textbox', constraint: 'no emtpy' }, /^node\.constraint: .*Did you mean "no empty"/],
    [
      Array.from({ length: 5000 }).reduce((node) => ({ widget: 'div', children: [node] }), 'x'),
      'nest over 250 deep',
    ],
  ];

  test.each([...SHAPE_ERRORS, ...OTHER_ERRORS])(
    'case %# names its place, and leaves the page as it was',
    (json, message) => {
      const before = document.body.innerHTML;
      expect(() => zk.mount(document.body, json)).toThrow(message);
      expect([document.body.innerHTML, zk.Desktop._dt, zk.mounting]).toEqual([before, undefined, false]);
    },
  );

  test('the schema refuses what has the wrong shape, and takes the demo', () => {
    expect(SHAPE_ERRORS.filter(([json]) => isValid(json))).toEqual([]);
    expect([signUp, { widget: 'acme.Chart', anything: 1 }].map((json) => isValid(json))).toEqual([
      true,
      true,
    ]);
  });

  test('an event in the place of a property is told where it belongs', () => {
    const seen = warnings();
    zk.create({ widget: 'button', onClick: 'save()' });
    zk.Widget.newInstance('button', { onClick() {} });
    expect(seen()).toEqual([
      'zfuse: node: button has no property "onClick". An event goes into "on" or "listeners".',
      'zfuse: button: onClick is set as a field. For a listener, write listeners: { onClick }.',
    ]);
  });

  test('a slip in the name of an event warns, and an event of the app does not', () => {
    const seen = warnings();
    zk.create({
      widget: 'button',
      on: ['click', 'onClose', 'onDrag'],
      listeners: { onClik() {}, onKeyUp() {} },
    });
    expect(seen()).toEqual([
      'zfuse: node.on: there is no event "click". Did you mean "onClick"?',
      'zfuse: node.listeners: there is no event "onClik". Did you mean "onClick"?',
    ]);
  });

  test('a number serves as text', () => {
    expect(zk.create({ widget: 'label', value: 3.5 }).getValue()).toBe('3.5');
    expect(() => zk.create({ widget: 'label', value: [] })).toThrow('node.value: expected a string');
  });

  test('an unknown property warns, and __proto__ is only a key', () => {
    const seen = warnings();
    const json =
      '{"widget": "button", "id": "b", "lable": "x", "parent": 1, "__proto__": {"hacked": 1}, "overrides": {"__proto__": {"hacked": 1}}}';
    const button = mounted(JSON.parse(json)).$('b');
    expect(seen()[0]).toBe('zfuse: node: button has no property "lable". Did you mean "label"?');
    expect([seen().length, button.hacked, {}.hacked, button.parent.widgetName]).toEqual([
      3,
      undefined,
      undefined,
      'page',
    ]);
  });

  test.each(['javascript:alert(1)', ' Java\tScript:x', 'data:text/html,x', 'vbscript:x'])(
    'the URL %j is refused',
    (url) => {
      const { host, errors, $, run } = mounted([
        { widget: 'a', href: url },
        { widget: 'iframe', id: 'frame' },
      ]);
      $('frame').setSrc(url);
      run(['redirect', url], ['download', url], ['loadScript', url]);
      expect(errors.splice(0).map(({ code }) => code)).toEqual(Array(5).fill('script-url'));
      expect(host.querySelector('[href], [src]')).toBe(null);
    },
  );
});

describe('the client namespace', () => {
  test('listeners, overrides and attributes take references, source and plain values', () => {
    const seen = [];
    zk.register('note', function (event) {
      seen.push(`${this.id} ${event.name ?? event.type}`);
    });
    zk.register(
      'suffix',
      (unit) =>
        function (value) {
          this.$setValue(value + unit);
        },
    );
    const { $ } = mounted({
      widget: 'label',
      id: 'a',
      uuid: 'node',
      value: '5',
      listeners: { onClick: { $ref: 'note' }, onPing: 'this.setValue(event.data)' },
      overrides: {
        setValue: { $ref: 'suffix', args: [' kg'] },
        limit: { $code: '3 + 4' },
        _next: '$b',
        data: { a: { $ref: 'note' } },
      },
      attributes: { onclick: { $ref: 'note' }, 'aria-hidden': false, class: 'extra' },
    });
    const node = $('a').$n();
    expect([
      node.textContent,
      node.className,
      node.getAttribute('aria-hidden'),
      $('a').limit,
      $('a')._next,
      $('a').data,
    ]).toEqual(['5 kg', 'z-label extra', 'false', 7, '$b', { a: { $ref: 'note' } }]);
    node.click();
    $('a').fire('onPing', '6');
    expect([seen, node.textContent]).toEqual([['node click', 'a onClick'], '6 kg']);
  });

  test('a command merges them, and null takes one back', () => {
    const { $, run } = mounted({
      widget: 'label',
      id: 'a',
      attributes: { lang: 'de', dir: 'rtl' },
      listeners: { onClick: 'this.setValue(1)' },
      overrides: { getValue: { $code: '() => "own"' } },
    });
    run([
      'setAttrs',
      '$a',
      { attributes: { lang: null }, listeners: { onClick: null }, overrides: { getValue: null } },
    ]);
    $('a').$n().click();
    expect([$('a').$n().lang, $('a').$n().dir, $('a').getValue()]).toEqual(['', 'rtl', '']);
  });
});

describe('desktops', () => {
  test('two mounts keep their ids apart, and unmount alone', () => {
    const [one, two] = ['one', 'two'].map((desktop) =>
      mounted({ desktop, roots: [{ widget: 'label', id: 'out' }] }),
    );
    two.run(['setAttr', '$out', 'value', 'second']);
    expect([
      one.host.textContent,
      two.host.textContent,
      Object.keys(zk.Desktop.all),
      zk.Desktop.$('two'),
    ]).toEqual(['', 'second', ['one', 'two'], two.desktop]);
    one.desktop.unmount();
    expect([one.host.innerHTML, jq('$out').text()]).toEqual(['', 'second']);
  });

  test('a mount works in an element that is attached later, and in a shadow tree', () => {
    const loose = document.createElement('div');
    const shadow = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    for (const target of [loose, shadow]) {
      const desktop = zk.mount(target, { widget: 'checkbox', id: 'box' });
      document.body.append(loose);
      target.querySelector('input').click();
      expect(desktop.$f('box').isChecked()).toBe(true);
      desktop.unmount();
    }
    loose.remove();
    shadow.host.remove();
  });

  test("sources of one origin wait for the first answer, which may bring the session's cookie", async () => {
    const seen = [];
    vi.stubGlobal('fetch', async (url) => {
      seen.push(`ask ${url}`);
      await Promise.resolve();
      seen.push(`answer ${url}`);
      return Response.json({ widget: 'label', value: url });
    });
    onTestFinished(() => vi.unstubAllGlobals());
    document.body.innerHTML = '<p data-zk-src="a"></p><p data-zk-src="b"></p><p data-zk-src="c"></p>';
    zk.mountAll();
    await new Promise((resolve) => zk.afterMount(resolve));
    expect([document.body.textContent, seen.slice(0, 4)]).toEqual([
      'abc',
      ['ask a', 'answer a', 'ask b', 'ask c'],
    ]);
    for (const desktop of Object.values(zk.Desktop.all)) desktop.unmount();
    document.body.replaceChildren();
  });

  test('replaceHTML needs no mount', () => {
    const onClick = vi.fn();
    const label = new Label({ listeners: { onClick } });
    label.replaceHTML(document.body.appendChild(document.createElement('p')));
    label.$n().click();
    label.desktop.unmount();
    expect([onClick.mock.calls.length, document.body.innerHTML]).toEqual([1, '']);
  });
});

describe('packages', () => {
  test('a mount waits for a package and what it depends on, and afterLoad comes first', async () => {
    const order = [];
    zk.setPackageSource('lazy.base', async () => order.push('base'));
    zk.setPackageSource('lazy.ui', async () => {
      order.push('ui');
      zk.$package('lazy.ui').Thing = zk.$extends(Label, {});
    });
    zk.depends('lazy.ui', 'lazy.base');
    zk.afterLoad('lazy.ui', () =>
      zk.override(zk.$import('lazy.ui.Thing').prototype, 'getValue', () => 'overridden'),
    );
    const { desktop, host } = mounted({ widget: 'lazy.ui.Thing' });
    zk.afterMount(() => order.push('mounted'));
    expect([zk.mounting, zk.loading > 0, host.innerHTML]).toEqual([true, true, '']);
    await desktop.ready;
    expect([order, host.textContent, zk.loading, zk.isLoaded('lazy.ui')]).toEqual([
      ['base', 'ui', 'mounted'],
      'overridden',
      0,
      true,
    ]);
  });

  test('a package that fails to load fails the mount', async () => {
    zk.setPackageSource('broken', () => Promise.reject(new Error('no such file')));
    const errors = collectErrors();
    await expect(zk.mount(document.body, { widget: 'broken.Thing' }).ready).rejects.toThrow('no such file');
    expect([errors.splice(0).length, zk.mounting, zk.Desktop._dt]).toEqual([1, false, undefined]);
  });
});
