// @vitest-environment jsdom
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { mounted, press, type } from '../testing/page.js';
import { Doublebox, NumberInputWidget, Spinner } from './index.js';

const make = (widget, properties) => mounted({ widget, id: 'box', ...properties }).$('box');

describe('a number box', () => {
  test.each([
    ['intbox', { format: '#,##0' }, '１２ ３４５', 12345, '12,345'],
    ['intbox', { value: 1 }, ' ', null, ''],
    ['longbox', {}, '9223372036854775807', '9223372036854775807', '9223372036854775807'],
    ['doublebox', { format: '0.0' }, '1.26', 1.3, '1.3'],
    ['doublebox', { format: '0.0' }, '0.04', 0, '0.0'],
    ['doublebox', { format: '0.0%' }, '1.26', 0.013, '1.3%'],
    ['intbox', { format: '0.#E0' }, '1260', 1300, '1.3E3'],
    ['decimalbox', { format: '0.0', scale: 3 }, '1.4499', '1.400', '1.4'],
    ['decimalbox', {}, '1e3', '1000', '1000'],
    ['decimalbox', { scale: 2 }, '2.665', '2.66', '2.66'],
    ['decimalbox', { scale: 2, rounding: 'HALF_UP' }, '2.665', '2.67', '2.67'],
    ['decimalbox', { scale: 0, rounding: 0 }, '2.1', '3', '3'],
  ])('%s %j reads %j', (widget, properties, typed, value, text) => {
    const box = make(widget, properties);
    type(box.$n(), typed);
    press('Enter');
    expect([box.getValue(), box.getText()]).toEqual([value, text]);
  });

  test.each([
    ['1.5', 'Enter a whole number.'],
    ['12x3', 'Enter a number like 1234.'],
    ['12\t345', 'Enter a number like 1234.'],
    ['3000000000', 'Must be between -2147483648 and 2147483647.'],
    ['-1', 'Must not be negative.'],
  ])('refuses %j and keeps its value', (typed, error) => {
    const box = make('intbox', { value: 7, constraint: 'no negative' });
    type(box.$n(), typed);
    press('Enter');
    expect([box.getValue(), box.getText(), box.getErrorMessage()]).toEqual([7, typed, error]);
  });

  test('loses no hidden digit when it is only passed through', () => {
    const box = make('doublebox', { value: 1.2345, format: '0.0' });
    box.focus();
    box.$n().blur();
    expect(box.getValue()).toBe(1.2345);
  });

  test('lets through only the keys that a number in its format can have', () => {
    const passing = (box) =>
      [...'7٧-,.xe$K'].filter((key) =>
        box.$n().dispatchEvent(new KeyboardEvent('keypress', { key, bubbles: true, cancelable: true })),
      );
    expect(passing(make('intbox')).join('')).toBe('7٧-,.e');
    expect(passing(make('doublebox', { format: '0 kg' })).join('')).toBe('7٧-,.eK');
  });

  const warning = () => document.querySelector('.z-errorbox-warning')?.textContent.trim();

  function typeKeys(box, keys) {
    const node = box.getInputNode();
    box.focus();
    for (const key of keys) {
      const isTaken = node.dispatchEvent(
        new KeyboardEvent('keypress', { key, bubbles: true, cancelable: true }),
      );
      if (isTaken) box.typeText_(key);
    }
  }

  test.each([
    ['intbox', {}, '1O0', 'O', 10],
    ['longbox', {}, 'abc', 'abc', null],
    ['decimalbox', {}, '1/2', '/', '12'],
    ['doublespinner', {}, '5k', 'k', 5],
    ['spinner', { maxlength: 2 }, '123', '3', 12],
  ])(
    '%s %j names the keys of %j that it leaves out, until the next edit',
    (widget, properties, keys, named, value) => {
      const box = make(widget, properties);
      typeKeys(box, keys);
      box.getInputNode().blur();
      expect([box.getValue(), warning()]).toEqual([value, `“${named}” was left out. Check the number.`]);
      expect(box.getInputNode().getAttribute('aria-invalid')).toBeNull();
      box.select();
      typeKeys(box, '7');
      expect(warning()).toBeUndefined();
    },
  );

  test.each([
    [{ maxlength: 3 }, '12345', '12345'],
    [{}, '12\r\n345\r\n', '12 345'],
    [{}, '12\r\n', undefined],
  ])('with %j, takes the paste %j whole or not at all', (properties, pasted, named) => {
    const paste = new Event('paste', { bubbles: true, cancelable: true });
    paste.clipboardData = { getData: () => pasted };
    expect(make('intbox', properties).$n().dispatchEvent(paste)).toBe(!named);
    expect(warning()).toBe(named && `“${named}” was left out. Check the number.`);
  });

  test.each([
    [{ format: '0%', constraint: 'min 0 max 1' }, '150', 'Must be between 0% and 100%.'],
    [{ format: '#,##0.0', locale: 'de', constraint: 'max 1234.56' }, '2000', 'Must be 1.234,5 or less.'],
    [{ format: '0.0', constraint: 'min 0.01' }, '0.04', 'Must be 0.1 or more.'],
  ])('with %j, writes its bounds as it shows numbers', (properties, typed, error) => {
    const box = make('doublebox', properties);
    type(box.$n(), typed);
    press('Enter');
    expect(box.getErrorMessage()).toBe(error);
  });

  test('reads `text` by the format and locale, in whatever order they come', () => {
    expect(make('doublebox', { text: '1.234', locale: 'de' }).getValue()).toBe(1234);
    expect(new Doublebox({ text: '5%', format: '0%' }).getValue()).toBe(0.05);
    expect(() => new Doublebox({ text: 'five' })).toThrow('a valid text');
  });

  test("follows the document's language unless it has a locale", () => {
    document.documentElement.lang = 'de';
    onTestFinished(() => document.documentElement.removeAttribute('lang'));
    const box = make('doublebox', { value: 1.5 });
    expect([box.getText(), box.setLocale('en').getText()]).toEqual(['1,5', '1.5']);
  });

  test('refuses a wrong setting, and stays as it was', () => {
    const box = make('doublebox', { value: 1.5, format: '0.00' });
    expect(() => box.setFormat('0.0.0')).toThrow('0.0.0');
    expect(() => box.setLocale('not a locale')).toThrow('is not a locale');
    expect(() => box.setRounding('HALF_UPP')).toThrow('HALF_UP');
    expect(box.setValue(2).getText()).toBe('2.00');
  });

  test('asks for a number pad only where no minus sign is needed', () => {
    const box = make('intbox');
    expect(box.$n().getAttribute('inputmode')).toBeNull();
    expect(box.setConstraint('no negative').$n().getAttribute('inputmode')).toBe('numeric');
  });
});

describe('a spinner', () => {
  const textsAfter = (box, ...keys) => (box.focus(), keys.map((key) => (press(key), box.getText())));

  test('steps within its bounds, and commits when it is left', () => {
    const box = make('spinner', { value: 4, step: 3, constraint: 'min 0 max 11' });
    expect(textsAfter(box, 'ArrowUp', 'ArrowUp', 'ArrowUp', 'PageDown')).toEqual(['7', '10', '10', '1']);
    expect([box.getValue(), box.getInputNode().getAttribute('aria-valuenow')]).toEqual([4, '1']);
    box.getInputNode().blur();
    expect(box.getValue()).toBe(1);
  });

  test('starts from zero or the nearest bound, and leaves text that is no number', () => {
    expect(textsAfter(make('spinner'), 'ArrowDown')).toEqual(['-1']);
    expect(textsAfter(make('spinner', { constraint: 'min 5' }), 'ArrowUp', 'ArrowUp')).toEqual(['5', '6']);
    const box = make('spinner', { value: 2147483647 });
    expect(textsAfter(box, 'ArrowUp')).toEqual(['2147483647']);
    type(box.getInputNode(), '1,2,3');
    expect(textsAfter(box, 'ArrowUp')).toEqual(['1,2,3']);
  });

  test('adds fractions exactly, and commits what its format shows', () => {
    expect(textsAfter(make('doublespinner', { value: 0.2, step: 0.1 }), 'ArrowUp')).toEqual(['0.3']);
    const box = make('doublespinner', { value: 0, step: 0.25, format: '0' });
    expect(textsAfter(box, 'ArrowUp', 'ArrowUp', 'ArrowUp', 'Enter')).toEqual(['0', '0', '1', '1']);
    expect(box.getValue()).toBe(1);
  });

  test('does not step while read-only', () => {
    const box = make('spinner', { value: 1, readonly: true });
    box.$n('btn-up').click();
    expect(textsAfter(box, 'ArrowUp')).toEqual(['1']);
  });

  test('repeats while a button is held, until it is let go', () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const box = make('spinner', { value: 0 });
    const send = (name) => box.$n('btn-up').dispatchEvent(new MouseEvent(name, { bubbles: true }));
    send('pointerdown');
    for (let step = 0; step < 3; step++) vi.runOnlyPendingTimers();
    ['pointerup', 'click'].forEach(send);
    vi.runOnlyPendingTimers();
    expect(box.getText()).toBe('3');
  });

  test('extends NumberInputWidget, as far as ZK code can tell', () => {
    expect(Spinner.superclass).toBe(NumberInputWidget);
  });
});
