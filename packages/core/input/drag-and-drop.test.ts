import { expect, test } from 'vitest';
import { mounted, press } from '../../widgets/testing/page.js';
import { zWatch } from '../index.js';

const point = (widget, type, clientX) =>
  widget.$n().dispatchEvent(new MouseEvent(type, { bubbles: true, clientX }));

function page(draggable, droppable) {
  const { $ } = mounted({
    roots: [
      { widget: 'div', id: 'item', draggable, children: ['Apple', { widget: 'textbox', id: 'field' }] },
      { widget: 'div', id: 'bowl', droppable, children: [{ widget: 'label', id: 'inside' }] },
    ],
  });
  const drops = [];
  $('bowl').listen({ onDrop: (event) => drops.push(event.dragged.id) });
  function drag(from = 'item', beforeDrop = () => {}) {
    point($(from), 'pointerdown', 0);
    point($('inside'), 'pointermove', 50);
    beforeDrop();
    point($('inside'), 'pointerup', 50);
    return drops;
  }
  return { $, drag };
}

test.each([
  ['true', 'true', 1],
  ['fruit', 'true', 1],
  ['fruit', 'nut, fruit', 1],
  ['true', 'fruit', 0],
  ['tool', 'fruit', 0],
  ['false', 'true', 0],
  ['fruit', 'false', 0],
])('draggable=%s on droppable=%s drops %i times', (draggable, droppable, count) => {
  expect(page(draggable, droppable).drag()).toHaveLength(count);
});

test('Escape gives a drag up, and nothing of it stays', () => {
  const { $, drag } = page('true', 'true');
  const told = [];
  const note = [$('bowl'), ({ name, origin }) => told.push(`${name} ${origin.id}`)];
  zWatch.listen({ onStartDrag: note, onEndDrag: note });
  $('item').setOverride('getDragMessage_', () => '<b>1 fruit');
  const drops = drag('item', () => {
    expect(document.querySelector('.z-drop-allow').textContent).toBe('<b>1 fruit');
    press('Escape');
  });
  expect([drops, told]).toEqual([[], ['onStartDrag item', 'onEndDrag item']]);
  expect(document.querySelector('.z-drop-ghost, .z-dragged, .z-drag-over, .z-dragging')).toBeNull();
});

test('a press in a field drags nothing, and a widget that goes during its drag is not dropped', () => {
  const { $, drag } = page('true', 'true');
  expect(drag('field')).toEqual([]);
  expect(drag('item', () => $('item').detach())).toEqual([]);
});

test('keys pick up the active item of a list, and go through those that take it', () => {
  const item = (id, droppable) => ({ widget: 'listitem', id, label: id, draggable: 'row', droppable });
  const children = [item('a', 'row'), item('b', 'row'), item('c', 'other'), item('d', 'row')];
  const { $ } = mounted({ widget: 'listbox', id: 'list', selectedIndex: 1, children });
  const drops = [];
  for (const id of 'abcd') $(id).listen({ onDrop: ({ dragged }) => drops.push(dragged.id + id) });
  $('list').focus();
  function drag(...keys) {
    press('Enter', { altKey: true });
    for (const key of keys) press(key);
  }
  drag('ArrowDown');
  expect(document.querySelector('[role=status].z-drop-allow').textContent).toBe('b → d');
  press('Enter');
  drag('ArrowUp', 'Enter');
  drag('ArrowUp', 'Escape');
  drag('Enter');
  expect([drops, $('list').getSelectedIndex()]).toEqual([['bd', 'ba'], 1]);
  drag('ArrowUp');
  $('list').detach();
  expect(document.querySelector('.z-drop-ghost')).toBeNull();
});
