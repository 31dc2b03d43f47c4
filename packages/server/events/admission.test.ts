import { expect, test } from 'vitest';
import { Button, Checkbox, Div, Label, Textbox, Timer, Window, WrongValueException } from '../index.js';
import { openPage, Visitor } from '../testing/site.js';

const inside = (options, child) => new Div({ ...options, children: [child] });
const modal = (options) => new Window({ mode: 'modal', ...options });

async function outcome(name, make, data) {
  let heard = false;
  const tab = await openPage(() => make({ id: 'it', [name]: () => (heard = true) }));
  await tab.send(['it', name, data]);
  return heard ? 'heard' : tab.logs[0].message;
}

test.each([
  ['disabled', 'onClick', (it) => new Button({ ...it, disabled: true })],
  ['hidden', 'onClick', (it) => inside({ visible: false }, new Button(it))],
  ['hidden', 'onCustom', (it) => new Div({ ...it, visible: false })],
  ['read-only', 'onChanging', (it) => new Textbox({ ...it, readonly: true })],
  ['under a modal', 'onClick', (it) => [new Button(it), modal()]],
  [
    'under a modal',
    'onClick',
    (it) => [modal({ children: [new Button(it)] }), modal({ mode: 'highlighted' })],
  ],
  ['not closable', 'onClose', (it) => new Window(it)],
  ['no such event', 'onCreate', (it) => new Div(it)],
  ['no such event', 'onCustom', ({ id }) => new Div({ id })],
  ['heard', 'onClick', (it) => inside({ visible: false, clientControlled: true }, new Button(it))],
  ['heard', 'onClick', (it) => new Textbox({ ...it, readonly: true })],
  ['heard', 'onClick', (it) => [new Button(it), inside({ visible: false }, modal())]],
  ['heard', 'onClick', (it) => [modal(), new Window({ mode: 'overlapped', children: [new Button(it)] })]],
  ['heard', 'onTimer', (it) => [inside({ visible: false }, new Timer(it)), modal()]],
])('%s: %s, case %#', async (expected, name, make) => {
  expect(await outcome(name, make)).toContain(expected);
});

test.each([
  ['heard', { droppable: 'note, task' }, { draggable: 'task' }],
  ['heard', { droppable: 'true' }, { draggable: 'task' }],
  ['heard', { clientControlled: true }, {}],
  ['heard', { droppable: 'task' }, { clientControlled: true }],
  ['heard', {}, { draggable: 'true' }],
  ['heard', { droppable: 'note' }, {}],
  ['not droppable', { droppable: 'false' }, { draggable: 'true' }],
  ['does not take <button>, whose type is "task"', { droppable: 'note' }, { draggable: 'task' }],
  ['does not take', { droppable: 'note' }, { draggable: 'true' }],
  ['not draggable', { droppable: 'true' }, { draggable: 'false' }],
  ['is disabled', { droppable: 'true' }, { draggable: 'true', disabled: true }],
  ['is hidden', { droppable: 'true' }, { draggable: 'true', visible: false }],
])('%s: a drop on %o of %o', async (expected, target, source) => {
  const dragged = new Button(source);
  const make = (it) => [new Div({ ...it, ...target }), dragged];
  expect(await outcome('onDrop', make, { dragged: dragged.uuid })).toContain(expected);
});

test('a drop is refused once the server has taken `droppable` back', async () => {
  const make = (it) => new Div({ ...it, droppable: 'true' }).setDroppable(null);
  expect(await outcome('onDrop', make, {})).toContain('not droppable');
});

test('data of the wrong type is dropped', async () => {
  expect(await outcome('onClick', (it) => new Button(it), { x: 'NaN' })).toContain('x: expected a number');
  expect(await outcome('onChange', (it) => new Textbox(it), { value: {} })).toContain('expected a string');
});

test("a dropped state event brings the browser back to the server's state", async () => {
  const tab = await openPage(() => new Checkbox({ id: 'box', disabled: true }));
  const [[, , state]] = await tab.send(['box', 'onCheck', { checked: true }]);
  expect(state).toMatchObject({ checked: false });
});

test('a button that its click disables is heard once, and its handler may enable it again', async () => {
  let clicks = 0;
  const onClick = ({ target }) => clicks++ || target.setDisabled(false);
  const tab = await openPage(() => new Button({ id: 'go', autodisable: '+self', onClick }));
  const press = () => tab.send(['go', 'setAttr', ['disabled', true]], ['go', 'onClick']);
  expect([await press(), await press()]).toEqual([[['setAttr', '$go', 'disabled', false]], []]);
  await press();
  expect(clicks).toBe(2);
});

test('a browser sets other properties only where it is in control, and never a URL', async () => {
  const buttons = [false, true].map(
    (clientControlled, index) => new Button({ id: `b${index}`, disabled: true, clientControlled }),
  );
  const tab = await openPage(() => buttons);
  await tab.send(
    ...['b0', 'b1'].flatMap((id) => [
      [id, 'setAttr', ['disabled', false]],
      [id, 'setAttr', ['href', '/x']],
    ]),
  );
  expect(buttons).toMatchObject([
    { disabled: true, href: '' },
    { disabled: false, href: '' },
  ]);
});

test('text typed before a modal window showed is kept, and later text is not', async () => {
  const tab = await openPage((page) => [
    new Textbox({ id: 'text' }),
    new Timer({ id: 'timer', onTimer: () => modal().setPage(page) }),
  ]);
  await tab.send(['timer', 'onTimer']);
  for (const value of ['typed', 'forged']) await tab.send(['text', 'onChange', { value }]);
  expect(tab.desktop.getFirstPage().getFellow('text').value).toBe('typed');
});

test("another session's desktop and another origin's request are refused", async () => {
  let clicks = 0;
  const tab = await openPage(() => new Button({ id: 'go', onClick: () => clicks++ }));
  const statusWith = async (headers) => (await tab.post([['go', 'onClick']], { headers })).status;
  const stranger = new Visitor(tab.origin);
  await stranger.open();
  expect(await statusWith({ cookie: [...stranger.cookies][0].join('=') })).toBe(410);
  expect(await statusWith({ cookie: '' })).toBe(410);
  expect(await statusWith({ origin: 'https://elsewhere.example' })).toBe(403);
  expect(await statusWith({ origin: 'null' })).toBe(403);
  expect(await statusWith({ 'sec-fetch-site': 'same-site' })).toBe(403);
  expect(clicks).toBe(0);
  expect(await statusWith({ origin: tab.origin })).toBe(204);
  expect(clicks).toBe(1);
});

test('text that looks like protocol comes back unchanged, and uuids in data become components', async () => {
  const tab = await openPage(() => {
    const onUser = ({ target, data }) => target.setValue(JSON.stringify(data));
    return new Label({ id: 'out', onUser, onDrop: (event) => event.getDragged().setValue('dropped') });
  });
  const text = '{"__proto__":{"$ref":"x"},"text":"${1+1}"}';
  expect(await tab.send(['out', 'onUser', JSON.parse(text)])).toEqual([['setAttr', '$out', 'value', text]]);
  expect((await tab.send(['out', 'onDrop', { dragged: tab.uuid('out') }]))[0][3]).toBe('dropped');
});

function form(options, site) {
  return openPage(() => {
    const [input, out] = [new Textbox({ id: 'input', ...options }), new Label({ id: 'out' })];
    const save = new Button({ id: 'save', onClick: () => out.setValue(input.getValue()) });
    return [input, out, save, new Button({ id: 'clear', onClick: () => input.setRawValue('') })];
  }, site);
}
const change = (value) => ['input', 'onChange', { value }];
const marked = (message) => [['wrongValue', '$input', message]];

test.each([
  [{ constraint: '/\\d+/: Digits only' }, 'Digits only'],
  [{ maxlength: 2 }, 'Enter 2 characters or less.'],
  [{ constraint: (_input, value) => (value === 'abc' ? 'Taken' : undefined) }, 'Taken'],
  [
    {
      constraint: {
        validate(input, value) {
          if (value === 'abc') throw new WrongValueException(input, 'No');
        },
      },
    },
    'No',
  ],
])('a value that breaks a rule never reaches a handler, case %#', async (options, message) => {
  const tab = await form(options);
  expect(await tab.send(change('abc'), ['save', 'onClick'])).toContainEqual(marked(message)[0]);
  expect(await tab.click('save')).toEqual(marked(message));
  expect(await tab.send(change('12'), ['save', 'onClick'])).toContainEqual([
    'setAttr',
    '$out',
    'value',
    '12',
  ]);
  expect(tab.logs).toEqual([]);
});

test("an untouched required input stops a handler, in the application's language", async () => {
  const tab = await form({ constraint: 'no empty' }, { language: 'de' });
  expect(await tab.click('save')).toEqual(marked('Geben Sie einen Wert ein.'));
});

test("the browser's error holds until the value is set, which replaces the bad text", async () => {
  const tab = await form();
  await tab.send(['input', 'onError', { value: 'x', message: 'Bad' }]);
  expect(await tab.click('save')).toEqual(marked('Bad'));
  expect(await tab.click('clear')).toEqual([['setAttrs', '$input', { value: '', errorMessage: '' }]]);
});

test('a function as a constraint asks for each change at once', async () => {
  expect((await form({ constraint: () => {} })).nodes.input).toMatchObject({
    constraint: 'server',
    on: ['onChange'],
  });
});
