// @vitest-environment jsdom
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { zk } from '../../core/index.js';
import { collectErrors, mounted, press, served, type } from '../testing/page.js';

function field(properties = {}) {
  const page = mounted({ widget: 'textbox', id: 'box', ...properties });
  const box = page.$('box');
  const heard = [];
  for (const name of ['onChange', 'onChanging', 'onError', 'onOK', 'onSelection'])
    box.listen({ [name]: ({ data }) => heard.push([name, data.message ?? data.value ?? data.selectedText]) });
  const enter = (text) => (type(box.getInputNode(), text), box.getInputNode().blur());
  return { ...page, box, heard, enter, error: () => page.host.querySelector('.z-errorbox')?.textContent };
}

describe('a textbox', () => {
  test('validate() checks a field that the user has not touched', () => {
    const { box, error } = field({ constraint: 'no empty' });
    expect([box.validate(), error()]).toEqual([false, 'Enter a value.']);
    type(box.$n(), 'a');
    expect([box.validate(), error(), box.getValue()]).toEqual([true, undefined, 'a']);
  });

  test('commits on leaving and on Enter, and only what differs', () => {
    const { box, heard, enter } = field({ value: 'a' });
    enter('a');
    enter('b');
    type(box.$n(), 'c');
    expect([box.getValue(), box.getText()]).toEqual(['b', 'c']);
    press('Enter');
    expect(heard).toEqual([
      ['onChange', 'b'],
      ['onChange', 'c'],
      ['onOK', undefined],
    ]);
  });

  test('tells of typing once it pauses, or commits it when instant', () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const { box, heard } = field();
    for (const text of ['a', 'ab']) type(box.$n(), text);
    vi.runOnlyPendingTimers();
    type(box.setInstant(true).$n(), 'abc');
    vi.runOnlyPendingTimers();
    expect(heard).toEqual([
      ['onChanging', 'ab'],
      ['onChange', 'abc'],
    ]);
  });

  test('fires onChange once for typing that a server has echoed as its value', async () => {
    const echo = ({ events: [{ data }] }) => [['setAttr', '$box', 'value', data.value]];
    const { $, events, idle } = served(
      { widget: 'textbox', id: 'box', on: ['onChanging', 'onChange'] },
      echo,
    );
    type($('box').$n(), 'abc');
    await vi.waitUntil(() => $('box').getValue() === 'abc', { timeout: 30_000 });
    for (const leave of [() => press('Enter'), () => $('box').$n().blur()]) {
      leave();
      await idle();
    }
    expect(events().map(({ name }) => name)).toEqual(['onChanging', 'onChange']);
  });

  test('keeps refused text, and describes itself by the error until it is mended', () => {
    const { box, heard, enter, error } = field({ value: 'a', constraint: '/[a-z]+/: Letters <b>only</b>' });
    enter('1');
    expect([box.getValue(), box.getText(), error()]).toEqual(['a', '1', 'Letters <b>only</b>']);
    expect(document.getElementById(box.$n().getAttribute('aria-describedby')).role).toBe('alert');
    enter('a');
    expect([error(), box.$n().getAttribute('aria-invalid')]).toEqual([undefined, null]);
    expect(heard).toEqual([
      ['onError', 'Letters <b>only</b>'],
      ['onError', ''],
    ]);
  });

  test('keeps refused text and its error through a redraw, and takes the error with it', () => {
    const { box, enter, error } = field({ value: 'a', constraint: 'no empty' });
    enter(' ');
    box.rerender();
    expect([box.$n().value, error()]).toEqual([' ', 'Enter a value.']);
    box.detach();
    expect(error()).toBeUndefined();
  });

  test('drops refused text when its value is set again', () => {
    const { box, enter, error, run } = field({ value: 'a', constraint: 'no empty' });
    enter('');
    run(['setAttr', '$box', 'value', 'a']);
    expect([box.getText(), error()]).toEqual(['a', undefined]);
  });

  test('takes a function as its constraint', () => {
    const { box, enter, error } = field();
    box.setConstraint((_, value) => value === 'root' && 'Taken');
    enter('root');
    expect(error()).toBe('Taken');
  });

  test('keeps what is typed when it becomes multiline, where Enter is no onOK unless asked for', () => {
    const { box, heard } = field();
    type(box.$n(), 'draft');
    box.setRows(3);
    expect([box.$n().localName, box.$n().value]).toEqual(['textarea', 'draft']);
    expect(press('Enter')).toBe(true);
    box.setSubmitByEnter(true);
    expect([press('Enter', { shiftKey: true }), press('Enter')]).toEqual([true, false]);
    expect(heard).toEqual([
      ['onChange', 'draft'],
      ['onOK', undefined],
    ]);
  });

  test('types a tab when tabbable, but not after Escape', () => {
    const { box } = field({ tabbable: true });
    box.focus();
    expect([press('Tab'), press('Escape'), press('Tab')]).toEqual([false, true, true]);
    expect(box.getText()).toBe('\t');
  });

  test('tells of a selection, and inserts in its place', () => {
    const { box, heard } = field({ value: 'one two' });
    box.select(4, 7);
    box.$n().dispatchEvent(new Event('select', { bubbles: true }));
    box.setInsertedText('2');
    expect(heard).toEqual([
      ['onSelection', 'two'],
      ['onChange', 'one 2'],
    ]);
  });

  test('takes inputAttributes as a map or as text, and no handler among them', () => {
    const { box } = field({ inputAttributes: 'spellcheck=false; autocapitalize=off' });
    expect(['spellcheck', 'autocapitalize'].map((name) => box.$n().getAttribute(name))).toEqual([
      'false',
      'off',
    ]);
    expect(() => box.setInputAttributes({ onfocus: 'x()' })).toThrow('no event handler');
  });
});

test("a request's values hold numbers, ISO dates, and the text of what is neither", async () => {
  const roots = [
    { widget: 'intbox', id: 'int', value: 1200, format: '#,##0' },
    { widget: 'doublebox', id: 'typed', locale: 'de' },
    { widget: 'decimalbox', id: 'exact', value: '0.10' },
    { widget: 'longbox', id: 'none' },
    { widget: 'datebox', id: 'day', value: '2024-03-05' },
    { widget: 'timebox', id: 'time', value: '2024-03-05T09:30:00Z' },
    { widget: 'datebox', id: 'wrong' },
    { widget: 'button', id: 'send', on: ['onClick'] },
  ];
  const { $, requests, idle } = served({ values: true, roots });
  type($('wrong').getInputNode(), 'soon');
  type($('typed').$n(), '1,5');
  $('send').$n().click();
  await idle();
  expect(requests.at(-1).values).toEqual({
    int: 1200,
    typed: 1.5,
    exact: '0.10',
    none: null,
    day: '2024-03-05',
    time: '2024-03-05T09:30:00.000Z',
    wrong: 'soon',
  });
});

describe('in a plain form', () => {
  function formWith(...roots) {
    collectErrors();
    const form = document.body.appendChild(document.createElement('form'));
    const desktop = zk.mount(form, { roots });
    onTestFinished(() => (desktop.unmount(), form.remove()));
    return { form, $: (id) => desktop.$f(id, true), data: () => Object.fromEntries(new FormData(form)) };
  }
  const named = (widget, name, more) => ({ widget, id: name, name, ...more });

  test('named inputs are submitted, and a reset brings back their first values', () => {
    const { form, $, data } = formWith(
      named('textbox', 'note', { value: 'hi', multiline: true }),
      named('spinner', 'count', { value: 2 }),
      named('datebox', 'due', { format: 'yyyy-MM-dd' }),
      named('calendar', 'day', { value: '2024-03-05' }),
    );
    const first = { note: 'hi', count: '2', due: '', day: '2024-03-05' };
    expect(data()).toEqual(first);
    for (const [id, text] of Object.entries({ note: 'ho', count: 'x', due: '2024-1-2' }))
      type($(id).getInputNode(), text);
    $('day').focus();
    press('ArrowRight');
    press('Enter');
    expect(data()).toEqual({ note: 'ho', count: 'x', due: '2024-01-02', day: '2024-03-06' });
    const changes = [];
    for (const id in first) $(id).listen({ onChange: () => changes.push(id) });
    form.reset();
    expect(data()).toEqual(first);
    expect([$('note').getValue(), $('due').getValue(), $('count').getErrorMessage()]).toEqual([
      'hi',
      null,
      '',
    ]);
    expect(changes).toEqual(['note', 'due', 'day']);
  });

  test('a cancelled reset changes nothing', () => {
    const { form, $ } = formWith(named('textbox', 'note'));
    $('note').setValue('kept');
    form.addEventListener('reset', (event) => event.preventDefault());
    form.reset();
    expect($('note').getValue()).toBe('kept');
  });

  test('a missing or refused value keeps the form from being sent', () => {
    const { form, $ } = formWith(named('intbox', 'age', { constraint: 'no empty, min 18' }));
    const validAfter = (text) => (type($('age').$n(), text), press('Enter'), form.checkValidity());
    expect([form.checkValidity(), validAfter('7'), validAfter('70')]).toEqual([false, false, true]);
  });
});
