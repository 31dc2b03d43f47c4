import { afterEach, expect, test } from 'vitest';
import { zk } from '../../core/index.js';
import { messageTables } from '../../values/locales/index.js';
import { setLocale, setMessages } from '../index.js';
import { mounted, type } from '../testing/page.js';

afterEach(() => setLocale('en-US'));

const closable = { widget: 'window', id: 'window', title: 'A', closable: true };
const closeLabel = ($) => $('window').$n('close').getAttribute('aria-label');

test.each(Object.entries(messageTables))('%s reaches bound widgets and the engine', async (tag, table) => {
  const { $ } = mounted(closable);
  await setLocale(tag);
  expect([closeLabel($), zk.texts.reload]).toEqual([table.close, table.reload]);
  expect(document.documentElement.lang).toBe(tag);
});

test('without a tag it follows the page, and a language without texts gets English', async () => {
  const { $ } = mounted(closable);
  document.documentElement.lang = 'de-AT';
  await setLocale();
  expect(closeLabel($)).toBe('Schließen');
  await setLocale('fi_FI');
  expect([closeLabel($), document.documentElement.lang]).toEqual(['Close', 'fi-FI']);
});

test('formats follow, and what is being typed is read in the old locale', async () => {
  const box = { widget: 'decimalbox', format: '#,##0.0' };
  const { $ } = mounted([
    { ...box, id: 'still', value: '1234.5' },
    { ...box, id: 'typed' },
  ]);
  type($('typed').getInputNode(), '1,234');
  await setLocale('de');
  expect([$('still').getText(), $('typed').getText()]).toEqual(['1.234,5', '1.234,0']);
});

test("the app's texts outlast a switch, and the narrowest tag wins", async () => {
  const { $ } = mounted(closable);
  zk.texts.processing = 'Hold on';
  setMessages({ close: 'Chiudi', signIn: 'Accedi' }, 'it');
  setMessages({ close: 'Chiudere' }, 'it-CH');
  setMessages({ signIn: 'Enter' });
  await setLocale('it-CH');
  expect([closeLabel($), zk.texts.signIn]).toEqual(['Chiudere', 'Accedi']);
  await setLocale('fr');
  expect([closeLabel($), zk.texts.signIn, zk.texts.processing]).toEqual(['Fermer', 'Enter', 'Hold on']);
});

test('bad input is refused, and changes nothing', async () => {
  expect(() => setMessages({ ok: 'Fine', cancle: 'x' })).toThrow('Did you mean "cancel"');
  expect(() => setMessages({ ok: 1 })).toThrow('ok: expected a string');
  await expect(setLocale('../x')).rejects.toThrow('is not a locale');
  await setLocale();
  expect([zk.texts.ok, document.documentElement.lang]).toEqual(['OK', 'en-US']);
});
