import fc from 'fast-check';
import { Button, Checkbox, Div, Groupbox, Label, Textbox, Window, ZfuseError } from '../index.js';

const CLASSES = [Div, Label, Window, Button, Div, Textbox, Groupbox, Checkbox];
const PROPERTIES = {
  visible: [true, false],
  sclass: ['', 'a', 'a b'],
  width: [null, 10, '5em'],
  id: ['', 'x', 'y'],
  label: ['', 'Go', '<b>'],
  value: ['', 'text', '"&'],
  title: ['', 'Title'],
  disabled: [true, false],
  checked: [true, false],
};
const listener = () => {};
const pick = (list, number) => list[number % list.length];

/** Each takes the world, two components (attached or not), and a number. */
const OPERATIONS = {
  create: ({ pool }, a, _b, n) => a.appendChild(pool[pool.push(new (pick(CLASSES, n))()) - 1]),
  append: (_world, a, b) => a.appendChild(b),
  insert: (_world, a, b) => (a.parent ?? a.page)?.insertBefore(b, a),
  root: ({ page }, a) => a.setPage(page),
  detach: (_world, a) => a.detach(),
  invalidate: (_world, a) => a.invalidate(),
  reverse: (_world, a) => a.children.toArray().forEach((child) => a.insertBefore(child, a.firstChild)),
  clone: ({ pool }, a, b) => pool.length < 40 && a.appendChild(pool[pool.push(b.clone()) - 1]),
  uuid: (_world, a, _b, n) => a.setUuid(`own${n % 3}`),
  listen: (_world, a) =>
    a.removeEventListener('onClick', listener) || a.addEventListener('onClick', listener),
  attribute: (_world, a, _b, n) => a.setWidgetAttribute('data-n', pick(['1', '2', null], n)),
  set(_world, a, _b, n) {
    const name = pick(
      Object.keys(PROPERTIES).filter((key) => a.spec.properties.has(key)),
      n,
    );
    a.setProperty(name, pick(PROPERTIES[name], n >> 4));
  },
};

const operation = fc.tuple(
  fc.constantFrom(...Object.keys(OPERATIONS), 'set', 'append'),
  fc.nat(40),
  fc.nat(40),
  fc.nat(255),
);

/** Lists of random operations, one list for each reply. */
export const rounds = fc.array(fc.array(operation, { maxLength: 12, size: 'max' }), {
  minLength: 1,
  maxLength: 5,
});

/** Fills the page with a small tree, and returns the function that applies a list of operations to it. */
export function populate(page) {
  const pool = CLASSES.map((Class) => new Class());
  [null, 0, 0, 2, null, 4, 2, 6].forEach((parent, index) => (pool[parent] ?? page).appendChild(pool[index]));
  return (operations) => {
    for (const [name, a, b, n] of operations) {
      try {
        OPERATIONS[name]({ page, pool }, pick(pool, a), pick(pool, b), n);
      } catch (error) {
        // Refusals are part of the game: they must change nothing.
        if (!(error instanceof ZfuseError) || !/^(wrong-child|duplicate-)/.test(error.code)) throw error;
      }
    }
  };
}
