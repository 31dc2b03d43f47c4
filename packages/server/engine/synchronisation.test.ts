// @vitest-environment jsdom
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { mount, zk } from '../../core/index.js';
import '../../widgets/all.js';
import { populate, rounds } from '../testing/operations.js';
import { startSite, Visitor } from '../testing/site.js';

function elementState(node) {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.textContent;
  const attributes = [...node.attributes].filter(
    ({ name, value }) => name !== 'class' && (value || name !== 'style'),
  );
  const { localName, value, checked } = node;
  const children = [...node.childNodes].map(elementState);
  return {
    localName,
    classes: [...node.classList].sort(),
    value,
    checked,
    children,
    ...Object.fromEntries(attributes.map((one) => [`@${one.name}`, one.value])),
  };
}

function widgetState(widget) {
  const children = [];
  for (let child = widget.firstChild; child; child = child.nextSibling) children.push(widgetState(child));
  const found = widget.id && widget.parent.$f(widget.id)?.uuid;
  const asks = !!widget.isListen('onClick', { asapOnly: true });
  return { uuid: widget.uuid, id: widget.id, found, asks, children, indexed: zk.$(widget.uuid) === widget };
}

/** Mounts a page, lets `use` work on it, and returns what the browser then holds. */
async function stateOf(tab, use) {
  const holder = document.body.appendChild(document.createElement('div'));
  const desktop = mount(holder, { ...tab.mount, url: undefined });
  try {
    await use?.(desktop);
    return { widgets: widgetState(desktop.firstChild), elements: elementState(holder) };
  } finally {
    desktop.unmount();
    holder.remove();
  }
}

test.each([
  ['that applied the replies', 250, {}],
  ['that fell behind and was drawn anew', 50, { backlogUpdates: 1 }],
])('after random operations, a client %s equals a fresh render', async (_, runs, limits) => {
  const errors = vi.spyOn(console, 'error');
  let apply;
  const build = (page) => {
    page.desktop.recyclable = true;
    apply = populate(page);
  };
  const { origin, app, logs } = await startSite({ richlets: { '/': build }, limits });

  const property = fc.asyncProperty(rounds, async (lists) => {
    errors.mockClear();
    const tab = await new Visitor(origin).open();
    const updated = await stateOf(tab, async (desktop) => {
      for (const operations of lists) {
        const turns = limits.backlogUpdates ? operations.map((operation) => [operation]) : [operations];
        for (const turn of turns) await app.desktops.get(tab.mount.desktop).schedule(() => apply(turn));
        const response = await tab.post([]);
        if (response.status !== 204) desktop.channel.receive([await response.json()].flat());
        tab.ack = desktop.channel.inbox.ack;
      }
    });
    const reloaded = await tab.visitor.open('/', { headers: { 'cache-control': 'no-cache' } });
    expect(updated).toEqual(await stateOf(reloaded));
    expect([logs, errors.mock.calls]).toEqual([[], []]);
  });
  await fc.assert(property, { seed: 20_240_305, numRuns: Number(process.env.ZFUSE_RUNS ?? runs) });
});
