import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { zk } from '../core/index.js';
import { parseMessages } from '../core/network/http.js';
import { stepsOf, translate } from '../core/query/selector-syntax.js';
import { ZfuseError } from '../protocol/index.js';
import { fuzz, jsonOf, textsOf, unlessRefused } from '../protocol/testing/fuzz.js';
import { parseCtrlKeys } from './base/ctrl-keys.js';
import { openNamed } from './menus/popup-reference.js';
import { collectErrors, mounted } from './testing/page.js';
import * as classes from './classes.js';

vi.spyOn(console, 'warn').mockImplementation(() => {});

/** An error of ours that only wraps a TypeError is a crash with a place. */
function expectOwn(errors) {
  for (const error of errors.splice(0))
    for (let each = error; each; each = each.cause) if (!(each instanceof ZfuseError)) throw each;
}

test('selectors', () =>
  fuzz(
    textsOf(...'$@[]="\'\\(),>+~ :#.*-a1', ':eq(', ':contains(', ':not(', '@button', ':zk-widget(9999999)'),
    (text) => {
      const steps = unlessRefused(() => stepsOf(translate(text)));
      if (!/[$@]/.test(text)) expect(translate(text)).toBe(text);
      expect(steps?.length).not.toBe(0);
    },
  ));

test('ctrlKeys', () =>
  fuzz(textsOf(...'^@$%#f1a9, ßİ', '#up', '#f', '#f12', '#f99'), (text) => {
    for (const { keyCode } of unlessRefused(() => parseCtrlKeys(text)) ?? [])
      expect(keyCode).toSatisfy((code) => code >= 8 && code <= 135);
  }));

test('the text of popup, context and tooltip', () => {
  const { $ } = mounted([
    { widget: 'button', id: 'go' },
    { widget: 'popup', id: 'a' },
  ]);
  const points = [];
  $('a').open = (_reference, point) => points.push(...(point ?? []));
  const tokens = [...',=()+-.1 ', ',x=', ',y=', 'uuid(', 'zk.currentPointer[0]', 'after_start'];
  return fuzz(fc.tuple(fc.constantFrom('', 'a,', 'a,x=', 'a,x=.'), textsOf(...tokens)), (parts) => {
    $('go').setPopup(parts.join(''));
    unlessRefused(() => openNamed($('go'), 'popup', 'at_pointer', {}));
    expect(points.splice(0)).not.toContain(NaN);
  });
});

const specs = Object.values(classes)
  .map((each) => each?.prototype?.spec_)
  .filter((spec) => spec?.tag);
const values = jsonOf('widget', 'label', 'children', 'value', 'a', '$a', '10px', 'onClick', '2024-03-10');

test('mounts: any widget with any values draws, or is refused and leaves nothing', () => {
  const errors = collectErrors();
  const nodes = fc.constantFrom(...specs).chain(({ tag, properties }) => {
    const keys = fc.constantFrom(
      ...properties.keys(),
      'children',
      'on',
      'uuid',
      'attributes',
      'listeners',
      '__proto__',
    );
    const entries = fc.array(fc.tuple(keys, values), { maxLength: 2 });
    return entries.map((each) => Object.fromEntries([...each, ['widget', tag]]));
  });
  const mounts = fc.oneof(
    { arbitrary: nodes, weight: 9 },
    jsonOf('roots', 'widget', 'div', 'headers', 'on', 'page'),
  );
  const check = (json) => {
    const host = document.body.appendChild(document.createElement('div'));
    try {
      zk.mount(host, json).unmount();
    } catch (error) {
      errors.push(error);
    }
    host.remove();
    expectOwn(errors);
    expect(host.innerHTML).toBe('');
  };
  // Found by the long form.
  const data = { toString: null };
  check({ widget: 'decimalbox', rounding: data });
  check({ widget: 'div', attributes: { class: data, style: data } });
  return fuzz(mounts, check, 400);
});

test('messages from a server: a bad command is reported, and the next still runs', () => {
  const { desktop, errors, $ } = mounted([
    { widget: 'div', id: 'a' },
    { widget: 'label', id: 'last' },
  ]);
  const names = [
    'setAttr',
    'setAttrs',
    'addChd',
    'uuid',
    'select',
    'invoke',
    'focus',
    'wrongValue',
    'on',
    'toString',
  ];
  const commands = fc.tuple(fc.constantFrom(...names), fc.oneof(fc.constant('$a'), values), values, values);
  let count = 0;
  return fuzz(
    fc.tuple(fc.oneof(commands, values), jsonOf('rid', 'commands', 'seq')),
    ([command, body]) => {
      for (const { commands } of parseMessages(JSON.stringify(body)) ?? [])
        expect(commands ?? []).toBeInstanceOf(Array);
      desktop.channel.receive([{ commands: [command, ['setAttr', '$last', 'value', `${++count}`]] }]);
      expect($('last').getValue()).toBe(`${count}`);
      for (const error of errors.splice(0)) expect(error).toBeInstanceOf(ZfuseError);
    },
    200,
  );
});
