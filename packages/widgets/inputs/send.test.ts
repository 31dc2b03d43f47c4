// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { mounted, press, type } from '../testing/page.js';

function chat(properties) {
  const heard = [];
  const listeners = { onSend: ({ data }) => heard.push(data.value), onOK: () => heard.push('onOK') };
  const children = [
    { widget: 'textbox', id: 'draft', listeners, ...properties },
    { widget: 'button', id: 'send', sends: 'draft' },
  ];
  const page = mounted({ widget: 'div', children });
  return { heard, box: page.$('draft'), button: page.$('send') };
}

test('Enter and a button send the text and empty the box at once', () => {
  const { heard, box, button } = chat();
  for (const text of ['one', 'one', ' ']) {
    type(box.$n(), text);
    press('Enter');
  }
  type(box.$n(), 'two');
  button.$n().click();
  expect([heard, box.getText(), box.getValue()]).toEqual([['one', 'one', 'two'], '', '']);
});

test('text that breaks the constraint stays in the box', () => {
  const { heard, box } = chat({ constraint: '/\\d+/' });
  type(box.$n(), 'one');
  press('Enter');
  expect([heard, box.getText(), box.getErrorMessage()]).toEqual([[], 'one', 'This value is not valid.']);
});
