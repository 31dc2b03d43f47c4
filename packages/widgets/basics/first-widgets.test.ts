import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { jq, zk } from '../../core/index.js';
import { mounted, press, served } from '../testing/page.js';

describe('label', () => {
  test('names a field that comes later, also after a server has replaced it', () => {
    const field = { widget: 'checkbox', id: 'agree' };
    const { $, run } = mounted([{ widget: 'label', id: 'name', for: 'agree' }, field]);
    expect($('name').$n().control).toBe($('agree').$n('real'));
    run(['outer', '$agree', field]);
    expect($('name').$n().control).toBe($('agree').$n('real'));
  });
});

describe('html', () => {
  test('a stray end tag harms no other widget', () => {
    const { $ } = mounted({
      widget: 'div',
      id: 'box',
      children: [{ widget: 'html', id: 'own', content: '</span></div><b>x' }, 'after'],
    });
    expect([$('box').$n().textContent, $('own').setContent('<i>y</i>').$n().innerHTML]).toEqual([
      'xafter',
      '<i>y</i>',
    ]);
  });
});

describe('buttons and links', () => {
  test('a link that goes nowhere has no href, and works by Enter', () => {
    const onClick = vi.fn();
    const { $ } = mounted({ widget: 'a', id: 'link', href: 'javascript:;', listeners: { onClick } });
    $('link').focus();
    press('Enter');
    $('link').setDisabled(true).$n().click();
    expect([$('link').$n().hasAttribute('href'), onClick.mock.calls.length]).toEqual([false, 1]);
  });

  test('autodisable ends with the reply, unless the reply disables the button', async () => {
    const buttons = [
      { widget: 'button', id: 'save', autodisable: 'self, undo', on: ['onClick'] },
      { widget: 'button', id: 'undo' },
    ];
    const { $, idle } = served(buttons, () => [['setAttr', '$undo', 'disabled', true]]);
    const state = () => ['save', 'undo'].map((id) => $(id).$n().disabled);
    $('save').$n().click();
    expect(state()).toEqual([true, true]);
    await idle();
    expect(state()).toEqual([false, true]);
  });

  test('the hover image shows while the pointer is over the button', () => {
    const { $ } = mounted({ widget: 'button', id: 'b', image: 'a.png', hoverImage: 'b.png' });
    const after = (type) => (
      $('b')
        .$n()
        .dispatchEvent(new MouseEvent(type, { bubbles: true })),
      $('b').getImageNode().getAttribute('src')
    );
    expect(['mouseover', 'mouseout'].map(after)).toEqual(['b.png', 'a.png']);
  });
});

describe('keys', () => {
  test('go to the nearest listener, with exactly the modifiers named', () => {
    const seen = [];
    const note = (event) => seen.push(`${event.name} ${event.key} ${event.reference.id}`);
    const listeners = { onCtrlKey: note, onOK: note, onCancel: note };
    const { $ } = mounted({
      widget: 'div',
      ctrlKeys: '^s^$#up',
      listeners,
      children: [
        { widget: 'textbox', id: 'field' },
        { widget: 'button', id: 'b' },
      ],
    });
    $('field').focus();
    const defaults = [
      press('s', { ctrlKey: true }),
      press('s', { ctrlKey: true, altKey: true }),
      press('ArrowUp', { ctrlKey: true, shiftKey: true }),
      press('Escape'),
    ];
    $('b').focus();
    press('Enter');
    expect([seen, defaults]).toEqual([
      ['onCtrlKey s field', 'onCtrlKey ArrowUp field', 'onCancel Escape field'],
      [false, true, false, false],
    ]);
    expect(() => $('b').setCtrlKeys('^#nope')).toThrow('"^#nope" is not a key');
  });
});

describe('utilities', () => {
  test('a timer fires once or repeatedly, and stops with its widget', () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const seen = [];
    const timer = (id, more) => ({
      widget: 'timer',
      id,
      delay: 10,
      listeners: { onTimer: () => seen.push(id) },
      ...more,
    });
    const { $, desktop } = mounted([
      timer('once'),
      timer('again', { repeats: true }),
      timer('off', { running: false }),
    ]);
    vi.advanceTimersByTime(20);
    $('once').rerender();
    $('again').stop();
    $('off').play();
    vi.advanceTimersByTime(30);
    $('again').play();
    desktop.unmount();
    expect([seen, vi.getTimerCount()]).toEqual([['once', 'again', 'again', 'off'], 0]);
  });

  test('a script runs once: before the widgets are there, or deferred, after', () => {
    const seen = [];
    zk.register('count', () => seen.push(jq('@textbox').length));
    const script = { widget: 'script', content: { $ref: 'count' } };
    mounted({
      widget: 'div',
      id: 'box',
      children: [{ ...script, defer: true }, script, { widget: 'textbox' }],
    })
      .$('box')
      .rerender();
    expect(seen).toEqual([0, 1]);
  });

  test('a style holds while its widget is there', () => {
    const { $ } = mounted([
      { widget: 'style', id: 'sheet', content: '.z-label { width: 7px }' },
      { widget: 'label', id: 'a' },
    ]);
    const width = () => getComputedStyle($('a').$n()).width;
    expect(width()).toBe('7px');
    $('sheet').detach();
    expect(width()).toBe('');
  });
});
