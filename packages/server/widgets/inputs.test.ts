import { describe, expect, test } from 'vitest';
import { Datebox, Decimalbox, Intbox, Longbox, Textbox, Timebox, WrongValueException } from '../index.js';
import { openMarkup, shows } from '../testing/markup.js';

const OUT = '<label id="out"/>';
const change = (tab, value) => tab.send(['box', 'onChange', { value }]);
const open = (tag, attributes, ...rest) =>
  openMarkup(`<${tag} id="box" ${attributes} onChange="out.setValue(self.getText())"/>${OUT}`, {}, ...rest);

describe('text', () => {
  test('is read by the other properties, in whatever order they come', async () => {
    const { nodes } = await open('datebox', 'text="05.03.24" format="dd.MM.yy" timeZone="Asia/Tokyo"');
    expect(nodes.box.value).toBe('2024-03-04T15:00:00.000Z');
    expect(
      new Decimalbox({ text: '1.234,565', locale: 'de_DE', scale: 2, roundingMode: 'HALF_UP' }).value,
    ).toBe('1234.57');
    expect(new Timebox({ text: '930p', format: 'HH:mm' }).text).toBe('21:30');
  });

  test('that a user could not enter is refused', async () => {
    expect(() => new Intbox().setText('1.5')).toThrow(WrongValueException);
    expect(() => new Datebox({ lenient: false }).setText('2023-02-29')).toThrow('does not exist');
    await expect(open('intbox', 'text="many"')).rejects.toThrow(/index\.zul:1.*Enter a number/s);
  });

  test('is what onChange tells, beside the previous value', async () => {
    const handler =
      'out.setValue(JSON.stringify([event.getValue(), event.getPreviousValue(), self.getValue()]))';
    const tab = await openMarkup(`<intbox id="box" value="1" format="#,##0" onChange="${handler}"/>${OUT}`);
    expect(await change(tab, 1200)).toEqual(shows('["1,200",1,1200]'));
  });

  test('can be replaced in part', () => {
    const box = new Textbox('one two');
    box.setSelectedText(0, 3, '1');
    expect(box.value).toBe('1 two');
  });
});

test('numbers convert, with 0 for none', () => {
  expect([new Intbox().intValue(), new Decimalbox('-2.9').intValue()]).toEqual([0, -2]);
  expect(new Longbox(9007199254740993n).longValue()).toBe(9007199254740993n);
});

test.each([
  ['intbox', 'format="0.0.0"', '0.0.0'],
  ['doublebox', 'roundingMode="HALF"', 'is not a rounding mode'],
  ['timebox', 'locale="not one"', 'is not a locale'],
  ['datebox', 'displayedTimeZones="UTC, Mars/Base"', 'is not a time zone'],
  ['calendar', 'constraint="no pasta"', 'is not a rule'],
])('<%s %s> fails the page', async (tag, attributes, message) => {
  await expect(open(tag, attributes)).rejects.toThrow(message);
});

describe('locale and time zone', () => {
  const regional = ({ nodes: { box } }) => [box.locale, box.timeZone];

  test("are the browser's language and the server's zone, and the browser is told both", async () => {
    const tab = await open('datebox', 'format="MMMM"', { headers: { 'accept-language': 'fr-CH, en;q=0.5' } });
    expect(regional(tab)).toEqual(['fr-CH', Intl.DateTimeFormat().resolvedOptions().timeZone]);
    expect(await change(tab, '2024-03-05')).toEqual(shows('mars'));
  });

  test('come from attributes, and hold for a component until it is drawn again', async () => {
    const tab = await openMarkup(`
      <zscript>session.setAttribute('locale', 'de_DE'); session.setAttribute('timeZone', 'Asia/Tokyo');</zscript>
      <timebox id="box" format="HH:mm" onChange="session.setAttribute('timeZone', 'UTC'); out.setValue(self.text)"/>
      <button id="redraw" onClick="box.invalidate(); "/>${OUT}`);
    expect(regional(tab)).toEqual(['de-DE', 'Asia/Tokyo']);
    expect(await change(tab, '2024-03-05T00:00:00Z')).toEqual(shows('09:00'));
    await tab.click('redraw');
    expect(regional(tab)).toEqual(['de-DE', 'UTC']);
  });
});

describe('the server checks again', () => {
  test.each([
    ['spinner', 'constraint="min 1 max 9"', 10],
    ['intbox', '', 2 ** 31],
    ['intbox', '', 1.5],
    ['longbox', '', '9223372036854775808'],
    ['decimalbox', 'scale="1" roundingMode="UNNECESSARY"', '1.25'],
    ['datebox', 'constraint="before 20240305" timeZone="Asia/Tokyo"', '2024-03-05T15:00:00Z'],
    ['datebox', '', 'yesterday'],
    ['datebox', 'readonly="true" buttonVisible="false"', '2024-03-05'],
    ['timebox', 'constraint="after 0900" timeZone="GMT-5"', '2024-03-05T13:00:00Z'],
    ['textbox', 'maxlength="2"', 'abc'],
    ['calendar', 'constraint="no past"', '2001-01-01'],
  ])('<%s %s> does not take %j', async (tag, attributes, value) => {
    const tab = await open(tag, attributes);
    const commands = await change(tab, value);
    expect(commands).toHaveLength(1);
    expect(commands[0][1]).toBe('$box');
  });

  test('a decimal gets its scale, and a read-only datebox takes a picked day', async () => {
    const exact = await openMarkup(
      `<decimalbox id="box" scale="1" onChange="out.setValue(self.value)"/>${OUT}`,
    );
    expect(await change(exact, '1.25')).toEqual(shows('1.2'));
    expect(await change(await open('datebox', 'readonly="true" format="d"'), '2024-03-05')).toEqual(
      shows('5'),
    );
  });

  test('only a zone on offer can be chosen', async () => {
    const tab = await open('datebox', 'format="H" displayedTimeZones="UTC,GMT+8"');
    const choose = (timezone) => tab.send(['box', 'onTimeZoneChange', { timezone }]);
    expect(await choose('GMT+8')).toEqual([]);
    expect(await choose('GMT+9')).toEqual([['setAttr', '$box', 'timeZone', 'GMT+8']]);
    expect(await change(tab, '2024-03-05T00:00:00Z')).toEqual(shows('8'));
  });

  test('getValue ends the handler while the browser holds refused text', async () => {
    const tab = await openMarkup(
      `<intbox id="box"/><button id="go" onClick="out.setValue('' + box.getValue())"/>${OUT}`,
    );
    const commands = await tab.send(
      ['box', 'onError', { value: 'x', message: 'No number' }],
      ['go', 'onClick'],
    );
    expect(commands).toEqual([['wrongValue', '$box', 'No number']]);
  });
});

test("a bound is written in the input's format", () => {
  const box = new Decimalbox({ format: '0%', locale: 'en', constraint: 'min 0 max 1' });
  expect(() => box.validate('1.5')).toThrow('Must be between 0% and 100%.');
});

describe('onSend', () => {
  const markup = `<textbox id="box" constraint="no empty" maxlength="3" onSend="out.value = event.value + '|' + self.getRawValue()"/>${OUT}`;

  test('carries the text, and empties the box without telling the browser', async () => {
    const tab = await openMarkup(markup);
    const sent = tab.send(['box', 'onChange', { value: 'one' }], ['box', 'onSend', { value: 'one' }]);
    expect(await sent).toEqual(shows('one|'));
  });

  test('gives a refused text back', async () => {
    const tab = await openMarkup(markup);
    const reply = JSON.stringify(await tab.send(['box', 'onSend', { value: 'three' }]));
    expect(reply).toMatch(/three.*Enter 3 characters or less/);
    expect(reply).not.toContain('three|');
  });
});
