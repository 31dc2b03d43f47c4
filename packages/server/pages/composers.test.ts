import { expect, test, vi } from 'vitest';
import { Label } from '../index.js';
import { labelsOf, openMarkup, shows } from '../testing/markup.js';

const FORM =
  '<textbox id="name"/><button id="save" sclass="a"/><button id="clear" sclass="a"/><label id="out" value="${$composer.title}"/>';
const COMPOSER = `export default class Form {
  static wire = { buttons: '.a', first: 'button' };
  static listen = { 'onClick = #save; onOK = textbox': 'save' };
  title = 'Form';
  buttons = [];
  saves = 0;
  async save(event) { await 0; this.out.value = [event.name, ++this.saves, this.buttons.length, this.first.id].join(); }
  onClick$clear() { this.out.value = 'cleared'; }
  onCancel() { this.out.value = 'cancelled'; }
}`;

test.each([
  ['form.server.mjs', 'form.server.mjs'],
  ['acme.Form', 'WEB-INF/acme/Form.mjs'],
])('the composer %s is wired, and each desktop has its own', async (name, file) => {
  const tab = await openMarkup(`<window id="w" apply="${name}">${FORM}</window>`, { [file]: COMPOSER });
  expect(tab.labels).toEqual(['Form']);
  expect(await tab.click('save')).toEqual(shows('onClick,1,2,save'));
  expect(await tab.send(['name', 'onOK'])).toEqual(shows('onOK,2,2,save'));
  expect(await tab.click('clear')).toEqual(shows('cleared'));
  expect(await tab.send(['w', 'onCancel'])).toEqual(shows('cancelled'));
  expect(await (await tab.visit()).click('save')).toEqual(shows('onClick,1,2,save'));
});

test('an object that a module exports shares no component between desktops', async () => {
  const files = { 'a.server.mjs': 'export default { onClick$out() { this.out.value += "x"; } }' };
  const first = await openMarkup('<div apply="a.server.mjs"><label id="out"/></div>', files);
  const second = await first.visit();
  expect([await first.click('out'), await second.click('out')]).toEqual([shows('x'), shows('x')]);
});

test('the hooks run in order, and may await', async () => {
  const script = `const seen = []; class Hooks extends SelectorComposer {
    doBeforeCompose(page, parent, info) { seen.push('before ' + info.tag); }
    doBeforeComposeChildren(div) { seen.push('children ' + div.children.size() + this.self.id); }
    async doAfterCompose(div) { super.doAfterCompose(div); await new Promise(setImmediate); seen.push('after ' + this.inner.id); }
    doFinally() { seen.push('finally'); }
  }`;
  const markup = `<zscript>${script}</zscript><div id="d" apply="Hooks"><span id="inner"/></div>\${seen.join()} \${d.getAttribute('d$Hooks').self.id}`;
  expect(await labelsOf(markup)).toEqual(['before div,children 0d,after inner,finally d']);
});

test('a composer can leave its component out, or deal with an error', async () => {
  const script = `const skip = { doBeforeCompose: () => null }; let caught; const guard = { doCatch: (error) => !!(caught = error.code) }`;
  const markup = `<zscript>${script}</zscript><label apply="\${skip}">a</label><div apply="\${guard}"><label maxlength="x"/></div>\${caught}`;
  expect(await labelsOf(markup)).toEqual(['', 'wrong-type']);
});

test('a selector that matches nothing is logged', async () => {
  const { logs } = await openMarkup(
    `<zscript>class A { onClick$sav() {} }</zscript><div apply="A"><button id="save"/></div>`,
  );
  expect(logs).toMatchObject([
    { code: 'no-match', message: expect.stringContaining('Did you mean "#save"?') },
  ]);
});

const warningsOf = ({ logs }) => logs.map(({ code, message }) => `${code} ${message.split('\n')[0]}`);
const applying = (source, options) =>
  openMarkup(`\n<div apply="a.server.mjs">${FORM}</div>`, { 'a.server.mjs': source }, options);

test.each([
  ['static wire = { a: "#nmae" }', /^no-match index.zul:2:\d+: The field "a" .* Did you mean "#name"/],
  ['static listen = { "onClick = save": "go" }; go() {}', /^no-match .*go\(\) .* Did you mean "#save"/],
  ['onClik$save() {}', /^unknown-event .*<button id="save"> in index.zul.* Did you mean "onClick"/],
  ['static listen = { "onOk = #name": "go" }; go() {}', /^unknown-event .* Did you mean "onOK"/],
  ['doAfterCompose() { this.save.addEventListener("onClicks", () => {}) }', /Did you mean "onClick"/],
  ['onChange$save() {}', /^unknown-event index.zul:2.* onChange, which <button id="save"> does not fire/],
  ['onclick$save() {}', /^not-wired index.zul:2.* Did you mean onClick\$save\(\)/],
  ['onClick_save() {}', /^not-wired .* Did you mean onClick\$save\(\)/],
  ['doAfterComposer() {}', /^not-wired .* Did you mean doAfterCompose\(\)/],
  ['afterCompose() {}', /^not-wired .* Did you mean doAfterCompose\(\)/],
  ['static listeners = {}', /^not-wired .* Did you mean "static listen"/],
])('the slip in `%s` is logged once, also in production', async (members, warning) => {
  const tab = await applying(`export default class { ${members} }`, { development: false });
  await tab.visit();
  expect(warningsOf(tab)).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ['this.out.valeu = "x"', /<label id="out">: .* "valeu".* Did you mean "value"/],
  ['this.save.text = "x"', /<button id="save">: .* Did you mean "label"/],
  ['this.out.disabled = true', /no property "disabled", so setting that has no effect.$/],
  ['this.out.widgetClass = "acme.Loud"', /Call setWidgetClass/],
  ['this.clear.onclick = () => {}', /addEventListener\('onClick'/],
])('in development, `%s` is logged', async (statement, warning) => {
  const tab = await applying(`export default class { onClick$save() { ${statement} } }`);
  await tab.click('save');
  expect(warningsOf(tab)).toEqual([expect.stringMatching(warning)]);
});

test("a composer's own events, methods and fields give no warning", async () => {
  const tab = await applying(`export default class {
    static wire = { none: '.none' }; none = [];
    static listen = { 'onChange = *': 'doCheck', 'onClick = #clear': 'onClick_clear' };
    onSave() {} onSelect() {} onRefresh$out() {} doCheck() {} doMatch() {} onClick_clear() {}
    doAfterCompose() { this.out.order = 7; this.name.text = 'x'; }
  }`);
  expect(tab.logs).toEqual([]);
});

test.each([
  ['export function onClick$save() {}', 'onClick$save() is run at once'],
  ['export default class extends globalThis.TestedLabel {}', 'Did you mean use="a.server.mjs"?'],
])('the export in `%s` is logged as no composer', async (source, warning) => {
  vi.stubGlobal('TestedLabel', Label);
  expect(warningsOf(await applying(source))).toEqual([expect.stringContaining(warning)]);
});

test('a CommonJS module may export its class by name, and must export something', async () => {
  const open = (source) =>
    labelsOf('<div apply="a.server.cjs"><label id="out"/></div>', { 'a.server.cjs': source });
  const form = 'class Form { doAfterCompose() { this.out.value = "wired"; } }';
  expect(await open(`exports.Form = ${form}`)).toEqual(['wired']);
  await expect(open(form)).rejects.toThrow('a.server.cjs needs a default export');
});

test('use and <?component class?> choose the class', async () => {
  const script = `class Loud extends Label { setShout(text) { this.value = text + '!'; } }
    class Card extends Macro { setWho(who) { this.who = who; } onClick$out() { this.out.value = this.who; } }`;
  const tab = await openMarkup(
    `<?component name="card" macroURI="card.zul" class="Card"?><zscript>${script}</zscript><label use="Loud" shout="a"/><card who="Ada"/>`,
    { 'card.zul': '<label id="out">${arg.includer.who}?</label>' },
  );
  expect(tab.labels).toEqual(['a!', 'Ada?']);
  expect(await tab.click('out')).toEqual(shows('Ada'));
});

test('initiators and variable resolvers', async () => {
  const files = {
    'a.server.mjs': `export class Start {
      async doInit(page, { who }) { page.setAttribute('who', who); }
      doAfterCompose(page, [label]) { label.value += '!'; }
    }
    export const names = (name) => (name === 'greeting' ? 'Hi' : null);`,
  };
  const markup = `<?init class="a.server.mjs#Start" who="\${greeting} Ada"?><?variable-resolver class="a.server.mjs#names"?>\${who}`;
  expect(await labelsOf(markup, files)).toEqual(['Hi Ada!']);
});

test('an initiator that redirects stops the page', async () => {
  const { visitor, app } = await openMarkup('', {
    'go.zs': 'Executions.sendRedirect("/login.zul")',
    'private.zul': '<?init zscript="go.zs"?><zscript>application.setAttribute("ran", true)</zscript>',
  });
  expect((await visitor.fetch('/private.zul')).headers.get('location')).toBe('/login.zul');
  expect(app.hasAttribute('ran')).toBe(false);
});

test.each([
  ['acme.Missing', '', 'Expected a JavaScript module at /WEB-INF/acme/Missing.js'],
  ['a.server.mjs#Frm', 'export class Form {}', 'Did you mean "Form"?'],
  ['a.server.mjs', 'export class A {}; export class B {}', 'Or name one, as in "a.server.mjs#A"'],
  ['a.server.mjs', 'export default class { a b }', 'Cannot load a.server.mjs'],
  [
    'a.server.mjs',
    'export default class { static listen = { "onClick = div": "sav" }; save() {} }',
    'Did you mean "save"?',
  ],
])('apply="%s" fails with a message %#', async (name, source, message) => {
  await expect(openMarkup(`<div apply="${name}"/>`, { 'a.server.mjs': source })).rejects.toThrow(message);
});
