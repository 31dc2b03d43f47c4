import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Button } from '../../widgets/index.js';
import { collectErrors, mounted } from '../../widgets/testing/page.js';
import { html, jq, Widget, zk } from '../index.js';

function warnings() {
  const spy = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.flat();
}

describe('a call of the next method from a callback', () => {
  const later = () => new Promise((resolve) => setTimeout(resolve));

  /** An object with a stack of overrides of `run`, and the log of their calls. */
  function overridden(...defers) {
    const log = [];
    const Task = zk.$extends(zk.Object, { run: () => log.push('original') });
    defers.forEach((isLate, index) =>
      zk.override(Task.prototype, 'run', function () {
        log.push(index);
        if (isLate) queueMicrotask(() => this.$run());
        else this.$run();
      }),
    );
    return { task: new Task(), log };
  }

  test.each([[[true, false]], [[false, true]], [[false, true, false]]])(
    'passes each override once, also when two calls overlap (%j)',
    async (defers) => {
      const warned = warnings();
      const { task, log } = overridden(...defers);
      task.run();
      task.run();
      await later();
      expect(log.sort()).toEqual([...defers.keys(), 'original'].flatMap((each) => [each, each]));
      expect(warned()).toEqual([]);
    },
  );

  test('of two overrides reaches the original, and names the exact form', async () => {
    const warned = warnings();
    const { task, log } = overridden(true, true);
    task.run();
    await later();
    expect([log, warned()]).toEqual([[1, 0, 'original'], [expect.stringContaining('zk.augment')]]);
  });

  test('by $supers after an await goes on below the class that made it', async () => {
    const A = zk.$extends(zk.Object, { say: () => 'A' });
    const B = zk.$extends(A, {
      async say() {
        await later();
        return `B${this.$super('say')}`;
      },
    });
    class C extends B {
      async say() {
        return `C${await super.say()}`;
      }
    }
    expect(await new C().say()).toBe('CBA');
  });
});

describe('$supers does not read source text', () => {
  const next = (self, name) => self[['$', 'super'].join('')](name);

  test('through a helper, in ES classes', () => {
    const A = zk.$extends(zk.Object, { say: () => 'A' });
    class B extends A {
      say() {
        return `B${next(this, 'say')}`;
      }
    }
    class C extends B {
      say() {
        return `C${super.say()}`;
      }
    }
    class D extends C {
      say() {
        return `D${next(this, 'say')}`;
      }
    }
    expect([new D().say(), new C().say()]).toEqual(['DCBA', 'CBA']);
  });

  test('in wrapped methods that were assigned after the first instance', () => {
    const A = zk.$extends(zk.Object, { say: () => 'A' });
    const B = zk.$extends(A, {});
    const C = zk.$extends(B, {});
    const speaker = new C();
    for (const [name, { prototype }] of Object.entries({ B, C }))
      prototype.say = vi.fn(function () {
        return name + next(this, 'say');
      });
    expect([speaker.say(), speaker.say()]).toEqual(['CBA', 'CBA']);
  });
});

test.each([
  [(Class) => zk.override(Class, 'doClick_', () => {}), 'Add ".prototype"'],
  [(Class) => zk.augment(Class, { setLabel() {} }), 'Add ".prototype"'],
  [(Class) => zk.override(Class.prototype, 'doClik_', () => {}), 'Did you mean "doClick_"?'],
  [(Class) => zk.override(Class.prototype, {}, { doClick() {} }), 'Did you mean "doClick_"?'],
  [(Class) => new Class().setOverride('setLable', () => {}), 'Did you mean "setLabel"?'],
  [(Class) => zk.override(Class.prototype, { doClick_() {} }), 'zk.augment(target'],
  [(Class) => zk.override(Class.prototype, 'doClick_'), 'zk.override(target, "name", method)'],
  [(Class) => zk.override(Class.prototype, () => {}), 'zk.override(target, "name", method)'],
  [() => zk.afterLoad('zul.input', () => {}), 'Did you mean "zul.inp"?'],
  [() => zk.afterLoad('zul.inp'), 'no function to call'],
])('a misplaced override gives a warning with the way out (%#)', (mistake, advice) => {
  const warned = warnings();
  mistake(zk.$extends(Button, {}));
  expect(warned()).toEqual([expect.stringContaining(advice)]);
});

test('an override that adds a method of its own is no mistake', () => {
  const warned = warnings();
  zk.override(zk.$extends(Button, {}).prototype, 'flashTwice', () => {});
  expect(warned()).toEqual([]);
});

describe('a first widget', () => {
  function mountWith(draw_) {
    zk.$package('first').Try = zk.$extends(Widget, { draw_ });
    const errors = collectErrors();
    zk.mount(document.body, { widget: 'first.Try' }).unmount();
    document.body.replaceChildren();
    return errors.splice(0).map(({ message }) => message);
  }

  test.each([
    [() => '<p>Hi</p>', 'first.Try.draw_ returned a plain string. Return zk.html'],
    [() => void html`<p></p>`, 'first.Try.draw_ returned undefined'],
  ])('whose draw_ returns no markup is told so (%#)', (draw, message) => {
    expect(() => mountWith(draw)).toThrow(message);
  });

  test('is told of a root without its attributes, and of two roots', () => {
    expect(mountWith(() => html`<p>Hi</p>`)).toEqual([expect.stringContaining('<p${this.rootAttrs_()}>')]);
    expect(
      mountWith(function () {
        return html`<b${this.rootAttrs_()}></b><i></i>`;
      }),
    ).toEqual([expect.stringContaining('returned 2 roots')]);
  });
});

test.each([['click'], [], ['click keydown']])(
  'jq(document).off(%j) leaves the widgets working',
  (...args) => {
    const [onClick, own] = [vi.fn(), vi.fn()];
    const { $ } = mounted({ widget: 'button', id: 'go', listeners: { onClick } });
    jq(document)
      .on('click', own)
      .off(...args);
    $('go').$n().click();
    jq($('go')).trigger('click');
    expect([onClick.mock.calls.length, own.mock.calls.length]).toEqual([2, 0]);
  },
);
