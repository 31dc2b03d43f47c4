/** `Suspension` tells `await` from `.then` by how Node's own promise callbacks look, which no standard promises. */
import { expect, test } from 'vitest';
import { Button, Executions } from '../index.js';
import { openPage } from '../testing/site.js';

const monitor = {};

async function openWith(onClick) {
  const onNotify = () => Executions.notify(monitor);
  return openPage((page) => {
    page.appendChild(new Button({ id: 'wait', onClick }));
    page.appendChild(new Button({ id: 'notify', onClick: onNotify }));
  });
}

test.each([
  ['await', (suspension) => suspension],
  ['await Promise.all', (suspension) => Promise.all([suspension])],
  ['await Promise.resolve', (suspension) => Promise.resolve(suspension)],
])('%s lets the desktop go, and the handler resumes in a later request', async (_, wrap) => {
  const tab = await openWith(async ({ target }) => {
    await wrap(Executions.wait(monitor));
    target.label = 'resumed';
  });
  expect(await tab.click('wait')).toEqual([]);
  expect(await tab.click('notify')).toEqual([['setAttr', '$wait', 'label', 'resumed']]);
});

test.each([
  ['an arrow function', (callback) => () => callback()],
  ['a bound function, whose source is native too', (callback) => callback.bind(null)],
])('.then with %s suspends nothing', async (_, wrap) => {
  const tab = await openWith(async ({ target }) => {
    Executions.wait(monitor).then(wrap(() => (target.label = 'called')));
    await new Promise(setImmediate);
    target.label = 'went on';
  });
  expect(await tab.click('wait')).toEqual([['setAttr', '$wait', 'label', 'went on']]);
  expect(await tab.click('notify')).toEqual([['setAttr', '$wait', 'label', 'called']]);
});
