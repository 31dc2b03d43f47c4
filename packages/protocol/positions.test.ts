import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Positions } from './index.js';

function linked(length) {
  const nodes = Array.from({ length }, () => ({}));
  const counter = { steps: 0 };
  const step = (node, way) => (
    counter.steps++,
    node ? nodes[nodes.indexOf(node) + way] : nodes.at(way > 0 ? 0 : -1)
  );
  const positions = new Positions({
    next: (node) => step(node, 1) ?? null,
    previous: (node) => step(node, -1) ?? null,
  });
  const insert = (index) => (nodes.splice(index, 0, {}), positions.changed(nodes[index], 1));
  const remove = (index) => (positions.changed(nodes[index], -1), nodes.splice(index, 1));
  return { nodes, positions, counter, insert, remove };
}

test('indexes agree with an array through any changes', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('insert', 'remove', 'at', 'indexOf'), fc.nat(50)), {
    size: 'large',
  });
  fc.assert(
    fc.property(steps, (actions) => {
      const { nodes, positions, insert, remove } = linked(8);
      for (const [action, number] of actions) {
        const index = number % (nodes.length + 1);
        if (action === 'insert') insert(index);
        else if (action === 'at' || !nodes[index]) expect(positions.at(index)).toBe(nodes[index] ?? null);
        else if (action === 'remove') remove(index);
        else expect(positions.indexOf(nodes[index])).toBe(index);
      }
      expect(positions.size).toBe(nodes.length);
    }),
    { seed: 1, numRuns: 20 },
  );
});

test.each([
  ['scattered look-ups', ({ positions }, step) => positions.indexOf(positions.at((step * 389) % 1000))],
  ['removing every second node', ({ positions, remove }, step) => positions.at(step) && remove(step)],
  ['inserting before each node', ({ positions, insert }, step) => positions.at(2 * step) && insert(2 * step)],
])('%s takes a few steps for each node', (_, action) => {
  const list = linked(1000);
  for (let step = 0; step < 1000; step++) action(list, step);
  expect(list.counter.steps).toBeLessThan(20_000);
});
