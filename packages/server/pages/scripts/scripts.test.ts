import { describe, expect, test } from 'vitest';
import { labelsIn, labelsOf, openMarkup, shows } from '../../testing/markup.js';

const page = (script, handler) =>
  `<zscript><![CDATA[${script}]]></zscript><label id="out"/><button id="go"><attribute name="onClick"><![CDATA[${handler}]]></attribute></button>`;

describe('names', () => {
  test.each([
    ['var n = 0', 'out.value = ++n'],
    ['let { n } = { n: 0 }; function next() { return ++n; }', 'out.value = next()'],
    ['n = 0', 'n += 1; out.value = n'],
    ['class Counter { static n = 0 }', 'out.value = ++Counter.n'],
    ['', 'if (typeof n === "undefined") [n] = [0]; out.value = ++n'],
  ])('%j is kept for its desktop, and for no other', async (script, handler) => {
    const tab = await openMarkup(page(script, handler));
    await tab.click('go');
    expect(await tab.click('go')).toEqual(shows('2'));
    expect(await (await tab.visit()).click('go')).toEqual(shows('1'));
    expect('n' in globalThis).toBe(false);
  });

  test('expressions see what scripts declare, in all of the page', async () => {
    expect(
      await labelsOf('<window><zscript>const a = 1; let labels = 2</zscript>${labels}</window>${a}'),
    ).toEqual(['2', '1']);
  });

  test('an id means the nearest component, also after a detach', async () => {
    const tab = await openMarkup(`<window id="w"><window><label id="c">inner</label>
      <div><button id="go" onClick="self.parent.detach(); out.value = c.value + w.id"/></div></window><label id="c"/></window><label id="out"/>`);
    expect(await tab.click('go')).toContainEqual(shows('innerw')[0]);
  });

  test("a window's id means the window, whatever the page declares", async () => {
    const markup = '<zscript>const dialog = Executions.createComponents("a.zul")</zscript>';
    expect(
      await labelsOf(markup, { 'a.zul': '<window id="dialog" title="a">${dialog.title}</window>' }),
    ).toEqual(['a']);
  });

  test("a function has its handler's self and event, and a closure its own", async () => {
    const tab =
      await openMarkup(`<div id="d"><button id="a" onClick="tell()"/><button id="b"/><label id="out"/>
      <zscript>function tell() { out.value = self.id + event.name } b.addEventListener('onClick', tell)</zscript></div>`);
    expect(await tab.click('a')).toEqual(shows('aonClick'));
    expect(await tab.click('b')).toEqual(shows('donClick'));
  });

  test('a handler is JavaScript: line comments, template texts and globals work', async () => {
    const tab = await openMarkup(
      '<label id="out" forEach="x" onClick="// note\nself.value = `${each}${structuredClone(1)}${param.no ?? 2}`"/>',
    );
    expect(await tab.click('out')).toEqual(shows('x12'));
  });

  test('the copy of a handler serves the clone', async () => {
    const tab = await openMarkup(`<label id="a" onGo="self.value = 'hit'"/><zscript>
      const b = a.clone(); b.id = 'b'; b.page = page; Events.sendEvent(b, new Event('onGo'))</zscript>`);
    expect(tab.labels).toEqual(['', 'hit']);
  });

  test('interpret, resolvers and function mappers', async () => {
    const script = `page.interpret(null, 'var a = 1');
      page.addVariableResolver((name) => (name === 'b' ? 2 : null));
      page.addFunctionMapper({ 'my:sum': (x, y) => x + y });
      const c = page.getZScriptVariable('a') + page.getXelVariable('b') + b`;
    expect(await labelsOf(`<zscript>${script}</zscript>\${my:sum(c, b)}`)).toEqual(['7']);
  });

  test('imports, script files and deferred scripts', async () => {
    const files = {
      'db.server.mjs': 'await 0; export default 1; export const b = 2',
      'WEB-INF/a.zs': 'function c() { return 3 }',
    };
    const script = `import a, { b } from './db.server.mjs'; import * as path from 'node:path';
      const d = path.posix.sep + (await import('./db.server.mjs')).b`;
    const markup = `<zscript src="/WEB-INF/a.zs"/><zscript>${script}</zscript>\${a}\${b}\${c()}\${d}<zscript deferred="true">late.value = 5</zscript><label id="late"/>`;
    expect(await labelsOf(markup, files)).toEqual(['123/2', '5']);
  });
});

describe('waiting', () => {
  const pause = 'await new Promise(setImmediate)';

  test('a script may await before the rest of the page is made', async () => {
    expect(await labelsOf(`<zscript>${pause}; const a = 1</zscript>\${a}`)).toEqual(['1']);
  });

  test.each([
    ['', `${pause}; out.value = 'late'`],
    [`async function save() { ${pause}; out.value = 'late' }`, 'save();'],
  ])('the reply waits for a handler %#', async (script, handler) => {
    expect(await (await openMarkup(page(script, handler))).click('go')).toEqual(shows('late'));
  });

  test('alert shows a message, and does not hold up its handler', async () => {
    const commands = await (await openMarkup(page('', 'out.value = 1; alert(6 * 7)'))).click('go');
    expect(labelsIn(commands.flat())).toEqual(['42']);
    expect(commands).toContainEqual(shows('1')[0]);
  });

  test('a dialog from a file gives its answer to the handler that awaits it', async () => {
    const handler = `const dialog = Executions.createComponents('ask.zul', null, { question: 'Name?' });
      await dialog.doModal(); out.value = dialog.title + dialog.getFellow('name').value`;
    const tab = await openMarkup(page('', handler), {
      'ask.zul':
        '<window id="w" title="${arg.question}"><textbox id="name"/><button id="ok" onClick="w.detach()"/></window>',
    });
    await tab.click('go');
    expect(await tab.send(['name', 'onChange', { value: 'Ada' }], ['ok', 'onClick'])).toContainEqual(
      shows('Name?Ada')[0],
    );
  });
});

describe('errors', () => {
  test.each([
    ['\nlet a = ;', 'index.zul:2:9: This is not valid JavaScript: Unexpected token.'],
    ['\n\n  nothing.here', 'index.zul:3:3: nothing is not defined.'],
    ['\nconst a = null;\n   throw new Error("no")', 'index.zul:3:10: no'],
    ['Messagbox.show("a")', 'Did you mean "Messagebox"?'],
    ['const a = 1; a = 2', 'Assignment to constant'],
    [
      'Button b = new Button();',
      'This looks like Java, but scripts are JavaScript: declare a variable with let or const',
    ],
    ['void post(Textbox tb) {}', 'declare a function'],
    ['import org.zkoss.zul.*;', 'need no import'],
    ['q.subscribe(new EventListener() {\n public void onEvent(Event e) {} });', 'write a function'],
    ['"a".equals("b")', 'scripts are JavaScript: use ==='],
    ['f(1 + (int) x)', 'leave out the cast'],
    ['System.out.println("a")', 'use console.log'],
    ['import a from "./public.js"', 'Any browser can download /public.js'],
  ])('%j', (script, message) =>
    expect(openMarkup(page(script, ''), { 'public.js': '' })).rejects.toThrow(message),
  );

  test('a handler that throws is logged with its place, and the desktop lives on', async () => {
    const tab = await openMarkup(
      page('let n = 0', '\nif (!n++) ot.value = 1;\nout.value = n'),
      {},
      { development: false },
    );
    expect(JSON.stringify(await tab.click('go'))).toContain('Something went wrong');
    expect(tab.logs[0].message).toContain('index.zul:2:11: ot is not defined. Did you mean "out"?');
    expect(await tab.click('go')).toEqual(shows('2'));
  });

  test('a wrong value reaches its input', async () => {
    const tab = await openMarkup(`<textbox id="t" onOK="throw new WrongValueException(self, 'No')"/>`);
    expect(await tab.send(['t', 'onOK'])).toEqual([['wrongValue', '$t', 'No']]);
  });
});
