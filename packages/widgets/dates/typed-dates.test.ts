// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { mounted, press, type } from '../testing/page.js';

function entered(widget, properties, text) {
  const box = mounted({ widget, id: 'box', locale: 'en-US', ...properties }).$('box');
  type(box.getInputNode(), text);
  press('Enter');
  return box;
}
const warning = () => document.querySelector('.z-errorbox-warning')?.textContent.trim();

test('a lenient datebox says that it took another day, until it gets a new value', () => {
  const box = entered('datebox', {}, '2/31/2027');
  box.getInputNode().blur();
  expect([box.getText(), warning()]).toEqual([
    'Mar 3, 2027',
    '“2/31/2027” was read as Mar 3, 2027. Check the date.',
  ]);
  box.setValue('2027-02-28');
  expect(warning()).toBeUndefined();
});

test.each([
  [
    'datebox',
    { format: 'dd.MM.yyyy', constraint: 'after 20240305' },
    '1.1.2020',
    'Must be 05.03.2024 or later.',
  ],
  ['datebox', { format: 'MMMM y', constraint: 'after 20240305' }, 'May 2020', 'Must be 2024-03-05 or later.'],
  ['timebox', { format: 'h:mm a', constraint: 'before 1700' }, '6pm', 'Must be 5:00 PM or earlier.'],
])(
  '%s %j writes its bounds in its format, where that shows them whole',
  (widget, properties, text, error) => {
    expect(entered(widget, properties, text).getErrorMessage()).toBe(error);
  },
);
