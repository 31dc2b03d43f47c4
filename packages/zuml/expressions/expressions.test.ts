import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fuzzing } from '../../protocol/testing/fuzz.js';
import { DEFAULT_SYNTAX, MarkupError, parseText, Source } from '../index.js';

class Person {
  #name = 'Ada';
  getName() {
    return this.#name;
  }
  isAdmin() {
    return true;
  }
  greet(other) {
    return `${this.#name} greets ${other}`;
  }
}

const NAMES = {
  n: '4',
  list: [10, 20],
  none: [],
  map: new Map([
    ['a', 1],
    [2, 'two'],
  ]),
  record: JSON.parse('{"a": {"b": 2}, "constructor": "mine", "__proto__": "key"}'),
  person: new Person(),
  Person,
  holder: { global: globalThis },
  twice: (value) => value * 2,
};
const variables = {
  get: (name) => (Object.hasOwn(NAMES, name) ? NAMES[name] : undefined),
  getFunction:
    (prefix, name) =>
    (...args) =>
      `${prefix}.${name}(${args})`,
};

const parse = (text) => parseText({ source: new Source('a.zul', text), offset: 0, text }, DEFAULT_SYNTAX);
const value = (expression) => parse(`\${${expression}}`).evaluate(variables);

describe('values', () => {
  test.each([
    ['1 + 2 * 3', 7],
    ['(1 + 2) * 3', 9],
    ['10 - 3 - 2', 5],
    ['7 div 2', 3.5],
    ['7 mod 4', 3],
    ['-n', -4],
    ['1.5e2', 150],
    ['n + 1', 5],
    ['n += 1 + 1', '42'],
    ['nothing + 1', 1],
    ['nothing / nothing', 0],
    ['n == 4', true],
    ["n eq '04'", false],
    ["'abc' == 4", false],
    ['nothing == null', true],
    ['nothing == 0', false],
    ["true == 'TRUE'", true],
    ["'10' < '9'", true],
    ["'10' gt 9", true],
    ['nothing < 1 or nothing > 1', false],
    ['nothing <= null', true],
    ["not 'yes'", true],
    ['false and missing()', false],
    ["empty nothing and empty '' and empty none and empty {}", true],
    ['empty 0 or empty list or empty map or empty person', false],
    ['n > 3 ? n > 9 ? 1 : 2 : 3', 2],
    ['false ? n:twice(2)', 4],
    ['true ? c:f(1) : 2', 'c.f(1)'],
    [`'it\\'s }' += "\\\\"`, "it's }\\"],
    ['list[1]', 20],
    ["list['0']", 10],
    ['list[5]', null],
    ['list.size() + list.length', 4],
    ['map.a', 1],
    ['map[2]', 'two'],
    ['map.size()', 2],
    ['record.a.b', 2],
    ['nothing.deep.deeper()', null],
    ['person.name', 'Ada'],
    ['person.admin', true],
    ["person.greet('Bob').toUpperCase()", 'ADA GREETS BOB'],
    ['{n: 1}', { 4: 1 }],
    ["[1, {'a': n}]", [1, { a: '4' }]],
    ['record.constructor += record.__proto__', 'minekey'],
  ])('%s', (expression, expected) => expect(value(expression)).toEqual(expected));

  test('among text, null is nothing, and a backslash keeps an expression as it is', () => {
    expect(parse('[${nothing}] ${n}$ \\${n} #{n}').evaluate(variables)).toBe('[] 4$ ${n} #{n}');
  });
});

test.each([
  'person.constructor',
  "person['constr' += 'uctor']",
  "list[['constructor']]",
  'list.__proto__',
  "''.constructor",
  'twice.constructor',
  'twice.call',
  'twice.caller',
  'Person.prototype',
  'person.__lookupGetter__',
  'holder.global',
  'globalThis',
  'process',
])('%s is out of reach', (expression) => expect(value(expression)).toBeNull());

test.each([
  ['ab ${1 +}', 'a.zul:1:9: In an expression, expected a value but found "}".'],
  ['${a b}', 'a.zul:1:5: In an expression, expected "}" but found "b".'],
  ['${list.map(x -> x)}', "does not have ZK's lambdas"],
  ['${a', 'but found the end'],
  ["x ${'ten' * 2}", 'a.zul:1:3: Expected a number, got "ten".'],
  ['${person.fly()}', 'There is no method "fly"'],
  ["${person.constructor('x')}", 'There is no method "constructor"'],
  ['${{Open: 3}}', 'a.zul:1:1: The key Open of a map is read as a variable'],
  ['${{person: 3}}', "Write 'person' in quotes."],
  ['${fly()}', 'There is no function fly().'],
  [`\${${'('.repeat(100_000)}}`, 'nests more than 200 levels'],
  [`\${${'1+'.repeat(100_000)}1}`, 'nests more than 200 levels'],
  [`\${a${'.a'.repeat(100_000)}}`, 'nests more than 200 levels'],
])('error %#', (text, message) => expect(() => parse(text).evaluate(variables)).toThrow(message));

test('arithmetic agrees with JavaScript', () => {
  const { sum } = fc.letrec((tie) => ({
    sum: fc.oneof(
      { maxDepth: 5 },
      fc.nat(99).map((number) => [String(number), number]),
      fc
        .tuple(tie('sum'), tie('sum'), tie('sum'))
        .map(([a, b, c]) => [`(${a[0]} - ${b[0]} * ${c[0]})`, a[1] - b[1] * c[1]]),
      fc
        .tuple(tie('sum'), tie('sum'), tie('sum'))
        .map(([a, b, c]) => [`(${a[0]}-${b[0]}+${c[0]})`, a[1] - b[1] + c[1]]),
    ),
  }));
  fc.assert(
    fc.property(sum, ([text, expected]) => value(text) === expected),
    { seed: 3 },
  );
});

test('any text gives a value or our own error, and no constructor or prototype', () => {
  const words =
    `( ) [ ] { } . , ? : + += - * / == < and not empty 1 'a' ' " \\ null constructor __proto__ prototype
    'constructor' '__proto__' valueOf toString call ${Object.keys(NAMES).join(' ')}`.split(/\s+/);
  const member = fc.constantFrom(...words.filter((word) => /^\w\w+$/.test(word)));
  const texts = fc.oneof(
    fc.array(fc.constantFrom(...words), { maxLength: 9 }).map((parts) => parts.join(' ')),
    fc.array(member, { minLength: 1, maxLength: 4 }).map((parts) => parts.join('.')),
    fc.string({ unit: 'binary' }),
  );
  const forbidden = [
    Function,
    Object,
    Array,
    Object.prototype,
    Array.prototype,
    Person.prototype,
    globalThis,
  ];
  const before = Object.getOwnPropertyNames(Object.prototype);
  const isSafe = (text) => {
    try {
      return !forbidden.includes(value(text));
    } catch (error) {
      return error instanceof MarkupError;
    }
  };
  fc.assert(fc.property(texts, isSafe), fuzzing(5000, 7));
  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before);
});
