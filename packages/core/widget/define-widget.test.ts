import { describe, expect, test, vi } from 'vitest';
import { Button, Label } from '../../widgets/index.js';
import { mounted, served } from '../../widgets/testing/page.js';
import { batch, defineWidget, html, jq, slot, storeProperty, Widget, zk } from '../index.js';

const paints = vi.fn();

const Badge = defineWidget(
  {
    className: 'acme.Badge',
    tag: 'badge',
    properties: {
      count: { type: 'int', default: 0, min: 0 },
      tone: { type: 'enum', values: ['calm', 'loud'], default: 'calm' },
      code: { type: 'string' },
    },
    events: { onBump: { state: { count: 'count' } } },
    formValue: 'count',
  },
  class extends Widget {
    clicks = 0;

    setCode(code, options) {
      return storeProperty(this, 'code', code.toUpperCase(), options);
    }

    states_() {
      return [this.getTone()];
    }

    draw_() {
      paints();
      return html`<span${this.rootAttrs_()}>${this.getCode()}${this.getCount()}${slot()}</span>`;
    }

    doClick_() {
      this.clicks++;
      this.fire('onBump', { count: this.setCount(this.getCount() + 1).getCount() });
    }
  },
);

describe('defineWidget', () => {
  test('gives accessors that convert, check and paint, under a tag and a class name', () => {
    const { $ } = mounted([
      { widget: 'badge', id: 'a', count: 3, code: 'x', width: 10 },
      { widget: 'acme.Badge', id: 'b' },
    ]);
    $('b').setCount('7').setTone('loud');
    expect([$('a').$n().textContent, $('b').$n().textContent]).toEqual(['X3', '7']);
    expect([$('b').$n().className, $('a').getWidth(), zk.$import('acme.Badge')]).toEqual([
      'z-badge z-badge-loud',
      '10px',
      Badge,
    ]);
    expect(() => zk.create({ widget: 'badge', tone: 'lout' })).toThrow('node.tone');
    expect(() => $('a').setCount(-1)).toThrow('badge.count');
  });

  test('its value joins the values of a request', async () => {
    const roots = [{ widget: 'badge', id: 'a', on: ['onBump'] }];
    const { $, requests, idle } = served({ roots, values: true });
    $('a').$n().click();
    await idle();
    expect(requests).toMatchObject([{ events: [{ name: 'onBump', data: { count: 1 } }], values: { a: 1 } }]);
  });

  test('a subclass of a built-in keeps its spec, and does not take over its tag', () => {
    const Loud = defineWidget(
      { className: 'acme.Loud', properties: { volume: { type: 'int' } } },
      class extends Button {},
    );
    const loud = zk.create({ widget: 'acme.Loud', label: 'Go', volume: 11 });
    expect([loud.getLabel(), loud.getVolume(), Loud.superclass]).toEqual(['Go', 11, Button]);
    expect(zk.create({ widget: 'button' }).$class).toBe(Button);
  });

  test.each([
    [{ className: 'Badge' }, 'a dotted name'],
    [{ className: 'a.B', propertes: {} }, 'Did you mean "properties"?'],
    [{ className: 'a.B', properties: { size: 'int' } }, 'a.B.properties.size: expected a map'],
    [{ className: 'a.B', properties: { size: { type: 'strng' } } }, 'Did you mean "string"?'],
    [{ className: 'a.B', properties: { size: { type: 'enum' } } }, 'size.values'],
    [{ className: 'a.B', properties: { size: { type: 'int', default: 'big' } } }, 'size.default'],
  ])('names what is wrong with the spec %j', (spec, message) => {
    expect(() => defineWidget(spec, class extends Widget {})).toThrow(message);
  });
});

describe('a batch', () => {
  function badges() {
    const page = mounted(['a', 'b'].map((id) => ({ widget: 'badge', id })));
    paints.mockClear();
    return page;
  }

  test('around a message paints each changed widget once', () => {
    const { $, run } = badges();
    run(
      ['setAttrs', '$a', { count: 1, tone: 'loud', sclass: 'x', width: 5, tooltiptext: 'Tip' }],
      ['setAttr', '$b', 'count', 2],
      ['setAttr', '$a', 'count', 3],
    );
    expect(paints).toHaveBeenCalledTimes(2);
    expect([document.getElementById($('a').uuid).textContent, $('a').$n().title]).toEqual(['3', 'Tip']);
  });

  test('of the app paints at its end, also after a throw, and a setter outside it paints at once', () => {
    const { $ } = badges();
    const node = $('a').$n();
    const work = () => {
      $('a').setCount(1).setCount(2);
      throw new Error(node.textContent);
    };
    expect(() => batch(work)).toThrow('0');
    expect([node.textContent, paints.mock.calls.length]).toEqual(['2', 1]);
    $('a').setCount(3);
    expect(node.textContent).toBe('3');
  });

  test("shows an app's overrides, listeners and scripts the DOM that they expect", () => {
    const seen = [];
    const { $, run, host } = mounted([
      { widget: 'label', id: 'a' },
      { widget: 'label', id: 'b', visible: false },
    ]);
    $('a').setOverride('setValue', function (value) {
      this.$setValue(value);
      seen.push(host.textContent);
    });
    $('b').listen({ onShow: () => seen.push(host.textContent) });
    run(
      ['setAttr', '$a', 'value', 'A'],
      ['setAttrs', '$b', { value: 'B', visible: true }],
      ['setAttr', '$b', 'value', 'C'],
      ['script', () => seen.push(host.textContent)],
    );
    batch(() => seen.push(jq($('b').setValue('D')).text()));
    expect(seen).toEqual(['A', 'AB', 'AC', 'D']);
  });
});

test("a subclass's own members do not collide with the engine's state", () => {
  const fields = [
    'node_',
    'drawn_',
    'listeners_',
    'attachments_',
    'stale_',
    'itemKey_',
    'afterInit_',
    'release_',
  ];
  const Switch = zk.$extends(Label, {
    _on: false,
    $define: { on: null },
    $init() {
      this.$supers('$init', arguments);
      for (const name of fields) this[name] = 'mine';
    },
  });
  const onClick = vi.fn();
  const light = new Switch({ on: true, listeners: { onClick } });
  mounted(light);
  light.setValue('On').$n().click();
  expect([light.$n().textContent, light.isOn(), onClick.mock.calls.length]).toEqual(['On', true, 1]);
  light.detach();
  expect(fields.map((name) => light[name])).toEqual(fields.map(() => 'mine'));
});
