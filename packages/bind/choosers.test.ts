// @vitest-environment jsdom
import { expect, test } from 'vitest';
import '../widgets/charts/index.js';
import '../widgets/choosers/index.js';
import { pageOf, SIDES } from './testing/sides.js';

test.each(Object.entries(SIDES))(
  'a chooser and a chart are bound on the side of the %s',
  async (_side, openOn) => {
    await openOn(
      pageOf(`<chosenbox model="@load(vm.all)" selectedObjects="@bind(vm.chosen)" labelField="name"/>
      <chart model="@load(vm.counts)"/><label value="@load(vm.counts.n)"/>`),
      class {
        all = [
          { id: 1, name: 'A' },
          { id: 2, name: 'B' },
        ];
        chosen = [{ id: 2, name: 'B' }];
        get counts() {
          return { n: this.chosen.reduce((sum, { id }) => sum + id, 0) };
        }
      },
    );
    const texts = (selector) =>
      [...document.querySelectorAll(selector)].map((node) => node.textContent.trim());
    expect([texts('.z-chosenbox-item'), texts('.z-chart td')]).toEqual([['B'], ['2']]);
    document.querySelector('.z-chosenbox-input').click();
    expect(texts('[role=option]')).toEqual(['A']);
    document.querySelector('[role=option]').click();
    await expect.poll(() => [texts('.z-chosenbox-item'), texts('.z-chart td')]).toEqual([['B', 'A'], ['3']]);
  },
);
