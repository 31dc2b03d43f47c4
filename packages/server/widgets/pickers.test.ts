import { expect, test } from 'vitest';
import { Colorbox, Daterangebox, Tbeditor, Timepicker } from '../index.js';
import { openMarkup, shows } from '../testing/markup.js';

const report = (expression) => `<label id="out"/><button id="ask" onClick="out.value = ${expression}"/>`;
const change = (id, value) => [id, 'onChange', { value }];
const answer = async (page, ...events) => {
  for (const event of events) await page.send(event);
  return page.send(['ask', 'onClick']);
};

test('barred days, times out of bounds and malformed values leave the last good value', async () => {
  const page = await openMarkup(`${report('[day, days, time, color].map((box) => box.getRawText()).join()')}
    <datebox id="day" format="yyyy-MM-dd" constraint="no sat sun 20241224-20241226"/>
    <daterangebox id="days" format="MM-dd" constraint="no sun"/>
    <timepicker id="time" format="HH:mm" timeZone="UTC" min="9:00" max="17:00"/><colorbox id="color"/>`);
  const events = [
    ...['2024-12-23', '2024-12-21', '2024-12-24', '2024-12-26'].map((day) => change('day', day)),
    ...['20/2024-12-23', '20/2024-12-22', '23/2024-12-20', '32/2025-01-02'].map((days) =>
      change('days', `2024-12-${days}`),
    ),
    ...['17:00', '17:01', '08:59'].map((time) => change('time', `2024-12-23T${time}:00Z`)),
    ...['#ABC', 'red;x'].map((color) => change('color', color)),
  ];
  expect(await answer(page, ...events)).toEqual(shows('2024-12-23,12-20 – 12-23,17:00,#aabbcc'));
  expect(() => new Colorbox({ color: 'blue' })).toThrow(/#3b5bdb.*"blue"/);
  expect(() => new Timepicker({ min: 'noon' })).toThrow(/min.*"noon"/);
  expect(() => new Daterangebox({ value: '2024-01-01' })).toThrow(/two days/);
});

test('a range is taken only on the steps of an enabled track', async () => {
  const page = await openMarkup(`${report('[one, inner, off].map((range) => range.endValue).join()')}
    <rangeslider id="one" max="1" step="0.1"/><multislider><sliderbuttons id="inner"/></multislider>
    <multislider disabled="true"><sliderbuttons id="off"/></multislider>`);
  const move = ([id, startValue, endValue]) => [id, 'onRangeValueChange', { startValue, endValue }];
  const moves = [
    ['one', 0, 0.3],
    ['one', 0, 0.35],
    ['one', 0, 2],
    ['one', 0.5, 0.4],
    ['inner', 1, 5],
    ['inner', 1, 500],
    ['off', 1, 5],
  ];
  expect(await answer(page, ...moves.map(move))).toEqual(shows('0.3,5,0'));
});

test('rich text keeps its formatting and nothing that runs', async () => {
  const clean = (value) => new Tbeditor({ value }).value;
  const good = '<p><strong>a</strong> &lt;b&gt; <a href="https://example.com/?a=1&amp;b=2">c</a></p>';
  expect(clean(good)).toBe(good);
  expect(clean('<p onclick="x()" style="color:red">a<script>x()</script><img src=x onerror=x()></p>')).toBe(
    '<p>a</p>',
  );
  expect(clean('<a href="javascript:x()">a</a>')).toBe('<a>a</a>');
  expect(clean('<p><br></p>')).toBe('');
  const page = await openMarkup(
    `<label id="out"/><tbeditor id="text" onChange="out.value = event.value + self.value"/>`,
  );
  expect(await page.send(change('text', '<u onclick="x()">a</u>'))).toEqual(shows('<u>a</u><u>a</u>'));
});

test('a portal moves only its own panels, and does not send the move back', async () => {
  const page = await openMarkup(`${report('[a.parent.id, foreign.parent.id].join()')}
    <portallayout id="portal"><portalchildren id="left"><panel id="a"/></portalchildren><portalchildren id="right"/></portallayout>
    <div id="other"><panel id="foreign"/></div>`);
  const move = (...ids) => {
    const [dragged, from, to] = ids.map((id) => page.nodes[id].uuid);
    return ['portal', 'onPortalMove', { dragged, from, to, droppedIndex: 0 }];
  };
  expect(await page.send(move('a', 'left', 'right'))).toEqual([]);
  expect(await answer(page, move('foreign', 'other', 'left'), move('a', 'right', 'other'))).toEqual(
    shows('right,other'),
  );
});
