import { expect, test } from 'vitest';
import * as server from '../index.js';
import { openPage } from '../testing/site.js';

const { Component, defineComponent, Div, Panel, Window } = server;
const classes = Object.values(server).filter((value) => value?.prototype instanceof Component);

test.each(classes.map((type) => [type.name, type]))(
  'only exported classes stand between %s and Component',
  (_, type) => {
    const chain = [];
    for (let each = type; each !== Component; each = Object.getPrototypeOf(each)) chain.push(each);
    expect(chain.filter((each) => !classes.includes(each)).map(({ name }) => name)).toEqual([]);
    expect(chain.length).toBeLessThanOrEqual(7);
  },
);

test("a class's properties reach neither its parent nor its siblings, and a subclass reaches them by super", () => {
  class Loud extends Window {
    setMode(mode) {
      return super.setMode(mode.toLowerCase());
    }
  }
  expect(new Loud({ mode: 'POPUP' }).mode).toBe('popup');
  expect(['setMode' in new Panel(), 'setFloatable' in new Window()]).toEqual([false, false]);
});

test("an app's own `upload` and `onUpload` are checked as those of built-ins are", async () => {
  const Zone = defineComponent(class extends Div {}, {
    properties: { upload: { type: 'string' } },
    events: { onUpload: {} },
  });
  expect(() => new Zone({ upload: 'true,maxsize=lots' })).toThrow(/maxsize/);
  const heard = [];
  const hear = ({ name }) => heard.push(name);
  const tab = await openPage(() => new Zone({ id: 'zone', upload: 'true', onUpload: hear }));
  await tab.send(['zone', 'onUpload', { files: [{ id: 'made-up' }] }]);
  expect([heard, tab.logs[0].message]).toEqual([[], expect.stringContaining('no file that was uploaded')]);
});
