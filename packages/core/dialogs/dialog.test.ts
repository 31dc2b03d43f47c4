import { expect, test } from 'vitest';
import { served } from '../../widgets/testing/page.js';
import { jq } from '../index.js';

const buttons = () => [...document.querySelectorAll('.z-alert button')];

test('jq.alert runs the function of the button that is pressed', async () => {
  const pressed = [];
  const button = { YES: () => pressed.push('yes'), NO: () => pressed.push('no'), '<Later>': true };
  const closed = jq.alert('Delete?', { icon: 'EXCLAMATION', button });
  expect(buttons().map((each) => each.textContent)).toEqual(['Yes', 'No', '<Later>']);
  expect(jq('.z-alert-warning')).toHaveLength(1);
  buttons()[1].click();
  await closed;
  expect([pressed, buttons()]).toEqual([['no'], []]);
});

test('the command confirm sends its event after OK alone', async () => {
  const { run, requests, idle } = served([], () => []);
  const answers = [
    () => buttons()[1].click(),
    () => document.querySelector('dialog').dispatchEvent(new Event('close')),
    () => buttons()[0].click(),
  ];
  for (const [id, answer] of answers.entries()) {
    run(['confirm', 'Delete?', 'onDelete', { id }]);
    answer();
    await Promise.resolve();
    await idle();
  }
  expect(requests.flatMap(({ events }) => events)).toEqual([{ name: 'onDelete', data: { id: 2 } }]);
});
