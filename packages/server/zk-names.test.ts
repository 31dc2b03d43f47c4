import { describe, expect, it } from 'vitest';
import {
  AImage,
  AuResponse,
  DesktopEventQueue,
  Event,
  Executions,
  GenericRichlet,
  GroupEventQueue,
  Image,
  Label,
  Media,
  PollingServerPush,
} from './index.js';
import { labelsOf, openMarkup } from './testing/markup.js';

const script = (code) => `<zscript><![CDATA[${code}]]></zscript>`;
const shown = (code, markup = '', options?) =>
  labelsOf(
    `${markup}${script(`var out = String(await (async () => { ${code} })())`)}<label value="\${out}"/>`,
    {},
    options,
  );
const desktopOf = ({ app }) => [...app.desktops.values()][0];
const withPush = (push) =>
  openMarkup('', {}, { richlets: { '/': (page) => page.desktop.enableServerPush(push) } });

describe('markup', () => {
  it("takes <variables>, class, zscript-language and a combobox's rows", async () => {
    const page =
      '<?page zscript-language="JavaScript"?><window><variables a="1"/><label class="big" value="${a}"/><combobox rows="1"/></window>';
    const { mount } = await openMarkup('', { 'index.zul': page });
    expect(mount.roots[0].children[0]).toMatchObject({ sclass: 'big', value: '1' });
  });

  it("takes an XHTML element's textContent", async () => {
    const { mount } = await openMarkup('<h:p xmlns:h="xhtml" textContent="a"/>');
    expect(mount.roots[0].text).toBe('a');
  });

  it('makes components of a definition, with a resolver', async () => {
    const code = `const definition = execution.getPageDefinitionDirectly('<label value="$' + '{a}$' + '{arg.b}"/>');
      Executions.createComponents(definition, box, null, (name) => (name === 'a' ? 'A' : null), { b: 'B' }); return ''`;
    expect(await shown(code, '<div id="box"/>')).toEqual(['AB', '']);
  });
});

describe('components', () => {
  it('sorts children, and names the space of a parent', async () => {
    const code = `Components.sort(box.getChildren(), (one, other) => one.value.localeCompare(other.value));
      return box.getSpaceOwnerOfParent() === page`;
    expect(
      await shown(code, '<window id="box"><label value="b"/><label value="c"/><label value="a"/></window>'),
    ).toEqual(['a', 'b', 'c', 'true']);
  });

  it('takes a SimpleConstraint as its rules', async () => {
    const code = `box.setConstraint(new SimpleConstraint(SimpleConstraint.NO_EMPTY | SimpleConstraint.NO_PAST, 'Later'));
      return box.getConstraint()`;
    expect(await shown(code, '<datebox id="box"/>')).toEqual(['no past, no empty: {Later}']);
  });

  it('counts a picture as an Image', () => {
    const all = [new AImage('a.png', new Uint8Array(1)), new Image(), new Media('a.txt', null, ''), null];
    expect(all.map((each) => each instanceof Image)).toEqual([true, true, false, false]);
  });

  it('sends what toJSONString gives', () => {
    const node = { toJSONString: () => '{"id":1}' };
    expect(new AuResponse('log', null, [{ nodes: [node] }]).args).toEqual([{ nodes: [{ id: 1 }] }]);
  });

  it('drops a pending update', async () => {
    const tab = await openMarkup(`<button id="go" onClick="self.label = 'x'; self.clearSmartUpdate()"/>`);
    expect(await tab.send(['go', 'onClick'])).toEqual([]);
  });

  it('starts the rows at the top for another renderer', async () => {
    const tab = await openMarkup(
      `${script('var items = Array.from({ length: 900 }, (_, index) => index)')}<grid id="grid" model="\${items}"/>
      <button id="go" onClick="grid.setRowRenderer((row) => row.appendChild(new Label('x')))"/>`,
    );
    await tab.send(['grid', 'onDataLoading', { offset: 400, limit: 20 }]);
    await tab.send(['go', 'onClick']);
    expect(desktopOf(tab).mainPage.getFellow('grid').getOffset()).toBe(0);
  });
});

describe('pages and desktops', () => {
  it('reads a variable by four arguments', async () => {
    const code = `page.addVariableResolver((name) => (name === 'a' ? 1 : null));
      return [page.getXelVariable(null, null, 'a', true), page.getXelVariable(null, { b: 2 }, 'b', false), page.getXelVariable(null, null, 'desktop', true)]`;
    expect(await shown(code)).toEqual(['1,2,']);
  });

  it('evaluates a title, and ignores a duplicate listener, where the options say so', async () => {
    const code = `page.setTitle('$' + '{1 < 2 ? "a" : "b"}'); const hear = () => {};
      return [page.getTitle().length, page.addEventListener('onX', hear), page.addEventListener('onX', hear)]`;
    expect(await shown(code)).toEqual(['20,true,true']);
    expect(await shown(code, '', { titleExpressions: true, duplicateIgnored: true })).toEqual([
      '1,true,false',
    ]);
  });

  it('refuses another id for a page that is shown', async () => {
    const desktop = desktopOf(await openMarkup('<div/>'));
    await expect(Executions.withDesktop(desktop, () => desktop.mainPage.setId('late'))).rejects.toThrow(
      'cannot change',
    );
  });

  it("lets a desktop's service refuse an event", async () => {
    const tab = await openMarkup(
      `${script(`desktop.addListener({ service: (request) => request.getComponent().id === 'no' })`)}
      <button id="no" onClick="self.label = 'x'"/><button id="yes" onClick="self.label = 'x'"/>`,
    );
    expect([(await tab.send(['no', 'onClick'])).length, (await tab.send(['yes', 'onClick'])).length]).toEqual(
      [0, 1],
    );
  });

  it('tells the browser the error pages', async () => {
    const { mount } = await openMarkup('', {}, { errorReload: { 410: '/sign-in' } });
    expect(mount.commands).toEqual([['errorPages', { 410: '/sign-in' }]]);
  });

  it('initialises a GenericRichlet once', async () => {
    class Counting extends GenericRichlet {
      count = 0;
      init() {
        this.count++;
      }
      service(page) {
        page.appendChild(new Label(`${this.count}`));
      }
    }
    const tab = await openMarkup('', {}, { richlets: { '/': Counting } });
    expect([tab.labels, (await tab.visit()).labels]).toEqual([['1'], ['1']]);
  });
});

describe('queues and push', () => {
  it('names the classes of queues, which take events from handlers alone', async () => {
    const code = `return [EventQueues.lookup('a') instanceof DesktopEventQueue, EventQueues.lookup('a', 'group') instanceof GroupEventQueue]`;
    expect(await shown(code)).toEqual(['true,true']);
    for (const Queue of [DesktopEventQueue, GroupEventQueue])
      expect(() => new Queue().publish(new Event('onX'))).toThrow('only from a handler');
  });

  it("goes through a push of one's own", async () => {
    const calls = [];
    const desktop = desktopOf(
      await withPush({
        start() {},
        stop: () => calls.push('stop'),
        schedule: (task, event, scheduler) => (calls.push('schedule'), scheduler.schedule(task, event)),
        activate: (timeout) => (calls.push('activate'), Executions.activate(desktop, timeout)),
        deactivate: (stop) => (calls.push('deactivate'), Executions.deactivate(desktop, stop)),
      }),
    );
    await Executions.schedule(desktop, () => calls.push('task'));
    await Executions.activate(desktop);
    Executions.deactivate(desktop, true);
    expect(calls).toEqual(['schedule', 'task', 'activate', 'deactivate', 'stop']);
  });

  it('runs a start script in place of the built-in polling', async () => {
    class Scripted extends PollingServerPush {
      getStartScript() {
        return 'startMyTimer()';
      }
    }
    const { mount } = await withPush(new Scripted());
    expect([mount.push, mount.commands.map(([name]) => name)]).toEqual([undefined, ['script']]);
  });
});
