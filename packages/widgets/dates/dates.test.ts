// @vitest-environment jsdom
import { describe, expect, test } from 'vitest';
import { mounted, press, type } from '../testing/page.js';

function make(widget, properties) {
  const box = mounted({ widget, id: 'box', ...properties }).$('box');
  const changes = [];
  box.listen({ onChange: ({ data }) => changes.push(data.value?.toJSON() ?? null) });
  const all = (selector) => [...box.$n().querySelectorAll(selector)];
  const texts = (selector) => all(selector).map((node) => node.textContent);
  const cell = (text) =>
    all('.z-calendar-cell:not(.z-calendar-outside)').find((node) => node.textContent === text);
  const enter = (text) => (type(box.getInputNode(), text), press('Enter'));
  const active = () => document.getElementById(box.$n('a').getAttribute('aria-activedescendant'));
  return { box, changes, texts, cell, enter, active };
}
const datebox = (properties) => make('datebox', { format: 'yyyy-MM-dd', ...properties });

describe('a datebox', () => {
  test.each([
    [{}, '2024-03-05'],
    [{ value: '2020-01-01', timeZone: 'Asia/Tokyo' }, '2024-03-05'],
    [{ timeZone: 'Asia/Tokyo' }, '2024-03-04T15:00:00.000Z'],
    [{ value: '2020-01-01T09:30:00Z', timeZone: 'UTC' }, '2024-03-05T09:30:00.000Z'],
    [{ format: 'yyyy-MM-dd HH:mm', timeZone: 'GMT+1' }, '2024-03-04T23:00:00.000Z'],
  ])('with %j holds a typed or picked 5 March as %s', (properties, value) => {
    const typed = datebox(properties);
    typed.enter('2024-3-5');
    const picked = datebox(properties);
    type(picked.box.getInputNode(), '2024-3-20');
    picked.box.$n('btn').click();
    picked.cell('5').click();
    expect([typed.changes, picked.changes]).toEqual([[value], [value]]);
  });

  test('tells the start of 1970 from no value', () => {
    const { enter, changes } = datebox({ timeZone: 'UTC' });
    ['1970-01-01', ''].forEach(enter);
    expect(changes).toEqual(['1970-01-01T00:00:00.000Z', null]);
  });

  test.each([
    [{}, '2023-02-30', '2023-03-02'],
    [{ lenient: false }, '2023-02-30', undefined],
    [{ strictDate: true }, '2023-02-30', undefined],
    [{}, '20233-02-03', undefined],
  ])('with %j reads %s as %s', (properties, text, value) => {
    const { box, enter, changes } = datebox(properties);
    enter(text);
    expect([changes[0], !box.getErrorMessage()]).toEqual([value, !!value]);
  });

  test('is worked by keys alone, and neither Enter nor Escape in its popup reaches the page', () => {
    const { box, changes } = datebox({ value: '2024-01-31', constraint: 'no empty' });
    const heard = [];
    box.focus();
    for (const name of ['onOK', 'onCancel', 'onBlur', 'onFocus'])
      box.listen({ [name]: () => heard.push(name) });
    press('ArrowDown', { altKey: true });
    expect([document.activeElement, box.getInputNode().ariaExpanded]).toEqual([box.$n('a'), 'true']);
    press('ArrowDown');
    press('Escape');
    press('ArrowDown', { altKey: true });
    press('PageDown');
    press('Enter');
    expect([changes, heard, box.isOpen()]).toEqual([['2024-02-29'], [], false]);
    expect(document.activeElement).toBe(box.getInputNode());
  });

  test('picks a month or a year at that level, by its first allowed day', () => {
    const { box, cell, changes } = datebox({
      value: '2024-07-09',
      selectLevel: 'month',
      constraint: 'after 20240210',
    });
    box.open();
    cell('Jan').click();
    cell('Feb').click();
    box.setSelectLevel('year').open();
    cell('2026').click();
    expect(changes).toEqual(['2024-02-10', '2026-01-01']);
  });

  test('starts at defaultDateTime, whose time a picked day gets', () => {
    const { box, cell, changes } = datebox({
      format: 'y-M-d H:mm',
      timeZone: 'UTC',
      defaultDateTime: '2001-02-03T09:15:00Z',
    });
    box.open();
    cell('7').click();
    expect(changes).toEqual(['2001-02-07T09:15:00.000Z']);
  });

  test('has a timebox in its popup while the format shows a time', () => {
    const { box, changes } = datebox({
      format: 'y-M-d HH:mm',
      timeZone: 'GMT+2',
      value: '2024-03-05T07:30:00Z',
    });
    box.$n('btn').click();
    const input = box.$n('pp').querySelector('.z-timebox-input');
    expect(input.value).toBe('09:30');
    type(input, '1745');
    press('Enter');
    expect([box.getText(), changes, box.isOpen(), box.nChildren]).toEqual([
      '2024-3-5 17:45',
      ['2024-03-05T15:45:00.000Z'],
      false,
      0,
    ]);
  });

  test('shows the same instant in the zone that the user chooses', () => {
    const { box, changes } = datebox({
      format: 'd HH:mm',
      value: '2024-03-05T20:00:00Z',
      displayedTimeZones: 'GMT+1, Asia/Tokyo',
    });
    expect(box.getText()).toBe('5 21:00');
    box.$n('btn').click();
    type(box.$n('dtzones'), 'Asia/Tokyo');
    expect([box.getText(), box.getTimeZone(), box.isOpen(), changes]).toEqual([
      '6 05:00',
      'Asia/Tokyo',
      false,
      [],
    ]);
  });

  test('can be picked while read-only, and not while disabled', () => {
    const { box, cell, changes } = datebox({ value: '2024-03-05', readonly: true });
    box.getInputNode().click();
    cell('6').click();
    box.setDisabled(true).open();
    expect([changes, cell('7')]).toEqual([['2024-03-06'], undefined]);
  });

  test('stays open through a redraw', () => {
    const { box, texts } = datebox({ format: 'y-M-d HH:mm', value: '2024-03-05', open: true });
    box.rerender();
    expect([
      box.$n('pp').hasAttribute('popover'),
      texts('.z-calendar-selected'),
      texts('.z-timebox'),
    ]).toEqual([true, ['5'], ['']]);
  });

  test('closes when the focus goes elsewhere, and commits what was typed', () => {
    const { box, changes } = datebox();
    type(box.getInputNode(), '2024-3-5');
    press('ArrowDown', { altKey: true });
    document.body.dispatchEvent(new Event('pointerdown', { bubbles: true }));
    expect([box.isOpen(), changes]).toEqual([false, ['2024-03-05']]);
  });
});

describe('a timebox', () => {
  test('steps the part under the caret without a carry, and keeps its date', () => {
    const { box, changes } = make('timebox', {
      format: 'HH:mm',
      timeZone: 'UTC',
      value: '2024-03-05T23:59:00Z',
    });
    box.focus();
    for (const caret of [0, 5]) {
      box.select(caret, caret);
      press('ArrowUp');
    }
    press('Enter');
    expect(changes).toEqual(['2024-03-05T00:00:00.000Z']);
  });

  test('keeps the half of the day that its format does not show', () => {
    const { box, changes } = make('timebox', {
      format: 'hh:mm',
      timeZone: 'UTC',
      value: '2024-03-05T11:00:00Z',
    });
    box.focus();
    box.select(0, 0);
    for (const key of ['ArrowUp', 'ArrowUp', 'Enter']) press(key);
    expect(changes).toEqual(['2024-03-05T13:00:00.000Z']);
  });

  test("checks its constraint by its zone's clock", () => {
    const { box, enter } = make('timebox', { timeZone: 'Asia/Tokyo', constraint: 'between 0900 and 1700' });
    expect(['8:59', '9:00'].map((text) => (enter(text), !box.getErrorMessage()))).toEqual([false, true]);
  });
});

describe('a calendar', () => {
  const calendar = (properties) => make('calendar', { value: '2024-03-13', ...properties });

  test.each([
    ['ArrowLeft', {}, 'Tuesday, March 12, 2024'],
    ['ArrowUp', {}, 'Wednesday, March 6, 2024'],
    ['Home', {}, 'Sunday, March 10, 2024'],
    ['End', {}, 'Saturday, March 16, 2024'],
    ['PageUp', {}, 'Tuesday, February 13, 2024'],
    ['PageDown', { shiftKey: true }, 'Thursday, March 13, 2025'],
  ])('moves by %s %j, and picks nothing', (key, modifiers, label) => {
    const { box, active, changes } = calendar();
    box.focus();
    press(key, modifiers);
    expect([active().ariaLabel, changes]).toEqual([label, []]);
  });

  test('goes through its years and months to a day', () => {
    const { box, cell, changes } = calendar();
    box.$n('ty').click();
    box.$n('left').click();
    expect(box.$n('title').textContent).toBe('2010–2019');
    for (const text of ['2016', 'Feb', '29']) cell(text).click();
    expect(changes).toEqual(['2016-02-29']);
  });

  test('disables the days that its constraint refuses at every time', () => {
    const { box, texts, cell, changes } = calendar({ constraint: 'between 202403121800 and 202403140600' });
    const enabled = () => texts('.z-calendar-cell:not(.z-calendar-disabled)');
    expect(enabled()).toEqual(['12', '13', '14']);
    cell('15').click();
    box.setConstraint((_, day) => day.getDay() !== 1 && 'Mondays only');
    expect([enabled(), changes]).toEqual([['26', '4', '11', '18', '25', '1'], []]);
  });

  test('starts and numbers its weeks as the locale does', () => {
    const { box, texts } = calendar({ value: '2021-01-15', weekOfYear: true, locale: 'de' });
    expect([texts('thead th')[1], texts('tbody th')]).toEqual(['Mo', ['53', '1', '2', '3', '4']]);
    box.setLocale('en-US');
    expect([texts('thead th')[1], texts('tbody th')[0]]).toEqual(['Sun', '1']);
  });

  test('picks today by its link', () => {
    const { box, changes } = calendar({ showTodayLink: true, todayLinkLabel: 'Now' });
    expect(box.$n('today').textContent).toBe('Now');
    box.$n('today').click();
    expect([changes.length, box.$n().querySelector('.z-calendar-selected').ariaCurrent]).toEqual([1, 'date']);
  });
});
