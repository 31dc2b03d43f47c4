import { describe, expect, test, vi } from 'vitest';
import { Div, Label, Textbox } from '../../widgets/index.js';
import { mounted } from '../../widgets/testing/page.js';
import { html, jq, slot, Widget, zk, zWatch } from '../index.js';

const label = (id) => ({ widget: 'label', id, value: id });

function recorder(log, hooks) {
  const members = hooks.map((hook) => [
    hook,
    function (...args) {
      log.push(`${this.id}.${hook}`);
      return this.$supers(hook, args);
    },
  ]);
  return zk.$extends(Div, Object.fromEntries(members));
}

describe('the tree', () => {
  test('hooks run in the documented order', () => {
    const log = [];
    const Recorder = recorder(log, [
      'beforeParentChanged_',
      'afterParentChanged_',
      'onChildAdded_',
      'onChildRemoved_',
      'onChildReplaced_',
      'insertChildHTML_',
      'removeChildHTML_',
      'redraw',
      'bind_',
      'unbind_',
      'afterPaint_',
    ]);
    const [parent, child] = [new Recorder({ id: 'p' }), new Recorder({ id: 'c' })];
    mounted(parent);
    log.length = 0;
    parent.appendChild(child);
    expect(log.splice(0).join(' ')).toBe(
      'c.beforeParentChanged_ p.insertChildHTML_ c.redraw c.bind_ c.afterPaint_ c.afterParentChanged_ p.onChildAdded_',
    );
    child.detach();
    expect(log.join(' ')).toBe(
      'c.beforeParentChanged_ p.removeChildHTML_ c.unbind_ c.afterParentChanged_ p.onChildRemoved_',
    );
  });

  test('a widget cannot go into itself, and a child must be a widget', () => {
    const outer = new Div({ children: [new Div()] });
    expect(() => outer.firstChild.appendChild(outer)).toThrow('cannot go into itself');
    expect(() => outer.appendChild({ widget: 'label' })).toThrow('expected a widget, got an object');
  });

  test('replaceWidget keeps the place', () => {
    const { $, host } = mounted([label('a'), label('b'), label('c')]);
    $('b').replaceWidget(new Label({ value: 'x' }));
    expect(host.textContent).toBe('axc');
  });

  test('fellows are found by path, as a map, and in a tree that is not bound', () => {
    const inner = { widget: 'window', id: 'billing', children: [label('name')] };
    const { $ } = mounted([label('name'), inner]);
    expect($('billing/name').parent.id).toBe('billing');
    expect(Object.keys($('name').$f())).toEqual(['name', 'billing']);
    const loose = new Div({ children: [new Label({ id: 'a' }), new Label({ id: 'b' })] });
    expect(loose.firstChild.$().b).toBe(loose.lastChild);
  });
});

describe('drawing', () => {
  test('a setter patches in place, and leaves what other code added', () => {
    const { $ } = mounted({ widget: 'div', id: 'box', sclass: 'a', width: 10, children: [label('kid')] });
    const [node, kid] = [$('box').$n(), $('kid').$n()];
    jq(node).addClass('foreign').css('color', 'red');
    $('box').setSclass('b').setWidth(null).setHeight('2em').setTooltiptext('"tip"');
    expect([$('box').$n(), $('kid').$n()]).toEqual([node, kid]);
    expect([node.className, node.style.cssText, node.title]).toEqual([
      'z-div foreign b',
      'color: red; height: 2em;',
      '"tip"',
    ]);
  });

  test('a widget with its own redraw gets the common properties without a redraw', () => {
    const Own = zk.$extends(Widget, {
      redraw(out) {
        out.push(`<p${this.domAttrs_()}>own</p>`);
      },
    });
    const own = new Own({ width: '5px' });
    mounted(own);
    const node = own.$n();
    own.setSclass('hot').setWidth('9px').setTabindex(2).hide();
    expect([own.$n(), node.className, node.style.cssText, node.tabIndex]).toEqual([
      node,
      'z-widget hot',
      'width: 9px; display: none;',
      2,
    ]);
  });

  test('molds belong to their class, and changing one redraws', () => {
    const Fancy = zk.$extends(Label, {});
    Fancy.molds.bold = function (out) {
      out.push(`<b${this.domAttrs_()}>${this.getEncodedText()}</b>`);
    };
    const fancy = new Fancy({ value: 'a' });
    mounted(fancy);
    fancy.setMold('bold').setValue('<');
    expect(fancy.$n().outerHTML).toMatch(/^<b .*>&lt;<\/b>$/);
    expect([fancy.setMold('default').$n().localName, 'bold' in Label.molds]).toEqual(['span', false]);
  });

  test('a template draws children into named slots', () => {
    class Card extends Widget {
      slotOf_ = (child) => (child.id === 'foot' ? 'foot' : '');
      draw_() {
        return html`<div${this.rootAttrs_()}>
          <div${this.partAttrs_('cave')}>${slot()}</div>
          <div${this.partAttrs_('foot')}>${'<'}${slot('foot')}</div>
        </div>`;
      }
    }
    const card = new Card({ children: [new Label({ id: 'foot', value: 'f' })] });
    mounted(card);
    card.appendChild(new Label({ value: 'body' }));
    expect([card.$n('cave').textContent, card.$n('foot').textContent]).toEqual(['body', '<f']);
  });

  test('a skipper keeps the content as it is', () => {
    const { $ } = mounted({
      widget: 'window',
      id: 'w',
      title: 'T',
      children: [{ widget: 'caption', id: 'cap' }, label('kid')],
    });
    const before = ['w', 'cap', 'kid'].map((id) => $(id).$n());
    $('w').rerender(zk.Skipper.nonCaptionSkipper);
    expect(['w', 'cap', 'kid'].map((id, index) => $(id).$n() === before[index])).toEqual([
      false,
      false,
      true,
    ]);
    expect(jq('$w $kid').length).toBe(1);
  });

  test('renderdefer draws later, and a command reaches the widget meanwhile', () => {
    vi.useFakeTimers();
    const { $, host, run } = mounted([
      { widget: 'div', id: 'late', renderdefer: 50, children: [label('a')] },
      { widget: 'div', id: 'never', renderdefer: 9, children: ['x'] },
    ]);
    run(['setAttr', '$a', 'value', 'b'], ['rm', '$never']);
    expect([host.textContent, $('late').desktop]).toEqual(['', null]);
    vi.advanceTimersByTime(50);
    vi.useRealTimers();
    expect([host.textContent, jq('$a').length, host.querySelector('.z-renderdefer')]).toEqual(['b', 1, null]);
  });

  test('native markup may open and close around its children', () => {
    const list = {
      widget: 'native',
      id: 'list',
      prolog: '<h3>T</h3><p>[',
      epilog: ']</p>',
      children: [label('a')],
    };
    const own = { widget: 'native', id: 'own', tag: 'ul', attributes: { id: 'mine' } };
    const { $, host, run } = mounted([list, own]);
    run(
      ['addChd', '$list', 'b'],
      ['addBfr', '$list', { widget: 'native', text: '<x>' }],
      ['addChd', '$own', { widget: 'native', tag: 'li', text: 'c' }],
    );
    expect([
      host.textContent,
      host.querySelector('#mine > li').textContent,
      $('list').$n().localName,
    ]).toEqual(['<x>T[ab]c', 'c', 'h3']);
    run(['setAttr', '$list', 'epilog', ')</p>']);
    expect(host.textContent).toBe('<x>T[ab)c');
    run(['rm', '$list'], ['rm', '$own']);
    expect([host.textContent, host.firstChild.children.length]).toEqual(['<x>', 0]);
  });
});

describe('binding', () => {
  test('an override may call bind_ and unbind_ with no arguments', () => {
    const overrides = {
      bind_() {
        this.$bind_();
      },
      unbind_() {
        this.$unbind_();
      },
    };
    const box = new Div({ overrides, children: [new Label()] });
    const { desktop } = mounted(box);
    expect([box.firstChild.desktop, box.firstChild.bindLevel]).toEqual([desktop, 3]);
    box.detach();
    expect(box.firstChild.desktop).toBe(null);
  });

  test('a hook that throws is reported, and harms no other widget', () => {
    const fail = () => {
      throw new Error('boom');
    };
    const { $, errors } = mounted([
      { ...label('a'), overrides: { bind_: fail } },
      { ...label('b'), overrides: { unbind_: fail } },
    ]);
    expect(jq('$b').length).toBe(1);
    $('b').detach();
    expect([zk.$('$b'), errors.splice(0).map(String)]).toEqual([null, ['Error: boom', 'Error: boom']]);
  });

  test('a property that is set between drawing and binding is drawn', () => {
    const bind_ = function () {
      this.$bind_();
      this.nextSibling.setValue('new');
    };
    expect(mounted([{ ...label('a'), overrides: { bind_ } }, label('b')]).host.textContent).toBe('anew');
  });

  test('domListen_ ends with the binding, and doubles no delegated hook', () => {
    const seen = [];
    const overrides = {
      bind_() {
        this.$bind_();
        this.domListen_(this.$n(), 'onFocus', 'doFocus_').domListen_(this.$n(), 'onSelect');
      },
      doFocus_: (event) => seen.push(event.name),
      _doSelect: (event) => seen.push(event.domEvent.type),
    };
    const field = new Textbox({ overrides });
    mounted(field);
    const node = field.$n();
    node.focus();
    node.dispatchEvent(new Event('select'));
    field.detach();
    node.dispatchEvent(new Event('select'));
    expect(seen).toEqual(['onFocus', 'select']);
  });

  test('a data handler gets the widget and its parsed value', () => {
    const seen = [];
    zk.addDataHandler('mask', (widget, value) => seen.push([widget.$n().isConnected, value]));
    mounted({ widget: 'textbox', attributes: { 'data-mask': '{"digits": 4}' } });
    expect(seen).toEqual([[true, { digits: 4 }]]);
  });
});

describe('events and watches', () => {
  test('a listener or a watch that throws does not stop the others', () => {
    const { $, errors } = mounted([label('a'), label('b')]);
    const seen = [];
    const fail = () => {
      throw new Error('boom');
    };
    $('a')
      .listen({ onClick: fail })
      .listen({ onClick: () => seen.push('click') });
    zWatch.listen({ onTick: [$('a'), fail] });
    zWatch.listen({ onTick: [$('b'), () => seen.push('tick')] });
    $('a').$n().click();
    zWatch.fire('onTick');
    expect([seen, errors.splice(0).length]).toEqual([['click', 'tick'], 2]);
  });

  test('a stop can be revoked, and a DOM stop alone lets the event climb', () => {
    const onClick = vi.fn();
    const stop = (event) => (event.stop(), event.stop({ propagation: true, revoke: true }));
    const { $ } = mounted({
      widget: 'div',
      listeners: { onClick },
      children: [{ ...label('a'), listeners: { onClick: stop } }],
    });
    expect(
      $('a')
        .$n()
        .dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true })),
    ).toBe(false);
    expect(onClick).toHaveBeenCalledOnce();
  });

  test('watches go to parents first, onFitSize the other way, and a controller can change that', () => {
    const { $ } = mounted({
      widget: 'div',
      id: 'p',
      children: [label('c'), { ...label('hidden'), visible: false }],
    });
    const seen = [];
    for (const id of ['c', 'hidden', 'p']) {
      const note = [$(id), ({ name }) => seen.push(`${name} ${id}`)];
      const ask = [$(id), (controller) => (controller.fire($('c')), seen.push(`onAsk ${id}`))];
      zWatch.listen({ onShow: note, onFitSize: note, onAsk: ask });
    }
    for (const name of ['onShow', 'onFitSize', 'onAsk']) zWatch.fireDown(name, $('p'));
    expect(seen).toEqual([
      'onShow p',
      'onShow c',
      'onFitSize c',
      'onFitSize p',
      'onAsk c',
      'onAsk p',
      'onAsk hidden',
    ]);
  });

  test('a watch rests while its widget is unbound', () => {
    const [field, onTick] = [new Label(), vi.fn()];
    const { desktop } = mounted(field);
    zWatch.listen({ onTick: [field, onTick] });
    field.detach();
    zWatch.fire('onTick');
    desktop.firstChild.appendChild(field);
    zWatch.fire('onTick', null, null, 'again');
    expect(onTick.mock.calls.map((call) => call[2])).toEqual(['again']);
  });
});

test('a selector by name follows the widgets that come and go after its first use', () => {
  const { $ } = mounted({ widget: 'div', id: 'box', children: [{ widget: 'textbox', id: 'first' }] });
  const found = () => [...jq('@textbox')].map((node) => zk.$(node).id);
  expect(found()).toEqual(['first']);
  $('box').appendChild(new Textbox({ id: 'second' }));
  $('first').detach();
  expect(found()).toEqual(['second']);
});

test('an attribute may hold data with a key toString', () => {
  const { $ } = mounted({ widget: 'div', id: 'it', attributes: { 'data-options': { toString: 'a' } } });
  expect($('it').$n().dataset.options).toBe('{"toString":"a"}');
});
