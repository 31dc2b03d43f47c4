import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzing } from '../../protocol/testing/fuzz.js';
import { formatNumber, parseNumber } from '../index.js';
import { acceptedLocales, messagesFor, messageTables } from './index.js';

const slots = (table) =>
  Object.fromEntries(Object.entries(table).map(([key, text]) => [key, text.match(/\{\d\}/g)?.sort()]));

test.each(['ar', 'de', 'es', 'fr', 'ja', 'pt', 'zh'])(
  '%s has every English key, with the same slots',
  (language) => {
    expect(slots(messageTables[language])).toStrictEqual(slots(messageTables.en));
  },
);

test.each([
  ['de-AT', 'de'],
  ['PT_br', 'pt'],
  ['zh-Hans-CN', 'zh'],
  ['nl, en;q=0.5, fr-CH ; q=0.8, *;q=0.1', 'fr'],
  ['de;q=0, es;q=x, ja;q=0.1', 'ja'],
  ['nl, __proto__, constructor', 'en'],
  [undefined, 'en'],
])('%s is answered in %s', (wanted, language) => {
  expect(messagesFor(wanted)).toBe(messageTables[language]);
});

test('a refusal comes in the language that is asked for', () => {
  const { error } = parseNumber('x', 'double', { locale: 'de', messages: messagesFor('de') });
  expect(error).toBe('Geben Sie eine Zahl wie 1234,56 ein.');
});

test('any header gives only locales that can format', () => {
  const header = fc.string({ unit: fc.constantFrom(...'de|en|US|-|_|,|;|q=|0.5|*| |u|x|é'.split('|')) });
  const property = fc.property(header, (text) =>
    acceptedLocales(text).every((locale) => formatNumber(1, { locale })),
  );
  fc.assert(property, fuzzing(2000));
});
