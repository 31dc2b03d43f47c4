import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { labelsIn, labelsOf, openMarkup, shows } from '../testing/markup.js';
import { folderWith, Visitor } from '../testing/site.js';

describe('what a page makes', () => {
  test.each([
    ['text', 'Hello <label>\n  big\n</label> ${1 + 1}&nbsp;', ['Hello ', 'big', ' 2\u00a0']],
    ['a line break in an attribute', '<label value="a\nb&#10;c"/>', ['a b\nc']],
    [
      'conditions',
      '<label if="${1 > 2}">a</label><label unless="false">b</label><if test="true">c</if>',
      ['b', 'c'],
    ],
    ['a list', `<label forEach="a, \${'b, c'}" value="\${forEachStatus.index}\${each}"/>`, ['0a', '1b, c']],
    [
      'begin and end',
      '<zk forEach="${[1,2,3,4]}" forEachBegin="1" forEachEnd="2">${each}${forEachStatus.last}</zk>',
      ['2false', '3true'],
    ],
    ['a condition in a loop', '<zk forEach="1,2,3" if="${each != 2}">${each}</zk>', ['1', '3']],
    [
      'nested loops',
      '<zk forEach="a,b"><zk forEach="1">${forEachStatus.previous.each}${each}</zk></zk>',
      ['a1', 'b1'],
    ],
    [
      'a map, and nothing',
      `<zk forEach="\${{'k': 1}}">\${each.key}\${each.value}</zk><zk forEach="\${no}">x</zk>`,
      ['k1'],
    ],
    ['a range', '<forEach begin="1" end="5" step="2" var="n">${n}</forEach>', ['1', '3', '5']],
    [
      'a switch',
      '<zk forEach="a,bb,z"><zk switch="${each}"><zk>d</zk><zk case="x, a">1</zk><zk case="/b+/">2</zk></zk></zk>',
      ['1', '2', 'd'],
    ],
    ['a choice', '<choose><when test="false">a</when><otherwise>b</otherwise></choose>', ['b']],
    [
      '<attribute>',
      '<label><attribute name="value">a\nb</attribute><attribute name="value" if="false">c</attribute></label>',
      ['a\nb'],
    ],
    [
      'custom attributes',
      '<div><custom-attributes a="1"/><custom-attributes b="x, y" composite="list" scope="session"/>${a}</div>[${a}]${sessionScope.b[1]}',
      ['1', '[]y'],
    ],
    [
      'components by id',
      '<textbox id="t" value="v"/><window id="w">${t.value}${self.id}${spaceOwner.id}</window>',
      ['vww'],
    ],
    [
      'templates',
      '<template name="t">${a}${b}</template><div><apply template="t" a="1" b="2"/></div><apply a="3">${a}</apply>',
      ['12', '3'],
    ],
    [
      'a template that holds itself',
      '<template name="t">${n}<apply if="${n > 0}" template="t" n="${n - 1}"/></template><apply template="t" n="2"/>',
      ['2', '1', '0'],
    ],
    ['functions', `<zscript>const up = (text) => text.toUpperCase()</zscript>\${up(c:cat('a', 1))}`, ['A1']],
  ])('%s', async (_name, markup, expected) => expect(await labelsOf(markup)).toEqual(expected));

  test('attributes get the types of the catalog', async () => {
    const { nodes } = await openMarkup(
      '<textbox id="t" maxlength=" 5" readonly="true" width="${10}" ca:aria-label="a" ca:title="${no}"/>',
    );
    expect(nodes.t).toMatchObject({ maxlength: 5, readonly: true, width: '10px' });
    expect(nodes.t.attributes).toEqual({ 'aria-label': 'a' });
  });

  test('null is false for a flag, whatever its default', async () => {
    expect((await openMarkup('<div id="d" visible="${user.admin}"/>')).nodes.d.visible).toBe(false);
  });

  test('plain HTML keeps the spaces that show', async () => {
    const { mount } = await openMarkup('<n:p class="a">\n<n:b>x</n:b> <n:i>y</n:i><label/>z</n:p>');
    expect(mount.roots).toMatchObject([
      {
        tag: 'p',
        attributes: { class: 'a' },
        children: [{ tag: 'b', text: 'x' }, { text: ' ' }, { tag: 'i' }, { widget: 'label' }, { text: 'z' }],
      },
    ]);
  });

  test('an XHTML element has an id and handlers', async () => {
    const tab = await openMarkup(
      `<label id="out"/><h:p xmlns:h="xhtml" id="p" onClick="out.value = self.tag"/>`,
    );
    expect(await tab.click('p')).toEqual(shows('p'));
  });

  test('100,000 siblings, and nearly 1,000 levels of markup', async () => {
    expect(await labelsOf('<label value="a"/>'.repeat(100_000))).toHaveLength(100_000);
    expect(
      await labelsOf(`${'<div><zk><zk><zk>'.repeat(249)}a${'</zk></zk></zk></div>'.repeat(249)}`),
    ).toEqual(['a']);
  });
});

describe("a visitor's text", () => {
  const path = (text) => ({ path: `/?q=${encodeURIComponent(text)}` });

  test.each(['${1+1}', '{"$ref":"x"}', '__proto__', '</script>'])('%s comes back unchanged', async (text) => {
    const markup = '${param.q}<include src="part.zul" a="${param.q}"/>';
    expect(await labelsOf(markup, { 'part.zul': '${arg.a}' }, path(text))).toEqual([text, text]);
  });

  test('stays text in <html>, in a style and in client code', async () => {
    const { nodes } = await openMarkup(
      `<html id="h"><b title="\${param.q}">\${param.q}<br/></b></html><style id="s">a { color: \${param.q} }</style>
      <div id="d" w:onClick="f('\${param.q}')"/>`,
      {},
      path("<'};"),
    );
    expect(nodes.h.content).toBe('<b title="&lt;&#39;};">&lt;&#39;};<br></b>');
    expect(nodes.s.content).toBe('a { color: \\3c \\27 \\7d \\3b  }');
    expect(nodes.d.listeners.onClick.args).toEqual(["<'};"]);
  });

  const BREAKING = `"');}</script></style>`;

  async function codeOf(markup) {
    const { html, visitor, mount } = await openMarkup(markup, {}, path(BREAKING));
    const [url] = /\/zkau\/code\/[\w.-]+/.exec(html) ?? [];
    return { file: url && (await (await visitor.fetch(url)).text()), content: mount.roots[0]?.content };
  }

  test.each([
    '<script>f("${param.q}")</script>',
    '<n:script>f("${param.q}")</n:script>',
    `<?script content="f('\${param.q}')"?>`,
  ])('is a value in %s', async (markup) => {
    const { file, content } = await codeOf(markup);
    const taken = [];
    const register = (_, factory) => factory(...content.args)();
    runInNewContext(file, { f: (text) => taken.push(text), zk: { register } });
    expect(taken).toEqual([BREAKING]);
  });

  test.each(['<n:style>a { color: ${param.q} }</n:style>', '<?style content="a { color: ${param.q} }"?>'])(
    'ends no rule in %s',
    async (markup) => {
      const { file, content } = await codeOf(markup);
      expect(content ?? file).toMatch(/^a \{ color: \\22 [^"';{}<]+ \}$/);
    },
  );

  test.each(['<n:a href="${param.q}"/>', '<a href="${param.q}"/>', '<?script src="${param.q}"?>'])(
    'is no script URL in %s',
    async (markup) => {
      await expect(openMarkup(markup, {}, path('javascript:f()'))).rejects.toThrow('is refused');
    },
  );

  test.each(['a.server.js', '../outside.zul', 'link.zul', 'WEB-INF/zk-label.properties'])(
    'cannot include %s',
    async (name) => {
      const { root, origin } = await openMarkup('<include src="${param.q}"/>', {
        'a.server.js': 'secret',
        'WEB-INF/zk-label.properties': 'secret',
      });
      symlinkSync(join(folderWith({ 'outside.zul': 'secret' }), 'outside.zul'), join(root, 'link.zul'));
      const response = await new Visitor(origin).fetch(path(name).path);
      expect([response.status, (await response.text()).includes('secret')]).toEqual([500, false]);
    },
  );
});

test.each([
  ['\n<buton if="false"/>', 'index.zul:2:1: <buton> is not a widget. Did you mean <button>?'],
  ['\n<button lable="a"/>', 'index.zul:2:9: <button> has no attribute "lable". Did you mean "label"?'],
  ['<button onclick="a()"/>', 'Did you mean "onClick"?'],
  ['\n<textbox maxlength="ten"/>', 'index.zul:2:10: <textbox> maxlength: expected a number, got "ten"'],
  ['<biglistbox/>', "zfuse does not have ZK's <biglistbox>."],
  ['<div apply="org.zkoss.zk.ui.util.Odd"/>', "does not have ZK's org.zkoss.zk.ui.util.Odd"],
  ['<h1/>', 'write <n:h1>'],
  ['<label><div/></label>', '<div> cannot go into <label>'],
  ['<div forEach="1,2" id="a"/>', 'The id "a" is taken'],
  ['<div w:onClick="if ("/>', 'is not valid JavaScript'],
  ['<apply template="t"/>', 'There is no template "t"'],
  ['<include src="index.zul"/>', 'nest more than 100 deep'],
  ['<zscript>Executions.createComponents("index.zul", null)</zscript>', 'nest more than 100 deep'],
  ['<forEach end="1e9"/>', 'more than 1000000 turns'],
])('%j fails with a message', (markup, message) => expect(openMarkup(markup)).rejects.toThrow(message));

describe('events', () => {
  test('forward renames an event and carries data', async () => {
    const tab =
      await openMarkup(`<window onSave="out.value = event.origin.target.id"><button id="a"><attribute name="forward">
 onSave
</attribute></button></window>
      <button id="b" forward="onOK=x.onNo, onClick=w/out2.onGo(\${1 + 1})"/><label id="out"/>
      <window id="w"><label id="out2" onGo="out.value = event.data * 2"/></window>`);
    expect(await tab.click('a')).toEqual(shows('a'));
    expect(await tab.click('b')).toEqual(shows('4'));
  });

  test('fulfill makes the children once, when the event comes', async () => {
    const tab = await openMarkup(
      '<div forEach="x" fulfill="b.onClick=more.zul" onFulfill="out.value += each">${each}</div><button id="b"/><label id="out"/>',
      { 'more.zul': 'more' },
    );
    expect(tab.labels).toEqual(['']);
    const commands = await tab.click('b');
    expect(labelsIn(commands.flat())).toEqual(['x', 'more']);
    expect(commands).toContainEqual(shows('x')[0]);
    expect(await tab.click('b')).toEqual([]);
  });

  test('onCreate comes once the page is there', async () => {
    expect(await labelsOf(`<div onCreate="out.value = 'made'"/><label id="out"/>`)).toEqual(['made']);
  });
});

test('a page that is indented with no-break spaces opens, and the log says where they are', async () => {
  const { labels, logs } = await openMarkup('<div>\n\u00a0\u00a0<a/>\n</div>');
  expect(labels).toEqual([]);
  expect(logs.find(({ code }) => code === 'odd-space').message).toMatch(
    /^index.zul:2:1: Here is a no-break space/,
  );
});
