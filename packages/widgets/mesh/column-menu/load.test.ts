// Imports no entry that has every widget, as a bundle of a plain grid does not.
import { expect, onTestFinished, test, vi } from 'vitest';
import { zk } from '../../../core/index.js';
import { Column, Columns, Grid } from '../../grids/index.js';

test('a grid loads no menus, buttons or inputs until a column opens its menu', async () => {
  const loaded = () =>
    ['menupopup', 'button', 'textbox', 'fileupload'].filter((tag) => zk.Widget.getClass(tag));
  const column = new Column({ label: 'Name', sort: 'auto' });
  const grid = new Grid({ children: [new Columns({ menupopup: 'auto', children: [column] })] });
  grid.replaceHTML(document.body.appendChild(document.createElement('div')));
  onTestFinished(() => grid.detach());
  expect(loaded()).toEqual([]);
  column.$n('btn').click();
  await vi.dynamicImportSettled();
  await vi.waitFor(() => expect(grid.lastChild.isOpen()).toBe(true));
  expect(grid.lastChild.lastChild.getLabel()).toBe('Name');
}, 30_000);
