import { expect, test } from 'vitest';
import { Panel, Panelchildren, Tab, Tabbox, Tabs, Toolbar, West, Window } from '../index.js';
import { openMarkup, shows } from '../testing/markup.js';

const tabbox = (attributes) => `<label id="out"/><tabbox id="box" ${attributes}>
  <tabs><tab id="a"/><tab id="b" closable="true"/><tab id="c" disabled="true"/></tabs>
  <tabpanels><tabpanel id="pa"/><tabpanel id="pb"/><tabpanel id="pc"/></tabpanels></tabbox>`;

test('selectedIndex waits for its tab; closing that selects a usable neighbour, and says so', async () => {
  const page = await openMarkup(
    tabbox('selectedIndex="1" onSelect="out.value = [event.getReference().id, self.selectedPanel.id] + ``"'),
  );
  expect(['a', 'b'].map((id) => page.nodes[id].selected)).toEqual([undefined, true]);
  expect(await page.send(['a', 'onClose'])).toEqual([]);
  expect(await page.send(['b', 'onClose'])).toEqual(
    expect.arrayContaining([
      ['rm', '$b'],
      ['rm', '$pb'],
      ['setAttr', '$a', 'selected', true],
      ...shows('a,pa'),
    ]),
  );
});

test('a disabled tab cannot be selected by a browser', async () => {
  const page = await openMarkup(`${tabbox('')}<button id="go" onClick="out.value = box.selectedTab.id"/>`);
  const select = (id) => [id, 'onSelect', { selected: true }];
  expect(await page.send(select('b'), select('c'), ['go', 'onClick'])).toEqual(
    expect.arrayContaining(shows('b')),
  );
});

test('one tab is selected whatever is added, deselected or removed', () => {
  const [a, b, c] = [new Tab('a'), new Tab('b'), new Tab({ label: 'c', selected: true })];
  const box = new Tabbox({ children: [new Tabs({ children: [a, b] })] });
  const steps = [() => {}, () => box.getTabs().appendChild(c), () => c.setSelected(false), () => a.detach()];
  const selected = () =>
    box
      .getTabs()
      .children.toArray()
      .filter((tab) => tab.selected)
      .map((tab) => tab.label);
  expect(steps.map((step) => (step(), selected().join()))).toEqual(['a', 'c', 'a', 'b']);
  expect(() => box.setSelectedTab(a)).toThrow('is not a tab of <tabbox>');
});

test.each([
  ['<window id="it"/>', 'onMaximize', { maximized: true }],
  ['<panel id="it"/>', 'onOpen', { open: false }],
  ['<borderlayout><west id="it"/></borderlayout>', 'onSize', { size: '9px' }],
])('%s takes no %s', async (markup, name, data) => {
  const page = await openMarkup(markup);
  expect(await page.send(['it', name, data])).toMatchObject([
    ['setAttr', '$it', Object.keys(data)[0], expect.anything()],
  ]);
});

test('a minimized window is hidden until either is undone', () => {
  const window = new Window({ minimized: true });
  expect(window.isVisible()).toBe(false);
  expect(window.setVisible(true).isMinimized()).toBe(false);
});

test("a panel's toolbars are named for their places", () => {
  const [top, bottom, foot] = [new Toolbar(), new Toolbar(), new Toolbar()];
  const panel = new Panel({ children: [new Panelchildren()] });
  for (const [name, toolbar] of [
    ['fbar', foot],
    ['tbar', top],
    ['bbar', bottom],
  ])
    panel.addToolbar(name, toolbar);
  const all = [panel.getTopToolbar(), panel.getBottomToolbar(), panel.getFootToolbar()];
  expect(all.map((toolbar) => [top, bottom, foot].indexOf(toolbar))).toEqual([0, 1, 2]);
});

test('a modal window in an unselected tab blocks nothing until that is selected', async () => {
  const page = await openMarkup(`<label id="out"/><button id="go" onClick="out.value += 'x'"/>
    <tabbox><tabs><tab/><tab id="b"/></tabs><tabpanels><tabpanel/><tabpanel><window mode="highlighted"/></tabpanel></tabpanels></tabbox>`);
  expect(await page.click('go')).toEqual(shows('x'));
  expect(await page.send(['b', 'onSelect', { selected: true }], ['go', 'onClick'])).toEqual([
    ['setAttr', expect.any(String), 'selected', false],
  ]);
});

test('the width of a west region is its size', () => {
  const west = new West({ size: 100 }).setWidth('30%');
  expect([west.getSize(), west.getWidth(), west.getHeight()]).toEqual(['30%', '30%', '']);
});

test('onSelect tells the tabs after and before', async () => {
  const page = await openMarkup(
    tabbox(
      'onSelect="out.value = [...event.getSelectedItems(), ...event.getPreviousSelectedItems()].map((tab) => tab.id).join()"',
    ),
  );
  expect(await page.send(['b', 'onSelect', { selected: true }], ['box', 'onSelect', {}])).toEqual(
    expect.arrayContaining(shows('b,a')),
  );
});
