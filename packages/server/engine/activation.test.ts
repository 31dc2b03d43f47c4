import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { Button, DesktopUnavailableException, Event, Executions, Label } from '../index.js';
import { shows } from '../testing/markup.js';
import { openPage } from '../testing/site.js';

async function open(onClick = () => {}) {
  const out = new Label({ id: 'out' });
  const tab = await openPage(() => [out, new Button({ id: 'go', onClick: () => onClick(tab) })]);
  return Object.assign(tab, { out, add: (text) => out.setValue(out.value + text) });
}

test('schedule passes its event, and the changes ride on the next reply', async () => {
  const tab = await open();
  await Executions.schedule(tab.desktop, ({ data }) => tab.add(data), new Event('onTask', null, 'a'));
  await Executions.schedule(tab.desktop, { onEvent: () => tab.add('b') });
  expect(await tab.send()).toEqual(shows('ab'));
  expect(() => Executions.schedule(null, () => {})).toThrow('expected a desktop');
});

test('between activate and deactivate the caller holds the desktop, across awaits', async () => {
  const tab = await open(({ add }) => add('click'));
  const { desktop } = tab;
  expect(await Executions.activate(desktop)).toBe(true);
  const clicked = tab.click('go');
  await vi.waitFor(() => expect(desktop.queue.depth).toBe(3), { timeout: 30_000 });
  tab.add('held ');
  expect([Executions.isActive(desktop), Executions.getCurrent().desktop]).toEqual([true, desktop]);
  Executions.deactivate(desktop);
  expect(Executions.isActive(desktop)).toBe(false);
  expect(() => tab.add('late')).toThrow('only while a handler runs');
  expect(await clicked).toEqual(shows('held click'));
});

test('a worker that a handler starts takes nothing from that handler', async () => {
  let working;
  async function work({ desktop, add }) {
    for (const step of [1, 2]) {
      await Executions.activate(desktop);
      add(step);
      Executions.deactivate(desktop);
    }
  }
  const tab = await open(async (own) => {
    working = work(own);
    await nextTurn();
    own.add('handler');
  });
  expect(await tab.click('go')).toEqual(shows('handler'));
  await working;
  expect(await tab.send()).toEqual(shows('handler12'));
});

test("a timeout gives false, and a deactivate after it does not end another's hold", async () => {
  const { desktop, add, out } = await open();
  const inTimer = (work) => new Promise((resolve) => setTimeout(() => resolve(work())));
  let release;
  const holding = inTimer(async () => {
    await Executions.activate(desktop);
    await new Promise((resolve) => (release = resolve));
    add('mine');
    Executions.deactivate(desktop);
  });
  await vi.waitFor(() => expect(release).toBeDefined());
  expect(await Executions.activate(desktop, 5)).toBe(false);
  Executions.deactivate(desktop);
  await expect(Executions.withDesktop(desktop, () => add('late'), 5)).rejects.toThrow(
    'still busy after 5 ms',
  );
  release();
  await holding;
  expect(await Executions.withDesktop(desktop, () => out.value)).toBe('mine');
});

test('withDesktop gives the result or the error, nests, and always lets go', async () => {
  const { desktop, logs } = await open();
  await expect(Executions.withDesktop(desktop, () => JSON.parse('{'))).rejects.toThrow(SyntaxError);
  expect(await Executions.withDesktop(desktop, () => Executions.withDesktop(desktop, () => 7))).toBe(7);
  expect(logs).toEqual([]);
});

test('a desktop that has ended tells its workers to stop', async () => {
  const { desktop } = await open();
  desktop.destroy();
  await expect(Executions.activate(desktop)).rejects.toThrow(DesktopUnavailableException);
  await expect(Executions.withDesktop(desktop, () => {})).rejects.toThrow(DesktopUnavailableException);
});
