import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { labelsIn, labelsOf, openMarkup, shows } from '../testing/markup.js';

describe('files', () => {
  test('an edit takes effect', async () => {
    const tab = await openMarkup('a');
    writeFileSync(join(tab.root, 'index.zul'), 'bb');
    expect((await tab.visit()).labels).toEqual(['bb']);
  });

  test('a link does not make a private page public', async () => {
    const { root, visitor } = await openMarkup('', { 'WEB-INF/a.zul': 'a' });
    symlinkSync(join(root, 'WEB-INF/a.zul'), join(root, 'b.zul'));
    expect((await visitor.fetch('/b.zul')).status).toBe(404);
  });

  test('an include has its own ids, and paths start at its file', async () => {
    const tab = await openMarkup(
      `<label id="a">outer</label><include id="i" src="parts/one.zul?x=1" who="Ada"/><button id="b" onClick="i.src = 'two.html'"/>`,
      {
        'parts/one.zul': '<label id="a">${arg.who}${param.x}</label><include src="two.zul"/>',
        'parts/two.zul': 'two',
        'two.html': '<p>',
      },
    );
    expect(tab.labels).toEqual(['outer', 'Ada1', 'two']);
    expect(tab.nodes.i.src).toBeUndefined();
    expect(JSON.stringify(await tab.click('b'))).toContain('"prolog":"<p>"');
  });

  test('a deferred include is a page of its own, which goes when it is replaced', async () => {
    const tab = await openMarkup(
      `<zscript>let mine = 1</zscript><include id="i" src="a.zul" mode="defer"/><label id="out"/>
      <button id="b" onClick="i.src = null; out.value = desktop.pages.length"/>`,
      { 'a.zul': '<?page id="inner"?>${page.id}${mine}${desktop.pages.length}' },
    );
    expect(tab.labels[0]).toBe('inner2');
    expect(await tab.click('b')).toContainEqual(shows('1')[0]);
  });

  test('a file that awaits is complete in the reply of the handler that included it', async () => {
    const tab = await openMarkup(
      `<include id="i"/><button id="b" onClick="i.src = 'a.zul'; i.src = 'b.zul'"/>`,
      {
        'a.zul': '<zscript>await new Promise(setImmediate)</zscript>a',
        'b.zul': '<zscript>await new Promise(setImmediate)</zscript>b',
      },
    );
    expect(labelsIn((await tab.click('b')).flat())).toEqual(['b']);
  });

  test('createComponents returns the first root at once', async () => {
    const markup = `<div id="d"><label id="last">last</label></div><zscript>
      Executions.createComponents('a.zul', d, last, new Map([['n', 1]])).value += '!';
      execution.createComponentsDirectly('&lt;label value="\${arg.n}"/>', null, null, { n: 2 });</zscript>`;
    const files = { 'a.zul': '<zscript>const n = arg.get("n")</zscript><label>${n}</label>b' };
    expect(await labelsOf(markup, files)).toEqual(['1!', 'b', 'last', '2']);
  });

  test('macros, inline macros and components that extend others', async () => {
    const tab = await openMarkup(
      `<?component name="counter" macroURI="counter.zul" start="5"?><?component name="pair" macroURI="pair.zul" inline="true"?>
      <?component name="ok" extends="button" label="OK" sclass="a"?>
      <counter id="one"/><counter id="two" start="7" width="9px"/><pair a="x"/><ok id="ok" sclass="b"/>`,
      {
        'counter.zul':
          '<zscript>let n = +arg.start</zscript><label id="out" onClick="self.value = ++n">${n}</label>',
        'pair.zul': '<label>${arg.a}</label><label>y</label>',
      },
    );
    expect(tab.labels).toEqual(['5', '7', 'x', 'y']);
    expect(tab.mount.roots).toMatchObject([
      { widget: 'macro' },
      { width: '9px' },
      {},
      {},
      { label: 'OK', sclass: 'b' },
    ]);
    tab.nodes.out = tab.nodes.one.children[0];
    expect(await tab.click('out')).toEqual(shows('6'));
  });

  test('a template makes rows for whoever asks', async () => {
    const markup = `<div id="d"><template name="model" var="row">\${row}\${rowStatus.index}</template>end</div>
      <zscript>d.getTemplate('model').create(d, d.firstChild, { each: 'a', forEachStatus: { index: 3 } })[0].value += '!'</zscript>`;
    expect(await labelsOf(markup)).toEqual(['a3!', 'end']);
  });

  test('directives fill the head', async () => {
    const { html } = await openMarkup(
      '<?page title="&lt;${1 + 1}" lang="de"?><?meta name="a" content="b"?><include src="x/a.zul"/>',
      {
        'x/a.zul':
          '<?page title="no"?><?script src="a.js"?><?style href="/b.css"?><?script src="c.js" if="false"?>',
      },
    );
    for (const part of [
      '<title>&lt;2<',
      'lang="de"',
      '<meta name="a" content="b">',
      'src="/x/a.js"',
      'href="/b.css"',
    ])
      expect(html).toContain(part);
    expect(html).not.toContain('c.js');
  });

  test.each([
    ['de-CH,de;q=0.9', ['Grüezi Ada', 'Auftrag', 'Total', 'Auftrag: 3']],
    ['de', ['Hallo Ada', 'Auftrag', 'Total', 'Auftrag: 3']],
    ['en,de;q=0.5', ['Hello Ada', 'Order', 'Total', 'Order: 3']],
  ])('messages for %s', async (language, expected) => {
    const files = {
      'WEB-INF/zk-label.properties': 'hi=Hello\norder=Order\norder.total=Total\ncount=${order}: {0}',
      'WEB-INF/zk-label_de.properties': 'hi=Hallo\norder=Auftrag',
      'WEB-INF/zk-label_de_CH.properties': 'hi=Grüezi',
    };
    const markup = `\${labels.hi} Ada<label value="\${labels.order}"/><label value="\${labels.order.total}"/>\${c:l2('count', [3])}\${labels.no.such}`;
    expect(await labelsOf(markup, files, { headers: { 'accept-language': language } })).toEqual(expected);
  });
});
