import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupOutline, pageRange, Pages, shownKeys, treeOutline } from '../index.js';

test.each([
  ['a+bc-de', 'a+bc-'],
  ['-ab_c', '-c'],
  ['+a_b-c+d', '+a_b-+d'],
])('of the rows %s, with open and closed groups and feet, %s are shown', (rows, shown) => {
  const kindOf = (row) => (/[+-]/.test(row) ? 'group' : row === '_' ? 'foot' : 'item');
  const outline = groupOutline([...rows], { kindOf, isVisible: () => true, isOpen: (row) => row === '+' });
  expect(shownKeys(outline).join('')).toBe(shown);
});

test('a node of a tree is shown if it is visible and its ancestors are visible and open', () => {
  const steps = fc.array(fc.record({ up: fc.nat(3), visible: fc.boolean(), open: fc.boolean() }), {
    size: 'medium',
  });
  const isShown = ({ visible, parent }) => visible && (!parent || (parent.open && isShown(parent)));
  fc.assert(
    fc.property(steps, (given) => {
      const nodes = [];
      for (const { up, ...own } of given) {
        let parent = nodes.at(-1) ?? null;
        for (let step = 0; step < up; step++) parent = parent?.parent ?? null;
        nodes.push({ ...own, parent, at: nodes.length });
      }
      const reader = {
        parentOf: (node) => node.parent,
        isVisible: (node) => node.visible,
        isOpen: (node) => node.open,
      };
      expect(shownKeys(treeOutline(nodes, reader))).toEqual(nodes.filter(isShown));
    }),
    { seed: 15 },
  );
});

test('a page beyond the last is the last, and the first needs no count', () => {
  const pages = new Pages(10, 7, () => 25);
  expect([pages.count, pages.active, pages.clamp(-1), pageRange(2, 10, 25)]).toEqual([3, 2, 0, [20, 25]]);
  expect(new Pages(10, 3, () => 0).active).toBe(0);
  expect(new Pages(10, 0, () => expect.unreachable()).active).toBe(0);
});
