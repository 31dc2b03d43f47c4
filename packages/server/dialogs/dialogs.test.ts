import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Button, Div, Executions, Label, Messagebox, Window } from '../index.js';
import { openPage } from '../testing/site.js';

/** `go` runs `work`, whose result shows in `out`. `other` runs the option of its name. */
function pageWith(work, { other = () => {}, ...options } = {}) {
  return openPage((page) => {
    const out = new Label({ id: 'out' });
    const go = new Button({ id: 'go', onClick: async () => out.setValue(await work(page, out)) });
    return [out, go, new Button({ id: 'other', onClick: other })];
  }, options);
}
const shown = (text) => ['setAttr', '$out', 'value', String(text)];
const { YES, NO, OK, CANCEL, QUESTION } = Messagebox;

test('a handler awaits two questions in turn, with other work between them', async () => {
  const tab = await pageWith(async () => {
    const first = await Messagebox.show('Delete?', 'Prompt', YES | NO, QUESTION);
    await turn();
    return `${first} ${await Messagebox.show('Done')}`;
  });
  const [[, , box], focus] = await tab.click('go');
  expect(box).toMatchObject({ title: 'Prompt', mode: 'highlighted', sclass: 'z-messagebox-window' });
  expect(focus).toEqual(['focus', tab.uuid('btn16')]);
  expect(tab.desktop.getSuspendedHandlers()).toMatchObject([{ event: { name: 'onClick' } }]);
  expect(await tab.click('go')).toEqual([]);
  expect(await tab.click('btn32')).toContainEqual(['rm', box.uuid]);
  expect(await tab.click('btn1')).toContainEqual(shown('32 1'));
  expect(tab.app.hasSuspendedHandler()).toBe(false);
});

test('the listener form returns at once, and names its event for the button', async () => {
  const tab = await pageWith((_page, out) => {
    const listener = (event) => out.setValue(`${event.name} ${event.getButton()}`);
    Messagebox.show('Save?', null, [NO, YES], ['Leave', 'Keep'], null, YES, listener);
    return 'asked';
  });
  expect(await tab.click('go')).toEqual(
    expect.arrayContaining([shown('asked'), ['focus', tab.uuid('btn16')]]),
  );
  expect(tab.nodes.btn16.label).toBe('Keep');
  expect(await tab.click('btn16')).toContainEqual(shown('onYes 16'));
});

test.each([
  [OK, 'onCancel', OK],
  [OK | CANCEL, 'onClose', CANCEL],
  [YES | NO, 'onClose', Messagebox.CLOSE],
])('dismissing a box with the buttons %i by %s answers %i', async (buttons, name, answer) => {
  const tab = await pageWith(() => Messagebox.show('?', '', buttons));
  tab.nodes.box = (await tab.click('go'))[0][2];
  expect(await tab.send(['box', name])).toContainEqual(shown(answer));
});

test.each([
  ['closed', ['win', 'onClose']],
  ['hidden', ['hide', 'onClick']],
])('doModal returns once the window is %s', async (_how, event) => {
  const tab = await pageWith(async (page) => {
    const win = new Window({ id: 'win', closable: true });
    win.appendChild(new Button({ id: 'hide', onClick: () => win.setVisible(false) }));
    win.setPage(page);
    await win.doModal();
    return 'after';
  });
  expect(await tab.click('go')).toMatchObject([['addChd', tab.mount.page, { mode: 'modal' }]]);
  expect(await tab.send(event)).toContainEqual(shown('after'));
});

test('an answer that is used before it has come throws', async () => {
  const tab = await pageWith(() => String(Messagebox.show('Delete?', '', YES | NO) & YES));
  await tab.click('go');
  expect(tab.logs).toMatchObject([{ code: 'not-awaited', message: expect.stringContaining('Put "await"') }]);
});

test('an answer that reaches no code is logged with its place, unless it is that of a notice', async () => {
  const tab = await pageWith(() => String(Messagebox.show('Delete?', '', YES | NO) === YES), {
    other: () => void Messagebox.show('Done'),
  });
  for (const id of ['other', 'btn1', 'go', 'btn16']) await tab.click(id);
  expect(tab.logs).toMatchObject([{ code: 'not-awaited' }]);
  expect(tab.logs[0].message).toContain('Messagebox.show("Delete?") in onClick of <button id="go">');
  expect(tab.logs[0].error.stack).toContain('dialogs.test.ts');
});

test('doModal puts a window that is new, or was closed, onto the page', async () => {
  const win = new Window({ id: 'win', closable: true });
  let closings = 0;
  const tab = await pageWith(async () => (await win.doModal(), ++closings));
  for (const count of [1, 2]) {
    expect(await tab.click('go')).toMatchObject([['addChd', tab.mount.page, { mode: 'modal' }]]);
    expect(await tab.send(['win', 'onClose'])).toContainEqual(shown(count));
  }
});

test('doModal names the ancestor that is on no page', async () => {
  const tab = await pageWith(() => new Div({ id: 'box', children: [new Window()] }).firstChild.doModal());
  await tab.click('go');
  expect(tab.logs[0].message).toContain('the <div id="box"> around it is on no page');
});

test('a page may await a dialog while it loads', async () => {
  const tab = await openPage(async () => new Label({ id: 'out', value: await Messagebox.show('Welcome') }));
  await tab.click('btn1');
  expect(tab.nodes.out.value).toBe('1');
});

test('wait lets other events in until notify, which may come from outside', async () => {
  const monitor = {};
  let resumed = 0;
  const tab = await pageWith(async () => (await Executions.wait(monitor), ++resumed), {
    other: () => Executions.notify(monitor),
  });
  await tab.send(['go', 'onClick'], ['go', 'onClick']);
  expect(await tab.click('other')).toEqual([shown(1)]);
  Executions.notifyAll(tab.desktop, monitor);
  expect(await tab.send()).toEqual([shown(2)]);
});

test('a suspended handler is ceased with its desktop, and its finally block runs', async () => {
  const ends = [];
  const tab = await pageWith(async () => {
    try {
      await Messagebox.show('?');
    } finally {
      ends.push(Executions.getCurrent().desktop.isAlive());
    }
  });
  await tab.click('go');
  await tab.handler.close();
  expect([ends, tab.logs]).toEqual([[false], []]);
});

test('one handler too many fails, and the others go on waiting', async () => {
  const tab = await pageWith(() => Executions.wait({}), { limits: { suspendedHandlers: 1 } });
  await tab.send(['go', 'onClick'], ['go', 'onClick']);
  expect(tab.logs).toMatchObject([{ code: 'too-many-suspended' }]);
  expect(tab.desktop.getSuspendedHandlers()).toHaveLength(1);
});
