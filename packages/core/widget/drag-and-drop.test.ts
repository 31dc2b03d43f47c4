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
