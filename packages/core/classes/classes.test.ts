import { describe, expect, test } from 'vitest';
import { Label } from '../../widgets/index.js';
import { mounted } from '../../widgets/testing/page.js';
import { Widget, zk } from '../index.js';

describe('calls to the next method', () => {
  test('ES classes and $extends mix at any depth', () => {
    const A = zk.$extends(zk.Object, { say: (word) => `A${word}` });
    class B extends A {
      say(word) {
        return `B${super.say(word)}`;
      }
    }
    const C = zk.$extends(B, {
      say() {
        return `C${this.$supers('say', arguments)}`;
      },
    });
    class D extends C {
      say(word) {
        return `D${this.$super('say', word)}`;
      }
    }
    const E = zk.$extends(zk.$extends(D, {}), {
      say(word) {
        return `E${this.$super(E, 'say', word)}`;
      },
    });
    expect([new E().say('!'), new E().say('?'), new D().say('')]).toEqual(['EDCBA!', 'EDCBA?', 'DCBA']);
    expect([A, B, C, D].every((each) => new E() instanceof each && each.isAssignableFrom(E))).toBe(true);
  });

  test('a chain may re-enter itself, and survives a throw', () => {
    const A = zk.$extends(zk.Object, {
      walk(depth) {
        if (depth < 0) throw new Error('negative');
        return depth ? `a${this.walk(depth - 1)}` : 'a';
      },
    });
    const B = zk.$extends(A, {
      walk() {
        return `b${this.$supers('walk', arguments)}`;
      },
    });
    const C = zk.$extends(B, {
      walk() {
        return `c${this.$supers('walk', arguments)}`;
      },
    });
    const walker = new C();
    expect(() => walker.walk(-1)).toThrow('negative');
    expect(walker.walk(1)).toBe('cbacba');
  });

  test('$name overrides stack on the class, a base class and the instance', () => {
    const Base = zk.$extends(zk.Object, { say: () => 'base' });
    const Sub = zk.$extends(Base, {});
    const wrap = (mark) =>
      function () {
        return `${mark}(${this.$say()})`;
      };
    const one = new Sub();
    zk.override(one, 'say', wrap('own'));
    zk.override(Sub.prototype, 'say', wrap('sub1'));
    zk.override(Sub.prototype, 'say', wrap('sub2'));
    zk.override(Base.prototype, 'say', wrap('late'));
    expect([one.say(), new Sub().say()]).toEqual(['own(sub2(sub1(late(base))))', 'sub2(sub1(late(base)))']);
  });

  test('augment and the two other forms of override', () => {
    const A = zk.$extends(zk.Object, { size: 1, say: () => 'a' });
    const backup = zk.augment(A.prototype, {
      size: 2,
      say() {
        return `${backup.say.call(this)}b`;
      },
    });
    const second = {};
    zk.override(A.prototype, second, {
      say() {
        return `${second.say.call(this)}c`;
      },
    });
    const replacement = () => {};
    expect([new A().say(), new A().size, backup.size]).toEqual(['abc', 2, 1]);
    expect(zk.override(() => {}, replacement)).toBe(replacement);
  });

  test('an override of what does not exist says so', () => {
    for (const args of [
      ['name', () => {}],
      [{}, { name() {} }],
    ])
      expect(() => zk.override(undefined, ...args)).toThrow('the target of an override: expected a class');
  });

  test('a missing superclass or super method is named', () => {
    expect(() => zk.$extends(undefined, {})).toThrow(/superclass is undefined.*afterLoad/);
    expect(() =>
      new (zk.$extends(zk.Object, {
        say() {
          this.$super('say');
        },
      }))().say(),
    ).toThrow('$supers("say")');
  });
});

describe('construction', () => {
  test('a field initialiser does not lose what the options set', () => {
    class Badge extends Widget {
      _count = 0;
      _tone = 'calm';
      setCount(count) {
        this._count = count;
      }
    }
    const badge = new Badge({ count: 4, children: [new Label()] });
    expect([badge._count, badge._tone, new Badge()._count]).toEqual([4, 'calm', 0]);
    expect(badge.firstChild.parent).toBe(badge);
  });

  test('options are set after every $init', () => {
    const List = zk.$extends(Widget, {
      $init() {
        this.$supers('$init', arguments);
        this.items = [];
      },
      setItem(item) {
        this.items.push(item);
      },
    });
    expect(new List({ item: 'a' }).items).toEqual(['a']);
  });

  test('$define calls back on a change or by force, with the value that `before` gave', () => {
    const seen = [];
    const A = zk.$extends(zk.Object, {
      _size: 1,
      $define: { size: [(size) => Math.min(size, 9), (size) => seen.push(size)] },
    });
    new A().setSize(1).setSize(20).setSize(30).setSize(30, { force: true });
    expect(seen).toEqual([9, 9]);
  });

  test('superclass is the base that ZK names, and statics are inherited', () => {
    const Sub = zk.$extends(zk.$extends(Label, {}, { kind: 'label' }), {});
    expect([Label.superclass.prototype.className, Widget.superclass, Sub.kind]).toEqual([
      'zul.Widget',
      zk.Object,
      'label',
    ]);
  });

  test('a class in a package is named after it, and JSON reaches nothing else', () => {
    const things = zk.$package('things');
    Object.assign(things, { Badge: zk.$extends(Widget, {}), Loud: zk.$extends(Label, {}), run: () => 'ran' });
    const { $ } = mounted([
      { widget: 'things.Badge', id: 'a' },
      { widget: 'things.Loud', id: 'b' },
    ]);
    expect([$('a').className, $('a').$n().className, $('b').className, $('b').widgetName]).toEqual([
      'things.Badge',
      'z-badge',
      'things.Loud',
      'label',
    ]);
    for (const widget of [
      'things.run',
      'Function',
      'zk.Object',
      'zk.Desktop',
      'things.constructor',
      '__proto__',
    ]) {
      expect(() => zk.mount(document.body, { widget })).toThrow('is not a widget');
    }
  });
});
